#include "engine/import/streets/layers/pieces.h"

#include "engine/roads/disjoint_sets.h"
#include "engine/roads/road_access.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace scarp {
namespace {

/// In metres: the widest gaps that are more likely a fault of drawing than a real one, to an island and between two
/// dead ends that are also joined by a longer way.
constexpr double kIslandGap = 10;
constexpr double kDeadEndGap = 3;

struct LooseEnd {
    Point at;
    LatLon place;
    const Street* street;
    int junction;
    double gap = HUGE_VAL;
};

double metresToSegment(Point at, Point a, Point b) {
    const Point along{b.x - a.x, b.y - a.y};
    const double squared = std::max(1e-18, along.x * along.x + along.y * along.y);
    const double share = std::clamp(((at.x - a.x) * along.x + (at.y - a.y) * along.y) / squared, 0.0, 1.0);
    return distanceBetween(at, {a.x + share * along.x, a.y + share * along.y});
}

class GapFinder {
public:
    explicit GapFinder(const std::vector<Street>& streets)
        : streets_(streets), plane_(streets.front().course.front().place), parts_(2 * streets.size()) {
        std::map<int, int> degrees;
        for (const Street& street : streets) {
            ++degrees[junctionOf(street.course.front())];
            ++degrees[junctionOf(street.course.back())];
        }
        for (const Street& street : streets) {
            for (const Street::Vertex& vertex : street.course) {
                if (junctions_.contains(vertex.id)) {
                    parts_.join(junctionOf(street.course.front()), junctionOf(vertex));
                }
            }
            for (const Street::Vertex* end : {&street.course.front(), &street.course.back()}) {
                if (degrees[junctionOf(*end)] == 1) {
                    ends_.push_back({plane_.toPlane(end->place), end->place, &street, junctionOf(*end)});
                }
            }
        }
        std::ranges::stable_sort(ends_, {}, eastingOf);
    }

    std::vector<Gap> find(bool islandsOnly) && {
        for (const Street& street : streets_) {
            const int part = parts_.groupOf(junctionOf(street.course.front()));
            for (std::size_t index = 1; index < street.course.size(); ++index) {
                const Point a = plane_.toPlane(street.course[index - 1].place);
                const Point b = plane_.toPlane(street.course[index].place);
                for (LooseEnd& end : endsBetween(std::min(a.x, b.x) - kIslandGap, std::max(a.x, b.x) + kIslandGap)) {
                    if (parts_.groupOf(end.junction) != part) {
                        end.gap = std::min(end.gap, metresToSegment(end.at, a, b));
                    }
                }
            }
        }
        std::vector<Gap> gaps;
        for (LooseEnd& end : ends_) {
            for (const LooseEnd& other : endsBetween(end.at.x - kDeadEndGap, end.at.x + kDeadEndGap)) {
                const double metres = distanceBetween(end.at, other.at);
                if (!islandsOnly && other.street != end.street && metres <= kDeadEndGap) {
                    end.gap = std::min(end.gap, metres);
                }
            }
            if (end.gap <= kIslandGap) {
                gaps.push_back({end.street->sourceId, end.place, end.gap});
            }
        }
        return gaps;
    }

private:
    static double eastingOf(const LooseEnd& end) { return end.at.x; }

    int junctionOf(const Street::Vertex& vertex) {
        return junctions_.try_emplace(vertex.id, sizeOf(junctions_)).first->second;
    }

    std::span<LooseEnd> endsBetween(double west, double east) {
        return {std::ranges::lower_bound(ends_, west, {}, eastingOf),
                std::ranges::upper_bound(ends_, east, {}, eastingOf)};
    }

    const std::vector<Street>& streets_;
    LocalPlane plane_;
    std::unordered_map<std::string, int> junctions_;
    DisjointSets parts_;
    std::vector<LooseEnd> ends_;
};

} // namespace

void cutAtJunctions(std::vector<DrawnLine>& lines, const VehicleSize& size, StreetMap& map) {
    std::unordered_map<std::string, int> openVisits;
    for (const DrawnLine& line : lines) {
        const bool barred = ruleAgainst(line.street.rules, size) != nullptr;
        for (const Street::Vertex& vertex : line.street.course) {
            openVisits[vertex.id] += barred ? 0 : 1;
        }
    }
    const auto isJunction = [&](const std::string& id) {
        const auto barrier = map.nodeRules.find(id);
        return openVisits[id] > 1 || (barrier != map.nodeRules.end() && ruleAgainst(barrier->second, size) != nullptr);
    };
    for (DrawnLine& line : lines) {
        const bool barred = ruleAgainst(line.street.rules, size) != nullptr;
        std::vector<Street::Vertex> course = std::exchange(line.street.course, {});
        for (auto start = course.begin(), end = start + 1; end != course.end(); ++end) {
            if (end + 1 == course.end() || (!end->id.empty() && (barred || isJunction(end->id)))) {
                map.streets.emplace_back(line.street).course.assign(start, end + 1);
                start = end;
            } else {
                end->isSideNode = !end->id.empty();
            }
        }
    }
}

std::vector<Gap> findGaps(const std::vector<Street>& streets, bool islandsOnly) {
    return streets.empty() ? std::vector<Gap>() : GapFinder(streets).find(islandsOnly);
}

} // namespace scarp
