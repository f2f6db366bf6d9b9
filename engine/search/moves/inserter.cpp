#include "engine/search/moves/inserter.h"

#include "engine/support/limits.h"

namespace scarp {
namespace {

/// Trips up to this size are scanned whole. More finds better gaps, but takes time in proportion.
constexpr int kShortTrip = 40;
/// In a longer trip, the gaps beside this many near tasks are tried.
constexpr int kNearTasks = 16;
/// Passing over a gap now and then makes repeats differ, at the price of a worse insertion.
constexpr double kPassOverChance = 0.01;
/// How often full trips are tried too. That rarely pays, and doubles the time of an insertion.
constexpr double kOverloadAnywhereChance = 0.03;
/// With landmarks, how often trips are tried that only drive past a task on their way out or home.
constexpr double kPassingTripsChance = 0.5;
/// The share of its cheapest last detour that a trip's floor counts on. Higher prunes more, and some good gaps too.
constexpr double kDetourHope = 0.8;

/// A gap as one number that orders by added travel, so that the best is found without a branch to mispredict.
struct PackedGap {
    /// The lowest bit holds the direction, and the next ones the position.
    static constexpr int kLowBits = 8;
    static constexpr std::int64_t kLowRange = 1 << kLowBits;
    static_assert(2 * kShortTrip + 1 < kLowRange);

    std::int64_t key = std::numeric_limits<std::int64_t>::max();

