#pragma once

#include "engine/model/problem/problem.h"

namespace scarp {

/// A quick estimate from below of the travel between two arcs, by their distances from a few far places.
class Landmarks {
public:
    explicit Landmarks(const Problem& problem);
    /// For the problem that is restricted to these tasks.
    [[nodiscard]] Landmarks restrictedTo(std::span<const TaskIndex> tasks) const;

    /// It is 0 to and from the depot, and in a mixed fleet, whose types each have their own ways.
    [[nodiscard]] double travelAtLeast(Arc from, Arc to) const {
        const Distances& start = distances_[from];
        const Distances& end = distances_[to];
        float most = 0;
        for (int landmark = 0; landmark < kCount; ++landmark) {
            most = std::max(most, end.toEntry[landmark] - start.toEntry[landmark]);
        }
        return std::max(0.0F, most - start.length);
    }

private:
    /// With the length they fill half a cache line.
    static constexpr int kCount = 7;
    struct Distances {
        std::array<float, kCount> toEntry{};
        float length = 0;
    };

    Landmarks() = default;

    std::vector<Distances> distances_;
};

} // namespace scarp
