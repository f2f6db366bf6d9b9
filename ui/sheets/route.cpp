#include "ui/sheets/route.h"

#include "ui/drawing/polyline.h"

namespace scarp {

QRectF Route::bounds(const MapScene& scene) const {
    QRectF area = path.empty() ? QRectF() : scene.boundsOf(path);
    for (const Part& part : parts) {
        area |= QRectF(scene.node(part.node), QSizeF(1e-3, 1e-3));
    }
    return area.isEmpty() ? scene.bounds() : area;
}

double Route::lengthOf(const Part& part, const MapScene& scene) const {
    double length = 0;
    for (int position = part.first; position < part.end; ++position) {
        length += scarp::lengthOf(scene.link(path[position].link));
    }
    return length;
}

} // namespace scarp
