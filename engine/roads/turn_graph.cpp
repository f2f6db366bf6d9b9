#include "engine/roads/turn_graph.h"

#include "engine/support/limits.h"

#include <cmath>
#include <numbers>
#include <set>

namespace scarp {
namespace {

/// A bend this near a junction says nothing about where the street leads.
constexpr double kKinkMetres = 3;
/// A change of heading beyond the first is a turn, and beyond the second a U-turn.
constexpr double kTurnDegrees = 40;
constexpr double kUTurnDegrees = 160;

/// Steps as numbers, oldest first.
using History = std::vector<int>;

int numberOf(Step step) {
    return 2 * step.link + (step.backward ? 1 : 0);
}

Step stepOf(int number) {
    return {number / 2, number % 2 == 1};
}

class TurnExpander {
public:
    TurnExpander(const Network& network, const RoadAccess& access)
        : network_(network), access_(access), roads_(Graph::ofRoads(network, access)), linksAt_(network.nodes.size()),
          laneOfStep_(2 * network.links.size(), -1), endsLongerLane_(laneOfStep_.size()) {
        for (LinkIndex link = 0; link < sizeOf(network.links); ++link) {
            linksAt_[network.links[link].from] += access.bars(link) ? 0 : 1;
            linksAt_[network.links[link].to] += access.bars(link) ? 0 : 1;
        }
        for (const Graph::Edge& road : roads_.edges()) {
            laneOfStep_[numberOf(road.step)] = sizeOf(histories_);
            histories_.push_back({numberOf(road.step)});
        }
        std::ranges::for_each(network.turns.restrictions,
                              [this](const auto& restriction) { addRestriction(restriction); });
    }

    Graph expand(const Terminals& places) && {
        const std::vector<NodeIndex> terminals = places.nodes();
        const Vertex depotExit = 2 * sizeOf(histories_);
        std::vector<Graph::Edge> edges;
        for (SiteIndex site = 0; site < sizeOf(places.sites); ++site) {
            for (int yard = 0; yard < sizeOf(places.yards); ++yard) {
                if (places.sites[site] == places.yards[yard]) {
                    edges.push_back({depotExit + 2 * places.indexOf(site), depotExit + 2 * yard + 1, 0, kNoStep});
                }
            }
        }
        for (const History& history : histories_) {
            const Vertex start = 2 * static_cast<Vertex>(&history - histories_.data());
            const Step step = stepOf(history.back());
            edges.push_back({start, start + 1, network_.links[step.link].travelCost, step, access_.intrusions(step)});
            for (const Graph::Edge& next : roads_.edgesFrom(network_.endOf(step))) {
                if (allows(history, next.step)) {
                    edges.push_back({start + 1, 2 * laneAfter(history, next.step), turnCost(step, next.step), kNoStep});
                }
            }
            for (int terminal = 0; terminal < sizeOf(terminals); ++terminal) {
                if (history.size() == 1 && network_.startOf(step) == terminals[terminal]) {
                    edges.push_back({depotExit + 2 * terminal, start, 0, kNoStep});
                }
                if (network_.endOf(step) == terminals[terminal]) {
                    edges.push_back({start + 1, depotExit + 2 * terminal + 1, 0, kNoStep});
                }
            }
            if (sizeOf(edges) > limits::kTurns) {
                throw InputError(Phrase::tr("there are more turns than the limit of %1").arg(limits::kTurns),
                                 network_.source);
            }
        }
        return {depotExit + 2 * sizeOf(terminals), std::move(edges)};
    }

private:
    struct Rule {
        std::set<int> exits;
        bool only;
    };

    void addLane(const History& history) {
        if (history.size() > 1 && longerLanes_.try_emplace(history, sizeOf(histories_)).second) {
            endsLongerLane_[history.back()] = true;
            histories_.push_back(history);
        }
    }

    void addRestriction(const TurnRules::Restriction& restriction) {
        const auto drivable = [&](Step step) { return laneOfStep_[numberOf(step)] >= 0; };
        if (!std::ranges::all_of(restriction.approach, drivable)) {
            return;
        }
        History history;
        for (const Step step : restriction.approach) {
            if (restriction.only && !history.empty()) {
                rules_.emplace(history, Rule{{numberOf(step)}, true});
            }
            history.push_back(numberOf(step));
            addLane(history);
        }
        Rule rule{{}, restriction.only};
        std::ranges::transform(restriction.exits, std::inserter(rule.exits, rule.exits.end()), numberOf);
        rules_.emplace(history, std::move(rule));
    }

