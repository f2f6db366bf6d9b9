#pragma once

#include "engine/day/summary.h"
#include "engine/risk/demand/demand.h"

namespace scarp {

/// The law of the work in a vehicle's day, by formula. It takes the problem of that vehicle's type.
///
/// It is a mixture of normal laws, one for each value of the factors and each class of the time that extra moves take.
/// Each has the right mean and variance, given that a trip which overflows also took longer to load, and
/// with the crew's pace.
class FinishingTime {
public:
    FinishingTime(const Problem& problem, std::span<const Trip> day, const DemandModel& demand);

    /// With expected quantities and no overflow.
    [[nodiscard]] const Summary& summary() const { return summary_; }
    [[nodiscard]] double planned() const { return summary_.time.duration; }
    [[nodiscard]] double chanceAfter(double seconds) const;
    /// The mean of the time beyond that, and of its square.
    [[nodiscard]] std::pair<double, double> momentsAfter(double seconds) const;
    /// The earliest time that is passed with at most this chance, to about a second.
    [[nodiscard]] double timePassedWith(double chance) const;

private:
    struct Component {
        double weight;
        double mean;
        double sd;
    };

    Summary summary_;
    std::vector<Component> components_;
};

} // namespace scarp
