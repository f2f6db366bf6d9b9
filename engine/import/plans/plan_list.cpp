#include "engine/import/plans/plan_list.h"

#include "engine/day/summary.h"
#include "engine/files/text.h"
#include "engine/import/plans/listed_tasks.h"
#include "engine/model/plan/week_plan.h"
#include "engine/planning/plan_edits.h"
#include "engine/rules/quota.h"

#include <QString>

#include <algorithm>
#include <map>
#include <unordered_map>

namespace scarp {

namespace {

using Move = ListedTasks::Move;

class ListReader {
public:
    ListReader(const PreparedScenario& prepared, std::string source, Misfits misfits)
        : prepared_(prepared), tasks_(prepared), source_(std::move(source)), misfits_(misfits),
          servedBy_(prepared.problem().taskCount()) {}

    Trip read(const ListedTrip& listed, const Problem& problem) {
        if (listed.services.empty() && misfits_ == Misfits::refuse) {
            throw InputError(Phrase::tr("trip %1 serves nothing").arg(listed.label), source_);
        }
        listed_ = &listed;
        arcs_.clear();
        fixed_.clear();
        for (const ListedService& service : listed.services) {
            add(service);
            if (service.tipAbove && !arcs_.empty()) {
                levelAfter_[taskOf(arcs_.back())] = *service.tipAbove;
            }
        }
        orientTrip(problem, arcs_, fixed_);
        return {arcs_, false, listed.name};
    }

    [[nodiscard]] std::optional<Levels> levelsIn(const Plan& plan) const {
        Levels levels;
        for (int trip = 0; trip < plan.tripCount() && !levelAfter_.empty(); ++trip) {
            const std::vector<Arc>& arcs = plan.trip(trip).arcs;
            for (int position = 0; position < sizeOf(arcs); ++position) {
                if (const auto found = levelAfter_.find(taskOf(arcs[position]));
                    found != levelAfter_.end() && canHaveLevel(plan, trip, position)) {
                    levels.push_back({trip, position, found->second});
                }
            }
        }
        return levels.empty() ? std::nullopt : std::optional(levels);
    }
    [[nodiscard]] std::vector<Phrase> warnings() const {
        std::vector<Phrase> all;
        noteAny(all, Phrase::tr("these are no tasks of this network, and were dropped from the plan: %1"), unknown_);
        noteAny(all, Phrase::tr("these are listed more than once, and stay where they come first: %1"), repeated_);
        noteAny(all, Phrase::tr("these cannot be served between the listed ends in that direction, so Scarp chose: %1"),
                turned_);
        noteAny(all, Phrase::tr("these have no task for just the listed side, so the side was ignored: %1"), sideless_);
        return all;
    }

private:
    void add(const ListedService& service) {
        const std::vector<TaskIndex> tasks = tasks_.named(service);
        if (tasks.empty()) {
            misfit(service, unknown_,
                   Phrase::tr("trip %1 serves %2, which is not a task of this network")
                       .arg(listed_->label)
                       .arg(excerpt(QString::fromStdString(service.key))));
            return;
        }
        const bool directed = !service.from.empty() || !service.to.empty();
        const std::vector<std::vector<Move>> ways =
            directed ? tasks_.ways(tasks, service) : std::vector<std::vector<Move>>();
        if (ways.empty()) {
            if (directed) {
                misfit(service, turned_, mismatch(tasks, service));
            }
            addInAnyOrder(tasks, service);
            return;
        }
        // Parallel links, and a link and a point that share an id, give several ways. The first that is free is meant.
        const auto rank = [&](const std::vector<Move>& way) {
            const std::vector<TaskIndex> chosen = chosenOn(way.front(), service);
            return std::pair(isServed(chosen.front()), !arcAlong(way.front(), chosen.front(), service));
        };
        const std::size_t before = arcs_.size();
        const std::vector<Move>& way = *std::ranges::min_element(ways, {}, rank);
        for (const Move& move : way) {
            addAlong(move, service);
        }
        if (arcs_.size() == before) {
            servedTwice(chosenOn(way.front(), service).front(), service);
        }
    }

