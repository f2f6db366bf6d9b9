#pragma once

#include "ui/drawing/colours.h"
#include "ui/drawing/map/map_projection.h"

#include <QCache>
#include <QImage>
#include <QObject>
#include <QSet>
#include <QTimer>

class QNetworkAccessManager;
class QNetworkReply;
class QPainter;

namespace scarp {

/// Map tiles from a server. It keeps to OpenStreetMap's tile usage policy: it names itself, asks only for what is in
/// view and two at a time, keeps tiles on disk for as long as the server allows, and stops when it is refused.
class WebTiles : public QObject {
    Q_OBJECT

public:
    struct Source {
        /// With {z}, {x} and {y}.
        QString address;
        QString credit;

        /// Empty if it can be used.
        [[nodiscard]] QString fault() const;
    };

    WebTiles(Source source, QObject* parent);

    [[nodiscard]] const QString& credit() const { return source_.credit; }
    /// Draws what it has, and asks for the rest once the view rests. The network must be on the globe.
    void paint(QPainter& painter, const MapProjection& view, const colours::Scheme& inks);

Q_SIGNALS:
    void arrived();
    /// It asks for no more.
    void failed(const QString& cause);

private:
    struct Tile {
        int zoom;
        int x;
        int y;

        [[nodiscard]] QString address(QString pattern) const;
    };

    void paintTile(QPainter& painter, const MapProjection& view, Tile tile);
    void fetchNext();
    void receive(QNetworkReply& reply, const QString& address);

    Source source_;
    QNetworkAccessManager* network_;
    /// By address. A null picture is one that the server does not have.
    QCache<QString, QImage> pictures_;
    QStringList wanted_;
    QSet<QString> underWay_;
    QTimer rest_;
    bool failed_ = false;
};

} // namespace scarp
