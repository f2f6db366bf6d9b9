#pragma once

#include "engine/roads/link_cutting.h"
#include "engine/roads/terminals.h"

#include <map>

namespace scarp {

/// In money. The first is for each vehicle that is used on a day.
struct Rates {
    double fixed = 0;
    double perKm = 0;
    double perHour = 0;
    /// For an hour past the shift, in place of `perHour`.
    std::optional<double> perOvertimeHour;

    bool operator==(const Rates&) const = default;

    [[nodiscard]] double moneyFor(double kilometres, double seconds) const {
        return perKm * kilometres + perHour * seconds / 3600;
    }
    /// What a second past the shift costs beyond any other.
    [[nodiscard]] double premium() const { return std::max(0.0, perOvertimeHour.value_or(0) - perHour) / 3600; }
};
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
    /// No two types of a fleet share one. A lone type needs none.
    std::string name;
    /// Where its day ends, if not at its depot.
    std::optional<NodeIndex> end;
    Rates rates;

    bool operator==(const VehicleType&) const = default;
};

struct UnloadingSite {
    NodeIndex node = 0;
    /// Empty for the working day's usual time.
    std::optional<double> seconds;
    std::string name;
    /// In money, for each unloading. Empty for the working day's usual fee.
    std::optional<double> fee;

    bool operator==(const UnloadingSite&) const = default;
};

/// Where vehicles unload, and how long things take. Times are in seconds.
struct WorkingDay {
    /// Without any, each vehicle unloads at its depot.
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
    /// All roads are travelled at `travelSpeed`, and not only those that have no speed of their own.
    bool oneSpeed = false;
    /// They come before any other speed.
    std::map<std::string, double> classSpeeds;
    double siteFee = 0;

    /// The most vehicles, of all types together.
    std::optional<int> vehicleLimit;
    /// Exactly so many vehicles, whose longest day is then made as short as it can be.
    std::optional<int> crews;
    /// A day with more work than this has one break.
    std::optional<double> breakAfter;
    double breakSeconds = 1800;
    /// From midnight. It only puts clock times on what is shown.
    std::optional<double> startTime;
    /// For priorities and road classes by their names, from the start of the day.
    std::map<std::string, double> deadlines;
    /// Today's rounds are known, and each is a vehicle's day.
    bool followsRounds = false;

    bool operator==(const WorkingDay&) const = default;

    /// At which the link is travelled, in km/h.
    [[nodiscard]] double speedOn(const Link& link) const;
};

/// The vehicles that do the work. The paper's world is one type, in any number, with no working day.
struct Fleet {
    /// Never empty.
    std::vector<VehicleType> types{VehicleType()};
    WorkingDay day;
    /// Vehicles set out full and are refilled, as in gritting. It changes only the wording.
    bool refills = false;
    /// Plans cost money, by the types' rates, in place of the network's own cost.
    bool costsMoney = false;
    std::string currency;
    /// Empty for 260, or with a week for those of 52 weeks.
    std::optional<double> daysInYear;
    /// A limit on vehicles makes no working day, so that each drives one trip.
    bool singleTrips = false;
    /// The work is spread over the first so many days of a week. Limits on vehicles then hold for each day.
    std::optional<int> week;

    bool operator==(const Fleet&) const = default;

    /// The first type, which settings such as the capacity are about.
    [[nodiscard]] VehicleType& vehicle() { return types.front(); }
    [[nodiscard]] const VehicleType& vehicle() const { return types.front(); }
    /// Whether a round is a vehicle's day of several trips, with a length in time.
    [[nodiscard]] bool hasWorkingDay() const;
    /// Forgets all that makes a working day.
    void dropWorkingDay();
    [[nodiscard]] bool hasRates() const;
    /// Each once, in the order of the types.
    [[nodiscard]] std::vector<NodeIndex> depots() const;
    /// How often a plan is driven in a year.
    [[nodiscard]] double plansInYear() const { return daysInYear ? *daysInYear / week.value_or(1) : week ? 52 : 260; }
    /// 0 while no type has one.
    [[nodiscard]] double largestCapacity() const;
    /// With a working day and no site, the depots are also the sites.
    [[nodiscard]] Terminals terminals(int type = 0) const;
    [[nodiscard]] NodeIndex nodeOfSite(SiteIndex site) const;
    /// Empty for an unknown name.
    [[nodiscard]] std::optional<int> typeNamed(const std::string& name) const;
};

/// All that is to be planned: roads with their work, and a fleet. Many files hold both.
struct Scenario {
    Network network;
    Fleet fleet;

    /// Those of Fleet::terminals(), each with its time.
    [[nodiscard]] std::vector<UnloadingSite> unloadingSites() const;
};

/// The types of one depot go to another node, and so do the names that atEachDepot() gave them.
void moveDepot(const Network& network, std::vector<VehicleType>& types, NodeIndex from, NodeIndex to);
/// Each kind of vehicle among `types` at each of these depots.
[[nodiscard]] std::vector<VehicleType> atEachDepot(const Network& network, std::vector<VehicleType> types,
                                                   std::span<const NodeIndex> depots);
/// Cuts the links that any of the fleet's types needs cut. `known` is the same network with the planner's edits.
std::vector<Cut> cutForFleet(Network& network, const Network& known, const Fleet& fleet);

} // namespace scarp
