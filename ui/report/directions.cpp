#include "ui/report/directions.h"

#include "ui/drawing/polyline.h"
#include "ui/drawing/wording.h"
#include "ui/report/roundabouts.h"

#include <cmath>

namespace scarp {

Directions::Directions(const Instance& instance, const MapScene& scene)
    : instance_(instance), network_(instance.network()), scene_(scene), linksAt_(network_.nodes.size()),
      onRoundabout_(roundaboutLinks(scene)), byIds_(scene.schematic() || !scene.hasNames()) {
    for (LinkIndex link = 0; link < sizeOf(network_.links); ++link) {
        linksAt_[network_.links[link].from].push_back(link);
        linksAt_[network_.links[link].to].push_back(link);
    }
}

QString Directions::nameOf(Turn turn) {
    const std::array names{QString(),          tr("↑ Ahead"), tr("↖ Bear left"),   tr("← Left"),   tr("↙ Sharp left"),
                           tr("↗ Bear right"), tr("→ Right"), tr("↘ Sharp right"), tr("↶ U-turn"), tr("○ Go round")};
    return names.at(static_cast<int>(turn));
}

QString Directions::nameOf(Side side) {
    return side == Side::both ? tr("both") : side == Side::right ? tr("right") : tr("left");
}

QString Directions::siteName(SiteIndex site) const {
    return Wording(network_).siteName(network_, site);
}

QString Directions::junction(NodeIndex node, const std::string& street) const {
    for (SiteIndex site = kDepotSite; site < sizeOf(network_.day.sites); ++site) {
        if (node == network_.nodeOfSite(site)) {
            return siteName(site);
        }
    }
    const std::vector<LinkIndex>& links = linksAt_[node];
    for (const LinkIndex link : links) {
        if (const std::string& name = network_.links[link].name; !name.empty() && name != street) {
            return Wording::text(name);
        }
    }
    if (links.size() == 1 && !(byIds_ && street.empty())) {
        return tr("Dead end");
    }
    if (byIds_) {
        return tr("Node %1").arg(Wording::text(network_.nodes[node].id));
    }
    if (std::ranges::any_of(links, [&](LinkIndex link) { return onRoundabout_[link]; }) && !street.empty()) {
        return tr("Roundabout");
    }
    const bool anyUnnamed =
        std::ranges::any_of(links, [&](LinkIndex link) { return network_.links[link].name.empty(); });
    return anyUnnamed && !street.empty() ? tr("Unnamed road") : links.size() > 2 ? tr("Junction") : tr("Mid-street");
}

Turn Directions::turnBetween(Step previous, Step next) const {
    if (previous.link == next.link && previous.backward != next.backward) {
        return Turn::back;
    }
    if (scene_.schematic()) {
        return Turn::none;
    }
    if (onRoundabout_[previous.link] && onRoundabout_[next.link]) {
        return Turn::round;
    }
    // A line often kinks just before a junction, so the heading is taken over some metres.
    const auto awayFromJunction = [&](LinkIndex link, bool fromItsEnd) {
        const QPolygonF& course = scene_.link(link);
        const double share = scene_.toScale() ? std::min(0.5, 15 / std::max(1.0, lengthOf(course))) : 0.1;
        return QLineF(fromItsEnd ? course.back() : course.front(),
                      headingAt(course, fromItsEnd ? 1 - share : share).p1());
    };
    const double leftward =
        awayFromJunction(previous.link, !previous.backward).angleTo(awayFromJunction(next.link, next.backward)) - 180;
    const double size = std::abs(leftward);
    if (size < 20) {
        return Turn::ahead;
    }
    const std::array turns = leftward > 0 ? std::array{Turn::bearLeft, Turn::left, Turn::sharpLeft}
                                          : std::array{Turn::bearRight, Turn::right, Turn::sharpRight};
    return turns.at(size < 50 ? 0 : size < 130 ? 1 : 2);
}

bool Directions::continues(const Stage& previous, const Stage& next) const {
    if (!previous.step || !next.step || previous.served.has_value() != next.served.has_value() ||
        previous.step->link == next.step->link || previous.step->afterUnloading != next.step->afterUnloading) {
        return false;
    }
    const std::string& name = network_.links[next.step->link].name;
    if (name != network_.links[previous.step->link].name ||
        (next.served && instance_.workingSide(*next.served) != instance_.workingSide(*previous.served))) {
        return false;
    }
    if (onRoundabout_[previous.step->link] || onRoundabout_[next.step->link]) {
        return onRoundabout_[previous.step->link] == onRoundabout_[next.step->link];
    }
    if (name.empty() && byIds_) {
        // A served link keeps its own row, since its id is all that identifies it.
        return !next.served;
    }
    // Where the name does not tell the way on, a turn needs a row of its own.
    const std::vector<LinkIndex>& links = linksAt_[next.from];
    const auto namesakes =
        std::ranges::count_if(links, [&](LinkIndex link) { return name.empty() || network_.links[link].name == name; });
    return namesakes <= 2 || turnBetween(*previous.step, *next.step) == Turn::ahead;
}

SheetStep Directions::stretch(std::span<const Stage> stages) const {
    const Problem& problem = instance_.problem();
    const Stage& first = stages.front();
    SheetStep row{.service = first.served.has_value(),
                  .load = stages.back().load,
                  .tasksDone = stages.back().position + (first.served ? 1 : 0)};
    if (!first.step) {
        row.street = tr("Point %1").arg(Wording::text(network_.nodes[first.from].id));
        row.from = junction(first.from, {});
        row.cost = problem.inUserUnits(problem.serviceCost(*first.served));
        return row;
    }
    const Link& link = network_.links[first.step->link];
    row.afterUnloading = first.step->afterUnloading;
    row.side = first.served ? instance_.workingSide(*first.served) : Side::both;
    row.street = link.name.empty() && !byIds_ ? tr("Unnamed road") : Wording::linkName(link);
    if (link.name.empty() && onRoundabout_[first.step->link]) {
        row.street = tr("Roundabout");
    }
    row.from = junction(first.from, link.name);
    row.to = junction(stages.back().to, link.name);
    QStringList passed;
    for (const Stage& stage : stages) {
        const Link& driven = network_.links[stage.step->link];
        row.cost += problem.inUserUnits(stage.served ? problem.serviceCost(*stage.served) : driven.travelCost);
        row.metres = scene_.toScale() ? std::optional(row.metres.value_or(0) + *driven.metres) : std::nullopt;
        passed.append(Wording::text(network_.nodes[stage.from].id));
    }
    if (link.name.empty() && byIds_ && passed.size() > 1 && !onRoundabout_[first.step->link]) {
        row.street = tr("Via %1").arg(passed.sliced(1).join(", "));
    }
    return row;
}

std::vector<SheetStep> Directions::rowsOf(const std::vector<Stage>& stages, int breakBefore,
                                          std::optional<Step> before) const {
    constexpr int kMostIdsInRow = 12;
    std::vector<SheetStep> rows;
    int steps = 0;
    for (auto first = stages.begin(), end = first; first != stages.end(); first = end) {
        const bool listsIds = byIds_ && first->step && network_.links[first->step->link].name.empty();
        do {
            ++end;
        } while (end != stages.end() && continues(end[-1], *end) && !(end->served && end->position == breakBefore) &&
                 !(listsIds && end - first == kMostIdsInRow));
        SheetStep& row = rows.emplace_back(stretch({first, end}));
        row.firstStep = steps;
        if (first->step) {
            // A vehicle may leave a site in any direction.
            const bool leavesSite = before && first->step->afterUnloading && !before->afterUnloading;
            row.turn = before && !leavesSite ? turnBetween(*before, *first->step) : Turn::none;
            before = end[-1].step;
            steps += static_cast<int>(end - first);
        }
        row.endStep = steps;
    }
    return rows;
}

std::vector<SheetStep> Directions::of(const Trip& trip, const Path& path, int breakBefore) const {
    return rowsOf(itinerary(instance_, trip, path), breakBefore, std::nullopt);
}

std::vector<SheetStep> Directions::ofDetour(const Path& path, std::optional<Step> before) const {
    std::vector<Stage> stages;
    for (const Step step : path) {
        stages.push_back({step, std::nullopt, network_.startOf(step), network_.endOf(step)});
    }
    return rowsOf(stages, -1, before);
}

} // namespace scarp
