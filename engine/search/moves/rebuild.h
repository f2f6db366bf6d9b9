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

    [[nodiscard]] Roster::Outline outline(const Roster& roster, Totals sum) const {
        // The prefixes leave dwell out, so that plans without a working day do not pay for it.
        sum.dwell = 0;
        for (const Segment& segment : segments) {
            sum.dwell += segment.trip->dwellBefore[segment.last + 1] - segment.trip->dwellBefore[segment.first];
        }
        const Segment& end = segments.back();
        const Segment& beforeEnd = segments[segments.size() - 2];
        return roster.outline(trip, segments[0].size() > 1 ? segments[0].arc(1) : segments[1].arc(0),
                              end.size() > 1 ? end.arc(end.size() - 2) : beforeEnd.arc(beforeEnd.size() - 1), sum);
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
