#include "ui/drawing/map/map_symbols.h"

namespace scarp {

QPen linePen(const QColor& colour, double width) {
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

QPen travelPen(const QColor& colour, double width) {
    QPen pen(colour, width, Qt::CustomDashLine, Qt::FlatCap, Qt::RoundJoin);
    pen.setDashPattern({5 / width, 3.5 / width});
    return pen;
}

QPen detourPen(const colours::Scheme& inks, double width) {
    return linePen(inks.risk, width);
}
void drawArrowhead(QPainter& painter, const QLineF& heading, double size, const QColor& colour) {
    const QPointF along = size * QPointF(heading.dx(), heading.dy());
    const QPointF across = 0.8 * QPointF(along.y(), -along.x());
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(
        QPolygonF({heading.p1() + along, heading.p1() - 0.8 * along + across, heading.p1() - 0.8 * along - across}));
}

void drawClosedSymbol(QPainter& painter, const colours::Scheme& inks, QPointF at) {
    painter.setPen(linePen(inks.risk, 2.2));
    painter.drawLine(at - QPointF(5, 5), at + QPointF(5, 5));
    painter.drawLine(at - QPointF(5, -5), at + QPointF(5, -5));
}

void drawFillUpSymbol(QPainter& painter, const colours::Scheme& inks, QPointF at, double radius) {
    painter.setPen(QPen(inks.blank, 1.3));
    painter.setBrush(inks.risk);
    painter.drawPolygon(QPolygonF(
        {at + QPointF(0, -radius), at + QPointF(radius, 0), at + QPointF(0, radius), at + QPointF(-radius, 0)}));
}

void drawCheckpointSymbol(QPainter& painter, const colours::Scheme& inks, QPointF at, double radius,
                          const QColor& colour) {
    painter.setPen(linePen(colour, radius / 3));
    painter.setBrush(inks.blank);
    painter.drawEllipse(at, radius, radius);
    painter.drawLine(at, at + radius * QPointF(0.5, -0.5));
}

} // namespace scarp
