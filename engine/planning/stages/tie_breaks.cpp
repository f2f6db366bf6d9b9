#include "engine/planning/stages/stages.h"

#include "engine/day/router.h"

#include <algorithm>
#include <map>

namespace scarp {
namespace {

/// A rise in the objective that is far below what the formulas can tell, as a share of a round's cost.
constexpr double kSameValue = 1e-6;
/// A new order may be routed along other streets of the same cost, so it is looked at again.
constexpr int kMostPasses = 4;
/// These two bound the work on long trips and on many trips.
constexpr int kMostTrialsInPass = 100;
constexpr int kMostPartners = 8;

class TieBreaker {
public:
    TieBreaker(const PreparedScenario& prepared, const Scorer& scorer)
        : prepared_(prepared), scorer_(scorer), problem_(scorer.problem()), router_(prepared) {}

    /// Without a working day, any two trips may be joined. With one, those that follow each other.
    void joinTrips(Plan& plan) const {
        for (Round& round : plan.rounds) {
            for (std::size_t trip = 1; trip < round.trips.size();) {
                Round changed = round;
                const bool joins = join(changed.trips[trip - 1], round.trips[trip], round.type);
                changed.trips.erase(changed.trips.begin() + static_cast<int>(trip));
                if (joins && isNoWorse({{changed}}, {{round}})) {
                    round = std::move(changed);
                } else {
                    ++trip;
                }
            }
        }
        if (!problem_.day()) {
            joinRounds(plan);
        }
    }

    void serveEarly(Round& round, int trip) {
        for (int pass = 0; pass < kMostPasses && !round.trips[trip].locked; ++pass) {
            std::vector<Pass> stops = passesOf(round, trip);
            std::vector<int> late;
            for (int stop = 0; stop < sizeOf(stops); ++stop) {
                if (stops[stop].earliest.first < stops[stop].now.first) {
                    late.push_back(stop);
                }
            }
            const Trip before = round.trips[trip];
            trialsLeft_ = kMostTrialsInPass;
            bringForward(round, trip, stops, late);
            if (round.trips[trip] == before) {
                return;
            }
        }
    }

private:
    /// Each is a place on the trip's path, in half steps, and the arc that is served there.
    struct Pass {
        std::pair<int, Arc> now;
        std::pair<int, Arc> earliest;
    };

    [[nodiscard]] bool join(Trip& trip, const Trip& next, int type) const {
        trip.arcs.insert(trip.arcs.end(), next.arcs.begin(), next.arcs.end());
        return !trip.locked && !next.locked &&
               tripLoad(problem_.ofType(type), trip) <= problem_.ofType(type).loadLimit();
    }

    void joinRounds(Plan& plan) const {
        std::multimap<double, int> byLoad;
        for (int round = 0; round < plan.roundCount(); ++round) {
            byLoad.emplace(tripLoad(problem_, plan.rounds[round].trips.front()), round);
        }
        while (byLoad.size() > 1) {
            const auto [load, index] = *byLoad.begin();
            byLoad.erase(byLoad.begin());
            auto other = byLoad.begin();
            for (int tried = 0; tried < kMostPartners && other != byLoad.end(); ++tried, ++other) {
                if (takesIn(plan.rounds[other->second], plan.rounds[index])) {
                    plan.rounds[index].trips.clear();
                    byLoad.emplace(other->first + load, other->second);
                    byLoad.erase(other);
                    break;
                }
            }
        }
        plan.dropEmpty();
    }

