#pragma once

#include "engine/rules/round_rules.h"
#include "engine/rules/tidiness.h"
#include "engine/search/price/penalties.h"
#include "engine/search/state/segment.h"

namespace scarp {

/// Which vehicle drives each trip of a DayPlan, and in which order, with what that adds to the plan's price.
///
/// It joins each vehicle's trips into a round, and asks the rules about the rounds. The scorer has priced each trip
/// from and to its nearest site, so the roster adds what the true ways cost more. Empty trips have a place too.
class Roster {
public:
    /// All that a day needs to know of one of its trips.
    struct Outline {
        int trip = 0;
        /// From the start of the first task to the end of the last.
        Summary summary;
        /// By the scorer.
        Cost charged = 0;
        /// A guess at its part of the day's reserve, so that a move sees what filling a trip does to that.
        double reserve = 0;
    };

    struct Slot {
        int vehicle;
        int position;
    };

    /// Tasks that go to another trip.
    struct HandOver {
        Segment segment;
        int trip;
    };

    /// In a week, `day` shows how much there is to serve.
    Roster(const Scorer& scorer, const Plan& day);

    [[nodiscard]] int fleet() const { return sizeOf(vehicles_); }
    [[nodiscard]] bool pricesSharing() const { return sharing_.has_value(); }
    /// What one move seldom saves more than, in shared junctions and streets.
    [[nodiscard]] double usualSharingRelief() const {
        return sharing_ ? penalties_.sharing * sharing_->usualRelief() : 0;
    }
    [[nodiscard]] bool hasDeadlines() const { return hasDeadlines_; }
    [[nodiscard]] int vehiclesUsed() const { return total_.sums.rounds; }
    [[nodiscard]] bool isUsed(int vehicle) const { return summaryOf(vehicle).tasks > 0; }
    [[nodiscard]] const Summary& summaryOf(int vehicle) const { return vehicles_[vehicle].day.summary; }
    [[nodiscard]] int typeOf(int vehicle) const { return vehicles_[vehicle].type; }
    [[nodiscard]] int vehicleOf(int trip) const { return entries_[trip].vehicle; }
    [[nodiscard]] const std::vector<int>& tripsOf(int vehicle) const { return vehicles_[vehicle].trips; }
    [[nodiscard]] Slot slotOf(int trip) const;
    [[nodiscard]] Slot endOfShortestDay() const;
    /// Of work.
    [[nodiscard]] double longestDay() const;
    /// The mean of the days with their reserves, and that of their shifts.
    [[nodiscard]] std::pair<double, double> meanDayAndShift() const;

    [[nodiscard]] const Verdict& verdict() const { return verdict_; }
    /// These two allow for rounding in the running sums.
    [[nodiscard]] bool isLate() const { return verdict_.overrun > kRoundingSeconds; }
    [[nodiscard]] bool isTardy() const { return verdict_.warp > kRoundingSeconds; }
    /// The share of the objective, in internal cost units.
    [[nodiscard]] double value() const { return total_.correction + verdict_.value + sharingPrice(); }
    [[nodiscard]] double price() const { return price_ + penalties_.sharing * sharingPrice(); }
    void setPenalties(const Penalties& penalties);

    [[nodiscard]] Outline outline(int trip, Arc first, Arc last, const Totals& totals, const TimeSpan& time) const;
    /// The change in price if one or two trips became these. It leaves out shared junctions.
    [[nodiscard]] double rise(std::span<const Outline> changes) const;
    /// The same if the trip, which is not empty, took longer. It leaves out deadlines too.
    [[nodiscard]] double riseByDelay(int trip, double seconds) const;
    /// What the junctions of a task that is in no trip would cost in this one.
    [[nodiscard]] double riseBySharing(int trip, TaskIndex task) const {
        return sharing_ ? penalties_.sharing * sharing_->rise(vehicleOf(trip), task) : 0;
    }
    /// What the junctions would cost more. Nothing is changed. It needs pricesSharing().
    [[nodiscard]] double riseByHandOvers(std::span<const HandOver> handOvers);
    /// What the trip's vehicle pays for missed deadlines.
    [[nodiscard]] double tardinessPrice(int trip) const {
        return penalties_.tardiness * summaryOf(vehicleOf(trip)).time.warp;
    }
    /// The true travel before an arc that starts the trip, and after one that ends it.
    [[nodiscard]] Cost wayInto(int trip, Arc arc) const { return link(trip, entries_[trip].before, arc); }
    [[nodiscard]] Cost wayOutOf(int trip, Arc arc) const { return link(trip, arc, entries_[trip].after); }
    /// The true travel that an arc adds as the new first, or last, task of a trip that is not empty.
    [[nodiscard]] Cost addedAtEnd(int trip, Arc arc, bool atStart) const;

