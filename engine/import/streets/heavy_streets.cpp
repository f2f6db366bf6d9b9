#include "engine/import/streets/heavy_streets.h"

#include "engine/model/work/visit_days.h"
#include "engine/support/limits.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace scarp {
namespace {

double heaviestTaskOf(const Link& link, std::optional<int> week) {
    const Service work = link.service.value_or(Service());
    return work.demand * heaviestShare(week, link.routine) * (week ? 1 - 1e-13 : 1) *
           (work.bothSides == true ? std::max(work.rightShare, 1 - work.rightShare) : 1);
}

class StreetSplitter {
public:
    explicit StreetSplitter(Network& network) : network_(network) {
        std::ranges::transform(network.nodes, std::inserter(ids_, ids_.end()), &Node::id);
        std::ranges::transform(network.links, std::inserter(ids_, ids_.end()), &Link::id);
    }

    /// The variance is shared like the demand, so that the pieces together vary as the whole does.
    void addPieces(const Link& whole, int count, std::vector<Link>& links) {
        for (int number = 1; number <= count; ++number) {
            const auto partOf = [&](Cost cost) {
                return static_cast<Distance>(cost * number / count - cost * (number - 1) / count);
            };
            Link piece = whole;
            piece.id = freeId(whole.id + "#" + std::to_string(number));
            piece.sourceId = whole.id;
            piece.from = number == 1 ? whole.from : links.back().to;
            piece.to = number == count ? whole.to : addNode(whole, number, count);
            piece.travelCost = partOf(whole.travelCost);
            piece.metres = whole.metres ? std::optional(*whole.metres / count) : std::nullopt;
            Service& work = *piece.service;
            work.cost = partOf(work.cost);
            work.demand /= count;
            work.stopSeconds /= count;
            if (work.demandSd) {
                work.demandSd = std::min(10 * work.demand, *work.demandSd / std::sqrt(count));
            }
            links.push_back(std::move(piece));
        }
    }

private:
    std::string freeId(std::string id) {
        while (!ids_.insert(id).second) {
            id += '\'';
        }
        return id;
    }

    NodeIndex addNode(const Link& whole, int number, int count) {
        Node node{freeId(whole.id + "/" + std::to_string(number))};
        const std::optional<Point>& from = network_.nodes[whole.from].position;
        if (const std::optional<Point>& to = network_.nodes[whole.to].position; from && to) {
            node.position = {from->x + (to->x - from->x) * number / count,
                             from->y + (to->y - from->y) * number / count};
        }
        network_.nodes.push_back(std::move(node));
        return sizeOf(network_.nodes) - 1;
    }

    Network& network_;
    std::unordered_set<std::string> ids_;
};

} // namespace

void splitHeavyStreets(Network& network, double capacity, std::optional<int> week) {
    const auto isHeavy = [&](const Link& link) { return heaviestTaskOf(link, week) > capacity; };
    const auto heavy = static_cast<int>(std::ranges::count_if(network.links, isHeavy));
    if (heavy == 0) {
        return;
    }
    StreetSplitter splitter(network);
    std::vector<Link> links;
    double pieces = 0;
    for (const Link& link : network.links) {
        if (!isHeavy(link)) {
            links.push_back(link);
            continue;
        }
        const double count = std::ceil(heaviestTaskOf(link, week) / (kLargestPiece * capacity));
        pieces += count;
        if (pieces > limits::kTasks) {
            throw InputError(
                Phrase::tr("street %1 has a demand of %2, far more than the capacity of %3; check their units")
                    .arg(link.id)
                    .arg(link.service->demand)
                    .arg(capacity),
                network.source, link.service->line);
        }
        splitter.addPieces(link, static_cast<int>(count), links);
        network.remarks.push_back({link.id,
                                   Phrase::tr("split, because its demand of %1 is more than a vehicle holds")
                                       .arg(std::round(100 * link.service->demand) / 100),
                                   network.nodes[links.back().from].position});
    }
    network.links = std::move(links);
    network.warnings.push_back(Phrase::tr("streets with more demand than a vehicle holds were split: %1").arg(heavy));
}

} // namespace scarp
