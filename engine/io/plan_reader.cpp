#include "engine/io/plan_reader.h"

#include "engine/io/json_reader.h"

#include <unordered_map>

namespace scarp {
namespace {

/// A link and a node may share an id, and are then told apart by their ends.
using TasksById = std::unordered_multimap<std::string, TaskIndex>;

Arc arcOf(const JsonValue& service, const Instance& instance, const TasksById& tasks, int trip) {
    const std::string id = service["id"].text();
    const std::string from = service["from"].text();
    const std::string to = service["to"].text();
    const std::vector<Node>& nodes = instance.network().nodes;
    const auto [first, last] = tasks.equal_range(id);
    if (first == last) {
        service.fail(Phrase::tr("trip %1 serves %2, which is not a task of this network").arg(trip).arg(id));
    }
    for (auto match = first; match != last; ++match) {
        // The ends of a loop or a point do not tell its two arcs apart.
        const Arc preferred = forwardArc(match->second) + (service["reversed"].flag() ? 1 : 0);
        for (const Arc arc : {preferred, reverseOf(preferred)}) {
            if (nodes[instance.startOf(arc)].id == from && nodes[instance.endOf(arc)].id == to) {
                return arc;
            }
        }
    }
    const Arc arc = forwardArc(first->second);
    const Phrase mismatch = instance.isBackward(arc) != instance.isBackward(reverseOf(arc))
                                ? Phrase::tr("trip %1 serves task %2 from %3 to %4, but it joins %5 and %6")
                                : Phrase::tr("trip %1 serves task %2 from %3 to %4, but it runs only from %5 to %6");
    service.fail(mismatch.arg(trip)
                     .arg(id)
                     .arg(from)
                     .arg(to)
                     .arg(nodes[instance.startOf(arc)].id)
                     .arg(nodes[instance.endOf(arc)].id));
}

} // namespace

Plan readPlan(const QString& path, const Instance& instance) {
    const JsonValue root = JsonValue::readFile(path);
    root.requireFormat("scarp-plan", 1);
    TasksById tasks;
    for (TaskIndex task = 0; task < instance.problem().taskCount(); ++task) {
        tasks.emplace(instance.site(forwardArc(task)).id(instance.network()), task);
    }
    Plan plan;
    for (const JsonValue& entry : root["trips"].items()) {
        Trip& trip = plan.emplace_back();
        for (const JsonValue& service : entry["services"].items()) {
            trip.push_back(arcOf(service, instance, tasks, sizeOf(plan)));
        }
    }
    try {
        validatePlan(instance, plan);
    } catch (const InputError& fault) {
        root.fail(fault.cause());
    }
    return plan;
}

} // namespace scarp
