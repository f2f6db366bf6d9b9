#pragma once

#include "engine/search/scorer.h"

namespace scarp {

/// What the search pays for each unit of overload, and of excess over the limit.
struct Penalties {
    double overload = 0;
    double excess = 0;
};

/// A trip under change. Its tasks are at positions 1 to size(), with the depot before and after them.
struct WorkingTrip {
    struct Stop {
        Arc arc;
        /// The travel to the next stop.
        Distance gap;
    };
    /// Sums from the depot to the end of a stop.
    struct Prefix {
        Cost cost;
        /// Of the same stops driven backwards.
        Cost reverseCost;
        double load;
        double variance;
    };

    std::vector<Stop> stops;
    Totals totals;
    TripScore score;
    /// Empty while out of date: see WorkingPlan::withPrefixes().
    std::vector<Prefix> prefixes;

    [[nodiscard]] int size() const { return totals.tasks; }
    [[nodiscard]] Arc arc(int position) const { return stops[position].arc; }
};

/// A plan under change, which may be overloaded or lack tasks. It keeps its tally current and one empty trip ready.
class WorkingPlan {
public:
    struct Place {
        /// -1 while the task is in no trip.
        int trip = -1;
        int position = 0;
    };

    /// `background` is the tally of the trips outside a region.
    WorkingPlan(const Scorer& scorer, const Plan& plan, Tally background);
    WorkingPlan(const Scorer& scorer, const Plan& plan) : WorkingPlan(scorer, plan, scorer.emptyTally()) {}

    [[nodiscard]] const Scorer& scorer() const { return scorer_; }
    [[nodiscard]] const Problem& problem() const { return scorer_.problem(); }
    [[nodiscard]] Plan toPlan() const;

    /// Counts the empty trips too.
    [[nodiscard]] int tripCount() const { return sizeOf(trips_); }
    [[nodiscard]] const WorkingTrip& trip(int index) const { return trips_[index]; }
    [[nodiscard]] const WorkingTrip& withPrefixes(int index) {
        if (trips_[index].prefixes.empty()) {
            sumPrefixes(trips_[index]);
        }
        return trips_[index];
    }
    [[nodiscard]] int emptyTrip() const { return emptyTrip_; }
    [[nodiscard]] Place placeOf(TaskIndex task) const { return places_[task]; }

    [[nodiscard]] const Tally& tally() const { return tally_; }
    [[nodiscard]] const Penalties& penalties() const { return penalties_; }
    void setPenalties(Penalties penalties) { penalties_ = penalties; }
    /// The objective with penalties, which is what moves lower.
    [[nodiscard]] double price(const Tally& tally) const {
        return tally.value() + penalties_.overload * tally.overload + penalties_.excess * scorer_.excess(tally);
    }
    [[nodiscard]] double price() const { return price(tally_); }
    /// Adds up the tally afresh, which clears the rounding errors of many changes.
    void recount();

    /// Puts the arc after the stop at `position`.
    void insert(int trip, int position, Arc arc);
    /// Takes out the tasks at positions `first` to `last`.
    void erase(int trip, int first, int last);
    void assign(int trip, std::span<const Arc> arcs);

    /// Changes from here on can be undone by rollBack(), until commit().
    void beginTrial();
    void commit();
    void rollBack();
    [[nodiscard]] const std::vector<int>& tripsOnTrial() const { return onTrial_; }
    [[nodiscard]] bool isOnTrial(int trip) const { return saved_[trip].valid; }

private:
    struct Saved {
        std::vector<WorkingTrip::Stop> stops;
        Totals totals;
        TripScore score;
        bool valid = false;
    };

    WorkingTrip& edit(int index);
    void rescore(int index, int firstMoved);
    void recordPlaces(int index, int first);
    void keepEmptyTrip();
    void sumPrefixes(WorkingTrip& trip) const;

    const Scorer& scorer_;
    std::vector<WorkingTrip> trips_;
    std::vector<Place> places_;
    int emptyTrip_ = 0;
    Tally background_;
    Tally tally_;
    Penalties penalties_;

    bool inTrial_ = false;
    std::vector<int> onTrial_;
    std::vector<Saved> saved_;
    Tally savedTally_;
};

} // namespace scarp
