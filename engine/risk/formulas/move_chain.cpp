#include "engine/risk/formulas/trip_profile.h"

#include <algorithm>

namespace scarp {
namespace {

/// A load that starts less often than this, as a share of the trip's overflows, is taken to be the last.
constexpr double kNegligibleStart = 1e-7;
/// Standard deviations within which a later load may end. The first is followed further, since a limit may be tiny.
constexpr double kLaterLoadReach = 5;

/// Of the cost or of the number of moves, over a part of all days: the first two moments times that part's chance.
struct Running {
    double first = 0;
    double second = 0;

    /// Takes in a share of another part, on which a further amount with this mean and mean square is added.
    void add(double share, double chance, const Running& before, double mean, double square) {
        first += share * (before.first + chance * mean);
        second += share * (before.second + 2 * before.first * mean + chance * square);
    }
    [[nodiscard]] double variance() const { return std::max(0.0, second - first * first); }
};

/// The days on which a load starts with one task.
struct LoadStart {
    double chance = 0;
    Running cost;
    Running moves;

    void add(double share, const LoadStart& before, double detour, double count, double countSquare) {
        chance += share * before.chance;
        cost.add(share, before.chance, before.cost, detour * count, detour * detour * countSquare);
        moves.add(share, before.chance, before.moves, count, countSquare);
    }
};

class MoveChain {
public:
    MoveChain(const TripProfile& trip, double threshold)
        : trip_(trip), threshold_(threshold), count_(sizeOf(trip.steps)), starts_(count_), sums_(count_ + 1) {
        for (int task = 0; task < count_; ++task) {
            sums_[task + 1] = {sums_[task].demand + trip.steps[task].demand,
                               sums_[task].variance + trip.steps[task].variance};
        }
    }

    TripRisk follow() {
        const double overflow =
            count_ > 1 ? chanceOfExceeding(threshold_ - trip_.load, trip_.variance) : exceedsAlone(0, threshold_);
        LoadStart end;
        starts_[0].chance = 1;
        for (int first = 0; first < count_; ++first) {
            if (starts_[first].chance > kNegligibleStart * overflow) {
                const LoadStart start = withFurtherMoves(first);
                end.add(1 - spreadFrom(first, start), start, 0, 0, 0);
            } else {
                end.add(1, starts_[first], 0, 0, 0);
            }
        }
        return {overflow, end.cost.first, end.cost.variance(), end.moves.first, end.moves.variance()};
    }

private:
    /// A task's own draw never exceeds the capacity.
    [[nodiscard]] double exceedsAlone(int task, double bound) const {
        const RiskStep& step = trip_.steps[task];
        const double most = trip_.problem.fullCapacity();
        const double chance =
            bound < most ? chanceOfExceeding(bound - step.demand, step.variance, kLaterLoadReach * kLaterLoadReach) : 0;
        const double redrawn =
            chance > 0 && step.demand <= most ? chanceOfExceeding(most - step.demand, step.variance) : 0;
        return std::max(0.0, chance - redrawn) / (1 - redrawn);
    }

    /// Adds the moves of a first task that is larger than the vehicle. Such a task always starts a load.
    LoadStart withFurtherMoves(int first) {
        beyond_.clear();
        double mean = 0;
        double square = 0;
        for (int loads = 1; loads <= kMostFurtherMoves; ++loads) {
            const double chance = exceedsAlone(first, loads * threshold_);
            if (chance == 0) {
                break;
            }
            beyond_.push_back(chance);
            const double given = chance / std::max(starts_[first].chance, beyond_.front());
            mean += given;
            square += (2 * loads - 1) * given;
        }
        LoadStart start;
        start.add(1, starts_[first], mean > 0 ? trip_.problem.furtherMove(trip_.trip.arcs[first]).second.cost : 0, mean,
                  square);
        return start;
    }

    /// The chance that the load which starts with `first` cannot take all tasks up to `last`.
    [[nodiscard]] double endsBy(int first, int last) const {
        const double load = sums_[last + 1].demand - sums_[first].demand;
        const double variance = std::max(0.0, sums_[last + 1].variance - sums_[first].variance);

        const auto exceeds = [&](double bound) {
            return first == 0 ? chanceOfExceeding(bound - load, variance)
                              : chanceOfExceeding(bound - load, variance, kLaterLoadReach * kLaterLoadReach, tail_);
        };
        // What is left of a task after its further moves is the start of the next load.
        double chance = 0;
        double needsThese = 1;
        for (int loads = 1; needsThese > 0; ++loads) {
            const double needsMore = loads <= sizeOf(beyond_) ? beyond_[loads - 1] : 0;
            chance += std::max(0.0, std::min(exceeds(loads * threshold_), needsThese) - needsMore);
            needsThese = needsMore;
        }
        return chance;
    }

    /// Passes the days of this load on to the starts of the next. Returns the share that has one.
    double spreadFrom(int first, const LoadStart& start) {
        if (first + 1 == count_ || endsBy(first, count_ - 1) == 0) {
            return 0;
        }
        int next = first + 1;
        for (int surely = count_ - 1; next < surely;) {
            const int middle = (next + surely) / 2;
            if (endsBy(first, middle) > 0) {
                surely = middle;
            } else {
                next = middle + 1;
            }
        }
        double ended = 0;
        for (; next < count_ && ended < 1; ++next) {
            const double chance = std::max(ended, endsBy(first, next));
            starts_[next].add(chance - ended, start, trip_.steps[next].detour, 1, 1);
            ended = chance;
        }
        return ended;
    }

    const TripProfile& trip_;
    double threshold_;
    int count_;
    TabulatedTail tail_;
    std::vector<LoadStart> starts_;
    /// Of the tasks before each.
    std::vector<RiskStep> sums_;
    /// The chances that the present load's first task exceeds one whole load, two, and so on.
    std::vector<double> beyond_;
};

} // namespace

TripRisk riskOfEveryMove(const TripProfile& trip, double threshold) {
    return chanceOfExceeding(threshold - trip.load, trip.variance) == 0 ? TripRisk()
                                                                        : MoveChain(trip, threshold).follow();
}

} // namespace scarp
