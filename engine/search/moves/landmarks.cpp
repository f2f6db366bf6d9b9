#include "engine/search/moves/landmarks.h"

namespace scarp {

Landmarks::Landmarks(const Problem& problem) : distances_(problem.depot() + 2) {
    distances_[problem.depot()].length = distances_.back().length = std::numeric_limits<float>::max();
    if (problem.typeCount() > 1) {
        return;
    }
    std::vector<Vertex> entries;
    for (Arc arc = 0; arc < problem.depot(); ++arc) {
        entries.push_back(problem.task(taskOf(arc)).entry[arc % 2]);
        distances_[arc].length = static_cast<float>(problem.task(taskOf(arc)).length);
    }
    // Each lies as far as can be from those before it. A first round only finds the edge of the town.
    std::vector<Distance> fromNearest(entries.size(), Problem::kBarred);
    Vertex far = *std::ranges::min_element(entries);
    for (int landmark = -1; landmark < kCount; ++landmark) {
        const std::vector<Distance> row = problem.roads()->table({&far, 1}, entries);
        for (Arc arc = 0; arc < sizeOf(row); ++arc) {
            distances_[arc].toEntry[std::max(0, landmark)] = static_cast<float>(row[arc]);
            fromNearest[arc] = row[arc] == Problem::kBarred ? -1
                               : landmark > 0               ? std::min(fromNearest[arc], row[arc])
                                                            : row[arc];
        }
        far = entries[std::ranges::max_element(fromNearest) - fromNearest.begin()];
    }
}

Landmarks Landmarks::restrictedTo(std::span<const TaskIndex> tasks) const {
    Landmarks part;
    for (const TaskIndex task : tasks) {
        std::copy_n(&distances_[forwardArc(task)], 2, std::back_inserter(part.distances_));
    }
    std::copy(distances_.end() - 2, distances_.end(), std::back_inserter(part.distances_));
    return part;
}

} // namespace scarp
