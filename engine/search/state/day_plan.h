#pragma once

#include "engine/day/summary.h"
#include "engine/rules/quota.h"
#include "engine/search/state/roster.h"
#include "engine/search/state/segment.h"

namespace scarp {

/// One day of a plan under change, which may be overloaded or lack tasks. It keeps its tally current and one empty trip
/// ready.
class DayPlan {
public:
    struct Place {
        /// -1 while the task is in no trip.
        int trip = -1;
        int position = 0;
    };

    /// `background` is the tally of the trips outside a region. With a working day or a week, `fleet` vehicles may be
    /// used, or as many as the plan has if that is 0. `spare` is what the fleet has left, if the plan is not all of it.
    DayPlan(const Scorer& scorer, const Plan& plan, Tally background, int fleet = 0,
            const std::optional<Quota>& spare = {});
    DayPlan(const Scorer& scorer, const Plan& plan) : DayPlan(scorer, plan, scorer.emptyTally()) {}

    [[nodiscard]] const Scorer& scorer() const { return scorer_; }
    [[nodiscard]] const Problem& problem() const { return scorer_.problem(); }
    [[nodiscard]] Plan toPlan() const;

    /// About how many it has when none is missing.
    [[nodiscard]] int taskCount() const { return taskCount_; }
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
    /// By more than the tally's rounding.
    [[nodiscard]] bool isOverloaded() const { return tally_.overload > 1e-9 * problem().capacity(); }
    [[nodiscard]] const Penalties& penalties() const { return penalties_; }
    void setPenalties(Penalties penalties);
    /// Whether there are several types of vehicle, and whether a trip's type is then a choice or a new trip may lack a
    /// vehicle. With a working day, the roster settles both.
    [[nodiscard]] bool isMixed() const { return mixed_; }
    [[nodiscard]] bool tripsTakeVehicles() const { return tripsTakeVehicles_; }
    /// With a working day, idle vehicles of the roster are not spare.
    [[nodiscard]] const Quota& spare() const { return spare_; }
    /// As surplusVehicles() gives it.
    [[nodiscard]] int surplus() const;
    /// Whether that type can serve the trip as it stands. A locked trip keeps its own.
    [[nodiscard]] bool suits(int trip, int type) const;
    /// Null without a working day.
    [[nodiscard]] const Roster* roster() const { return roster_.get(); }
    /// The objective without penalties.
    [[nodiscard]] double value() const { return tally_.value() + (roster_ ? roster_->value() : 0); }
    /// The objective with penalties, which is what moves lower. The roster's part is taken as it stands.
    [[nodiscard]] double price(const Tally& tally) const {
        return tally.value() + penalties_.overload * tally.overload + penalties_.excess * scorer_.excess(tally) +
               rosterPrice_;
    }
    [[nodiscard]] double price() const { return price(tally_); }
    /// If the trip had this score.
    [[nodiscard]] double priceWith(int trip, const TripScore& score) const {
        Tally changed = tally_;
        changed.remove(trips_[trip].score);
        changed.add(score);
        return price(changed);
    }
    /// Adds up the tally afresh, which clears the rounding errors of many changes.
    void recount();

    /// Whether every sum and place agrees with a count from scratch. For assertions and tests.
    [[nodiscard]] bool consistent() const;

    /// Puts the arc after the stop at `position`.
    void insert(int trip, int position, Arc arc);
    /// Takes out the tasks at positions `first` to `last`.
    void erase(int trip, int first, int last);
    void assign(int trip, std::span<const Arc> arcs);
    /// A trip's new contents, from the depot to the depot, and their score.
    struct Splice {
        int trip;
        std::span<const Segment> segments;
        TripScore score;
    };
    /// Rebuilds one or two trips of one type from their own segments. Their prefixes stay current.
    void splice(std::span<const Splice> splices);
    /// Prices the trip anew for this type. With a working day, that must be the type of its vehicle.
    void retype(int trip, int type);
    /// Gives a task that is in no trip a new one, on a vehicle that can serve it, even beyond the fleet.
    void serveAlone(TaskIndex task);

    /// These need a working day, and cannot be part of a trial.
    void moveTrip(int trip, Roster::Slot slot);
    [[nodiscard]] double riseByHandOvers(std::span<const Roster::HandOver> handOvers) {
        return roster_->riseByHandOvers(handOvers);
    }
    [[nodiscard]] Round roundOf(int vehicle) const;
    void retypeVehicle(int vehicle, int type);
    /// The round must have the vehicle's tasks, and no locks.
    void replaceRound(int vehicle, const Round& round);
    /// Works out anew what the chance of overtime asks of the changed days, and what it costs.
    /// Days whose trips have changed by no more than this share of their time are left as they are.
    void renewMargins(std::optional<double> tolerance = {});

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
        int type = 0;
        bool valid = false;
    };

    WorkingTrip& edit(int index);
    void rescore(int index, int firstMoved);
    void setScore(int index, const TripScore& score);
    /// Returns the first position that differs from the trip's.
    int writeOut(const Splice& splice, WorkingTrip& draft) const;
    void recordPlaces(int index, int first);
    void keepEmptyTrip();
    void tellRoster(int index, int firstMoved, bool changesHands = true);
    void hireVehicles(const Plan& plan, int fleet);
    void setType(WorkingTrip& trip, int type) const;
    void countVehicleOf(int trip);
    [[nodiscard]] Margin marginOf(const Round& round) const;
    static void sumPrefixes(WorkingTrip& trip);

    const Scorer& scorer_;
    std::vector<WorkingTrip> trips_;
    std::vector<Place> places_;
    std::array<WorkingTrip, 2> drafts_;
    int taskCount_;
    int emptyTrip_ = 0;
    Tally background_;
    Tally tally_;
    Penalties penalties_;
    bool mixed_;
    bool tripsTakeVehicles_;
    Quota spare_;
    /// Where trips take vehicles: for each, the type that it is counted as, or -1.
    std::vector<int> countedAs_;
    std::unique_ptr<Roster> roster_;
    std::vector<WorkingTrip::KnownWay> knownWays_;
    double rosterPrice_ = 0;

    bool inTrial_ = false;
    std::vector<int> onTrial_;
    std::vector<Saved> saved_;
    Tally savedTally_;
};

} // namespace scarp
