#include "engine/import/layers/noding.h"

#include "engine/support/parallel.h"

#include <boost/geometry.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <boost/geometry/index/rtree.hpp>

#include <map>

BOOST_GEOMETRY_REGISTER_POINT_2D(scarp::Point, double, boost::geometry::cs::cartesian, x, y)

namespace scarp {
namespace {

class Noder {
public:
    Noder(std::vector<DrawnLine> lines, const ReadRequest& request)
        : lines_(std::move(lines)), request_(request),
          tolerance_(std::max(request.options.number("tolerance").value(), 1e-6)),
          plane_(lines_.front().street.course.front().place) {}

    void join(StreetMap& map) && {
        for (DrawnLine& line : lines_) {
            throwIfStopped(request_.stop);
            makeJunction(line.street.course.front(), line.level);
            makeJunction(line.street.course.back(), line.level);
        }
        if (const int crossings = findCrossings(); crossings > 0) {
            map.warnings.push_back(
                Phrase::tr("places where lines cross at a shared vertex were left unjoined, as bridges: %1; "
                           "set %2 if they are junctions")
                    .arg(crossings)
                    .setting("join-crossings"));
        }
        for (DrawnLine& line : lines_) {
            throwIfStopped(request_.stop);
            addTouches(line);
            cut(line.street, map.streets);
        }
    }

private:
    using Entry = std::pair<Point, int>;
    struct Junction {
        Point at;
        std::vector<int> levels;
    };
    /// Where a junction is nearest to a line: after the vertex `segment`, by this share of the way to the next.
    struct Touch {
        double distance;
        int segment;
        double share;
        int junction;
    };

    static std::string idOf(int junction) { return std::to_string(junction + 1); }

    [[nodiscard]] std::vector<Entry> junctionsNear(Point a, Point b) const {
        const boost::geometry::model::box<Point> box(
            {std::min(a.x, b.x) - tolerance_, std::min(a.y, b.y) - tolerance_},
            {std::max(a.x, b.x) + tolerance_, std::max(a.y, b.y) + tolerance_});
        std::vector<Entry> found;
        index_.query(boost::geometry::index::intersects(box), std::back_inserter(found));
        std::ranges::sort(found, {}, &Entry::second);
        return found;
    }

    /// A junction stays where its first end is, so that a chain of close ends does not drag far ones together.
    void makeJunction(Street::Vertex& vertex, int level) {
        const Point at = plane_.toPlane(vertex.place);
        int nearest = sizeOf(junctions_);
        double reach = tolerance_;
        for (const Entry& entry : junctionsNear(at, at)) {
            if (const double distance = distanceBetween(at, entry.first); distance <= reach) {
                reach = distance;
                nearest = entry.second;
            }
        }
        if (nearest == sizeOf(junctions_)) {
            junctions_.push_back({at});
            index_.insert({at, nearest});
        }
        junctions_[nearest].levels.push_back(level);
        vertex.id = idOf(nearest);
    }

    /// Returns how many were left unjoined.
    int findCrossings() {
        std::map<std::tuple<double, double, int>, const DrawnLine*> firstThrough;
        int unjoined = 0;
        for (const DrawnLine& line : lines_) {
            for (Street::Vertex vertex : std::span(line.street.course).subspan(1, line.street.course.size() - 2)) {
                const Point at = plane_.toPlane(vertex.place);
                const DrawnLine* first = firstThrough.try_emplace({at.x, at.y, line.level}, &line).first->second;
                if (first != &line && junctionsNear(at, at).empty()) {
                    if (request_.options.has("join-crossings")) {
                        makeJunction(vertex, line.level);
                    } else {
                        ++unjoined;
                    }
                }
            }
        }
        return unjoined;
    }

    [[nodiscard]] std::vector<Touch> touchesOn(const DrawnLine& line) const {
        const std::vector<Street::Vertex>& course = line.street.course;
        std::map<int, Touch> nearest;
        for (int segment = 0; segment + 1 < sizeOf(course); ++segment) {
            const Point a = plane_.toPlane(course[segment].place);
            const Point b = plane_.toPlane(course[segment + 1].place);
            const Point along{b.x - a.x, b.y - a.y};
            const double squared = std::max(1e-18, along.x * along.x + along.y * along.y);
            for (const auto& [at, junction] : junctionsNear(a, b)) {
                const double share = std::clamp(((at.x - a.x) * along.x + (at.y - a.y) * along.y) / squared, 0.0, 1.0);
                const Touch touch{distanceBetween(at, {a.x + share * along.x, a.y + share * along.y}), segment, share,
                                  junction};
                const bool sameLevel = std::ranges::count(junctions_[junction].levels, line.level) > 0;
                const bool ownEnd = idOf(junction) == course.front().id || idOf(junction) == course.back().id;
                if (touch.distance <= tolerance_ && sameLevel && (!ownEnd || closesLoop(course, touch))) {
                    Touch& best = nearest.try_emplace(junction, touch).first->second;
                    best = touch.distance < best.distance ? touch : best;
                }
            }
        }
        std::vector<Touch> touches;
        std::ranges::transform(nearest, std::back_inserter(touches), [](const auto& entry) { return entry.second; });
        return touches;
    }

    /// Whether a line's own end touches it far from that end, as at the loop of a turning circle.
    [[nodiscard]] bool closesLoop(const std::vector<Street::Vertex>& course, const Touch& touch) const {
        const auto strays = [&](const Street::Vertex& vertex) {
            return distanceBetween(plane_.toPlane(vertex.place), junctions_[touch.junction].at) > 2 * tolerance_;
        };
        const auto after = course.begin() + touch.segment + 1;
        return std::any_of(course.begin(), after, strays) && std::any_of(after, course.end(), strays);
    }

    void addTouches(DrawnLine& line) const {
        std::vector<Touch> touches = touchesOn(line);
        // From the far end, so that each new vertex leaves the numbers of the earlier segments as they are.
        std::ranges::stable_sort(touches, std::greater(),
                                 [](const Touch& touch) { return touch.segment + touch.share / 2; });
        const std::vector<Street::Vertex> drawn = line.street.course;
        for (const Touch& touch : touches) {
            const Point a = plane_.toPlane(drawn[touch.segment].place);
            const Point b = plane_.toPlane(drawn[touch.segment + 1].place);
            const LatLon place = plane_.toGlobe({a.x + touch.share * (b.x - a.x), a.y + touch.share * (b.y - a.y)});
            line.street.course.insert(line.street.course.begin() + touch.segment + 1, {place, idOf(touch.junction)});
        }
    }

    static void cut(Street& whole, std::vector<Street>& streets) {
        const std::vector<Street::Vertex> course = std::exchange(whole.course, {});
        for (auto start = course.begin(), end = start + 1; end != course.end(); ++end) {
            if (!end->id.empty()) {
                streets.emplace_back(whole).course.assign(start, end + 1);
                start = end;
            }
        }
    }

    std::vector<DrawnLine> lines_;
    const ReadRequest& request_;
    double tolerance_;
    LocalPlane plane_;
    std::vector<Junction> junctions_;
    boost::geometry::index::rtree<Entry, boost::geometry::index::quadratic<16>> index_;
};

} // namespace

void joinLines(std::vector<DrawnLine> lines, const ReadRequest& request, StreetMap& map) {
    if (!lines.empty()) {
        Noder(std::move(lines), request).join(map);
    }
}

} // namespace scarp
