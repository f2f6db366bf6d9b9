#include "engine/import/streets/layers/noding.h"

#include "engine/import/streets/layers/pieces.h"
#include "engine/support/parallel.h"

#include <boost/geometry.hpp>
#include <boost/geometry/geometries/register/point.hpp>
#include <boost/geometry/index/rtree.hpp>

#include <algorithm>
#include <map>
#include <tuple>

BOOST_GEOMETRY_REGISTER_POINT_2D(scarp::Point, double, boost::geometry::cs::cartesian, x, y)

namespace scarp {
namespace {

/// In metres. Allows for coordinates that were rounded or projected.
constexpr double kSameVertex = 0.02;

class Noder {
public:
    Noder(Drawing& drawing, const ReadRequest& request)
        : drawing_(drawing), lines_(drawing.lines), request_(request), tolerance_(std::max(drawing.tolerance, 1e-6)),
          plane_(lines_.front().street.course.front().place) {}

    void join(StreetMap& map) && {
        for (DrawnLine& line : lines_) {
            throwIfStopped(request_.stop);
            makeJunction(line.street.course.front(), line.ends[0], line.level);
            makeJunction(line.street.course.back(), line.ends[1], line.level);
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
        }
        addBarriers(map);
        cutAtJunctions(lines_, request_.options.fleet().vehicle().size, map);
    }

private:
    using Entry = std::pair<Point, int>;
    enum class Meeting { apart, inDoubt, joined };
    struct Junction {
        Point at;
        DrawnLine::End end;
        /// Of the lines that end here.
        std::vector<int> levels;
        /// Has an end without a node id.
        bool loose = false;
    };
    /// A line passes through one of its vertices.
    struct Pass {
        DrawnLine* line;
        std::size_t vertex;
    };
    /// Where a junction is nearest to a line: after the vertex `segment`, by this share of the way to the next.
    struct Touch {
        double distance;
        int segment;
        double share;
        int junction;
    };

    [[nodiscard]] std::string idOf(int junction) const {
        const std::string& node = junctions_[junction].end.node;
        const std::string number = std::to_string(junction + 1);
        return !drawing_.namesJunctions ? number : node.empty() ? "#" + number : node;
    }

    /// For a place in the middle of lines, which no other line is joined to by being near.
    std::string newId() {
        junctions_.emplace_back();
        return idOf(sizeOf(junctions_) - 1);
    }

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
    void makeJunction(Street::Vertex& vertex, DrawnLine::End end, int level) {
        const Point at = plane_.toPlane(vertex.place);
        const auto named = named_.find({end.node, end.level, end.flyover});
        const bool byId = named != named_.end() &&
                          (drawing_.namesJunctions || distanceBetween(at, junctions_[named->second].at) <= kNodeReach);
        if (named != named_.end() && !byId) {
            end.node.clear();
        }
        const int junction = byId ? named->second : nearestJunction(at, end);
        if (junction == sizeOf(junctions_)) {
            junctions_.push_back({at, end});
            index_.insert({at, junction});
        }
        if (!end.node.empty()) {
            junctions_[junction].end.node = end.node;
            named_[{end.node, end.level, end.flyover}] = junction;
        }
        junctions_[junction].loose = junctions_[junction].loose || end.node.empty();
        junctions_[junction].levels.push_back(level);
        vertex.id = idOf(junction);
    }

    /// The number of a new one if there is none.
    [[nodiscard]] int nearestJunction(Point at, const DrawnLine::End& end) const {
        int nearest = sizeOf(junctions_);
        double reach = tolerance_;
        for (const auto& [place, junction] : junctionsNear(at, at)) {
            const DrawnLine::End& other = junctions_[junction].end;
            const bool fits =
                other.level == end.level && other.flyover == end.flyover && (other.node.empty() || end.node.empty());
            if (const double distance = distanceBetween(at, place); fits && distance <= reach) {
                reach = distance;
                nearest = junction;
            }
        }
        return nearest;
    }

    /// Of the two vertices beside this one, how many the other line has beside it too.
    static int sharedNeighbours(const Pass& one, const Pass& other) {
        const auto beside = [](const Pass& pass, int side) {
            const LatLon place = pass.line->street.course[pass.vertex + side].place;
            return std::pair(place.lat, place.lon);
        };
        const auto isShared = [&](int side) {
            return beside(one, side) == beside(other, -1) || beside(one, side) == beside(other, 1);
        };
        return (isShared(-1) ? 1 : 0) + (isShared(1) ? 1 : 0);
    }

