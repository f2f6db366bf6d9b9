#include "engine/risk/learning/factor_fit.h"

#include "engine/risk/learning/sample.h"
#include "engine/support/basics.h"

#include <boost/math/distributions/gamma.hpp>
#include <boost/math/distributions/lognormal.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>
#include <boost/math/tools/minima.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace scarp {
namespace {

/// The widest factor that the settings take.
constexpr double kMostCv = 1;
/// A factor is stood for by this many equally likely values. The work grows with its square.
constexpr int kSlices = 100;
/// A round's level comes from its own days, so with fewer than these its spread says little.
constexpr int kTellingDays = 5;
/// Beyond these many standard deviations a round counts no further in its day's mean, and a day in the days' spread.
constexpr double kRoundBound = 3;
constexpr double kDayBound = 6;
/// Another law replaces the lognormal if its misfit, times the number of days, is smaller by this many variances.
/// Lower follows the tickets more closely, and higher keeps chance from choosing the law.
constexpr double kEvidenceForLaw = 2;

double middleOfSlice(int slice) {
    return (slice + 0.5) / kSlices;
}

template <class Symmetric> double cutAtZero(const Symmetric& law, double scale, double probability) {
    return 1 + scale * quantile(law, std::lerp(cdf(law, -1 / scale), 1.0, probability));
}

double factorQuantile(FactorLaw law, double cv, double probability) {
    constexpr double kNoVariation = 1e-3;
    if (cv < kNoVariation) {
        return 1;
    }
    const double logVariance = std::log1p(cv * cv);
    switch (law) {
    case FactorLaw::normal: return cutAtZero(boost::math::normal(), cv, probability);
    case FactorLaw::student: return cutAtZero(boost::math::students_t(3), cv / std::sqrt(3.0), probability);
    case FactorLaw::gamma: return quantile(boost::math::gamma_distribution(1 / (cv * cv), cv * cv), probability);
    case FactorLaw::lognormal: break;
    }
    return quantile(boost::math::lognormal(-logVariance / 2, std::sqrt(logVariance)), probability);
}

/// With a mean of 1.
std::vector<double> slicesOf(FactorLaw law, double cv) {
    std::vector<double> values(kSlices);
    for (int slice = 0; slice < kSlices; ++slice) {
        values[slice] = factorQuantile(law, cv, middleOfSlice(slice));
    }
    const double mean = std::reduce(values.begin(), values.end()) / kSlices;
    std::ranges::transform(values, values.begin(), [&](double value) { return value / mean; });
    return values;
}

Sample productOf(const std::vector<double>& days, const std::vector<double>& rounds) {
    std::vector<double> products;
    products.reserve(days.size() * rounds.size());
    for (const double day : days) {
        for (const double round : rounds) {
            products.push_back(day * round);
        }
    }
    return Sample(std::move(products));
}

/// The days of the rounds that have enough, or of those that have most.
std::vector<std::span<const LogDay>> tellingRounds(const std::vector<LogDay>& days) {
    auto rounds = runsOf(days, &LogDay::round);
    std::vector<double> lengths;
    for (const auto round : rounds) {
        if (round.size() > 1) {
            lengths.insert(lengths.end(), round.size(), sizeOf(round));
        }
    }
    const double enough = std::min<double>(kTellingDays, Sample(std::move(lengths)).median());
    std::erase_if(rounds, [&](auto round) { return sizeOf(round) < enough; });
    return rounds;
}

/// An analysis of variance: what the days' means vary by, less what their few rounds would make them vary by anyway.
double dayCvOf(const std::vector<std::span<const LogDay>>& rounds) {
    std::map<int, std::vector<double>> dates;
    for (const auto round : rounds) {
        for (const LogDay& day : round) {
            dates[day.day].push_back(day.aboveLevel());
        }
    }
    std::erase_if(dates, [](const auto& date) { return date.second.size() < 2; });
    std::vector<double> medians;
    std::vector<double> rests;
    for (const auto& [date, excesses] : dates) {
        const double median = Sample(excesses).median();
        for (const double excess : excesses) {
            medians.push_back(median);
            rests.push_back(excess - median);
        }
    }
    const int freedom = sizeOf(rests) - sizeOf(dates) - (sizeOf(rounds) - 1);
    if (dates.size() < 2 || freedom < 2) {
        return 0;
    }
    const Sample usual(std::move(medians));
    const Sample rest(std::move(rests));
    // Of two or three rounds, one lies on or near their median, so the quartiles would give too narrow a bound.
    const double roundBound = kRoundBound * (rest.quantile(0.9) - rest.quantile(0.1)) / 2.563;
    const double dayBound = kDayBound * std::max(usual.robustSd(), rest.robustSd());
    double sum = 0;
    double squares = 0;
    double within = 0;
    for (auto& [date, excesses] : dates) {
        const double median = Sample(excesses).median();
        for (double& excess : excesses) {
            excess = std::clamp(excess, median - roundBound, median + roundBound);
        }
        const double mean = std::reduce(excesses.begin(), excesses.end()) / sizeOf(excesses);
        for (const double excess : excesses) {
            within += (excess - mean) * (excess - mean);
        }
        const double factor = std::exp(std::min(mean - usual.median(), dayBound));
        sum += sizeOf(excesses) * factor;
        squares += sizeOf(excesses) * factor * factor;
    }
    const double chance = within / freedom * (sizeOf(dates) - 1) / rest.size();
    return std::min(kMostCv, std::sqrt(std::max(0.0, squares * rest.size() / (sum * sum) * std::exp(-chance) - 1)));
}

Sample ratiosOf(const std::vector<std::span<const LogDay>>& rounds) {
    std::vector<double> ratios;
    for (const auto round : rounds) {
        // Days lie closer to a level that was fitted to them than to the true one.
        const double widening = std::sqrt(sizeOf(round) / (sizeOf(round) - 1.0));
        for (const LogDay& day : round) {
            ratios.push_back(std::exp(day.aboveLevel() * widening));
        }
    }
    return Sample(std::move(ratios));
}

/// The mean square between the quantiles, at the best scale. The outermost slices are left to booking errors.
double misfit(const Sample& seen, const Sample& model) {
    double seenSquares = 0;
    double modelSquares = 0;
    double products = 0;
    for (int slice = 1; slice < kSlices - 1; ++slice) {
        const double one = seen.quantile(middleOfSlice(slice));
        const double other = model.quantile(middleOfSlice(slice));
        seenSquares += one * one;
        modelSquares += other * other;
        products += one * other;
    }
    return (seenSquares - products * products / modelSquares) / (kSlices - 2);
}

/// Further digits would claim more than any tickets show.
double rounded(double cv) {
    return std::round(cv * 1000) / 1000;
}

} // namespace

