#pragma once

#include "engine/model/working_day.h"
#include "engine/search/core/roster.h"

namespace scarp {

inline constexpr double kNoCeiling = std::numeric_limits<double>::infinity();

/// What the search pays for each unit of overload and of excess over the limit, and for each second of lateness.
struct Penalties {
    double overload = 0;
    double excess = 0;
    double lateness = 0;
    /// The share of the weight on even days that is priced.
    double balanceShare = 1;
};

/// A plan under change, which may be overloaded or lack tasks. It keeps its tally current and one empty trip ready.
class WorkingPlan {
public:
    struct Place {
        /// -1 while the task is in no trip.
        int trip = -1;
        int position = 0;
    };

    /// `background` is the tally of the trips outside a region. With a working day, `fleet` vehicles may be used, or
    /// as many as the plan has if that is 0.
    WorkingPlan(const Scorer& scorer, const Plan& plan, Tally background, int fleet = 0);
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
    void setPenalties(Penalties penalties);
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
    /// Adds up the tally afresh, which clears the rounding errors of many changes.
    void recount();

    /// Whether every sum and place agrees with a count from scratch. For assertions and tests.
    [[nodiscard]] bool consistent() const;

    /// Puts the arc after the stop at `position`.
    void insert(int trip, int position, Arc arc);
    /// Takes out the tasks at positions `first` to `last`.
    void erase(int trip, int first, int last);
    void assign(int trip, std::span<const Arc> arcs);
    /// These two need a working day, and cannot be part of a trial.
    void moveTrip(int trip, Roster::Slot slot);
    /// Works out anew how much time the changed days must leave free, under a limit on overtime.
    void renewReserves();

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
    void tellRoster(int index);
    [[nodiscard]] Round roundOf(int vehicle) const;
    void sumPrefixes(WorkingTrip& trip) const;

    const Scorer& scorer_;
    std::vector<WorkingTrip> trips_;
    std::vector<Place> places_;
    int emptyTrip_ = 0;
    Tally background_;
    Tally tally_;
    Penalties penalties_;
    std::unique_ptr<Roster> roster_;
    double rosterPrice_ = 0;

    bool inTrial_ = false;
    std::vector<int> onTrial_;
    std::vector<Saved> saved_;
    Tally savedTally_;
};

} // namespace scarp
