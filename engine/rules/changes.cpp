#include "engine/rules/changes.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace scarp {
namespace {

using Street = std::pair<bool, int>;

Changes::Count countOf(const Network& network, const std::set<Street>& moved, std::size_t all) {
    double households = 0;
    for (const auto& [isPoint, index] : moved) {
        households += isPoint ? 0 : std::round(network.links[index].service->parts);
    }
    const bool known = network.points && std::ranges::any_of(network.links, [](const Link& link) {
                           return link.service && link.service->parts > 1;
                       });
    return {sizeOf(moved), static_cast<double>(moved.size()) / static_cast<double>(std::max<std::size_t>(1, all)),
            known ? std::optional(households) : std::nullopt};
}

} // namespace

std::vector<int> homesOf(const Problem& problem, const Plan& plan) {
    std::map<std::pair<int, int>, int> shared;
    for (int round = 0; round < plan.roundCount(); ++round) {
        for (const Arc arc : giantTour(plan.rounds[round])) {
            ++shared[{round, problem.task(taskOf(arc)).home}];
        }
    }
    std::vector<std::pair<std::pair<int, int>, int>> pairs(shared.begin(), shared.end());
    std::ranges::stable_sort(pairs, [](const auto& one, const auto& other) { return one.second > other.second; });
    std::vector<int> homes(plan.rounds.size(), -1);
    std::set<std::pair<int, int>> taken;
    for (const auto& [pair, count] : pairs) {
        if (const auto [round, home] = pair; homes[round] < 0 && taken.emplace(plan.rounds[round].day, home).second) {
            homes[round] = home;
        }
    }
    return homes;
}

std::optional<Changes> changesOf(const PreparedScenario& prepared, const Plan& plan) {
    const Problem& problem = prepared.problem();
    if (problem.task(0).home < 0) {
        return std::nullopt;
    }
    const std::vector<int> homes = homesOf(problem, plan);
    std::set<Street> all;
    std::set<Street> toOtherRound;
    std::set<Street> dated;
    std::set<Street> onTheirDay;
    for (int round = 0; round < plan.roundCount(); ++round) {
        for (const Arc arc : giantTour(plan.rounds[round])) {
            const Street street{prepared.workPlace(arc).isPoint, prepared.workPlace(arc).index};
            const std::optional<int> day = prepared.workPlace(arc).routine(prepared.network()).day;
            all.insert(street);
            if (problem.task(taskOf(arc)).home != homes[round]) {
                toOtherRound.insert(street);
            }
            if (day) {
                (day == plan.rounds[round].day ? onTheirDay : dated).insert(street);
            }
        }
    }
    Changes changes{countOf(prepared.network(), toOtherRound, all.size())};
    if (problem.week() != nullptr && !(dated.empty() && onTheirDay.empty())) {
        std::erase_if(dated, [&](const Street& street) { return onTheirDay.contains(street); });
        changes.ofDay = countOf(prepared.network(), dated, all.size());
    }
    return changes;
}

} // namespace scarp
