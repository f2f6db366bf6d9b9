#pragma once

#include "engine/risk/learning/decomposition.h"
#include "engine/risk/learning/sample.h"

#include <map>

namespace scarp {

/// Forecasts one future day's total of each round. A round has a level and a spread of its own, and all share the
/// shape of their errors. That shape comes from forecasting each half of the record from the other half, so it
/// includes how far rounds drift.
class RoundForecast {
public:
    /// In logarithms. The spread is 1 for a usual round whose level is well known.
    struct Round {
        double level = 0;
        double spread = 1;
        int days = 0;
        double heaviest = 0;
    };

    /// The days are in order of round, and then of date.
    explicit RoundForecast(const std::vector<LogDay>& days);

    /// For each round, the total that is not passed with this probability.
    [[nodiscard]] std::map<int, double> quantiles(double probability) const;

private:
    std::map<int, Round> rounds_;
    Sample errors_;
};

} // namespace scarp
