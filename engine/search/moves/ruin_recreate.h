#pragma once

#include "engine/search/moves/inserter.h"
#include "engine/search/moves/type_moves.h"

namespace scarp {

/// Removes strings of tasks around a given one and inserts them again greedily (Christiaens and Vanden Berghe).
class RuinRecreate {
public:
    RuinRecreate(DayPlan& plan, Random& random, const Landmarks* landmarks = nullptr)
        : plan_(plan), random_(random), inserter_(plan, random, landmarks), types_(plan, random) {}

    /// One ruin and recreate, which is kept if it changes the price by less than `threshold`.
    bool tryStep(TaskIndex seed, double threshold);
    /// They must be in no trip.
    void insertAll(std::vector<TaskIndex> tasks);
    /// Chooses the directions in the trips that are on trial.
    void polish();

private:
    void ruin(TaskIndex seed);
    void removeString(DayPlan::Place around, int longest);
    void remove(int trip, int first, int last);
    void orderRemoved();
    void orient(int trip);
    void turnIfBetter(int trip);
    void assignIfBetter(int trip);
    /// What the roster adds if the trip's tasks are rearranged so.
    [[nodiscard]] double riseOfDay(int trip, Arc first, Arc last, const Totals& totals, const TimeSpan& time) const;

    DayPlan& plan_;
    Random& random_;
    Inserter inserter_;
    TypeMoves types_;
    std::vector<TaskIndex> removed_;
    /// The tasks just before the holes that the ruin made.
    std::vector<TaskIndex> cuts_;
    std::vector<Arc> arcs_;
    std::vector<std::array<bool, 2>> followsTurned_;
};

} // namespace scarp
