#include "ui/drawing/labels/label.h"

#include "ui/drawing/text_size.h"

namespace scarp {
namespace {

constexpr double kLabelLineHeight = 10.5;
constexpr double kPatchHeight = 15;

QRectF aroundOrigin(QSizeF size) {
    return {QPointF(-size.width() / 2, -size.height() / 2), size};
}

QTransform placeOf(const Label& label) {
    return QTransform::fromTranslate(label.centre.x(), label.centre.y()).rotate(label.angle);
}

} // namespace

QFont Label::fontFor(const QFont& font, Form form) {
    return form == Form::name ? sized(font, 9) : sized(font, 10, true);
}

Label Label::of(const QFont& font, const QString& text, Form form, const QColor& fill) {
    const QFontMetricsF metrics(fontFor(font, form));
    const QStringList lines = text.split('\n');
    double width = 0;
    for (const QString& line : lines) {
        width = std::max(width, metrics.horizontalAdvance(line));
    }
    return {text, form, fill,
            form == Form::name ? QSizeF(width + 2, kLabelLineHeight * lines.size())
                               : QSizeF(std::max(kPatchHeight, width + 7), kPatchHeight)};
}

QPolygonF Label::outline(double margin) const {
    return placeOf(*this).map(QPolygonF(aroundOrigin(size).adjusted(-margin, -margin, margin, margin)));
}

void Label::paint(QPainter& painter, const colours::Scheme& inks) const {
    painter.save();
    if (leader) {
        QLineF line = *leader;
        // A pill does not fill the corners of its outline.
        line.setLength(line.length() + (form == Form::pill ? 4 : 0));
        painter.setPen(QPen(form == Form::name ? inks.faintInk : inks.ink, form == Form::name ? 0.5 : 0.8));
        painter.drawLine(line);
    }
    painter.setTransform(placeOf(*this), true);
    painter.setFont(fontFor(painter.font(), form));
    const QRectF area = aroundOrigin(size);
    if (form == Form::name) {
        painter.fillRect(area, inks.veil());
        painter.setPen(inks.ink);
    } else {
        const double radius = form == Form::pill ? kPatchHeight / 2 : 1.5;
        painter.setPen(QPen(fill == inks.blank ? inks.ink : leader ? fill : inks.blank, 1));
        painter.setBrush(fill);
        painter.drawRoundedRect(area, radius, radius);
        painter.setPen(colours::textOn(fill));
    }
    painter.drawText(area, Qt::AlignCenter | Qt::TextDontClip, text);
    painter.restore();
}

} // namespace scarp
