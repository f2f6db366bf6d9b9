#include "engine/risk/simulation/timekeeper.h"

#include "engine/model/plan/working_day.h"

#include <algorithm>

namespace scarp {

Timekeeper::Timekeeper(const Problem& problem, const Plan& plan) : problem_(problem), plan_(plan) {
    for (int round = 0; problem.day() && round < plan.roundCount(); ++round) {
        const std::vector<Trip>& trips = plan.rounds[round].trips;
        const Problem& own = problem.ofType(plan.rounds[round].type);
        planned_.push_back(daySeconds(own, trips));
        const std::vector<Arc>& tour = tours_.emplace_back(giantTour(plan.rounds[round]));
        for (int trip = 0, position = 0; trip < sizeOf(trips); position += trips[trip++].size()) {
            starts_.push_back({round, position});
        }
        const std::vector<double> ends = taskEnds(own, trips);
        std::vector<bool> marked(priorityCount());
        const int first = sizeOf(marks_);
        for (int position = sizeOf(tour) - 1; position >= 0; --position) {
            if (const int priority = own.task(taskOf(tour[position])).priority; priority >= 0 && !marked[priority]) {
                marked[priority] = true;
                marks_.insert(marks_.begin() + first, {round, priority, position, ends[position]});
            }
        }
    }
}

void Timekeeper::start(std::span<const double> demands, Times& times) const {
    times.vehicles = planned_;
    times.marks.resize(marks_.size());
    std::ranges::transform(marks_, times.marks.begin(), &Mark::planned);
    if (planned_.empty() || problem_.day()->secondsPerUnit == 0) {
        return;
    }
    std::size_t mark = 0;
    for (int round = 0; round < vehicleCount(); ++round) {
        double surplus = 0;
        int position = 0;
        const auto secondsBefore = [&](int end) {
            for (; position < end; ++position) {
                surplus += demands[taskOf(tours_[round][position])] - problem_.demand(tours_[round][position]);
            }
            return problem_.day()->secondsPerUnit * surplus;
        };
        for (; mark < marks_.size() && marks_[mark].round == round; ++mark) {
            times.marks[mark] += secondsBefore(marks_[mark].position + 1);
        }
        times.vehicles[round] += secondsBefore(sizeOf(tours_[round]));
    }
}

void Timekeeper::add(const ExtraMove& move, const Driver& driver, Times& times) const {
    if (planned_.empty()) {
        return;
    }
    const auto [round, first] = starts_[move.trip];
    const double seconds = driver.secondsOf(move);
    times.vehicles[round] += seconds;
    for (std::size_t mark = 0; mark < marks_.size(); ++mark) {
        times.marks[mark] +=
            marks_[mark].round == round && marks_[mark].position >= first + move.position ? seconds : 0;
    }
}

void Timekeeper::finish(const DaySampler& sampler, int day, Times& times) const {
    times.lateVehicles.resize(vehicleCount());
    times.latePriorities.assign(priorityCount(), 0);
    times.overtimePay = 0;
    std::size_t mark = 0;
    for (int round = 0; round < vehicleCount(); ++round) {
        const DayRules& rules = *problem_.ofType(plan_.rounds[round].type).day();
        const double pace = sampler.pace(day, round);
        const double work = pace * times.vehicles[round];
        times.vehicles[round] = rules.clockAfter(work);
        times.lateVehicles[round] = work > rules.shiftLimit() ? 1 : 0;
        times.overtimePay += work > rules.shiftLimit() ? rules.overtimePremium * (work - rules.shift) : 0;
        for (; mark < marks_.size() && marks_[mark].round == round; ++mark) {
            if (pace * times.marks[mark] > rules.workLimitOf(marks_[mark].priority)) {
                times.latePriorities[marks_[mark].priority] = 1;
            }
        }
    }
}

} // namespace scarp
