#include "ui/sheets/pages/page_table.h"

#include "engine/support/basics.h"
#include "ui/drawing/colours.h"
#include "ui/drawing/text_size.h"
#include "ui/sheets/pages/wrapped_text.h"

namespace scarp {
namespace {

constexpr double kCellPadding = 3;
/// Keeps wrapped text from reading on into the next column.
constexpr double kGutter = 4;
constexpr double kTickRoom = 20;

} // namespace

PageTable::PageTable(QPainter& painter, double width, std::vector<Column> columns, std::vector<Row> rows, int textSize)
    : painter_(painter), width_(width), textSize_(textSize), columns_(std::move(columns)), rows_(std::move(rows)),
      widths_(columns_.size()) {
    for (const Column& column : columns_) {
        header_.boldCells.append(sizeOf(header_.cells));
        header_.cells.append(column.title);
    }
    shareWidth();
    headerHeight_ = measure(header_);
    for (const Row& row : rows_) {
        tops_.push_back(tops_.back() + measure(row));
    }
}

void PageTable::shareWidth() {
    double shares = 0;
    double left = width_;
    for (int column = 0; column < sizeOf(columns_); ++column) {
        const auto widen = [&](const Row& row) {
            setTextSize(painter_, textSize_, row.boldCells.contains(column));
            const QRectF text =
                painter_.boundingRect(QRectF(0, 0, 1e4, 1e4), row.banner ? QString() : row.cells.value(column));
            widths_[column] = std::max(widths_[column], text.width() + 2 * kCellPadding + 3);
        };
        shares += columns_[column].width;
        if (columns_[column].width > 0) {
            continue;
        }
        widen(header_);
        std::ranges::for_each(rows_, widen);
        widths_[column] = std::min(widths_[column], 2.0 * width_ / (sizeOf(columns_) + 2));
        left -= widths_[column];
    }
    for (int column = 0; column < sizeOf(columns_); ++column) {
        widths_[column] += left * columns_[column].width / shares;
    }
}

double PageTable::cellWidth(const Row& row, int column) const {
    const bool wraps = columns_[column].width > 0 && columns_[column].alignment == Qt::AlignLeft;
    return (row.banner ? width_ - kTickRoom : widths_[column] - (wraps ? kGutter : 0)) - 2 * kCellPadding;
}

double PageTable::measure(const Row& row) const {
    double height = 0;
    for (int column = 0; column < row.cells.size(); ++column) {
        setTextSize(painter_, textSize_, row.boldCells.contains(column));
        height = std::max(height, wrappedHeight(painter_, row.cells[column], cellWidth(row, column)));
    }
    return height + 2 * kCellPadding;
}

void PageTable::drawHeader(double y) const {
    const QRectF area(0, y, width_, headerHeight_);
    painter_.fillRect(area, QColor(0xec, 0xee, 0xf0));
    draw(header_, area);
}

void PageTable::drawRow(int row, double y) const {
    draw(rows_[row], {0, y, width_, heightOf(row, row + 1)});
}

void PageTable::draw(const Row& row, const QRectF& area) const {
    if (row.banner) {
        painter_.fillRect(area, QColor(0xe0, 0xe2, 0xe5));
    }
    painter_.setPen(row.faint ? QColor(0x48, 0x4d, 0x53) : colours::kLight.ink);
    double x = 0;
    for (int column = 0; column < row.cells.size(); x += widths_[column++]) {
        setTextSize(painter_, textSize_, row.boldCells.contains(column));
        painter_.drawText({x + kCellPadding, area.top() + kCellPadding, cellWidth(row, column), area.height()},
                          row.cells[column], wrapping(columns_[column].alignment));
    }
    if (row.tickBox) {
        painter_.setBrush(Qt::white);
        painter_.drawRect(QRectF(width_ - 15, area.top() + kCellPadding + 0.5, 11, 11));
    }
    painter_.setPen(QPen(colours::kLight.rule, 0.7));
    painter_.drawLine(area.bottomLeft(), area.bottomRight());
}

} // namespace scarp
