#include "engine/risk/levels/checkpoint_places.h"

#include <algorithm>
#include <cmath>

namespace scarp {
namespace {

/// More places to choose from save a little more, and take time in proportion.
constexpr int kPlacesInTrip = 20;

bool isRecognisable(const PreparedScenario& prepared, Arc done, Arc next, bool hasNames) {
    const auto nameOf = [&](Arc arc) {
        const WorkPlace& place = prepared.workPlace(arc);
        return place.isPoint ? std::string_view() : prepared.network().links[place.index].name;
    };
    return !hasNames || prepared.workPlace(done).isPoint || (!nameOf(done).empty() && nameOf(done) != nameOf(next));
}

} // namespace

std::vector<int> recognisableGaps(const PreparedScenario& prepared, const Round& round, const RoundDays& days) {
    const bool hasNames =
        std::ranges::any_of(prepared.network().links, [](const Link& link) { return !link.name.empty(); });
    std::vector<int> gaps;
    int first = 0;
    for (const Trip& trip : round.trips) {
        if (first > 0) {
            gaps.push_back(first);
        }
        std::vector<int> cheapest(kPlacesInTrip, -1);
        for (int position = 1; position < trip.size(); ++position) {
            int& kept = cheapest[position * kPlacesInTrip / trip.size()];
            if (isRecognisable(prepared, trip.arcs[position - 1], trip.arcs[position], hasNames) &&
                (kept < 0 || days.detour(first + position).cost <= days.detour(kept).cost)) {
                kept = first + position;
            }
        }
        std::ranges::copy_if(cheapest, std::back_inserter(gaps), [](int gap) { return gap >= 0; });
        first += trip.size();
    }
    std::erase_if(gaps, [&](int gap) { return gap < days.firstFreeGap(); });
    return gaps;
}

std::vector<double> roundLevels(double capacity, bool refills) {
    constexpr double kFewestSteps = 16;
    const double decade = std::pow(10, std::floor(std::log10(capacity / kFewestSteps)));
    const double leading = capacity / kFewestSteps / decade;
    const double factor = leading >= 5 ? 5 : leading >= 2.5 ? 2.5 : leading >= 2 ? 2 : 1;
    // Dividing by a power of ten gives the nearest number to the decimal, which multiplying by a tenth does not.
    const auto multiple = [&](int count) {
        return decade < 1 ? count * factor / std::round(1 / decade) : count * factor * decade;
    };
    std::vector<double> levels;
    for (int count = 1; multiple(count) < capacity; ++count) {
        levels.push_back(refills ? capacity - multiple(count) : multiple(count));
    }
    std::ranges::sort(levels);
    return levels;
}

} // namespace scarp
