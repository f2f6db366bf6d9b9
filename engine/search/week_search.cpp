#include "engine/search/week_search.h"

#include <cmath>

#include "engine/search/anneal/week_annealer.h"
#include "engine/search/breed/breeding_budget.h"
#include "engine/search/run/monitor.h"
#include "engine/search/run/population.h"
#include "engine/search/start/districts.h"
#include "engine/support/parallel.h"

namespace scarp {
namespace {

class WeekSearch {
public:
    WeekSearch(const Problem& problem, const Goal& goal, const SearchSettings& settings, const SearchControl& control,
               const std::vector<bool>& flexible)
        : problem_(problem), scorer_(problem, goal), settings_(settings), flexible_(flexible),
          monitor_(settings, control), random_(settings.seed),
          threads_(resolveThreads(settings.threads)), best_{*control.start, scorer_.fitness(*control.start)} {}

    SearchResult run() && {
        // Each is a share of what is left, and a heat.
        constexpr std::array<std::pair<double, double>, 3> kRounds{{{0.35, 1}, {0.55, 1}, {1, 0.4}}};
        constexpr double kForSmallerFleet = 0.15;
        monitor_.expectIterations(settings_.iterations.value_or(0));
        monitor_.offer(best_.plan, best_.fitness);
        for (int fleet = best_.plan.vehicleCount() - 1;
             best_.fitness.vehicles + best_.fitness.surplusVehicles > 0 && mayBeEnough(fleet);) {
            anneal(fleet, kForSmallerFleet, 1, true);
            fleet = best_.plan.vehicleCount() <= fleet ? best_.plan.vehicleCount() - 1 : 0;
        }
        for (const auto& [share, heat] : kRounds) {
            anneal(best_.plan.vehicleCount(), share, heat, false);
        }
        return monitor_.finish(threads_);
    }

private:
    /// By the loads, or by the time of serving alone.
    [[nodiscard]] bool mayBeEnough(int fleet) const {
        double most = 0;
        for (int type = 0; type < problem_.typeCount(); ++type) {
            const Problem& own = problem_.ofType(type);
            most = std::max(most, own.day() ? own.day()->shiftLimit() : own.loadLimit());
        }
        double work = 0;
        for (const Arc arc : giantTour(best_.plan)) {
            work += problem_.day() ? problem_.task(taskOf(arc)).seconds : problem_.demand(arc);
        }
        return fleet > 0 && work <= most * fleet * problem_.week()->days;
    }

    [[nodiscard]] Allowance left() const {
        if (settings_.timeLimit) {
            return {*settings_.timeLimit - monitor_.seconds(), true};
        }
        return {static_cast<double>(settings_.iterations.value_or(0) - monitor_.iterations()) / threads_, false};
    }

    /// The mean travel between two tasks of a trip.
    [[nodiscard]] double usualGap() const {
        Cost travel = planCost(problem_, best_.plan);
        const std::vector<Arc> tour = giantTour(best_.plan);
        for (const Round& round : best_.plan.rounds) {
            const Problem& own = problem_.ofType(round.type);
            travel -= own.vehicle().fixedCost + Cost{own.unloadCost()} * sizeOf(round.trips);
            for (const Arc arc : giantTour(round)) {
                travel -= own.serviceCost(arc) - own.task(taskOf(arc)).length;
            }
        }
        return std::max(0.5, static_cast<double>(travel) / sizeOf(tour));
    }

    void anneal(int fleet, double share, double heat, bool seeksAnyPlan) {
        // In usual gaps.
        constexpr double kHot = 0.5;
        constexpr double kEnd = 0.04;
        const Problem limited = problem_.withLimits([fleet](Problem::Vehicle& vehicle) {
            vehicle.fleetLimit = std::min(fleet, vehicle.fleetLimit.value_or(fleet));
        });
        const Scorer scorer(limited, scorer_.goal());
        const WeekTrial trial{best_.plan, fleet, flexible_, seeksAnyPlan};
        const Cooling cooling{heat * kHot * usualGap(), kEnd * usualGap(), left().times(share)};
        const std::uint64_t seed = random_();
        std::vector<Plan> plans(threads_);
        parallelFor(threads_, threads_, [&](int index) {
            Random own(seed, index);
            plans[index] = annealWeek(scorer, trial, cooling, monitor_, own);
        });
        for (Plan& plan : plans) {

            if (const Fitness fitness = plan.empty() ? best_.fitness : scorer_.fitness(plan); fitness < best_.fitness) {
                best_ = {std::move(plan), fitness};
                monitor_.offer(best_.plan, best_.fitness);
            }
        }
    }

    const Problem& problem_;
    Scorer scorer_;
    const SearchSettings& settings_;
    const std::vector<bool>& flexible_;
    Monitor monitor_;
    Random random_;
    int threads_;
    Individual best_;
};

} // namespace

SearchResult searchWeek(const Problem& problem, const Goal& goal, const SearchSettings& settings,
                        const SearchControl& control, const std::vector<bool>& flexible) {
    return WeekSearch(problem, goal, settings, control, flexible).run();
}

} // namespace scarp
