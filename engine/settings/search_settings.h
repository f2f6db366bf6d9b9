#pragma once

#include "engine/support/named.h"

#include <array>
#include <cstdint>
#include <optional>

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

struct SearchStatistics {
    double seconds = 0;
    double secondsToBest = 0;
    std::int64_t iterations = 0;
    int threads = 1;
    bool stopped = false;

    bool operator==(const SearchStatistics&) const = default;
};

} // namespace scarp
