#include "ui/map/web_tiles.h"

#include "ui/drawing/map/backdrop_art.h"

#include <QCoreApplication>
#include <QImageReader>
#include <QNetworkAccessManager>
#include <QNetworkDiskCache>
#include <QNetworkReply>
#include <QPainter>
#include <QStandardPaths>

#include <numbers>

namespace scarp {
namespace {

constexpr int kMostTilesAtOnce = 2;
constexpr int kMostTilesInView = 200;
constexpr int kTilesInMemory = 400;
constexpr int kClosestZoom = 19;
constexpr int kWidestTile = 1024;
constexpr qint64 kMostTileBytes = 2'000'000;
constexpr qint64 kCacheBytes = 200'000'000;
constexpr int kRestMilliseconds = 250;
constexpr int kPatienceMilliseconds = 20'000;
/// At zoom 0, for each pixel along the equator.
constexpr double kMetresInPixel = 156'543;
constexpr double kRadians = std::numbers::pi / 180;

/// Keeps a tile for a week if its server does not say for how long.
class TileCache : public QNetworkDiskCache {
public:
    using QNetworkDiskCache::QNetworkDiskCache;

    QIODevice* prepare(const QNetworkCacheMetaData& given) override { return QNetworkDiskCache::prepare(dated(given)); }

private:
    static QNetworkCacheMetaData dated(QNetworkCacheMetaData data) {
        if (!data.expirationDate().isValid()) {
            data.setExpirationDate(QDateTime::currentDateTimeUtc().addDays(7));
        }
        return data;
    }
};

/// From 0 to 1, eastwards and southwards.
QPointF onWebMap(LatLon place) {
    const double lat = std::clamp(place.lat, -85.0, 85.0) * kRadians;
    return {place.lon / 360 + 0.5, 0.5 - std::asinh(std::tan(lat)) / (2 * std::numbers::pi)};
}

LatLon offWebMap(QPointF point) {
    return {std::atan(std::sinh(2 * std::numbers::pi * (0.5 - point.y()))) / kRadians, 360 * (point.x() - 0.5)};
}

} // namespace

QString WebTiles::Source::fault() const {
    const QUrl first(Tile{0, 0, 0}.address(address), QUrl::StrictMode);
    if (!address.contains("{z}") || !address.contains("{x}") || !address.contains("{y}") || !first.isValid() ||
        first.host().isEmpty() || (first.scheme() != "https" && first.scheme() != "http")) {
        return tr("The address must start with https:// or http://, and hold {z}, {x} and {y}.");
    }
    return credit.trimmed().isEmpty() ? tr("Give the credit that the tiles' owner asks for.") : QString();
}

QString WebTiles::Tile::address(QString pattern) const {
    return pattern.replace("{z}", QString::number(zoom))
        .replace("{x}", QString::number(x))
        .replace("{y}", QString::number(y));
}

WebTiles::WebTiles(Source source, QObject* parent)
    : QObject(parent), source_(std::move(source)), network_(new QNetworkAccessManager(this)),
      pictures_(kTilesInMemory) {
    auto* cache = new TileCache(network_);
    cache->setCacheDirectory(QStandardPaths::writableLocation(QStandardPaths::CacheLocation) + "/tiles");
    cache->setMaximumCacheSize(kCacheBytes);
    network_->setCache(cache);
    network_->setTransferTimeout(kPatienceMilliseconds);
    rest_.setSingleShot(true);
    rest_.setInterval(kRestMilliseconds);
    rest_.callOnTimeout(this, &WebTiles::fetchNext);
}

void WebTiles::paint(QPainter& painter, const MapProjection& view, const colours::Scheme& inks) {
    const LocalPlane& plane = *view.scene().network().plane;
    const QRectF visible = view.toFrame().inverted().mapRect(view.frame());
    const QPointF first = onWebMap(plane.toGlobe(MapScene::onGround(visible.topLeft())));
    const QPointF last = onWebMap(plane.toGlobe(MapScene::onGround(visible.bottomRight())));
    const double fitting = std::log2(kMetresInPixel * std::cos(plane.origin().lat * kRadians) * view.scale());
    const int zoom = static_cast<int>(std::lround(std::clamp<double>(fitting, 2, kClosestZoom)));
    const int count = 1 << zoom;
    const auto tileAt = [count](double share) { return static_cast<int>(share * count); };
    // A view across the date line goes on with the first tiles.
    const int columns = (tileAt(last.x()) - tileAt(first.x()) + count) % count + 1;
    wanted_.clear();
    painter.save();
    painter.setOpacity(BackdropArt::opacityOn(inks));
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    for (int y = tileAt(first.y()), shown = 0; y <= tileAt(last.y()); ++y) {
        for (int column = 0; column < columns && shown++ < kMostTilesInView; ++column) {
            paintTile(painter, view, {zoom, (tileAt(first.x()) + column) % count, y});
        }
    }
    painter.restore();
    rest_.start();
}

void WebTiles::paintTile(QPainter& painter, const MapProjection& view, Tile tile) {
    const auto cornerAt = [&](int x, int y) {
        const LatLon place = offWebMap(QPointF(x, y) / (1 << tile.zoom));
        return QPointF(view.point(MapScene::onScreen(view.scene().network().plane->toPlane(place))).toPoint());
    };
    const QRectF area(cornerAt(tile.x, tile.y), cornerAt(tile.x + 1, tile.y + 1));
    if (!pictures_.contains(tile.address(source_.address))) {
        wanted_.append(tile.address(source_.address));
    }
    // Until it comes, a part of a coarser one stands in.
    for (int up = 0; up <= std::min(tile.zoom, 5); ++up) {
        const QImage* picture = pictures_[Tile{tile.zoom - up, tile.x >> up, tile.y >> up}.address(source_.address)];
        if (picture != nullptr && !picture->isNull()) {
            const QSizeF part = QSizeF(picture->size()) / (1 << up);
            painter.drawImage(area, *picture,
                              {QPointF(tile.x % (1 << up) * part.width(), tile.y % (1 << up) * part.height()), part});
            return;
        }
    }
}

void WebTiles::fetchNext() {
    while (!failed_ && !wanted_.isEmpty() && underWay_.size() < kMostTilesAtOnce) {
        const QString address = wanted_.takeFirst();
        if (underWay_.contains(address) || pictures_.contains(address)) {
            continue;
        }
        underWay_.insert(address);
        QNetworkRequest request{QUrl(address)};
        request.setHeader(
            QNetworkRequest::UserAgentHeader,
            QString("Scarp/%1 (desktop planner for refuse rounds)").arg(QCoreApplication::applicationVersion()));
        QNetworkReply* reply = network_->get(request);
        connect(reply, &QNetworkReply::readyRead, this, [reply] {
            if (reply->bytesAvailable() > kMostTileBytes) {
                reply->abort();
            }
        });
        connect(reply, &QNetworkReply::finished, this, [this, reply, address] { receive(*reply, address); });
    }
}

void WebTiles::receive(QNetworkReply& reply, const QString& address) {
    reply.deleteLater();
    underWay_.remove(address);
    const int status = reply.attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    QImage picture;
    if (reply.error() == QNetworkReply::NoError) {
        QImageReader reader(&reply);
        const bool isPlain = QByteArrayList{"png", "jpeg", "webp"}.contains(reader.format());
        picture = isPlain && std::max(reader.size().width(), reader.size().height()) <= kWidestTile ? reader.read()
                                                                                                    : QImage();
    }
    if (!picture.isNull() || reply.error() == QNetworkReply::ContentNotFoundError) {
        pictures_.insert(address, new QImage(picture));
        Q_EMIT arrived();
        fetchNext();
    } else if (!std::exchange(failed_, true)) {
        network_->cache()->remove(QUrl(address));
        // The whole address may hold a key.
        const QString server = QUrl(address).host();
        Q_EMIT failed(status == 0     ? tr("%1 did not answer.").arg(server)
                      : status >= 300 ? tr("%1 refused, with status %2.").arg(server).arg(status)
                                      : tr("%1 sent something that is no map tile.").arg(server));
    }
}

} // namespace scarp
