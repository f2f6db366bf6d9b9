#pragma once

#include "engine/risk/demand/demand.h"
#include "engine/support/random.h"

namespace scarp {

/// A positive factor around 1 that many tasks share. Where the normal or Student's law would give 0 or less, it is
/// drawn again.
class Factor {
public:
    Factor(FactorLaw law, double cv);

    [[nodiscard]] bool varies() const { return cv_ > 0; }
    [[nodiscard]] double draw(Random& random) const;
    /// Of the factor's logarithm, and not normalised. It is about 1 at its peak. The factor must vary.
    [[nodiscard]] double densityOfLog(double logarithm) const;

private:
    FactorLaw law_;
    double cv_;
    double logVariance_;
};

} // namespace scarp
