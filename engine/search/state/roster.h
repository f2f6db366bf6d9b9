#pragma once

#include "engine/search/price/penalties.h"
#include "engine/search/state/junction_sharing.h"
#include "engine/search/state/segment.h"
#include "engine/search/state/trip_clock.h"

namespace scarp {

/// Which vehicle drives each trip of a WorkingPlan, and in which order, with what that adds to the plan's price.
///
/// The scorer prices a trip as if it started and ended at the nearest site. The roster corrects that to the true ways
/// from the depot and between trips, and prices vehicles, late finishes, missed deadlines, unequal days and shared
/// junctions. Empty trips have a place too, and are passed over.
class Roster {
public:
    /// All that a day needs to know of one of its trips.
    struct Outline {
        int trip = 0;
        bool empty = true;
        Arc first = 0;
        Arc last = 0;
        /// What the scorer charges for the trip's two ends and its unloading.
        Cost standIn = 0;
        /// From the start of the first task to the end of the last.
        double seconds = 0;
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
    /// What is too slow to work out for each move, and is brought up to date now and then.
    struct Margin {
        /// The time that the day must leave free, to keep its chance of overtime within the limit.
        double reserve = 0;
        /// The mean and the deviation of its delay, where overtime has a price.
        double delay = 0;
        double sd = 0;
    };

    explicit Roster(const Scorer& scorer);

    [[nodiscard]] int fleet() const { return sizeOf(vehicles_); }
    [[nodiscard]] bool pricesSharing() const { return sharing_.has_value(); }
    /// What one move seldom saves more than, in shared junctions and streets.
    [[nodiscard]] double usualSharingRelief() const {
        return sharing_ ? penalties_.sharing * sharing_->usualRelief() : 0;
    }
    [[nodiscard]] bool hasDeadlines() const { return hasDeadlines_; }
    [[nodiscard]] int vehiclesUsed() const { return total_.used; }
    [[nodiscard]] bool isUsed(int vehicle) const { return vehicles_[vehicle].sums.used > 0; }
    [[nodiscard]] int typeOf(int vehicle) const { return vehicles_[vehicle].type; }
    [[nodiscard]] int vehicleOf(int trip) const { return entries_[trip].vehicle; }
    [[nodiscard]] const std::vector<int>& tripsOf(int vehicle) const { return vehicles_[vehicle].trips; }
    [[nodiscard]] Slot slotOf(int trip) const;
    [[nodiscard]] Slot endOfShortestDay() const;
    /// As a clock time.
    [[nodiscard]] double longestDay() const;

    /// The share of the objective, in internal cost units.
    [[nodiscard]] double value() const { return valueOf(total_) + sharingPrice(); }
    /// The mean of the days with their reserves, and that of their shifts.
    [[nodiscard]] std::pair<double, double> meanDayAndShift() const;
    /// Seconds beyond the shift and the grace, over all vehicles, with their reserves.
    [[nodiscard]] double lateness() const { return total_.lateness; }
    [[nodiscard]] double tardiness() const { return total_.tardiness; }
    /// These two allow for rounding in the running sums.
    [[nodiscard]] bool isLate() const { return lateness() > kRoundingSeconds; }
    [[nodiscard]] bool isTardy() const { return tardiness() > kRoundingSeconds; }
    [[nodiscard]] double price() const { return priceOf(total_) + penalties_.sharing * sharingPrice(); }
    void setPenalties(const Penalties& penalties);

    [[nodiscard]] Outline outline(int trip, Arc first, Arc last, const Totals& totals) const;
    /// The change in price if one or two trips became these. It leaves out shared junctions and deadlines.
    [[nodiscard]] double rise(std::span<const Outline> changes) const;
    /// The same if the trip, which is not empty, took longer.
    [[nodiscard]] double riseByDelay(int trip, double seconds) const;
    /// What the junctions of a task that is in no trip would cost in this one.
    [[nodiscard]] double riseBySharing(int trip, TaskIndex task) const {
        return sharing_ ? penalties_.sharing * sharing_->rise(vehicleOf(trip), task) : 0;
    }
    /// What the junctions would cost more. Nothing is changed. It needs pricesSharing().
    [[nodiscard]] double riseByHandOvers(std::span<const HandOver> handOvers);
    /// About what deadlines would add if the arc came after the stop at `position`.
    [[nodiscard]] double riseByDeadlines(int trip, const WorkingTrip& contents, int position, Arc arc) const;
    /// What the trip's vehicle pays for missed deadlines.
    [[nodiscard]] double tardinessPrice(int trip) const {
        return penalties_.tardiness * vehicles_[vehicleOf(trip)].sums.tardiness;
    }
    /// The true travel before an arc that starts the trip, and after one that ends it.
    [[nodiscard]] Cost wayInto(int trip, Arc arc) const { return link(trip, entries_[trip].before, arc); }
    [[nodiscard]] Cost wayOutOf(int trip, Arc arc) const { return link(trip, arc, entries_[trip].after); }
    /// The true travel that an arc adds as the new first, or last, task of a trip that is not empty.
    [[nodiscard]] Cost addedAtEnd(int trip, Arc arc, bool atStart) const;

