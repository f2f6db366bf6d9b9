// What the mouse and the keys do on a map.
#include "ui/drawing/polyline.h"
#include "ui/map/map_view.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace scarp {

void MapView::setTool(Tool tool) {
    tool_ = tool;
    setCursor(tool == Tool::pan ? Qt::ArrowCursor : Qt::CrossCursor);
    update();
}

MapView::Drag MapView::dragFor(const QMouseEvent& event) const {
    if (event.buttons() != Qt::LeftButton || tool_ == Tool::place) {
        return Drag::pan;
    }
    if (tool_ != Tool::pan || event.modifiers().testFlag(Qt::ShiftModifier)) {
        return tool_ == Tool::lasso ? Drag::lasso : Drag::box;
    }
    const MapProjection view = projection();
    const bool onSelection =
        std::ranges::any_of(selectedLinks_,
                            [&](LinkIndex link) { return distanceTo(view.link(link), trail_.front()) < 7; }) ||
        std::ranges::any_of(selectedNodes_,
                            [&](NodeIndex node) { return QLineF(view.node(node), trail_.front()).length() < 7; });
    return onSelection && !overlay_.trips.empty() ? Drag::carry : Drag::pan;
}

void MapView::mousePressEvent(QMouseEvent* event) {
    trail_ = {event->position()};
    drag_ = Drag::none;
    pressed_ = scene_ != nullptr && event->button() != Qt::RightButton;
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
    if (!pressed_ || (drag_ == Drag::none && (event->position() - trail_.front()).manhattanLength() <= 4)) {
        return;
    }
    drag_ = drag_ == Drag::none ? dragFor(*event) : drag_;
    const QPointF shift = event->position() - trail_.back();
    trail_.append(event->position());
    if (drag_ == Drag::pan) {
        setCursor(Qt::ClosedHandCursor);
        moveView(QTransform::fromTranslate(shift.x(), shift.y()));
    } else if (drag_ == Drag::carry) {
        setCursor(Qt::DragMoveCursor);
    }
    update();
}

void MapView::mouseReleaseEvent(QMouseEvent* event) {
    const Drag drag = std::exchange(drag_, Drag::none);
    setTool(tool_);
    if (!std::exchange(pressed_, false)) {
        return;
    }
    const QTransform toWorld = toFrame_.inverted();
    if (drag == Drag::box || drag == Drag::lasso) {
        Q_EMIT areaDrawn(
            toWorld.map(drag == Drag::box ? QPolygonF(QRectF(trail_.front(), trail_.back()).normalized()) : trail_),
            event->modifiers());
    } else if (drag == Drag::carry) {
        Q_EMIT selectionDropped(event->pos());
    } else if (drag == Drag::none && event->button() == Qt::LeftButton) {
        Q_EMIT clicked(toWorld.map(event->position()), event->modifiers());
    }
}

void MapView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (scene_ && event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier) {
        pressed_ = false;
        Q_EMIT doubleClicked(toFrame_.inverted().map(event->position()));
    } else {
        mousePressEvent(event);
    }
}

void MapView::wheelEvent(QWheelEvent* event) {
    zoomAt(event->position(), std::pow(1.25, event->angleDelta().y() / 120.0));
}

void MapView::keyPressEvent(QKeyEvent* event) {
    const double step = event->modifiers().testFlag(Qt::ShiftModifier) ? 6 : 60;
    switch (event->key()) {
    case Qt::Key_Left: moveView(QTransform::fromTranslate(step, 0)); break;
    case Qt::Key_Right: moveView(QTransform::fromTranslate(-step, 0)); break;
    case Qt::Key_Up: moveView(QTransform::fromTranslate(0, step)); break;
    case Qt::Key_Down: moveView(QTransform::fromTranslate(0, -step)); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoom(1.25); break;
    case Qt::Key_Minus: zoom(0.8); break;
    case Qt::Key_Home:
        fit();
        Q_EMIT viewMoved();
        break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (scene_ && tool_ == Tool::place) {
            Q_EMIT clicked(toFrame_.inverted().map(QRectF(rect()).center()), event->modifiers());
            break;
        }
        [[fallthrough]];
    default: QWidget::keyPressEvent(event);
    }
}

void MapView::paintGesture(QPainter& painter) const {
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(scheme().trip(0), 2, Qt::DashLine));
    for (const QPolygonF& outline : area_) {
        painter.drawPolygon(toFrame_.map(outline));
    }
    if (drag_ == Drag::box) {
        painter.drawRect(QRectF(trail_.front(), trail_.back()));
    } else if (drag_ == Drag::lasso) {
        painter.drawPolygon(trail_);
    } else if (drag_ == Drag::carry) {
        const int trip = projection().hit(trail_.back(), overlay_).trip;
        painter.setPen(QPen(trip < 0 ? scheme().faintInk : scheme().trip(overlay_.colours[trip]), 2, Qt::DashLine));
        painter.drawLine(trail_.front(), trail_.back());
        const QString text = trip < 0 ? tr("Drop on a trip") : tr("Move to trip %1").arg(trip + 1);
        const QRectF label(trail_.back() + QPointF(14, -26),
                           QSizeF(fontMetrics().horizontalAdvance(text) + 10, fontMetrics().height() + 4));
        painter.fillRect(label, scheme().veil(240));
        painter.setPen(scheme().ink);
        painter.drawText(label, Qt::AlignCenter, text);
    } else if (tool_ == Tool::place && hasFocus()) {
        const QPointF middle = QRectF(rect()).center();
        painter.setPen(QPen(scheme().ink, 1));
        painter.drawLine(middle - QPointF(9, 0), middle + QPointF(9, 0));
        painter.drawLine(middle - QPointF(0, 9), middle + QPointF(0, 9));
    }
}

} // namespace scarp
