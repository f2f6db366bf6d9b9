#include "engine/planning/report.h"

#include "engine/day/odometer.h"
#include "engine/model/plan/overlap.h"
#include "engine/rules/quota.h"

namespace scarp {
namespace {

/// Null unless the report has this trip between the same sites.
const Path* pathIn(const PreparedScenario& prepared, const PlanReport& report, const Trip& trip, const Leg& leg) {
    // Both arcs of a one-way task are the same drive.
    const auto isSame = [&own = prepared.problem().ofType(leg.type)](Arc one, Arc other) {
        const Task& task = own.task(taskOf(one));
        return one == other ||
               (one == reverseOf(other) && task.hasOneDrive() && task.junctions[0] != task.junctions[1]);
    };
    const auto trips = report.plan.trips();
    for (std::size_t index = 0; index < trips.size(); ++index) {
        const Leg& own = report.legs[index];
        if (std::ranges::equal(trips[index].get().arcs, trip.arcs, isSame) &&
            std::tie(own.from, own.unloadsAt, own.endsDay, own.type) ==
                std::tie(leg.from, leg.unloadsAt, leg.endsDay, leg.type)) {
            return &report.paths[index];
        }
    }
    return nullptr;
}

PlanTotals totalsOf(const PreparedScenario& prepared, const PlanReport& report) {
    const Network& network = prepared.network();
    const auto hasLength = [&](Step step) { return network.links[step.link].metres || network.costIsDistance(); };
    std::array<double, 3> sums{};
    for (std::size_t round = 0; round < report.rounds.size(); ++round) {
        Ledger ledger = report.ledgers[round];
        ledger.overtime = 0;
        sums = {sums[0] + ledger.metres, sums[1] + ledger.seconds,
                sums[2] + ledger.money(prepared.fleet().types[report.rounds[round].type].rates)};
    }
    const auto knownIf = [](bool known, double sum) { return known ? std::optional(sum) : std::nullopt; };
    return {knownIf(std::ranges::all_of(report.paths,
                                        [&](const Path& path) { return std::ranges::all_of(path, hasLength); }),
                    sums[0]),
            knownIf(prepared.problem().day() || !network.costUnit.empty(), sums[1]),
            knownIf(prepared.fleet().hasRates(), sums[2])};
}

void noteRules(const PreparedScenario& prepared, const Plan& plan, PlanReport& report) {
    if (const std::optional<DayRules>& rules = prepared.problem().day()) {
        report.priorities = rules->priorities;
        report.crews = rules->crews;
    }
    const Quota spare(prepared.problem(), plan);
    for (int type = 0; type < prepared.problem().typeCount() && prepared.problem().typeCount() > 1; ++type) {
        report.scarceType = spare.hasTooMany(type) ? prepared.fleet().types[type].name : report.scarceType;
    }
}

} // namespace

SimulationSettings PlanReport::days() const {
    SimulationSettings same = settings.simulation();
    same.levels = levels.value_or(Levels());
    return same;
}
PlanReport assess(const PreparedScenario& prepared, Plan plan, const PlanSettings& settings,
                  const std::stop_token& stop, const PlanReport* earlier, std::optional<Levels> levels,
                  const ShareDone& progress) {
    validate(settings);
    requireDrivable(prepared, plan);
    const Objective objective = settings.objective();
    PlanReport report{settings.label(), settings};
    noteRules(prepared, plan, report);
    report.rounds = stopsOf(prepared.problem(), plan, StopList::Detours::with);
    Timetable timetable = timetableOf(prepared.problem(), report.rounds);
    report.legs = std::move(timetable.legs);
    report.times = prepared.problem().day() ? std::move(timetable.times) : std::vector<TripTimes>();
    report.doneAfter = std::move(timetable.doneAfter);
    Router router(prepared);
    for (const Trip& trip : plan.trips()) {
        const Leg& leg = report.legs[report.paths.size()];
        const Path* known = earlier != nullptr ? pathIn(prepared, *earlier, trip, leg) : nullptr;
        report.paths.push_back(known != nullptr ? *known : router.tripPath(trip, leg));
    }
    measure(prepared, plan, report.paths, report.rounds);
    for (const StopList& round : report.rounds) {
        report.ledgers.push_back(drive(prepared.problem(), round));
    }
    report.totals = totalsOf(prepared, report);
    report.forecast = forecast(prepared.problem(), plan, settings.demand, settings.formula, objective.m);
    report.fitness = fitnessOf(prepared.problem(), plan, objective, report.forecast);
    if (settings.tipping == Tipping::byLoad) {
        report.levels = levels ? std::move(*levels) : fitLevels(prepared, plan, settings.levelRequest(), stop).levels;
        report.withoutLevels = simulate(prepared.problem(), plan, report.rounds, settings.simulation(), stop);
    }
    SimulationSettings days = report.days();
    days.progress = progress;
    report.simulation = simulate(prepared.problem(), plan, report.rounds, days, stop);
    report.missedCap = missedCap(objective, report.forecast, report.simulation);
    report.faults = faultsOf(prepared, plan);
    report.changes = changesOf(prepared, plan);
    std::ranges::transform(plan.rounds, std::back_inserter(report.pieces),
                           [&](const Round& round) { return piecesOf(prepared.problem(), round); });
    report.plan = std::move(plan);
    report.outlook = outlookOf(prepared, report);
    return report;
}

PlanReport evaluate(const PreparedScenario& prepared, Plan plan, const PlanSettings& settings,
                    const std::stop_token& stop, const ShareDone& progress, std::optional<Levels> levels) {
    validatePlan(prepared, plan);
    return assess(prepared, std::move(plan), settings, stop, nullptr, std::move(levels), progress);
}

PlanReport dayOf(const PreparedScenario& prepared, const PlanReport& week, int day, const std::stop_token& stop) {
    const Plan own = week.plan.onDay(day);
    if (own.empty()) {
        throw InputError(Phrase::tr("the plan has no work on that day"));
    }
    std::optional<Levels> levels = week.levels;
    if (levels) {
        const auto first = static_cast<int>(std::ranges::count_if(
            week.legs, [&, trip = 0](const Leg&) mutable { return week.plan.roundOf(trip++).day < day; }));
        std::erase_if(*levels, [&](const Checkpoint& each) { return week.plan.roundOf(each.trip).day != day; });
        std::ranges::for_each(*levels, [first](Checkpoint& each) { each.trip -= first; });
    }
    PlanReport report = assess(prepared, own, week.settings, stop, &week, levels);
    report.name = week.name;
    report.faults.missing.clear();
    report.changes.reset();
    report.outlook = outlookOf(prepared, report);
    report.outdated = week.outdated;
    return report;
}

std::vector<bool> unbeaten(std::span<const RiskFigures> plans) {
    std::vector<bool> result;
    for (const RiskFigures& plan : plans) {
        result.push_back(std::ranges::none_of(plans, [&](const RiskFigures& other) {
            return other.meanCost <= plan.meanCost && other.sdCost <= plan.sdCost &&
                   (other.meanCost < plan.meanCost || other.sdCost < plan.sdCost);
        }));
    }
    return result;
}

} // namespace scarp
