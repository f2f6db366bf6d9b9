#include "engine/import/plans/plan_list.h"

#include "engine/files/text.h"
#include "engine/model/working_day.h"
#include "engine/planning/plan_edits.h"

#include <QString>

#include <unordered_map>

namespace scarp {

namespace {

std::string folded(const std::string& name) {
    return QString::fromStdString(name)
        .normalized(QString::NormalizationForm_C)
        .simplified()
        .toCaseFolded()
        .toStdString();
}

class ListReader {
public:
    ListReader(const Instance& instance, std::string source)
        : instance_(instance), source_(std::move(source)), servedBy_(instance.problem().taskCount()) {
        const Network& network = instance.network();
        for (TaskIndex task = 0; task < instance.problem().taskCount(); ++task) {
            const Site& site = instance.site(forwardArc(task));
            byId_[site.id(network)].push_back(task);
            if (!site.isPoint) {
                bySource_[network.links[site.index].sourceId].push_back(task);
                byName_[folded(network.links[site.index].name)].push_back(task);
            }
        }
        bySource_.erase("");
        byName_.erase("");
    }

    Trip read(const ListedTrip& listed) {
        if (listed.services.empty()) {
            throw InputError(Phrase::tr("trip %1 serves nothing").arg(listed.name), source_);
        }
        std::vector<Arc> trip;
        std::vector<bool> fixed;
        for (const ListedService& service : listed.services) {
            const bool directed = !service.from.empty() || !service.to.empty();
            const std::vector<TaskIndex>& tasks = tasksOf(service, listed);
            std::vector<Arc> arcs = directed ? directedArcs(tasks, service, listed) : bothArcs(tasks);
            const TaskIndex first = taskOf(arcs.front());
            const auto isServed = [&](Arc arc) { return servedBy_[taskOf(arc)] != nullptr; };
            if (std::erase_if(arcs, isServed); arcs.empty()) {
                throw InputError(Phrase::tr("task %1 is served twice, in trips %2 and %3")
                                     .arg(service.key)
                                     .arg(servedBy_[first]->name)
                                     .arg(listed.name),
                                 source_, service.line);
            }
            do {
                const Arc at = trip.empty() ? instance_.problem().depot() : trip.back();
                trip.push_back(directed ? arcs.front() : std::ranges::min(arcs, {}, [&](Arc arc) {
                    return instance_.problem().travel(at, arc);
                }));
                fixed.push_back(directed);
                servedBy_[taskOf(trip.back())] = &listed;
                std::erase_if(arcs, isServed);
            } while (!directed && !arcs.empty());
        }
        orientTrip(instance_.problem(), trip, fixed);
        return {trip};
    }

private:
    using Index = std::unordered_map<std::string, std::vector<TaskIndex>>;

    [[nodiscard]] const std::vector<TaskIndex>& tasksOf(const ListedService& service, const ListedTrip& trip) const {
        for (const Index* index : {&byId_, &bySource_, &byName_}) {
            const auto found = index->find(index == &byName_ ? folded(service.key) : service.key);
            if (found != index->end() && (!service.keyIsName || index == &byName_)) {
                return found->second;
            }
        }
        throw InputError(Phrase::tr("trip %1 serves %2, which is not a task of this network")
                             .arg(trip.name)
                             .arg(excerpt(QString::fromStdString(service.key))),
                         source_, service.line);
    }

    [[nodiscard]] static std::vector<Arc> bothArcs(const std::vector<TaskIndex>& tasks, bool reversedFirst = false) {
        std::vector<Arc> arcs;
        for (const TaskIndex task : tasks) {
            arcs.push_back(forwardArc(task) + (reversedFirst ? 1 : 0));
            arcs.push_back(reverseOf(arcs.back()));
        }
        return arcs;
    }

    /// A link and a node may share an id, as do the two sides of a street. Their ends and sides tell them apart.
    [[nodiscard]] std::vector<Arc> directedArcs(const std::vector<TaskIndex>& tasks, const ListedService& service,
                                                const ListedTrip& trip) const {
        const auto idOf = [&](NodeIndex node) { return instance_.network().nodes[node].id; };
        std::vector<Arc> arcs = bothArcs(tasks, service.reversed);
        std::erase_if(arcs, [&](Arc arc) {
            return idOf(instance_.startOf(arc)) != service.from || idOf(instance_.endOf(arc)) != service.to;
        });
        std::stable_partition(arcs.begin(), arcs.end(),
                              [&](Arc arc) { return instance_.workingSide(arc) == service.side; });
        if (!arcs.empty()) {
            return arcs;
        }
        const Arc arc = forwardArc(tasks.front());
        const bool twoWay = instance_.isBackward(arc) != instance_.isBackward(reverseOf(arc));
        const Phrase mismatch =
            twoWay ? Phrase::tr("trip %1 serves task %2 from %3 to %4, but it joins %5 and %6")
                   : Phrase::tr("trip %1 serves task %2 from %3 to %4, but it runs only from %5 to %6");
        throw InputError(mismatch.arg(trip.name)
                             .arg(service.key)
                             .arg(service.from)
                             .arg(service.to)
                             .arg(idOf(instance_.startOf(arc)))
                             .arg(idOf(instance_.endOf(arc))),
                         source_, service.line);
    }

    const Instance& instance_;
    std::string source_;
    Index byId_;
    Index bySource_;
    Index byName_;
    std::vector<const ListedTrip*> servedBy_;
};

} // namespace

Plan planOfList(const Instance& instance, const std::vector<ListedTrip>& trips, const std::string& source) {
    ListReader reader(instance, source);
    std::unordered_map<std::string, int> rounds;
    Plan plan;
    for (const ListedTrip& listed : trips) {
        const int round =
            rounds.try_emplace(instance.problem().day() ? listed.vehicle : "", sizeOf(rounds)).first->second;
        plan.rounds.resize(rounds.size());
        plan.rounds[round].trips.push_back(reader.read(listed));
    }
    if (instance.problem().day() && rounds.size() == 1 && rounds.contains("")) {
        return fillShifts(instance.problem(), plan.rounds.front().trips);
    }
    settleRounds(instance.problem(), plan);
    return plan;
}

} // namespace scarp
