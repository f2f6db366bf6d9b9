#include "app/cli/waiting.h"

#include "app/cli/console.h"
#include "engine/files/table.h"

#include <condition_variable>

namespace scarp::cli {
namespace {

constexpr int kSecondsBetweenLines = 2;

QString timeLeftText(std::optional<double> seconds) {
    constexpr double kMostInSeconds = 100;
    if (!seconds) {
        return {};
    }
    return *seconds < kMostInSeconds ? QString(", about %1 s left").arg(std::ceil(*seconds))
                                     : QString(", about %1 min left").arg(std::round(*seconds / 60));
}

} // namespace

Wait::Wait(QString work) : work_(std::move(work)) {
    teller_ = std::jthread([this](const std::stop_token& done) {
        std::condition_variable_any sleeper;
        std::unique_lock lock(mutex_);
        while (!sleeper.wait_for(lock, done, std::chrono::seconds(kSecondsBetweenLines),
                                 [&] { return done.stop_requested(); })) {
            tell();
        }
    });
}

void Wait::tell() {
    note(QString("%1: %2 s").arg(work_).arg(std::round(stopwatch_.seconds())) +
         (share_ ? QString(", %1%").arg(std::floor(100 * *share_)) : QString()) + timeLeftText(secondsLeft_));
}

ShareDone Wait::progress() {
    return [this](double share) {
        const std::scoped_lock lock(mutex_);
        share_ = share;
        secondsLeft_ = estimate_.at(share);
    };
}

Observer progressPrinter(const std::string& label) {
    return [label = QString::fromStdString(label), next = 0.0, left = TimeLeft()](const Progress& progress) mutable {
        if (progress.seconds >= next) {
            next = progress.seconds + kSecondsBetweenLines;
            note(QString("%1: %2 s, objective %3 with %4 trips%5%6")
                     .arg(label, Table::number(progress.seconds, 2).text, Table::number(progress.fitness.value, 2).text,
                          QString::number(progress.plan->tripCount()),
                          progress.fitness.excess > 0 ? ", outside the limit" : "",
                          timeLeftText(left.at(progress.fraction))));
        }
    };
}

PreparedScenario prepare(Scenario scenario) {
    Wait wait("finding the ways between all streets");
    return PreparedScenario(std::move(scenario), {}, wait.progress());
}

PlanReport judged(const PreparedScenario& prepared, const SearchResult& found, const PlanSettings& settings) {
    Wait wait("simulating " + QString::fromStdString(settings.label()));
    PlanReport report = evaluate(prepared, found.plan, settings, {}, wait.progress(), found.levels);
    report.search = found.statistics;
    return report;
}

} // namespace scarp::cli
