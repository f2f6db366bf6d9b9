#include "ui/report/page_writer.h"

#include "engine/support/basics.h"
#include "engine/support/error.h"
#include "ui/drawing/colours.h"
#include "ui/drawing/map_labels.h"

namespace scarp {
namespace {

constexpr int kTextSize = 11;
constexpr double kPadding = 3;
constexpr double kTickRoom = 20;
constexpr double kFooterHeight = 26;

void drawWrapped(QPainter& painter, const QRectF& area, Qt::Alignment alignment, const QString& text) {
    QTextOption option(alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    painter.drawText(area, text, option);
}

} // namespace

PageWriter::PageWriter(QPagedPaintDevice& device) : device_(device) {
    if (!painter_.begin(&device)) {
        throw OutputError(Phrase::tr("the printer cannot be used"));
    }
    const double scale = device.logicalDpiX() / 96.0;
    painter_.scale(scale, scale);
    QFont font("DejaVu Sans");
    // A ligature would keep a search for "refill" from finding the word.
    font.setStyleHint(QFont::SansSerif, QFont::PreferNoShaping);
    font.setHintingPreference(QFont::PreferNoHinting);
    painter_.setFont(font);
    body_ = {device.width() / scale, device.height() / scale - kFooterHeight};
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

bool PageWriter::makeRoom(double height) {
    const bool full = y_ > 0 && y_ + height > body_.height();
    if (full) {
        startPage(footer_);
    }
    return full;
}

double PageWriter::textHeight(const QString& text, double width) {
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    return painter_.boundingRect(QRectF(0, 0, width, 1e4), text, option).height();
}

void PageWriter::heading(const QString& text, int size) {
    makeRoom(90);
    setTextSize(painter_, size, true);
    painter_.setPen(colours::kLight.ink);
    const double height = textHeight(text, body_.width());
    drawWrapped(painter_, {0, y_, body_.width(), height}, Qt::AlignLeft, text);
    y_ += height + 5;
}

void PageWriter::paragraph(const QString& text, bool alert) {
    setTextSize(painter_, kTextSize);
    const double height = textHeight(text, body_.width());
    makeRoom(height);
    setTextSize(painter_, kTextSize);
    painter_.setPen(alert ? colours::kLight.risk : colours::kLight.ink);
    drawWrapped(painter_, {0, y_, body_.width(), height}, Qt::AlignLeft, text);
    y_ += height + 6;
}

QRectF PageWriter::figure(double height) {
    makeRoom(height);
    const QRectF area(0, y_, body_.width(), height);
    y_ += height + 12;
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

double PageWriter::rowHeight(const std::vector<double>& widths, const Row& row) {
    double height = 0;
    for (int column = 0; column < row.cells.size(); ++column) {
        setTextSize(painter_, cellTextSize_, row.boldCells.contains(column));
        height = std::max(height, textHeight(row.cells[column],
                                             (row.banner ? body_.width() - kTickRoom : widths[column]) - 2 * kPadding));
    }
    return height + 2 * kPadding;
}

void PageWriter::drawRow(const std::vector<Column>& columns, const std::vector<double>& widths, const Row& row) {
    const double height = rowHeight(widths, row);
    if (row.banner) {
        painter_.fillRect(QRectF(0, y_, body_.width(), height), QColor(0xe0, 0xe2, 0xe5));
    }
    painter_.setPen(row.faint ? QColor(0x48, 0x4d, 0x53) : colours::kLight.ink);
    double x = 0;
    for (int column = 0; column < row.cells.size(); x += widths[column++]) {
        setTextSize(painter_, cellTextSize_, row.boldCells.contains(column));
        const double width = row.banner ? body_.width() - kTickRoom : widths[column];
        drawWrapped(painter_, {x + kPadding, y_ + kPadding, width - 2 * kPadding, height}, columns[column].alignment,
                    row.cells[column]);
    }
    if (row.tickBox) {
        painter_.setBrush(Qt::white);
        painter_.drawRect(QRectF(body_.width() - 15, y_ + kPadding + 0.5, 11, 11));
    }
    y_ += height;
    painter_.setPen(QPen(colours::kLight.rule, 0.7));
    painter_.drawLine(QPointF(0, y_), QPointF(body_.width(), y_));
}

std::vector<double> PageWriter::widthsOf(const std::vector<Column>& columns, const std::vector<Row>& rows) {
    std::vector<double> widths(columns.size());
    double shares = 0;
    double left = body_.width();
    for (int column = 0; column < sizeOf(columns); ++column) {
        const auto measure = [&](const QString& text, bool bold) {
            setTextSize(painter_, cellTextSize_, bold);
            widths[column] = std::max(widths[column],
                                      painter_.boundingRect(QRectF(0, 0, 1e4, 1e4), text).width() + 2 * kPadding + 3);
        };
        shares += columns[column].width;
        if (columns[column].width > 0) {
            continue;
        }
        measure(columns[column].title, true);
        for (const Row& row : rows) {
            measure(row.banner ? QString() : row.cells.value(column), row.boldCells.contains(column));
        }
        widths[column] = std::min(widths[column], 2.0 * body_.width() / (sizeOf(columns) + 2));
        left -= widths[column];
    }
    for (int column = 0; column < sizeOf(columns); ++column) {
        widths[column] += left * columns[column].width / shares;
    }
    return widths;
}

void PageWriter::table(const std::vector<Column>& columns, const std::vector<Row>& rows, int textSize) {
    cellTextSize_ = textSize;
    Row header;
    for (const Column& column : columns) {
        header.boldCells.append(sizeOf(header.cells));
        header.cells.append(column.title);
    }
    const std::vector<double> widths = widthsOf(columns, rows);
    const auto drawHeader = [&] {
        painter_.fillRect(QRectF(0, y_, body_.width(), rowHeight(widths, header)), QColor(0xec, 0xee, 0xf0));
        drawRow(columns, widths, header);
    };
    makeRoom(80);
    drawHeader();
    for (const Row& row : rows) {
        if (makeRoom(rowHeight(widths, row))) {
            drawHeader();
        }
        drawRow(columns, widths, row);
    }
    y_ += 14;
}

} // namespace scarp
