#pragma once

#include <vector>

namespace scarp {

/// Values in order, for their quantiles. There must be at least one.
class Sample {
public:
    explicit Sample(std::vector<double> values);

    [[nodiscard]] int size() const { return static_cast<int>(values_.size()); }
    /// Interpolates between neighbours.
    [[nodiscard]] double quantile(double probability) const;
    [[nodiscard]] double median() const { return quantile(0.5); }
    /// The standard deviation of a normal law with the same quartiles, which wild values leave alone.
    [[nodiscard]] double robustSd() const;

private:
    std::vector<double> values_;
};

} // namespace scarp
