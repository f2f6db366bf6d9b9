#include "engine/risk/demand/load_law.h"

#include <vector>

namespace scarp {

TabulatedTail::TabulatedTail() {
    static const std::vector<double> table = [] {
        std::vector<double> tail(2 * static_cast<std::size_t>(kSafeDeviations) * kSteps + 2);
        for (std::size_t cell = 0; cell < tail.size(); ++cell) {
            tail[cell] = normalTail(static_cast<double>(cell) / kSteps - kSafeDeviations);
        }
        return tail;
    }();
    cells_ = table.data();
}

} // namespace scarp
