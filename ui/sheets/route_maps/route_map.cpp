#include "ui/sheets/route_maps/route_map.h"

#include "ui/drawing/polyline.h"

#include <cmath>
#include <set>

namespace scarp {
namespace {

using Cover = LabelSpace::Cover;

constexpr double kLaneWidth = 7;
constexpr double kArrowSize = 5;
/// Around the route, for its lanes and labels.
constexpr double kMargin = 14;
/// The most room that a usual link gets: any larger, and a map would show no surroundings.
constexpr double kMostRoominess = 190;
constexpr double kNumberReach = 36;
constexpr double kNameReach = 60;
constexpr double kSignReach = 140;
/// What a number pays for a place. Without an arrow it shows no direction; early on a straight part it is found first.
constexpr double kCostWithoutArrow = 30;
constexpr double kBestShare = 0.4;
constexpr double kCostPerShare = 8;
constexpr double kDegreesPerCost = 3;
/// More places to try for a number fit more on a map, and take longer.
constexpr double kPlaceSpacing = 10;
constexpr int kMostPlacesEachWay = 5;
/// An arrow on a sharper bend points off its line.
constexpr double kMostArrowBend = 30;
/// Lanes and symbols: smaller ones leave more room, but vanish in print.
constexpr double kThinnestLane = 2.4;
constexpr double kLanesPerLink = 7;
constexpr double kSymbolGap = 1.5;
constexpr double kDotRadius = 2.2;
constexpr double kRingRadius = 3;
constexpr double kTerminalRadius = 3.5;
constexpr double kPointRadius = 4;
constexpr double kAlertRadius = 5;
constexpr double kClosureSize = 12;

QRectF interiorOf(QSizeF size) {
    return mapInterior({QPointF(), size}, true).adjusted(kMargin, kMargin, -kMargin, -kMargin);
}

MapProjection projectionFor(const MapScene& scene, const QRectF& world, QSizeF size) {
    const double scale = RouteMap::scaleFor(scene, world, size);
    const QPointF shift = interiorOf(size).center() - scale * world.center();
    return {scene, QTransform(scale, 0, 0, scale, shift.x(), shift.y()), {QPointF(), size}};
}

std::vector<int> breaksOf(const Route& route) {
    std::vector<int> breaks;
    std::ranges::transform(route.parts, std::back_inserter(breaks), &Route::Part::first);
    std::ranges::transform(route.signs, std::back_inserter(breaks), &Route::Sign::position);
    return breaks;
}

bool isOf(const RouteLine::Leg& leg, const Route::Part& part) {
    return leg.first >= part.first && leg.end <= part.end;
}

/// Too short for an arrow.
bool isTiny(const RouteLine::Leg& leg) {
    return lengthOf(leg.line) < 3 * kArrowSize;
}

/// In degrees, over the length of an arrow.
double bendAt(const QPolygonF& line, double share) {
    const double half = kArrowSize / std::max(2 * kArrowSize, lengthOf(line));
    return std::abs(std::remainder(headingAt(line, share - half).angleTo(headingAt(line, share + half)), 360));
}

QLineF at(QPointF point) {
    return {point, point};
}

} // namespace

bool RouteMap::Symbol::touches(const Symbol& other) const {
    return QLineF(heading.p1(), other.heading.p1()).length() < radius + other.radius + kSymbolGap;
}

double RouteMap::scaleFor(const MapScene& scene, const QRectF& world, QSizeF size) {
    return std::min(fitting(world, interiorOf(size)).m11(), kMostRoominess / scene.usualLinkLength());
}

double RouteMap::heightFor(const QRectF& world, double scale) {
    const double edges = -interiorOf({0, 0}).height();
    return std::ceil(scale * world.height() + edges);
}

RouteMap::RouteMap(const MapScene& scene, Route route, QSizeF size, const QFont& font, Units units,
                   const LayerChoice& layers)
    : route_(std::move(route)), layers_(layers), view_(projectionFor(scene, route_.bounds(scene), size)),
      line_(view_, route_.path, breaksOf(route_), laneWidth()),
      furniture_(view_, font, units, true, {backdropCredit(scene, layers)}), labels_(view_.frame(), font) {
    fillSpace();
    placeSigns();
    if (route_.area) {
        placeWhatFits();
    } else if (!isOverview()) {
        const MapLabels signs = labels_;
        const std::vector<Symbol> theirSymbols = symbols_;
        // A name reads best along its street, but there it may take the only place that a number has.
        constexpr double kShortPart = 70;
        if (!placeNamesAndNumbers(kShortPart)) {
            labels_ = signs;
            symbols_ = theirSymbols;
            legible_ = placeNamesAndNumbers(std::numeric_limits<double>::infinity()) && legible_;
        }
    }
    placeArrows();
}

double RouteMap::laneWidth() const {
    return isOverview() ? std::clamp(view_.roominess() / kLanesPerLink, kThinnestLane, kLaneWidth) : kLaneWidth;
}

QPointF RouteMap::pointAt(int position, NodeIndex node) const {
    return route_.path.empty() ? view_.node(node) : line_.pointAt(position);
}

std::vector<NodeIndex> RouteMap::nodesPassed() const {
    std::set<NodeIndex> nodes;
    for (const Step step : route_.path) {
        nodes.insert({view_.scene().network().startOf(step), view_.scene().network().endOf(step)});
    }
    return {nodes.begin(), nodes.end()};
}

void RouteMap::fillSpace() {
    LabelSpace& space = labels_.space();
    furniture_.reserve(space);
    const std::vector<Link>& links = view_.scene().network().links;
    for (LinkIndex link = 0; link < sizeOf(links); ++link) {
        if (!view_.shows(link)) {
            continue;
        }
        const QPolygonF course = view_.link(link);
        space.addLine(course, 2, Cover::street);
        if (links[link].closed) {
            space.addSpot(headingAt(course, 0.5).p1(), kClosureSize, Cover::route);
        }
    }
    for (const RouteLine::Leg& leg : line_.legs()) {
        // Wide enough for the arrows that come later.
        space.addLine(leg.line, route_.area ? laneWidth() : kLaneWidth, Cover::route);
    }
    for (const NodeIndex node : view_.scene().goesByIds() ? nodesPassed() : std::vector<NodeIndex>()) {
        space.addSpot(view_.node(node), kLaneWidth, Cover::route);
    }
}

void RouteMap::addSymbol(const Symbol& symbol) {
    symbols_.push_back(symbol);
    labels_.space().addSpot(symbol.heading.p1(), 2 * symbol.radius, Cover::mark);
}

void RouteMap::placeSigns() {
    const colours::Scheme& inks = colours::kLight;
    const std::vector<NodeIndex> passed = nodesPassed();
    std::vector<std::pair<Label, MapLabels::Anchor>> signs;
    // A ring only marks a place, so a symbol that is there already stands in for it.
    const auto mark = [&](Symbol symbol) {
        const auto there = std::ranges::find_if(symbols_, [&](const Symbol& other) { return other.touches(symbol); });
        if (symbol.shape == Symbol::Shape::ring && there != symbols_.end()) {
            symbol = *there;
        } else {
            addSymbol(symbol);
        }
        return MapLabels::Anchor{symbol.heading.p1(), symbol.radius};
    };
    const auto add = [&](const QString& text, const QColor& fill, Symbol::Shape shape, QPointF point, double radius) {
        if (view_.frame().contains(point)) {
            signs.emplace_back(Label::of(labels_.font(), text, Label::Form::box, fill),
                               mark({shape, at(point), radius}));
        }
    };
    for (const SiteIndex site : view_.scene().terminals()) {
        if (const NodeIndex node = view_.scene().fleet().nodeOfSite(site); std::ranges::binary_search(passed, node)) {
            add(Wording(view_.scene().scenario()).siteName(view_.scene().fleet(), site), inks.ink,
                Symbol::Shape::square, view_.node(node), kTerminalRadius);
        }
    }
    for (const bool alerts : {true, false}) {
        for (const Route::Sign& sign : route_.signs) {
            if (sign.alert == alerts) {
                add(sign.text, alerts ? inks.risk : inks.blank, alerts ? Symbol::Shape::diamond : Symbol::Shape::ring,
                    pointAt(sign.position, sign.node), alerts ? kAlertRadius : kRingRadius);
            }
        }
    }
    if (!isOverview() && !route_.path.empty()) {
        mark({Symbol::Shape::ring, at(line_.pointAt(0)), kRingRadius});
    }
    for (const auto& [label, anchor] : signs) {
        const auto pinOver = [&, own = label, place = anchor](Cover most) {
            return labels_.pin(own, {&place, 1}, kSignReach, most).has_value();
        };
        legible_ = (pinOver(Cover::street) || (route_.area && pinOver(Cover::route))) && legible_;
    }
}

bool RouteMap::isAlone(QPointF point, int leg) const {
    constexpr double kApart = 4.5;
    const std::vector<RouteLine::Leg>& legs = line_.legs();
    for (const int direction : {-1, 1}) {
        int other = leg + direction;
        // A tiny leg is always close to those that lead into it and out of it.
        for (bool joined = isTiny(legs[leg]); joined && other >= 0 && other < sizeOf(legs); other += direction) {
            joined = isTiny(legs[other]);
        }
        for (; other >= 0 && other < sizeOf(legs); other += direction) {
            if (legs[other].bounds.adjusted(-kApart, -kApart, kApart, kApart).contains(point) &&
                distanceTo(legs[other].line, point) < kApart) {
                return false;
            }
        }
    }
    return true;
}

std::optional<RouteMap::Symbol> RouteMap::dotAt(QPointF point, double radius) const {
    Symbol dot{Symbol::Shape::dot, at(point), radius};
    for (const Symbol& other : symbols_) {
        if (other.touches(dot)) {
            if (!other.isSign()) {
                return std::nullopt;
            }
            dot.shape = Symbol::Shape::spot;
        }
    }
    return dot;
}

std::vector<std::pair<MapLabels::Anchor, RouteMap::Symbol>> RouteMap::anchorsOf(const Route::Part& part) const {
    std::vector<std::pair<MapLabels::Anchor, Symbol>> anchors;
    if (part.first == part.end) {
        if (const std::optional<Symbol> dot = dotAt(pointAt(part.first, part.node), kPointRadius)) {
            anchors.push_back({{dot->heading.p1(), dot->radius}, *dot});
        }
        return anchors;
    }
    const double side = view_.scene().network().drivesOnLeft ? 1 : -1;
    for (int index = 0; index < sizeOf(line_.legs()); ++index) {
        const RouteLine::Leg& leg = line_.legs()[index];
        if (!isOf(leg, part)) {
            continue;
        }
        const double length = lengthOf(leg.body);
        const bool tiny = isTiny(leg);
        const int places = 1 + 2 * std::min(kMostPlacesEachWay, static_cast<int>(length / kPlaceSpacing));
        for (int place = 0; place < places; ++place) {
            const double share = (place + 0.5) / places;
            const QLineF heading = headingAt(leg.body, share);
            if (!isAlone(heading.p1(), index)) {
                continue;
            }
            const bool arrowFits = !tiny && labels_.space().isUnmarked(heading.p1(), kArrowSize);
            const std::optional<Symbol> symbol =
                arrowFits ? Symbol{Symbol::Shape::arrow, heading, kArrowSize} : dotAt(heading.p1(), kDotRadius);
            if (symbol && (arrowFits || length < 4 * kArrowSize)) {
                const double cost = (arrowFits ? 0 : kCostWithoutArrow) + kCostPerShare * std::abs(share - kBestShare) +
                                    bendAt(leg.body, share) / kDegreesPerCost;
                anchors.push_back({{heading.p1(), 0, cost, side * QPointF(heading.dy(), -heading.dx())}, *symbol});
            }
        }
    }
    return anchors;
}

bool RouteMap::lastLeaderCrosses(const std::function<bool(const RouteLine::Leg&)>& isForeign) const {
    const std::optional<QLineF>& leader = labels_.placed().back().leader;
    // Where steps meet, their lines touch anyway.
    return leader && std::ranges::any_of(line_.legs(), [&](const RouteLine::Leg& leg) {
               return isForeign(leg) && crosses({leader->pointAt(2.5 / leader->length()), leader->p2()}, leg.line);
           });
}

Label RouteMap::numberOf(const Route::Part& part) const {
    return Label::of(labels_.font(), part.number, Label::Form::pill,
                     part.service ? colours::kLight.ink : colours::kLight.blank);
}

bool RouteMap::placeNumber(const Route::Part& part) {
    const auto places = anchorsOf(part);
    std::vector<MapLabels::Anchor> anchors;
    std::ranges::transform(places, std::back_inserter(anchors), [](const auto& place) { return place.first; });
    const std::optional<int> chosen = labels_.pin(numberOf(part), anchors, kNumberReach);
    if (chosen) {
        addSymbol(places[*chosen].second);
    }
    return chosen && !lastLeaderCrosses([&](const RouteLine::Leg& leg) { return !isOf(leg, part); });
}

MapNames::Street RouteMap::lengthened(const MapNames::Street& street) {
    const std::vector<Link>& all = view_.scene().network().links;
    std::set<NodeIndex> nodes;
    for (const LinkIndex link : street.links) {
        nodes.insert({all[link].from, all[link].to});
    }
    std::vector<LinkIndex> links;
    for (LinkIndex link = 0; link < sizeOf(all); ++link) {
        if (all[link].name == all[street.links.front()].name &&
            (nodes.contains(all[link].from) || nodes.contains(all[link].to))) {
            links.push_back(link);
        }
    }
    return names().streetsOf(links).front();
}

bool RouteMap::placeNameApart(const MapNames::Street& street) {
    const auto isForeign = [&](const RouteLine::Leg& leg) {
        return std::ranges::count(street.links, route_.path[leg.first].link) == 0;
    };
    return names().writeAlong(lengthened(street)) ||
           (names().callOut(street, kNameReach) && !lastLeaderCrosses(isForeign));
}

bool RouteMap::placeNamesAndNumbers(double urgentLength) {
    // A map of one step is printed whatever it lacks. Any other is given up at its first fault.
    const bool printedAnyway = route_.parts.size() == 1;
    bool whole = true;
    const auto placeAll = [&](const auto& things, const auto& place) {
        for (const auto& thing : things) {
            whole = (whole || printedAnyway) && place(thing) && whole;
        }
    };
    const auto isUrgent = [&](const Route::Part& part) {
        return view_.scale() * route_.lengthOf(part, view_.scene()) < urgentLength;
    };
    placeAll(route_.parts, [&](const Route::Part& part) { return !isUrgent(part) || placeNumber(part); });
    if (view_.scene().goesByIds()) {
        placeAll(nodesPassed(), [&](NodeIndex node) { return names().writeId(node, kNumberReach); });
    }
    std::vector<LinkIndex> links;
    std::ranges::transform(route_.path, std::back_inserter(links), &Step::link);
    std::vector<MapNames::Street> streets = names().streetsOf(links);
    std::erase_if(streets, [&](const MapNames::Street& street) { return whole && names().writeAlong(street); });
    placeAll(route_.parts, [&](const Route::Part& part) { return isUrgent(part) || placeNumber(part); });
    placeAll(streets, [&](const MapNames::Street& street) { return placeNameApart(street); });
    return whole;
}

void RouteMap::placeArrows() {
    constexpr double kSpacing = 90;
    const double size = isOverview() ? std::min(kArrowSize, 2 + laneWidth() / 2) : kArrowSize;
    for (int index = 0; index < sizeOf(line_.legs()); ++index) {
        const QPolygonF& body = line_.legs()[index].body;
        const int arrows = static_cast<int>(lengthOf(body) / kSpacing + 0.6);
        for (int arrow = 0; arrow < arrows; ++arrow) {
            const QLineF heading = headingAt(body, (arrow + 0.5) / arrows);
            const auto isNear = [&](const Symbol& other) {
                return QLineF(other.heading.p1(), heading.p1()).length() < kSpacing / 3;
            };
            if (std::ranges::none_of(symbols_, isNear) && bendAt(body, (arrow + 0.5) / arrows) < kMostArrowBend &&
                labels_.space().isUnmarked(heading.p1(), size) && (isOverview() || isAlone(heading.p1(), index))) {
                addSymbol({Symbol::Shape::arrow, heading, size});
            }
        }
    }
}

void RouteMap::nameSurroundings() {
    const Network& network = view_.scene().network();
    const std::vector<NodeIndex> passed = nodesPassed();
    std::set<std::string> onRoute;
    for (const Step step : route_.path) {
        onRoute.insert(network.links[step.link].name);
    }
    std::set<std::string> crossing;
    for (const Link& link : network.links) {
        if (std::ranges::binary_search(passed, link.from) || std::ranges::binary_search(passed, link.to)) {
            crossing.insert(link.name);
        }
    }
    // An overview names the route's own streets. A detail map has done so, and names cross streets before others.
    for (const bool near : {true, false}) {
        std::vector<LinkIndex> links;
        for (LinkIndex link = 0; link < sizeOf(network.links); ++link) {
            const std::string& name = network.links[link].name;
            if (route_.parts.empty() ? near && onRoute.contains(name)
                                     : !onRoute.contains(name) && crossing.contains(name) == near) {
                links.push_back(link);
            }
        }
        for (const MapNames::Street& street : names().streetsOf(links)) {
            names().writeAlong(street, route_.parts.empty() ? Cover::street : Cover::none);
        }
    }
}

} // namespace scarp