    [[nodiscard]] bool takesIn(Round& host, const Round& guest) const {
        for (const bool guestFirst : {false, true}) {
            Trip trip = (guestFirst ? guest : host).trips.front();
            if (host.type == guest.type && host.day == guest.day &&
                join(trip, (guestFirst ? host : guest).trips.front(), host.type) &&
                isNoWorse({{host.with({trip})}}, {{host, guest}})) {
                host.trips.front().arcs = std::move(trip.arcs);
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] bool isNoWorse(const Plan& part, const Plan& before) const {
        const auto cost = static_cast<double>(planCost(problem_, before));
        const auto costNow = static_cast<double>(planCost(problem_, part));
        if (costNow > cost || !scorer_.dependsOnRisk()) {
            return costNow <= cost;
        }
        // The scorer's cost stands in for the true one where there is a working day.
        const auto valueOf = [&](const Plan& plan, const Tally& tally, double trueCost) {
            for (const Round& round : plan.rounds) {
                const Scorer& own = scorer_.ofType(round.type);
                for (const Trip& trip : round.trips) {
                    trueCost -= static_cast<double>(own.totals(trip.arcs).cost + own.problem().unloadCost() +
                                                    (problem_.day() ? 0 : own.problem().vehicle().fixedCost));
                }
            }
            return tally.value() + trueCost;
        };
        const Tally now = scorer_.tally(part);
        const Tally then = scorer_.tally(before);
        return now.exposure <= then.exposure + 1e-12 &&
               valueOf(part, now, costNow) <= valueOf(before, then, cost) + kSameValue * cost;
    }

    [[nodiscard]] std::vector<Pass> passesOf(const Round& round, int trip) {
        const Path path =
            router_.tripPath(round.trips[trip], timetableOf(problem_, std::array{stopsOf(problem_, round)}).legs[trip]);
        std::map<std::pair<LinkIndex, bool>, int> firstPass;
        std::vector<Pass> stops;
        int at = 0;
        for (const Arc arc : round.trips[trip].arcs) {
            const WorkPlace& place = prepared_.workPlace(arc);
            const auto isThere = [&](Step step) {
                return step.service || (place.isPoint && prepared_.network().startOf(step) == place.index);
            };
            for (; at < sizeOf(path) && !isThere(path[at]); ++at) {
                firstPass.try_emplace({path[at].link, path[at].backward}, at);
            }
            const std::pair now(place.isPoint ? 2 * at : 2 * at++ + 1, arc);
            Pass& stop = stops.emplace_back(Pass{now, now});
            for (const Arc way : {arc, reverseOf(arc)}) {
                if (const auto pass = firstPass.find({place.index, prepared_.isBackward(way)});
                    !place.isPoint && pass != firstPass.end() && 2 * pass->second + 1 < stop.earliest.first) {
                    stop.earliest = {2 * pass->second + 1, way};
                }
            }
            // The street's other side needs a pass of its own.
            if (stop.earliest != now) {
                firstPass.erase({place.index, prepared_.isBackward(stop.earliest.second)});
            }
        }
        return stops;
    }

    /// Moves all these stops if it can, and else as many halves of them as it can.
    void bringForward(Round& round, int trip, std::vector<Pass>& stops, std::span<const int> chosen) {
        if (chosen.empty() || --trialsLeft_ < 0) {
            return;
        }
        std::vector<Pass> moved = stops;
        for (const int stop : chosen) {
            moved[stop].now = moved[stop].earliest;
        }
        std::vector<Pass> ordered = moved;
        std::ranges::stable_sort(ordered, {}, [](const Pass& stop) { return stop.now.first; });
        Round changed = round;
        std::ranges::transform(ordered, changed.trips[trip].arcs.begin(),
                               [](const Pass& stop) { return stop.now.second; });
        if (isNoWorse({{changed}}, {{round}})) {
            round = std::move(changed);
            stops = std::move(moved);
        } else if (chosen.size() > 1) {
            bringForward(round, trip, stops, chosen.first(chosen.size() / 2));
            bringForward(round, trip, stops, chosen.subspan(chosen.size() / 2));
        }
    }

    const PreparedScenario& prepared_;
    const Scorer& scorer_;
    const Problem& problem_;
    Router router_;
    int trialsLeft_ = 0;
};

Plan withTiesBroken(const PreparedScenario& prepared, const Scorer& scorer, const Plan& plan) {
    TieBreaker breaker(prepared, scorer);
    Fitness fitness = scorer.fitness(plan);
    Plan best = plan;
    // The scorer only approximates the reported formulas, and knows nothing of overtime or of even days.
    const auto keepIfNoWorse = [&](const Plan& changed) {
        const Fitness now = changed == best ? fitness : scorer.fitness(changed);
        if (now.excess <= fitness.excess && now.rank() <= fitness.rank() &&
            now.value <= fitness.value * (1 + 2 * kSameValue)) {
            best = changed;
            fitness = now;
        }
    };
    Plan changed = plan;
    breaker.joinTrips(changed);
    keepIfNoWorse(changed);
    changed = best;
    for (Round& round : changed.rounds) {
        for (int trip = 0; trip < sizeOf(round.trips); ++trip) {
            breaker.serveEarly(round, trip);
        }
    }
    keepIfNoWorse(changed);
    return best;
}

} // namespace

stages::Weight stages::weighTies(const PlanningRun& run) {
    return run.prepared != nullptr && run.settings.search.method == Method::fast ? Weight(0) : Weight();
}

void stages::breakTies(PlanningRun& run, Budget& /*budget*/) {
    const Problem problem = plannedProblem(run.prepared->problem(), run.settings);
    const Scorer scorer(problem, goalFor(run.settings.insisting()));
    run.found.plan = withTiesBroken(*run.prepared, scorer, run.found.plan);
    // Only levels look at rivals.
    run.found.rivals.resize(run.settings.tipping == Tipping::byLoad ? run.found.rivals.size() : 0);
    for (Plan& rival : run.found.rivals) {
        rival = withTiesBroken(*run.prepared, scorer, rival);
    }
}

} // namespace scarp
