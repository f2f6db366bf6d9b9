#include "engine/search/moves/pattern_moves.h"

namespace scarp {
namespace {

constexpr int kMostStringsOfJobs = 3;
constexpr int kLongestStringOfJobs = 5;
/// Of a mean trip's cost. Less ends hopeless steps sooner, and some good ones too.
constexpr double kHopedShareOfTrip = 0.1;

} // namespace

bool mayChangeDays(const Problem& problem, const Crews& crews, const Week::Job& job) {
    return job.patterns.size() > 1 && (!problem.day() || (crews.keep == 0 && (job.patterns.front().size() > 1 ||
                                                                              crews.overlap + crews.balance == 0)));
}

PatternMoves::PatternMoves(WorkingPlan& plan, Random& random)
    : plan_(plan), week_(*plan.problem().week()), random_(random) {
    const Plan first = plan.toPlan();
    hope_ = kHopedShareOfTrip * (1 + static_cast<double>(planCost(plan.problem(), first)) / first.tripCount());
    for (DayPlan& day : plan.days()) {
        inserters_.emplace_back(day, random);
        polishers_.emplace_back(day, random);
    }
}

/// Strings of jobs from the trips that pass near the visit, on its day or on any.
void PatternMoves::chooseJobs(Week::Visit seed) {
    const bool anyDay = random_.chance(0.5);
    const std::vector<TaskIndex>& near = plan_.problem().task(seed.task).near;
    std::vector<std::pair<int, int>> ruined;
    for (int rank = -1, strings = random_.between(1, kMostStringsOfJobs);
         rank < sizeOf(near) && sizeOf(ruined) < strings; ++rank) {
        const Week::Pattern& pattern = plan_.patternOf(week_.jobOf[rank < 0 ? seed.task : near[rank]]);
        const auto visit = anyDay ? pattern.begin() + random_.below(sizeOf(pattern))
                                  : std::ranges::find(pattern, seed.day, &Week::Visit::day);
        if (visit == pattern.end()) {
            continue;
        }
        const DayPlan& day = plan_.days()[visit->day];
        const auto [trip, position] = day.placeOf(visit->task);
        if (std::ranges::count(ruined, std::pair(visit->day, trip)) == 0) {
            ruined.emplace_back(visit->day, trip);
            const int size = day.trip(trip).size();
            const int count = random_.between(1, std::min(size, kLongestStringOfJobs));
            const int first = random_.between(std::max(1, position - count + 1), std::min(position, size - count + 1));
            for (int at = first; at < first + count; ++at) {
                const int job = week_.jobOf[taskOf(day.trip(trip).arc(at))];
                if (const std::pair entry(job, &plan_.patternOf(job));
                    !plan_.isLocked(job) && std::ranges::count(removed_, entry) == 0) {
                    removed_.push_back(entry);
                }
            }
        }
    }
}

void PatternMoves::takeOut(int job) {
    for (const auto [day, task] : plan_.patternOf(job)) {
        if (const auto [trip, position] = plan_.days()[day].placeOf(task); trip >= 0) {
            plan_.days()[day].erase(trip, position, position);
        }
    }
}

Inserter::Choice PatternMoves::choiceFor(Week::Visit visit) {
    const auto known = std::ranges::find(choices_, visit, &std::pair<Week::Visit, Inserter::Choice>::first);
    return (known != choices_.end()
                ? *known
                : choices_.emplace_back(visit, inserters_[visit.day].choose(visit.task, {}, kNoCeiling)))
        .second;
}

bool PatternMoves::insert(int job) {
    choices_.clear();
    const std::vector<Week::Pattern>& patterns = week_.jobs[job].patterns;
    const bool isFree = mayChangeDays(plan_.problem(), plan_.scorer().goal().objective.crews, week_.jobs[job]);
    std::pair<double, const Week::Pattern*> best{kNoCeiling, nullptr};
    for (int tried = 0, first = random_.below(sizeOf(patterns)); tried < sizeOf(patterns); ++tried) {
        const Week::Pattern& pattern = patterns[(first + tried) % sizeOf(patterns)];
        double rise = isFree || &pattern == &plan_.patternOf(job) ? 0 : kNoCeiling;
        for (auto visit = pattern.begin(); visit != pattern.end() && rise < best.first; ++visit) {
            rise += choiceFor(*visit).rise;
        }
        best = rise < best.first ? std::pair(rise, &pattern) : best;
    }
    if (best.second == nullptr) {
        return false;
    }
    plan_.setPattern(job, *best.second);
    for (const Week::Visit visit : *best.second) {
        inserters_[visit.day].take(choiceFor(visit));
    }
    return true;
}

bool PatternMoves::tryStep(Week::Visit seed, double threshold) {
    removed_.clear();
    chooseJobs(seed);
    for (DayPlan& day : plan_.days()) {
        if (const Roster* roster = day.roster()) {
            const int vehicle = random_.below(roster->fleet());
            day.moveTrip(day.emptyTrip(), {vehicle, random_.below(sizeOf(roster->tripsOf(vehicle)) + 1)});
        }
        day.beginTrial();
    }
    const double ceiling = plan_.price() + threshold;
    std::ranges::for_each(removed_, [this](const auto& entry) { takeOut(entry.first); });
    random_.shuffle(removed_);
    if (random_.chance(0.5)) {
        std::ranges::stable_sort(removed_, std::greater(), [](const auto& entry) { return entry.second->size(); });
    }
    bool kept = std::ranges::all_of(
        removed_, [&](const auto& entry) { return insert(entry.first) && plan_.price() < ceiling + hope_; });
    if (kept) {
        std::ranges::for_each(polishers_, &RuinRecreate::polish);
        kept = plan_.price() < ceiling;
    }
    // A roll-back restores trips, but does not forget a task that was new to its day.
    for (const auto& [job, pattern] : removed_) {
        if (!kept && pattern != &plan_.patternOf(job)) {
            takeOut(job);
            plan_.setPattern(job, *pattern);
        }
    }
    std::ranges::for_each(plan_.days(), kept ? &DayPlan::commit : &DayPlan::rollBack);
    return kept;
}

} // namespace scarp
