#pragma once

#include "engine/search/core/working_plan.h"

#include <cassert>

namespace scarp {

/// The stops of a trip from position `first` to `last`, never none. The trip's prefixes must be current.
struct Segment {
    const WorkingTrip* trip;
    int first;
    int last;
    bool reversed = false;

    [[nodiscard]] Segment backwards() const { return {trip, first, last, !reversed}; }
    [[nodiscard]] Segment backwardsIf(bool turn) const { return {trip, first, last, reversed != turn}; }
    [[nodiscard]] int size() const { return last - first + 1; }
    /// The arc that is driven at this offset from the segment's start.
    [[nodiscard]] Arc arc(int offset) const {
        return reversed ? reverseOf(trip->arc(last - offset)) : trip->arc(first + offset);
    }
};

/// From the depot to `position`.
[[nodiscard]] inline Segment upTo(const WorkingTrip& trip, int position) {
    return {&trip, 0, position};
}
/// From `position` to the depot.
[[nodiscard]] inline Segment onFrom(const WorkingTrip& trip, int position) {
    return {&trip, position, trip.size() + 1};
}

/// A trip's new contents. The first segment starts at the depot, and the last ends there.
template <std::size_t Count> struct Rebuild {
    int trip;
    std::array<Segment, Count> segments;

    [[nodiscard, gnu::always_inline]] Totals totals(const Scorer& scorer) const {
        const Problem& problem = scorer.problem();
        Totals sum{.tasks = -2};
#pragma GCC unroll 8
        for (std::size_t index = 0; index < Count; ++index) {
            const Segment& segment = segments[index];
            const WorkingTrip::Prefix& first = segment.trip->prefixes[segment.first];
            const WorkingTrip::Prefix& last = segment.trip->prefixes[segment.last];
            sum.cost += segment.reversed ? last.reverseCost - first.reverseCost : last.cost - first.cost;
            sum.load += last.load - first.load;
            sum.variance += last.variance - first.variance;
            const Distance travel =
                index == 0 ? 0
                           : problem.travel(segments[index - 1].arc(segments[index - 1].size() - 1), segment.arc(0));
            scorer.extend(sum, segment.trip->arc(segment.first), travel);
            sum.tasks += segment.size() - 1;
        }
        return sum;
    }

    [[nodiscard]] TripScore score(const Scorer& scorer) const {
        std::size_t index = Count - 1;
        int offset = segments[index].size() - 1;
        return scorer.score(totals(scorer), [&] {
            if (--offset < 0) {
                offset = segments[--index].size() - 1;
            }
            return segments[index].arc(offset);
        });
    }

    [[nodiscard]] Roster::Outline outline(const Scorer& scorer, const Roster& roster) const {
        Totals sum = totals(scorer);
        // The prefixes leave dwell out, so that plans without a working day do not pay for it.
        sum.dwell = 0;
        for (const Segment& segment : segments) {
            sum.dwell += segment.trip->dwellBefore[segment.last + 1] - segment.trip->dwellBefore[segment.first];
        }
        const Segment& end = segments[Count - 1];
        const Segment& beforeEnd = segments[Count - 2];
        return roster.outline(trip, segments[0].size() > 1 ? segments[0].arc(1) : segments[1].arc(0),
                              end.size() > 1 ? end.arc(end.size() - 2) : beforeEnd.arc(beforeEnd.size() - 1), sum);
    }

    /// Lists the stops, with the depot at both ends.
    void list(std::vector<Arc>& arcs) const {
        arcs.clear();
        for (const Segment& segment : segments) {
            for (int offset = 0; offset < segment.size(); ++offset) {
                arcs.push_back(segment.arc(offset));
            }
        }
    }
};

template <class... Segments> [[nodiscard]] auto rebuild(int trip, Segments... segments) {
    return Rebuild<sizeof...(Segments)>{trip, {segments...}};
}

/// Prices and makes moves, each of which rebuilds one or two trips from segments.
class Mover {
public:
    explicit Mover(WorkingPlan& plan) : plan_(plan), isPlain_(plan.roster() == nullptr && !plan.tripsTakeVehicles()) {}

    [[nodiscard]] WorkingPlan& plan() const { return plan_; }
    /// The change in price that was predicted for the last move made.
    [[nodiscard]] double lastChange() const { return lastChange_; }

