#pragma once

#include "engine/model/fleet/fleet.h"

#include <unordered_map>
#include <unordered_set>

namespace scarp {

/// Collects a network in the user's units, checks every value, and scales the costs to integers at the end.
/// Each fault is an InputError with the source and the line given.
class NetworkBuilder {
public:
    struct Work {
        double demand = 0;
        double cost = 0;
        std::optional<double> demandSd;
        std::optional<bool> bothSides;
        double rightShare = 0.5;
    };

    explicit NetworkBuilder(std::string source);

    /// For the name, the depot, the units and the like. Costs must go through the builder.
    [[nodiscard]] Network& network() { return network_; }
    [[nodiscard]] Fleet& fleet() { return fleet_; }

    /// The node with this id, which is added if it is new.
    NodeIndex node(const std::string& id);
    [[nodiscard]] std::optional<NodeIndex> findNode(const std::string& id) const;
    /// A link without an id gets its number, counted from 1.
    void addLink(Link link, double travelCost, const std::optional<Work>& work, int line);
    void addPointTask(NodeIndex node, const Work& work, int line);
    void setCapacity(double capacity, int line);
    void setUnloadCost(double cost, int line);

    /// For costs that were scaled before, and must come out the same.
    void fixScale(double scale) { fixedScale_ = scale; }

    /// Costs keep up to `mostDecimals` decimals.
    [[nodiscard]] Scenario finish(int mostDecimals = 4) &&;

private:
    struct PendingCost {
        enum class Of { travel, linkService, pointService, unloading };
        Of of;
        int index;
        double cost;
    };

    Service checked(const Work& work, const std::string& id, int line) const;
    void addCost(PendingCost cost, int line);
    [[nodiscard]] double chooseScale(int mostDecimals) const;

    Network network_;
    Fleet fleet_;
    std::unordered_map<std::string, NodeIndex> nodeWithId_;
    std::unordered_set<std::string> linkIds_;
    std::vector<PendingCost> costs_;
    std::optional<double> fixedScale_;
};

} // namespace scarp
