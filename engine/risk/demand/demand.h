#pragma once

#include "engine/model/problem/problem.h"
#include "engine/risk/demand/load_law.h"
#include "engine/support/named.h"

namespace scarp {

enum class Law { normal, lognormal, gamma, poisson };

inline constexpr std::array<Named<Law>, 4> kLawNames{
    {{Law::normal, "normal"}, {Law::lognormal, "lognormal"}, {Law::gamma, "gamma"}, {Law::poisson, "poisson"}}};

/// Of a factor with mean 1. Student's has 3 degrees of freedom; it and the normal law are cut at 0.
enum class FactorLaw { normal, lognormal, gamma, student };

inline constexpr std::array<Named<FactorLaw>, 4> kFactorLawNames{{{FactorLaw::normal, "normal"},
                                                                  {FactorLaw::lognormal, "lognormal"},
                                                                  {FactorLaw::gamma, "gamma"},
                                                                  {FactorLaw::student, "student"}}};

/// How the quantity on each street varies from day to day.
struct DemandModel {
    Law law = Law::normal;
    /// Each task's standard deviation as a share of its mean, unless the task has its own.
    double cv = 0.1;
    /// The standard deviation of the factor that all tasks share on one day.
    double dayCv = 0;
    /// That of the factor that the tasks of one round share on one day.
    double roundCv = 0;
    FactorLaw factorLaw = FactorLaw::normal;
    /// That of the factor on all of a round's times on one day, which is normal.
    double paceCv = 0;

    bool operator==(const DemandModel&) const = default;

    [[nodiscard]] bool hasFactors() const { return dayCv > 0 || roundCv > 0; }
    /// Of the product of both factors.
    [[nodiscard]] double factorVariance() const { return dayCv * dayCv + roundCv * roundCv * (1 + dayCv * dayCv); }
    /// Of the task's own draw, before the factors. The Poisson law leaves no choice: it is the mean.
    [[nodiscard]] double variance(const Task& task) const;
    /// Of a load with this mean and this variance of its own, once the factors are counted in.
    [[nodiscard]] double varianceOverDays(double load, double ownVariance) const {
        return ownVariance * (1 + factorVariance()) + factorVariance() * load * load;
    }
    /// The load beyond which the formulas count an overflow. Whole-numbered loads get a continuity correction.
    [[nodiscard]] double overflowThreshold(const Problem& problem) const;
};

} // namespace scarp
