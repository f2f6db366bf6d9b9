#include "engine/search/anneal/week_annealer.h"

#include <algorithm>
#include <cmath>
#include <deque>

#include "engine/model/plan/week_plan.h"
#include "engine/search/anneal/adaptive_penalty.h"
#include "engine/search/moves/ruin_recreate.h"
#include "engine/search/moves/stretch_moves.h"
#include "engine/search/repair/round_count.h"
#include "engine/support/stopwatch.h"

namespace scarp {
namespace {

class WeekAnnealer {
public:
    WeekAnnealer(const Scorer& scorer, const WeekTrial& trial, Random& random)
        : scorer_(scorer), problem_(scorer.problem()), week_(*problem_.week()), trial_(trial), random_(random),
          patterns_(week_.jobs.size()), taken_(week_.jobs.size()),
          tripCost_(1 + static_cast<double>(planCost(problem_, trial.plan)) / trial.plan.tripCount()),
          overload_(tripCost_ / problem_.capacity(), scorer.dependsOnRisk() ? 1 : kLowestShare, 0),
          excess_(tripCost_ / scorer.limitScale(), kLowestShare, 0),
          late_(problem_.day() ? 1 / problem_.day()->pace : 0, kLowestShare, 0) {
        for (int day = 0; day < week_.days; ++day) {
            Plan own = trial.plan.onDay(day);
            rankRounds(problem_, own);
            while (own.roundCount() > trial.vehicles && std::ranges::none_of(own.rounds.back().trips, &Trip::locked)) {
                own.rounds.pop_back();
            }
            days_.emplace_back(scorer, own, trial.vehicles, random);
        }
        setPenalties();
        const std::vector<std::vector<int>> visited = daysVisited(week_, trial.plan);
        for (int job = 0; job < sizeOf(week_.jobs); ++job) {
            patterns_[job] = &nearestPattern(week_.jobs[job], visited[job]);
            for (const auto [day, task] : *patterns_[job]) {
                if (days_[day].plan.placeOf(task).trip < 0 && !days_[day].inserter.insert(task, {}, kNoCeiling)) {
                    days_[day].plan.serveAlone(task);
                }
            }
        }
        keepIfBest();
    }

    void sweep(double temperature) {
        constexpr int kSteps = 20;
        constexpr int kReconnections = 4;
        const auto threshold = [&] { return -temperature * std::log(1 - random_.uniform()); };
        setPenalties();
        std::array<int, 3> within{};
        for (int step = 0; step < kSteps; ++step) {
            if (tryStep(threshold())) {
                keepIfBest();
            }
            for (int move = 0; move < kReconnections; ++move) {
                if (const auto [day, task] = randomVisit(); days_[day].reconnector.tryStep(task, threshold())) {
                    keepIfBest();
                }
            }
            std::ranges::transform(within, rulesKept(), within.begin(), std::plus());
        }
        overload_.update(within[0], kSteps);
        excess_.update(within[1], kSteps);
        late_.update(within[2], kSteps);
    }

    [[nodiscard]] const Plan& best() const { return best_; }

private:
    static constexpr double kLowestShare = 0.05;

    struct Day {
        Day(const Scorer& scorer, const Plan& own, int vehicles, Random& random)
            : plan(scorer, own, scorer.emptyTally(), std::max(vehicles, own.roundCount())), inserter(plan, random),
              ruin(plan, random), reconnector(plan, random) {}

        WorkingPlan plan;
        Inserter inserter;
        RuinRecreate ruin;
        StretchMoves reconnector;
    };

    void setPenalties() {
        for (Day& day : days_) {
            day.plan.setPenalties({.overload = overload_.value(),
                                   .excess = excess_.value(),
                                   .lateness = late_.value(),
                                   .tardiness = late_.value()});
        }
        settle();
    }

    void settle() {
        for (Day& day : days_) {
            if (problem_.day()) {
                day.plan.renewMargins();
            }
            day.plan.recount();
        }
    }

    [[nodiscard]] double price() const {
        double sum = 0;
        for (const Day& day : days_) {
            sum += day.plan.price();
        }
        return sum;
    }