    /// Makes the move if it changes the plan's price by less than `threshold`. Distance and load are priced first,
    /// and the risk only if the move could still win. A move that is made outdates all segments.
    template <class... Rebuilds> [[gnu::always_inline]] bool tryMove(double threshold, const Rebuilds&... rebuilds) {
        if (!isPlain_) [[unlikely]] {
            return tryWithVehicles(threshold, rebuilds...);
        }
        return tryTrips(threshold, rebuilds...);
    }

private:
    [[nodiscard]] const Scorer& scorerOf(int trip) const { return *plan_.trip(trip).scorer; }

    template <class... Rebuilds> [[gnu::noinline]] bool tryWithVehicles(double threshold, Rebuilds... rebuilds) {
        const auto lacksVehicle = [this](const WorkingTrip& trip) {
            return trip.size() == 0 && !plan_.spare().allowsAnother(trip.type);
        };
        if (plan_.tripsTakeVehicles() && (lacksVehicle(plan_.trip(rebuilds.trip)) || ...)) {
            return false;
        }
        if (const std::array types{plan_.trip(rebuilds.trip).type...}; types.front() != types.back()) {
            return tryAcrossTypes(threshold, rebuilds...);
        }
        return plan_.roster() != nullptr ? tryInDays(threshold, rebuilds...) : tryTrips(threshold, rebuilds...);
    }

    /// A segment's sums hold only for its own type, so both trips are priced from scratch. For long trips, those sums
    /// first tell whether that is worth while.
    template <class... Rebuilds> bool tryAcrossTypes(double threshold, const Rebuilds&... rebuilds) {
        constexpr int kFewestTasksToEstimate = 60;
        if ((plan_.trip(rebuilds.trip).locked || ...)) {
            return false;
        }
        const auto changeTo = [this](int trip, const Totals& totals) {
            return certainPart(scorerOf(trip).scoreWithoutRisk(totals)) - certainPart(plan_.trip(trip).score);
        };
        const double bar = threshold + mostRelief(rebuilds.trip...) + mostReliefOfDays(rebuilds.trip...);
        const std::array rough{rebuilds.totals(scorerOf(rebuilds.trip))...};
        const std::array trips{rebuilds.trip...};
        const double estimate = changeTo(trips.front(), rough.front()) + changeTo(trips.back(), rough.back());
        if (estimate >= bar && rough.front().tasks + rough.back().tasks >= kFewestTasksToEstimate) {
            return false;
        }
        std::size_t listed = 0;
        (rebuilds.list(stops_[listed++]), ...);
        double change = 0;
        for (std::size_t index = 0; index < trips.size(); ++index) {
            const Scorer& scorer = scorerOf(trips[index]);
            const std::span<const Arc> arcs = withoutDepots(stops_[index]);
            const Totals totals = scorer.totals(arcs);
            if (totals.cost >= Problem::kBarred &&
                !std::ranges::all_of(arcs, [&](Arc arc) { return scorer.problem().canServe(arc); })) {
                return false;
            }
            change += changeTo(trips[index], totals);
        }
        if (change >= bar) {
            return false;
        }
        const double before = plan_.price();
        plan_.beginTrial();
        for (std::size_t index = 0; index < trips.size(); ++index) {
            plan_.assign(trips[index], withoutDepots(stops_[index]));
        }
        lastChange_ = plan_.price() - before;
        lastChange_ < threshold ? plan_.commit() : plan_.rollBack();
        return lastChange_ < threshold;
    }

    /// What missed deadlines could fall by, and the price of the days if each were somewhat shorter.
    template <class... Trips> [[nodiscard]] double mostReliefOfDays(Trips... trips) const {
        constexpr double kHopedSeconds = 300;
        const Roster* roster = plan_.roster();
        const auto reliefOf = [&](int trip) {
            return roster->tardinessPrice(trip) -
                   (plan_.trip(trip).size() > 0 ? std::min(0.0, roster->riseByDelay(trip, -kHopedSeconds)) : 0);
        };
        return roster == nullptr ? 0 : (reliefOf(trips) + ...);
    }

