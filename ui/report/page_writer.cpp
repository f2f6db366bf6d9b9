#include "ui/report/page_writer.h"

#include "engine/support/basics.h"
#include "ui/drawing/colours.h"
#include "ui/drawing/map_labels.h"

namespace scarp {
namespace {

constexpr int kTextSize = 11;
constexpr double kPadding = 3;
constexpr double kFooterHeight = 26;

void drawWrapped(QPainter& painter, const QRectF& area, Qt::Alignment alignment, const QString& text) {
    QTextOption option(alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    painter.drawText(area, text, option);
}

} // namespace

PageWriter::PageWriter(QIODevice& output, const QString& title) : pdf_(&output) {
    // Qt writes the title into XML metadata without escaping it.
    pdf_.setTitle(QString(title).removeIf([](QChar letter) { return QStringView(u"<>&").contains(letter); }));
    pdf_.setCreator("Scarp");
    pdf_.setResolution(96);
    pdf_.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {14, 14, 14, 10}, QPageLayout::Millimeter});
    painter_.begin(&pdf_);
    QFont font("DejaVu Sans");
    font.setStyleHint(QFont::SansSerif);
    font.setHintingPreference(QFont::PreferNoHinting);
    painter_.setFont(font);
    body_ = {static_cast<double>(pdf_.width()), pdf_.height() - kFooterHeight};
}

void PageWriter::startPage(const QString& footer) {
    if (page_++ > 0) {
        pdf_.newPage();
    }
    footer_ = footer;
    y_ = 0;
    const QRectF strip(0, body_.height(), body_.width(), kFooterHeight);
    setTextSize(painter_, 10);
    painter_.setPen(colours::kFaintInk);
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
    painter_.setPen(colours::kInk);
    const double height = textHeight(text, body_.width());
    drawWrapped(painter_, {0, y_, body_.width(), height}, Qt::AlignLeft, text);
    y_ += height + 5;
}

void PageWriter::paragraph(const QString& text, bool alert) {
    setTextSize(painter_, kTextSize);
    const double height = textHeight(text, body_.width());
    makeRoom(height);
    setTextSize(painter_, kTextSize);
    painter_.setPen(alert ? colours::kRisk : colours::kInk);
    drawWrapped(painter_, {0, y_, body_.width(), height}, Qt::AlignLeft, text);
    y_ += height + 6;
}

QRectF PageWriter::figure(double height) {
    makeRoom(height);
    const QRectF area(0, y_, body_.width(), height);
    y_ += height + 12;
    return area;
}

double PageWriter::rowHeight(const std::vector<double>& widths, const Row& row) {
    double height = 0;
    for (int column = 0; column < row.cells.size(); ++column) {
        setTextSize(painter_, kTextSize, row.boldCells.contains(column));
        height = std::max(height, textHeight(row.cells[column], widths[column] - 2 * kPadding));
    }
    return height + 2 * kPadding;
}

void PageWriter::drawRow(const std::vector<Column>& columns, const std::vector<double>& widths, const Row& row) {
    const double height = rowHeight(widths, row);
    painter_.setPen(row.faint ? colours::kFaintInk : colours::kInk);
    double x = 0;
    for (int column = 0; column < row.cells.size(); x += widths[column++]) {
        setTextSize(painter_, kTextSize, row.boldCells.contains(column));
        drawWrapped(painter_, {x + kPadding, y_ + kPadding, widths[column] - 2 * kPadding, height},
                    columns[column].alignment, row.cells[column]);
    }
    if (row.tickBox) {
        painter_.setBrush(Qt::NoBrush);
        painter_.drawRect(QRectF(body_.width() - 20, y_ + kPadding + 1, 11, 11));
    }
    y_ += height;
    painter_.setPen(QPen(colours::kRule, 0.7));
    painter_.drawLine(QPointF(0, y_), QPointF(body_.width(), y_));
}

void PageWriter::table(const std::vector<Column>& columns, const std::vector<Row>& rows) {
    double total = 0;
    Row header;
    for (const Column& column : columns) {
        total += column.width;
        header.boldCells.append(sizeOf(header.cells));
        header.cells.append(column.title);
    }
    std::vector<double> widths(columns.size());
    std::ranges::transform(columns, widths.begin(),
                           [&](const Column& column) { return body_.width() * column.width / total; });
    const auto drawHeader = [&] {
        painter_.fillRect(QRectF(0, y_, body_.width(), rowHeight(widths, header)), QColor(0xec, 0xee, 0xf0));
        drawRow(columns, widths, header);
    };
    makeRoom(80);
    drawHeader();
    for (const Row& row : rows) {
        const Row alert{{row.alert}, {0}};
        const double alertHeight = row.alert.isEmpty() ? 0 : rowHeight({body_.width()}, alert);
        if (makeRoom(alertHeight + rowHeight(widths, row))) {
            drawHeader();
        }
        if (alertHeight > 0) {
            painter_.fillRect(QRectF(0, y_, body_.width(), alertHeight), QColor(0xfb, 0xdd, 0xd5));
            drawRow({Column()}, {body_.width()}, alert);
        }
        drawRow(columns, widths, row);
    }
    y_ += 14;
}

} // namespace scarp