    [[nodiscard]] bool isServed(TaskIndex task) const { return servedBy_[task] != nullptr; }
    [[nodiscard]] const WorkPlace& siteOf(TaskIndex task) const { return prepared_.workPlace(forwardArc(task)); }
    [[nodiscard]] static bool namesKerb(const ListedService& service) {
        return service.side.value_or(Side::both) != Side::both;
    }

    [[nodiscard]] std::optional<Arc> arcAlong(const Move& move, TaskIndex task, const ListedService& service) const {
        const Arc first = forwardArc(task) + (service.reversed ? 1 : 0);
        for (const Arc arc : {first, reverseOf(first)}) {
            if (prepared_.startOf(arc) == move.from && prepared_.endOf(arc) == move.to) {
                return arc;
            }
        }
        return std::nullopt;
    }

    /// The move's task that fits the row best, or all of them if the row asks for both sides.
    [[nodiscard]] std::vector<TaskIndex> chosenOn(const Move& move, const ListedService& service) const {
        std::vector<TaskIndex> tasks = move.tasks;
        std::ranges::stable_sort(tasks, {}, [&](TaskIndex task) {
            const std::optional<Arc> arc = arcAlong(move, task, service);
            const bool onRight =
                arc ? prepared_.workingSide(*arc) == Side::right : (siteOf(task).side == Side::right) != move.backward;
            return std::tuple(namesKerb(service) && onRight != (service.side == Side::right), !arc, isServed(task));
        });
        tasks.resize(service.side == Side::both ? tasks.size() : 1);
        for (auto kept = tasks.begin(); kept != tasks.end(); ++kept) {
            tasks.erase(std::remove_if(kept + 1, tasks.end(),
                                       [&](TaskIndex other) { return siteOf(other).sameWorkAs(siteOf(*kept)); }),
                        tasks.end());
        }
        return tasks;
    }

    void addAlong(const Move& move, const ListedService& service) {
        for (const TaskIndex task : chosenOn(move, service)) {
            const std::optional<Arc> arc = arcAlong(move, task, service);
            if (isServed(task)) {
                continue;
            }
            // A kerb that the row names is served in the one direction that the traffic allows.
            const bool byKerb = service.side && siteOf(task).side != Side::both && move.tasks.size() > 1 &&
                                !prepared_.network().links[siteOf(task).index].oneWay;
            if (!arc && !byKerb) {
                misfit(service, turned_, mismatch({task}, service));
            } else if (!arc && namesKerb(service)) {
                remember(service, turned_);
            } else if (arc && namesKerb(service) && prepared_.workingSide(*arc) != service.side) {
                remember(service, sideless_);
            }
            append(arc.value_or(forwardArc(task)), arc.has_value());
        }
    }

    /// Those on the row's side, if it names one and they have one.
    [[nodiscard]] std::vector<TaskIndex> onListedSide(const std::vector<TaskIndex>& tasks,
                                                      const ListedService& service) {
        std::vector<TaskIndex> kept = tasks;
        std::erase_if(kept, [&](TaskIndex task) {
            const WorkPlace& place = siteOf(task);
            if (!namesKerb(service) || place.side == Side::both) {
                return false;
            }
            const bool oneWay = prepared_.network().links[place.index].oneWay;
            return (oneWay ? prepared_.workingSide(forwardArc(task)) : place.side) != service.side;
        });
        const auto hasSide = [&](TaskIndex task) { return siteOf(task).side != Side::both; };
        if (namesKerb(service) && std::ranges::none_of(kept, hasSide)) {
            remember(service, sideless_);
        }
        return kept.empty() ? tasks : kept;
    }

