#pragma once

#include "engine/search/state/roster.h"
#include "engine/search/state/segment.h"

namespace scarp {

/// A trip's new contents. The first segment starts at the depot, and the last ends there.
template <class Segments> struct Rebuild {
    int trip;
    Segments segments;

    [[nodiscard, gnu::always_inline]] Totals totals(const Scorer& scorer) const {
        const Problem& problem = scorer.problem();
        Totals sum{.tasks = -2};
        const std::size_t count = segments.size();
#pragma GCC unroll 8
        for (std::size_t index = 0; index < count; ++index) {
            const Segment& segment = segments[index];
            const WorkingTrip::Prefix& first = segment.trip->prefixes[segment.first];
            const WorkingTrip::Prefix& last = segment.trip->prefixes[segment.last];
            sum.cost += segment.reversed ? last.reverseCost - first.reverseCost : last.cost - first.cost;
            sum.load += last.load - first.load;
            sum.variance += last.variance - first.variance;
            const Distance travel =
                index == 0 ? 0
                           : problem.travel(segments[index - 1].arc(segments[index - 1].size() - 1), segment.arc(0));
            scorer.extend(sum, segment.trip->arc(segment.first), travel);
            sum.tasks += segment.size() - 1;
        }
        return sum;
    }

    [[nodiscard]] TripScore score(const Scorer& scorer, const Totals& sum) const {
        std::size_t index = segments.size() - 1;
        int offset = segments[index].size() - 1;
        return scorer.score(sum, [&] {
            if (--offset < 0) {
                offset = segments[--index].size() - 1;
            }
            return segments[index].arc(offset);
        });
    }

    /// The true time of its tasks.
    [[nodiscard]] TimeSpan time() const {
        std::optional<Arc> at;
        TimeSpan sum;
        for (const Segment& whole : segments) {
            if (const Segment segment = whole.tasks(); segment.size() > 0) {
                const TimeSpan own = segment.trip->timeOf(segment.first, segment.last, segment.reversed);
                sum = at ? join(sum, segment.trip->problem->travelSeconds(*at, segment.arc(0)), own) : own;
                at = segment.arc(segment.size() - 1);
            }
        }
        return sum;
    }

    /// The same without look-ups or deadlines, from the cost between its first task and its last. New travel takes the
    /// mean pace.
    [[nodiscard]] double roughSeconds(const Problem& problem, Cost between) const {
        double seconds = 0;
        for (const Segment& whole : segments) {
            if (const auto [from, first, last, reversed] = whole.tasks(); first <= last) {
                seconds += from->ends[last] - from->ends[first] + problem.serviceSeconds(from->arc(first));
                between -=
                    from->prefixes[last].cost - from->prefixes[first].cost + problem.serviceCost(from->arc(first));
            }
        }
        return seconds + problem.pace() * static_cast<double>(between);
    }

    /// With the rough time.
    [[nodiscard]] Roster::Outline outline(const Roster& roster, const Problem& problem, const Totals& sum) const {
        const Segment& end = segments.back();
        const Segment& beforeEnd = segments[segments.size() - 2];
        Roster::Outline own =
            roster.outline(trip, segments[0].size() > 1 ? segments[0].arc(1) : segments[1].arc(0),
                           end.size() > 1 ? end.arc(end.size() - 2) : beforeEnd.arc(beforeEnd.size() - 1), sum, {});
        own.summary.time.duration = roughSeconds(problem, own.summary.cost);
        return own;
    }

    /// Lists the stops, with the depot at both ends.
    void list(std::vector<Arc>& arcs) const {
        arcs.clear();
        for (const Segment& segment : segments) {
            for (int offset = 0; offset < segment.size(); ++offset) {
                arcs.push_back(segment.arc(offset));
            }
        }
    }
};

template <class... Segments> [[nodiscard]] auto rebuild(int trip, Segments... segments) {
    return Rebuild<std::array<Segment, sizeof...(Segments)>>{trip, {segments...}};
}

} // namespace scarp
