#pragma once

#include "engine/model/plan/plan.h"
#include "engine/model/problem/problem_making.h"
#include "engine/model/work/servable_work.h"

namespace scarp {

/// A scenario made ready for planning: its Problem, and the way back from arcs to streets. Immutable.
class PreparedScenario {
public:
    /// Throws InputError if the network cannot be planned, and Stopped on request. If `earlier` has the same roads,
    /// its distances are used again.
    explicit PreparedScenario(Scenario scenario, const std::stop_token& stop = {}, const ShareDone& progress = {},
                              const PreparedScenario* earlier = nullptr);

    [[nodiscard]] const Scenario& scenario() const { return scenario_; }
    [[nodiscard]] const Network& network() const { return scenario_.network; }
    [[nodiscard]] const Fleet& fleet() const { return scenario_.fleet; }
    [[nodiscard]] const VehicleType& vehicleOf(const Round& round) const { return fleet().types[round.type]; }
    [[nodiscard]] const ServableWork& servable() const { return servable_; }
    [[nodiscard]] const RoadModel& roads(int type = 0) const { return *roads_[type]; }
    [[nodiscard]] const Problem& problem() const { return problem_; }

    [[nodiscard]] const WorkPlace& workPlace(Arc arc) const { return servable_.served[taskOf(arc)]; }
    /// Whether the arc runs from its link's `to` to its `from`.
    [[nodiscard]] bool isBackward(Arc arc) const { return workPlace(arc).backward[arc % 2]; }
    /// The side of the vehicle on which the arc is served.
    [[nodiscard]] Side workingSide(Arc arc) const;
    /// The type must be able to serve the arc.
    [[nodiscard]] Passage passage(Arc arc, int type) const { return *workPlace(arc).passage(roads(type), arc % 2); }
    [[nodiscard]] NodeIndex startOf(Arc arc) const;
    [[nodiscard]] NodeIndex endOf(Arc arc) const;
    /// What the vehicle that drives this trip of the plan holds.
    [[nodiscard]] double capacityFor(const Plan& plan, int trip) const {
        return *vehicleOf(plan.roundOf(trip)).capacity;
    }

private:
    [[nodiscard]] std::vector<MeasuredRoads> measuredRoads() const;
    Scenario scenario_;
    FleetRoads roads_;
    ServableWork servable_;
    Problem problem_;
};

/// Throws InputError, which names the task and what keeps the vehicle from it, unless each round's type can serve it
/// all.
void requireDrivable(const PreparedScenario& prepared, const Plan& plan);
} // namespace scarp