Factors fitFactors(const std::vector<LogDay>& days, bool ofSites) {
    constexpr int kBits = 11;
    const auto rounds = tellingRounds(days);
    const Sample seen = ratiosOf(rounds);
    const double margin = kEvidenceForLaw * seen.robustSd() * seen.robustSd() / seen.size();
    Factors best{rounded(dayCvOf(rounds))};
    double leastMisfit = INFINITY;
    for (const FactorLaw law : {FactorLaw::lognormal, FactorLaw::gamma, FactorLaw::normal, FactorLaw::student}) {
        if (ofSites && law == FactorLaw::student) {
            continue;
        }
        const std::vector<double> daySlices = slicesOf(law, best.dayCv);
        auto [cv, distance] = boost::math::tools::brent_find_minima(
            [&](double tried) { return misfit(seen, productOf(daySlices, slicesOf(law, tried))); }, 0.0, kMostCv,
            kBits);
        distance -= law == FactorLaw::lognormal ? margin : 0;
        if (distance < leastMisfit) {
            leastMisfit = distance;
            best = {best.dayCv, rounded(cv), law};
        }
    }
    return best;
}

double productQuantile(const Factors& factors, double probability) {
    return productOf(slicesOf(factors.law, factors.dayCv), slicesOf(factors.law, factors.roundCv))
        .quantile(probability);
}

} // namespace scarp
