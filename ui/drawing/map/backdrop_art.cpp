#include "ui/drawing/map/backdrop_art.h"

#include "ui/drawing/map/map_scene.h"
#include "ui/drawing/polyline.h"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>
#include <QPainterPath>

namespace scarp {
namespace {

/// In pixels. Smaller shapes would only be noise, and take most of the time.
constexpr double kSmallestArea = 4;
constexpr double kFinestDetail = 1;
constexpr int kSmallestPicture = 256;

QRectF rectOf(const Backdrop::Box& box) {
    return QRectF(MapScene::onScreen(box.southWest.point()), MapScene::onScreen(box.northEast.point()))
        .normalized()
        .adjusted(0, 0, 1e-3, 1e-3);
}

QPainterPath pathOf(const Backdrop::Shape& shape, const QTransform& toFrame) {
    QPainterPath path;
    for (const Backdrop::Line& line : shape.lines) {
        QPolygonF course;
        std::ranges::transform(line, std::back_inserter(course), [&](Backdrop::Corner corner) {
            return toFrame.map(MapScene::onScreen(corner.point()));
        });
        path.addPolygon(thinned(course, kFinestDetail));
    }
    return path;
}

} // namespace

BackdropArt::BackdropArt(std::shared_ptr<const Backdrop> backdrop) : source_(std::move(backdrop)) {
    for (const Backdrop::Shape& shape : source_->shapes) {
        Backdrop::Box box;
        std::ranges::for_each(shape.lines, [&](const Backdrop::Line& line) { box.add(line); });
        bounds_.push_back(rectOf(box));
    }
    if (!source_->picture) {
        return;
    }
    QByteArray bytes = QByteArray::fromStdString(source_->picture->jpeg);
    QBuffer file(&bytes);
    QImageReader reader(&file, "jpeg");
    if (std::max(reader.size().width(), reader.size().height()) <= Backdrop::kMostPixelsAcross) {
        pictures_.push_back(reader.read());
        while (std::min(pictures_.back().width(), pictures_.back().height()) > kSmallestPicture) {
            pictures_.push_back(
                pictures_.back().scaled(pictures_.back().size() / 2, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
        }
    }
}

void BackdropArt::paintPicture(QPainter& painter, const QTransform& toFrame, const QRectF& frame) const {
    const QRectF whole = toFrame.mapRect(rectOf(source_->picture->box));
    const QImage& picture = *std::find_if(pictures_.rbegin(), pictures_.rend() - 1,
                                          [&](const QImage& each) { return each.width() >= 1.5 * whole.width(); });
    const QTransform toPixels =
        QTransform::fromTranslate(-whole.left(), -whole.top()) *
        QTransform::fromScale(picture.width() / whole.width(), picture.height() / whole.height());
    if (const QRect part = toPixels.mapRect(frame & whole).toAlignedRect() & picture.rect(); !part.isEmpty()) {
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(toPixels.inverted().mapRect(QRectF(part)), picture, part);
    }
}

void BackdropArt::paint(QPainter& painter, const QTransform& toFrame, const QRectF& frame,
                        const colours::Scheme& inks) const {
    painter.save();
    if (!pictures_.empty()) {
        painter.setOpacity(opacityOn(inks));
        paintPicture(painter, toFrame, frame);
        painter.setOpacity(1);
    }
    // Pale areas show no steps at their edges, and are several times faster without smoothing.
    const QRectF visible = toFrame.inverted().mapRect(frame);
    for (std::size_t index = 0; index < bounds_.size(); ++index) {
        const Backdrop::Shape& shape = source_->shapes[index];
        const double size = toFrame.m11() * std::max(bounds_[index].width(), bounds_[index].height());
        if (size < (shape.isArea() ? kSmallestArea : kFinestDetail) || !bounds_[index].intersects(visible)) {
            continue;
        }
        const QColor colour(inks.scenery.at(static_cast<int>(shape.kind)));
        painter.setRenderHint(QPainter::Antialiasing, !shape.isArea());
        if (shape.isArea()) {
            painter.fillPath(pathOf(shape, toFrame), colour);
        } else {
            painter.strokePath(pathOf(shape, toFrame), QPen(colour, shape.kind == Backdrop::Kind::stream ? 1.6 : 0.8));
        }
    }
    painter.restore();
}

} // namespace scarp
