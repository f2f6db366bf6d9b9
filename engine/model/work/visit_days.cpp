#include "engine/model/work/visit_days.h"

#include <algorithm>
#include <bit>

namespace scarp {
namespace {

bool isOneRun(const std::vector<VisitDay>& visits) {
    return (visits.size() == 2 || visits.size() == 3) &&
           std::ranges::count(visits, 1, &VisitDay::gap) + 1 == sizeOf(visits);
}

} // namespace

std::vector<std::vector<VisitDay>> waysToVisit(int days, const Routine& routine) {
    std::vector<std::vector<VisitDay>> ways;
    for (unsigned chosen = 1; chosen < 1U << days; ++chosen) {
        if (std::popcount(chosen) != routine.visits || (routine.fixedDay && (chosen >> *routine.fixedDay & 1U) == 0)) {
            continue;
        }
        std::vector<VisitDay>& visits = ways.emplace_back();
        int last = static_cast<int>(std::bit_width(chosen)) - 1 - kDaysInWeek;
        for (int day = 0; day < days; ++day) {
            if ((chosen >> day & 1U) != 0) {
                visits.push_back({day, day - std::exchange(last, day)});
            }
        }
    }
    if (!std::ranges::all_of(ways, isOneRun)) {
        std::erase_if(ways, isOneRun);
    }
    return ways;
}

double heaviestShare(std::optional<int> days, const Routine& routine) {
    int least = kDaysInWeek;
    if (days && routine.visits > 1) {
        for (const std::vector<VisitDay>& visits : waysToVisit(*days, routine)) {
            least = std::min(least, std::ranges::max(visits, {}, &VisitDay::gap).gap);
        }
    }
    return static_cast<double>(least) / kDaysInWeek;
}

} // namespace scarp
