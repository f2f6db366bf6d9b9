#include "engine/search/state/roster.h"

#include <algorithm>
#include <cmath>

namespace scarp {
namespace {

/// The mean of what a normal time passes 0 by, as a parabola between the two straight parts.
double meanOverrun(double mean, double sd) {
    const double bend = 1.6 * sd;
    return mean <= -bend ? 0 : mean >= bend ? mean : (mean + bend) * (mean + bend) / (4 * bend);
}

} // namespace

void Roster::Sums::replace(const Sums& before, const Sums& after) {
    correction += after.correction - before.correction;
    lateness += after.lateness - before.lateness;
    seconds += after.seconds - before.seconds;
    squares += after.squares - before.squares;
    used += after.used - before.used;
    overtimePay += after.overtimePay - before.overtimePay;
    strain += after.strain - before.strain;
    tardiness += after.tardiness - before.tardiness;
}

Roster::Roster(const Scorer& scorer)
    : problem_(scorer.problem()), rules_(*problem_.day()),
      perSecondOfSpread_(scorer.goal().objective.crews.perSpread() / rules_.pace),
      perIdleSecond_(rules_.costsTime ? 0 : scorer.goal().objective.crews.perIdleSecond() / rules_.pace),
      hasDeadlines_(rules_.hasDeadlines()),
      demand_(scorer.goal().objective.crews.limitsOvertime() ? &scorer.goal().demand : nullptr) {
    if (const Crews& crews = scorer.goal().objective.crews; crews.overlap + crews.wholeStreets + crews.keep > 0) {
        sharing_.emplace(problem_, crews);
    }
    for (TaskIndex task = 0; task < problem_.taskCount(); ++task) {
        servingSeconds_ += problem_.task(task).seconds;
    }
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

double Roster::longestDay() const {
    return rules_.clockAfter(
        std::ranges::max_element(vehicles_, {}, [](const Vehicle& each) { return each.sums.seconds; })->sums.seconds);
}

std::pair<double, double> Roster::meanDayAndShift() const {
    std::pair<double, double> means;
    for (const Vehicle& vehicle : vehicles_) {
        if (vehicle.sums.used > 0) {
            means.first += (vehicle.sums.seconds + vehicle.margin.reserve + vehicle.sums.guessedReserve) / total_.used;
            means.second += vehicle.problem->day()->shift / total_.used;
        }
    }
    return means;
}
void Roster::setPenalties(const Penalties& penalties) {
    if (std::exchange(penalties_, penalties).grace != penalties.grace) {
        forIdling_ = penalties.grace > 0 ? meanDayAndShift().first / rules_.pace : 0;
        for (Vehicle& vehicle : vehicles_) {
            vehicle.sums = vehicle.sums.used > 0 ? sumsOf(vehicle, vehicle.sums.correction, vehicle.sums.seconds,
                                                          vehicle.sums.guessedReserve)
                                                 : vehicle.sums;
        }
        recount();
    }
    if (rules_.crews && total_.seconds > 0) {
        usualDay_ = (total_.seconds / fleet() + rules_.workBy(longestDay())) / 2;
        for (Vehicle& vehicle : vehicles_) {
            vehicle.sums.strain = vehicle.sums.used > 0 ? strainOf(vehicle.sums.seconds) : 0;
        }
        recount();
    }
}

double Roster::strainOf(double seconds) const {
    // A second on a usual day costs as much as this many of travel. More cares less for the cost, and anneals worse.
    constexpr double kWeight = 3;
    // Beyond this power of the day, the strain goes on straight, so that its sums keep their precision.
    constexpr double kHighestPower = 1e3;
    // In usual days: what a crew without work would lose.
    constexpr double kForWorking = 2;
    const double exponent = 1U << static_cast<unsigned>(penalties_.squarings);
    const double ratio = seconds / usualDay_;
    double power = ratio;
    for (int squaring = 0; squaring < penalties_.squarings; ++squaring) {
        power *= power;
    }
    if (power > kHighestPower) {
        power = kHighestPower * (1 + exponent * (ratio / std::pow(kHighestPower, 1 / exponent) - 1));
    }
    return kWeight * usualDay_ / rules_.pace * (power / exponent - kForWorking);
}

Roster::Outline Roster::outline(int trip, Arc first, Arc last, const Totals& totals) const {
    if (totals.tasks == 0) {
        return {trip};
    }
    const Problem& problem = *vehicles_[vehicleOf(trip)].problem;
    const Cost ends = problem.homeAndOut(last, first);
    Outline own{trip,
                false,
                first,
                last,
                ends + problem.unloadCost(),
                problem.day()->secondsOf(totals.cost - ends, totals.dwell) + entries_[trip].drift};
    if (demand_ != nullptr && totals.tasks > 1) {
        // An overflow that is a little likelier adds this many times its mean delay to a day's late end.
        constexpr double kLateOfMean = 2;
        own.reserve = kLateOfMean * problem.linkSeconds(last, last) *
                      chanceOfExceeding(demand_->overflowThreshold(problem) - totals.load,
                                        demand_->varianceOverDays(totals.load, totals.variance),
                                        kSafeDeviations * kSafeDeviations, tail_);
    }
    return own;
}

Roster::Sums Roster::sumsOf(const Vehicle& vehicle, double correction, double seconds, double guessedReserve) const {
    const DayRules& rules = *vehicle.problem->day();
    const Margin& margin = vehicle.margin;
    return {correction,
            std::max(0.0, seconds + margin.reserve + guessedReserve - rules.shiftLimit() - penalties_.grace),
            seconds,
            seconds * seconds,
            1,
            margin.sd > 0 ? rules.overtimePremium * meanOverrun(seconds + margin.delay - rules.shift, margin.sd) : 0,
            usualDay_ > 0 ? strainOf(seconds) : 0,
            vehicle.sums.tardiness,
            guessedReserve};
}

Roster::Sums Roster::sumsWith(const Vehicle& vehicle, std::span<const Outline> changes) const {
    const Problem& problem = *vehicle.problem;
    Cost correction = problem.vehicle().fixedCost;
    double seconds = 0;
    double reserve = 0;
    const Arc depot = problem.depot();
    Arc at = depot;
    const auto goOnTo = [&](Arc next) {
        const SiteIndex site = at == depot ? kDepotSite : problem.bestSite(at, next);
        if (at != depot) {
            correction += problem.toSite(at, site) + problem.day()->sites[site].cost;
            seconds += problem.secondsToSite(at, site) + problem.day()->sites[site].seconds;
        }
        correction += problem.fromSite(site, next);
        seconds += problem.secondsFromSite(site, next);
    };
    for (const int index : vehicle.trips) {
        const auto change = std::ranges::find(changes, index, &Outline::trip);
        if (const Outline& trip = change == changes.end() ? entries_[index].outline : *change; !trip.empty) {
            goOnTo(trip.first);
            correction -= trip.standIn;
            seconds += trip.seconds;
            reserve += trip.reserve;
            at = trip.last;
        }
    }
    if (at == depot) {
        return {.tardiness = vehicle.sums.tardiness};
    }
    goOnTo(depot);
    return sumsOf(vehicle, static_cast<double>(correction), seconds, reserve);
}

double Roster::valueOf(const Sums& sums) const {
    if (perSecondOfSpread_ == 0 || sums.used == 0) {
        return sums.correction + sums.overtimePay;
    }
    const double mean = sums.seconds / sums.used;
    const double spread = sums.used < 2 ? 0 : std::sqrt(std::max(0.0, sums.squares / sums.used - mean * mean));
    return sums.correction + sums.overtimePay + perSecondOfSpread_ * spread +
           perIdleSecond_ * (sums.seconds - servingSeconds_);
}

double Roster::rise(std::span<const Outline> changes) const {
    const Vehicle& one = vehicles_[entries_[changes.front().trip].vehicle];
    const Vehicle& other = vehicles_[entries_[changes.back().trip].vehicle];
    Sums total = total_;
    total.replace(one.sums, sumsWith(one, changes));
    if (&other != &one) {
        total.replace(other.sums, sumsWith(other, changes));
    }
    return priceOf(total) - priceOf(total_);
}

double Roster::riseByDelay(int trip, double seconds) const {
    const Vehicle& vehicle = vehicles_[entries_[trip].vehicle];
    Sums total = total_;
    total.replace(vehicle.sums, sumsOf(vehicle, vehicle.sums.correction, vehicle.sums.seconds + seconds,
                                       vehicle.sums.guessedReserve));
    return priceOf(total) - priceOf(total_);
}

double Roster::riseByDeadlines(int trip, const WorkingTrip& contents, int position, Arc arc) const {
    const Entry& entry = entries_[trip];
    const Problem& problem = *contents.problem;
    const Task& task = problem.task(taskOf(arc));
    const bool first = position == 0;
    const bool last = position == contents.size();
    const Arc before = first ? entry.before : contents.arc(position);
    const Arc after = last ? entry.after : contents.arc(position + 1);
    const auto secondsBetween = [&](Arc from, Arc to, bool unloading) {
        return unloading ? problem.linkSeconds(from, to) : problem.day()->pace * problem.travel(from, to);
    };
    const double work = secondsBetween(before, arc, first) + task.seconds;
    const double end = (first ? entry.free : entry.start + entry.clock.endOf(position)) + work;
    double rise = std::max(0.0, end - problem.day()->workLimitOf(task.priority));
    if (after != problem.depot()) {
        const double delay = work + secondsBetween(arc, after, last) - secondsBetween(before, after, first || last);
        const std::vector<int>& trips = tripsOf(entry.vehicle);
        for (auto later = std::ranges::find(trips, trip); later != trips.end(); ++later) {
            const Entry& each = entries_[*later];
            const int done = *later == trip ? position : 0;
            rise += each.clock.tardinessAfter(done, each.start + delay) - each.clock.tardinessAfter(done, each.start);
        }
    }
    return penalties_.tardiness * rise;
}

Cost Roster::addedAtEnd(int trip, Arc arc, bool atStart) const {
    const Entry& entry = entries_[trip];
    const Problem& problem = *vehicles_[entry.vehicle].problem;
    const Arc first = entry.outline.first;
    const Arc last = entry.outline.last;
    return atStart ? wayInto(trip, arc) + problem.travel(arc, first) - wayInto(trip, first)
                   : wayOutOf(trip, arc) + problem.travel(last, arc) - wayOutOf(trip, last);
}

double Roster::riseByHandOvers(std::span<const HandOver> handOvers) {
    const auto forEachTask = [](const Segment& segment, auto act) {
        for (int position = std::max(1, segment.first); position <= std::min(segment.last, segment.trip->size());
             ++position) {
            act(taskOf(segment.trip->arc(position)));
        }
    };
    const double before = sharing_->price();
    for (const HandOver& each : handOvers) {
        forEachTask(each.segment, [&](TaskIndex task) { sharing_->lend(task, vehicleOf(each.trip)); });
    }
    const double after = sharing_->price();
    sharing_->takeBack();
    return penalties_.sharing * (after - before);
}

void Roster::addVehicle(int type) {
    vehicles_.push_back({type, &problem_.ofType(type)});
}

void Roster::setType(int vehicle, int type) {
    vehicles_[vehicle].type = type;
    vehicles_[vehicle].problem = &problem_.ofType(type);
}

void Roster::addTrip() {
    const int trip = sizeOf(entries_);
    entries_.push_back({{trip}, endOfShortestDay().vehicle});
    Vehicle& vehicle = vehicles_[entries_.back().vehicle];
    vehicle.trips.push_back(trip);
    linkTrips(vehicle);
}

void Roster::update(int trip, const WorkingTrip& contents) {
    for (int position = 1; sharing_ && position <= contents.size(); ++position) {
        sharing_->claim(taskOf(contents.arc(position)), vehicleOf(trip));
    }
    updateOrder(trip, contents);
}

void Roster::updateOrder(int trip, const WorkingTrip& contents) {
    Entry& entry = entries_[trip];
    entry.outline = outline(trip, contents.arc(1), contents.arc(contents.size()), contents.totals);
    if (hasDeadlines_) {
        entry.clock.update(contents);
    }
    refresh(entry.vehicle);
}

void Roster::move(int trip, Slot slot) {
    const int before = std::exchange(entries_[trip].vehicle, slot.vehicle);
    std::erase(vehicles_[before].trips, trip);
    std::vector<int>& trips = vehicles_[slot.vehicle].trips;
    trips.insert(trips.begin() + std::min(slot.position, sizeOf(trips)), trip);
    if (!entries_[trip].outline.empty) {
        refresh(before);
    } else if (hasDeadlines_) {
        linkTrips(vehicles_[slot.vehicle]);
    }
}

double Roster::linkTrips(const Vehicle& vehicle) {
    Arc at = problem_.depot();
    double seconds = 0;
    double tardiness = 0;
    for (const int trip : vehicle.trips) {
        Entry& entry = entries_[trip];
        entry.before = at;
        entry.free = seconds;
        if (!entry.outline.empty && hasDeadlines_) {
            entry.start = seconds + vehicle.problem->linkSeconds(at, entry.outline.first);
            tardiness += entry.clock.tardinessAfter(0, entry.start);
            seconds = entry.start + entry.clock.length();
        }
        at = entry.outline.empty ? at : entry.outline.last;
    }
    at = problem_.depot();
    for (int position = sizeOf(vehicle.trips) - 1; position >= 0; --position) {
        Entry& entry = entries_[vehicle.trips[position]];
        entry.after = std::exchange(at, entry.outline.empty ? at : entry.outline.first);
    }
    return tardiness;
}

void Roster::refresh(int vehicle) {
    Vehicle& changed = vehicles_[vehicle];
    Sums sums = sumsWith(changed, {});
    sums.tardiness = linkTrips(changed);
    total_.replace(std::exchange(changed.sums, sums), sums);
    changed.marginIsStale = true;
    changed.drift = 0;
    for (const int trip : changed.trips) {
        changed.drift += std::abs(entries_[trip].outline.seconds - entries_[trip].knownSeconds);
    }
}

void Roster::recount() {
    total_ = {};
    for (const Vehicle& vehicle : vehicles_) {
        total_.replace({}, vehicle.sums);
    }
}

void Roster::setMargin(int vehicle, Margin margin) {
    vehicles_[vehicle].margin = margin;
    for (const int trip : tripsOf(vehicle)) {
        entries_[trip].knownSeconds = entries_[trip].outline.seconds;
        vehicles_[vehicle].margin.reserve -= entries_[trip].outline.reserve;
    }
    refresh(vehicle);
    vehicles_[vehicle].marginIsStale = false;
}

void Roster::correctTime(int trip, const WorkingTrip& contents) {
    const Problem& problem = *contents.problem;
    Entry& entry = entries_[trip];
    entry.drift = 0;
    for (int position = 1; position < contents.size(); ++position) {
        entry.drift += problem.travelSeconds(contents.arc(position), contents.arc(position + 1)) -
                       problem.day()->pace * contents.stops[position].gap;
    }
    entry.outline = outline(trip, contents.arc(1), contents.arc(contents.size()), contents.totals);
}

} // namespace scarp
