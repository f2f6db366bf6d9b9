#include "engine/roads/backdrop.h"

#include "engine/roads/network.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace scarp {

Backdrop::Corner Backdrop::Corner::at(Point point) {
    const auto tenths = [](double metres) {
        return static_cast<int>(std::lround(std::clamp<double>(kInMetre * metres, -kFarthest, kFarthest)));
    };
    return {tenths(point.x), tenths(point.y)};
}

Backdrop::Box Backdrop::Box::around(const Network& network) {
    constexpr double kMarginMetres = 400;
    Box box;
    for (const Node& node : network.nodes) {
        const auto [x, y] = node.position.value_or(Point());
        box.add(
            {Corner::at({x - kMarginMetres, y - kMarginMetres}), Corner::at({x + kMarginMetres, y + kMarginMetres})});
    }
    return box;
}

void Backdrop::Box::add(const Line& line) {
    for (const Corner corner : line) {
        southWest = {std::min(southWest.x, corner.x), std::min(southWest.y, corner.y)};
        northEast = {std::max(northEast.x, corner.x), std::max(northEast.y, corner.y)};
    }
}

Backdrop::Box Backdrop::Box::within(const Box& other) const {
    return {{std::max(southWest.x, other.southWest.x), std::max(southWest.y, other.southWest.y)},
            {std::min(northEast.x, other.northEast.x), std::min(northEast.y, other.northEast.y)}};
}

int Backdrop::Shape::corners() const {
    return std::accumulate(lines.begin(), lines.end(), 0, [](int sum, const Line& line) { return sum + sizeOf(line); });
}

} // namespace scarp