    void addVehicle(int type);
    /// Its trips must then be updated.
    void setType(int vehicle, int type);
    /// Gives the next trip index, for a new and empty trip, a place.
    void addTrip();
    void update(int trip, const WorkingTrip& contents);
    /// The same if all of its tasks were its vehicle's already.
    void updateOrder(int trip, const WorkingTrip& contents);
    /// The task has left its trip.
    void release(TaskIndex task) {
        if (sharing_) {
            sharing_->claim(task, -1);
        }
    }
    /// The position counts without the trip itself. A trip that is not empty must then be updated.
    void move(int trip, Slot slot);
    void recount();

    /// Whether the vehicle's trips have changed since its margin was set.
    [[nodiscard]] bool marginIsStale(int vehicle) const { return vehicles_[vehicle].marginIsStale; }
    /// Whether its day has grown or shrunk by more than this share since then.
    [[nodiscard]] bool hasDrifted(int vehicle, double share) const {
        const Vehicle& own = vehicles_[vehicle];
        return own.drift > share * own.sums.seconds;
    }
    void setMargin(int vehicle, Margin margin);
    /// Puts the trip's true time in place of that at the mean pace. Its vehicle's margin must then be set.
    void correctTime(int trip, const WorkingTrip& contents);

private:
    static constexpr double kRoundingSeconds = 1e-7;
    /// The parts that add over vehicles.
    struct Sums {
        double correction = 0;
        double lateness = 0;
        double seconds = 0;
        double squares = 0;
        int used = 0;
        double overtimePay = 0;
        /// Stands in for the longest day of a fixed number of crews.
        double strain = 0;
        double tardiness = 0;
        /// Of one vehicle's outlines. It is not added over vehicles.
        double guessedReserve = 0;

        void replace(const Sums& before, const Sums& after);
    };
    struct Vehicle {
        int type = 0;
        const Problem* problem = nullptr;
        std::vector<int> trips;
        Sums sums;
        /// Its reserve is what the outlines' guesses lack.
        Margin margin;
        bool marginIsStale = true;
        /// How far the times of its trips are from those that the margin knew, added up.
        double drift = 0;
    };
    struct Entry {
        Outline outline;
        int vehicle = 0;
        /// The tasks before and after the trip in its day, or the depot.
        Arc before = 0;
        Arc after = 0;
        /// The true time less that at the mean pace, when that was last known.
        double drift = 0;
        /// Its time when its vehicle's margin was set.
        double knownSeconds = 0;
        /// These three are kept only where there are deadlines. The times are the end of `before`, and the start of
        /// the trip's first task.
        TripClock clock;
        double free = 0;
        double start = 0;
    };

    [[nodiscard]] double sharingPrice() const { return sharing_ ? sharing_->price() : 0; }
    [[nodiscard]] Cost link(int trip, Arc from, Arc to) const {
        const Problem& problem = *vehicles_[vehicleOf(trip)].problem;
        return from == problem.depot() ? problem.fromSite(kDepotSite, to) : problem.unloadBetween(from, to);
    }
    [[nodiscard]] double strainOf(double seconds) const;
    [[nodiscard]] Sums sumsOf(const Vehicle& vehicle, double correction, double seconds, double guessedReserve) const;
    [[nodiscard]] Sums sumsWith(const Vehicle& vehicle, std::span<const Outline> changes) const;
    [[nodiscard]] double valueOf(const Sums& sums) const;
    [[nodiscard]] double priceOf(const Sums& sums) const {
        return valueOf(sums) + sums.strain + forIdling_ * (fleet() - sums.used) + penalties_.lateness * sums.lateness +
               penalties_.tardiness * sums.tardiness;
    }
    void refresh(int vehicle);
    /// Returns the vehicle's tardiness.
    double linkTrips(const Vehicle& vehicle);

    const Problem& problem_;
    const DayRules& rules_;
    double perSecondOfSpread_;
    double perIdleSecond_;
    /// Of all tasks together.
    double servingSeconds_ = 0;
    bool hasDeadlines_;
    /// Null without a limit on overtime.
    const DemandModel* demand_;
    TabulatedTail tail_;
    Penalties penalties_;
    /// The length of day about which the strain rises; 0 while it is not priced.
    double usualDay_ = 0;
    /// The price of an idle vehicle while there is grace, which would else let the fleet shrink too far.
    double forIdling_ = 0;
    std::vector<Vehicle> vehicles_;
    std::vector<Entry> entries_;
    Sums total_;
    /// Only where shared junctions have a price.
    std::optional<JunctionSharing> sharing_;
};

} // namespace scarp
