#pragma once

#include "ui/sheets/pages/page_table.h"

#include <QCoreApplication>
#include <QPagedPaintDevice>
#include <QPainter>

namespace scarp {

/// Flows headings, paragraphs, tables and figures down pages. A unit is 1/96 inch, as a pixel is on screen.
/// All text is drawn as plain text.
class PageWriter {
    Q_DECLARE_TR_FUNCTIONS(PageWriter)

public:
    /// The space that is left under each.
    static constexpr double kFigureGap = 8;
    static constexpr double kTableGap = 14;

    /// The smallest text on any page, in units, and the zoom at which that is 8 points high.
    static constexpr int kSmallestText = 9;
    static constexpr double kLegibleZoom = 1.19;

    /// Throws OutputError if the device cannot be painted on. With a zoom, a unit is so much larger.
    explicit PageWriter(QPagedPaintDevice& device, const QFont& font = plainFont(), double zoom = 1);

    /// For scripts whose letters stand side by side as they are.
    [[nodiscard]] static QFont plainFont();

    /// `footer` is repeated on the pages that follow.
    void startPage(const QString& footer);
    void nextPage() { startPage(footer_); }
    /// Adds an empty page if the next one would be the back of a leaf.
    void finishLeaf();
    void heading(const QString& text, int size = 20);
    void paragraph(const QString& text, bool alert = false);
    [[nodiscard]] PageTable measure(std::vector<PageTable::Column> columns, std::vector<PageTable::Row> rows,
                                    int textSize);
    /// The rows from `first` to before `end`. The header is repeated on each page.
    void table(const PageTable& table, int first, int end);
    void table(std::vector<PageTable::Column> columns, std::vector<PageTable::Row> rows);
    /// Labelled boxes to write in, four to a line.
    void blanks(const QStringList& labels);
    /// Room of this height for a figure, on a new page if need be.
    [[nodiscard]] QRectF figure(double height);
    /// Starts a new page unless this height is left, and returns whether it did.
    bool makeRoom(double height);
    [[nodiscard]] double width() const { return body_.width(); }
    [[nodiscard]] double height() const { return body_.height(); }
    /// What is left of this page.
    [[nodiscard]] double room() const { return body_.height() - y_; }
    /// Of one line.
    [[nodiscard]] double headingHeight(int size);
    [[nodiscard]] double paragraphHeight(const QString& text);
    [[nodiscard]] QPainter& painter() { return painter_; }

private:
    QPagedPaintDevice& device_;
    QPainter painter_;
    QSizeF body_;
    QString footer_;
    int page_ = 0;
    double y_ = 0;
};

} // namespace scarp
