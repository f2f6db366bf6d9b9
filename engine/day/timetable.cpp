#include "engine/day/timetable.h"

#include "engine/day/drive.h"

namespace scarp {
namespace {

struct Timekeeping : Onlooker {
    const Problem& problem;
    const StopList& round;
    Timetable& table;
    double rested = 0;
    /// When the trip in hand began.
    Outlay before;

    void begin(SiteIndex from, double clock) {
        table.legs.push_back({.from = from, .type = round.type, .end = round.stops.back().index});
        table.times.push_back({clock});
    }

    void leaves(const Stop& stop, double work, double /*lateness*/) {
        using enum Stop::Kind;
        rested += stop.kind == rest ? stop.seconds : 0;
        const double clock = work + rested;
        if (stop.kind == start) {
            return begin(stop.index, clock);
        }
        Leg& leg = table.legs.back();
        TripTimes& times = table.times.back();
        leg.cost = stop.done.cost - before.cost;
        leg.seconds = stop.done.seconds - before.seconds;
        times.end = clock;
        if (stop.kind == rest) {
            times.rest = {stop.position, clock - stop.seconds, clock};
        } else if (stop.kind == task) {
            times.taskEnds.push_back(clock);
            if (const int priority = problem.task(taskOf(stop.index)).priority; priority >= 0) {
                table.doneAfter[priority] = std::max(table.doneAfter[priority], clock);
            }
        } else if (stop.kind == tip) {
            times.unloadStart = clock - stop.seconds;
            times.unloadEnd = clock;
            leg.unloadsAt = stop.index;
            leg.endsDay = stop.trip == round.stops.back().trip;
            if (!leg.endsDay) {
                before = stop.done;
                begin(stop.index, clock);
            }
        }
    }
};

} // namespace

Timetable timetableOf(const Problem& problem, std::span<const StopList> rounds) {
    Timetable table{.doneAfter = std::vector<double>(problem.day() ? problem.day()->priorities.size() : 0)};
    for (const StopList& round : rounds) {
        drive(problem, round, {}, Timekeeping{{}, problem, round, table});
    }
    return table;
}

} // namespace scarp
