// Every setting, once. docs/architecture.md says how to add one.

#include "engine/settings/setting_rows.h"
#include "engine/support/limits.h"

#include <algorithm>

namespace scarp {
namespace {

using namespace rows;
using Rows = std::vector<Setting>;

const std::vector kRaw{SourceKind::openStreetMap, SourceKind::layer, SourceKind::table};
const std::vector kColumned{SourceKind::layer, SourceKind::table};
const std::vector kLayers{SourceKind::layer};
const std::vector kTables{SourceKind::table};

Type objectives() {
    std::vector<Setting::Option> ids;
    for (const ObjectivePreset& preset : objectivePresets()) {
        ids.push_back({preset.id, {std::string(preset.id), {}}});
    }
    return choice(std::move(ids), "ID");
}

Setting::Field<PlanSettings> objectiveField() {
    return {[](const PlanSettings& settings) -> Setting::Value {
                return findObjectivePreset(settings.objectiveId) - objectivePresets().data();
            },
            [](PlanSettings& settings, Setting::Value index) {
                settings.objectiveId = std::string(objectivePresets()[static_cast<std::size_t>(*index)].id);
            }};
}

Rows goalRows() {
    return {
        {"approach", Group::goal, choice(kApproachNames, {Phrase::tr("Tight"), Phrase::tr("Slack"), Phrase::tr("Law")}),
         Phrase::tr("Approach"), Phrase::tr("How the plan allows for uncertain quantities."),
         at(&PlanSettings::approach)},
        {"objective", Group::goal, objectives(), Phrase::tr("Objective"),
         Phrase::tr("What the law approach minimises, from 1 to 5.1."), objectiveField()},
        {"k", Group::goal, number(0, 1e9), Phrase::tr("Weight k"),
         Phrase::tr("Higher pays more for days that all cost the same; 0 ignores the spread."), at(&PlanSettings::k)},
        {"slack", Group::goal, positive(1, Unit::share, 0), Phrase::tr("Fill to"),
         Phrase::tr("The share of the vehicle that slack plans with."), at(&PlanSettings::slack)},
        {"epsilon", Group::goal, number(0, 1e11), Phrase::tr("Limit"),
         Phrase::tr("The limit of objectives 2, 4, 5 and their variants."), at(&PlanSettings::epsilon)},
        {"m", Group::goal, whole(0, 1000), Phrase::tr("Moves m"), Phrase::tr("Extra moves a day that you tolerate."),
         at(&PlanSettings::m)},
        {"overtime-limit", Group::crews, number(0, 1, Unit::share), Phrase::tr("Overtime, at most"),
         Phrase::tr("Each vehicle's share of days past its shift."), at(&PlanSettings::crews, &Crews::overtimeLimit),
         Phrase::tr("No limit")},
        {"balance", Group::crews, number(0, 1e6), Phrase::tr("Even days"),
         Phrase::tr("A weight: try 1 for days of more equal length. More than 2 counts as 2."),
         at(&PlanSettings::crews, &Crews::balance)},
        {"overlap", Group::crews, number(0, 1e6), Phrase::tr("Tidy areas"),
         Phrase::tr("A weight: try 1 for areas that overlap less."), at(&PlanSettings::crews, &Crews::overlap)},
        {"whole-streets", Group::crews, number(0, 1e6), Phrase::tr("Whole streets"),
         Phrase::tr("A weight: try 1 for named streets that stay with one crew."),
         at(&PlanSettings::crews, &Crews::wholeStreets)},
        {"overtime-yields", Group::crews, flag(), Phrase::tr("The limit on overtime may yield"),
         Phrase::tr("It gives way, with a notice, where the fleet or today's rounds leave no choice."),
         at(&PlanSettings::crews, &Crews::overtimeYields)},
        {"keep", Group::today, number(0, 1e9, Unit::none, 2), Phrase::tr("Keep rounds"),
         Phrase::tr("A street changes crew only if that saves so many times the length of a street."),
         at(&PlanSettings::crews, &Crews::keep)},
        {"as-today", Group::today, flag(), Phrase::tr("As today"),
         Phrase::tr("Keep today's rounds, and only find an order within each."), at(&PlanSettings::asToday)},
    };
}

Rows tippingRows() {
    return {
        {"tipping", Group::tipping, choice(kTippingNames, {Phrase::tr("As planned"), Phrase::tr("By load")}),
         Phrase::tr("Tipping"),
         Phrase::tr("By load, crews get a few checkpoints at which their scales decide whether to unload."),
         at(&PlanSettings::tipping)},
        {"checkpoints", Group::tipping, whole(1, 100, {{"all", Phrase::tr("At every task")}}),
         Phrase::tr("Checkpoints"), Phrase::tr("The most in one vehicle's day."), at(&PlanSettings::checkpoints)},
    };
}
Rows riskRows() {
    return {
        {"cv", Group::variation, number(0, 3, Unit::share), Phrase::tr("Each street"),
         Phrase::tr("How far a street usually is from its average, unless it has its own figure."),
         at(&PlanSettings::demand, &DemandModel::cv)},
        {"day-cv", Group::variation, number(0, 1, Unit::share), Phrase::tr("Whole day"),
         Phrase::tr("All streets are heavy or light together. For refuse, about 6.5% is usual."),
         at(&PlanSettings::demand, &DemandModel::dayCv)},
        {"round-cv", Group::variation, number(0, 1, Unit::share), Phrase::tr("Each round"),
         Phrase::tr("A round's streets are heavy or light together, whatever the day."),
         at(&PlanSettings::demand, &DemandModel::roundCv)},
        {"pace-cv", Group::crews, number(0, 0.3, Unit::share), Phrase::tr("Pace varies by"),
         Phrase::tr("A crew is quicker on some days than on others."), at(&PlanSettings::demand, &DemandModel::paceCv)},
        {"factor-law", Group::simulation,
         choice(kFactorLawNames,
                {Phrase::tr("Normal"), Phrase::tr("Lognormal"), Phrase::tr("Gamma"), Phrase::tr("Student")}),
         Phrase::tr("Law of days and rounds"),
         Phrase::tr("Student's law has most days near the average, and a few far from it."),
         at(&PlanSettings::demand, &DemandModel::factorLaw)},
        {"law", Group::simulation,
         choice(kLawNames, {Phrase::tr("Normal"), Phrase::tr("Lognormal"), Phrase::tr("Gamma"), Phrase::tr("Poisson")}),
         Phrase::tr("Law of quantities"),
         Phrase::tr("Lognormal and gamma have more very heavy days; Poisson counts items."),
         at(&PlanSettings::demand, &DemandModel::law)},
        {"formula", Group::simulation,
         choice(kFormulaNames, {Phrase::tr("Any task"), Phrase::tr("Last task"), Phrase::tr("Every move")}),
         Phrase::tr("Formula"),
         Phrase::tr("Where and how often a trip may fill up. The paper assumes once, at the last task."),
         at(&PlanSettings::formula)},
        {"replications", Group::simulation, whole(1, 1e7), Phrase::tr("Days"),
         Phrase::tr("More simulated days give surer figures."), at(&PlanSettings::replications)},
        {"seed", Group::simulation, whole(0, 0x1p53), Phrase::tr("Seed"),
         Phrase::tr("Another seed gives another plan, and other days."),
         at(&PlanSettings::search, &SearchSettings::seed)},
    };
}

Rows searchRows() {
    return {
        {"search", Group::method, choice(kMethodNames, {Phrase::tr("Fast"), Phrase::tr("Classic")}),
         Phrase::tr("Method"), Phrase::tr("Classic is the published algorithm, and much slower."),
         at(&PlanSettings::search, &SearchSettings::method)},
        {"effort", Group::effort,
         choice(kEffortNames, {Phrase::tr("Quick"), Phrase::tr("Normal"), Phrase::tr("Thorough")}),
         Phrase::tr("Effort"), Phrase::tr("More effort takes longer, and finds slightly cheaper plans."),
         at(&PlanSettings::search, &SearchSettings::effort)},
        {"time-limit", Group::budget, positive(1e6, Unit::seconds), Phrase::tr("Time limit"),
         Phrase::tr("For each plan, in place of the effort."), at(&PlanSettings::search, &SearchSettings::timeLimit)},
        {"iterations", Group::budget, whole(0, 1e11), Phrase::tr("Iterations"),
         Phrase::tr("A limit in place of the effort, which gives the same plan every time."),
         at(&PlanSettings::search, &SearchSettings::iterations)},
        {"target", Group::budget, number(0, 1e18), Phrase::tr("Target"),
         Phrase::tr("Stop once the objective is this low."), at(&PlanSettings::search, &SearchSettings::target)},
        {"threads", Group::threads, whole(1, 256, {{"all", Phrase::tr("All cores")}}), Phrase::tr("Threads"),
         Phrase::tr("For the search and the simulation."), at(&PlanSettings::search, &SearchSettings::threads)},
    };
}

Rows fleetRows() {
    return {
        {"capacity", Group::load, number(1e-9, limits::kDemand, Unit::amount, 2), Phrase::tr("Vehicle holds"),
         Phrase::tr("In place of the file's capacity."), at(&VehicleType::capacity)},
        {"vehicle-weight", Group::size, number(0.1, 100, Unit::tonnes), Phrase::tr("Vehicle weight"),
         Phrase::tr("When laden. It is held against the roads' limits."), at(&VehicleType::size, &VehicleSize::weight)},
        {"vehicle-height", Group::size, number(0.1, 10, Unit::metres, 2), Phrase::tr("Vehicle height"),
         Phrase::tr("It is held against the roads' limits."), at(&VehicleType::size, &VehicleSize::height)},
        {"vehicle-width", Group::size, number(0.1, 10, Unit::metres, 2), Phrase::tr("Vehicle width"),
         Phrase::tr("It is held against the roads' limits."), at(&VehicleType::size, &VehicleSize::width)},
        {"vehicle-length", Group::size, number(0.1, 60, Unit::metres), Phrase::tr("Vehicle length"),
         Phrase::tr("It is held against the roads' limits."), at(&VehicleType::size, &VehicleSize::length)},
        {"axle-load", Group::size, number(0.1, 50, Unit::tonnes), Phrase::tr("Axle load"),
         Phrase::tr("When laden. It is held against the roads' limits."),
         at(&VehicleType::size, &VehicleSize::axleLoad)},
        {"shift", Group::day, number(1, limits::kSeconds, Unit::hours, 2), Phrase::tr("Shift"),
         Phrase::tr("The longest planned day of a vehicle."), at(&VehicleType::shift), Phrase::tr("None")},
        {"vehicles", Group::day, whole(1, limits::kTasks), Phrase::tr("Vehicles, at most"),
         Phrase::tr("The most that may be used."), at(&Fleet::day, &WorkingDay::vehicleLimit),
         Phrase::tr("As many as needed")},
        {"unload-time",
         Group::day,
         number(0, limits::kSeconds, Unit::minutes),
         Phrase::tr("Unloading takes"),
         Phrase::tr("Once for all sites, or once for each."),
         at(&Fleet::day, &WorkingDay::unloadSeconds),
         Phrase::tr("Not set"),
         {},
         true},
        {"seconds-per-unit", Group::places, number(0, 1e6, Unit::seconds), Phrase::tr("Handling time"),
         Phrase::tr("Service time for each unit of quantity."), at(&Fleet::day, &WorkingDay::secondsPerUnit)},
        {"serve-speed", Group::speeds, number(0.1, 200, Unit::speed), Phrase::tr("Serving speed"),
         Phrase::tr("Along a street that is served."), at(&Fleet::day, &WorkingDay::serveSpeed)},
        {"travel-speed", Group::speeds, number(0.1, 200, Unit::speed), Phrase::tr("Travelling speed"),
         Phrase::tr("Along any other street. Once it is set, it replaces the roads' own speeds."),
         at(&Fleet::day, &WorkingDay::travelSpeed)},
        {"refills", Group::places, flag(), Phrase::tr("Refills"),
         Phrase::tr("Vehicles are refilled, not unloaded, as in gritting."), at(&Fleet::refills)},
        {"no-working-day", Group::places, flag(), Phrase::tr("No working day"),
         Phrase::tr("Leave out the file's sites, shift and times.")},
        {"backdrop", Group::places, text("FILE"), Phrase::tr("Backdrop"),
         Phrase::tr("An OpenStreetMap extract, a raster or an MBTiles file to draw beneath the roads, or \"none\".")},
        {"depot", Group::places, text("ID"), Phrase::tr("Depot"),
         Phrase::tr("The depot's node, in place of the file's.")},
        {"depot-at", Group::places, text("LAT,LON"), Phrase::tr("Depot"),
         Phrase::tr("The depot is the nearest junction that a lorry can reach and leave.")},
        {"unload-site",
         Group::places,
         text("ID"),
         Phrase::tr("Unloading site"),
         Phrase::tr("A node at which to unload or refill."),
         {},
         {},
         {},
         true},
        {"unload-at",
         Group::places,
         text("LAT,LON"),
         Phrase::tr("Unloading site"),
         Phrase::tr("The same, at the nearest junction."),
         {},
         {},
         {},
         true},
    };
}

Rows closureRows() {
    return {
        {"close",
         Group::places,
         text("ID,..."),
         Phrase::tr("Closed roads"),
         Phrase::tr("Links, ways or barrier nodes to keep off. Write node/ID where a way has the same id."),
         {},
         {},
         {},
         true},
        {"open",
         Group::places,
         text("ID,..."),
         Phrase::tr("Opened roads"),
         Phrase::tr("Links, ways or barrier nodes that crews have a key or a permit for."),
         {},
         {},
         {},
         true},
    };
}

Rows workRows() {
    return {
        {"preset", Group::work,
         choice({{"waste", Phrase::tr("Waste collection")},
                 {"gritting", Phrase::tr("Gritting")},
                 {"sweeping", Phrase::tr("Sweeping")}}),
         Phrase::tr("Job"),
         Phrase::tr("The job fills in the capacity, the rate, the speeds and how much quantities vary. These are "
                    "assumptions: put your own figures in their place.")},
        {"demand-per-km",
         Group::work,
         number(1e-6, 1e9, Unit::amountPerKm),
         Phrase::tr("Rate"),
         Phrase::tr("Quantity by length, in place of a column."),
         {},
         {},
         kRaw},
        {"serve",
         Group::work,
         text("CLASS,..."),
         Phrase::tr("Classes to serve"),
         Phrase::tr("The road classes to serve, or all."),
         {},
         {},
         kRaw},
        {"area", Group::work, text("LAT,LON,...|FILE"), Phrase::tr("Area to serve"),
         Phrase::tr("Serve only within two corners, a polygon, or the polygons of a file.")},
        {"sides", Group::work,
         choice({{"one", Phrase::tr("Both in one pass")}, {"both", Phrase::tr("A pass for each side")}}),
         Phrase::tr("Sides"), Phrase::tr("Serve a street in one pass, or once for each side."), 0.0},
        {"both-sides", Group::work, text("CLASS,..."), Phrase::tr("Classes served on both sides"),
         Phrase::tr("The road classes to serve once for each side.")},
        {"cost", Group::driving,
         choice({{"distance", Phrase::tr("Distance")}, {"time", Phrase::tr("Time")}, {"money", Phrase::tr("Money")}}),
         Phrase::tr("Cost is"), Phrase::tr("Metres, seconds, or money by the fleet's rates."), 0.0},
        {"drive-on", Group::driving, choice({{"right", Phrase::tr("Right")}, {"left", Phrase::tr("Left")}}),
         Phrase::tr("Traffic keeps"), Phrase::tr("The side of the road that traffic keeps to."), 0.0},
        {"u-turn-cost",
         Group::driving,
         number(0, 1e5, Unit::cost, 0),
         Phrase::tr("U-turn"),
         Phrase::tr("Except at dead ends. On maps it is 150 m or 60 s."),
         {},
         Phrase::tr("Usual")},
        {"kerb-turn-cost",
         Group::driving,
         number(0, 1e5, Unit::cost, 0),
         Phrase::tr("Turn on the kerb side"),
         Phrase::tr("On maps it is 0 m or 5 s."),
         {},
         Phrase::tr("Usual")},
        {"cross-turn-cost",
         Group::driving,
         number(0, 1e5, Unit::cost, 0),
         Phrase::tr("Turn across traffic"),
         Phrase::tr("On maps it is 0 m or 15 s."),
         {},
         Phrase::tr("Usual")},
    };
}

Rows fileRows() {
    return {
        {"layer",
         Group::guesses,
         text("NAME"),
         Phrase::tr("Layer"),
         Phrase::tr("The layer or sheet to read."),
         {},
         {},
         kColumned},
        {"forward-values",
         Group::guesses,
         text("A,B"),
         Phrase::tr("With the line"),
         Phrase::tr("The values of the one-way column for traffic with the line."),
         {},
         {},
         kColumned},
        {"backward-values",
         Group::guesses,
         text("A,B"),
         Phrase::tr("Against the line"),
         Phrase::tr("The values of the one-way column for traffic against the line."),
         {},
         {},
         kColumned},
        {"closed-values",
         Group::guesses,
         text("A,B"),
         Phrase::tr("Closed both ways"),
         Phrase::tr("The values of the one-way column for streets that may not be driven."),
         {},
         {},
         kColumned},
    };
}

Rows readingRows() {
    return {
        {"nodes",
         Group::file,
         text("FILE"),
         Phrase::tr("Node table"),
         Phrase::tr("A table of node positions."),
         {},
         Phrase::tr("None: draw a schematic"),
         kTables},
        {"crs",
         Group::file,
         text("CODE"),
         Phrase::tr("Coordinates"),
         Phrase::tr("As the file says, or EPSG:27700"),
         {},
         {},
         kColumned},
        {"encoding",
         Group::file,
         text("NAME"),
         Phrase::tr("Encoding"),
         Phrase::tr("Detect, or windows-1250"),
         {},
         {},
         kColumned},
        {"decimal",
         Group::file,
         choice({{"detect", Phrase::tr("Detect")}, {"point", Phrase::tr("Point")}, {"comma", Phrase::tr("Comma")}}),
         Phrase::tr("Decimal mark"),
         Phrase::tr("Of the numbers in a table."),
         0.0,
         {},
         kTables},
        {"cost-unit",
         Group::file,
         choice({{"detect", Phrase::tr("Detect")},
                 {"m", Phrase::tr("Metres")},
                 {"km", Phrase::tr("Kilometres")},
                 {"ft", Phrase::tr("Feet")},
                 {"yd", Phrase::tr("Yards")},
                 {"mi", Phrase::tr("Miles")},
                 {"s", Phrase::tr("Seconds")},
                 {"min", Phrase::tr("Minutes")},
                 {"h", Phrase::tr("Hours")}},
                "UNIT"),
         Phrase::tr("Unit of the costs"),
         Phrase::tr("Of a table's cost column, in place of its heading's: m, km, ft, yd, mi, s, min or h."),
         0.0,
         {},
         kTables},
        {"tolerance",
         Group::file,
         number(0, 100, Unit::metres, 2),
         Phrase::tr("Join ends within"),
         Phrase::tr("Line ends this close are one junction."),
         1.0,
         {},
         kLayers},
        {"join-crossings",
         Group::file,
         flag(),
         Phrase::tr("Join lines that cross at a shared vertex"),
         Phrase::tr("Otherwise such a place is taken for a bridge."),
         {},
         {},
         kLayers},
    };
}

Setting column(std::string_view key, Phrase label, const std::vector<SourceKind>& sources = kColumned) {
    return {key,
            Group::columns,
            text("NAME"),
            std::move(label),
            Phrase::tr("The column that holds it. An empty name turns the guess off."),
            {},
            {},
            sources};
}

Rows columnRows() {
    return {
        column("from-field", Phrase::tr("From node")),
        column("to-field", Phrase::tr("To node")),
        column("cost-field", Phrase::tr("Cost or length"), kTables),
        column("id-field", Phrase::tr("Id")),
        column("name-field", Phrase::tr("Street name")),
        column("class-field", Phrase::tr("Class")),
        column("required-field", Phrase::tr("Served")),
        column("demand-field", Phrase::tr("Quantity")),
        column("sd-field", Phrase::tr("Quantity's spread")),
        column("sides-field", Phrase::tr("Sides")),
        column("oneway-field", Phrase::tr("One-way")),
        column("speed-field", Phrase::tr("Speed")),
        column("frequency-field", Phrase::tr("Visits a week")),
        column("fixed-day-field", Phrase::tr("Fixed day")),
        column("round-day-field", Phrase::tr("Today's day"), {}),
        column("priority-field", Phrase::tr("Priority"), kRaw),
    };
}

} // namespace

std::span<const Setting> settingTable() {
    static const Rows table = [] {
        Rows all;
        for (const auto part :
             {goalRows, riskRows, tippingRows, searchRows, fleetRows, mixedFleetRows, dayRuleRows, closureRows,
              workRows, fileRows, readingRows, columnRows, pointRows, pointColumnRows, ticketRows}) {
            std::ranges::move(part(), std::back_inserter(all));
        }
        return all;
    }();
    return table;
}

} // namespace scarp