    /// Lines meet where they part after running together, and where they cross if their source says so.
    [[nodiscard]] Meeting meeting(const Pass& one, const Pass& other) const {
        const int shared = sharedNeighbours(one, other);
        const auto onLevel = [&](const DrawnLine::End& end) { return end.level == one.line->ends[0].level; };
        const bool isLoop = one.line == other.line && !drawing_.fromNodes;
        if (shared == 2 || isLoop || !onLevel(one.line->ends[1]) || !std::ranges::all_of(other.line->ends, onLevel)) {
            return Meeting::apart;
        }
        if (request_.options.has("join-crossings")) {
            return Meeting::joined;
        }
        if (!one.line->ends[0].node.empty() && !other.line->ends[0].node.empty()) {
            return Meeting::apart;
        }
        return shared == 1 || (one.line->meetsAtVertices && other.line->meetsAtVertices) ? Meeting::joined
                                                                                         : Meeting::inDoubt;
    }

    /// Returns how many were left unjoined.
    int findCrossings() {
        // Enough for any junction, and a bound on the work where a file has one line many times over.
        constexpr std::size_t kMostCompared = 8;
        std::map<std::tuple<double, double, int>, std::vector<Pass>> passes;
        for (DrawnLine& line : lines_) {
            for (std::size_t vertex = 1; vertex + 1 < line.street.course.size(); ++vertex) {
                const LatLon place = line.street.course[vertex].place;
                passes[{place.lat, place.lon, line.level}].push_back({&line, vertex});
            }
        }
        int unjoined = 0;
        for (const auto& [place, here] : passes) {
            Meeting most = Meeting::apart;
            for (std::size_t other = 1; other < std::min(here.size(), kMostCompared); ++other) {
                most = std::max(most, meeting(here.front(), here[other]));
            }
            if (most == Meeting::apart || isTouched(here.front())) {
                continue;
            }
            unjoined += most == Meeting::inDoubt ? 1 : 0;
            const std::string id = most == Meeting::joined ? newId() : std::string();
            for (const Pass& pass : here) {
                pass.line->street.course[pass.vertex].id = id;
            }
        }
        return unjoined;
    }

    [[nodiscard]] bool isTouched(const Pass& pass) const {
        const Point at = plane_.toPlane(pass.line->street.course[pass.vertex].place);
        return std::ranges::any_of(junctionsNear(at, at), [&](const Entry& entry) {
            return distanceBetween(at, entry.first) <= tolerance_ &&
                   mayTouch(junctions_[entry.second], *pass.line, true);
        });
    }

    /// A bridge's level holds for its span, so its end meets a vertex of the street that it starts from.
    [[nodiscard]] bool mayTouch(const Junction& junction, const DrawnLine& line, bool atVertex) const {
        const bool byIds = !junction.loose && !line.ends[0].node.empty();
        const bool onLevel = std::ranges::count(junction.levels, line.level) > 0 ||
                             (atVertex && (drawing_.fromNodes || junction.levels.size() == 1));
        return !byIds && onLevel && junction.end.level == line.ends[0].level &&
               junction.end.level == line.ends[1].level;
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
                const bool atVertex = std::min(distanceBetween(at, a), distanceBetween(at, b)) <= kSameVertex;
                const bool ownEnd = idOf(junction) == course.front().id || idOf(junction) == course.back().id;
                if (touch.distance <= tolerance_ && mayTouch(junctions_[junction], line, atVertex) &&
                    (!ownEnd || closesLoop(course, touch))) {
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
            Street::Vertex& nearer = line.street.course[touch.segment + (touch.share < 0.5 ? 0 : 1)];
            if (nearer.id.empty() && metresBetween(nearer.place, place) <= kSameVertex / 2) {
                nearer.id = idOf(touch.junction);
                continue;
            }
            line.street.course.insert(line.street.course.begin() + touch.segment + 1, {place, idOf(touch.junction)});
        }
    }

    void addBarriers(StreetMap& map) {
        std::map<std::pair<double, double>, std::pair<const PlaceRules*, std::string>> barriers;
        for (const PlaceRules& barrier : drawing_.barriers) {
            barriers[{barrier.place.lat, barrier.place.lon}].first = &barrier;
        }
        for (DrawnLine& line : lines_) {
            for (Street::Vertex& vertex : line.street.course) {
                if (const auto found = barriers.find({vertex.place.lat, vertex.place.lon}); found != barriers.end()) {
                    auto& [barrier, id] = found->second;
                    id = vertex.id.empty() && id.empty() ? newId() : id;
                    vertex.id = vertex.id.empty() ? id : vertex.id;
                    map.nodeRules[vertex.id] = barrier->rules;
                }
            }
        }
    }

    const Drawing& drawing_;
    std::vector<DrawnLine>& lines_;
    const ReadRequest& request_;
    double tolerance_;
    LocalPlane plane_;
    std::vector<Junction> junctions_;
    std::map<std::tuple<std::string, int, int>, int> named_;
    boost::geometry::index::rtree<Entry, boost::geometry::index::quadratic<16>> index_;
};

} // namespace

void joinLines(Drawing drawing, const ReadRequest& request, StreetMap& map) {
    if (!drawing.lines.empty()) {
        Noder(drawing, request).join(map);
    }
}

} // namespace scarp
