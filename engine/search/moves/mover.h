#pragma once

#include "engine/search/moves/rebuild.h"
#include "engine/search/state/day_plan.h"

#include <cassert>

namespace scarp {

/// Prices and makes moves, each of which rebuilds one or two trips from segments.
class Mover {
public:
    explicit Mover(DayPlan& plan) : plan_(plan), isPlain_(plan.roster() == nullptr && !plan.tripsTakeVehicles()) {}

    [[nodiscard]] DayPlan& plan() const { return plan_; }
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
    /// Rough times rule out most moves, and are the true ones unless the roads are timed or there are deadlines.
    template <class... Rebuilds> bool tryInDays(double threshold, const Rebuilds&... rebuilds) {
        const Roster& roster = *plan_.roster();
        const Scorer& scorer = scorerOf(std::array{rebuilds.trip...}.front());
        const std::array totals{Totals(rebuilds.totals(scorer))...};
        std::size_t index = 0;
        std::array outlines{rebuilds.outline(roster, scorer.problem(), totals[index++])...};
        double ofDays = roster.rise(outlines);
        const bool changesHands =
            roster.pricesSharing() && roster.vehicleOf(outlines.front().trip) != roster.vehicleOf(outlines.back().trip);
        double hoped = -mostRelief(rebuilds.trip...) - (changesHands ? roster.usualSharingRelief() : 0);
        for (index = 0; index < totals.size(); ++index) {
            hoped += certainPart(scorer.scoreWithoutRisk(totals[index])) -
                     certainPart(plan_.trip(outlines[index].trip).score);
        }
        if (hoped + ofDays >= threshold) {
            return false;
        }
        double bySharing = 0;
        if (changesHands) {
            handOvers_.clear();
            (listHandOvers(rebuilds), ...);
            bySharing = plan_.riseByHandOvers(handOvers_);
            threshold -= bySharing;
            hoped += roster.usualSharingRelief();
        }
        if (hoped + ofDays < threshold && (roster.hasDeadlines() || scorer.problem().roads()->timed())) {
            index = 0;
            ((outlines[index++].summary.time = rebuilds.time()), ...);
            ofDays = roster.rise(outlines);
        }
        [[maybe_unused]] const double before = plan_.price();
        if (hoped + ofDays >= threshold || !tryExactly(threshold - ofDays, rebuilds...)) {
            return false;
        }
        lastChange_ += ofDays + bySharing;
        assert(std::abs(plan_.price() - before - lastChange_) <= 1e-6 * (1 + std::abs(before)));
        return true;
    }

    template <class Rebuild> void listHandOvers(const Rebuild& rebuild) {
        for (const Segment& segment : rebuild.segments) {
            if (segment.trip != &plan_.trip(rebuild.trip)) {
                handOvers_.push_back({segment, rebuild.trip});
            }
        }
    }

    /// The change in price if the trips had no risk of overflowing afterwards, and no spread or exposure before.
    template <class... Rebuilds>
    [[nodiscard, gnu::always_inline]] double certainChange(const Rebuilds&... rebuilds) const {
        const Scorer& scorer = scorerOf(std::array{rebuilds.trip...}.front());
        return ((certainPart(scorer.scoreWithoutRisk(rebuilds.totals(scorer))) -
                 certainPart(plan_.trip(rebuilds.trip).score)) +
                ...);
    }

    template <class... Rebuilds> [[gnu::always_inline]] bool tryTrips(double threshold, const Rebuilds&... rebuilds) {
        const double change = certainChange(rebuilds...);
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
        if ((scorerOf(rebuilds.trip).overflowsAnywhere() && ...) && hopedChange(rebuilds...) >= threshold) {
            return false;
        }
        Tally after = plan_.tally();
        (after.remove(plan_.trip(rebuilds.trip).score), ...);
        const std::array scores{rebuilds.score(scorerOf(rebuilds.trip), rebuilds.totals(scorerOf(rebuilds.trip)))...};
        for (const TripScore& score : scores) {
            after.add(score);
        }
        const double change = plan_.price(after) - plan_.price();
        if (change >= threshold || (plan_.trip(rebuilds.trip).locked || ...)) {
            return false;
        }
        std::size_t index = 0;
        plan_.splice(std::array{DayPlan::Splice{rebuilds.trip, rebuilds.segments, scores[index++]}...});
        lastChange_ = change;
        return true;
    }

    static std::span<const Arc> withoutDepots(std::span<const Arc> stops) { return stops.subspan(1, stops.size() - 2); }

    DayPlan& plan_;
    bool isPlain_;
    std::array<std::vector<Arc>, 2> stops_;
    std::vector<Roster::HandOver> handOvers_;
    double lastChange_ = 0;
};

} // namespace scarp
