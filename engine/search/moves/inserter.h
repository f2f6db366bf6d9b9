#pragma once

#include "engine/search/moves/landmarks.h"
#include "engine/search/state/day_plan.h"
#include "engine/support/random.h"

namespace scarp {

/// Puts tasks into a plan where they raise its price least.
class Inserter {
public:
    /// With landmarks, only those trips are looked at which are near a task or drive past it.
    Inserter(DayPlan& plan, Random& random, const Landmarks* landmarks = nullptr)
        : plan_(plan), random_(random), landmarks_(landmarks) {}

    /// Inserts the task, unless that would raise the price by `ceiling` or more. Returns the rise, or nothing.
    ///
    /// Short trips are scanned whole. In long ones only these gaps are tried: those next to near tasks, the two at
    /// the depot, and those after the tasks in `cuts`. A gap is passed over now and then, so that repeats differ.
    std::optional<double> insert(TaskIndex task, std::span<const TaskIndex> cuts, double ceiling);

    struct Choice {
        double rise;
        int trip = -1;
        int position = 0;
        Arc arc = 0;
        /// That the trip must first change to, or -1.
        int type = -1;
    };

    /// The same in two steps, between which the plan must not change. A choice without a trip is none.
    [[nodiscard]] Choice choose(TaskIndex task, std::span<const TaskIndex> cuts, double ceiling);
    void take(const Choice& choice);

private:
    /// What is known about putting the current task into one trip.
    struct Prospect {
        /// The rise apart from added travel: exact without risk, and otherwise a low estimate.
        double floor = 0;
        /// The roster's part of it.
        double dayFloor = 0;
        /// That rise exactly, for gaps before `riskFrom`, which are too early in the trip to change its detours.
        std::optional<double> earlyRise;
        int riskFrom = 0;
        /// The last insertion for which this long trip was worth a closer look.
        std::int64_t openFor = 0;
        std::int64_t seenFor = 0;
    };

    void assess(int trip);
    [[nodiscard]] double riseTo(int trip, const TripScore& score) const {
        return plan_.priceWith(trip, score) - price_;
    }
    /// One more task hardly changes what an overflow of a long trip costs, if that can come anywhere.
    [[nodiscard]] bool isEstimated(int trip) const;
    [[nodiscard]] double floorWithRisk(int trip, const Totals& totals) const;
    /// True if the trip is long, and worth a closer look.
    bool tryTrip(int trip);
    void tryBesideNearTasks(std::span<const TaskIndex> cuts);
    void tryNearTrips(std::span<const TaskIndex> cuts, double roomNeeded);
    /// About the least travel that the task adds at the start or the end of a trip that is not empty.
    [[nodiscard]] double leastAddedAtEnd(int trip, bool atStart) const;
    /// A new trip of each type that is spare, and a larger vehicle for the trips that have just lost tasks.
    void tryOtherVehicles();
    void tryAsType(int trip, int type);
    /// A vehicle that drives along the task anyway saves that travel, and no gap can do better.
    [[nodiscard]] bool isPromising(int trip) const { return prospects_[trip].floor - length_ < best_.rise; }
    void scan(int trip);
    void tryGap(int trip, int position);
    /// With a working day, the two ends of a trip lead to other trips and not to the nearest site.
    void tryEndOfTrip(int trip, int position);
    [[nodiscard]] double riseOfDay(int trip, int position, Arc arc, Distance added) const;
    /// False if the gap was passed over.
    bool consider(int trip, int position, Arc arc, Distance added);
    [[nodiscard]] double riseWithRisk(int trip, int position, Arc arc, Distance added);

    DayPlan& plan_;
    Random& random_;
    const Landmarks* landmarks_;
    std::int64_t insertion_ = 0;
    Arc arc_ = 0;
    double price_ = 0;
    /// The most that driving along the task costs any type.
    double length_ = 0;
    Choice best_{};
    std::vector<Prospect> prospects_;
};

} // namespace scarp
