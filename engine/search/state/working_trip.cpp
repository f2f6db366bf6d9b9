#include "engine/search/state/working_trip.h"

namespace scarp {
namespace {

double secondsAfter(const WorkingTrip& trip, int position) {
    return trip.ends[position + 1] - trip.problem->serviceSeconds(trip.arc(position + 1)) - trip.ends[position];
}

} // namespace

void WorkingTrip::sumTimes(int first, std::span<KnownWay> known) {
    ends.resize(size() + 1);
    for (int position = first; position <= size(); ++position) {
        const auto [before, gap] = stops[position - 1];
        double way = position > 1 ? problem->pace() * gap : 0;
        if (position > 1 && !known.empty()) {
            KnownWay& last = known[before];
            if (last.to != arc(position) || last.type != type) {
                last = {arc(position), type, problem->travelSeconds(before, arc(position))};
            }
            way = last.seconds;
        }
        ends[position] = ends[position - 1] + (way + problem->serviceSeconds(arc(position)));
    }
    if (problem->hasDeadlines()) {
        heads.resize(size() + 1);
        for (int position = 1; position <= size(); ++position) {
            heads[position] = scarp::timeOf(*problem, arc(position));
        }
        tails = heads;
        for (int later = 2, earlier = size() - 1; earlier > 0; ++later, --earlier) {
            heads[later] = join(heads[later - 1], secondsAfter(*this, later - 1), heads[later]);
            tails[earlier] = join(tails[earlier], secondsAfter(*this, earlier), tails[earlier + 1]);
        }
    }
}

TimeSpan WorkingTrip::timeOf(int first, int last, bool reversed) const {
    if (heads.empty() && (!reversed || problem->symmetric())) {
        return {ends[last] - ends[first] + problem->serviceSeconds(arc(first))};
    }
    if (!reversed && (first == 1 || last == size())) {
        return first == 1 ? heads[last] : tails[first];
    }
    TimeSpan time = scarp::timeOf(*problem, arc(first));
    for (int position = first + 1; position <= last; ++position) {
        const TimeSpan own = scarp::timeOf(*problem, arc(position));
        time = reversed
                   ? join(own, problem->travelSeconds(reverseOf(arc(position)), reverseOf(arc(position - 1))), time)
                   : join(time, secondsAfter(*this, position - 1), own);
    }
    return time;
}

TimeSpan WorkingTrip::timeWith(int position, Arc added) const {
    TimeSpan time = scarp::timeOf(*problem, added);
    if (position > 0) {
        time = join(timeOf(1, position), problem->travelSeconds(arc(position), added), time);
    }
    return position == size()
               ? time
               : join(time, problem->travelSeconds(added, arc(position + 1)), timeOf(position + 1, size()));
}

} // namespace scarp
