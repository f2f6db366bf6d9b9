// The lettering of a map that shows a trip's whole area, where not everything can have a label.

#include "ui/drawing/polyline.h"
#include "ui/sheets/route_maps/route_map.h"

namespace scarp {

void RouteMap::placeWhatFits() {
    constexpr double kNearReach = 16;
    constexpr double kFarReach = 40;
    const double side = view_.scene().network().drivesOnLeft ? 1 : -1;
    const auto pinNumber = [&](const Route::Part& part, double reach) {
        std::vector<MapLabels::Anchor> anchors;
        for (const RouteLine::Leg& leg : line_.legs()) {
            for (const double share : {0.3, 0.5, 0.7}) {
                if (leg.first >= part.first && leg.end <= part.end) {
                    const QLineF heading = headingAt(leg.body, share);
                    anchors.push_back({heading.p1(), 0, 4 * share, side * QPointF(heading.dy(), -heading.dx())});
                }
            }
        }
        if (part.first == part.end) {
            addSymbol({Symbol::Shape::dot, {view_.node(part.node), view_.node(part.node)}, 3});
            anchors.push_back({view_.node(part.node), 3});
        }
        return labels_.pin(numberOf(part), anchors, reach).has_value();
    };
    std::vector<LinkIndex> served;
    std::vector<LinkIndex> driven;
    for (const Step step : route_.path) {
        (step.service ? served : driven).push_back(step.link);
    }
    // The list has every name, so the numbers that lead to it come first.
    std::vector<Route::Part> left = route_.parts;
    std::erase_if(left, [&](const Route::Part& part) { return pinNumber(part, kNearReach); });
    std::vector<MapNames::Street> unwritten = names().streetsOf(served);
    std::erase_if(unwritten, [&](const MapNames::Street& street) { return names().writeAlong(street); });
    std::erase_if(left, [&](const Route::Part& part) { return pinNumber(part, kFarReach); });
    for (const MapNames::Street& street : unwritten) {
        names().callOut(street, kFarReach);
    }
    const std::vector<Link>& links = view_.scene().network().links;
    std::erase_if(driven, [&](LinkIndex link) {
        return std::ranges::count(served, links[link].name,
                                  [&](LinkIndex other) -> const std::string& { return links[other].name; }) > 0;
    });
    for (const MapNames::Street& street : names().streetsOf(driven)) {
        names().writeAlong(street);
    }
    for (const NodeIndex node : view_.scene().goesByIds() ? nodesPassed() : std::vector<NodeIndex>()) {
        names().writeId(node, kNearReach);
    }
    legible_ = legible_ && left.empty();
}

} // namespace scarp
