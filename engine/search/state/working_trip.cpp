#include "engine/search/state/working_trip.h"

namespace scarp {
namespace {

double secondsAfter(const WorkingTrip& trip, int position) {
    const WorkingTrip::Stop& stop = trip.stops[position];
    return stop.seconds >= 0 ? stop.seconds : trip.problem->pace() * stop.gap;
}

} // namespace

void WorkingTrip::sumTimes() {
    const bool timed = problem->roads()->timed();
    ends.resize(size() + 1);
    double clock = 0;
    for (int position = 1; position <= size(); ++position) {
        if (Stop& stop = stops[position]; timed && stop.seconds < 0 && position < size()) {
            stop.seconds = static_cast<float>(problem->travelSeconds(stop.arc, arc(position + 1)));
        }
        ends[position] = clock + problem->serviceSeconds(arc(position));
        clock = ends[position] + secondsAfter(*this, position);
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
