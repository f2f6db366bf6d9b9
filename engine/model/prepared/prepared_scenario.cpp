#include "engine/model/prepared/prepared_scenario.h"

#include "engine/support/limits.h"

#include <cmath>

namespace scarp {
namespace {

std::string nameOfTask(const PreparedScenario& prepared, Arc arc) {
    const WorkPlace& place = prepared.workPlace(arc);
    const std::string name = place.isPoint ? std::string() : prepared.network().links[place.index].name;
    return name.empty() ? place.id(prepared.network()) : place.id(prepared.network()) + " (" + name + ")";
}

void requireShiftLongEnough(const PreparedScenario& prepared) {
    struct Lack {
        double seconds;
        Arc arc;
        int type;
    };
    const Problem& problem = prepared.problem();
    Lack worst{0, 0, 0};
    for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
        Lack least{DayRules::kNever, 0, 0};
        for (int type = 0; type < problem.typeCount(); ++type) {
            const Problem& own = problem.ofType(type);
            for (const Arc arc : {forwardArc(task), reverseOf(forwardArc(task))}) {
                const double lack =
                    own.canServe(arc) ? own.secondsAlone(arc) - own.day()->shiftLimit() : DayRules::kNever;
                least = lack < least.seconds ? Lack{lack, arc, type} : least;
            }
        }
        worst = least.seconds > worst.seconds ? least : worst;
    }
    if (worst.seconds > 0) {
        const Problem& own = problem.ofType(worst.type);
        throw InputError(Phrase::tr("a shift of %1 s is too short for task %2: a day with that task alone takes %3 s")
                             .arg(*prepared.fleet().types[worst.type].shift)
                             .arg(nameOfTask(prepared, worst.arc))
                             .arg(std::ceil(own.day()->clockAfter(own.secondsAlone(worst.arc)))),
                         prepared.network().source, prepared.workPlace(worst.arc).service(prepared.network()).line);
    }
}

void requireEnoughForCrews(const PreparedScenario& prepared) {
    const WorkingDay& day = prepared.fleet().day;
    int vehicles = 0;
    for (const VehicleType& type : prepared.fleet().types) {
        vehicles += type.count.value_or(limits::kTasks);
    }
    vehicles = std::min(vehicles, day.vehicleLimit.value_or(vehicles));
    if (day.crews > std::min(vehicles, prepared.problem().taskCount())) {
        throw InputError(Phrase::tr("%1 crews cannot all have work: there are %2 tasks and at most %3 vehicles")
                             .arg(*day.crews)
                             .arg(prepared.problem().taskCount())
                             .arg(vehicles),
                         prepared.network().source);
    }
}

} // namespace

PreparedScenario::PreparedScenario(Scenario scenario, const std::stop_token& stop, const ShareDone& progress,
                                   const PreparedScenario* earlier)
    : scenario_(std::move(scenario)), roads_(roadsOf(scenario_)),
      servable_(withVisits(scenario_, scarp::findServableWork(scenario_, roads_))),
      problem_(makeProblem(scenario_, servable_, roads_,
                           earlier != nullptr ? earlier->measuredRoads() : std::vector<MeasuredRoads>(), stop,
                           progress)) {
    if (problem_.day()) {
        requireShiftLongEnough(*this);
        requireEnoughForCrews(*this);
    }
}

std::vector<MeasuredRoads> PreparedScenario::measuredRoads() const {
    std::vector<MeasuredRoads> all;
    all.reserve(roads_.size());
    for (int type = 0; type < sizeOf(roads_); ++type) {
        all.push_back({roads_[type], problem_.ofType(type).roads()});
    }
    return all;
}

Side PreparedScenario::workingSide(Arc arc) const {
    const Side side = workPlace(arc).side;
    return side == Side::both || !isBackward(arc) ? side : side == Side::left ? Side::right : Side::left;
}

NodeIndex PreparedScenario::startOf(Arc arc) const {

    return isBackward(arc) ? workPlace(arc).to(network()) : workPlace(arc).from(network());
}

NodeIndex PreparedScenario::endOf(Arc arc) const {

    return isBackward(arc) ? workPlace(arc).from(network()) : workPlace(arc).to(network());
}

void requireDrivable(const PreparedScenario& prepared, const Plan& plan) {
    for (const Round& round : plan.rounds) {
        const VehicleType& type = prepared.vehicleOf(round);
        for (const Arc arc : giantTour(round)) {
            if (prepared.problem().ofType(round.type).canServe(arc)) {
                continue;
            }
            const WorkPlace& place = prepared.workPlace(arc);
            const RoadRule* rule =
                place.isPoint ? nullptr : ruleAgainst(prepared.network().links[place.index].rules, type.size);
            const Phrase fault = place.passage(prepared.roads(round.type), arc % 2)
                                     ? Phrase::tr("the vehicle type \"%1\" does not hold all that task %2 has")
                                 : rule != nullptr
                                     ? Phrase::tr("the vehicle type \"%1\" may not drive task %2: %3")
                                     : Phrase::tr("the vehicle type \"%1\" has no legal way to serve task %2");
            const Phrase filled = fault.arg(type.name).arg(nameOfTask(prepared, arc));
            throw InputError(rule != nullptr && !place.passage(prepared.roads(round.type), arc % 2)
                                 ? filled.arg(rule->sign)
                                 : filled);
        }
    }
}

} // namespace scarp
