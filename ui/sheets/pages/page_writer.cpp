#include "ui/sheets/pages/page_writer.h"

#include "engine/support/basics.h"
#include "engine/support/error.h"
#include "ui/drawing/colours.h"
#include "ui/drawing/text_size.h"
#include "ui/sheets/pages/wrapped_text.h"

namespace scarp {
namespace {

constexpr int kTextSize = 11;
constexpr double kPadding = 3;
constexpr double kFooterHeight = 26;
constexpr double kTextGap = 5;

} // namespace

QFont PageWriter::plainFont() {
    QFont font("DejaVu Sans");
    // A ligature would keep a search for "refill" from finding the word.
    font.setStyleHint(QFont::SansSerif, QFont::PreferNoShaping);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

PageWriter::PageWriter(QPagedPaintDevice& device, const QFont& font, double zoom) : device_(device) {
    if (!painter_.begin(&device)) {
        throw OutputError(Phrase::tr("the printer cannot be used"));
    }
    const double scale = zoom * device.logicalDpiX() / 96.0;
    painter_.scale(scale, scale);
    painter_.setFont(font);
    body_ = QSizeF(device.pageLayout().paintRectPixels(96).size()) / zoom - QSizeF(0, kFooterHeight);
}

void PageWriter::startPage(const QString& footer) {
    if (page_++ > 0) {
        device_.newPage();
    }
    footer_ = footer;
    y_ = 0;
    const QRectF strip(0, body_.height(), body_.width(), kFooterHeight);
    setTextSize(painter_, 10);
    painter_.setPen(colours::kLight.faintInk);
    const QString shown =
        painter_.fontMetrics().elidedText(footer, Qt::ElideLeft, static_cast<int>(body_.width()) - 80);
    painter_.drawText(strip, Qt::AlignLeft | Qt::AlignBottom, shown);
    painter_.drawText(strip, Qt::AlignRight | Qt::AlignBottom, tr("Page %1").arg(page_));
}

void PageWriter::finishLeaf() {
    if (page_ % 2 == 1) {
        nextPage();
        paragraph(tr("This page is empty, so that each trip has a leaf of its own."));
    }
}
bool PageWriter::makeRoom(double height) {
    // What was planned to fit must not be pushed off by rounding.
    const bool full = y_ > 0 && height > room() + 0.01;
    if (full) {
        nextPage();
    }
    return full;
}

double PageWriter::headingHeight(int size) {
    setTextSize(painter_, size, true);
    return wrappedHeight(painter_, "X", width()) + kTextGap;
}

void PageWriter::heading(const QString& text, int size) {
    makeRoom(90);
    setTextSize(painter_, size, true);
    painter_.setPen(colours::kLight.ink);
    const double height = wrappedHeight(painter_, text, width());
    painter_.drawText({0, y_, width(), height}, text, wrapping());
    y_ += height + kTextGap;
}

double PageWriter::paragraphHeight(const QString& text) {
    setTextSize(painter_, kTextSize);
    return wrappedHeight(painter_, text, width()) + kTextGap;
}

void PageWriter::paragraph(const QString& text, bool alert) {
    const double height = paragraphHeight(text);
    makeRoom(height);
    setTextSize(painter_, kTextSize);
    painter_.setPen(alert ? colours::kLight.risk : colours::kLight.ink);
    painter_.drawText({0, y_, width(), height}, text, wrapping());
    y_ += height;
}

QRectF PageWriter::figure(double height) {
    makeRoom(height);
    const QRectF area(0, y_, body_.width(), height);
    y_ += height + kFigureGap;
    return area;
}

void PageWriter::blanks(const QStringList& labels) {
    constexpr int kInLine = 4;
    const QSizeF size(body_.width() / kInLine, 30);
    const int lines = (sizeOf(labels) + kInLine - 1) / kInLine;
    const QRectF area = figure(size.height() * lines);
    setTextSize(painter_, 9);
    painter_.setPen(QPen(colours::kLight.faintInk, 0.7));
    painter_.setBrush(Qt::NoBrush);
    for (int index = 0; index < sizeOf(labels); ++index) {
        const std::div_t place = std::div(index, kInLine);
        const QRectF box(area.topLeft() + QPointF(place.rem * size.width(), place.quot * size.height()), size);
        painter_.drawRect(box);
        painter_.drawText(box.adjusted(kPadding, 1, 0, 0), Qt::AlignLeft | Qt::AlignTop, labels[index]);
    }
}

PageTable PageWriter::measure(std::vector<PageTable::Column> columns, std::vector<PageTable::Row> rows, int textSize) {
    return {painter_, width(), std::move(columns), std::move(rows), textSize};
}

void PageWriter::table(const PageTable& table, int first, int end) {
    const auto drawHeader = [&] {
        table.drawHeader(y_);
        y_ += table.headerHeight();
    };
    makeRoom(table.headerHeight() + table.heightOf(first, std::min(end, first + 3)));
    drawHeader();
    for (int row = first; row < end; ++row) {
        if (makeRoom(table.heightOf(row, row + 1))) {
            drawHeader();
        }
        table.drawRow(row, y_);
        y_ += table.heightOf(row, row + 1);
    }
    y_ += kTableGap;
}

void PageWriter::table(std::vector<PageTable::Column> columns, std::vector<PageTable::Row> rows) {
    const PageTable whole = measure(std::move(columns), std::move(rows), kTextSize);
    table(whole, 0, whole.rowCount());
}

} // namespace scarp
