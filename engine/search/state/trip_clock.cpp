#include "engine/search/state/trip_clock.h"

namespace scarp {

void TripClock::update(const WorkingTrip& trip) {
    const Problem& problem = *trip.problem;
    ends_.resize(trip.size() + 1);
    over_.resize(ends_.size());
    for (int position = 1; position <= trip.size(); ++position) {
        const Task& task = problem.task(taskOf(trip.arc(position)));
        ends_[position] = ends_[position - 1] + task.seconds +
                          (position > 1 ? problem.travelSeconds(trip.arc(position - 1), trip.arc(position)) : 0);
        over_[position] = ends_[position] - problem.day()->workLimitOf(task.priority);
    }
    worstFrom_ = over_;
    for (int position = trip.size() - 1; position > 0; --position) {
        worstFrom_[position] = std::max(worstFrom_[position], worstFrom_[position + 1]);
    }
}

} // namespace scarp
