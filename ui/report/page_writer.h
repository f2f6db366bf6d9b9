#pragma once

#include <QCoreApplication>
#include <QPagedPaintDevice>
#include <QPainter>

namespace scarp {

/// Flows headings, paragraphs, tables and figures down pages. A unit is 1/96 inch, as a pixel is on screen.
/// All text is drawn as plain text.
class PageWriter {
    Q_DECLARE_TR_FUNCTIONS(PageWriter)

public:
    struct Column {
        QString title;
        /// Relative to the other columns; 0 for as narrow as its cells allow.
        double width = 1;
        Qt::Alignment alignment = Qt::AlignLeft;
    };
    struct Row {
        QStringList cells;
        QList<int> boldCells;
        bool faint = false;
        bool tickBox = false;
        /// Its one cell runs across the table, on a grey band.
        bool banner = false;
    };

    /// Throws OutputError if the device cannot be painted on.
    explicit PageWriter(QPagedPaintDevice& device);

    /// `footer` is repeated on the pages that follow.
    void startPage(const QString& footer);
    void heading(const QString& text, int size = 20);
    void paragraph(const QString& text, bool alert = false);
    /// The header is repeated on each page.
    void table(const std::vector<Column>& columns, const std::vector<Row>& rows, int textSize = 11);
    /// Labelled boxes to write in, four to a line.
    void blanks(const QStringList& labels);
    /// Room of this height for a figure, on a new page if need be.
    [[nodiscard]] QRectF figure(double height);
    /// Starts a new page unless this height is left, and returns whether it did.
    bool makeRoom(double height);
    [[nodiscard]] double width() const { return body_.width(); }
    [[nodiscard]] QPainter& painter() { return painter_; }

private:
    [[nodiscard]] double textHeight(const QString& text, double width);
    [[nodiscard]] double rowHeight(const std::vector<double>& widths, const Row& row);
    void drawRow(const std::vector<Column>& columns, const std::vector<double>& widths, const Row& row);
    [[nodiscard]] std::vector<double> widthsOf(const std::vector<Column>& columns, const std::vector<Row>& rows);

    QPagedPaintDevice& device_;
    QPainter painter_;
    QSizeF body_;
    QString footer_;
    int page_ = 0;
    int cellTextSize_ = 0;
    double y_ = 0;
};

} // namespace scarp
