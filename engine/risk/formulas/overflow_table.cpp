#include "engine/risk/formulas/overflow_table.h"

#include "engine/risk/demand/factor_grid.h"
#include <deque>
#include <mutex>

namespace scarp {
namespace {

/// Narrower factors would fall between the table's cells, and pass as normal anyway.
constexpr double kNarrowestFactors = 0.03;
/// Up to here, a normal day factor times a load passes as normal.
constexpr double kWidestNormalDay = 0.1;
/// A load with no spread of its own gets this much, as a share of it, to smooth over the factors' nodes.
constexpr double kLeastSpread = 0.015;
constexpr double kTableReach = 5;
constexpr int kMostLoadsCounted = 6;
constexpr double kTasksInLongTrip = 60;
constexpr std::size_t kMostKeptTables = 48;

} // namespace

bool OverflowTable::isNeededFor(const DemandModel& demand, double tasksInTrip) {
    return demand.factorVariance() > kNarrowestFactors * kNarrowestFactors &&
           (demand.roundCv > 0 || demand.factorLaw != FactorLaw::normal || demand.dayCv > kWidestNormalDay ||
            tasksInTrip > kTasksInLongTrip);
}

std::shared_ptr<const OverflowTable> OverflowTable::of(const DemandModel& demand, double threshold) {
    using Key = std::tuple<FactorLaw, double, double, double>;
    using Kept = std::pair<Key, std::shared_ptr<const OverflowTable>>;
    static std::mutex mutex;
    static std::deque<Kept> kept;
    const std::scoped_lock lock(mutex);
    const Key key{demand.factorLaw, demand.dayCv, demand.roundCv, threshold};
    if (const auto known = std::ranges::find(kept, key, &Kept::first); known != kept.end()) {
        return known->second;
    }
    if (kept.size() == kMostKeptTables) {
        kept.pop_front();
    }
    return kept.emplace_back(key, std::make_shared<const OverflowTable>(demand, threshold)).second;
}

OverflowTable::OverflowTable(const DemandModel& demand, double threshold)
    : columnsPerUnit_(kColumns / (kHighestLoad * threshold)), rowsPerUnit_((kRows - 1) / (kHighestSd * threshold)),
      cells_(kRows * kColumns) {
    const auto grid = factorGrid(demand, 2 * kLeastSpread, 0);
    const TabulatedTail tail;
    for (int cell = 0; cell < sizeOf(cells_); ++cell) {
        const int row = cell / kColumns;
        const double load = cell % kColumns / columnsPerUnit_;
        const double variance = std::pow(std::max(row / rowsPerUnit_, kLeastSpread * load), 2);
        for (const auto [factor, weight] : grid->products) {
            double chance = 1;
            for (int loads = 1; loads <= kMostLoadsCounted && chance > 0; ++loads) {
                chance =
                    chanceOfExceeding(loads * threshold / factor - load, variance, kTableReach * kTableReach, tail);
                cells_[cell].chance += loads == 1 ? weight * chance : 0;
                cells_[cell].moves += weight * chance;
            }
        }
    }
}

} // namespace scarp
