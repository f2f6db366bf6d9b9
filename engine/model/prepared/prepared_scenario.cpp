#include "engine/model/prepared/prepared_scenario.h"

#include "engine/model/plan/working_day.h"
#include "engine/model/prepared/plan_faults.h"
#include "engine/support/limits.h"
#include "engine/support/parallel.h"

#include <cmath>

namespace scarp {
namespace {

std::string nameOfTask(const Instance& instance, Arc arc) {
    const Site& site = instance.site(arc);
    const std::string name = site.isPoint ? std::string() : instance.network().links[site.index].name;
    return name.empty() ? site.id(instance.network()) : site.id(instance.network()) + " (" + name + ")";
}

void requireShiftLongEnough(const Instance& instance) {
    struct Lack {
        double seconds;
        Arc arc;
        int type;
    };
    const Problem& problem = instance.problem();
    Lack worst{0, 0, 0};
    for (TaskIndex task = 0; task < problem.taskCount(); ++task) {
        Lack least{DayRules::kNever, 0, 0};
        for (int type = 0; type < problem.typeCount(); ++type) {
            const Problem& own = problem.ofType(type);
            for (const Arc arc : {forwardArc(task), reverseOf(forwardArc(task))}) {
                const double lack = own.canServe(arc)
                                        ? daySeconds(own, std::array{Trip{{arc}}}) - own.day()->shiftLimit()
                                        : DayRules::kNever;
                least = lack < least.seconds ? Lack{lack, arc, type} : least;
            }
        }
        worst = least.seconds > worst.seconds ? least : worst;
    }
    if (worst.seconds > 0) {
        const Problem& own = problem.ofType(worst.type);
        throw InputError(Phrase::tr("a shift of %1 s is too short for task %2: a day with that task alone takes %3 s")
                             .arg(*instance.fleet().types[worst.type].shift)
                             .arg(nameOfTask(instance, worst.arc))
                             .arg(std::ceil(own.day()->clockAfter(daySeconds(own, std::array{Trip{{worst.arc}}})))),
                         instance.network().source, instance.site(worst.arc).service(instance.network()).line);
    }
}

void requireEnoughForCrews(const Instance& instance) {
    const WorkingDay& day = instance.fleet().day;
    int vehicles = 0;
    for (const VehicleType& type : instance.fleet().types) {
        vehicles += type.count.value_or(limits::kTasks);
    }
    vehicles = std::min(vehicles, day.vehicleLimit.value_or(vehicles));
    if (day.crews > std::min(vehicles, instance.problem().taskCount())) {
        throw InputError(Phrase::tr("%1 crews cannot all have work: there are %2 tasks and at most %3 vehicles")
                             .arg(*day.crews)
                             .arg(instance.problem().taskCount())
                             .arg(vehicles),
                         instance.network().source);
    }
}

} // namespace

Instance::Instance(Scenario scenario, const std::stop_token& stop, const ShareDone& progress, const Instance* earlier)
    : scenario_(std::move(scenario)), roads_(roadsOf(scenario_)),
      survey_(withVisits(scenario_, scarp::survey(scenario_, roads_))),
      problem_(makeProblem(scenario_, survey_, roads_,
                           earlier != nullptr ? earlier->measuredRoads() : std::vector<MeasuredRoads>(), stop,
                           progress)) {
    if (problem_.day()) {
        requireShiftLongEnough(*this);
        requireEnoughForCrews(*this);
    }
}

std::vector<MeasuredRoads> Instance::measuredRoads() const {
    std::vector<MeasuredRoads> all;
    all.reserve(roads_.size());
    for (int type = 0; type < sizeOf(roads_); ++type) {
        all.push_back({roads_[type], problem_.ofType(type).roads()});
    }
    return all;
}

Side Instance::workingSide(Arc arc) const {
    const Side side = site(arc).side;
    return side == Side::both || !isBackward(arc) ? side : side == Side::left ? Side::right : Side::left;
}

NodeIndex Instance::startOf(Arc arc) const {

    return isBackward(arc) ? site(arc).to(network()) : site(arc).from(network());
}

NodeIndex Instance::endOf(Arc arc) const {

    return isBackward(arc) ? site(arc).from(network()) : site(arc).to(network());
}

void requireDrivable(const Instance& instance, const Plan& plan) {
    for (const Round& round : plan.rounds) {
        const VehicleType& type = instance.vehicleOf(round);
        for (const Arc arc : giantTour(round)) {
            if (instance.problem().ofType(round.type).canServe(arc)) {
                continue;
            }
            const Site& site = instance.site(arc);
            const RoadRule* rule =
                site.isPoint ? nullptr : ruleAgainst(instance.network().links[site.index].rules, type.size);
            const Phrase fault = site.passage(instance.roads(round.type), arc % 2)
                                     ? Phrase::tr("the vehicle type \"%1\" does not hold all that task %2 has")
                                 : rule != nullptr
                                     ? Phrase::tr("the vehicle type \"%1\" may not drive task %2: %3")
                                     : Phrase::tr("the vehicle type \"%1\" has no legal way to serve task %2");
            const Phrase filled = fault.arg(type.name).arg(nameOfTask(instance, arc));
            throw InputError(rule != nullptr && !site.passage(instance.roads(round.type), arc % 2)
                                 ? filled.arg(rule->sign)
                                 : filled);
        }
    }
}

void validatePlan(const Instance& instance, const Plan& plan) {
    requireDrivable(instance, plan);
    const Problem& problem = instance.problem();
    const auto idOf = [&](Arc arc) { return instance.site(arc).id(instance.network()); };
    std::vector<int> servedBy(problem.taskCount());
    int number = 0;
    for (const Trip& trip : plan.trips()) {
        ++number;
        if (trip.empty()) {
            throw InputError(Phrase::tr("trip %1 serves nothing").arg(number));
        }
        for (const Arc arc : trip.arcs) {
            if (const int earlier = std::exchange(servedBy.at(taskOf(arc)), number); earlier != 0) {
                throw InputError(
                    Phrase::tr("task %1 is served twice, in trips %2 and %3").arg(idOf(arc)).arg(earlier).arg(number));
            }
        }
        const Problem& own = problemOf(problem, plan, number - 1);
        if (const double load = tripLoad(own, trip); load > own.loadLimit()) {
            throw InputError(Phrase::tr("trip %1 has a load of %2, more than the vehicle's capacity of %3")
                                 .arg(number)
                                 .arg(load)
                                 .arg(own.capacity()));
        }
    }
    if (const std::vector<TaskIndex> missing = faultsOf(instance, plan).missing; !missing.empty()) {
        throw InputError(Phrase::tr("no trip serves task %1 (tasks left out: %2)")
                             .arg(idOf(forwardArc(missing.front())))
                             .arg(sizeOf(missing)));
    }
}

} // namespace scarp
