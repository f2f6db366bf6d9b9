#pragma once

#include "ui/map/web_tiles.h"
#include "ui/window/commands/commands.h"
#include "ui/window/commands/workbench.h"

class QMenu;

namespace scarp {

class MapView;
struct MapLayer;

/// The menu that says what the map shows.
class LayerCommands : public QObject {
    Q_OBJECT

public:
    LayerCommands(Workbench& bench, MapView& map, QWidget* window)
        : QObject(window), bench_(bench), map_(map), window_(window) {}

    void addTo(QMenu* menu, Commands& commands);

Q_SIGNALS:
    /// The workbench's layers.
    void changed();

private:
    void addSwitch(QMenu* menu, Commands& commands, const MapLayer& layer);
    void addColours(QMenu* menu, Commands& commands);
    void addBackdrops(QMenu* menu, Commands& commands);
    void askForTiles();
    void showTiles(const std::optional<WebTiles::Source>& source);

    Workbench& bench_;
    MapView& map_;
    QWidget* window_;
    QAction* tilesAction_ = nullptr;
    WebTiles* tiles_ = nullptr;
};

} // namespace scarp
