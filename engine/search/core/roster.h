#pragma once

#include "engine/search/core/working_trip.h"

namespace scarp {

/// Which vehicle drives each trip of a WorkingPlan, and in which order, with what that adds to the plan's price.
///
/// The scorer prices a trip as if it started and ended at the nearest site. The roster corrects that to the true ways
/// from the depot and between trips, and prices late finishes, unequal days and shared junctions. Empty trips have a
/// place too, and are passed over.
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
    };
    struct Slot {
        int vehicle;
        int position;
    };

    Roster(const Scorer& scorer, int fleet);

    [[nodiscard]] int fleet() const { return sizeOf(vehicles_); }
    [[nodiscard]] bool pricesSharing() const { return perSharedVisit_ > 0; }
    [[nodiscard]] int vehiclesUsed() const { return total_.used; }
    [[nodiscard]] const std::vector<int>& tripsOf(int vehicle) const { return vehicles_[vehicle].trips; }
    [[nodiscard]] Slot slotOf(int trip) const;
    [[nodiscard]] Slot endOfShortestDay() const;

    /// The share of the objective, in internal cost units.
    [[nodiscard]] double value() const { return valueOf(total_, 1) + perSharedVisit_ * sharedVisits_; }
    /// Seconds beyond the shift, over all vehicles, with their reserves.
    [[nodiscard]] double lateness() const { return total_.lateness; }
    [[nodiscard]] double price() const {
        return valueOf(total_, balanceShare_) + perSharedVisit_ * sharedVisits_ + latePenalty_ * total_.lateness;
    }
    void setPenalties(double lateness, double balanceShare) {
        latePenalty_ = lateness;
        balanceShare_ = balanceShare;
    }

    [[nodiscard]] Outline outline(int trip, Arc first, Arc last, const Totals& totals) const;
    /// The change in price if one or two trips became these. It leaves out shared junctions.
    [[nodiscard]] double rise(std::span<const Outline> changes) const;
    /// The change in price if the trip, which is not empty, took longer. It leaves out shared junctions.
    [[nodiscard]] double riseByDelay(int trip, double seconds) const;
    /// What the junctions of a task that is in no trip would cost in this one.
    [[nodiscard]] double riseBySharing(int trip, TaskIndex task) const;
    /// The true travel that an arc adds as the new first, or last, task of a trip that is not empty.
    [[nodiscard]] Cost addedAtEnd(int trip, Arc arc, bool atStart) const;

    /// Gives the next trip index, for a new and empty trip, a place.
    void addTrip();
    void update(int trip, const WorkingTrip& contents);
    /// The task has left its trip.
    void release(TaskIndex task) { claim(task, -1); }
    /// The position counts without the trip itself.
    void move(int trip, Slot slot, const WorkingTrip& contents);
    void recount();

    /// Whether the vehicle's trips have changed since its reserve was set.
    [[nodiscard]] bool reserveIsStale(int vehicle) const { return vehicles_[vehicle].reserveIsStale; }
    /// The time that a day must leave free at the end of the shift, to keep its chance of overtime within the limit.
    void setReserve(int vehicle, double seconds);

private:
    /// The parts that add over vehicles.
    struct Sums {
        double correction = 0;
        double lateness = 0;
        double seconds = 0;
        double squares = 0;
        int used = 0;

        void replace(const Sums& before, const Sums& after);
    };
    struct Vehicle {
        std::vector<int> trips;
        Sums sums;
        double reserve = 0;
        bool reserveIsStale = true;
    };
    struct Entry {
        Outline outline;
        int vehicle = 0;
        /// The tasks before and after the trip in its day, or the depot.
        Arc before = 0;
        Arc after = 0;
    };

    [[nodiscard]] Sums sumsOf(const Vehicle& vehicle, double correction, double seconds) const;
    [[nodiscard]] Sums sumsWith(const Vehicle& vehicle, std::span<const Outline> changes) const;
    [[nodiscard]] double valueOf(const Sums& sums, double balanceShare) const;
    [[nodiscard]] double riseTo(const Sums& total) const;
    [[nodiscard]] int junctionsNewTo(int vehicle, TaskIndex task) const;
    void refresh(int vehicle);
    void claim(TaskIndex task, int vehicle);

    const Problem& problem_;
    const Problem::DayRules& rules_;
    double perSecondOfSpread_;
    double perSharedVisit_;
    double latePenalty_ = 0;
    double balanceShare_ = 1;
    std::vector<Vehicle> vehicles_;
    std::vector<Entry> entries_;
    Sums total_;

    /// These three are kept only where shared junctions have a price.
    std::vector<int> vehicleOfTask_;
    /// For each task and each of its junctions, the other tasks there.
    std::vector<std::vector<std::vector<TaskIndex>>> meetings_;
    int sharedVisits_ = 0;
};

} // namespace scarp
