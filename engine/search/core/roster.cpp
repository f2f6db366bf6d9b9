#include "engine/search/core/roster.h"

#include <map>

namespace scarp {

void Roster::Sums::replace(const Sums& before, const Sums& after) {
    correction += after.correction - before.correction;
    lateness += after.lateness - before.lateness;
    seconds += after.seconds - before.seconds;
    squares += after.squares - before.squares;
    used += after.used - before.used;
}

Roster::Roster(const Scorer& scorer, int fleet)
    : problem_(scorer.problem()), rules_(*problem_.day()),
      perSecondOfSpread_(scorer.goal().objective.crews.balance / rules_.pace),
      perSharedVisit_(scorer.goal().objective.crews.overlap * rules_.usualTaskLength), vehicles_(fleet) {
    if (perSharedVisit_ == 0) {
        return;
    }
    vehicleOfTask_.assign(problem_.taskCount(), -1);
    meetings_.resize(problem_.taskCount());
    std::map<int, std::vector<TaskIndex>> tasksAt;
    for (TaskIndex task = 0; task < problem_.taskCount(); ++task) {
        const auto [one, other] = problem_.task(task).junctions;
        tasksAt[one].push_back(task);
        if (other != one) {
            tasksAt[other].push_back(task);
        }
    }
    for (const auto& [junction, tasks] : tasksAt) {
        for (const TaskIndex task : tasks) {
            std::erase(meetings_[task].emplace_back(tasks), task);
        }
    }
    sharedVisits_ = -sizeOf(tasksAt);
}

Roster::Slot Roster::slotOf(int trip) const {
    const std::vector<int>& trips = tripsOf(entries_[trip].vehicle);
    return {entries_[trip].vehicle, static_cast<int>(std::ranges::find(trips, trip) - trips.begin())};
}

Roster::Slot Roster::endOfShortestDay() const {
    const auto shortest =
        std::ranges::min_element(vehicles_, {}, [](const Vehicle& each) { return each.sums.seconds; });
    return {static_cast<int>(shortest - vehicles_.begin()), sizeOf(shortest->trips)};
}

Roster::Outline Roster::outline(int trip, Arc first, Arc last, const Totals& totals) const {
    if (totals.tasks == 0) {
        return {trip};
    }
    const Cost ends = problem_.homeAndOut(last, first);
    return {trip, false, first, last, ends + problem_.unloadCost(), rules_.secondsOf(totals.cost - ends, totals.dwell)};
}

Roster::Sums Roster::sumsOf(const Vehicle& vehicle, double correction, double seconds) const {
    return {correction, std::max(0.0, seconds + vehicle.reserve - rules_.shiftLimit()), seconds, seconds * seconds, 1};
}

Roster::Sums Roster::sumsWith(const Vehicle& vehicle, std::span<const Outline> changes) const {
    Cost correction = 0;
    double seconds = 0;
    const Arc depot = problem_.depot();
    Arc at = depot;
    const auto goOnTo = [&](Arc next) {
        const SiteIndex site = at == depot ? kDepotSite : problem_.bestSite(at, next);
        const Cost travel = (at == depot ? 0 : problem_.toSite(at, site)) + problem_.fromSite(site, next);
        correction += travel + (at == depot ? 0 : rules_.sites[site].cost);
        seconds += rules_.pace * static_cast<double>(travel) + (at == depot ? 0 : rules_.sites[site].seconds);
    };
    for (const int index : vehicle.trips) {
        const auto change = std::ranges::find(changes, index, &Outline::trip);
        if (const Outline& trip = change == changes.end() ? entries_[index].outline : *change; !trip.empty) {
            goOnTo(trip.first);
            correction -= trip.standIn;
            seconds += trip.seconds;
            at = trip.last;
        }
    }
    if (at == depot) {
        return {};
    }
    goOnTo(depot);
    return sumsOf(vehicle, static_cast<double>(correction), seconds);
}

double Roster::valueOf(const Sums& sums, double balanceShare) const {
    if (perSecondOfSpread_ == 0 || sums.used < 2) {
        return sums.correction;
    }
    const double mean = sums.seconds / sums.used;
    return sums.correction +
           balanceShare * perSecondOfSpread_ * std::sqrt(std::max(0.0, sums.squares / sums.used - mean * mean));
}

double Roster::riseTo(const Sums& total) const {
    return valueOf(total, balanceShare_) - valueOf(total_, balanceShare_) +
           latePenalty_ * (total.lateness - total_.lateness);
}

double Roster::rise(std::span<const Outline> changes) const {
    const Vehicle& one = vehicles_[entries_[changes.front().trip].vehicle];
    const Vehicle& other = vehicles_[entries_[changes.back().trip].vehicle];
    Sums total = total_;
    total.replace(one.sums, sumsWith(one, changes));
    if (&other != &one) {
        total.replace(other.sums, sumsWith(other, changes));
    }
    return riseTo(total);
}

double Roster::riseByDelay(int trip, double seconds) const {
    const Vehicle& vehicle = vehicles_[entries_[trip].vehicle];
    Sums total = total_;
    total.replace(vehicle.sums, sumsOf(vehicle, vehicle.sums.correction, vehicle.sums.seconds + seconds));
    return riseTo(total);
}

int Roster::junctionsNewTo(int vehicle, TaskIndex task) const {
    const auto isVehicles = [&](TaskIndex other) { return vehicleOfTask_[other] == vehicle; };
    int count = 0;
    for (const std::vector<TaskIndex>& others : meetings_[task]) {
        count += vehicle >= 0 && std::ranges::none_of(others, isVehicles) ? 1 : 0;
    }
    return count;
}

double Roster::riseBySharing(int trip, TaskIndex task) const {
    return perSharedVisit_ == 0 ? 0 : perSharedVisit_ * junctionsNewTo(entries_[trip].vehicle, task);
}

Cost Roster::addedAtEnd(int trip, Arc arc, bool atStart) const {
    const Entry& entry = entries_[trip];
    const auto link = [&](Arc from, Arc to) -> Cost {
        return from == problem_.depot() ? problem_.fromSite(kDepotSite, to) : problem_.unloadBetween(from, to);
    };
    const Arc first = entry.outline.first;
    const Arc last = entry.outline.last;
    return atStart ? link(entry.before, arc) + problem_.travel(arc, first) - link(entry.before, first)
                   : link(arc, entry.after) + problem_.travel(last, arc) - link(last, entry.after);
}

void Roster::addTrip() {
    const int trip = sizeOf(entries_);
    entries_.push_back({{trip}, endOfShortestDay().vehicle});
    vehicles_[entries_.back().vehicle].trips.push_back(trip);
}

void Roster::update(int trip, const WorkingTrip& contents) {
    Entry& entry = entries_[trip];
    entry.outline = outline(trip, contents.arc(1), contents.arc(contents.size()), contents.totals);
    for (int position = 1; perSharedVisit_ > 0 && position <= contents.size(); ++position) {
        claim(taskOf(contents.arc(position)), entry.vehicle);
    }
    refresh(entry.vehicle);
}

void Roster::move(int trip, Slot slot, const WorkingTrip& contents) {
    const int before = std::exchange(entries_[trip].vehicle, slot.vehicle);
    std::erase(vehicles_[before].trips, trip);
    std::vector<int>& trips = vehicles_[slot.vehicle].trips;
    trips.insert(trips.begin() + std::min(slot.position, sizeOf(trips)), trip);
    if (contents.size() > 0) {
        refresh(before);
        update(trip, contents);
    }
}

void Roster::refresh(int vehicle) {
    Vehicle& changed = vehicles_[vehicle];
    const Sums sums = sumsWith(changed, {});
    total_.replace(std::exchange(changed.sums, sums), sums);
    changed.reserveIsStale = true;
    Entry* previous = nullptr;
    for (const int trip : changed.trips) {
        if (Entry& entry = entries_[trip]; !entry.outline.empty) {
            entry.before = previous != nullptr ? previous->outline.last : problem_.depot();
            entry.after = problem_.depot();
            if (previous != nullptr) {
                previous->after = entry.outline.first;
            }
            previous = &entry;
        }
    }
}

void Roster::claim(TaskIndex task, int vehicle) {
    if (perSharedVisit_ > 0 && vehicleOfTask_[task] != vehicle) {
        sharedVisits_ += junctionsNewTo(vehicle, task) - junctionsNewTo(vehicleOfTask_[task], task);
        vehicleOfTask_[task] = vehicle;
    }
}

void Roster::recount() {
    total_ = {};
    for (const Vehicle& vehicle : vehicles_) {
        total_.replace({}, vehicle.sums);
    }
}

void Roster::setReserve(int vehicle, double seconds) {
    vehicles_[vehicle].reserve = seconds;
    refresh(vehicle);
    vehicles_[vehicle].reserveIsStale = false;
}

} // namespace scarp
