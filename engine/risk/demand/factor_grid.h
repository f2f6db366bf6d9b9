#pragma once

#include "engine/risk/demand/demand.h"

#include <memory>
#include <vector>

namespace scarp {

/// Nodes for integrating over the day's factor and, given that, over a round's. What happens to a trip depends only on
/// their product, so it is worked out once for each of `products`.
struct FactorGrid {
    struct Product {
        double factor;
        /// Over all days.
        double weight;
    };
    struct Node {
        /// An index into `products`.
        int product;
        double weight;
    };
    struct Day {
        double weight;
        /// Their weights add up to 1.
        std::vector<Node> rounds;
    };

    std::vector<Product> products;
    std::vector<Day> days;
};

/// For an integrand that climbs from 0 to 1 over a change in the product of about `relativeSpread`. The nodes are at
/// least `finestSpacing` standard deviations apart.
[[nodiscard]] std::shared_ptr<const FactorGrid> factorGrid(const DemandModel& demand, double relativeSpread,
                                                           double finestSpacing);

} // namespace scarp
