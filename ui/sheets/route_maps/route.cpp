#include "ui/sheets/route_maps/route.h"

#include "ui/drawing/polyline.h"

namespace scarp {

QRectF Route::bounds(const MapScene& scene) const {
    QRectF all = path.empty() ? QRectF() : scene.boundsOf(path);
    for (const Part& part : parts) {
        all |= QRectF(scene.node(part.node), QSizeF(1e-3, 1e-3));
    }
    return area.value_or(all.isEmpty() ? scene.bounds() : all);
}

double Route::lengthOf(const Part& part, const MapScene& scene) const {
    double length = 0;
    for (int position = part.first; position < part.end; ++position) {
        length += scarp::lengthOf(scene.link(path[position].link));
    }
    return length;
}

} // namespace scarp
