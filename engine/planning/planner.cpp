#include "engine/planning/planner.h"

#include "engine/planning/best_by_load.h"
#include "engine/planning/capped_search.h"
#include "engine/planning/plan_names.h"
#include "engine/planning/tie_breaks.h"

#include "engine/model/plan/quota.h"
#include "engine/model/plan/tidiness.h"
#include "engine/planning/day_search.h"
#include "engine/planning/todays_plan.h"
#include "engine/planning/week_planning.h"
#include "engine/search/repair/first_plans.h"
#include "engine/search/repair/repair.h"

#include <cmath>

namespace scarp {

namespace {

/// Without a shift one vehicle would do everything, so a new plan's days may be as long as today's longest.
Problem withShiftOf(const Problem& problem, const Plan& today) {
    double longest = 0;
    for (const Round& round : today.rounds) {
        longest = std::max(longest, daySeconds(problem.ofType(round.type), round.trips));
    }
    return problem.withLimits([longest](Problem::Vehicle& vehicle) {
        vehicle.day->shift = vehicle.day->shift == DayRules::kNever ? longest : vehicle.day->shift;
    });
}

SearchResult searchAll(const PreparedScenario& prepared, const Problem& truth, const PlanSettings& settings,
                       const SearchControl& control) {
    return truth.week() != nullptr ? planWeek(prepared, truth, settings, control) : searchDay(truth, settings, control);
}

SearchResult searchBesideToday(const PreparedScenario& prepared, const PlanSettings& settings,
                               const SearchControl& control) {
    const Problem& problem = prepared.problem();
    const bool lacksShift = problem.day()->shift == DayRules::kNever && !problem.day()->crews;
    const bool startsFromToday = settings.crews.keep > 0 && !control.start;
    if (settings.asToday || (!lacksShift && !startsFromToday)) {
        return settings.asToday ? todaysPlan(prepared, settings, control)
                                : searchAll(prepared, problem, settings, control);
    }
    Stages stages(settings, control, problem.taskCount());
    const Plan today = stages
                           .run(startsFromToday ? 0.4 : 0.1, settings, {},
                                [&](const PlanSettings& own, const SearchControl& ownControl) {
                                    return todaysPlan(prepared, own, ownControl);
                                })
                           .plan;
    const Problem truth = lacksShift ? withShiftOf(problem, today) : problem;
    PlanSettings rest = settings;
    rest.crews.overtimeLimit = lacksShift ? std::nullopt : settings.crews.overtimeLimit;
    const auto search = [&](const PlanSettings& own, const SearchControl& ownControl) {
        return searchAll(prepared, truth, own, ownControl);
    };
    return stages.finish(stages.run(1, rest, startsFromToday ? today : control.start, search).plan);
}

void requireSuitable(const PreparedScenario& prepared, const PlanSettings& settings, bool hasLocks) {
    if ((settings.asToday || settings.crews.keep > 0) && prepared.problem().task(0).home < 0) {
        throw InputError(Phrase::tr("%1 needs today's rounds; give them with %2")
                             .setting(settings.asToday ? "as-today" : "keep")
                             .setting("rounds"));
    }
    if (settings.search.method == Method::classic && prepared.problem().week() != nullptr) {
        throw InputError(Phrase::tr("the classic search knows no week; use the fast search"));
    }
    if (settings.search.method == Method::classic && (prepared.problem().day() || hasLocks)) {
        throw InputError(Phrase::tr("the classic search knows neither a working day nor locked trips; "
                                    "use the fast search, or leave the day out (%1)")
                             .setting("no-working-day"));
    }
    if (settings.search.method == Method::classic &&
        (prepared.problem().typeCount() > 1 || Quota::binds(prepared.problem()))) {
        throw InputError(Phrase::tr(
            "the classic search knows only one depot and one type of vehicle, in any number; use the fast search"));
    }
}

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

Phrase missingVehicles(const PlanReport& report) {
    const int used = report.plan.vehicleCount();
    const int allowed = used - report.faults.vehiclesTooMany;
    if (!report.scarceType.empty()) {
        return Phrase::tr("the plan needs more vehicles of the type \"%1\" than the fleet has; vehicles too many: %2")
            .arg(report.scarceType)
            .arg(used - allowed);
    }
    double seconds = 0;
    for (const Leg& leg : report.legs) {
        seconds += leg.seconds;
    }
    if (seconds == 0) {
        return Phrase::tr("the plan needs %1 vehicles, %2 more than the %3 allowed")
            .arg(used)
            .arg(used - allowed)
            .arg(allowed);
    }
    return Phrase::tr("the plan needs %1 vehicles, %2 more than the %3 allowed; "
                      "those would need a shift of about %4 s")
        .arg(used)
        .arg(used - allowed)
        .arg(allowed)
        .arg(std::ceil(seconds / allowed / std::max(1, sizeOf(report.forecast.weekdays))));
}

/// Names each priority that is late.
Phrase missedDeadline(const PlanReport& report) {
    std::string names;
    int first = -1;
    for (int index = 0; index < sizeOf(report.priorities); ++index) {
        if (report.forecast.crews.doneAfter[index] > report.priorities[index].deadline) {
            names += (names.empty() ? "\"" : ", \"") + report.priorities[index].name + '"';
            first = first < 0 ? index : first;
        }
    }
    return Phrase::tr("the deadline is missed for priority %1: the first is done after %2 s, and is due after %3 s")
        .arg(names)
        .arg(std::ceil(report.forecast.crews.doneAfter.at(first)))
        .arg(report.priorities.at(first).deadline);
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
SearchResult findPlan(const PreparedScenario& prepared, const PlanSettings& settings, const SearchControl& control) {
    validate(settings);
    const bool hasLocks = control.start && control.start->hasLocks();
    requireSuitable(prepared, settings, hasLocks);
    const bool knowsToday = prepared.problem().task(0).home >= 0;
    SearchResult found = knowsToday ? searchBesideToday(prepared, settings, control)
                                    : searchAll(prepared, prepared.problem(), settings, control);
    const Problem problem = plannedProblem(prepared.problem(), settings);
    const Scorer scorer(problem, goalFor(settings.insisting()));
    if (settings.search.method == Method::fast && problem.week() == nullptr) {
        found.plan = breakTies(prepared, scorer, found.plan);
    }
    if (settings.tipping == Tipping::byLoad && problem.week() == nullptr) {
        found.plan = bestByLoad(prepared, scorer, found, settings, control.stop);
    }
    found.fitness = Scorer(problem, goalFor(settings)).fitness(found.plan);
    if (control.start && !(control.startIsHint && knowsToday)) {
        inheritNames(*control.start, found.plan);
    } else if (knowsToday) {
        nameAsToday(prepared, found.plan);
    }
    return found;
}

Plan repairPlan(const PreparedScenario& prepared, Plan plan, const PlanSettings& settings) {
    // The slack approach's margin is left alone: restoring it would move far more than the faults require.
    const Plan given = plan;
    plan = prepared.problem().week() != nullptr
               ? repairWeek(prepared, std::move(plan), settings)
               : repair(Scorer(prepared.problem(), goalFor(settings)), std::move(plan));
    inheritNames(given, plan);
    return plan;
}

PlanReport assess(const PreparedScenario& prepared, Plan plan, const PlanSettings& settings,
                  const std::stop_token& stop, const PlanReport* earlier, std::optional<Levels> levels,
                  const ShareDone& progress) {
    validate(settings);
    requireDrivable(prepared, plan);
    const Objective objective = settings.objective();
    PlanReport report{settings.label(), settings};
    noteRules(prepared, plan, report);
    report.legs = legsOf(prepared.problem(), plan);
    Router router(prepared);
    for (const Trip& trip : plan.trips()) {
        const Leg& leg = report.legs[report.paths.size()];
        const Path* known = earlier != nullptr ? pathIn(prepared, *earlier, trip, leg) : nullptr;
        report.paths.push_back(known != nullptr ? *known : router.tripPath(trip, leg));
    }
    report.totals = totalsOf(prepared, plan, report.legs, report.paths);
    report.times = scheduleOf(prepared.problem(), plan, report.legs);
    report.forecast = forecast(prepared.problem(), plan, settings.demand, settings.formula, objective.m);
    report.fitness = objective.fitness(report.forecast);
    if (settings.tipping == Tipping::byLoad) {
        report.levels = levels ? std::move(*levels) : fitLevels(prepared, plan, settings.levelRequest(), stop).levels;
        report.withoutLevels = simulate(prepared.problem(), plan, settings.simulation(), stop);
    }
    SimulationSettings days = report.days();
    days.progress = progress;
    report.simulation = simulate(prepared.problem(), plan, days, stop);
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
                    const std::stop_token& stop, const ShareDone& progress) {
    validatePlan(prepared, plan);
    return assess(prepared, std::move(plan), settings, stop, nullptr, {}, progress);
}

PlanReport solve(const PreparedScenario& prepared, const PlanSettings& settings, const SearchControl& control) {
    SearchResult found = findPlan(prepared, settings, control);
    PlanReport report = evaluate(prepared, std::move(found.plan), settings);
    report.search = found.statistics;
    return report;
}

Phrase missedLimit(const PlanReport& report) {
    const Objective objective = report.settings.objective();
    const std::vector<CrewForecast::Vehicle>& vehicles = report.forecast.crews.vehicles;
    if (!report.faults.onWrongDays.empty()) {
        return Phrase::tr("streets that are visited on days that they may not have: %1")
            .arg(sizeOf(report.faults.onWrongDays));
    }
    if (report.faults.vehiclesTooMany > 0) {
        return missingVehicles(report);
    }
    if (!report.faults.lateVehicles.empty()) {
        const int vehicle = report.faults.lateVehicles.front();
        return Phrase::tr("the day of vehicle %1 takes %2 s, which is longer than the shift")
            .arg(vehicle + 1)
            .arg(std::ceil(vehicles[vehicle].seconds));
    }
    if (report.fitness.surplusVehicles > 0) {
        return Phrase::tr("the plan has work for %1 crews, and not for all %2")
            .arg(report.plan.vehicleCount())
            .arg(report.crews.value_or(0));
    }
    if (report.missesDeadline()) {
        return missedDeadline(report);
    }
    const auto riskiest = std::ranges::max_element(vehicles, {}, &CrewForecast::Vehicle::overtimeChance);
    if (riskiest != vehicles.end() && riskiest->overtimeChance > objective.crews.overtimeBound()) {
        return Phrase::tr("vehicle %1 has a chance of overtime of %2, above the limit of %3")
            .arg(static_cast<double>(riskiest - vehicles.begin() + 1))
            .arg(std::ceil(1e4 * riskiest->overtimeChance) / 1e4)
            .arg(*objective.crews.overtimeLimit);
    }
    if (const std::optional<MissedCap>& miss = report.missedCap; miss && report.fitness.excess == 0) {
        const Phrase phrase =
            miss->vehicle
                ? Phrase::tr("vehicle %1 works overtime on a share of %2 of the simulated days, above the limit of %3")
                      .arg(*miss->vehicle + 1)
                : Phrase::tr(
                      "the formula meets the limit, but the simulated days give a chance of %1, above the limit of %2");
        return phrase.arg(std::ceil(1e4 * miss->simulated) / 1e4).arg(miss->cap);
    }
    const Phrase phrase =
        report.search ? Phrase::tr("no plan was found that meets the limit of %1; the nearest value reached is %2")
                      : Phrase::tr("the plan does not meet the limit of %1; its value is %2");
    return phrase.arg(objective.epsilon).arg(objective.limitedValue(report.forecast));
}

std::optional<Phrase> yieldedLimit(const PlanReport& report) {
    const Crews& crews = report.settings.crews;
    const std::vector<CrewForecast::Vehicle>& vehicles = report.forecast.crews.vehicles;
    const double worst =
        vehicles.empty() ? 0 : std::ranges::max(vehicles, {}, &CrewForecast::Vehicle::overtimeChance).overtimeChance;
    if (!crews.overtimeYields || !report.search || report.settings.asToday || worst <= crews.overtimeBound()) {
        return std::nullopt;
    }
    return Phrase::tr("the usual limit on overtime of %1% of days gave way to the other rules; one vehicle has %2%")
        .arg(100 * *crews.overtimeLimit)
        .arg(std::ceil(100 * worst));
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