    [[nodiscard]] double certainPart(const TripScore& score) const {
        return score.linear + plan_.penalties().overload * score.overload;
    }
    /// Shared junctions and deadlines are priced only once the move is made, so it may have to be undone.
    template <class... Rebuilds> bool tryInDays(double threshold, const Rebuilds&... rebuilds) {
        const Roster& roster = *plan_.roster();
        const double ofDays = roster.rise(std::array{rebuilds.outline(scorerOf(rebuilds.trip), roster)...});
        const double before = plan_.price();
        plan_.beginTrial();
        const bool made = tryTrips(threshold - ofDays + (roster.tardinessPrice(rebuilds.trip) + ...), rebuilds...);
        if (made && plan_.price() - before >= threshold) {
            plan_.rollBack();
            return false;
        }
        plan_.commit();
        lastChange_ += made ? ofDays : 0;
        assert(!made || roster.pricesAfterwards() ||
               std::abs(plan_.price() - before - lastChange_) <= 1e-6 * (1 + std::abs(before)));
        return made;
    }

    template <class... Rebuilds> [[gnu::always_inline]] bool tryTrips(double threshold, const Rebuilds&... rebuilds) {
        const Scorer& scorer = scorerOf(std::array{rebuilds.trip...}.front());
        const double change = ((certainPart(scorer.scoreWithoutRisk(rebuilds.totals(scorer))) -
                                certainPart(plan_.trip(rebuilds.trip).score)) +
                               ...);
        const bool risky =
            ((plan_.trip(rebuilds.trip).score.spread + plan_.trip(rebuilds.trip).score.exposure > 0) || ...);
        if (change - (risky ? mostRelief(rebuilds.trip...) : 0) >= threshold) {
            return false;
        }
        return tryExactly(threshold, rebuilds...);
    }

    /// What the price would fall by if these trips had no spread and no exposure.
    template <class... Trips> [[nodiscard]] double mostRelief(Trips... trips) const {
        Tally calm = plan_.tally();
        (calm.remove({0, plan_.trip(trips).score.spread, plan_.trip(trips).score.exposure, 0}), ...);
        return plan_.price() - plan_.price(calm);
    }

    /// The change if overflows became somewhat cheaper than they are now. It saves walking through long trips.
    template <class... Rebuilds> [[nodiscard]] double hopedChange(const Rebuilds&... rebuilds) const {
        // A lower share prunes less, and so misses fewer good moves.
        constexpr double kDetourLeft = 0.85;
        constexpr int kFewestTasks = 40;
        if ((plan_.trip(rebuilds.trip).size() + ...) < kFewestTasks) {
            return -kNoCeiling;
        }
        const Scorer& scorer = scorerOf(std::array{rebuilds.trip...}.front());
        Tally after = plan_.tally();
        (after.remove(plan_.trip(rebuilds.trip).score), ...);
        (after.add(scorer.scoreWithDetour(rebuilds.totals(scorer),
                                          kDetourLeft * rebuilds.segments.back().trip->score.detour)),
         ...);
        return plan_.price(after) - plan_.price();
    }

    template <class... Rebuilds> [[gnu::noinline]] bool tryExactly(double threshold, Rebuilds... rebuilds) {
        if (plan_.scorer().overflowsAnywhere() && hopedChange(rebuilds...) >= threshold) {
            return false;
        }
        Tally after = plan_.tally();
        (after.remove(plan_.trip(rebuilds.trip).score), ...);
        (after.add(rebuilds.score(scorerOf(rebuilds.trip))), ...);
        const double change = plan_.price(after) - plan_.price();
        if (change >= threshold || (plan_.trip(rebuilds.trip).locked || ...)) {
            return false;
        }
        std::size_t listed = 0;
        (rebuilds.list(stops_[listed++]), ...);
        std::size_t assigned = 0;
        (plan_.assign(rebuilds.trip, withoutDepots(stops_[assigned++])), ...);
        assert(std::abs(plan_.tally().linear - after.linear) <= 1e-6 * (1 + after.linear));
        lastChange_ = change;
        return true;
    }

    static std::span<const Arc> withoutDepots(std::span<const Arc> stops) { return stops.subspan(1, stops.size() - 2); }

    WorkingPlan& plan_;
    bool isPlain_;
    std::array<std::vector<Arc>, 2> stops_;
    double lastChange_ = 0;
};

} // namespace scarp
