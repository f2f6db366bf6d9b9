#include "engine/search/start/day_model.h"

#include "engine/rules/balance.h"

#include <boost/math/distributions/normal.hpp>

namespace scarp {
namespace {

/// Of the capacity and of the shift, what whole streets can be packed to.
constexpr double kFullLoad = 0.99;
constexpr double kFullShift = 0.99;
/// A second by which the shift would have to be longer weighs as much as this many of travel, on every day.
constexpr double kForLongerShift = 10;
constexpr int kHalvings = 24;
constexpr double kLeastGrowth = 0.1;

/// The least value from 0 to `high` for which `isEnough`.
template <class IsEnough> double leastEnough(double high, IsEnough isEnough) {
    double low = 0;
    for (int halving = 0; halving < kHalvings; ++halving) {
        const double middle = (low + high) / 2;
        (isEnough(middle) ? high : low) = middle;
    }
    return high;
}

class DayModel {
public:
    DayModel(const Scorer& scorer, std::span<const DistrictSums> districts)
        : scorer_(scorer), problem_(scorer.problem()), districts_(districts), shares_(districts.size()),
          fixed_(districts.size()) {
        const double limit = scorer.goal().objective.crews.overtimeLimit.value_or(1);
        deviations_ = limit < 0.5 ? -quantile(boost::math::normal(), std::max(limit, 1e-6)) : 0;
        for (int index = 0; index < sizeOf(districts); ++index) {
            seconds_ += districts[index].seconds;
            setTrips(index, std::max(1, static_cast<int>(
                                            std::ceil(districts[index].load / (kFullLoad * problem_.capacity())))));
        }
    }

    std::vector<DistrictShare> improve() && {
        for (double cost = settle();;) {
            std::pair<int, int> best;
            for (int index = 0; index < sizeOf(shares_); ++index) {
                const int trips = shares_[index].trips;
                for (const int tried : {std::max(1, trips - 1), trips + 1}) {
                    setTrips(index, tried);
                    if (const double now = settle(); now < cost * (1 - 1e-9)) {
                        cost = now;
                        best = {index, tried};
                    }
                }
                setTrips(index, trips);
            }
            if (best.second == 0) {
                settle();
                return std::move(shares_);
            }
            setTrips(best.first, best.second);
        }
    }

    double fewestVehicles() && {
        constexpr int kMostTrips = 50;
        double vehicles = 0;
        for (int index = 0; index < sizeOf(shares_); ++index) {
            const DistrictSums& own = districts_[index];
            double largest = kLeastGrowth;
            for (int trips = 1; trips <= kMostTrips && trips * own.haulSeconds < problem_.day()->shift; ++trips) {
                setTrips(index, trips);
                largest =
                    std::max(largest, leastEnough(kFullShift * problem_.day()->shift / own.seconds, [&](double growth) {
                                 return growth * own.load > trips * kFullLoad * problem_.capacity() ||
                                        growth * own.seconds + fixed_[index] + reserveOf(index, growth) >
                                            kFullShift * problem_.day()->shift;
                             }));
            }
            vehicles += 1 / largest;
        }
        return vehicles;
    }

private:
    void setTrips(int index, int trips) {
        shares_[index].trips = trips;
        const DistrictSums& own = districts_[index];
        fixed_[index] = trips * own.haulSeconds + own.depotSeconds;
    }

    /// What the day must leave free for its limit on overtime, if that growth gives it this length.
    [[nodiscard]] double reserveOf(int index, double growth) const {
        if (deviations_ == 0) {
            return 0;
        }
        const DistrictSums& own = districts_[index];
        const DemandModel& demand = scorer_.goal().demand;
        const int trips = shares_[index].trips;
        const double load = growth * own.load / trips;
        const double sd = std::sqrt(demand.varianceOverDays(load, growth * own.variance / trips));
        const double p = chanceOfExceeding(demand.overflowThreshold(problem_) - load, sd * sd);
        const double ofLoads =
            trips * (problem_.vehicle().secondsPerUnit * sd + own.haulSeconds * std::sqrt(p - p * p));
        const double ofPace = demand.paceCv * (fixed_[index] + growth * own.seconds);
        return trips * own.haulSeconds * p + deviations_ * std::hypot(ofLoads, ofPace);
    }

