#pragma once

#include "engine/files/spreadsheet.h"
#include "engine/risk/demand.h"
#include "engine/roads/geography.h"

#include <QMap>
#include <QStringList>
#include <variant>

namespace scarp {

enum class CostBasis { distance, time };
enum class DrivingSide { right, left };

enum class Job { waste, gritting, sweeping };

inline constexpr std::array<Named<CostBasis>, 2> kCostBasisNames{
    {{CostBasis::distance, "distance"}, {CostBasis::time, "time"}}};
inline constexpr std::array<Named<DrivingSide>, 2> kDrivingSideNames{
    {{DrivingSide::right, "right"}, {DrivingSide::left, "left"}}};

inline constexpr std::array<Named<Job>, 3> kJobNames{
    {{Job::waste, "waste"}, {Job::gritting, "gritting"}, {Job::sweeping, "sweeping"}}};

/// Plausible round figures to start from. They are assumptions, and are always shown as such.
struct JobPreset {
    /// Kilograms.
    double capacity;
    double demandPerKm;
    /// Kilometres an hour.
    double serveSpeed;
    double travelSpeed;
    double cv;
    double dayCv;
};

[[nodiscard]] constexpr JobPreset presetFor(Job job) {
    switch (job) {
    case Job::gritting: return {8000, 140, 35, 45, 0.1, 0.1};
    case Job::sweeping: return {3000, 80, 8, 30, 0.3, 0.1};
    case Job::waste: break;
    }
    return {10'000, 1000, 5, 30, 0.2, 0.05};
}

struct TurnCosts {
    double uTurn = 0;
    double kerbSide = 0;
    double acrossTraffic = 0;
};

/// In metres or seconds.
[[nodiscard]] constexpr TurnCosts usualTurnCosts(CostBasis basis) {
    return basis == CostBasis::time ? TurnCosts{60, 5, 15} : TurnCosts{150, 0, 0};
}

/// What a column of a table, or a field of a layer, is used for.
enum class Role { id, from, to, cost, demand, sd, required, oneWay, name, roadClass, sides };

inline constexpr std::array<Named<Role>, 11> kRoleNames{{{Role::id, "id"},
                                                         {Role::from, "from"},
                                                         {Role::to, "to"},
                                                         {Role::cost, "cost"},
                                                         {Role::demand, "demand"},
                                                         {Role::sd, "sd"},
                                                         {Role::required, "required"},
                                                         {Role::oneWay, "oneway"},
                                                         {Role::name, "name"},
                                                         {Role::roadClass, "class"},
                                                         {Role::sides, "sides"}}};

/// The working day and the sides to serve. Whatever is left empty stays as the file has it.
struct DayOptions {
    /// A node's id, or a place near a junction.
    using Place = std::variant<std::string, LatLon>;

    /// Start without the file's sites, shift and times.
    bool ignoreFile = false;
    std::vector<Place> sites;
    /// One for all sites, or one for each.
    std::vector<double> unloadSeconds;
    std::optional<double> shift;
    std::optional<int> vehicles;
    std::optional<double> secondsPerUnit;
    std::optional<double> serveSpeed;
    std::optional<double> travelSpeed;
    bool refills = false;
    /// For all streets, or those of these classes, unless a street itself says otherwise.
    bool bothSides = false;
    QStringList bothSidesClasses;
};

/// What the user adds to a file, or puts in place of what it says. Whatever is left empty is guessed or has a default.
struct ImportOptions {
    std::optional<double> capacity;
    std::optional<std::string> depotId;
    std::optional<LatLon> depotAt;

    QString layer;
    QString crs;
    QString nodeFile;
    TextOptions text;
    /// An empty name turns a guess off.
    QMap<Role, QString> columns;
    /// The values of the one-way column for a street that runs with, and against, its line.
    std::optional<QStringList> forwardValues;
    std::optional<QStringList> backwardValues;
    /// Line ends this many metres apart are one junction.
    double tolerance = 1;
    bool joinCrossings = false;

    std::optional<QStringList> servedClasses;
    /// Two opposite corners, or a polygon. Empty for everywhere.
    std::vector<LatLon> area;
    std::optional<double> demandPerKm;
    QString demandUnit;

    CostBasis costBasis = CostBasis::distance;
    double serveSpeed = presetFor(Job::waste).serveSpeed;
    double travelSpeed = presetFor(Job::waste).travelSpeed;
    /// Tonnes and metres. The defaults are those of the smallest lorry.
    double vehicleWeight = 7.5;
    double vehicleHeight = 3;
    DrivingSide drivingSide = DrivingSide::right;
    /// In the unit of cost: a U-turn, a turn on the kerb's side, and a turn across oncoming traffic.
    std::optional<double> uTurnCost;
    std::optional<double> kerbTurnCost;
    std::optional<double> crossTurnCost;

    DayOptions day;
};

/// What a reader found and guessed, for the user to correct. It is filled as far as reading got, even on a failure.
struct SourceFacts {
    QStringList layers;
    QString layer;
    QStringList columns;
    /// Has an entry, perhaps empty, for each role that the format can use.
    QMap<Role, QString> roles;
    QStringList oneWayValues;
    QStringList forwardValues;
    QStringList backwardValues;
    /// With the number of streets in each.
    QMap<QString, int> classes;
    QStringList servedClasses;
};

} // namespace scarp
