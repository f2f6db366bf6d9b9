#pragma once

#include "engine/search/search.h"
#include "engine/support/stopwatch.h"

namespace scarp {

/// One run's time or iterations, or a part of them. All parts share its clock, its statistics and its observer.
class Budget {
public:
    /// `jobs` sizes a run that has no limit.
    Budget(const SearchSettings& settings, const SearchControl& control, int jobs);

    /// Takes these shares of what is left. Iterations limit only the usual searches: a part with no share of them gets
    /// a short search beyond the limit.
    [[nodiscard]] Budget take(double ofTime, double ofIterations);
    /// From now on, the observer gets each plan as this makes it whole.
    void showAs(std::function<Plan(const Plan&)> whole);

    /// Spends all of it on one search.
    SearchResult search(const Problem& problem, const Goal& goal, std::optional<Plan> start, bool startIsHint = false);

    /// Empty without a time limit.
    [[nodiscard]] std::optional<double> secondsLeft() const;
    [[nodiscard]] const std::stop_token& stop() const { return run_->control.stop; }
    /// Of the whole run so far.
    [[nodiscard]] SearchStatistics statistics() const;

private:
    struct Run {
        SearchControl control;
        std::optional<double> timeLimit;
        int jobs;
        Stopwatch stopwatch;
        SearchStatistics done;
    };

    [[nodiscard]] double seconds() const { return run_->control.secondsUsed + run_->stopwatch.seconds(); }

    std::shared_ptr<Run> run_;
    /// Its time limit is on the run's clock.
    SearchSettings left_;
    /// The part of the progress bar that is left.
    double from_ = 0;
    double until_ = 1;
    std::function<Plan(const Plan&)> whole_;
};

} // namespace scarp
