#pragma once

#include "engine/risk/demand/demand.h"

#include <algorithm>
#include <memory>
#include <vector>

namespace scarp {

/// The law of a load over all values of the factors, from a table. It serves the search where the factors are too wide
/// or too skewed for their product with a load to pass as normal.
class OverflowTable {
public:
    struct Entry {
        double chance;
        /// The mean number of whole loads that are passed.
        double moves;
    };

    /// On long trips it is also the quicker way to price narrow factors.
    [[nodiscard]] static bool isNeededFor(const DemandModel& demand, double tasksInTrip);
    /// The last few are kept, since each takes a while to fill.
    [[nodiscard]] static std::shared_ptr<const OverflowTable> of(const DemandModel& demand, double threshold);
    OverflowTable(const DemandModel& demand, double threshold);

    /// For a load with this mean and this variance of its own.
    [[nodiscard]] Entry at(double load, double variance) const {
        const double x = std::clamp(load * columnsPerUnit_, 0.0, kColumns - 1.001);
        const double y = std::min(std::sqrt(std::max(0.0, variance)) * rowsPerUnit_, kRows - 1.001);
        const int column = static_cast<int>(x);
        const int row = static_cast<int>(y);
        const Entry* cell = &cells_[row * kColumns + column];
        return between(between(cell[0], cell[1], x - column), between(cell[kColumns], cell[kColumns + 1], x - column),
                       y - row);
    }

private:
    /// Means and standard deviations, each up to a share of the threshold. More cells take longer to fill.
    static constexpr int kColumns = 200;
    static constexpr double kHighestLoad = 1.25;
    static constexpr int kRows = 41;
    static constexpr double kHighestSd = 0.4;

    [[nodiscard]] static Entry between(Entry one, Entry other, double share) {
        return {one.chance + share * (other.chance - one.chance), one.moves + share * (other.moves - one.moves)};
    }

    double columnsPerUnit_;
    double rowsPerUnit_;
    std::vector<Entry> cells_;
};

} // namespace scarp
