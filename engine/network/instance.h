#pragma once

#include "engine/network/plan.h"
#include "engine/network/survey.h"

namespace scarp {

/// A network made ready for planning: its Problem, and the way back from arcs to streets. Immutable.
class Instance {
public:
    /// Throws InputError if the network has no depot, no capacity or nothing to serve, and Stopped on request.
    explicit Instance(Network network, const std::stop_token& stop = {});

    [[nodiscard]] const Network& network() const { return network_; }
    [[nodiscard]] const Survey& survey() const { return survey_; }
    [[nodiscard]] const Graph& roads() const { return roads_; }
    [[nodiscard]] const Problem& problem() const { return problem_; }

    [[nodiscard]] const Site& site(Arc arc) const { return survey_.served[taskOf(arc)]; }
    /// Whether the arc runs from its link's `to` to its `from`.
    [[nodiscard]] bool isBackward(Arc arc) const {
        return arc != forwardArc(taskOf(arc)) && site(arc).twoWay(network_);
    }
    /// These two also take the depot's arc.
    [[nodiscard]] NodeIndex startOf(Arc arc) const;
    [[nodiscard]] NodeIndex endOf(Arc arc) const;

private:
    Network network_;
    Survey survey_;
    Graph roads_;
    Problem problem_;
};

/// Throws InputError, naming the trip or the task, unless each task is served once and no trip is overloaded.
void validatePlan(const Instance& instance, const Plan& plan);

} // namespace scarp
