#include "engine/day/drive.h"

namespace scarp {

std::vector<double> levelsAt(const StopList& round, const Levels& levels) {
    constexpr double kAlways = -1;
    std::vector<double> all(round.stops.size(), DayRules::kNever);
    std::optional<double> given;
    auto next = std::ranges::lower_bound(levels, round.stops.front().trip, {}, &Checkpoint::trip);
    for (const Stop& stop : round.stops) {
        if (stop.kind == Stop::Kind::task) {
            all[&stop - round.stops.data()] = given.value_or(stop.position == 0 ? kAlways : DayRules::kNever);
            const bool isHere = next != levels.end() && next->trip == stop.trip && next->position == stop.position;
            given = isHere ? std::optional((next++)->level) : std::nullopt;
        }
    }
    return all;
}

} // namespace scarp
