#include "ui/sheets/row_columns.h"

#include "ui/drawing/text_size.h"
#include "ui/sheets/pages/wrapped_text.h"

#include <QTextLayout>

namespace scarp {
namespace {

constexpr double kColumnGap = 12;
constexpr double kArrowWidth = 13;
constexpr double kBoxWidth = 12;
constexpr double kRowLine = 10.4;
constexpr double kRowPadding = 1.2;

} // namespace

RowColumns::RowColumns(QPainter& painter, double width, std::vector<CompactRow> rows)
    : painter_(painter), font_(sized(painter.font(), PageWriter::kSmallestText)),
      columnWidth_((width - kColumnGap) / 2), rows_(std::move(rows)) {
    const QFontMetricsF metrics(font_, painter.device());
    for (const CompactRow& row : rows_) {
        numberWidth_ = std::max(numberWidth_, metrics.horizontalAdvance(row.number) + 2);
        timeWidth_ = std::max(timeWidth_, row.time.isEmpty() ? 0 : metrics.horizontalAdvance(row.time) + 5);
    }
    for (const CompactRow& row : rows_) {
        QTextLayout layout(row.lead + row.text, font_, painter.device());
        tops_.push_back(tops_.back() + layOut(row, layout));
    }
}

double RowColumns::indentOf(const CompactRow& row) const {
    return row.kind == CompactRow::Kind::notice ? 3 : numberWidth_ + kArrowWidth;
}

double RowColumns::layOut(const CompactRow& row, QTextLayout& layout) const {
    QTextCharFormat bold;
    bold.setFontWeight(QFont::Bold);
    layout.setFormats({{0, sizeOf(row.lead), bold}});
    QTextOption option = wrapping();
    option.setTextDirection(Qt::LeftToRight);
    layout.setTextOption(option);
    double height = 0;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(columnWidth_ - indentOf(row) - (row.tickBox ? kBoxWidth : 0) -
                          (row.time.isEmpty() ? 0 : timeWidth_));
        line.setPosition({0, height});
        height += kRowLine;
    }
    layout.endLayout();
    return height + 2 * kRowPadding;
}

int RowColumns::endOfColumn(int first, double height) const {
    return static_cast<int>(std::ranges::upper_bound(tops_, tops_[first] + height + 0.01) - tops_.begin()) - 1;
}

int RowColumns::endWithin(int first, double height) const {
    return endOfColumn(endOfColumn(first, height), height);
}

double RowColumns::heightFor(int first, int end) const {
    double height = (tops_[end] - tops_[first]) / 2;
    while (endWithin(first, height) < end) {
        height += kRowPadding;
    }
    return height;
}

void RowColumns::draw(int first, int end, const QRectF& area) const {
    const int middle = endOfColumn(first, area.height());
    for (int row = first; row < end; ++row) {
        const bool isLeft = row < middle;
        drawRow(rows_[row],
                {area.left() + (isLeft ? 0 : columnWidth_ + kColumnGap),
                 area.top() + tops_[row] - tops_[isLeft ? first : middle], columnWidth_, tops_[row + 1] - tops_[row]});
    }
}

void RowColumns::drawRow(const CompactRow& row, const QRectF& area) const {
    if (row.kind == CompactRow::Kind::notice) {
        painter_.fillRect(area, QColor(0xe0, 0xe2, 0xe5));
    }
    painter_.setPen(QPen(colours::kLight.rule, 0.5));
    painter_.drawLine(area.bottomLeft(), area.bottomRight());
    painter_.setPen(QPen(colours::kLight.ink, 0.7));
    painter_.setFont(font_);
    const double top = area.top() + kRowPadding;
    const int flags = Qt::AlignTop | Qt::TextDontClip;
    painter_.drawText(QRectF(area.left(), top, numberWidth_ - 1, kRowLine), flags | Qt::AlignRight, row.number);
    painter_.drawText(QRectF(area.right() - kBoxWidth - timeWidth_, top, timeWidth_ - 1, kRowLine),
                      flags | Qt::AlignRight, row.time);
    QTextLayout layout(row.lead + row.text, font_, painter_.device());
    layOut(row, layout);
    layout.draw(&painter_, {area.left() + indentOf(row), top});
    painter_.setFont(sized(font_, PageWriter::kSmallestText + 1, true));
    painter_.drawText(QRectF(area.left() + numberWidth_, top - 0.6, kArrowWidth, kRowLine), flags | Qt::AlignHCenter,
                      row.arrow);
    if (row.tickBox) {
        painter_.setBrush(Qt::white);
        painter_.drawRect(QRectF(area.right() - 9.5, top + 0.8, 8.5, 8.5));
    }
}

} // namespace scarp
