#include "engine/risk/demand/demand.h"

#include <cmath>

namespace scarp {

double DemandModel::variance(const Task& task) const {
    if (law == Law::poisson || task.demand == 0) {
        return task.demand;
    }
    const double sd = task.demandSd.value_or(cv * task.demand / std::sqrt(task.parts));
    return sd * sd;
}

double DemandModel::overflowThreshold(const Problem& problem) const {
    return law == Law::poisson && !hasFactors() ? std::floor(problem.fullCapacity()) + 0.5
                                                : problem.fullCapacity() * (1 + 1e-12);
}

} // namespace scarp
