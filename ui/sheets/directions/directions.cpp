#include "ui/sheets/directions/directions.h"

#include "ui/words/wording.h"

namespace scarp {

Directions::Directions(const PreparedScenario& prepared, const MapScene& scene)
    : prepared_(prepared), network_(prepared.network()), scene_(scene), junctions_(scene),
      tariffs_(tariffsOf(prepared.scenario())) {}

QString Directions::nameOf(Turn turn) {
    const std::array names{QString(),          tr("↑ Ahead"), tr("↖ Bear left"),   tr("← Left"),   tr("↙ Sharp left"),
                           tr("↗ Bear right"), tr("→ Right"), tr("↘ Sharp right"), tr("↶ U-turn"), tr("○ Go round"),
                           tr("Head E"),       tr("Head NE"), tr("Head N"),        tr("Head NW"),  tr("Head W"),
                           tr("Head SW"),      tr("Head S"),  tr("Head SE")};
    return names.at(static_cast<int>(turn));
}

QString Directions::nameOf(Side side) {
    return side == Side::both ? tr("both") : side == Side::right ? tr("right") : tr("left");
}

QString Directions::siteName(SiteIndex site) const {
    return Wording(prepared_.scenario()).siteName(prepared_.fleet(), site);
}

QString Directions::streetOf(const SheetStep& row) {
    const std::array patterns{QString("%1"), tr("%1 (left fork)"), tr("%1 (middle fork)"), tr("%1 (right fork)")};
    return patterns.at(static_cast<int>(row.fork)).arg(row.street);
}

QString Directions::endOf(const SheetStep& row) {
    if (row.exit > 0) {
        const QString exit = tr("Exit %1").arg(row.exit);
        return row.to == Junctions::roundabout() ? exit : Wording::tr("%1: %2").arg(exit, row.to);
    }
    //: The second, third or later place of that name along a street, as in "Mill Lane (2nd)". %2 is the number.
    const std::array patterns{tr("%1 (%2th)"), tr("%1 (%2st)"), tr("%1 (%2nd)"), tr("%1 (%2rd)")};
    const int ending = row.ordinal % 10 > 3 || row.ordinal % 100 / 10 == 1 ? 0 : row.ordinal % 10;
    return row.ordinal > 1 ? patterns.at(ending).arg(row.to, QString::number(row.ordinal)) : row.to;
}

QString Directions::placeName(NodeIndex node, const Link& link, std::optional<Step> crossing) const {
    const QStringList names = junctions_.namesOf(node, link.name);
    const QString preferred = crossing ? Wording::text(network_.links[crossing->link].name) : QString();
    const auto liesHere = [&](SiteIndex site) { return prepared_.fleet().nodeOfSite(site) == node; };
    return names.contains(preferred) && std::ranges::none_of(scene_.terminals(), liesHere) ? preferred : names.front();
}

void Directions::nameEnds(SheetStep& row, std::span<const Stage> stages, std::optional<Step> before,
                          std::optional<Step> after) const {
    const LinkIndex index = stages.front().step->link;
    const Link& link = network_.links[index];
    row.from = placeName(stages.front().from, link, before);
    row.to = placeName(stages.back().to, link, after);
    const auto count = [&](const auto& holds) {
        return static_cast<int>(std::ranges::count_if(stages, holds, &Stage::to));
    };
    if (junctions_.onRoundabout(index) && junctions_.leadsOffRoundabout(stages.back().to)) {
        row.exit = count([&](NodeIndex node) { return junctions_.leadsOffRoundabout(node); });
    } else if (row.to != Junctions::midStreet()) {
        row.ordinal = count([&](NodeIndex node) { return junctions_.namesOf(node, link.name).contains(row.to); });
    }
}

void Directions::enter(SheetStep& row, std::optional<Step> previous, Step next) const {
    row.turn = junctions_.turnInto(previous, next);
    row.fork = junctions_.forkInto(previous, next);
}

bool Directions::continues(const Stage& previous, const Stage& next) const {
    if (!previous.step || !next.step || previous.served.has_value() != next.served.has_value() ||
        previous.step->link == next.step->link || !junctions_.hasDirection(previous.step->link) ||
        previous.step->afterUnloading != next.step->afterUnloading) {
        return false;
    }
    const std::string& name = network_.links[next.step->link].name;
    if (name != network_.links[previous.step->link].name ||
        (next.served && prepared_.workingSide(*next.served) != prepared_.workingSide(*previous.served))) {
        return false;
    }
    if (junctions_.onRoundabout(previous.step->link) || junctions_.onRoundabout(next.step->link)) {
        return junctions_.onRoundabout(previous.step->link) == junctions_.onRoundabout(next.step->link);
    }
    if (name.empty() && scene_.goesByIds()) {
        // A served link keeps its own row, since its id is all that identifies it.
        return !next.served;
    }
    // Where the name does not tell the way on, a turn needs a row of its own.
    const std::vector<LinkIndex>& links = junctions_.linksAt(next.from);
    const auto namesakes =
        std::ranges::count_if(links, [&](LinkIndex link) { return name.empty() || network_.links[link].name == name; });
    const Turn turn = junctions_.turnInto(previous.step, *next.step);
    if (namesakes <= 2) {
        return links.size() == 2 || (turn != Turn::sharpLeft && turn != Turn::sharpRight);
    }
    return turn == Turn::ahead && junctions_.forkInto(previous.step, *next.step) == Fork::none;
}

SheetStep Directions::stretch(std::span<const Stage> stages, int type) const {
    const Problem& problem = prepared_.problem().ofType(type);
    const Stage& first = stages.front();
    SheetStep row{.service = first.served.has_value(),
                  .start = first.from,
                  .load = stages.back().load,
                  .tasksDone = stages.back().position + (first.served ? 1 : 0)};
    if (!first.step) {
        row.street = tr("Point %1").arg(Wording::text(network_.nodes[first.from].id));
        row.from = junctions_.namesOf(first.from, {}).front();
        row.cost = problem.inUserUnits(problem.serviceCost(*first.served));
        return row;
    }
    const Link& link = network_.links[first.step->link];
    row.afterUnloading = first.step->afterUnloading;
    row.side = first.served ? prepared_.workingSide(*first.served) : Side::both;
    row.street = scene_.goesByIds() ? Wording::linkName(link) : scene_.titles().of(*first.step);
    row.isNamed = !link.name.empty();
    if (link.name.empty() && junctions_.onRoundabout(first.step->link)) {
        row.street = Junctions::roundabout();
    }

    QStringList passed;
    for (const Stage& stage : stages) {
        const Link& driven = network_.links[stage.step->link];
        row.cost +=
            problem.inUserUnits(stage.served ? problem.serviceCost(*stage.served) : tariffs_[type].travelCost(driven));
        row.metres = scene_.toScale() ? std::optional(row.metres.value_or(0) + *driven.metres) : std::nullopt;
        passed.append(Wording::text(network_.nodes[stage.from].id));
    }
    if (link.name.empty() && scene_.goesByIds() && passed.size() > 1 && !junctions_.onRoundabout(first.step->link)) {
        row.street = tr("Via %1").arg(passed.sliced(1).join(", "));
    }
    return row;
}

std::vector<SheetStep> Directions::rowsOf(const std::vector<Stage>& stages, const std::vector<int>& breaks,
                                          std::optional<Step> before, int type) const {
    constexpr int kMostIdsInRow = 12;
    std::vector<SheetStep> rows;
    int steps = 0;
    for (auto first = stages.begin(), end = first; first != stages.end(); first = end) {
        const bool listsIds = scene_.goesByIds() && first->step && network_.links[first->step->link].name.empty();
        do {
            ++end;
        } while (end != stages.end() && continues(end[-1], *end) &&
                 !(end->served && std::ranges::count(breaks, end->position) > 0) &&
                 !(listsIds && end - first == kMostIdsInRow));
        SheetStep& row = rows.emplace_back(stretch({first, end}, type));
        row.firstStep = steps;
        if (first->step) {
            // A vehicle may leave a site in any direction.
            const bool leavesSite = before && first->step->afterUnloading && !before->afterUnloading;
            enter(row, leavesSite ? std::nullopt : before, *first->step);
            nameEnds(row, {first, end}, before, end == stages.end() ? std::nullopt : end->step);
            for (const Stage& stage : std::span(first, end)) {
                before = junctions_.hasDirection(stage.step->link) ? stage.step : before;
            }
            steps += static_cast<int>(end - first);
        }
        row.endStep = steps;
    }
    return rows;
}

std::vector<SheetStep> Directions::of(const Trip& trip, const Path& path, const std::vector<int>& breaks,
                                      int type) const {
    return rowsOf(itinerary(prepared_, trip, path), breaks, std::nullopt, type);
}

std::vector<SheetStep> Directions::ofDetour(const Path& path, std::optional<Step> before, int type) const {
    std::vector<Stage> stages;
    for (const Step step : path) {
        stages.push_back({step, std::nullopt, network_.startOf(step), network_.endOf(step)});
    }
    return rowsOf(stages, {}, before, type);
}

} // namespace scarp
