#include "engine/project/project.h"

namespace scarp {

namespace {

/// Finds tasks by their place in the network.
class TaskFinder {
public:
    explicit TaskFinder(const Instance& instance)
        : links_(instance.network().links.size()), tasks_(kSides * (links_ + instance.network().nodes.size()), -1) {
        for (TaskIndex task = 0; task < instance.problem().taskCount(); ++task) {
            const Site& site = instance.site(forwardArc(task));
            tasks_[slotOf({site.isPoint, site.index, site.side})] = task;
        }
    }

    /// Negative if there is none, or if it was taken before.
    TaskIndex take(const Visit& visit) { return std::exchange(tasks_[slotOf(visit)], -1); }

private:
    static constexpr std::size_t kSides = 3;

    [[nodiscard]] std::size_t slotOf(const Visit& visit) const {
        return kSides * (visit.index + (visit.isPoint ? links_ : 0)) + static_cast<std::size_t>(visit.side);
    }

    std::size_t links_;
    std::vector<TaskIndex> tasks_;
};

/// What a driver would notice.
auto outlineOf(const Instance& instance, const StoredPlan& stored) {
    const Plan plan = resolve(instance, stored.trips);
    const PlanFaults faults = faultsOf(instance, plan);
    std::vector<double> loads;
    for (const Trip& trip : plan) {
        loads.push_back(tripLoad(instance.problem(), trip) / instance.problem().capacity());
    }
    return std::tuple(storedTrips(instance, plan), planCost(instance.problem(), plan), loads, faults.missing.size(),
                      faults.lateVehicles, faults.vehiclesTooMany);
}

} // namespace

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

void Project::markOutdated(const Instance& before, const Instance& after) {
    for (std::shared_ptr<const StoredPlan>& plan : plans) {
        if (!plan->outdated && outlineOf(before, *plan) != outlineOf(after, *plan)) {
            auto marked = std::make_shared<StoredPlan>(*plan);
            marked->outdated = true;
            plan = std::move(marked);
        }
    }
}

std::vector<StoredTrip> storedTrips(const Instance& instance, const Plan& plan) {
    std::vector<StoredTrip> trips;
    for (const Trip& trip : plan) {
        StoredTrip& stored = trips.emplace_back(StoredTrip{{}, trip.vehicle, trip.locked});
        for (const Arc arc : trip) {
            const Site& site = instance.site(arc);
            stored.visits.push_back(
                {site.isPoint, site.index, site.side, site.isPoint ? arc % 2 == 1 : instance.isBackward(arc)});
        }
    }
    return trips;
}

StoredPlan storedPlan(const Instance& instance, const PlanReport& report) {
    return {report.name, report.settings, storedTrips(instance, report.plan), report.search};
}

Plan resolve(const Instance& instance, const std::vector<StoredTrip>& trips) {
    TaskFinder finder(instance);
    Plan plan;
    for (const StoredTrip& stored : trips) {
        Trip& trip = plan.emplace_back();
        trip.vehicle = instance.problem().day() ? stored.vehicle : 0;
        trip.locked = stored.locked;
        for (const Visit& visit : stored.visits) {
            if (const TaskIndex task = finder.take(visit); task >= 0) {
                const Arc arc = forwardArc(task);
                trip.push_back(visit.backward && !instance.isBackward(arc) ? reverseOf(arc) : arc);
            }
        }
    }
    dropEmptyTrips(plan);
    numberVehicles(plan);
    return plan;
}

PlanReport assess(const Instance& instance, const StoredPlan& plan, const PlanSettings& settings,
                  const std::stop_token& stop, const PlanReport* earlier) {
    PlanReport report = assess(instance, resolve(instance, plan.trips), settings, stop, earlier);
    report.name = plan.name;
    report.search = plan.search;
    return report;
}

} // namespace scarp
