#include "engine/search/start/district_plan.h"

#include "engine/day/summary.h"
#include "engine/model/plan/week_plan.h"
#include "engine/search/start/borders.h"
#include "engine/search/start/day_model.h"
#include "engine/search/start/districts.h"
#include "engine/search/start/savings.h"
#include "engine/support/parallel.h"

#include <numeric>

namespace scarp {
namespace {

/// A trip starts and ends on the near side of its area. This is its haul, of that to the area's middle.
constexpr double kHaulOfMiddle = 0.9;
/// Moving the borders changes what the districts need, so both are done again.
constexpr int kRedrawings = 3;
/// Of the travel between tasks in the plan that shows it, what further annealing leaves.
constexpr double kTravelLeft = 0.85;
/// A first plan may drive far more than its streets need. Annealed plans seldom drive their length again.
constexpr double kMostTravel = 1.1;
/// A district that stays this much too large is taken to be cut off.
constexpr double kStuckGrowth = 1.04;
/// A district's hauls are those of every so-manieth task.
constexpr int kTasksForHaul = 4;

class DistrictPlanner {
public:
    DistrictPlanner(const Scorer& scorer, const Plan& like) : scorer_(scorer), problem_(scorer.problem()) {
        double travel = 0;
        for (const Round& round : like.rounds) {
            const DistrictSums sums = haulsOf(tasksOf(round));
            travel += daySeconds(problem_, round.trips) - sizeOf(round.trips) * sums.haulSeconds - sums.depotSeconds;
        }
        double lengths = 0;
        for (TaskIndex task = 0; task < problem_.taskCount(); ++task) {
            travel -= problem_.task(task).seconds;
            lengths += sizeFor(task);
        }
        travel = std::min(kTravelLeft * travel, kMostTravel * problem_.pace() * lengths / 2);
        for (TaskIndex task = 0; task < problem_.taskCount(); ++task) {
            seconds_.push_back(problem_.task(task).seconds + std::max(1.0, travel) * sizeFor(task) / lengths);
        }
    }

    [[nodiscard]] double vehicles(const Plan& like) const {
        std::vector<DistrictSums> sums;
        std::ranges::transform(like.rounds, std::back_inserter(sums),
                               [this](const Round& round) { return sumsOf(tasksOf(round)); });
        return vehiclesFor(scorer_, sums);
    }
    Plan plan(int count, Random& random, const std::stop_token& stop) const {
        std::vector<TaskIndex> all(problem_.taskCount());
        std::iota(all.begin(), all.end(), 0);
        std::vector<std::vector<TaskIndex>> districts = districtsOf(problem_, std::move(all), count);
        const Borders borders(problem_, seconds_);
        std::vector<DistrictShare> shares;
        std::vector<double> wanted;
        std::vector<DistrictSums> sums;
        for (int round = 0; round < kRedrawings; ++round) {
            throwIfStopped(stop);
            if (std::erase(districts, std::vector<TaskIndex>()) > 0) {
                wanted.clear();
            }
            sums.resize(districts.size());
            for (int district = 0; district < sizeOf(districts); ++district) {
                const bool was = !wanted.empty() && sums[district].isCutOff;
                sums[district] = sumsOf(districts[district]);
                sums[district].isCutOff =
                    was || (!wanted.empty() && sums[district].seconds > kStuckGrowth * wanted[district]);
            }
            shares = shareOut(scorer_, sums);
            wanted.clear();
            std::vector<int> districtOf(problem_.taskCount());
            for (int district = 0; district < sizeOf(districts); ++district) {
                wanted.push_back(shares[district].growth * sums[district].seconds);
                for (const TaskIndex task : std::exchange(districts[district], {})) {
                    districtOf[task] = district;
                }
            }
            const double scale =
                std::reduce(seconds_.begin(), seconds_.end()) / std::reduce(wanted.begin(), wanted.end());
            std::ranges::for_each(wanted, [scale](double& size) { size *= scale; });
            borders.redraw(districtOf, wanted, random);
            for (TaskIndex task = 0; task < problem_.taskCount(); ++task) {
                districts[districtOf[task]].push_back(task);
            }
        }
        Plan plan{std::vector<Round>(districts.size())};
        parallelFor(sizeOf(districts), 0, [&](int district) {
            plan.rounds[district] = roundFor(districts[district], shares[district].trips, stop);
        });

        plan.dropEmpty();
        return plan;
    }

private:
    static std::vector<TaskIndex> tasksOf(const Round& round) {
        std::vector<TaskIndex> tasks = giantTour(round);
        std::ranges::transform(tasks, tasks.begin(), taskOf);
        return tasks;
    }

    /// Turns and long streets both add travel between tasks.
    [[nodiscard]] double sizeFor(TaskIndex task) const {
        return problem_.task(task).length + problem_.day()->usualTaskLength;
    }

    [[nodiscard]] DistrictSums haulsOf(std::span<const TaskIndex> tasks) const {
        const double unloading = std::ranges::min(problem_.day()->sites, {}, &DayRules::Site::seconds).seconds;
        const double share = 1 / std::ceil(static_cast<double>(sizeOf(tasks)) / kTasksForHaul);
        DistrictSums sums;
        for (int index = 0; index < sizeOf(tasks); index += kTasksForHaul) {
            const Arc arc = forwardArc(tasks[index]) + (problem_.canServe(forwardArc(tasks[index])) ? 0 : 1);
            const double there = problem_.link(arc, arc).seconds;
            sums.haulCost += share * std::lerp<double, double>(problem_.unloadCost(), problem_.unloadBetween(arc, arc),
                                                               kHaulOfMiddle);
            sums.haulSeconds += share * std::lerp(unloading, there, kHaulOfMiddle);
            sums.depotSeconds += share * (problem_.link(problem_.depot(), arc).seconds +
                                          problem_.link(arc, problem_.depot()).seconds - there);
        }
        return sums;
    }

    [[nodiscard]] DistrictSums sumsOf(std::span<const TaskIndex> tasks) const {
        DistrictSums sums = haulsOf(tasks);
        for (const TaskIndex task : tasks) {
            sums.seconds += seconds_[task];
            sums.load += problem_.task(task).demand;
            sums.variance += scorer_.variance(forwardArc(task));
        }
        return sums;
    }

    /// Its trips have equal loads, which may be a little too much.
    [[nodiscard]] Round roundFor(const std::vector<TaskIndex>& tasks, int trips, const std::stop_token& stop) const {
        Round round;
        const auto loadOf = [this](TaskIndex task) { return problem_.task(task).demand + 1e-9; };
        for (std::vector<TaskIndex>& own : districtsOf(problem_, tasks, trips, loadOf)) {
            if (!own.empty()) {
                const PlanPart part(std::move(own));
                const Problem area =
                    problem_.restrictedTo(part.tasks(), Problem::Table::none).withCapacity(2 * problem_.capacity());
                round.trips.push_back({giantTour(part.outside(mergeNearTrips(area, stop), 0))});
            }
        }
        return round;
    }

    const Scorer& scorer_;
    const Problem& problem_;
    /// For each task, with its share of the travel between tasks.
    std::vector<double> seconds_;
};

} // namespace

double vehiclesInDistricts(const Scorer& scorer, const Plan& like) {
    return DistrictPlanner(scorer, like).vehicles(like);
}
Plan inDistricts(const Scorer& scorer, const Plan& like, int count, Random& random, const std::stop_token& stop) {
    return DistrictPlanner(scorer, like).plan(count, random, stop);
}

} // namespace scarp
