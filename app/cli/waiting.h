#pragma once

#include "engine/planning/planner.h"

#include <QString>

#include <thread>

namespace scarp::cli {

/// While it lives, it says on standard error every two seconds what is being done, how far that is, and how long it
/// may yet take. Short work stays silent.
class Wait {
public:
    explicit Wait(QString work);

    /// Any thread may call the result, for as long as this lives.
    [[nodiscard]] ShareDone progress();

private:
    void tell();

    QString work_;
    Stopwatch stopwatch_;
    std::mutex mutex_;
    std::optional<double> share_;
    TimeLeft estimate_;
    std::optional<double> secondsLeft_;
    std::jthread teller_;
};

/// Reports a search on standard error: its first plan, and then the best every two seconds.
[[nodiscard]] Observer progressPrinter(const std::string& label);

/// These do their work with a Wait.
[[nodiscard]] PreparedScenario prepare(Scenario scenario);
[[nodiscard]] PlanReport judged(const PreparedScenario& prepared, const SearchResult& found,
                                const PlanSettings& settings);

} // namespace scarp::cli
