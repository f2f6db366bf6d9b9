#pragma once

#include "engine/search/state/working_trip.h"

namespace scarp {

/// When a trip's tasks end, and by how much they pass their deadlines, for any time at which its first task starts.
class TripClock {
public:
    void update(const WorkingTrip& trip);

    /// From the start of the first task to the end of the one at this position; 0 for position 0.
    [[nodiscard]] double endOf(int position) const { return ends_[position]; }

    [[nodiscard]] double length() const { return ends_.back(); }
    /// Of the tasks after `position`.
    [[nodiscard]] double tardinessAfter(int position, double start) const {
        double sum = 0;
        for (std::size_t next = position + 1; next < worstFrom_.size() && start + worstFrom_[next] > 0; ++next) {
            sum += std::max(0.0, start + over_[next]);
        }
        return sum;
    }

private:
    std::vector<double> ends_{0};
    /// For each position, its end less its deadline, and the greatest of these from there on.
    std::vector<double> over_;
    std::vector<double> worstFrom_;
};

} // namespace scarp
