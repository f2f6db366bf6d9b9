#pragma once

#include "engine/search/run/monitor.h"
#include "engine/search/run/population.h"

namespace scarp {

/// The parts of the genetic algorithm that differ between the classic and the fast search.
class Breeder {
public:
    virtual ~Breeder() = default;

    [[nodiscard]] virtual int threads() const = 0;
    /// Adds the founders, and offers them to the monitor. May throw Stopped.
    virtual void found(Population& population) = 0;
    /// How many children to breed side by side next; 0 ends the run.
    [[nodiscard]] virtual int nextBrood(const Population& population) = 0;
    /// Crossover and mutation. Returns the child's versions in order of preference. Runs on several threads at once.
    [[nodiscard]] virtual std::vector<Individual> breed(const Individual& first, const Individual& second,
                                                        Random& random) const = 0;
    /// Lets one version of a child into the population, or none, and offers it to the monitor.
    virtual void admit(std::vector<Individual> versions, Population& population) = 0;
};

} // namespace scarp
