#include "engine/project/id_index.h"

namespace scarp {

IdIndex::IdIndex(const Network& network) {
    for (NodeIndex node = 0; node < sizeOf(network.nodes); ++node) {
        nodes_.emplace(network.nodes[node].id, node);
    }
    for (LinkIndex link = 0; link < sizeOf(network.links); ++link) {
        links_.emplace(network.links[link].id, link);
    }
}

NodeIndex IdIndex::node(const JsonValue& id) const {
    const auto found = nodes_.find(id.text());
    if (found == nodes_.end()) {
        id.fail(Phrase::tr("%1 names node %2, which is not in the list of nodes").arg(id.where()).arg(id.text()));
    }
    return found->second;
}

LinkIndex IdIndex::link(const JsonValue& id) const {
    const auto found = links_.find(id.text());
    if (found == links_.end()) {
        id.fail(Phrase::tr("%1 names link %2, which is not in the list of links").arg(id.where()).arg(id.text()));
    }
    return found->second;
}

} // namespace scarp