    /// The capacity, the objective's limit, and the times.
    [[nodiscard]] std::array<bool, 3> rulesKept() const {
        constexpr double kRounding = 1e-9;
        std::array kept{true, true, true};
        for (const Day& day : days_) {
            const Roster* roster = day.plan.roster();
            const double late = roster == nullptr ? 0
                                                  : roster->lateness() +
                                                        (problem_.day()->deadlinesAttainable ? roster->tardiness() : 0);
            kept = {kept[0] && day.plan.tally().overload <= kRounding * problem_.capacity(),
                    kept[1] && scorer_.excess(day.plan.tally()) <= 0, kept[2] && late <= 100 * kRounding};
        }
        return kept;
    }

    void keepIfBest() {
        const auto leads = [&] {
            return price() < bestPrice_ - 1e-6 && rulesKept() == std::array{true, true, true} &&
                   std::ranges::all_of(days_, [](const Day& day) { return day.plan.surplus() == 0; });
        };
        if (!leads() || (settle(), !leads())) {
            return;
        }
        bestPrice_ = price();
        best_.rounds.clear();
        for (int day = 0; day < week_.days; ++day) {
            for (Round& round : days_[day].plan.toPlan().rounds) {
                best_.rounds.emplace_back(std::move(round)).day = day;
            }
        }
    }

    [[nodiscard]] Week::Visit randomVisit() {
        const Week::Pattern& pattern = *patterns_[random_.below(sizeOf(patterns_))];
        return pattern[random_.below(sizeOf(pattern))];
    }

    void take(int job) {
        const auto isLocked = [&](Week::Visit visit) {
            return days_[visit.day].plan.trip(days_[visit.day].plan.placeOf(visit.task).trip).locked;
        };
        if (!taken_[job] && std::ranges::none_of(*patterns_[job], isLocked)) {
            taken_[job] = true;
            removed_.emplace_back(job, patterns_[job]);
        }
    }

    /// Strings of jobs from the trips that pass near one visit, on its day or on any.
    void chooseJobs() {
        constexpr int kMostStrings = 3;
        constexpr int kLongestString = 5;
        const Week::Visit seed = randomVisit();
        const bool anyDay = random_.chance(0.5);
        const std::vector<TaskIndex>& near = problem_.task(seed.task).near;
        std::vector<std::pair<int, int>> ruined;
        for (int rank = -1, strings = random_.between(1, kMostStrings); rank < sizeOf(near) && sizeOf(ruined) < strings;
             ++rank) {
            const Week::Pattern& pattern = *patterns_[week_.jobOf[rank < 0 ? seed.task : near[rank]]];
            const auto visit = anyDay ? pattern.begin() + random_.below(sizeOf(pattern))
                                      : std::ranges::find(pattern, seed.day, &Week::Visit::day);
            if (visit == pattern.end()) {
                continue;
            }
            const WorkingPlan& plan = days_[visit->day].plan;
            const auto [trip, position] = plan.placeOf(visit->task);
            if (std::ranges::count(ruined, std::pair(visit->day, trip)) == 0) {
                ruined.emplace_back(visit->day, trip);
                const int size = plan.trip(trip).size();
                const int count = random_.between(1, std::min(size, kLongestString));
                const int first =
                    random_.between(std::max(1, position - count + 1), std::min(position, size - count + 1));
                for (int at = first; at < first + count; ++at) {
                    take(week_.jobOf[taskOf(plan.trip(trip).arc(at))]);
                }
            }
        }
    }

    void removeJobs() {
        for (const auto& [job, pattern] : removed_) {
            taken_[job] = false;
            for (const auto [day, task] : *pattern) {
                const auto [trip, position] = days_[day].plan.placeOf(task);
                days_[day].plan.erase(trip, position, position);
            }
        }
        random_.shuffle(removed_);
        if (random_.chance(0.5)) {
            std::ranges::stable_sort(removed_, std::greater(), [](const auto& entry) { return entry.second->size(); });
        }
    }

