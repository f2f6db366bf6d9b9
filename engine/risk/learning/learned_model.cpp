#include "engine/risk/learning/learned_model.h"

#include "engine/risk/learning/round_forecast.h"
#include "engine/support/basics.h"
#include "engine/support/error.h"
#include "engine/support/parallel.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <map>

namespace scarp {
namespace {

/// Days of a round after its first, in all. Fewer show nothing about variation.
constexpr int kFewestRepeats = 5;
/// The self-check fits this share of the round-days: more is nearer to the whole model, and less leaves more to score.
constexpr double kEarlierShare = 2.0 / 3;
/// With fewer later days, the level for one day in 20 is not expected to be passed even once.
constexpr int kFewestLaterDays = 20;
/// Rounds are redrawn and streams change, so a round's forecast forgets what is older than this, but for its last days.
constexpr int kMemoryDays = 730;
constexpr int kLeastRemembered = 30;
constexpr std::array kCheckedLevels{2, 5, 10, SelfCheck::kHeadline, 50, 100};

int repeatsIn(const std::vector<RoundDay>& days) {
    return sizeOf(days) - sizeOf(runsOf(days, &RoundDay::round));
}

std::vector<RoundDay> recent(const std::vector<RoundDay>& days) {
    std::vector<RoundDay> kept;
    for (const auto own : runsOf(days, &RoundDay::round)) {
        for (int index = 0; index < sizeOf(own); ++index) {
            if (own.back().day - own[index].day < kMemoryDays || sizeOf(own) - index <= kLeastRemembered) {
                kept.push_back(own[index]);
            }
        }
    }
    return kept;
}

std::map<int, double> meansOf(const std::vector<RoundDay>& days) {
    std::map<int, double> means;
    for (const auto own : runsOf(days, &RoundDay::round)) {
        double& mean = means[own.front().round];
        for (const RoundDay& day : own) {
            mean += day.total;
        }
        mean /= sizeOf(own);
    }
    return means;
}

double sharePassing(const std::vector<RoundDay>& days, const std::map<int, double>& levels, double times = 1) {
    // A total that equals its level must not pass it by a rounding error.
    constexpr double kSlack = 1 + 1e-9;
    const auto passes = [&](const RoundDay& day) { return day.total > levels.at(day.round) * times * kSlack; };
    return static_cast<double>(std::ranges::count_if(days, passes)) / sizeOf(days);
}

std::optional<SelfCheck> checkOn(const std::vector<RoundDay>& days, bool ofSites, const std::stop_token& stop) {
    std::vector<double> dates(days.size());
    std::ranges::transform(days, dates.begin(), &RoundDay::day);
    SelfCheck check{static_cast<int>(std::ceil(Sample(std::move(dates)).quantile(kEarlierShare)))};
    std::vector<RoundDay> earlier;
    std::vector<RoundDay> later;
    std::ranges::partition_copy(days, std::back_inserter(earlier), std::back_inserter(later),
                                [&](const RoundDay& day) { return day.day < check.firstLaterDay; });
    earlier = recent(earlier);
    const std::map<int, double> means = meansOf(earlier);
    std::erase_if(later, [&](const RoundDay& day) { return !means.contains(day.round); });
    check.roundDays = sizeOf(later);
    if (repeatsIn(earlier) < kFewestRepeats || check.roundDays < kFewestLaterDays) {
        return std::nullopt;
    }
    const std::vector<LogDay> parts = decompose(earlier);
    const RoundForecast forecast(parts);
    throwIfStopped(stop);
    const Factors factors = fitFactors(parts, ofSites);
    for (const int oneIn : kCheckedLevels) {
        const double probability = 1 - 1.0 / oneIn;
        check.levels.push_back({oneIn, sharePassing(later, forecast.quantiles(probability)),
                                sharePassing(later, means, productQuantile(factors, probability))});
    }
    return check;
}

std::vector<LearnedRound> roundsOf(const History& history, const RoundForecast& forecast) {
    const auto means = meansOf(history.days);
    const auto p50 = forecast.quantiles(0.5);
    const auto p95 = forecast.quantiles(0.95);
    const auto p99 = forecast.quantiles(0.99);
    std::vector<LearnedRound> rounds;
    for (const auto own : runsOf(history.days, &RoundDay::round)) {
        const int round = own.front().round;
        rounds.push_back(
            {history.rounds[round], sizeOf(own), means.at(round), p50.at(round), p95.at(round), p99.at(round)});
    }
    return rounds;
}

} // namespace

const SelfCheck::Level& SelfCheck::headline() const {
    return *std::ranges::find(levels, kHeadline, &Level::oneIn);
}

bool SelfCheck::failed() const {
    constexpr double kTimesTooOften = 2;
    return headline().passed > kTimesTooOften / kHeadline;
}

void LearnedModel::applyTo(DemandModel& demand) const {
    demand.dayCv = factors.dayCv;
    (ofSites ? demand.cv : demand.roundCv) = factors.roundCv;
    demand.factorLaw = ofSites ? demand.factorLaw : factors.law;
}

LearnedModel learn(const History& history, const std::stop_token& stop) {
    if (repeatsIn(history.days) < kFewestRepeats) {
        throw InputError(Phrase::tr("these tickets are too few to show how a round varies from day to day (tickets: "
                                    "%1, rounds: %2); give several weeks of them, and check the rounds' column")
                             .arg(history.tickets)
                             .arg(sizeOf(history.days) - repeatsIn(history.days)));
    }
    const std::vector<LogDay> parts = decompose(recent(history.days));
    throwIfStopped(stop);
    const auto [first, last] = std::ranges::minmax(history.days, {}, &RoundDay::day);
    LearnedModel model{.factors = fitFactors(parts, history.ofSites),
                       .ofSites = history.ofSites,
                       .source = history.source,
                       .tickets = history.tickets,
                       .firstDay = first.day,
                       .lastDay = last.day,
                       .unit = history.unit,
                       .rounds = roundsOf(history, RoundForecast(parts))};
    throwIfStopped(stop);
    model.check = checkOn(history.days, history.ofSites, stop);

    return model;
}

} // namespace scarp
