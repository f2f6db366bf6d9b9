#include "engine/search/state/roster.h"

#include <algorithm>
#include <cmath>

namespace scarp {
namespace {

double servingSecondsOf(const Problem& problem, const Plan& day) {
    double seconds = 0;
    for (Arc arc = 0; problem.week() == nullptr && arc < problem.depot(); arc += 2) {
        seconds += problem.serviceSeconds(arc);
    }
    for (const Arc arc : problem.week() != nullptr ? giantTour(day) : std::vector<Arc>()) {
        seconds += problem.serviceSeconds(arc);
    }
    return seconds;
}

constexpr auto kLengthOfDay = [](const auto& vehicle) { return vehicle.day.summary.time.duration; };

} // namespace

Roster::Roster(const Scorer& scorer, const Plan& day)
    : problem_(scorer.problem()), rules_({problem_, scorer.goal().objective.crews, servingSecondsOf(problem_, day)}),
      hasDeadlines_(problem_.hasDeadlines()),
      demand_(scorer.goal().objective.crews.limitsOvertime() ? &scorer.goal().demand : nullptr) {
    if (const Crews& crews = scorer.goal().objective.crews; Tidiness::applies(crews)) {
        sharing_.emplace(problem_, crews);
    }
}

Roster::Slot Roster::slotOf(int trip) const {
    const std::vector<int>& trips = tripsOf(entries_[trip].vehicle);
    return {entries_[trip].vehicle, static_cast<int>(std::ranges::find(trips, trip) - trips.begin())};
}

Roster::Slot Roster::endOfShortestDay() const {
    const auto shortest = std::ranges::min_element(vehicles_, {}, kLengthOfDay);
    return {static_cast<int>(shortest - vehicles_.begin()), sizeOf(shortest->trips)};
}

double Roster::longestDay() const {
    return kLengthOfDay(*std::ranges::max_element(vehicles_, {}, kLengthOfDay));
}

std::pair<double, double> Roster::meanDayAndShift() const {
    std::pair<double, double> means;
    for (const Vehicle& vehicle : vehicles_) {
        if (vehicle.day.summary.tasks > 0) {
            means.first += (kLengthOfDay(vehicle) + vehicle.day.reserve) / vehiclesUsed();
            means.second += vehicle.problem->day()->shift / vehiclesUsed();
        }
    }
    return means;
}

void Roster::setPenalties(const Penalties& penalties) {
    penalties_ = penalties;
    Leeway leeway{penalties.grace};
    if (problem_.day()->crews) {
        leeway.squarings = penalties.squarings;
        for (const Vehicle& vehicle : vehicles_) {
            leeway.usualDay += kLengthOfDay(vehicle) / (2 * fleet());
        }
        leeway.usualDay += longestDay() / 2;
    }
    if (std::exchange(leeway_, leeway) != leeway) {
        forIdling_ = penalties.grace > 0 ? meanDayAndShift().first / problem_.pace() : 0;
        for (Vehicle& vehicle : vehicles_) {
            vehicle.day.sums = sumsOf(vehicle, vehicle.day.summary, vehicle.day.reserve);
        }
    }
    recount();
}

Roster::Outline Roster::outline(int trip, Arc first, Arc last, const Totals& totals, const TimeSpan& time) const {
    if (totals.tasks == 0) {
        return {trip};
    }
    const Problem& problem = *vehicles_[vehicleOf(trip)].problem;
    Outline own{trip,
                {totals.cost - problem.homeAndOut(last, first), totals.load, totals.tasks, first, last, time},
                totals.cost + problem.unloadCost()};
    if (demand_ != nullptr && totals.tasks > 1) {
        // An overflow that is a little likelier adds this many times its mean delay to a day's late end.
        constexpr double kLateOfMean = 2;
        own.reserve = kLateOfMean * problem.link(last, last).seconds *
                      chanceOfExceeding(demand_->overflowThreshold(problem) - totals.load,
                                        demand_->varianceOverDays(totals.load, totals.variance),
                                        kSafeDeviations * kSafeDeviations, tail_);
    }
    return own;
}

inline RoundRules::Sums Roster::sumsOf(const Vehicle& vehicle, const Summary& summary, double reserve) const {
    return rules_.sumsOf(
        {*vehicle.problem->day(), summary, {reserve, vehicle.margin.delay, vehicle.margin.sd}, leeway_});
}

[[gnu::flatten]] Roster::Day Roster::dayWith(const Vehicle& vehicle, std::span<const Outline> changes) const {
    RoundJoiner joiner(*vehicle.problem);
    Cost charged = 0;
    double reserve = vehicle.margin.reserve;
    for (const int index : vehicle.trips) {
        const auto change = std::ranges::find(changes, index, &Outline::trip);
        if (const Outline& trip = change == changes.end() ? entries_[index].outline : *change; trip.summary.tasks > 0) {
            joiner.add(trip.summary);
            charged += trip.charged;
            reserve += trip.reserve;
        }
    }
    const Summary summary = joiner.finished();
    return {{static_cast<double>(summary.cost - charged), sumsOf(vehicle, summary, reserve)}, summary, reserve};
}

inline double Roster::priceOf(const Parts& total) const {
    const Verdict verdict = rules_.judge(total.sums);
    return total.correction + verdict.value + verdict.guidance + forIdling_ * (fleet() - total.sums.rounds) +
           penalties_.lateness * verdict.overrun + penalties_.tardiness * verdict.warp;
}

double Roster::rise(std::span<const Outline> changes) const {
    const Vehicle& one = vehicles_[vehicleOf(changes.front().trip)];
    const Vehicle& other = vehicles_[vehicleOf(changes.back().trip)];
    Parts total = total_;
    total.replace(one.day, dayWith(one, changes));
    if (&other != &one) {
        total.replace(other.day, dayWith(other, changes));
    }
    return priceOf(total) - price_;
}

double Roster::riseByDelay(int trip, double seconds) const {
    const Vehicle& vehicle = vehicles_[vehicleOf(trip)];
    Summary longer = vehicle.day.summary;
    longer.time.duration += seconds;
    Parts total = total_;
    total.sums.replace(vehicle.day.sums, sumsOf(vehicle, longer, vehicle.day.reserve));
    return priceOf(total) - price_;
}

Cost Roster::addedAtEnd(int trip, Arc arc, bool atStart) const {
    const Entry& entry = entries_[trip];
    const Problem& problem = *vehicles_[entry.vehicle].problem;
    const Arc first = entry.outline.summary.first;
    const Arc last = entry.outline.summary.last;
    return atStart ? wayInto(trip, arc) + problem.travel(arc, first) - wayInto(trip, first)
                   : wayOutOf(trip, arc) + problem.travel(last, arc) - wayOutOf(trip, last);
}

double Roster::riseByHandOvers(std::span<const HandOver> handOvers) {
    const auto forEachTask = [](const Segment& segment, auto act) {
        for (int position = segment.tasks().first; position <= segment.tasks().last; ++position) {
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

void Roster::update(int trip, const WorkingTrip& contents, bool changesHands) {
    const int size = contents.size();
    for (int position = 1; sharing_ && changesHands && position <= size; ++position) {
        sharing_->claim(taskOf(contents.arc(position)), vehicleOf(trip));
    }
    entries_[trip].outline = outline(trip, contents.arc(1), contents.arc(size), contents.totals,
                                     size > 0 ? contents.timeOf(1, size) : TimeSpan());
    refresh(vehicleOf(trip));
}

void Roster::move(int trip, Slot slot) {
    const int before = std::exchange(entries_[trip].vehicle, slot.vehicle);
    std::erase(vehicles_[before].trips, trip);
    std::vector<int>& trips = vehicles_[slot.vehicle].trips;
    trips.insert(trips.begin() + std::min(slot.position, sizeOf(trips)), trip);
    entries_[trip].outline.summary.tasks > 0 ? refresh(before) : linkTrips(vehicles_[slot.vehicle]);
}

void Roster::linkTrips(const Vehicle& vehicle) {
    Arc before = problem_.depot();
    Arc after = problem_.depot();
    for (std::size_t position = 0; position < vehicle.trips.size(); ++position) {
        Entry& next = entries_[vehicle.trips[position]];
        Entry& previous = entries_[vehicle.trips[vehicle.trips.size() - 1 - position]];
        next.before = std::exchange(before, next.outline.summary.tasks > 0 ? next.outline.summary.last : before);
        previous.after =
            std::exchange(after, previous.outline.summary.tasks > 0 ? previous.outline.summary.first : after);
    }
}

void Roster::judge() {
    verdict_ = rules_.judge(total_.sums);
    price_ = priceOf(total_);
}

void Roster::refresh(int vehicle) {
    Vehicle& changed = vehicles_[vehicle];
    const Day day = dayWith(changed, {});
    total_.replace(std::exchange(changed.day, day), day);
    changed.marginIsStale = true;
    linkTrips(changed);
    judge();
}

void Roster::recount() {
    total_ = {};
    for (const Vehicle& vehicle : vehicles_) {
        total_.replace({}, vehicle.day);
    }
    judge();
}

bool Roster::hasDrifted(int vehicle, double share) const {
    double drift = 0;
    for (const int trip : tripsOf(vehicle)) {
        drift += std::abs(entries_[trip].outline.summary.time.duration - entries_[trip].knownSeconds);
    }
    return drift > share * summaryOf(vehicle).time.duration;
}

void Roster::setMargin(int vehicle, Margin margin) {
    for (const int trip : tripsOf(vehicle)) {
        entries_[trip].knownSeconds = entries_[trip].outline.summary.time.duration;
        margin.reserve -= entries_[trip].outline.reserve;
    }
    vehicles_[vehicle].margin = margin;
    refresh(vehicle);
    vehicles_[vehicle].marginIsStale = false;
}

} // namespace scarp
