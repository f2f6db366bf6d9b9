#pragma once

#include "engine/search/moves/landmarks.h"
#include <stop_token>

namespace scarp {

/// An end of a task: that at which this arc leaves it. A task with only one drive is left at its forward arc's end,
/// and entered at the other.
using End = Arc;

/// For each end of a task, the ends that a trip can join to it most cheaply. Immutable.
class NearLinks {
public:
    struct Link {
        End end;
        /// From the own end to this one, and the other way. Barred where a one-way task forbids it.
        Distance there;
        Distance back;

        [[nodiscard]] Distance least() const { return std::min(there, back); }
    };

    /// The costs are those of the fleet's cheapest type, so they only guide a search. Throws Stopped on request.
    NearLinks(const Problem& problem, int threads, const std::stop_token& stop = {});
    /// For the problem that is restricted to these tasks.
    [[nodiscard]] NearLinks restrictedTo(std::span<const TaskIndex> tasks) const;

    /// As typicalChange() gives it.
    [[nodiscard]] double typicalCost() const { return typicalCost_; }
    [[nodiscard]] const Landmarks& landmarks() const { return landmarks_; }
    /// Cheapest first.
    [[nodiscard]] std::span<const Link> from(End end) const {
        return {links_.data() + firsts_[end], links_.data() + firsts_[end + 1]};
    }
    [[nodiscard]] End exitOf(Arc arc) const { return arc & ~int{oneDrive_[taskOf(arc)]}; }
    [[nodiscard]] End entryOf(Arc arc) const { return reverseOf(exitOf(arc)); }

private:
    explicit NearLinks(Landmarks landmarks) : landmarks_(std::move(landmarks)) {}
    [[nodiscard]] std::vector<Link> findLinks(const Problem& problem, End end) const;

    Landmarks landmarks_;
    double typicalCost_ = 0;
    std::vector<Link> links_;
    std::vector<int> firsts_{0};
    std::vector<std::uint8_t> oneDrive_;
};

} // namespace scarp
