#include "engine/search/repair/round_count.h"

#include "engine/day/stops.h"
#include "engine/day/summary.h"
#include "engine/rules/quota.h"
#include "engine/search/repair/repair.h"

#include <algorithm>

namespace scarp {
namespace {

/// Its length, or without a working day its load.
double sizeOfRound(const Problem& problem, const Round& round) {
    const Problem& own = problem.ofType(round.type);
    return own.day() ? daySeconds(own, round.trips) : tripLoad(own, round.trips.front());
}

/// Its tasks that no type in use can serve, but for its own.
int tasksOnlyFor(const Problem& problem, const Round& round, const std::vector<bool>& used) {
    return static_cast<int>(std::ranges::count_if(giantTour(round), [&](Arc arc) {
        for (int type = 0; type < problem.typeCount(); ++type) {
            if (type != round.type && used[type] && problem.ofType(type).canServeEitherWay(arc)) {
                return false;
            }
        }
        return true;
    }));
}

/// Takes about this share of its time off the end of a day. Both parts keep a task, unless locks prevent that.
Round cutOffEnd(const Problem& problem, Round& round, double share) {
    std::vector<double> ends;
    for (const Stop& stop : stopsOf(problem, round).stops) {
        ends.insert(ends.end(), stop.kind == Stop::Kind::task ? 1 : 0, stop.done.seconds);
    }
    const auto before = static_cast<int>(std::ranges::upper_bound(ends, (1 - share) * ends.back()) - ends.begin());
    int wanted = sizeOf(ends) - std::clamp(before, 1, std::max(1, sizeOf(ends) - 1));
    Round end{.type = round.type};
    while (wanted > 0 && (round.trips.size() > 1 || !round.trips.back().locked)) {
        Trip& last = round.trips.back();
        const int taken = last.locked ? last.size() : std::min(wanted, last.size());
        end.trips.insert(end.trips.begin(), last.with({last.arcs.end() - taken, last.arcs.end()}));
        last.arcs.resize(last.size() - taken);
        wanted -= taken;
        if (last.empty()) {
            round.trips.pop_back();
        }
    }
    return end;
}

/// Its own if that is spare, and else any that is and can serve it. False if there is none.
bool takeSpareType(const Problem& problem, Quota& quota, Round& round) {
    for (int step = 0; step < problem.typeCount(); ++step) {
        Round tried{round.trips, (round.type + step) % problem.typeCount()};
        if (quota.allowsChangeTo(tried.type) && turnForType(problem, tried)) {
            quota.take(tried.type);
            round = std::move(tried);
            return true;
        }
    }
    return false;
}

} // namespace

Plan rankedRounds(const Problem& problem, Plan plan) {
    std::vector<bool> used(problem.typeCount());
    std::vector<std::pair<double, int>> bySize;
    for (const Round& round : plan.rounds) {
        used[round.type] = true;
        bySize.emplace_back(sizeOfRound(problem, round), sizeOf(bySize));
    }
    std::ranges::sort(bySize, std::greater());
    enum class Need { needed, usual, surplus };
    std::vector<std::pair<Need, int>> ranked;
    Quota quota(problem);
    std::vector<bool> kept(problem.typeCount());
    for (const auto& [size, index] : bySize) {
        const Round& round = plan.rounds[index];
        const bool locked = problem.typeCount() > 1 && std::ranges::any_of(round.trips, &Trip::locked);
        const bool needed = !kept[round.type] && tasksOnlyFor(problem, round, used) > 0;
        kept[round.type] = kept[round.type] || needed;
        ranked.emplace_back(locked || needed                   ? Need::needed
                            : quota.allowsChangeTo(round.type) ? Need::usual
                                                               : Need::surplus,
                            index);
        quota.take(round.type);
    }
    std::ranges::stable_sort(ranked, {}, &std::pair<Need, int>::first);
    std::vector<Round> unranked = std::exchange(plan.rounds, {});
    for (const auto& [need, index] : ranked) {
        plan.rounds.push_back(std::move(unranked[index]));
    }
    return plan;
}

Plan withoutSurplus(const Problem& problem, Plan plan) {
    if (Quota(problem, plan).surplus() == 0) {
        return plan;
    }
    Quota quota(problem);
    for (Round& round : rankedRounds(problem, std::exchange(plan, {})).rounds) {
        if (quota.allowsAnother(round.type) || std::ranges::any_of(round.trips, &Trip::locked)) {
            quota.take(round.type);
            plan.rounds.push_back(std::move(round));
        }
    }
    return plan;
}

Plan spreadOverCrews(const Problem& problem, Plan plan, int crews) {
    for (; problem.typeCount() == 1 && plan.roundCount() > 1; plan.rounds.pop_back()) {
        std::ranges::move(plan.rounds.back().trips, std::back_inserter(plan.rounds.end()[-2].trips));
    }
    struct Share {
        double seconds;
        int tasks;
        int crews;
    };
    std::vector<Share> shares;
    for (const Round& round : plan.rounds) {
        shares.push_back({sizeOfRound(problem, round), sizeOf(giantTour(round)), 1});
    }
    for (int count = plan.roundCount(); count < crews; ++count) {
        ++std::ranges::max_element(shares, {}, [](const Share& share) {
              return share.crews < share.tasks ? share.seconds / share.crews : -1;
          })->crews;
    }
    Quota quota(problem, plan);
    const auto cutOff = [&](int index, double share) {
        Round rest = plan.rounds[index];
        if (Round end = cutOffEnd(problem, rest, share); !end.trips.empty() && takeSpareType(problem, quota, end)) {
            plan.rounds[index] = std::move(rest);
            plan.rounds.push_back(std::move(end));
        }
    };
    for (int index = 0; index < sizeOf(shares); ++index) {
        for (int left = shares[index].crews; left > 1; --left) {
            cutOff(index, 1.0 / left);
        }
    }
    // Where single tasks are long, the shares above can run out of tasks.
    for (int index = 0; index < plan.roundCount() && plan.roundCount() < crews;) {
        const int before = plan.roundCount();
        cutOff(index, 0.5);
        index += plan.roundCount() == before ? 1 : 0;
    }
    return cutOverloads(problem, plan);
}

} // namespace scarp
