#include "engine/risk/demand/day_sampler.h"

#include "engine/risk/demand/gamma_draws.h"
#include "engine/support/random.h"

#include <boost/random/normal_distribution.hpp>
#include <boost/random/poisson_distribution.hpp>

#include <algorithm>
#include <cmath>
#include <functional>

namespace scarp {
namespace {

double standardNormal(Random& random) {
    return boost::random::normal_distribution<double>()(random);
}

} // namespace

DaySampler::DaySampler(const Problem& problem, const Plan& plan, const DemandModel& demand, std::uint64_t seed)
    : demand_(demand), seed_(seed) {
    for (const Round& round : plan.rounds) {
        std::vector<TaskIndex>& tasks = rounds_.emplace_back(giantTour(round));
        std::ranges::transform(tasks, tasks.begin(), taskOf);
        std::ranges::sort(tasks);
        if (problem.week() != nullptr) {
            weekdays_.push_back(round.day);
        }
    }
    for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
        const double mean = problem.task(task).demand;
        const double variance = demand.variance(problem.task(task));
        if (variance > 0 && demand.law == Law::lognormal) {
            const double logVariance = std::log1p(variance / (mean * mean));
            tasks_.push_back({std::log(mean) - logVariance / 2, std::sqrt(logVariance)});
        } else if (variance > 0 && demand.law == Law::gamma) {
            tasks_.push_back({mean * mean / variance, variance / mean});
        } else {
            tasks_.push_back({mean, std::sqrt(variance)});
        }
        tasks_.back().limit = std::max(mean, problem.loadLimit());
    }
    for (int round = 0; round < plan.roundCount(); ++round) {
        for (const TaskIndex task : rounds_[round]) {
            tasks_[task].limit =
                std::max(problem.task(task).demand, problem.ofType(plan.rounds[round].type).loadLimit());
        }
    }
}

Random DaySampler::streamFor(Stream stream, TaskIndex task, int day) const {
    constexpr int kDayBits = 32;
    const auto owner = 1 + 3 * static_cast<std::uint64_t>(task) + static_cast<std::uint64_t>(stream);
    return Random(seed_, (owner << kDayBits) + static_cast<std::uint64_t>(day));
}

double DaySampler::pace(int day, int round) const {
    Random random = streamFor(Stream::pace, rounds_[round].front(), day);
    return Factor(FactorLaw::normal, demand_.paceCv).draw(random);
}

double DaySampler::weekdayFactor(int day, int round) const {
    if (weekdays_.empty()) {
        return 1;
    }
    Random random = streamFor(Stream::day, 1 + weekdays_[round], day);
    return Factor(demand_.factorLaw, demand_.dayCv).draw(random);
}
[[gnu::noinline]] void DaySampler::applyRoundFactors(int day, std::span<double> demands) const {
    const Factor law(demand_.factorLaw, demand_.roundCv);
    for (const std::vector<TaskIndex>& tasks : rounds_) {
        Random random = streamFor(Stream::round, tasks.front(), day);
        const double factor = law.draw(random) * weekdayFactor(day, static_cast<int>(&tasks - rounds_.data()));
        for (const TaskIndex task : tasks) {
            demands[task] *= factor;
        }
    }
}

double DaySampler::dayFactor(int day, Random& random) const {
    // Drawn even without a day effect, so that turning it on leaves the tasks' own draws as they were.
    double factor = 0;
    while (factor <= 0) {
        factor = 1 + (demand_.factorLaw == FactorLaw::normal ? demand_.dayCv : 0) * standardNormal(random);
    }
    if (demand_.factorLaw != FactorLaw::normal) {
        Random own = streamFor(Stream::day, 0, day);
        factor = Factor(demand_.factorLaw, demand_.dayCv).draw(own);
    }
    return weekdays_.empty() ? factor : 1;
}

template <class TaskAt>
void DaySampler::drawTasks(int count, TaskAt taskAt, double factor, Random& random, std::span<double> demands) const {
    const auto drawAll = [&](auto drawOne) {
        for (int index = 0; index < count; ++index) {
            const TaskIndex task = taskAt(index);
            const Parameters law = tasks_[task];
            double own = law.location;
            if (law.scale > 0) {
                do {
                    own = drawOne(law);
                } while (own < 0 || own > law.limit);
            }
            demands[task] = factor * own;
        }
    };
    switch (demand_.law) {
    case Law::normal: drawAll([&](Parameters law) { return law.location + law.scale * standardNormal(random); }); break;
    case Law::lognormal:
        drawAll([&](Parameters law) { return std::exp(law.location + law.scale * standardNormal(random)); });
        break;
    case Law::gamma: drawAll([&](Parameters law) { return GammaDraws(law.location, law.scale)(random); }); break;
    case Law::poisson:
        drawAll([&](Parameters law) {
            return static_cast<double>(boost::random::poisson_distribution<std::int64_t>(law.location)(random));
        });
        break;
    }
}

[[gnu::flatten]] void DaySampler::draw(int day, std::span<double> demands) const {
    Random random(seed_, static_cast<std::uint64_t>(day));
    const double factor = dayFactor(day, random);
    drawTasks(sizeOf(demands), std::identity(), factor, random, demands);
    if (demand_.roundCv > 0 || !weekdays_.empty()) {
        applyRoundFactors(day, demands);
    }
}

[[gnu::flatten]] void DaySampler::drawRound(int day, int round, std::span<double> demands) const {
    const std::vector<TaskIndex>& tasks = rounds_[round];
    Random ofDay(seed_, static_cast<std::uint64_t>(day));
    Random own = streamFor(Stream::round, tasks.front(), day);
    const double factor = dayFactor(day, ofDay) * weekdayFactor(day, round) *
                          (demand_.roundCv > 0 ? Factor(demand_.factorLaw, demand_.roundCv).draw(own) : 1);
    drawTasks(
        sizeOf(tasks), [&](int index) { return tasks[index]; }, factor, own, demands);
}

} // namespace scarp
