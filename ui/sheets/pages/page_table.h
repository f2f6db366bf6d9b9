#pragma once

#include <QPainter>

namespace scarp {

/// A table whose rows have been measured, so that a document can plan its pages. All text is plain text.
class PageTable {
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

    PageTable(QPainter& painter, double width, std::vector<Column> columns, std::vector<Row> rows, int textSize);

    [[nodiscard]] int rowCount() const { return static_cast<int>(rows_.size()); }
    [[nodiscard]] double headerHeight() const { return headerHeight_; }
    /// Of the rows from `first` to before `end`.
    [[nodiscard]] double heightOf(int first, int end) const { return tops_[end] - tops_[first]; }
    void drawHeader(double y) const;
    void drawRow(int row, double y) const;

private:
    void shareWidth();
    [[nodiscard]] double cellWidth(const Row& row, int column) const;
    [[nodiscard]] double measure(const Row& row) const;
    void draw(const Row& row, const QRectF& area) const;

    QPainter& painter_;
    double width_;
    int textSize_;
    std::vector<Column> columns_;
    Row header_;
    std::vector<Row> rows_;
    std::vector<double> widths_;
    double headerHeight_;
    std::vector<double> tops_{0};
};

} // namespace scarp
