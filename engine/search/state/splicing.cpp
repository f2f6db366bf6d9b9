// The part of a DayPlan that rebuilds trips from segments, without asking again for the travel within them.
#include "engine/search/state/day_plan.h"

namespace scarp {

int DayPlan::writeOut(const Splice& splice, WorkingTrip& draft) const {
    const WorkingTrip& old = trips_[splice.trip];
    const Problem& roads = *old.problem;
    const Scorer& scorer = *old.scorer;
    int count = 0;
    for (const Segment& segment : splice.segments) {
        count += segment.size();
    }
    draft.stops.resize(count);
    draft.prefixes.resize(count);

    const Segment& head = splice.segments.front();
    const int kept = head.trip == &old && !head.reversed ? head.size() : 0;
    std::copy_n(old.stops.begin(), kept, draft.stops.begin());
    std::copy_n(old.prefixes.begin(), kept, draft.prefixes.begin());

    int at = kept;
    WorkingTrip::Prefix sum = kept > 0 ? old.prefixes[kept - 1] : WorkingTrip::Prefix{};
    for (const Segment& segment : splice.segments.subspan(kept > 0 ? 1 : 0)) {
        const Arc before = at > 0 ? draft.stops[at - 1].arc : segment.arc(0);
        Cost there = at > 0 ? roads.travel(before, segment.arc(0)) : 0;
        Cost back = at > 0 && !roads.symmetric() ? roads.travel(reverseOf(segment.arc(0)), reverseOf(before)) : there;
        const WorkingTrip& source = *segment.trip;
        for (int offset = 0; offset < segment.size(); ++offset, ++at) {
            const Arc arc = segment.arc(offset);
            if (offset > 0) {
                const int later = segment.reversed ? segment.last - offset + 1 : segment.first + offset;
                there = source.stops[later - 1].gap;
                back = source.prefixes[later].reverseCost - source.prefixes[later - 1].reverseCost -
                       roads.serviceCost(source.arc(later));
                if (segment.reversed) {
                    std::swap(there, back);
                }
            }
            draft.stops[std::max(0, at - 1)].gap = static_cast<Distance>(there);
            draft.stops[at] = {arc, 0};
            sum = {sum.cost + there + roads.serviceCost(arc), sum.reverseCost + back + roads.serviceCost(arc),
                   sum.load + roads.demand(arc), sum.variance + scorer.variance(arc)};
            draft.prefixes[at] = sum;
        }
    }
    draft.stops.front().arc = draft.stops.back().arc = roads.depot();
    draft.totals = {sum.cost, sum.load, sum.variance, count - 2};
    return std::max(1, kept);
}

void DayPlan::splice(std::span<const Splice> splices) {
    std::array<int, 2> firstMoved{};
    for (std::size_t index = 0; index < splices.size(); ++index) {
        firstMoved[index] = writeOut(splices[index], drafts_[index]);
    }
    for (std::size_t index = 0; index < splices.size(); ++index) {
        const int number = splices[index].trip;
        WorkingTrip& trip = edit(number);
        WorkingTrip& draft = drafts_[index];
        trip.stops.swap(draft.stops);
        trip.prefixes.swap(draft.prefixes);
        trip.totals = draft.totals;
        recordPlaces(number, firstMoved[index]);
        setScore(number, splices[index].score);
        if (roster_) {
            tellRoster(number, firstMoved[index],
                       roster_->vehicleOf(splices.front().trip) != roster_->vehicleOf(splices.back().trip));
        }
    }
    keepEmptyTrip();
}

} // namespace scarp
