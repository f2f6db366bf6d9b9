#include "engine/search/run/monitor.h"

namespace scarp {
namespace {

constexpr double kReportSeconds = 0.05;

} // namespace

bool Monitor::mustStop() const {
    return targetReached_ || control_.stop.stop_requested() ||
           (settings_.timeLimit && seconds() >= *settings_.timeLimit);
}

bool Monitor::reachesTarget(Fitness fitness) const {
    return settings_.target && fitness.keepsAllRules() && fitness.value <= *settings_.target * (1 + 1e-9);
}

void Monitor::countIteration() {
    ++iterations_;
    if (control_.observer && seconds() >= nextReport_) {
        const std::scoped_lock lock(mutex_);
        report(false);
    }
}

bool Monitor::offer(const Plan& plan, Fitness fitness) {
    const std::scoped_lock lock(mutex_);
    if (!best_.plan.empty() && (!(fitness < best_.fitness) || fitness.sameAs(best_.fitness))) {
        return false;
    }
    best_.plan = plan;
    best_.fitness = fitness;
    best_.statistics.secondsToBest = seconds();
    targetReached_ = reachesTarget(fitness);
    show(plan, fitness);
    return true;
}

void Monitor::preview(const Plan& plan, Fitness fitness) {
    const std::scoped_lock lock(mutex_);
    show(plan, fitness);
}

void Monitor::show(const Plan& plan, Fitness fitness) {
    if (control_.observer && (!shown_.plan || fitness < shown_.fitness)) {
        shown_.plan = std::make_shared<const Plan>(plan);
        shown_.fitness = fitness;
        report(false);
    }
}

void Monitor::report(bool force) {
    if (!control_.observer || !shown_.plan || (!force && seconds() < nextReport_)) {
        return;
    }
    shown_.seconds = seconds();
    shown_.iterations = iterations_;
    const double byTime = settings_.timeLimit ? shown_.seconds / *settings_.timeLimit : 0;
    const auto expected = static_cast<double>(expectedIterations_);
    const double byCount = expected > 0 ? static_cast<double>(shown_.iterations) / expected : 0;
    shown_.fraction = force ? 1 : std::min(1.0, std::max(byTime, byCount));
    nextReport_ = shown_.seconds + kReportSeconds;
    control_.observer(shown_);
}

SearchResult Monitor::finish(int threads) {
    const std::scoped_lock lock(mutex_);
    report(true);
    best_.statistics = {seconds(), best_.statistics.secondsToBest, iterations_, threads,
                        control_.stop.stop_requested()};
    return best_;
}

} // namespace scarp
