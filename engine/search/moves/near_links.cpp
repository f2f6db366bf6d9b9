#include "engine/search/moves/near_links.h"

#include "engine/search/price/scorer.h"
#include "engine/support/parallel.h"

namespace scarp {
namespace {

/// So many links are kept for an end, of those to so many near tasks. More find rarer moves, and take longer to list.
constexpr int kLinksOfEnd = 12;
constexpr int kTasksForLinks = 18;

} // namespace

NearLinks::NearLinks(const Problem& problem, int threads, const std::stop_token& stop)
    : landmarks_(problem), typicalCost_(typicalChange(problem)) {
    for (TaskIndex index = 0; index < problem.taskCount(); ++index) {
        bool oneDrive = true;
        for (int type = 0; type < problem.typeCount(); ++type) {
            oneDrive = oneDrive && problem.ofType(type).task(index).hasOneDrive();
        }
        // A point on plain roads is entered and left at one place, so either of its ends can be either.
        oneDrive_.push_back(oneDrive && !problem.symmetric() ? 1 : 0);
    }
    constexpr int kEndsInBatch = 512;
    std::vector<std::vector<Link>> rows(problem.depot());
    parallelFor((sizeOf(rows) + kEndsInBatch - 1) / kEndsInBatch, threads, [&](int batch) {
        throwIfStopped(stop);
        for (End end = batch * kEndsInBatch; end < std::min(sizeOf(rows), (batch + 1) * kEndsInBatch); ++end) {
            rows[end] = findLinks(problem, end);
        }
    });
    for (const std::vector<Link>& row : rows) {
        links_.insert(links_.end(), row.begin(), row.end());
        firsts_.push_back(sizeOf(links_));
    }
}

std::vector<NearLinks::Link> NearLinks::findLinks(const Problem& problem, End end) const {
    const auto costOf = [&](End from, End to) {
        Distance least = Problem::kBarred;
        for (int type = 0; type < problem.typeCount() && exitOf(from) == from && entryOf(reverseOf(to)) == to; ++type) {
            least = std::min(least, problem.ofType(type).travel(from, reverseOf(to)));
        }
        return least;
    };
    std::vector<Link> links;
    const std::vector<TaskIndex>& near = problem.task(taskOf(end)).near;
    for (int rank = 0; rank < std::min(kTasksForLinks, sizeOf(near)); ++rank) {
        for (const End other : {forwardArc(near[rank]), reverseOf(forwardArc(near[rank]))}) {
            if (const Link link{other, costOf(end, other), costOf(other, end)}; link.least() < Problem::kBarred) {
                links.push_back(link);
            }
        }
    }
    std::ranges::stable_sort(links, {}, &Link::least);
    links.resize(std::min(kLinksOfEnd, sizeOf(links)));
    return links;
}

NearLinks NearLinks::restrictedTo(std::span<const TaskIndex> tasks) const {
    std::vector<TaskIndex> renumbered(oneDrive_.size(), -1);
    for (int index = 0; index < sizeOf(tasks); ++index) {
        renumbered[tasks[index]] = index;
    }
    NearLinks part(landmarks_.restrictedTo(tasks));
    part.typicalCost_ = typicalCost_;
    part.links_.reserve(2 * tasks.size() * kLinksOfEnd);
    for (const TaskIndex task : tasks) {
        part.oneDrive_.push_back(oneDrive_[task]);
        for (const End end : {forwardArc(task), reverseOf(forwardArc(task))}) {
            for (const Link& link : from(end)) {
                if (const TaskIndex other = renumbered[taskOf(link.end)]; other >= 0) {
                    part.links_.push_back({forwardArc(other) + link.end % 2, link.there, link.back});
                }
            }
            part.firsts_.push_back(sizeOf(part.links_));
        }
    }
    return part;
}

} // namespace scarp
