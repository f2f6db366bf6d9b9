#pragma once

#include "ui/sheets/compact_rows.h"

class QTextLayout;

namespace scarp {

/// A compact sheet's rows, measured for two columns across a page.
class RowColumns {
public:
    RowColumns(QPainter& painter, double width, std::vector<CompactRow> rows);

    [[nodiscard]] const std::vector<CompactRow>& rows() const { return rows_; }
    /// The end of the rows from `first` that fit into columns of this height.
    [[nodiscard]] int endWithin(int first, double height) const;
    /// About the least at which these rows fit.
    [[nodiscard]] double heightFor(int first, int end) const;

    void draw(int first, int end, const QRectF& area) const;

private:
    /// Returns its height.
    double layOut(const CompactRow& row, QTextLayout& layout) const;
    void drawRow(const CompactRow& row, const QRectF& area) const;
    [[nodiscard]] double indentOf(const CompactRow& row) const;
    [[nodiscard]] int endOfColumn(int first, double height) const;

    QPainter& painter_;
    QFont font_;
    double columnWidth_;
    std::vector<CompactRow> rows_;
    double numberWidth_ = 0;
    double timeWidth_ = 0;
    std::vector<double> tops_{0};
};

} // namespace scarp
