#pragma once

#include "engine/day/checkpoint.h"
#include "engine/model/prepared/prepared_scenario.h"

namespace scarp {

/// Something to serve, as a person or a program lists it.
struct ListedService {
    /// A task's id. Failing that, the id of a way or feature, or a street's name, which stand for all their tasks.
    std::string key;
    /// Nodes, or the names of streets that meet this one. Either may be left open.
    std::string from;
    std::string to;
    /// Of the vehicle. Where a two-way street's direction is left open, of the street as the network has it.
    std::optional<Side> side;
    /// Tells apart the two arcs of a loop or a point, which have the same ends.
    bool reversed = false;
    bool keyIsName = false;
    int line = 0;
    /// The level after it, if the list gives one.
    std::optional<double> tipAbove;
};

struct ListedTrip {
    /// What messages call it.
    std::string label;
    /// Any label; empty if the list has no vehicles.
    std::string vehicle;
    std::vector<ListedService> services;
    /// The planner's own, if any.
    std::string name;
    std::string vehicleName;
    /// The name of a type of vehicle, and the id of a depot. Either may be left open.
    std::string vehicleType;
    std::string depot;
    /// Of a week.
    std::optional<int> day;
};

/// What becomes of a row that names no task, or one that is served already, or an impossible direction.
enum class Misfits { refuse, mend };

struct ListedPlan {
    Plan plan;
    std::vector<Phrase> warnings;
    /// Empty unless the list has some.
    std::optional<Levels> levels;
};

/// Keeps the listed order, and chooses whatever is left open: directions, the order within a street, and vehicles.
/// Throws InputError.
[[nodiscard]] ListedPlan planOfList(const PreparedScenario& prepared, const std::vector<ListedTrip>& trips,
                                    const std::string& source, Misfits misfits);

} // namespace scarp