    void addInAnyOrder(const std::vector<TaskIndex>& tasks, const ListedService& service) {
        const std::vector<TaskIndex> meant = onListedSide(tasks, service);
        std::vector<Arc> arcs;
        for (const TaskIndex task : meant) {
            // A row means one visit, however many the week has.
            if (!isServed(task) && (arcs.empty() || !siteOf(task).sameWorkAs(prepared_.workPlace(arcs.back())))) {
                arcs.insert(arcs.end(), {forwardArc(task), reverseOf(forwardArc(task))});
            }
        }
        if (arcs.empty()) {
            servedTwice(meant.front(), service);
        }
        while (!arcs.empty()) {
            const Arc at = arcs_.empty() ? prepared_.problem().depot() : arcs_.back();
            append(std::ranges::min(arcs, {}, [&](Arc arc) { return prepared_.problem().travel(at, arc); }), false);
            std::erase_if(arcs, [&](Arc arc) { return isServed(taskOf(arc)); });
        }
    }

    void append(Arc arc, bool fixed) {
        arcs_.push_back(arc);
        fixed_.push_back(fixed);
        servedBy_[taskOf(arc)] = listed_;
    }

    void servedTwice(TaskIndex task, const ListedService& service) {
        misfit(service, repeated_,
               Phrase::tr("task %1 is served twice, in trips %2 and %3")
                   .arg(service.key)
                   .arg(servedBy_[task]->label)
                   .arg(listed_->label));
    }

    [[nodiscard]] Phrase mismatch(const std::vector<TaskIndex>& tasks, const ListedService& service) const {
        const auto idOf = [&](NodeIndex node) { return prepared_.network().nodes[node].id; };
        const Arc arc = forwardArc(tasks.front());
        const bool twoWay = prepared_.isBackward(arc) != prepared_.isBackward(reverseOf(arc));
        const bool oneLink = siteOf(tasks.front()).index == siteOf(tasks.back()).index;
        const Phrase fault =
            !oneLink ? Phrase::tr("trip %1 serves %2 from %3 to %4, but no stretch of it to serve joins the two")
            : twoWay ? Phrase::tr("trip %1 serves task %2 from %3 to %4, but it joins %5 and %6")
                     : Phrase::tr("trip %1 serves task %2 from %3 to %4, but it runs only from %5 to %6");
        return fault.arg(listed_->label)
            .arg(service.key)
            .arg(service.from)
            .arg(service.to)
            .arg(idOf(prepared_.startOf(arc)))
            .arg(idOf(prepared_.endOf(arc)));
    }

    void misfit(const ListedService& service, QStringList& mended, const Phrase& fault) const {
        if (misfits_ == Misfits::refuse) {
            throw InputError(fault, source_, service.line);
        }
        remember(service, mended);
    }

    static void remember(const ListedService& service, QStringList& keys) {
        if (const QString key = QString::fromStdString(service.key); !keys.endsWith(key)) {
            keys.append(key);
        }
    }

