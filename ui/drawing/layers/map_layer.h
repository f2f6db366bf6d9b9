#pragma once

#include "ui/drawing/map/map_canvas.h"

namespace scarp {

/// One kind of thing on a plan's map, on screen and on paper. It may leave out any member but its name.
struct MapLayer {
    Q_DECLARE_TR_FUNCTIONS(MapLayer)

public:
    /// As in `--hide`.
    const char* name;
    /// Its entry in the Layers menu, not yet translated. A layer without one cannot be hidden.
    const char* title = nullptr;
    /// Whether there is anything to hide. Otherwise the entry is greyed.
    bool (*occursIn)(const MapScene&) = nullptr;
    /// Draws its lines and symbols, and adds them to the key.
    void (*draw)(MapCanvas&) = nullptr;
    /// Places its labels, once all layers are drawn, on a map with lettering.
    void (*label)(MapCanvas&) = nullptr;
    /// Whose data it shows.
    QString (*credit)(const MapCanvas&) = nullptr;
};

} // namespace scarp
