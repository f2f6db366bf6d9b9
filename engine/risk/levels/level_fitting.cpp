#include "engine/risk/levels/level_fitting.h"

#include "engine/day/summary.h"
#include "engine/risk/levels/checkpoint_places.h"
#include "engine/risk/levels/rule_search.h"
#include "engine/support/parallel.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace scarp {
namespace {

/// More days fit the levels more closely. Time and memory go with the random draws that they take.
constexpr int kFittedDraws = 8'000'000;
constexpr int kFewestFittedDays = 2000;
constexpr int kMostFittedDays = 20'000;
/// Under a time limit: the fewest days, and about what one thread takes for a day's task and for a day's trip.
constexpr int kFewestHurriedDays = 300;
constexpr double kSecondsForTask = 2e-7;
constexpr double kSecondsForTrip = 2e-5;
/// Of the limit, what is kept back for checking the levels on fresh days.
constexpr double kShareForCheck = 0.2;
/// No user's seed has this bit, so no reported day is a fitted one.
constexpr std::uint64_t kFittingSeedBit = std::uint64_t{1} << 62U;
/// A checkpoint must save this share of its round's planned cost to be worth a crew's attention.
constexpr double kCheckpointPrice = 2e-4;
constexpr int kFineSteps = 100;

int daysToFitOn(const Plan& plan, const LevelRequest& request) {
    const int tasks = std::max(1, sizeOf(giantTour(plan)));
    const double usual = std::clamp(kFittedDraws / tasks, kFewestFittedDays, kMostFittedDays);
    const int threads = std::clamp(plan.roundCount(), 1, resolveThreads(request.judged.threads));
    const double affordable = threads * request.seconds.value_or(DayRules::kNever) /
                              (kSecondsForTask * tasks + kSecondsForTrip * plan.tripCount());
    return static_cast<int>(std::clamp<double>(affordable, kFewestHurriedDays, usual));
}

class LevelFitter {
public:
    LevelFitter(const PreparedScenario& prepared, const Plan& plan, const LevelRequest& request, std::stop_token stop)
        : prepared_(prepared), problem_(prepared.problem()), plan_(plan), request_(request), stop_(std::move(stop)),
          sampler_(problem_, plan, request.judged.demand, request.judged.seed | kFittingSeedBit),
          dayCount_(daysToFitOn(plan, request)), rules_(plan.rounds.size()), unloadings_(plan.rounds.size()) {}

    FittedLevels fit() {
        const Objective& objective = request_.objective;
        // A spread is that of all rounds together, so each must be fitted to what the others have become.
        const bool coupled = (objective.k > 0 && objective.term != Objective::Term::meanTrips) ||
                             objective.limit == Objective::Limit::sdCost ||
                             objective.limit == Objective::Limit::sdTrips;
        if (coupled) {
            forEachRound(0, [](int, const RoundDays&, const LevelGoal&) {});
        }
        improvementsLeft_ = (coupled ? 2 : 1) * plan_.roundCount();
        for (int sweep = 0; sweep < (coupled ? 2 : 1); ++sweep) {
            forEachRound(
                0, [this](int round, const RoundDays& days, const LevelGoal& goal) { improve(round, days, goal); });
        }
        if (coupled) {
            forEachRound(dayCount_, [](int, const RoundDays&, const LevelGoal&) {});
        }
        forEachRound(dayCount_, [this](int round, const RoundDays& days, const LevelGoal& goal) {
            const auto valueOf = [&](const std::vector<float>& levels) {
                return goal.value(goal.sumsOf(RoundDays::Rule(levels)));
            };
            if (!(valueOf(rules_[round]) < valueOf(days.plannedLevels()))) {
                rules_[round] = days.plannedLevels();
            }
        });
        return result();
    }

private:
    /// Lets `work` change each round's rule, on the days from `first`, while the other rounds stay as they were.
    void forEachRound(int first, const std::function<void(int, const RoundDays&, const LevelGoal&)>& work) {
        const std::vector<Unloadings> all = unloadingsOfPlan();
        parallelFor(plan_.roundCount(), request_.judged.threads, [&](int round) {
            const RoundDays days(problemOfRound(round), plan_.rounds[round], round, sampler_, first, dayCount_, stop_);
            std::vector<Unloadings>& own = unloadings_[round];
            own.resize(dayCount_);
            std::vector<Unloadings> others(dayCount_);
            std::ranges::transform(all, own, others.begin(), [](const Unloadings& whole, const Unloadings& part) {
                return Unloadings{whole.cost - part.cost, 0, static_cast<std::int16_t>(whole.count - part.count)};
            });
            if (rules_[round].empty()) {
                rules_[round] = days.plannedLevels();
            }
            work(round, days, LevelGoal(request_.objective, problem_.costScale(), days, std::move(others)));
            const RoundDays::Rule rule(rules_[round]);
            for (int day = 0; day < dayCount_; ++day) {
                own[day] = days.drive(day, rule);
                own[day].cost += static_cast<float>(days.overtimePay(day, own[day].seconds));
            }
        });
    }

    [[nodiscard]] std::vector<Unloadings> unloadingsOfPlan() const {
        std::vector<Unloadings> all(dayCount_);
        for (const std::vector<Unloadings>& own : unloadings_) {
            std::ranges::transform(own, all, all.begin(), std::plus());
        }
        return all;
    }

