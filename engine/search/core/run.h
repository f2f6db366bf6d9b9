#pragma once

#include "engine/search/core/scorer.h"

#include <functional>

namespace scarp {

enum class Method { fast, classic };
/// How long the fast search goes on when it has neither a time nor an iteration limit.
enum class Effort { quick, normal, thorough };

inline constexpr std::array<Named<Method>, 2> kMethodNames{{{Method::fast, "fast"}, {Method::classic, "classic"}}};
inline constexpr std::array<Named<Effort>, 3> kEffortNames{
    {{Effort::quick, "quick"}, {Effort::normal, "normal"}, {Effort::thorough, "thorough"}}};

/// Without a time limit, the same settings give the same plan.
struct SearchSettings {
    Method method = Method::fast;
    Effort effort = Effort::normal;
    std::optional<double> timeLimit;
    std::optional<std::int64_t> iterations;
    /// Ends the search as soon as the objective is this low.
    std::optional<double> target;
    /// 0 for all cores.
    int threads = 0;
    std::uint64_t seed = 1;

    bool operator==(const SearchSettings&) const = default;
};

struct Progress {
    double seconds = 0;
    std::int64_t iterations = 0;
    /// From 0 to 1. A search may end sooner.
    double fraction = 0;
    Fitness fitness;
    /// The best plan so far. The pointer changes only when the plan does.
    std::shared_ptr<const Plan> plan;
};

/// Called a few times a second from any of the search's threads, one at a time, and once at the end.
using Observer = std::function<void(const Progress&)>;

struct SearchControl {
    std::stop_token stop;
    Observer observer;
    /// A valid plan to continue from, whose locked trips alone may be overloaded. The result is no worse.
    std::optional<Plan> start;
    /// Time spent on reading and preparing, which counts towards the time limit.
    double secondsUsed = 0;
    /// The start was made for another goal, so the search may also begin afresh with what that plan shows.
    bool startIsHint = false;
};

struct SearchStatistics {
    double seconds = 0;
    double secondsToBest = 0;
    std::int64_t iterations = 0;
    int threads = 1;
    bool stopped = false;

    bool operator==(const SearchStatistics&) const = default;
};

struct SearchResult {
    Plan plan;
    Fitness fitness;
    SearchStatistics statistics;
    /// The next best plans that the search held at its end, if any.
    std::vector<Plan> rivals;
};

} // namespace scarp
