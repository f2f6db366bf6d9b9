#include "ui/sheets/directions/junctions.h"

#include "ui/drawing/polyline.h"
#include "ui/sheets/directions/roundabouts.h"
#include "ui/words/wording.h"

#include <cmath>

namespace scarp {

Junctions::Junctions(const MapScene& scene)
    : scene_(scene), network_(scene.network()), linksAt_(network_.nodes.size()), onRoundabout_(roundaboutLinks(scene)) {
    for (LinkIndex link = 0; link < sizeOf(network_.links); ++link) {
        if (scene.isRoad(link)) {
            linksAt_[network_.links[link].from].push_back(link);
            linksAt_[network_.links[link].to].push_back(link);
        }
    }
}

bool Junctions::hasDirection(LinkIndex link) const {
    return scene_.schematic() || lengthOf(scene_.link(link)) > 1e-3 * scene_.usualLinkLength();
}

std::vector<Step> Junctions::exitsOf(NodeIndex node) const {
    std::vector<Step> exits;
    LinkIndex last = -1;
    for (const LinkIndex link : linksAt_[node]) {
        const bool backward = network_.links[link].from != node || std::exchange(last, link) == link;
        if (scene_.servable().access.allows({link, backward})) {
            exits.push_back({link, backward});
        }
    }
    return exits;
}

bool Junctions::leadsOffRoundabout(NodeIndex node) const {
    return std::ranges::any_of(exitsOf(node), [&](Step exit) { return !onRoundabout_[exit.link]; });
}

double Junctions::angleInto(std::optional<Step> previous, Step next) const {
    // A line often kinks just before a junction, so the heading is taken over some metres.
    const auto awayFromJunction = [&](LinkIndex link, bool fromItsEnd) {
        const QPolygonF& course = scene_.link(link);
        const double share = scene_.toScale() ? std::min(0.5, 15 / std::max(1.0, lengthOf(course))) : 0.1;
        return QLineF(fromItsEnd ? course.back() : course.front(),
                      headingAt(course, fromItsEnd ? 1 - share : share).p1());
    };
    const QLineF behind = previous ? awayFromJunction(previous->link, !previous->backward) : QLineF(0, 0, -1, 0);
    return behind.angleTo(awayFromJunction(next.link, next.backward)) - 180;
}

Turn Junctions::turnInto(std::optional<Step> previous, Step next) const {
    if (!hasDirection(next.link)) {
        return Turn::none;
    }
    if (previous && previous->link == next.link && previous->backward != next.backward) {
        return Turn::back;
    }
    if (scene_.schematic() || (!previous && !network_.plane)) {
        return Turn::none;
    }
    if (onRoundabout_[next.link]) {
        return Turn::round;
    }
    const double leftward = angleInto(previous, next);
    if (!previous) {
        return static_cast<Turn>(static_cast<int>(Turn::east) + (std::lround(leftward / 45) + 8) % 8);
    }
    const double size = std::abs(leftward);
    if (size < 20) {
        return Turn::ahead;
    }
    const std::array turns = leftward > 0 ? std::array{Turn::bearLeft, Turn::left, Turn::sharpLeft}
                                          : std::array{Turn::bearRight, Turn::right, Turn::sharpRight};
    return turns.at(size < 50 ? 0 : size < 130 ? 1 : 2);
}

Fork Junctions::forkInto(std::optional<Step> previous, Step next) const {
    constexpr double kAlikeDegrees = 25;
    const Turn turn = turnInto(previous, next);
    if (turn == Turn::none || turn == Turn::back || turn == Turn::round) {
        return Fork::none;
    }
    const std::string& name = network_.links[next.link].name;
    bool onLeft = false;
    bool onRight = false;
    for (const Step other : exitsOf(network_.startOf(next))) {
        const Turn otherTurn = turnInto(previous, other);
        // No sign says that a road has no name, so any road can be taken for it.
        const bool namedAlike = name.empty() || network_.links[other.link].name == name;
        if ((other.link == next.link && other.backward == next.backward) || !namedAlike || otherTurn == Turn::back ||
            otherTurn == Turn::round || otherTurn == Turn::none) {
            continue;
        }
        const double difference = angleInto(previous, other) - angleInto(previous, next);
        // The road that the vehicle comes by parts a sharp left from a sharp right.
        const double leftward = previous ? difference : std::remainder(difference, 360);
        if (otherTurn == turn || std::abs(leftward) < kAlikeDegrees) {
            (leftward > 0 ? onLeft : onRight) = true;
        }
    }
    return onLeft ? (onRight ? Fork::middle : Fork::right) : (onRight ? Fork::left : Fork::none);
}

QStringList Junctions::namesOf(NodeIndex node, const std::string& street) const {
    QStringList names;
    const auto addIf = [&](bool applies, const QString& name) {
        if (applies) {
            names.append(name);
        }
    };
    for (const SiteIndex site : scene_.terminals()) {
        if (node == scene_.fleet().nodeOfSite(site)) {
            names.append(Wording(scene_.scenario()).siteName(scene_.fleet(), site));
        }
    }
    const std::vector<LinkIndex>& links = linksAt_[node];
    bool anyUnnamed = false;
    for (const LinkIndex link : links) {
        const std::string& name = network_.links[link].name;
        addIf(!name.empty() && name != street, Wording::text(name));
        anyUnnamed = anyUnnamed || name.empty();
    }
    const QString id = Wording::text(network_.nodes[node].id);
    addIf(links.size() == 1 && !(scene_.goesByIds() && street.empty()),
          network_.nodes[node].atEdge ? tr("Edge of the map") : tr("Dead end"));
    addIf(scene_.goesByIds(), tr("Node %1").arg(id));
    addIf(std::ranges::any_of(links, [&](LinkIndex link) { return onRoundabout_[link]; }), roundabout());
    addIf(anyUnnamed && !street.empty(), tr("Unnamed road"));
    addIf(links.size() > 2, tr("Junction"));
    addIf(network_.nodes[node].service.has_value(), tr("Point %1").arg(id));
    addIf(names.empty(), midStreet());
    return names;
}

} // namespace scarp
