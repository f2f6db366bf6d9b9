#include "ui/map/map_view.h"

#include "engine/support/stopwatch.h"
#include "ui/drawing/colours.h"
#include "ui/drawing/map_painter.h"
#include "ui/drawing/wording.h"

#include <QHelpEvent>
#include <QToolTip>

namespace scarp {

MapView::MapView(bool lettering, QWidget* parent) : QWidget(parent), lettering_(lettering) {
    setAccessibleName(tr("Map"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(lettering ? QSize(360, 220) : QSize(140, 110));
    settle_.setSingleShot(true);
    settle_.setInterval(120);
    settle_.callOnTimeout(this, &MapView::redraw);
}

void MapView::setScene(std::shared_ptr<const MapScene> scene, bool keepView) {
    scene_ = std::move(scene);
    fitted_ = !keepView;
    setOverlay({});
}

void MapView::zoomTo(QPointF world) {
    const QPointF reach = 5 * scene_->usualLinkLength() * QPointF(1, 1);
    toFrame_ = fitting({world - reach, world + reach}, rect());
    fitted_ = false;
    redraw();
}

void MapView::setDrawingBox(bool on) {
    drawingBox_ = on;
    setCursor(on ? Qt::CrossCursor : Qt::ArrowCursor);
}

void MapView::showBox(const QRectF& world) {
    box_ = world;
    update();
}

void MapView::setOverlay(PlanOverlay overlay) {
    overlay_ = std::move(overlay);
    if (fitted_) {
        fit();
    }
    lightTrip(-1);
}

void MapView::lightTrip(int trip) {
    litTrip_ = trip < sizeOf(overlay_.trips) ? trip : -1;
    redraw();
}

void MapView::fit() {
    fitted_ = true;
    if (scene_) {
        toFrame_ = fitting(scene_->workBounds(overlay_.trips.empty()), mapInterior(rect(), lettering_));
    }
    redraw();
}

void MapView::zoomAt(QPointF centre, double factor) {
    if (!scene_) {
        return;
    }
    const double whole = fitting(scene_->bounds(), rect()).m11();
    const double closest = std::max(4 * whole, 600 / scene_->usualLinkLength());
    factor = std::clamp(toFrame_.m11() * factor, whole / 3, closest) / toFrame_.m11();
    moveView({factor, 0, 0, factor, centre.x() * (1 - factor), centre.y() * (1 - factor)});
}

void MapView::moveView(const QTransform& change) {
    toFrame_ *= change;
    pictureToFrame_ *= change;
    fitted_ = false;
    if (slow_) {
        settle_.start();
        update();
    } else {
        redraw();
    }
}

void MapView::redraw() {
    stale_ = true;
    update();
}

void MapView::render() {
    const Stopwatch stopwatch;
    picture_ = QPixmap(size() * devicePixelRatioF());
    picture_.setDevicePixelRatio(devicePixelRatioF());
    picture_.fill(colours::kPaper);
    if (scene_) {
        QPainter painter(&picture_);
        painter.setFont(font());
        const MapProjection view = projection();
        MapPainter(painter, view, overlay_, {litTrip_, lettering_}).paint();
    }
    pictureToFrame_.reset();
    stale_ = false;
    slow_ = stopwatch.seconds() > 0.03;
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
    if (stale_ || picture_.devicePixelRatio() != devicePixelRatioF()) {
        render();
    }
    QPainter painter(this);
    painter.fillRect(rect(), colours::kPaper);
    painter.setTransform(pictureToFrame_);
    painter.drawPixmap(0, 0, picture_);
    if (!box_.isEmpty()) {
        painter.resetTransform();
        painter.setPen(QPen(colours::trip(0), 2, Qt::DashLine));
        painter.drawRect(toFrame_.mapRect(box_));
    }
}

void MapView::resizeEvent(QResizeEvent* /*event*/) {
    if (fitted_) {
        fit();
    }
    redraw();
}

void MapView::mousePressEvent(QMouseEvent* event) {
    grabbedAt_ = event->position();
    dragged_ = false;
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF shift = event->position() - grabbedAt_;
    if (event->buttons() != Qt::NoButton && drawingBox_) {
        dragged_ = true;
        showBox(toFrame_.inverted().mapRect(QRectF(grabbedAt_, event->position()).normalized()));
    } else if (event->buttons() != Qt::NoButton && (dragged_ || shift.manhattanLength() > 4)) {
        dragged_ = true;
        grabbedAt_ = event->position();
        setCursor(Qt::ClosedHandCursor);
        moveView(QTransform::fromTranslate(shift.x(), shift.y()));
    }
}

void MapView::mouseReleaseEvent(QMouseEvent* event) {
    setDrawingBox(drawingBox_);
    if (dragged_ && drawingBox_) {
        Q_EMIT boxDrawn(box_);
    } else if (!dragged_ && scene_ && event->button() == Qt::LeftButton) {
        lightTrip(projection().hit(event->position(), overlay_).trip);
        Q_EMIT tripPicked(litTrip_);
        Q_EMIT clicked(toFrame_.inverted().map(event->position()));
    }
}

void MapView::wheelEvent(QWheelEvent* event) {
    zoomAt(event->position(), std::pow(1.25, event->angleDelta().y() / 120.0));
}

void MapView::keyPressEvent(QKeyEvent* event) {
    constexpr double kStep = 60;
    switch (event->key()) {
    case Qt::Key_Left: moveView(QTransform::fromTranslate(kStep, 0)); break;
    case Qt::Key_Right: moveView(QTransform::fromTranslate(-kStep, 0)); break;
    case Qt::Key_Up: moveView(QTransform::fromTranslate(0, kStep)); break;
    case Qt::Key_Down: moveView(QTransform::fromTranslate(0, -kStep)); break;
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoom(1.25); break;
    case Qt::Key_Minus: zoom(0.8); break;
    case Qt::Key_Home: fit(); break;
    default: QWidget::keyPressEvent(event);
    }
}

bool MapView::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return QWidget::event(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), Wording::toolTip(describe(help->pos())), this);
    return true;
}

QString MapView::describe(QPointF point) const {
    const MapProjection::Hit hit = scene_ ? projection().hit(point, overlay_) : MapProjection::Hit();
    if (hit.link < 0) {
        return {};
    }
    const Link& link = scene_->network().links[hit.link];
    const Wording words(scene_->network());
    QStringList lines{Wording::linkName(link),
                      tr("Cost %1").arg(words.cost(link.travelCost / scene_->network().costScale))};
    if (link.service) {
        lines.append(tr("Expected quantity %1").arg(words.demand(link.service->demand)));
    }
    if (link.oneWay) {
        lines.append(tr("One-way"));
    }
    if (hit.trip >= 0) {
        lines.append(tr("Trip %1").arg(hit.trip + 1));
    }
    return lines.join('\n');
}

} // namespace scarp
