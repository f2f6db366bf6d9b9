#include "ui/map/map_view.h"

#include "engine/support/stopwatch.h"
#include "ui/drawing/colours.h"
#include "ui/drawing/layers/map_painter.h"
#include "ui/drawing/map/map_symbols.h"
#include "ui/map/web_tiles.h"
#include "ui/words/own_names.h"
#include "ui/words/wording.h"

#include <QEvent>

namespace scarp {

MapView::MapView(bool lettering, QWidget* parent) : Picture(parent), lettering_(lettering) {
    setAccessibleName(tr("Map"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(lettering ? QSize(360, 220) : QSize(140, 110));
    settle_.setSingleShot(true);
    settle_.setInterval(120);
    settle_.callOnTimeout(this, &MapView::redraw);
}

void MapView::setScene(std::shared_ptr<const MapScene> scene, bool keepView) {
    scene_ = std::move(scene);
    fitted_ = fitted_ || !keepView;
    if (!keepView) {
        showSelection({}, {});
    }
    setOverlay({});
}

void MapView::zoomTo(QPointF world) {
    const QPointF reach = 5 * scene_->usualLinkLength() * QPointF(1, 1);
    toFrame_ = fitting({world - reach, world + reach}, rect());
    fitted_ = false;
    redraw();
}

void MapView::reveal(const QRectF& world, bool toFollow) {
    const QRectF shown = toFrame_.mapRect(world);
    if (mapInterior(rect(), lettering_).contains(shown) &&
        std::max(shown.width(), shown.height()) > (toFollow ? 0.35 * std::min(width(), height()) : 30)) {
        return;
    }
    const double margin = (toFollow ? 1 : 3) * scene_->usualLinkLength();
    toFrame_ = fitting(world.adjusted(-margin, -margin, margin, margin), mapInterior(rect(), lettering_));
    fitted_ = false;
    redraw();
}

void MapView::follow(const MapView& other) {
    const QSignalBlocker quiet(this);
    const QPointF shift = QRectF(rect()).center() - QRectF(other.rect()).center();
    moveView(toFrame_.inverted() * other.toFrame_ * QTransform::fromTranslate(shift.x(), shift.y()));
    fitted_ = other.fitted_;
}

void MapView::showSelection(std::vector<LinkIndex> links, std::vector<NodeIndex> nodes) {
    selectedLinks_ = std::move(links);
    selectedNodes_ = std::move(nodes);
    update();
}

void MapView::showArea(QList<QPolygonF> world) {
    area_ = std::move(world);
    update();
}

void MapView::setOverlay(PlanOverlay overlay) {
    overlay_ = std::move(overlay);
    if (fitted_) {
        fit();
    }
    litTrip_ = -1;
    redraw();
}

void MapView::setLayers(const LayerChoice& layers) {
    if (std::exchange(layers_, layers) != layers) {
        redraw();
    }
}

void MapView::setTiles(WebTiles* tiles) {
    tiles_ = tiles;
    if (tiles != nullptr) {
        // Tiles come in bursts, which are drawn together.
        connect(tiles, &WebTiles::arrived, this, [this] { settle_.start(); });
    }
    redraw();
}
void MapView::lightTrip(int trip) {
    trip = trip < sizeOf(overlay_.trips) ? trip : -1;
    if (std::exchange(litTrip_, trip) != trip) {
        redraw();
    }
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
    Q_EMIT viewMoved();
}

void MapView::redraw() {
    stale_ = true;
    update();
}

void MapView::paintPicture(QPainter& painter, const colours::Scheme& inks) {
    paintOver(nullptr, painter, inks);
}

void MapView::paintOver(WebTiles* tiles, QPainter& painter, const colours::Scheme& inks) const {
    if (!scene_) {
        return;
    }
    const MapProjection view = projection();
    MapStyle style{litTrip_, lettering_, &inks, Units::metric, layers_};
    if (tiles != nullptr && scene_->network().plane) {
        tiles->paint(painter, view, inks);
        style.credit = tiles->credit();
        style.layers.setShown(kBackdropLayer, false);
    }
    paintMap(painter, view, overlay_, style);
}

void MapView::paintSelection(QPainter& painter) {
    if (selectedLinks_.empty() && selectedNodes_.empty()) {
        selectionFrames_ = {};
        return;
    }
    // A frame around the streets, with its middle cut out, leaves the routes their own colours.
    if (const QSize pixels = size() * devicePixelRatioF(); selectionFrames_.size() != pixels) {
        selectionFrames_ = QImage(pixels, QImage::Format_ARGB32_Premultiplied);
    }
    selectionFrames_.setDevicePixelRatio(devicePixelRatioF());
    selectionFrames_.fill(Qt::transparent);
    QPainter own(&selectionFrames_);
    own.setRenderHints(painter.renderHints());
    const MapProjection view = projection();
    const double inner = std::max(4.0, 3.2 * view.tripWidth());
    for (const double width : {inner + 6, inner}) {
        own.setPen(linePen(scheme().highlight, width));
        for (const LinkIndex link : selectedLinks_) {
            if (view.frames(link)) {
                own.drawPolyline(view.link(link));
            }
        }
        own.setPen(linePen(scheme().highlight, width + 6));
        std::ranges::for_each(selectedNodes_, [&](NodeIndex node) { own.drawPoint(view.node(node)); });
        own.setCompositionMode(QPainter::CompositionMode_DestinationOut);
    }
    painter.drawImage(0, 0, selectionFrames_);
}

void MapView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        redraw();
    }
}

void MapView::render() {
    const Stopwatch stopwatch;
    picture_ = QPixmap(size() * devicePixelRatioF());
    picture_.setDevicePixelRatio(devicePixelRatioF());
    picture_.fill(scheme().paper);
    QPainter painter(&picture_);
    painter.setFont(font());
    paintOver(tiles_, painter, scheme());
    pictureToFrame_.reset();
    stale_ = false;
    slow_ = stopwatch.seconds() > 0.03;
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
    if (stale_ || picture_.devicePixelRatio() != devicePixelRatioF()) {
        render();
    }
    QPainter painter(this);
    painter.fillRect(rect(), scheme().paper);
    painter.setTransform(pictureToFrame_);
    painter.drawPixmap(0, 0, picture_);
    painter.resetTransform();
    painter.setRenderHint(QPainter::Antialiasing, selectedLinks_.size() < 1000);
    if (scene_) {
        paintSelection(painter);
        paintObstacles(painter);
        paintGesture(painter);
    }
}

void MapView::resizeEvent(QResizeEvent* /*event*/) {
    if (fitted_) {
        fit();
    }
    redraw();
}

QString MapView::describe(QPointF point) const {
    const MapProjection::Hit hit = scene_ ? projection().hit(point, overlay_) : MapProjection::Hit();
    if (hit.link < 0) {
        return {};
    }
    const Link& link = scene_->network().links[hit.link];
    const Wording words(scene_->scenario());
    QStringList lines{scene_->titles().of(hit.link), words.roadCost(link.travelCost / scene_->network().costScale)};
    if (link.service) {
        lines.append(tr("Expected quantity %1").arg(words.demand(link.service->demand)));
    }
    if (link.oneWay) {
        lines.append(tr("One-way"));
    }
    if (link.closed) {
        lines.append(tr("Closed"));
    }
    for (const RoadRule& rule : link.rules) {
        const QString sign = rule.sign.empty() ? tr("Closed") : Wording::text(rule.sign);
        lines.append(link.opened ? tr("Opened despite %1").arg(sign) : sign);
    }
    if (hit.trip >= 0) {
        lines.append(withOwnName(tr("Trip %1").arg(hit.trip + 1), overlay_.plan.trip(hit.trip).name));
    }
    return lines.join('\n');
}

} // namespace scarp
