#include "engine/search/breed/crossover.h"

namespace scarp {

std::vector<Arc> orderCrossover(std::span<const Arc> first, std::span<const Arc> second, int from, int to) {
    const int count = sizeOf(first);
    std::vector<Arc> child(count);
    std::vector<bool> taken(count);
    for (int position = from; position <= to; ++position) {
        child[position] = first[position];
        taken[taskOf(first[position])] = true;
    }
    for (int read = to + 1, write = to + 1; read <= to + count; ++read) {
        if (const Arc arc = second[read % count]; !taken[taskOf(arc)]) {
            child[write++ % count] = arc;
        }
    }
    return child;
}

std::vector<Arc> orderCrossover(std::span<const Arc> first, std::span<const Arc> second, Random& random) {
    const int one = random.below(sizeOf(first));
    const int other = random.below(sizeOf(first));
    return orderCrossover(first, second, std::min(one, other), std::max(one, other));
}

} // namespace scarp