    [[nodiscard]] const Problem& problemOfRound(int round) const { return problem_.ofType(plan_.rounds[round].type); }

    [[nodiscard]] std::vector<double> levelsToTry(double capacity) const {
        if (request_.checkpoints > 0) {
            return roundLevels(capacity, prepared_.fleet().refills);
        }
        std::vector<double> levels;
        for (int step = 1; step < kFineSteps; ++step) {
            levels.push_back(capacity * step / kFineSteps);
        }
        return levels;
    }

    /// A little above the share, so that a load which equals the level stays under it whatever the rounding.
    [[nodiscard]] static float shareOf(double level, double capacity) {
        constexpr double kRounding = 1e-5;
        return static_cast<float>(level / capacity + kRounding);
    }

    void improve(int round, const RoundDays& days, const LevelGoal& goal) {
        std::vector<float> steps;
        const double capacity = problemOfRound(round).capacity();
        std::ranges::transform(levelsToTry(capacity), std::back_inserter(steps),
                               [capacity](double level) { return shareOf(level, capacity); });
        // Each takes its share of the time that is left.
        const double share = std::min(1.0, 1.0 * std::min(plan_.roundCount(), resolveThreads(request_.judged.threads)) /
                                               improvementsLeft_--);
        const double seconds =
            share * ((1 - kShareForCheck) * request_.seconds.value_or(DayRules::kNever) - stopwatch_.seconds());
        std::vector<float>& rule = rules_[round];
        if (request_.checkpoints > 0) {
            const double price = kCheckpointPrice * static_cast<double>(planCost(problem_, {{plan_.rounds[round]}}));
            rule = RuleSearch(days, goal, recognisableGaps(prepared_, plan_.rounds[round], days), steps, seconds, stop_)
                       .shortRule(rule, request_.checkpoints, price);
        } else {
            std::vector<int> gaps(days.taskCount() - days.firstFreeGap());
            std::iota(gaps.begin(), gaps.end(), days.firstFreeGap());
            rule = RuleSearch(days, goal, gaps, steps, seconds, stop_).fullRule(rule);
        }
    }

    /// Returns what the round's planned unloadings cost, but for its last.
    double appendLevels(int round, int firstTrip, Levels& levels) const {
        const double capacity = problemOfRound(round).capacity();
        const std::vector<double> tried = levelsToTry(capacity);
        const std::vector<Trip>& trips = plan_.rounds[round].trips;
        double planned = 0;
        for (int trip = 0, gap = 1; trip < sizeOf(trips); ++trip) {
            for (int position = 0; position < trips[trip].size() && gap < sizeOf(rules_[round]); ++position, ++gap) {
                const bool atEnd = position + 1 == trips[trip].size();
                planned +=
                    atEnd ? problemOfRound(round).detour(trips[trip].arcs.back(), trips[trip + 1].arcs.front()) : 0;
                const float share = rules_[round][gap];
                const auto found =
                    std::ranges::find(tried, share, [capacity](double level) { return shareOf(level, capacity); });
                if (share != (atEnd ? RoundDays::kAlways : RoundDays::kNever)) {
                    levels.push_back({firstTrip + trip, position,
                                      found != tried.end() ? *found
                                      : share < 0          ? 0
                                                           : capacity});
                }
            }
        }
        return planned;
    }

    [[nodiscard]] FittedLevels result() const {
        FittedLevels fitted;
        for (int round = 0, trip = 0; round < plan_.roundCount(); trip += sizeOf(plan_.rounds[round++].trips)) {
            double cost = static_cast<double>(planCost(problem_, {{plan_.rounds[round]}})) -
                          appendLevels(round, trip, fitted.levels);
            for (const Unloadings& day : unloadings_[round]) {
                cost += static_cast<double>(day.cost) / dayCount_;
            }
            fitted.value += fitted.roundCosts.emplace_back(cost / problem_.costScale());
        }
        DaySums sums;
        for (const Unloadings& day : unloadingsOfPlan()) {
            const double cost = day.cost / problem_.costScale();
            sums.add({cost, cost * cost, 1.0 * day.count, 1.0 * day.count * day.count}, 1.0 / dayCount_);
        }
        const double sdCost = std::sqrt(std::max(0.0, sums.costSquares - sums.cost * sums.cost));
        const RiskFigures figures{.meanTrips = plan_.roundCount() + sums.trips,
                                  .sdTrips = std::sqrt(std::max(0.0, sums.tripSquares - sums.trips * sums.trips))};
        fitted.value += request_.objective.k * request_.objective.termValue({.figures = figures, .sdOfExtras = sdCost});
        return fitted;
    }

    const PreparedScenario& prepared_;
    const Problem& problem_;
    const Plan& plan_;
    const LevelRequest& request_;
    std::stop_token stop_;
    DaySampler sampler_;
    int dayCount_;
    Stopwatch stopwatch_;
    std::atomic<int> improvementsLeft_ = 0;
    /// For each round: a level for each gap, and what it then unloads on each of the days last looked at.
    std::vector<std::vector<float>> rules_;
    std::vector<std::vector<Unloadings>> unloadings_;
};

} // namespace

FittedLevels fitLevels(const PreparedScenario& prepared, const Plan& plan, const LevelRequest& request,
                       const std::stop_token& stop) {
    return LevelFitter(prepared, plan, request, stop).fit();
}

} // namespace scarp