    const PreparedScenario& prepared_;
    ListedTasks tasks_;
    std::string source_;
    Misfits misfits_;
    std::vector<const ListedTrip*> servedBy_;
    std::unordered_map<TaskIndex, double> levelAfter_;
    /// The trip that is being read.
    const ListedTrip* listed_ = nullptr;
    std::vector<Arc> arcs_;
    std::vector<bool> fixed_;
    QStringList unknown_;
    QStringList repeated_;
    QStringList turned_;
    QStringList sideless_;
};

} // namespace

namespace {

/// The types that fit what the list says of a trip's vehicle. With one type, whatever it says is left aside.
std::vector<int> typesMeant(const PreparedScenario& prepared, const ListedTrip& listed, const std::string& source) {
    const std::vector<VehicleType>& types = prepared.fleet().types;
    std::vector<int> meant;
    for (int type = 0; type < sizeOf(types); ++type) {
        const bool named = listed.vehicleType.empty() || listed.vehicleType == types[type].name;
        if (types.size() == 1 ||
            (named && (listed.depot.empty() || listed.depot == prepared.network().nodes[*types[type].depot].id))) {
            meant.push_back(type);
        }
    }
    if (meant.empty()) {
        throw InputError(Phrase::tr("trip %1 is driven by a vehicle that this fleet lacks: type \"%2\", depot \"%3\"")
                             .arg(listed.label)
                             .arg(listed.vehicleType)
                             .arg(listed.depot),
                         source);
    }
    return meant;
}

int dayMeant(const Problem& problem, const ListedTrip& listed, const std::string& source) {
    if (problem.week() != nullptr && listed.day.value_or(kDaysInWeek) >= problem.week()->days) {
        throw InputError(Phrase::tr("trip %1 needs a day, which must be among the %2 days of the week")
                             .arg(listed.label)
                             .arg(problem.week()->days),
                         source);
    }
    return problem.week() != nullptr ? *listed.day : 0;
}
/// Those that the list names come first, so that the others get what is left.
void assignTypes(const Problem& problem, Plan& plan, const std::vector<std::vector<int>>& meant) {
    Quota spare(problem);
    for (const bool named : {true, false}) {
        for (int round = 0; round < plan.roundCount(); ++round) {
            if ((meant[round].size() == 1) == named && !plan.rounds[round].trips.empty()) {
                chooseType(problem, spare, plan.rounds[round], meant[round]);
            }
        }
    }
}

/// Gives whole trips to vehicles in their order, each vehicle as many as fit its shift.
Plan fillShifts(const Problem& problem, std::vector<Trip> trips) {
    Plan plan{{Round()}};
    for (Trip& trip : trips) {
        std::vector<Trip>& day = plan.rounds.back().trips;
        day.push_back(trip);
        if (day.size() > 1 && daySeconds(problem, day) > problem.day()->shiftLimit()) {
            day.pop_back();
            plan.rounds.push_back({{std::move(trip)}});
        }
    }
    plan.dropEmpty();
    return plan;
}

} // namespace
ListedPlan planOfList(const PreparedScenario& prepared, const std::vector<ListedTrip>& trips, const std::string& source,
                      Misfits misfits) {
    const Problem& problem = prepared.problem();
    ListReader reader(prepared, source, misfits);
    std::map<std::pair<std::string, int>, int> rounds;
    Plan plan;
    std::vector<std::vector<int>> meant;
    const bool isMixed = problem.typeCount() > 1;
    for (const ListedTrip& listed : trips) {
        const int day = dayMeant(problem, listed, source);
        // The trips of a mixed fleet or a week cannot be put on vehicles by their length alone.
        const int round = problem.day() && !((isMixed || problem.week() != nullptr) && listed.vehicle.empty())
                              ? rounds.try_emplace({listed.vehicle, day}, plan.roundCount()).first->second
                              : plan.roundCount();
        plan.rounds.resize(std::max(plan.roundCount(), round + 1));
        plan.rounds[round].name = listed.vehicleName;
        plan.rounds[round].day = day;
        meant.resize(plan.rounds.size());
        if (meant[round].empty() || !(listed.vehicleType + listed.depot).empty()) {
            meant[round] = misfits == Misfits::mend && !prepared.fleet().typeNamed(listed.vehicleType)
                               ? typesMeant(prepared, {}, source)
                               : typesMeant(prepared, listed, source);
        }
        if (Trip trip = reader.read(listed, problem.ofType(meant[round].front())); !trip.empty()) {
            plan.rounds[round].trips.push_back(std::move(trip));
        }
    }
    if (isMixed) {
        assignTypes(problem, plan, meant);
    }
    if (misfits == Misfits::mend) {
        dropBarred(problem, plan);
    }
    plan.dropEmpty();
    requireDrivable(prepared, plan);
    const std::optional<Levels> levels = reader.levelsIn(plan);
    const bool keepsOrder = std::ranges::is_sorted(plan.rounds, {}, &Round::day);
    settleWeek(problem, plan);
    if (plan.empty() && !trips.empty()) {
        throw InputError(Phrase::tr("the plan serves no task of this network"), source);
    }
    if (rounds.size() == 1 && rounds.contains({"", 0})) {
        plan = fillShifts(problem, plan.rounds.front().trips);
    }
    return {plan, reader.warnings(),
            problem.week() == nullptr ? reader.levelsIn(plan)
            : keepsOrder              ? levels
                                      : std::nullopt};
}

} // namespace scarp