    /// Sizes the districts for days no longer, and trips no fuller, than this. True if they then hold all work.
    bool sizeFor(double day, double load) {
        double vehicles = 0;
        for (int index = 0; index < sizeOf(shares_); ++index) {
            const DistrictSums& own = districts_[index];
            const double byTime = (day - fixed_[index] - reserves_[index]) / own.seconds;
            shares_[index].growth =
                std::max(own.isCutOff ? 1 : kLeastGrowth,
                         std::min(byTime, own.load > 0 ? shares_[index].trips * load / own.load : byTime));
            vehicles += 1 / shares_[index].growth;
        }
        return vehicles <= sizeOf(shares_);
    }

    /// Sizes the districts for their numbers of trips, and returns the cost.
    double settle() {
        const DayRules& rules = *problem_.day();
        const double full = kFullLoad * problem_.capacity();
        const double longest = 2 * (seconds_ + std::ranges::max(fixed_));
        const bool even = rules.crews || scorer_.goal().objective.crews.balance > 0;
        double shortest = 0;
        reserves_.assign(shares_.size(), 0);
        for (int pass = 0; pass < (deviations_ > 0 ? 3 : 1); ++pass) {
            for (int index = 0; index < sizeOf(shares_) && pass > 0; ++index) {
                reserves_[index] += (reserveOf(index, shares_[index].growth) - reserves_[index]) / pass;
            }
            shortest = leastEnough(longest, [&](double day) { return sizeFor(day, full); });
            const double day = even ? shortest : std::clamp(kFullShift * rules.shift, shortest, longest);
            sizeFor(day, even ? full : leastEnough(full, [&](double load) { return sizeFor(day, load); }));
        }
        Tally tally = scorer_.emptyTally();
        double days = 0;
        for (int index = 0; index < sizeOf(shares_); ++index) {
            const DistrictSums& own = districts_[index];
            const double share = shares_[index].growth / shares_[index].trips;
            const Totals trip{static_cast<Cost>(own.haulCost) - problem_.unloadCost(), share * own.load,
                              share * own.variance, 2};
            TripScore score =
                scorer_.dependsOnRisk() ? scorer_.scoreWithDetour(trip, own.haulCost) : scorer_.scoreWithoutRisk(trip);
            // What a district hands over stays as far away as it is.
            score.linear /= shares_[index].growth;
            score.spread /= shares_[index].growth;
            for (int count = 0; count < shares_[index].trips; ++count) {
                tally.add(score);
            }
            days += shares_[index].growth * own.seconds + fixed_[index] + reserves_[index];
        }
        const double over = std::max(0.0, shortest - (rules.crews ? 0 : kFullShift * rules.shift)) * sizeOf(shares_);
        const double idle = even ? BalanceRule::weightOf(scorer_.goal().objective.crews) *
                                       std::max(0.0, shortest - days / sizeOf(shares_))
                                 : 0;
        return tally.value() *
                   (1 + scorer_.excess(tally) / scorer_.limitScale() + tally.overload / problem_.capacity()) +
               (kForLongerShift * over + idle) / problem_.pace();
    }

    const Scorer& scorer_;
    const Problem& problem_;
    std::span<const DistrictSums> districts_;
    std::vector<DistrictShare> shares_;
    /// For each district, the seconds that do not grow with it.
    std::vector<double> fixed_;
    std::vector<double> reserves_;
    double seconds_ = 0;
    /// Of a day's length, which the limit on overtime asks to be kept free.
    double deviations_;
};

} // namespace

double vehiclesFor(const Scorer& scorer, std::span<const DistrictSums> districts) {
    return DayModel(scorer, districts).fewestVehicles();
}
std::vector<DistrictShare> shareOut(const Scorer& scorer, std::span<const DistrictSums> districts) {
    return DayModel(scorer, districts).improve();
}

} // namespace scarp
