#pragma once

#include "engine/risk/demand/demand.h"
#include "engine/risk/learning/decomposition.h"

namespace scarp {

/// The two factors by which streets are heavy or light together.
struct Factors {
    double dayCv = 0;
    double roundCv = 0;
    FactorLaw law = FactorLaw::lognormal;

    bool operator==(const Factors&) const = default;
};

/// The day's cv is how much the days' means differ beyond chance. The law and the round's cv are then those with
/// which the product of the factors has the quantiles nearest to those of the totals, each over its round's level.
/// Sites become streets, which cannot have Student's law.
[[nodiscard]] Factors fitFactors(const std::vector<LogDay>& days, bool ofSites);

/// The quantile of the product of the two factors, as a multiple of its mean.
[[nodiscard]] double productQuantile(const Factors& factors, double probability);

} // namespace scarp
