#pragma once

#include "engine/support/stopwatch.h"

#include <functional>
#include <optional>

namespace scarp {

/// Is told now and then how far some work is, from 0 to 1.
using ShareDone = std::function<void(double)>;

/// Estimates how long some work will yet take, from its pace since it first told how far it was.
class TimeLeft {
public:
    /// Empty while it is too early to say.
    [[nodiscard]] std::optional<double> at(double share) {
        constexpr double kFewestSeconds = 1;
        constexpr double kLeastShare = 0.02;
        if (!first_ || share < *first_) {
            first_ = share;
            stopwatch_ = {};
        }
        const double seconds = stopwatch_.seconds();
        const double done = share - *first_;
        return seconds < kFewestSeconds || done < kLeastShare ? std::nullopt
                                                              : std::optional(seconds * (1 - share) / done);
    }

private:
    std::optional<double> first_;
    Stopwatch stopwatch_;
};

} // namespace scarp
