#include "engine/planning/stages/budget.h"

#include "engine/search/breed/breeding_budget.h"

namespace scarp {

Budget::Budget(const SearchSettings& settings, const SearchControl& control, int jobs)
    : run_(std::make_shared<Run>(
          Run{{control.stop, control.observer, {}, control.secondsUsed}, settings.timeLimit, jobs})),
      left_(settings) {}

Budget Budget::take(double ofTime, double ofIterations) {
    constexpr std::int64_t kDivisorBeyondLimit = 3;
    const bool splits = ofIterations > 0 && ofIterations < 1;
    if (splits && !left_.timeLimit && !left_.iterations) {
        left_.iterations = static_cast<std::int64_t>(tuning::sweepsFor(left_.effort, run_->jobs));
    }
    // A target is for the whole plan in the end.
    left_.target = splits ? std::nullopt : left_.target;
    Budget part = *this;
    part.left_.timeLimit = left_.timeLimit ? std::optional(seconds() + ofTime * *secondsLeft()) : std::nullopt;
    from_ = part.until_ = std::lerp(from_, until_, ofIterations);
    if (ofIterations == 0) {
        part.left_.effort = left_.effort == Effort::thorough ? Effort::normal : Effort::quick;
        part.left_.iterations =
            left_.iterations ? std::optional(*left_.iterations / kDivisorBeyondLimit) : std::nullopt;
    } else if (splits && left_.iterations) {
        part.left_.iterations = static_cast<std::int64_t>(ofIterations * static_cast<double>(*left_.iterations));
        *left_.iterations -= *part.left_.iterations;
    }
    return part;
}

void Budget::showAs(std::function<Plan(const Plan&)> whole) {
    whole_ = [inner = std::move(whole), outer = whole_](const Plan& plan) {
        return outer ? outer(inner(plan)) : inner(plan);
    };
}

SearchResult Budget::search(const Problem& problem, const Goal& goal, std::optional<Plan> start, bool startIsHint) {
    SearchControl control{stop(), {}, std::move(start), seconds(), startIsHint};
    std::shared_ptr<const Plan> own;
    std::shared_ptr<const Plan> shown;
    if (run_->control.observer) {
        control.observer = [&](Progress progress) {
            if (std::exchange(own, progress.plan) != progress.plan) {
                shown = whole_ ? std::make_shared<const Plan>(whole_(*own)) : own;
            }
            progress.plan = shown;
            progress.iterations += run_->done.iterations;
            progress.fraction = run_->timeLimit && !left_.iterations
                                    ? std::min(1.0, progress.seconds / *run_->timeLimit)
                                    : std::lerp(from_, until_, progress.fraction);
            run_->control.observer(progress);
        };
    }
    SearchResult found = scarp::search(problem, goal, left_, control);
    run_->done = {0, found.statistics.secondsToBest, run_->done.iterations + found.statistics.iterations,
                  found.statistics.threads};
    return found;
}

std::optional<double> Budget::secondsLeft() const {
    return left_.timeLimit ? std::optional(std::max(0.0, *left_.timeLimit - seconds())) : std::nullopt;
}

SearchStatistics Budget::statistics() const {
    return {seconds(), run_->done.secondsToBest, run_->done.iterations, run_->done.threads, stop().stop_requested()};
}

} // namespace scarp
