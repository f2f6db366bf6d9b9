#pragma once

#include "engine/network/network.h"

namespace scarp {

/// The street or the point where a task is done.
struct Site {
    bool isPoint = false;
    /// A node's index for a point, otherwise a link's.
    int index = 0;

    [[nodiscard]] const Service& service(const Network& network) const {
        return isPoint ? *network.nodes[index].service : *network.links[index].service;
    }
    [[nodiscard]] const std::string& id(const Network& network) const {
        return isPoint ? network.nodes[index].id : network.links[index].id;
    }
    [[nodiscard]] NodeIndex from(const Network& network) const { return isPoint ? index : network.links[index].from; }
    [[nodiscard]] NodeIndex to(const Network& network) const { return isPoint ? index : network.links[index].to; }
    [[nodiscard]] bool twoWay(const Network& network) const { return !isPoint && !network.links[index].oneWay; }
};

struct UnservedSite {
    Site site;
    Phrase reason;
};

/// Which of a network's tasks a vehicle can serve.
struct Survey {
    std::vector<Site> served;
    std::vector<UnservedSite> unserved;
    double totalDemand = 0;
};

/// Without a depot every task counts as served. Throws InputError for a task that is larger than the vehicle, and
/// for a network beyond the limits.
[[nodiscard]] Survey survey(const Network& network);
/// Also throws if the network has no depot, no capacity or nothing to serve.
[[nodiscard]] Survey surveyForPlanning(const Network& network);

} // namespace scarp
