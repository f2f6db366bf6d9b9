#include "engine/import/options/area.h"

#include "engine/support/basics.h"

#include <algorithm>
#include <array>

namespace scarp {

/// Sides are filed by bands of latitude, so that a place is held against few of a detailed boundary's.
struct Area::Shape {
    static constexpr int kBands = 64;
    struct Side {
        LatLon from;
        LatLon to;
        int part;
    };

    std::vector<Part> parts;
    double south = 90;
    double north = -90;
    /// In the order of the parts.
    std::array<std::vector<const Side*>, kBands> bands;
    std::vector<Side> sides;

    [[nodiscard]] int bandOf(double lat) const {
        return north > south ? static_cast<int>(std::clamp((lat - south) / (north - south), 0.0, 1.0) * (kBands - 1))
                             : 0;
    }
};

Area::Area(std::vector<Part> parts) {
    auto shape = std::make_shared<Shape>();
    for (int part = 0; part < sizeOf(parts); ++part) {
        for (const Ring& ring : parts[part]) {
            for (std::size_t corner = 0; corner < ring.size(); ++corner) {
                shape->sides.push_back({ring[corner], ring[(corner + 1) % ring.size()], part});
                shape->south = std::min(shape->south, ring[corner].lat);
                shape->north = std::max(shape->north, ring[corner].lat);
            }
        }
    }
    for (const Shape::Side& side : shape->sides) {
        const int last = shape->bandOf(std::max(side.from.lat, side.to.lat));
        for (int band = shape->bandOf(std::min(side.from.lat, side.to.lat)); band <= last; ++band) {
            shape->bands[band].push_back(&side);
        }
    }
    shape->parts = std::move(parts);
    shape_ = std::move(shape);
}

Area Area::ofCorners(const Ring& corners) {
    if (corners.size() != 2) {
        return Area(std::vector<Part>{Part{corners}});
    }
    // A street that runs along a side of the box is inside it.
    constexpr double kMargin = 1e-9;
    const double south = std::min(corners[0].lat, corners[1].lat) - kMargin;
    const double north = std::max(corners[0].lat, corners[1].lat) + kMargin;
    const double west = std::min(corners[0].lon, corners[1].lon) - kMargin;
    const double east = std::max(corners[0].lon, corners[1].lon) + kMargin;
    return Area(std::vector<Part>{Part{Ring{{south, west}, {south, east}, {north, east}, {north, west}}}});
}

bool Area::contains(LatLon place) const {
    if (empty()) {
        return true;
    }
    bool inside = false;
    int part = 0;
    for (const Shape::Side* side : shape_->bands[shape_->bandOf(place.lat)]) {
        if (std::exchange(part, side->part) != side->part && inside) {
            return true;
        }
        const LatLon a = side->from;
        const LatLon b = side->to;
        const bool crossesEastOfPlace = (a.lat > place.lat) != (b.lat > place.lat) &&
                                        place.lon < a.lon + (b.lon - a.lon) * (place.lat - a.lat) / (b.lat - a.lat);
        inside = inside != crossesEastOfPlace;
    }
    return inside;
}

const std::vector<Area::Part>& Area::parts() const {
    return shape_->parts;
}

} // namespace scarp
