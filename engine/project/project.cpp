#include "engine/project/project.h"

#include "engine/model/plan/week_plan.h"
#include "engine/planning/plan_edits.h"
#include "engine/roads/link_cutting.h"
#include "engine/rules/quota.h"
#include <set>
#include <tuple>

namespace scarp {

namespace {

/// Finds tasks by their place in the network.
class TaskFinder {
public:
    explicit TaskFinder(const PreparedScenario& prepared)
        : links_(prepared.network().links.size()), tasks_(kSides * (links_ + prepared.network().nodes.size()), -1),
          next_(prepared.problem().taskCount()) {
        for (TaskIndex task = prepared.problem().taskCount() - 1; task >= 0; --task) {
            const WorkPlace& place = prepared.workPlace(forwardArc(task));
            next_[task] = std::exchange(tasks_[slotOf({place.isPoint, place.index, place.side})], task);
        }
    }

    /// Negative if there is none, or if it was taken before.
    TaskIndex take(const Visit& visit) {
        if ((!visit.isPoint && visit.index >= static_cast<int>(links_)) || tasks_[slotOf(visit)] < 0) {
            return -1;
        }
        return std::exchange(tasks_[slotOf(visit)], next_[tasks_[slotOf(visit)]]);
    }

private:
    static constexpr std::size_t kSides = 3;

    [[nodiscard]] std::size_t slotOf(const Visit& visit) const {
        return kSides * (visit.index + (visit.isPoint ? links_ : 0)) + static_cast<std::size_t>(visit.side);
    }

