#include "engine/risk/learning/round_forecast.h"

#include "engine/support/basics.h"

#include <boost/math/distributions/students_t.hpp>

#include <algorithm>
#include <cmath>
#include <iterator>

namespace scarp {
namespace {

using Rounds = std::map<int, RoundForecast::Round>;

/// A day this old counts half in a round's level: shorter follows a changed round sooner, and longer is steadier.
constexpr double kHalfLifeDays = 365;
/// Huber's bound, in standard deviations: lower resists wild days, and higher uses ordinary ones better.
constexpr double kLevelBound = 1.5;
constexpr int kLevelSteps = 4;
/// One heavy day counts in a round's spread up to this many usual excesses.
constexpr double kSpreadBound = 3;
/// With this many days, a round's own spread counts as much as that of all rounds.
constexpr double kBorrowedDays = 30;
/// The variance of a level from n days is about this, over n, times one day's.
constexpr double kLevelVariance = 1.2;
/// A round with fewer days says too little for its errors to be typical.
constexpr int kFewestDays = 3;
/// With fewer errors between the halves of the record, those within the whole of it are used.
constexpr int kFewestErrors = 30;
/// A quantile with this many errors beyond it is believed as much as a Student law with these degrees of freedom.
constexpr double kTailErrors = 2;
constexpr double kTailFreedom = 4;
/// A level that a round's days had about even odds of passing is at most this many times the heaviest of them.
constexpr double kEvenOdds = 0.5;
constexpr double kBeyondHeaviest = 1.5;

template <class Value> Sample sampleOf(std::span<const LogDay> days, Value value) {
    std::vector<double> values(days.size());
    std::ranges::transform(days, values.begin(), value);
    return Sample(std::move(values));
}

/// The spread is as yet only what the level's own error adds.
RoundForecast::Round levelOf(std::span<const LogDay> days, double start, double bound) {
    std::vector<double> weights;
    double sum = 0;
    double squares = 0;
    for (const LogDay& day : days) {
        const double weight = weights.emplace_back(std::exp2((day.day - days.back().day) / kHalfLifeDays));
        sum += weight;
        squares += weight * weight;
    }
    double level = start;
    for (int step = 0; step < kLevelSteps; ++step) {
        double pull = 0;
        for (int index = 0; index < sizeOf(days); ++index) {
            pull += weights[index] * std::clamp(days[index].total - days[index].dayEffect - level, -bound, bound);
        }
        level += pull / sum;
    }
    return {level, std::sqrt(1 + kLevelVariance * squares / (sum * sum)), sizeOf(days),
            std::ranges::max(days, {}, &LogDay::total).total};
}

Rounds fitRounds(const std::vector<LogDay>& days) {
    constexpr double kOneSdAbove = 0.84;
    const double levelBound = kLevelBound * sampleOf(days, [](const LogDay& day) { return day.rest(); }).robustSd();
    const double spreadBound =
        kSpreadBound *
        std::max(0.0, sampleOf(days, [](const LogDay& day) { return day.aboveLevel(); }).quantile(kOneSdAbove));
    Rounds rounds;
    // Only heavy days count in the spread: a round that is often half done is no likelier to overflow.
    std::map<int, double> excesses;
    double allExcesses = 0;
    for (const auto own : runsOf(days, &LogDay::round)) {
        const double median = sampleOf(own, [](const LogDay& day) { return day.total - day.dayEffect; }).median();
        rounds[own.front().round] = levelOf(own, median, levelBound);
        double excess = 0;
        for (const LogDay& day : own) {
            excess += std::clamp(day.total - median, 0.0, spreadBound) * (sizeOf(own) - 1) / sizeOf(own);
        }
        excesses[own.front().round] = excess;
        allExcesses += excess;
    }
    if (allExcesses > 0) {
        const double usual = allExcesses / (sizeOf(days) - sizeOf(rounds));
        for (auto& [number, round] : rounds) {
            round.spread *= (excesses[number] / usual + kBorrowedDays) / (round.days - 1 + kBorrowedDays);
        }
    }
    return rounds;
}

void addErrors(const Rounds& rounds, const std::vector<LogDay>& days, int fewestDays, std::vector<double>& errors) {
    for (const LogDay& day : days) {
        if (const auto found = rounds.find(day.round); found != rounds.end() && found->second.days >= fewestDays) {
            errors.push_back((day.total - found->second.level) / found->second.spread);
        }
    }
}

Sample errorsOf(const Rounds& rounds, const std::vector<LogDay>& days) {
    const double middle = sampleOf(days, [](const LogDay& day) { return day.day; }).median();
    std::vector<LogDay> earlier;
    std::vector<LogDay> later;
    std::ranges::partition_copy(days, std::back_inserter(earlier), std::back_inserter(later),
                                [&](const LogDay& day) { return day.day < middle; });
    std::vector<double> errors;
    if (!earlier.empty()) {
        addErrors(fitRounds(earlier), later, kFewestDays, errors);
        addErrors(fitRounds(later), earlier, kFewestDays, errors);
    }
    if (sizeOf(errors) < kFewestErrors) {
        errors.clear();
        addErrors(rounds, days, 2, errors);
        // Errors about a level that was fitted to them are too small, by as much as the spread was widened and more.
        const double fitted = static_cast<double>(sizeOf(rounds)) / sizeOf(days);
        for (double& error : errors) {
            error *= std::sqrt((1 + kLevelVariance * fitted) / (1 - std::min(fitted, 0.5)));
        }
    }
    return Sample(std::move(errors));
}

} // namespace

RoundForecast::RoundForecast(const std::vector<LogDay>& days)
    : rounds_(fitRounds(days)), errors_(errorsOf(rounds_, days)) {}

std::map<int, double> RoundForecast::quantiles(double probability) const {
    const boost::math::students_t tail(kTailFreedom);
    const double scale = (errors_.quantile(0.8) - errors_.median()) / quantile(tail, 0.8);
    const double beyond = errors_.size() * (1 - probability);
    const double seen = errors_.quantile(probability);
    // A short record has not met its rare days yet, so the law may only raise what it shows.
    const double error = std::lerp(std::max(seen, errors_.median() + scale * quantile(tail, probability)), seen,
                                   beyond / (beyond + kTailErrors));
    std::map<int, double> totals;
    for (const auto& [number, round] : rounds_) {
        const double total = std::exp(round.level + round.spread * error);
        totals[number] = round.days * (1 - probability) < kEvenOdds
                             ? total
                             : std::min(total, kBeyondHeaviest * std::exp(round.heaviest));
    }
    return totals;
}

} // namespace scarp
