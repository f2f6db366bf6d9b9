#pragma once

#include "engine/model/plan.h"
#include "engine/model/survey.h"

namespace scarp {

/// A scenario made ready for planning: its Problem, and the way back from arcs to streets. Immutable.
class Instance {
public:
    /// Throws InputError if the network cannot be planned, and Stopped on request. If `earlier` has the same roads,
    /// its distances are used again.
    explicit Instance(Scenario scenario, const std::stop_token& stop = {}, const ShareDone& progress = {},
                      const Instance* earlier = nullptr);

    [[nodiscard]] const Scenario& scenario() const { return scenario_; }
    [[nodiscard]] const Network& network() const { return scenario_.network; }
    [[nodiscard]] const Fleet& fleet() const { return scenario_.fleet; }
    [[nodiscard]] const VehicleType& vehicleOf(const Round& round) const { return fleet().types[round.type]; }
    [[nodiscard]] const Survey& survey() const { return survey_; }
    [[nodiscard]] const RoadModel& roads() const { return roads_; }
    [[nodiscard]] const Problem& problem() const { return problem_; }

    [[nodiscard]] const Site& site(Arc arc) const { return survey_.served[taskOf(arc)]; }
    /// Whether the arc runs from its link's `to` to its `from`.
    [[nodiscard]] bool isBackward(Arc arc) const { return site(arc).backward[arc % 2]; }
    /// The side of the vehicle on which the arc is served.
    [[nodiscard]] Side workingSide(Arc arc) const;
    [[nodiscard]] Passage passage(Arc arc) const { return site(arc).passages[arc % 2]; }
    /// These two also take the depot's arc.
    [[nodiscard]] NodeIndex startOf(Arc arc) const;
    [[nodiscard]] NodeIndex endOf(Arc arc) const;
    /// What the vehicle that drives this trip of the plan holds.
    [[nodiscard]] double capacityFor(const Plan& plan, int trip) const {
        return *vehicleOf(plan.roundOf(trip)).capacity;
    }

private:
    Scenario scenario_;
    RoadModel roads_;
    Survey survey_;
    Problem problem_;
};

/// Throws InputError, naming the trip or the task, unless each task is served once and no trip is overloaded.
void validatePlan(const Instance& instance, const Plan& plan);

} // namespace scarp