    std::size_t links_;
    std::vector<TaskIndex> tasks_;
    /// A further visit to the same work, or -1.
    std::vector<TaskIndex> next_;
};

constexpr int kTypeGone = -1;

void replaceTypesGone(const Problem& problem, Plan& plan) {
    Quota spare(problem);
    for (const Round& round : plan.rounds) {
        if (round.type != kTypeGone) {
            spare.take(round.type);
        }
    }
    for (Round& round : plan.rounds) {
        if (round.type == kTypeGone) {
            chooseType(problem, spare, round);
        }
    }
}
bool isLate(const Problem& problem, const Plan& plan) {
    return problem.day() && std::ranges::any_of(plan.rounds, [&](const Round& round) {
               return summaryOf(problem.ofType(round.type), round.trips).time.warp > 0;
           });
}
/// What a driver would notice.
auto outlineOf(const PreparedScenario& prepared, const StoredPlan& stored) {
    const Plan plan = resolve(prepared, stored.trips);
    const PlanFaults faults = faultsOf(prepared, plan);
    std::vector<double> loads;
    for (const Trip& trip : plan.trips()) {
        loads.push_back(tripLoad(prepared.problem(), trip) / prepared.capacityFor(plan, sizeOf(loads)));
    }
    return std::tuple(storedTrips(prepared, plan), planCost(prepared.problem(), plan), loads, faults.missing.size(),
                      faults.lateVehicles, faults.vehiclesTooMany, faults.onWrongDays.size(),
                      isLate(prepared.problem(), plan), surplusVehicles(prepared.problem(), plan));
}

void followCut(const Cut& cut, StoredTrip& trip) {
    std::vector<Visit> visits;
    for (const Visit& visit : trip.visits) {
        visits.push_back(visit);
        if (!visit.isPoint && visit.index == cut.link) {
            visits.insert(visits.end() - (visit.backward ? 1 : 0), {false, cut.rest, visit.side, visit.backward});
        }
    }
    trip.visits = std::move(visits);
}

void followCut(const Cut& cut, NetworkEdits& edits) {
    if (const auto found = edits.streets.find(cut.link); found != edits.streets.end()) {
        StreetEdit& rest = edits.streets[cut.rest] = found->second;
        if (rest.demand) {
            *found->second.demand *= cut.share;
            *rest.demand *= 1 - cut.share;
        }
    }
}

/// Gives the project a base that these cuts were made in.
void followCuts(Project& project, std::shared_ptr<const Scenario> cutBase, const std::vector<Cut>& cuts) {
    project.base = std::move(cutBase);
    for (const Cut& cut : cuts) {
        followCut(cut, project.edits);
    }
    for (std::shared_ptr<const StoredPlan>& plan : project.plans) {
        auto followed = std::make_shared<StoredPlan>(*plan);
        followed->levels.reset();
        for (StoredTrip& trip : followed->trips) {
            std::ranges::for_each(cuts, [&](const Cut& cut) { followCut(cut, trip); });
        }
        plan = std::move(followed);
    }
}

auto drivingOf(const Network& network) {
    return std::tuple(network.drivesOnLeft, network.turns.uTurnCost, network.turns.leftCost, network.turns.rightCost);
}

} // namespace

void Project::cutForVehicle() {
    const Network network = scenario().network;
    const std::vector<NodeIndex> terminals = fleet().terminals().nodes();
    if (std::ranges::any_of(fleet().types, [&](const VehicleType& type) {
            return needsCuts(network, {network, type.size}, terminals);
        })) {
        const auto cutBase = std::make_shared<Scenario>(*base);
        followCuts(*this, cutBase, cutForFleet(cutBase->network, network, fleet()));
    }
}

void Project::dropIdleDeadlines() {
    if (fleet().day.deadlines.empty()) {
        return;
    }
    const Scenario now = scenario();
    std::set<std::string> worked;
    for (const WorkPlace& place : findServableWork(now).served) {
        worked.insert(place.priority(now.network));
    }
    if (Fleet changed = fleet();
        std::erase_if(changed.day.deadlines, [&](const auto& entry) { return !worked.contains(entry.first); }) > 0) {
        edits.fleet = std::move(changed);
    }
}
void Project::adopt(const Scenario& changed) {
    if (changed.fleet != fleet()) {
        edits.fleet = changed.fleet;
    }
    const Network& network = changed.network;
    if (network.links.size() > base->network.links.size() || drivingOf(network) != drivingOf(base->network)) {
        const auto newBase = std::make_shared<Scenario>(*base);
        TurnRules& turns = newBase->network.turns;
        std::tie(newBase->network.drivesOnLeft, turns.uTurnCost, turns.leftCost, turns.rightCost) = drivingOf(network);
        followCuts(*this, newBase, repeatCuts(newBase->network, network));
    }
    adoptChanges(*base, changed, edits);
}

std::string Project::freeName(const std::string& wanted) const {
    std::string name = wanted;
    for (int number = 2; std::ranges::any_of(plans, [&](const auto& plan) { return plan->name == name; }); ++number) {
        name = wanted + " (" + std::to_string(number) + ")";
    }
    return name;
}

void Project::add(StoredPlan plan) {
    plan.name = freeName(plan.name);
    plans.push_back(std::make_shared<const StoredPlan>(std::move(plan)));
}

void Project::markOutdated(const PreparedScenario& before, const PreparedScenario& after) {
    for (std::shared_ptr<const StoredPlan>& plan : plans) {
        const bool outdated = plan->outdated || outlineOf(before, *plan) != outlineOf(after, *plan);
        // Even an edit that leaves the trips alone can change the ways to unload.
        if (outdated != plan->outdated || plan->levels) {
            auto marked = std::make_shared<StoredPlan>(*plan);
            marked->outdated = outdated;
            marked->levels.reset();
            plan = std::move(marked);
        }
    }
}

std::vector<StoredTrip> storedTrips(const PreparedScenario& prepared, const Plan& plan) {
    std::vector<StoredTrip> trips;
    for (const Trip& trip : plan.trips()) {
        const int vehicle = prepared.problem().day() ? plan.placeOf(sizeOf(trips)).round : 0;
        StoredTrip& stored = trips.emplace_back(StoredTrip{{},
                                                           vehicle,
                                                           trip.locked,
                                                           trip.name,
                                                           plan.roundOf(sizeOf(trips)).name,
                                                           prepared.vehicleOf(plan.roundOf(sizeOf(trips))).name,
                                                           plan.roundOf(sizeOf(trips)).day});
        for (const Arc arc : trip.arcs) {
            const WorkPlace& place = prepared.workPlace(arc);
            stored.visits.push_back(
                {place.isPoint, place.index, place.side, place.isPoint ? arc % 2 == 1 : prepared.isBackward(arc)});
        }
    }
    return trips;
}

StoredPlan storedPlan(const PreparedScenario& prepared, const PlanReport& report) {
    return {report.name, report.settings, storedTrips(prepared, report.plan), report.search, false, report.levels};
}

Plan resolve(const PreparedScenario& prepared, const std::vector<StoredTrip>& trips) {
    TaskFinder finder(prepared);
    Plan plan;
    std::map<int, int> roundOfVehicle;
    for (const StoredTrip& stored : trips) {
        const int round =
            roundOfVehicle
                .try_emplace(prepared.problem().day() ? stored.vehicle : sizeOf(roundOfVehicle), sizeOf(roundOfVehicle))
                .first->second;
        plan.rounds.resize(roundOfVehicle.size());
        Trip& trip = plan.rounds[round].trips.emplace_back();
        trip.locked = stored.locked;
        trip.name = stored.name;
        plan.rounds[round].name = stored.vehicleName;
        plan.rounds[round].day = stored.day % prepared.fleet().week.value_or(1);
        plan.rounds[round].type = prepared.fleet().typeNamed(stored.vehicleType).value_or(kTypeGone);
        for (const Visit& visit : stored.visits) {
            if (const TaskIndex task = finder.take(visit); task >= 0) {
                const Arc arc = forwardArc(task);
                trip.arcs.push_back(visit.backward && !prepared.isBackward(arc) ? reverseOf(arc) : arc);
            }
        }
    }
    settleRounds(prepared.problem(), plan);
    settleWeek(prepared.problem(), plan);
    replaceTypesGone(prepared.problem(), plan);
    dropBarred(prepared.problem(), plan);
    return plan;
}

PlanReport assess(const PreparedScenario& prepared, const StoredPlan& plan, const PlanSettings& settings,
                  const std::stop_token& stop, const PlanReport* earlier) {
    Plan resolved = resolve(prepared, plan.trips);
    const bool levelsFit = plan.levels && storedTrips(prepared, resolved) == plan.trips &&
                           std::ranges::all_of(*plan.levels, [&](const Checkpoint& each) {
                               return canHaveLevel(resolved, each.trip, each.position);
                           });
    PlanReport report =
        assess(prepared, std::move(resolved), settings, stop, earlier, levelsFit ? plan.levels : std::nullopt);
    report.name = plan.name;
    report.search = plan.search;
    report.outdated = plan.outdated;
    return report;
}

} // namespace scarp
