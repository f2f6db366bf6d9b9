#include "engine/import/streets/osm/sea.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace scarp::osm {
namespace {

/// Of the box's width or height. Extracts are cut by outlines that do not fill their boxes.
constexpr double kFarthestFromEdge = 0.2;

/// A box's edge, whose places are numbered clockwise from 0 to 4, from the south-west.
class Rim {
public:
    explicit Rim(const Backdrop::Box& box) : low_(box.southWest), high_(box.northEast) {}

    /// The nearest place, if that is near.
    [[nodiscard]] std::optional<double> placeNear(Backdrop::Corner corner) const {
        const double east = (corner.x - low_.x) / std::max<double>(1, high_.x - low_.x);
        const double north = (corner.y - low_.y) / std::max<double>(1, high_.y - low_.y);
        const auto [distance, place] =
            std::min({std::pair(east, north), {1 - north, 1 + east}, {1 - east, 3 - north}, {north, 4 - east}});
        return distance <= kFarthestFromEdge ? std::optional(place) : std::nullopt;
    }

    void follow(double from, double to, Backdrop::Line& line) const {
        line.push_back(cornerAt(from));
        for (int turn = static_cast<int>(from) + 1; turn < (to < from ? to + 4 : to); ++turn) {
            line.push_back(cornerAt(turn));
        }
        line.push_back(cornerAt(to));
    }

private:
    [[nodiscard]] Backdrop::Corner cornerAt(double place) const {
        place = std::fmod(place, 4);
        const double east = std::clamp(std::min(place - 1, 4 - place), 0.0, 1.0);
        const double north = std::clamp(std::min(place, 3 - place), 0.0, 1.0);
        return {low_.x + static_cast<int>(east * (high_.x - low_.x)),
                low_.y + static_cast<int>(north * (high_.y - low_.y))};
    }

    Backdrop::Corner low_;
    Backdrop::Corner high_;
};

} // namespace

Backdrop::Shape seaBeside(std::vector<Backdrop::Line> coast, Backdrop::Box town) {
    std::ranges::for_each(coast, [&](const Backdrop::Line& line) { town.add(line); });
    const Rim rim(town);
    Backdrop::Shape sea{Backdrop::Kind::water};
    std::multimap<double, const Backdrop::Line*> byStart;
    for (const Backdrop::Line& line : coast) {
        if (line.front() == line.back()) {
            sea.lines.push_back(line);
        } else if (rim.placeNear(line.front()) && rim.placeNear(line.back())) {
            byStart.emplace(*rim.placeNear(line.front()), &line);
        } else {
            byStart.clear();
            break;
        }
    }
    if (byStart.empty()) {
        return {Backdrop::Kind::stream, std::move(coast)};
    }
    while (!byStart.empty()) {
        Backdrop::Line& outline = sea.lines.emplace_back();
        const auto first = byStart.begin();
        auto piece = first;
        do {
            outline.insert(outline.end(), piece->second->begin(), piece->second->end());
            if (piece != first) {
                byStart.erase(piece);
            }
            const double end = *rim.placeNear(outline.back());
            piece = byStart.lower_bound(end);
            piece = piece == byStart.end() ? first : piece;
            rim.follow(end, piece->first, outline);
        } while (piece != first);
        byStart.erase(first);
    }
    return sea;
}

} // namespace scarp::osm
