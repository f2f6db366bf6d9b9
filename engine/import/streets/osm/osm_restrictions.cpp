#include "engine/import/streets/osm/osm_restrictions.h"

#include "engine/files/text.h"
#include "engine/import/streets/osm/osm_tags.h"

namespace scarp::osm {
namespace {

class RestrictionResolver {
public:
    RestrictionResolver(const Data& data, Network& network) : data_(data), network_(network) {
        for (LinkIndex link = 0; link < sizeOf(network.links); ++link) {
            linksOfWay_.emplace(network.links[link].sourceId, link);
        }
    }

    /// False if the members do not join up. A restriction from or over a way that is not driven needs no rule.
    bool add(const Restriction& relation, bool only) {
        const auto driven = [&](Id way) { return linksOfWay_.contains(std::to_string(way)); };
        if (relation.from.empty() || relation.to.empty() ||
            relation.viaNodes.size() != (relation.viaWays.empty() ? 1 : 0)) {
            return false;
        }
        if (std::ranges::none_of(relation.from, driven) || !std::ranges::all_of(relation.viaWays, driven)) {
            return true;
        }
        bool joined = false;
        for (const Id from : relation.from) {
            for (const Step entry : stepsOf(from)) {
                if (const std::optional<std::vector<Step>> approach = approachAfter(entry, relation)) {
                    const std::vector<Step> exits = exitsAfter(approach->back(), relation);
                    // Where the only way on is closed to lorries or off the map, there is no way on.
                    if (!exits.empty() || std::ranges::none_of(relation.to, driven)) {
                        network_.turns.restrictions.push_back({*approach, exits, only});
                        joined = true;
                    }
                }
            }
        }
        return joined;
    }

private:
    [[nodiscard]] std::vector<Step> stepsOf(Id way) const {
        std::vector<Step> steps;
        for (auto [link, end] = linksOfWay_.equal_range(std::to_string(way)); link != end; ++link) {
            steps.push_back({link->second, false});
            steps.push_back({link->second, true});
        }
        return steps;
    }

    [[nodiscard]] bool isAt(NodeIndex node, Id id) const { return network_.nodes[node].id == std::to_string(id); }

    /// The entry and the steps from it through the via ways, from end to end of each, if it leads to them.
    [[nodiscard]] std::optional<std::vector<Step>> approachAfter(Step entry, const Restriction& relation) const {
        std::vector<Step> approach{entry};
        if (relation.viaWays.empty()) {
            return isAt(network_.endOf(entry), relation.viaNodes.front()) ? std::optional(approach) : std::nullopt;
        }
        for (std::vector<Id> left = relation.viaWays; !left.empty();) {
            const auto startsHere = [&](Id way) {
                const std::vector<Id>& nodes = data_.highways.at(way).nodes;
                return isAt(network_.endOf(approach.back()), nodes.front()) ||
                       isAt(network_.endOf(approach.back()), nodes.back());
            };
            const auto way = std::ranges::find_if(left, startsHere);
            if (way == left.end()) {
                return std::nullopt;
            }
            for (std::vector<Step> steps = stepsOf(*way); !steps.empty();) {
                const auto next = std::ranges::find(steps, network_.endOf(approach.back()),
                                                    [&](Step step) { return network_.startOf(step); });
                if (next == steps.end()) {
                    return std::nullopt;
                }
                approach.push_back(*next);
                std::erase_if(steps, [&](Step step) { return step.link == approach.back().link; });
            }
            left.erase(way);
        }
        return approach;
    }

    [[nodiscard]] std::vector<Step> exitsAfter(Step last, const Restriction& relation) const {
        const bool aboutUTurn = restrictionOf(relation.tags).ends_with("u_turn");
        std::vector<Step> exits;
        for (const Id way : relation.to) {
            for (const Step step : stepsOf(way)) {
                // A way that runs through the junction and is both from and to has two exits, of which one is meant.
                const bool sameWay = network_.links[step.link].sourceId == network_.links[last.link].sourceId;
                const bool turnsBack = step.link == last.link && step.backward != last.backward;
                if (network_.startOf(step) == network_.endOf(last) && (!sameWay || turnsBack == aboutUTurn)) {
                    exits.push_back(step);
                }
            }
        }
        if (exits.empty() && relation.from == relation.to && relation.viaWays.empty()) {
            exits.push_back({last.link, !last.backward});
        }
        return exits;
    }

    const Data& data_;
    Network& network_;
    std::multimap<std::string, LinkIndex> linksOfWay_;
};

} // namespace

void addRestrictions(const Data& data, Network& network) {
    RestrictionResolver resolver(data, network);
    QStringList ignored;
    for (const Restriction& relation : data.restrictions) {
        const RestrictionKind kind = restrictionKind(relation.tags);
        if (kind != RestrictionKind::none && !resolver.add(relation, kind == RestrictionKind::only)) {
            ignored.append(QString::number(relation.id));
        }
    }
    noteAny(network.warnings, Phrase::tr("turn restrictions whose ways do not join up were ignored: %1"), ignored);
}

} // namespace scarp::osm
