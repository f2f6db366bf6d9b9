#pragma once

#include "engine/roads/terminals.h"

namespace scarp {

/// What some equal vehicles hold, measure and cost, and where and how long they work.
struct VehicleType {
    /// These two are empty until a file or the user gives them.
    std::optional<double> capacity;
    std::optional<NodeIndex> depot;
    VehicleSize size;
    /// The longest planned day, in seconds.
    std::optional<double> shift;
    /// The most that may be used; empty for any number.
    std::optional<int> count;
    /// Paid at the end of each trip and in each extra depot move.
    Distance unloadCost = 0;

    bool operator==(const VehicleType&) const = default;
};

struct UnloadingSite {
    NodeIndex node = 0;
    /// Empty for the working day's usual time.
    std::optional<double> seconds;
    std::string name;

    bool operator==(const UnloadingSite&) const = default;
};

/// Where vehicles unload, and how long things take. Times are in seconds.
struct WorkingDay {
    /// Without any, vehicles unload at the depot.
    std::vector<UnloadingSite> sites;
    /// Empty for the time that the vehicle's unloading cost stands for.
    std::optional<double> unloadSeconds;
    /// Service time for each unit of demand, on top of the time at the serving speed.
    double secondsPerUnit = 0;
    /// Kilometres an hour. They give the times where costs are distances.
    double serveSpeed = 5;
    double travelSpeed = 30;
    /// The handling time is a preset's, and waits for something else to make a working day.
    bool handlingAssumed = false;

    bool operator==(const WorkingDay&) const = default;
};

/// The vehicles that do the work. The paper's world is one type, in any number, with no working day.
struct Fleet {
    /// Never empty. The search plans for the first.
    std::vector<VehicleType> types{VehicleType()};
    WorkingDay day;
    /// Vehicles set out full and are refilled, as in gritting. It changes only the wording.
    bool refills = false;

    bool operator==(const Fleet&) const = default;

    /// The first type, which settings such as the capacity are about.
    [[nodiscard]] VehicleType& vehicle() { return types.front(); }
    [[nodiscard]] const VehicleType& vehicle() const { return types.front(); }
    /// Whether a round is a vehicle's day of several trips, with a length in time.
    [[nodiscard]] bool hasWorkingDay() const;
    /// Forgets all that makes a working day.
    void dropWorkingDay();
    /// With a working day and no site, the depot is also the one site.
    [[nodiscard]] Terminals terminals() const;
    /// The depot must be placed.
    [[nodiscard]] NodeIndex nodeOfSite(SiteIndex site) const {
        return site == kDepotSite || day.sites.empty() ? *vehicle().depot : day.sites[site].node;
    }
};

/// All that is to be planned: roads with their work, and a fleet. Many files hold both.
struct Scenario {
    Network network;
    Fleet fleet;

    /// Those of Fleet::terminals(), each with its time.
    [[nodiscard]] std::vector<UnloadingSite> unloadingSites() const;
};

} // namespace scarp