    void addVehicle(int type) { vehicles_.push_back({type, &problem_.ofType(type)}); }
    /// Its trips must then be updated.
    void setType(int vehicle, int type);
    /// Gives the next trip index, for a new and empty trip, a place.
    void addTrip();
    /// Without `changesHands`, all of its tasks were its vehicle's already.
    void update(int trip, const WorkingTrip& contents, bool changesHands = true);
    /// The task has left its trip.
    void release(TaskIndex task) {
        if (sharing_) {
            sharing_->claim(task, -1);
        }
    }
    /// The position counts without the trip itself. A trip that is not empty must then be updated.
    void move(int trip, Slot slot);
    void recount();

    /// A margin is too slow to work out for each move. This says whether the vehicle's trips have changed since.
    [[nodiscard]] bool marginIsStale(int vehicle) const { return vehicles_[vehicle].marginIsStale; }
    /// Whether its trips have grown or shrunk by more than this share of its day since then.
    [[nodiscard]] bool hasDrifted(int vehicle, double share) const;
    void setMargin(int vehicle, Margin margin);

private:
    static constexpr double kRoundingSeconds = 1e-7;

    /// The parts that add over vehicles.
    struct Parts {
        /// What the rounds cost beyond the scorer's charges.
        double correction = 0;
        RoundRules::Sums sums;

        void replace(const Parts& before, const Parts& after) {
            correction += after.correction - before.correction;
            sums.replace(before.sums, after.sums);
        }
    };

    struct Day : Parts {
        Summary summary;
        /// With the guesses of its outlines.
        double reserve = 0;
    };

    struct Vehicle {
        int type = 0;
        const Problem* problem = nullptr;
        std::vector<int> trips;
        Day day;
        /// Its reserve is what the outlines' guesses lack.
        Margin margin;
        bool marginIsStale = true;
    };

    struct Entry {
        Outline outline;
        int vehicle = 0;
        /// The tasks before and after the trip in its day, or the depot.
        Arc before = 0;
        Arc after = 0;
        /// Its time when its vehicle's margin was set.
        double knownSeconds = 0;
    };

    [[nodiscard]] double sharingPrice() const { return sharing_ ? sharing_->price() : 0; }
    [[nodiscard]] Cost link(int trip, Arc from, Arc to) const {
        const Problem& problem = *vehicles_[vehicleOf(trip)].problem;
        return from == problem.depot() ? problem.fromSite(kDepotSite, to) : problem.unloadBetween(from, to);
    }
    [[nodiscard]] RoundRules::Sums sumsOf(const Vehicle& vehicle, const Summary& summary, double reserve) const;
    [[nodiscard]] Day dayWith(const Vehicle& vehicle, std::span<const Outline> changes) const;
    [[nodiscard]] double priceOf(const Parts& total) const;
    void judge();
    void refresh(int vehicle);
    void linkTrips(const Vehicle& vehicle);

    const Problem& problem_;
    RoundRules rules_;
    bool hasDeadlines_;
    /// Null without a limit on overtime.
    const DemandModel* demand_;
    TabulatedTail tail_;
    Penalties penalties_;
    Leeway leeway_;
    /// The price of an idle vehicle while there is grace, which would else let the fleet shrink too far.
    double forIdling_ = 0;
    std::vector<Vehicle> vehicles_;
    std::vector<Entry> entries_;
    Parts total_;
    /// Of the total.
    Verdict verdict_;
    double price_ = 0;
    /// Only where shared junctions have a price.
    std::optional<Tidiness> sharing_;
};

} // namespace scarp
