#include "engine/model/plan/overlap.h"

#include <algorithm>
#include <unordered_map>

#include "engine/roads/disjoint_sets.h"

namespace scarp {

Overlap overlapOf(const Problem& problem, const Plan& plan) {
    std::vector<int> lastAtJunction;
    std::vector<int> lastOnStreet;
    Overlap overlap;
    for (int round = 0; round < plan.roundCount(); ++round) {
        const auto count = [round](std::vector<int>& last, int place, int& places, int& shared) {
            last.resize(std::max(sizeOf(last), place + 1), -1);
            const int before = std::exchange(last[place], round);
            places += before < 0 ? 1 : 0;
            shared += before >= 0 && before != round ? 1 : 0;
        };
        for (const Arc arc : giantTour(plan.rounds[round])) {
            const Task& task = problem.task(taskOf(arc));
            for (const int junction : task.junctions) {
                count(lastAtJunction, junction, overlap.junctions, overlap.sharedVisits);
            }
            if (task.street >= 0) {
                count(lastOnStreet, task.street, overlap.streets, overlap.sharedStreets);
            }
        }
    }
    return overlap;
}

int piecesOf(const Problem& problem, const Round& round) {
    const std::vector<Arc> tour = giantTour(round);
    DisjointSets pieces(tour.size());
    std::unordered_map<int, int> firstAt;
    for (int position = 0; position < sizeOf(tour); ++position) {
        for (const int junction : problem.task(taskOf(tour[position])).junctions) {
            pieces.join(position, firstAt.try_emplace(junction, position).first->second);
        }
    }
    int count = 0;
    for (int position = 0; position < sizeOf(tour); ++position) {
        count += pieces.groupOf(position) == position ? 1 : 0;
    }
    return count;
}

} // namespace scarp
