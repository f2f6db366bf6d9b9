#include "engine/risk/demand/factor.h"

#include "engine/risk/demand/gamma_draws.h"

#include <boost/random/normal_distribution.hpp>
#include <boost/random/student_t_distribution.hpp>

#include <cmath>
#include <numbers>

namespace scarp {

Factor::Factor(FactorLaw law, double cv) : law_(law), cv_(cv), logVariance_(std::log1p(cv * cv)) {}

double Factor::draw(Random& random) const {
    constexpr double kFreedom = 3;
    const auto normal = [&] { return boost::random::normal_distribution<double>()(random); };
    double factor = varies() ? 0 : 1;
    while (factor <= 0) {
        switch (law_) {
        case FactorLaw::normal: factor = 1 + cv_ * normal(); break;
        case FactorLaw::lognormal: factor = std::exp(std::sqrt(logVariance_) * normal() - logVariance_ / 2); break;
        case FactorLaw::gamma: factor = GammaDraws(1 / (cv_ * cv_), cv_ * cv_)(random); break;
        case FactorLaw::student:
            factor = 1 + cv_ / std::numbers::sqrt3 * boost::random::student_t_distribution(kFreedom)(random);
            break;
        }
    }
    return factor;
}

double Factor::densityOfLog(double logarithm) const {
    const double factor = std::exp(logarithm);
    const double z = (factor - 1) / cv_;
    switch (law_) {
    case FactorLaw::lognormal: return std::exp(-std::pow(logarithm + logVariance_ / 2, 2) / (2 * logVariance_));
    case FactorLaw::gamma: return std::exp((logarithm - std::expm1(logarithm)) / (cv_ * cv_));
    case FactorLaw::student: return factor / std::pow(1 + z * z, 2);
    case FactorLaw::normal: break;
    }
    return factor * std::exp(-z * z / 2);
}

} // namespace scarp