    [[nodiscard]] Inserter::Choice choiceFor(Week::Visit visit) {
        const auto known = std::ranges::find(choices_, visit, &std::pair<Week::Visit, Inserter::Choice>::first);
        return (known != choices_.end()
                    ? *known
                    : choices_.emplace_back(visit, days_[visit.day].inserter.choose(visit.task, {}, kNoCeiling)))
            .second;
    }

    bool insert(int job) {
        choices_.clear();
        const std::vector<Week::Pattern>& patterns = week_.jobs[job].patterns;
        std::pair<double, const Week::Pattern*> best{kNoCeiling, nullptr};
        for (int tried = 0, first = random_.below(sizeOf(patterns)); tried < sizeOf(patterns); ++tried) {
            const Week::Pattern& pattern = patterns[(first + tried) % sizeOf(patterns)];
            double rise = trial_.flexible[job] || &pattern == patterns_[job] ? 0 : kNoCeiling;
            for (auto visit = pattern.begin(); visit != pattern.end() && rise < best.first; ++visit) {
                rise += choiceFor(*visit).rise;
            }
            best = rise < best.first ? std::pair(rise, &pattern) : best;
        }
        if (best.second == nullptr) {
            return false;
        }
        patterns_[job] = best.second;
        for (const Week::Visit visit : *best.second) {
            days_[visit.day].inserter.take(choiceFor(visit));
        }
        return true;
    }

    bool tryStep(double threshold) {
        removed_.clear();
        chooseJobs();
        for (Day& day : days_) {
            if (const Roster* roster = day.plan.roster()) {
                const int vehicle = random_.below(roster->fleet());
                day.plan.moveTrip(day.plan.emptyTrip(), {vehicle, random_.below(sizeOf(roster->tripsOf(vehicle)) + 1)});
            }
            day.plan.beginTrial();
        }
        const double ceiling = price() + threshold;
        removeJobs();
        bool kept = std::ranges::all_of(
            removed_, [&](const auto& entry) { return insert(entry.first) && price() < ceiling + tripCost_ / 10; });
        for (Day& day : days_) {
            if (kept) {
                day.ruin.polish();
            }
        }
        kept = kept && price() < ceiling;
        if (!kept) {
            undo();
        }
        for (Day& day : days_) {
            kept ? day.plan.commit() : day.plan.rollBack();
        }
        return kept;
    }

    /// A roll-back restores trips, but does not forget a task that was new to its day.
    void undo() {
        for (const auto& [job, pattern] : removed_) {
            for (const auto [day, task] : *std::exchange(patterns_[job], pattern)) {
                if (const auto [trip, position] = days_[day].plan.placeOf(task); trip >= 0) {
                    days_[day].plan.erase(trip, position, position);
                }
            }
        }
    }

    const Scorer& scorer_;
    const Problem& problem_;
    const Week& week_;
    const WeekTrial& trial_;
    Random& random_;
    std::deque<Day> days_;
    std::vector<const Week::Pattern*> patterns_;
    std::vector<bool> taken_;
    /// The jobs of this step, with the patterns that they had.
    std::vector<std::pair<int, const Week::Pattern*>> removed_;
    std::vector<std::pair<Week::Visit, Inserter::Choice>> choices_;
    double tripCost_;
    AdaptivePenalty overload_;
    AdaptivePenalty excess_;
    AdaptivePenalty late_;
    double bestPrice_ = kNoCeiling;
    Plan best_;
};

} // namespace

Plan annealWeek(const Scorer& scorer, const WeekTrial& trial, const Cooling& cooling, Monitor& monitor,
                Random& random) {
    const Stopwatch stopwatch;
    WeekAnnealer annealer(scorer, trial, random);
    for (int sweeps = 0; !monitor.mustStop() && !(trial.seeksAnyPlan && !annealer.best().empty()); ++sweeps) {
        const double progress = (cooling.allowance.inSeconds ? stopwatch.seconds() : sweeps) / cooling.allowance.amount;
        if (!(progress < 1)) {
            break;
        }
        annealer.sweep(cooling.temperatureAt(progress));
        monitor.countIteration();
    }
    return annealer.best();
}

} // namespace scarp
