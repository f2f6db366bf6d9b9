#pragma once

#include <QCoreApplication>
#include <QPainter>
#include <QPdfWriter>

namespace scarp {

/// Flows headings, paragraphs, tables and figures down A4 pages. A unit is 1/96 inch, as a pixel is on screen.
/// All text is drawn as plain text.
class PageWriter {
    Q_DECLARE_TR_FUNCTIONS(PageWriter)

public:
    struct Column {
        QString title;
        /// Relative to the other columns.
        double width = 1;
        Qt::Alignment alignment = Qt::AlignLeft;
    };
    struct Row {
        QStringList cells;
        QList<int> boldCells;
        bool faint = false;
        bool tickBox = false;
        /// Written across the table, just above the row.
        QString alert;
    };

    PageWriter(QIODevice& output, const QString& title);

    /// `footer` is repeated on the pages that follow.
    void startPage(const QString& footer);
    void heading(const QString& text, int size = 20);
    void paragraph(const QString& text, bool alert = false);
    /// The header is repeated on each page.
    void table(const std::vector<Column>& columns, const std::vector<Row>& rows);
    /// Room of this height for a figure, on a new page if need be.
    [[nodiscard]] QRectF figure(double height);
    [[nodiscard]] QPainter& painter() { return painter_; }

private:
    [[nodiscard]] double textHeight(const QString& text, double width);
    [[nodiscard]] double rowHeight(const std::vector<double>& widths, const Row& row);
    void drawRow(const std::vector<Column>& columns, const std::vector<double>& widths, const Row& row);
    /// Returns whether it started a new page.
    bool makeRoom(double height);

    QPdfWriter pdf_;
    QPainter painter_;
    QSizeF body_;
    QString footer_;
    int page_ = 0;
    double y_ = 0;
};

} // namespace scarp
