#include "engine/search/moves/chain_moves.h"

namespace scarp {
namespace {

/// A chain starts at the dearest of so many gaps, and has at most so many.
constexpr int kGapsToStartFrom = 5;
constexpr int kLongestChain = 6;
static_assert(kLongestChain + 2 <= Chain::kMostCuts);
/// It goes on by a link that saves travel this many times as often as by another.
constexpr int kWeightOfSaving = 10;
/// Links that turn a stretch round mostly fail on one-way streets, so only some chains try them.
constexpr double kTurningChance = 0.5;
/// Now and then a chain between two trips may add a typical change of travel, in the hope of other savings.
constexpr double kHopeChance = 0.05;
constexpr double kHopedShareOfSharing = 0.5;
/// Landmarks put a way somewhat too short. More saves looking ways up, and misses some good ones.
constexpr double kTravelOverLandmarks = 1.3;
/// In typical changes. An overload that costs more is not made up for by anything else.
constexpr double kMostForOverload = 10;

/// For each chain. One that saves no travel is mended only by chance.
constexpr int kMostMendings = 4;
constexpr double kMendingChance = 0.15;
/// A mending looks at so many gaps, and traces so many of their exchanges.
constexpr int kGapsInMending = 20;
constexpr int kTracesInMending = 4;
/// Loads are evened out within so many tasks of a cut.
constexpr int kMendingReach = 20;

} // namespace

ChainMoves::ChainMoves(DayPlan& plan, const NearLinks& links, Random& random)
    : plan_(plan), links_(links), random_(random), mover_(plan), chain_(plan), depot_(plan.problem().depot()),
      typicalChange_(links.typicalCost()) {}

inline ChainMoves::Loose ChainMoves::looseAt(Gap gap, bool leaves) const {
    return {plan_.trip(gap.trip).arc(gap.position + (leaves ? 0 : 1)), leaves, gap.trip};
}

inline double ChainMoves::travelOf(Gap gap) const {
    const WorkingTrip& trip = plan_.trip(gap.trip);
    if ((gap.position == 0 || gap.position == trip.size()) && plan_.roster() != nullptr) [[unlikely]] {
        return static_cast<double>(gap.position == 0 ? plan_.roster()->wayInto(gap.trip, trip.arc(1))
                                                     : plan_.roster()->wayOutOf(gap.trip, trip.arc(trip.size())));
    }
    return trip.stops[gap.position].gap;
}

inline double ChainMoves::linkCost(const Loose& fixed, const Loose& side, double most) const {
    if (isDepot(fixed) || isDepot(side)) [[unlikely]] {
        const Loose& depot = isDepot(fixed) ? fixed : side;
        const Loose& task = isDepot(fixed) ? side : fixed;
        if (isDepot(task)) {
            return 0;
        }
        const Arc arc = task.leaves == depot.leaves ? reverseOf(task.arc) : task.arc;
        if (const Roster* roster = plan_.roster()) {
            return static_cast<double>(depot.leaves ? roster->wayInto(depot.trip, arc)
                                                    : roster->wayOutOf(depot.trip, arc));
        }
        const Problem& problem = *plan_.trip(depot.trip).problem;
        return depot.leaves ? problem.travel(depot_, arc) : problem.travel(arc, depot_);
    }
    const End end = endOf(side);
    for (const NearLinks::Link& link : links_.from(endOf(fixed))) {
        if (link.end == end) {
            return fixed.leaves == side.leaves ? link.least() : fixed.leaves ? link.there : link.back;
        }
        if (link.least() >= most) {
            return most;
        }
    }
    const auto [from, to] = fixed.leaves ? std::pair(fixed.arc, side.arc) : std::pair(side.arc, fixed.arc);
    if (fixed.leaves == side.leaves || links_.landmarks().travelAtLeast(from, to) * kTravelOverLandmarks >= most) {
        return most;
    }

    return plan_.trip(fixed.trip).problem->travel(from, to);
}

template <class Take> inline bool ChainMoves::forEachOnward(const Loose& side, double most, Take take) const {
    for (const NearLinks::Link& link : links_.from(endOf(side))) {
        if (link.least() >= most) {
            break;
        }
        const auto [trip, position] = plan_.placeOf(taskOf(link.end));
        if (trip < 0) {
            continue;
        }
        const bool leaves = links_.exitOf(plan_.trip(trip).arc(position)) == link.end;
        const Distance cost = leaves == side.leaves ? link.least() : side.leaves ? link.there : link.back;
        const Gap gap{trip, leaves ? position : position - 1};
        if (cost < most && chain_.allows(gap) && take(Onward{gap, looseAt(gap, !leaves), travelOf(gap) - cost})) {
            return true;
        }
    }
    return false;
}

inline double ChainMoves::hopeWith(int trip) const {
    return threshold_ + (trip != chain_.firstTrip() || chain_.secondTrip() >= 0 ? hope_ : 0);
}

inline ChainMoves::Gap ChainMoves::drawDearGap(int trip) {
    const std::vector<WorkingTrip::Stop>& stops = plan_.trip(trip).stops;
    int dearest = random_.below(sizeOf(stops) - 1);
    for (int drawn = 1; drawn < kGapsToStartFrom; ++drawn) {
        const int other = random_.below(sizeOf(stops) - 1);
        dearest = stops[other].gap > stops[dearest].gap ? other : dearest;
    }
    return {trip, dearest};
}

inline double ChainMoves::drawHope() {
    const double sharing = plan_.roster() != nullptr ? plan_.roster()->usualSharingRelief() : 0;
    return random_.chance(kHopeChance) ? random_.uniform() * (typicalChange_ + kHopedShareOfSharing * sharing) : 0;
}

bool ChainMoves::tryStep(int trip, double threshold) {
    const Gap start = drawDearGap(trip);
    threshold_ = threshold;
    hope_ = drawHope();
    mendingsLeft_ = kMostMendings;
    const bool forwards = random_.chance(0.5);
    const bool mayTurn = plan_.problem().symmetric() || random_.chance(kTurningChance);
    chain_.keep(0);
    Side freeSide = chain_.cut(start) + (forwards ? 0 : 1);
    Side fixedSide = freeSide ^ 1;
    Loose free = looseAt(start, forwards);
    Loose fixed = looseAt(start, !forwards);
    double gain = travelOf(start);
    for (int depth = 1; depth < kLongestChain; ++depth) {
        if (isDepot(free)) {
            std::swap(free, fixed);
            std::swap(freeSide, fixedSide);
            if (isDepot(free)) {
                return false;
            }
        }
        // The way to the depot will cost about what it does from here.
        const double reach = gain + hopeWith(trip) - (isDepot(fixed) ? linkCost(fixed, free, 0) - typicalChange_ : 0);
        Onward next{};
        int choices = 0;
        const auto cutAt = [&](const Onward& onward) {
            const Side loosened = chain_.cut(onward.gap) + (onward.loosened.leaves ? 0 : 1);
            chain_.link(freeSide, loosened ^ 1);
            return loosened;
        };
        const bool made = forEachOnward(free, reach + (chain_.secondTrip() < 0 ? hope_ : 0), [&](const Onward& onward) {
            if ((!mayTurn && onward.loosened.leaves != free.leaves) || plan_.trip(onward.gap.trip).locked) {
                return false;
            }

            const double most = gain + onward.gain + hopeWith(onward.gap.trip);
            if (const double closing = linkCost(fixed, onward.loosened, most); closing < most) {
                chain_.link(cutAt(onward), fixedSide);
                if (tryClosed(gain + onward.gain - closing)) {
                    return true;
                }
                chain_.keep(depth);
            }
            const int weight = onward.gain > 0 ? kWeightOfSaving : 1;
            choices += weight;
            next = random_.below(choices) < weight ? onward : next;
            return false;
        });
        if (made || choices == 0) {
            return made;
        }
        freeSide = cutAt(next);
        free = next.loosened;
        gain += next.gain;
    }
    return false;
}

bool ChainMoves::tryTraced(double gain) {
    if (static_cast<double>(chain_.riseByTurning()) - gain >= hopeWith(chain_.firstTrip())) {
        return false;
    }

    if (chain_.secondTrip() < 0) {
        return mover_.tryMove(threshold_, chain_.draft(0));
    }
    // Loads cost least to add up, and rule out most moves between trips.
    double overload = 0;
    for (const int index : {0, 1}) {
        const WorkingTrip& trip = plan_.trip(index == 0 ? chain_.firstTrip() : chain_.secondTrip());
        double load = 0;
        for (const Segment& segment : chain_.segmentsOf(index)) {
            load +=
                segment.trip->prefixes[segment.last].load - segment.trip->prefixes[std::max(0, segment.first - 1)].load;
        }
        overload += trip.scorer->overload(load) - trip.score.overload;
    }
    if (overload * plan_.penalties().overload > std::max(0.0, gain) + threshold_ + kMostForOverload * typicalChange_) {
        return false;
    }
    return mover_.tryMove(threshold_, chain_.draft(0), chain_.draft(1));
}

bool ChainMoves::tryClosed(double gain) {

    if (!chain_.trace()) {
        return mendingsLeft_ > 0 && (gain > 0 || random_.chance(kMendingChance)) && tryMendingLoop(gain);
    }
    const bool mayMend = chain_.secondTrip() >= 0 && mendingsLeft_ > 0 &&
                         static_cast<double>(chain_.riseByTurning()) - gain < hopeWith(chain_.firstTrip());
    return tryTraced(gain) || (mayMend && (gain > 0 || random_.chance(kMendingChance)) && tryMendingLoads(gain));
}

template <class Suits>
bool ChainMoves::tryMending(const WorkingTrip& trip, int first, int last, double gain, Suits suits) {
    const int number = static_cast<int>(&trip - &plan_.trip(0));
    const int cuts = chain_.cutCount();
    const int count = last - first + 1;
    int tries = kTracesInMending;
    for (int step = 0, offset = count > 0 ? random_.below(count) : 0;
         step < std::min(count, kGapsInMending) && tries > 0; ++step) {
        const Gap gap{number, first + (offset + step) % count};
        if (!chain_.allows(gap)) {
            continue;
        }

        const Loose free = looseAt(gap, true);
        const Loose fixed = looseAt(gap, false);
        const double opened = gain + travelOf(gap);
        const bool made = forEachOnward(free, opened + hopeWith(number), [&](const Onward& onward) {
            if (!suits(onward) || (onward.gap.trip == number && onward.gap.position == gap.position)) {
                return false;
            }
            const double most = opened + onward.gain + hopeWith(onward.gap.trip);
            const double closing = linkCost(fixed, onward.loosened, most);
            if (closing >= most) {
                return false;
            }
            --tries;
            const Side before = chain_.cut(gap);
            const Side loosened = chain_.cut(onward.gap) + (onward.loosened.leaves ? 0 : 1);
            chain_.link(before, loosened ^ 1);
            chain_.link(before + 1, loosened);
            const bool done = chain_.trace() && tryTraced(opened + onward.gain - closing);
            chain_.keep(cuts);
            return done;
        });
        if (made) {
            return true;
        }
    }
    return false;
}

bool ChainMoves::tryMendingLoop(double gain) {
    const std::span<const Segment> traced = chain_.loop();
    if (traced.empty() || static_cast<double>(chain_.riseByTurning()) - gain >= hopeWith(chain_.firstTrip())) {
        return false;
    }
    --mendingsLeft_;
    // Tracing the mended chain overwrites the loop.
    std::array<Segment, Chain::kMostCuts> copy{};
    const std::span<const Segment> loop(copy.begin(), std::ranges::copy(traced, copy.begin()).out);
    const Segment& longest = *std::ranges::max_element(loop, {}, &Segment::size);
    return tryMending(*longest.trip, longest.first, longest.last - 1, gain, [&](const Onward& onward) {
        return std::ranges::none_of(loop, [&, trip = &plan_.trip(onward.gap.trip)](const Segment& segment) {
            return segment.trip == trip && segment.first <= onward.gap.position && onward.gap.position < segment.last;
        });
    });
}

bool ChainMoves::tryMendingLoads(double gain) {
    --mendingsLeft_;
    const Gap near = chain_.gapOf(2 * random_.below(chain_.cutCount()));
    const int other = near.trip == chain_.firstTrip() ? chain_.secondTrip() : chain_.firstTrip();
    const WorkingTrip& trip = plan_.trip(near.trip);

    return tryMending(trip, std::max(1, near.position - kMendingReach),
                      std::min(trip.size() - 1, near.position + kMendingReach), gain,
                      [other](const Onward& onward) { return onward.gap.trip == other; });
}

} // namespace scarp
