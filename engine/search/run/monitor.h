#pragma once

#include "engine/search/run/run.h"
#include "engine/support/stopwatch.h"

#include <atomic>
#include <mutex>

namespace scarp {

/// Keeps a run's clock, count and best plan, and tells the observer. Any thread may call it.
class Monitor {
public:
    Monitor(const SearchSettings& settings, const SearchControl& control) : settings_(settings), control_(control) {}

    [[nodiscard]] double seconds() const { return control_.secondsUsed + stopwatch_.seconds(); }
    [[nodiscard]] std::int64_t iterations() const { return iterations_; }
    [[nodiscard]] const std::stop_token& stopToken() const { return control_.stop; }
    [[nodiscard]] bool startIsHint() const { return control_.startIsHint; }
    /// On request, at the time limit, or at the target. Iteration limits are the caller's to keep.
    [[nodiscard]] bool mustStop() const;

    /// The number of iterations that counts as the whole run, for the progress bar.
    void expectIterations(std::int64_t total) { expectedIterations_ = total; }
    void countIteration();
    /// Records a plan as the result if it is the best yet, and says whether it was. Call it in a repeatable order.
    bool offer(const Plan& plan, Fitness fitness);
    /// Shows a plan that a thread is still working on. It has no effect on the result.
    void preview(const Plan& plan, Fitness fitness);
    /// Whether a value is low enough to end the run.
    [[nodiscard]] bool reachesTarget(Fitness fitness) const;

    [[nodiscard]] SearchResult finish(int threads);

private:
    void show(const Plan& plan, Fitness fitness);
    void report(bool force);

    const SearchSettings& settings_;
    const SearchControl& control_;
    Stopwatch stopwatch_;
    std::atomic<std::int64_t> iterations_ = 0;
    std::atomic<std::int64_t> expectedIterations_ = 0;
    std::atomic<bool> targetReached_ = false;
    std::atomic<double> nextReport_ = 0;

    std::mutex mutex_;
    SearchResult best_;
    Progress shown_;
};

} // namespace scarp