    static bool turnsBack(Step from, Step to) { return from.link == to.link && from.backward != to.backward; }

    [[nodiscard]] bool allows(const History& history, Step next) const {
        for (auto first = history.begin(); first != history.end(); ++first) {
            for (auto [rule, end] = rules_.equal_range({first, history.end()}); rule != end; ++rule) {
                if (rule->second.exits.contains(numberOf(next)) != rule->second.only) {
                    return false;
                }
            }
        }
        return !access_.stopsAt(network_.startOf(next)) || turnsBack(stepOf(history.back()), next);
    }

    /// The lane that remembers most of the way so far.
    [[nodiscard]] int laneAfter(const History& history, Step next) const {
        for (auto first = history.begin(); first != history.end() && endsLongerLane_[numberOf(next)]; ++first) {
            History way(first, history.end());
            way.push_back(numberOf(next));
            if (const auto lane = longerLanes_.find(way); lane != longerLanes_.end()) {
                return lane->second;
            }
        }
        return laneOfStep_[numberOf(next)];
    }

    /// The direction in which the step leaves its start, in radians.
    [[nodiscard]] std::optional<double> bearing(Step step) const {
        const std::optional<Point>& start = network_.nodes[network_.startOf(step)].position;
        const std::optional<Point>& end = network_.nodes[network_.endOf(step)].position;
        if (!start || !end) {
            return std::nullopt;
        }
        const std::vector<Point>& bends = network_.links[step.link].bends;
        for (int index = 0; index <= sizeOf(bends); ++index) {
            const Point ahead =
                index == sizeOf(bends) ? *end : bends[step.backward ? sizeOf(bends) - 1 - index : index];
            if (distanceBetween(*start, ahead) > (index == sizeOf(bends) ? 0 : kKinkMetres)) {
                return std::atan2(ahead.y - start->y, ahead.x - start->x);
            }
        }
        return std::nullopt;
    }

    /// In the user's units.
    [[nodiscard]] double ownTurnCost(Step from, Step to) const {
        const TurnRules& rules = network_.turns;
        const NodeIndex node = network_.endOf(from);
        if (const auto listed = rules.listedCosts.find({network_.startOf(from), node, network_.endOf(to)});
            listed != rules.listedCosts.end()) {
            return listed->second;
        }
        if (roads_.edgesFrom(node).size() == 1 && turnsBack(from, to) && !network_.nodes[node].atEdge) {
            return 0;
        }
        if (turnsBack(from, to)) {
            return access_.stopsAt(node) ? 0 : rules.uTurnCost;
        }
        const std::optional<double> behind = bearing({from.link, !from.backward});
        const std::optional<double> ahead = bearing(to);
        if (!behind || !ahead || linksAt_[node] < 3) {
            return 0;
        }
        const double degreesLeft = std::remainder((*ahead - *behind) * 180 / std::numbers::pi + 180, 360);
        if (std::abs(degreesLeft) > kUTurnDegrees) {
            return rules.uTurnCost;
        }
        return degreesLeft > kTurnDegrees ? rules.leftCost : degreesLeft < -kTurnDegrees ? rules.rightCost : 0;
    }

    [[nodiscard]] Distance turnCost(Step from, Step to) const {
        return static_cast<Distance>(
            std::min<double>(limits::kDistance, std::round(ownTurnCost(from, to) * network_.costScale)));
    }

    const Network& network_;
    const RoadAccess& access_;
    Graph roads_;
    std::vector<int> linksAt_;

    std::vector<History> histories_;
    /// For each step, the lane that remembers only it, or -1.
    std::vector<int> laneOfStep_;
    std::vector<bool> endsLongerLane_;
    std::map<History, int> longerLanes_;
    std::multimap<History, Rule> rules_;
};

} // namespace

Graph expandTurns(const Network& network, const RoadAccess& access, const Terminals& terminals) {
    return TurnExpander(network, access).expand(terminals);
}

} // namespace scarp