    /// Takes the better direction at this position, if it beats the gap held.
    void offer(std::int64_t forward, std::int64_t backward, std::int64_t position) {
        key = std::min(key, std::min(forward * kLowRange, backward * kLowRange + 1) + 2 * position);
    }
    [[nodiscard]] Distance added() const { return static_cast<Distance>(key >> kLowBits); }
    [[nodiscard]] int position() const { return static_cast<int>(key & (kLowRange - 1)) / 2; }
    [[nodiscard]] int turned() const { return static_cast<int>(key & 1); }
};

} // namespace

inline bool Inserter::isEstimated(int trip) const {
    return plan_.trip(trip).scorer->overflowsAnywhere() && plan_.trip(trip).size() > kShortTrip;
}

inline void Inserter::assess(int trip) {
    const WorkingTrip& contents = plan_.trip(trip);
    const Scorer& scorer = *contents.scorer;
    Totals totals = contents.totals;
    scorer.extend(totals, arc_, 0);
    const TripScore calm = scorer.scoreWithoutRisk(totals);
    Prospect& prospect = prospects_[trip];
    prospect.floor =
        calm.linear - contents.score.linear + plan_.penalties().overload * (calm.overload - contents.score.overload);
    prospect.earlyRise.reset();
    if (scorer.dependsOnRisk() && totals.tasks > 1) {
        prospect.floor = floorWithRisk(trip, totals);
    }
    if (const Roster* roster = plan_.roster()) {
        const Problem& problem = *plan_.trip(trip).problem;
        const double work = problem.serviceSeconds(arc_) - problem.pace() * problem.task(taskOf(arc_)).length;
        prospect.dayFloor =
            contents.size() > 0 ? roster->riseByDelay(trip, work) + roster->riseBySharing(trip, taskOf(arc_)) : 0;
        prospect.floor += prospect.dayFloor;
    }
}

double Inserter::riseOfDay(int trip, int position, Arc arc, Distance added) const {
    const Roster& roster = *plan_.roster();
    const WorkingTrip& contents = plan_.trip(trip);
    const double apart = roster.riseBySharing(trip, taskOf(arc));
    const TimeSpan time = contents.timeWith(position, arc);
    if (position > 0 && position < contents.size() && !roster.hasDeadlines()) {
        return apart + roster.riseByDelay(trip, time.duration - contents.ends.back());
    }
    Totals totals = contents.totals;
    contents.scorer->extend(totals, arc, added);
    const Arc first = position == 0 ? arc : contents.arc(1);
    const Arc last = position == contents.size() ? arc : contents.arc(contents.size());
    return apart + roster.rise(std::array{roster.outline(trip, first, last, totals, time)});
}

/// Not a strict bound: it takes an overflow to cost about as much as the cheapest way for the trip to end.
double Inserter::floorWithRisk(int trip, const Totals& totals) const {
    const Problem& problem = *plan_.trip(trip).problem;
    const WorkingTrip& contents = plan_.trip(trip);
    if (contents.scorer->overflowsAnywhere()) {
        const double hope = isEstimated(trip) ? 1 : kDetourHope;
        return riseTo(trip, contents.scorer->scoreWithDetour(totals, hope * contents.score.detour));
    }
    const Arc last = contents.arc(contents.size());
    Distance detour = problem.detour(contents.arc(contents.size() - 1), last);
    if ((plan_.isOnTrial(trip) && landmarks_ == nullptr) || contents.size() == 1) {
        detour = std::min({contents.size() > 1 ? detour : limits::kDistance, problem.detour(last, arc_),
                           problem.detour(last, reverseOf(arc_))});
    }
    return riseTo(trip, contents.scorer->scoreWithDetour(totals, kDetourHope * detour));
}

double Inserter::riseWithRisk(int trip, int position, Arc arc, Distance added) {
    Prospect& prospect = prospects_[trip];
    if (prospect.earlyRise && position < prospect.riskFrom) {
        return *prospect.earlyRise + added;
    }
    const WorkingTrip& contents = plan_.trip(trip);
    Totals totals = contents.totals;
    contents.scorer->extend(totals, arc, added);
    int at = totals.tasks + 1;
    const TripScore score = contents.scorer->score(totals, [&] {
        --at;
        return at == position + 1 ? arc : contents.arc(at > position ? at - 1 : at);
    });
    const double rise = riseTo(trip, score);
    if (at > position + 1) {
        prospect.earlyRise = rise - added;
        prospect.riskFrom = at - 1;
    }
    return rise;
}

bool Inserter::consider(int trip, int position, Arc arc, Distance added) {
    if ((trip != plan_.emptyTrip() && random_.chance(kPassOverChance)) ||
        (plan_.isMixed() && !plan_.trip(trip).problem->canServe(arc))) {
        return false;
    }
    const Prospect& prospect = prospects_[trip];
    double rise = plan_.scorer().dependsOnRisk() && !isEstimated(trip) ? riseWithRisk(trip, position, arc, added)
                                                                       : prospect.floor - prospect.dayFloor + added;
    if (plan_.roster() != nullptr) {
        rise += riseOfDay(trip, position, arc, added);
    }
    if (rise < best_.rise) {
        best_ = {rise, trip, position, arc};
    }
    return true;
}

inline double Inserter::leastAddedAtEnd(int trip, bool atStart) const {
    const WorkingTrip& contents = plan_.trip(trip);
    const Roster* roster = plan_.roster();
    const auto wayOf = [&](Arc arc) -> Cost {
        const Arc depot = contents.problem->depot();
        if (roster == nullptr) {
            return atStart ? contents.problem->homeAndOut(depot, arc) : contents.problem->homeAndOut(arc, depot);
        }
        return atStart ? roster->wayInto(trip, arc) : roster->wayOutOf(trip, arc);
    };
    const Arc end = contents.arc(atStart ? 1 : contents.size());
    const auto addedBy = [&](Arc arc) {
        return static_cast<double>(wayOf(arc)) +
               (atStart ? landmarks_->travelAtLeast(arc, end) : landmarks_->travelAtLeast(end, arc));
    };
    return std::min(addedBy(arc_), addedBy(reverseOf(arc_))) - static_cast<double>(wayOf(end));
}
void Inserter::tryEndOfTrip(int trip, int position) {
    const Problem& problem = *plan_.trip(trip).problem;
    const WorkingTrip& contents = plan_.trip(trip);
    const WorkingTrip::Stop* stop = &contents.stops[position];
    for (const Arc arc : {arc_, reverseOf(arc_)}) {
        if (contents.size() == 0 ||
            prospects_[trip].floor + static_cast<double>(plan_.roster()->addedAtEnd(trip, arc, position == 0)) <
                best_.rise) {
            consider(trip, position, arc,
                     problem.travel(stop[0].arc, arc) + problem.travel(arc, stop[1].arc) - stop[0].gap);
        }
    }
}

inline void Inserter::tryGap(int trip, int position) {
    if (plan_.roster() != nullptr && (position == 0 || position == plan_.trip(trip).size())) [[unlikely]] {
        tryEndOfTrip(trip, position);
        return;
    }
    const Problem& problem = *plan_.trip(trip).problem;
    const WorkingTrip::Stop* stop = &plan_.trip(trip).stops[position];
    for (const Arc arc : {arc_, reverseOf(arc_)}) {
        if (landmarks_ != nullptr && prospects_[trip].floor + landmarks_->travelAtLeast(stop[0].arc, arc) +
                                             landmarks_->travelAtLeast(arc, stop[1].arc) - stop[0].gap >=
                                         best_.rise) {
            continue;
        }
        const Distance added = problem.travelInto(stop[0].arc, arc) + problem.travel(arc, stop[1].arc) - stop[0].gap;
        if (prospects_[trip].floor + added < best_.rise) {
            consider(trip, position, arc, added);
        }
    }
}

inline void Inserter::scan(int trip) {
    const Problem& problem = *plan_.trip(trip).problem;
    const WorkingTrip& contents = plan_.trip(trip);
    const int ends = plan_.roster() != nullptr ? 1 : 0;
    if (ends > 0) {
        tryEndOfTrip(trip, 0);
        if (contents.size() > 0) {
            tryEndOfTrip(trip, contents.size());
        }
        if (contents.size() < 2) {
            return;
        }
    }
    const double floor = prospects_[trip].floor;
    const WorkingTrip::Stop* stops = contents.stops.data();
    const Arc forward = arc_;
    const Arc backward = reverseOf(arc_);
    PackedGap shortest;
    problem.withTravel([&](auto travel, auto travelInto) {
        for (std::int64_t position = ends, last = contents.size() - ends; position <= last; ++position) {
            const auto [before, gap] = stops[position];
            const Arc after = stops[position + 1].arc;
            const std::int64_t one = travelInto(before, forward) + travel(forward, after) - gap;
            const std::int64_t other = travelInto(before, backward) + travel(backward, after) - gap;
            shortest.offer(one, other, position);
        }
    });
    const Distance added = shortest.added();
    if (floor + added >= best_.rise) {
        return;
    }
    const int size = contents.size();
    const bool considered = consider(trip, shortest.position(), arc_ + shortest.turned(), added);
    // A longer way can still win by a deadline, or by its risk, but then mostly by changing how the trip ends.
    const int first = !considered || (ends > 0 && plan_.roster()->hasDeadlines()) ? 0
                      : plan_.isOnTrial(trip)                                     ? size - 1
                                                                                  : size + 1;
    for (int position = std::max(0, first); position <= size && floor + added < best_.rise - 1e-6; ++position) {
        tryGap(trip, position);
    }
}

inline bool Inserter::tryTrip(int trip) {
    const int size = plan_.trip(trip).size();
    if (plan_.isMixed() && !plan_.trip(trip).problem->canServeEitherWay(arc_)) {
        return false;
    }
    assess(trip);
    if (!isPromising(trip)) {
        return false;
    }
    if (size <= (landmarks_ != nullptr ? 1 : kShortTrip)) {
        scan(trip);
        return false;
    }
    prospects_[trip].openFor = insertion_;
    if (landmarks_ == nullptr) {
        tryGap(trip, 0);
        tryGap(trip, size);
    }
    return true;
}

void Inserter::tryNearTrips(std::span<const TaskIndex> cuts, double roomNeeded) {
    const auto open = [&](int trip) {
        const WorkingTrip& contents = plan_.trip(trip);
        if (std::exchange(prospects_[trip].seenFor, insertion_) != insertion_ &&
            contents.totals.load <= contents.loadLimit - roomNeeded && !plan_.isOnTrial(trip) && !contents.locked) {
            tryTrip(trip);
        }
    };
    const std::vector<TaskIndex>& near = plan_.problem().task(taskOf(arc_)).near;
    for (int rank = 0; rank < std::min(kNearTasks, sizeOf(near)); ++rank) {
        if (const int trip = plan_.placeOf(near[rank]).trip; trip >= 0) {
            open(trip);
        }
    }
    tryBesideNearTasks(cuts);
    const double serving = plan_.isMixed() ? 0 : plan_.problem().serviceCost(arc_);
    const bool looksFar = best_.trip < 0 || random_.chance(kPassingTripsChance);
    for (int trip = 0; trip < plan_.tripCount(); ++trip) {
        for (const bool atStart : {true, false}) {
            if (plan_.trip(trip).size() == 0 || (!looksFar && prospects_[trip].openFor != insertion_) ||
                leastAddedAtEnd(trip, atStart) + serving >= best_.rise) {
                continue;
            }
            open(trip);
            if (prospects_[trip].openFor == insertion_) {
                tryGap(trip, atStart ? 0 : plan_.trip(trip).size());
            }
        }
    }
}

void Inserter::tryBesideNearTasks(std::span<const TaskIndex> cuts) {
    const auto tryBeside = [&](TaskIndex other, bool alsoBefore) {
        const auto [trip, position] = plan_.placeOf(other);
        if (trip >= 0 && prospects_[trip].openFor == insertion_ && isPromising(trip)) {
            tryGap(trip, position);
            if (alsoBefore) {
                tryGap(trip, position - 1);
            }
        }
    };
    const std::vector<TaskIndex>& near = plan_.problem().task(taskOf(arc_)).near;
    for (int rank = 0; rank < std::min(kNearTasks, sizeOf(near)); ++rank) {
        tryBeside(near[rank], true);
    }
    for (const TaskIndex cut : cuts) {
        tryBeside(cut, false);
    }
}

void Inserter::tryAsType(int trip, int type) {
    const WorkingTrip& contents = plan_.trip(trip);
    const Scorer& scorer = plan_.scorer().ofType(type);
    const Problem& problem = scorer.problem();
    Totals totals;
    PackedGap shortest;
    for (int position = 0; position <= contents.size(); ++position) {
        const Arc before = contents.arc(position);
        const Arc after = contents.arc(position + 1);
        const Distance gap = problem.travel(before, after);
        const auto added = [&](Arc arc) {
            return Cost{problem.travel(before, arc)} + problem.travel(arc, after) - gap;
        };
        shortest.offer(added(arc_), added(reverseOf(arc_)), position);
        if (gap >= Problem::kBarred) {
            return;
        }
        scorer.extend(totals, after, gap);
    }
    const Arc arc = arc_ + shortest.turned();
    const int position = shortest.position();
    --totals.tasks;
    scorer.extend(totals, arc, shortest.added());
    int at = totals.tasks + 1;
    const double rise = riseTo(trip, scorer.score(totals, [&] {
        --at;
        return at == position + 1 ? arc : contents.arc(at > position ? at - 1 : at);
    }));
    if (rise < best_.rise && problem.canServe(arc)) {
        best_ = {rise, trip, position, arc, type};
    }
}

void Inserter::tryOtherVehicles() {
    const Problem& fleet = plan_.problem();
    for (int type = 0; type < fleet.typeCount(); ++type) {
        if (plan_.spare().allowsAnother(type)) {
            tryAsType(plan_.emptyTrip(), type);
        }
    }
    for (const int trip : plan_.tripsOnTrial()) {
        const WorkingTrip& contents = plan_.trip(trip);
        const double load = contents.totals.load + fleet.demand(arc_);
        if (contents.size() == 0 || contents.size() > kShortTrip || load <= contents.problem->loadLimit()) {
            continue;
        }
        int smallest = -1;
        for (int type = 0; type < fleet.typeCount(); ++type) {
            const double capacity = fleet.ofType(type).loadLimit();
            if (capacity >= load && plan_.spare().allowsChangeTo(type) &&
                (smallest < 0 || capacity < fleet.ofType(smallest).loadLimit())) {
                smallest = type;
            }
        }
        if (smallest >= 0) {
            tryAsType(trip, smallest);
        }
    }
}

Inserter::Choice Inserter::choose(TaskIndex task, std::span<const TaskIndex> cuts, double ceiling) {
    const Problem& fleet = plan_.problem();
    arc_ = forwardArc(task);
    price_ = plan_.price();
    length_ = fleet.task(task).length;
    for (int type = 1; plan_.isMixed() && type < fleet.typeCount(); ++type) {
        length_ = std::max<double>(length_, fleet.ofType(type).task(task).length);
    }
    best_ = {ceiling};
    prospects_.resize(plan_.tripCount());
    ++insertion_;

    bool anyLong = false;
    // The trips that have just lost tasks have room, and set a bound that rules out most of the full ones.
    for (const int trip : plan_.tripsOnTrial()) {
        anyLong = (plan_.trip(trip).size() > 0 && tryTrip(trip)) || anyLong;
    }
    if (plan_.tripsTakeVehicles()) [[unlikely]] {
        tryOtherVehicles();
    } else {
        tryTrip(plan_.emptyTrip());
    }
    // Overloading a trip that has lost nothing rarely pays, and looking for it would take half of the time.
    const double roomNeeded =
        ceiling == kNoCeiling || random_.chance(kOverloadAnywhereChance) ? -kNoCeiling : fleet.demand(arc_);
    if (landmarks_ != nullptr) {
        tryNearTrips(cuts, roomNeeded);
        return best_;
    }
    for (int trip = 0, count = plan_.tripCount(); trip < count; ++trip) {
        const WorkingTrip& contents = plan_.trip(trip);
        if (contents.totals.load <= contents.loadLimit - roomNeeded && contents.size() > 0 && !plan_.isOnTrial(trip) &&
            !contents.locked) {
            anyLong = tryTrip(trip) || anyLong;
        }
    }
    if (anyLong) {
        tryBesideNearTasks(cuts);
    }
    return best_;
}

void Inserter::take(const Choice& choice) {
    if (choice.type >= 0) {
        plan_.retype(choice.trip, choice.type);
    }
    plan_.insert(choice.trip, choice.position, choice.arc);
}

std::optional<double> Inserter::insert(TaskIndex task, std::span<const TaskIndex> cuts, double ceiling) {
    const Choice choice = choose(task, cuts, ceiling);
    if (choice.trip < 0) {
        return std::nullopt;
    }
    take(choice);
    return choice.rise;
}

} // namespace scarp
