#include "engine/import/points/point_positions.h"

#include "engine/import/points/point_layer.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace scarp {
namespace {

using Positions = std::vector<std::optional<Point>>;

/// The box around a network's streets.
class Extent {
public:
    Extent(const Network& network, double margin) : margin_(margin) {
        std::ranges::for_each(network.nodes, [&](const Node& node) { add(*node.position); });
        for (const Link& link : network.links) {
            std::ranges::for_each(link.bends, [&](Point bend) { add(bend); });
        }
    }

    [[nodiscard]] bool holds(const std::optional<Point>& point) const {
        return point && point->x >= low_.x - margin_ && point->x <= high_.x + margin_ && point->y >= low_.y - margin_ &&
               point->y <= high_.y + margin_;
    }

private:
    static constexpr double kFar = std::numeric_limits<double>::infinity();

    void add(Point point) {
        low_ = {std::min(low_.x, point.x), std::min(low_.y, point.y)};
        high_ = {std::max(high_.x, point.x), std::max(high_.y, point.y)};
    }

    double margin_;
    Point low_{kFar, kFar};
    Point high_{-kFar, -kFar};
};

QString crsOf(const PointTable& table, const std::vector<Point>& written, const ImportOptions& options,
              const std::function<QString()>& streetsCrs) {
    const auto inDegrees = [](Point point) { return std::max(std::abs(point.x), std::abs(point.y)) <= 180; };
    if (!options.text("point-crs").isEmpty()) {
        return options.text("point-crs");
    }
    if (!table.crs.isEmpty()) {
        return table.crs;
    }
    if (2 * std::ranges::count_if(written, inDegrees) > sizeOf(written)) {
        return "EPSG:4326";
    }
    QString crs = options.text("crs").isEmpty() ? streetsCrs() : options.text("crs");
    if (crs.isEmpty()) {
        throw InputError(
            Phrase::tr("the points' coordinates are not degrees; name their system with %1, such as EPSG:27700")
                .setting("point-crs"),
            table.source);
    }
    return crs;
}

Positions onPlane(const std::vector<Point>& written, const QString& crs, const LocalPlane& plane,
                  const std::string& source) {
    Positions positions;
    for (const std::optional<LatLon>& place : placesOnGlobe(written, crs, source)) {
        positions.push_back(place ? std::optional(plane.toPlane(*place)) : std::nullopt);
    }
    return positions;
}

} // namespace

Positions positionsOf(const PointTable& table, Network& network, const ImportOptions& options,
                      const std::function<QString()>& streetsCrs) {
    std::vector<Point> written;
    for (const PointTable::Row& row : table.rows) {
        written.insert(written.end(), row.coordinates.begin(), row.coordinates.end());
    }
    // Nodes with a plain x and y share their plane with points that have the same.
    if (written.empty() || (!network.plane && !options.has("point-crs") && (table.isLayer || table.crs.isEmpty()))) {
        constexpr double kLargest = 1e9;
        Positions plain;
        for (const Point point : written) {
            plain.push_back(std::hypot(point.x, point.y) < kLargest ? std::optional(point) : std::nullopt);
        }
        return plain;
    }
    const LocalPlane& plane = requirePlane(network, options.text("points").isEmpty() ? "containers" : "points");
    const QString crs = crsOf(table, written, options, streetsCrs);
    const Extent extent(network, options.number("point-reach").value_or(0));
    Positions positions = onPlane(written, crs, plane, table.source);
    std::vector<int> outside;
    std::vector<Point> swapped;
    for (int index = 0; index < sizeOf(written); ++index) {
        if (!extent.holds(positions[index])) {
            outside.push_back(index);
            swapped.push_back({written[index].y, written[index].x});
        }
    }
    const Positions turned = onPlane(swapped, crs, plane, table.source);
    int mended = 0;
    for (int index = 0; index < sizeOf(outside); ++index) {
        if (extent.holds(turned[index])) {
            positions[outside[index]] = turned[index];
            ++mended;
        }
    }
    if (mended > 0 && (table.axesAreNamed || mended < sizeOf(written) / 2)) {
        network.warnings.push_back(
            Phrase::tr("points whose latitude and longitude were swapped, and were read the other way round: %1")
                .arg(mended));
    }
    return positions;
}

} // namespace scarp
