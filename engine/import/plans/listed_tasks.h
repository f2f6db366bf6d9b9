#pragma once

#include "engine/import/plans/plan_list.h"

#include <set>
#include <unordered_map>

namespace scarp {

/// Finds the tasks that a row of a list means.
class ListedTasks {
public:
    /// A link in one direction, or a point, with its tasks.
    struct Move {
        NodeIndex from = 0;
        NodeIndex to = 0;
        bool backward = false;
        std::vector<TaskIndex> tasks;
    };

    explicit ListedTasks(const PreparedScenario& prepared);

    /// All that its key stands for; empty for an unknown one.
    [[nodiscard]] std::vector<TaskIndex> named(const ListedService& service) const;
    /// The ways along these tasks between the row's ends: each single move that joins them, or else the fewest moves
    /// that do. With one end, each move that has it. One-way streets are not heeded.
    [[nodiscard]] std::vector<std::vector<Move>> ways(const std::vector<TaskIndex>& tasks,
                                                      const ListedService& service) const;

private:
    using Index = std::unordered_map<std::string, std::vector<TaskIndex>>;

    [[nodiscard]] std::vector<Move> movesAlong(const std::vector<TaskIndex>& tasks, bool reversedFirst) const;
    /// Those of the moves' nodes that have this id, or else lie on a street of this name. All of them for no name.
    [[nodiscard]] std::set<NodeIndex> nodesCalled(const std::string& name, const std::vector<Move>& moves) const;

    const PreparedScenario& prepared_;
    Index byId_;
    Index bySource_;
    Index byName_;
    std::unordered_map<std::string, std::set<NodeIndex>> nodesOfStreet_;
};

} // namespace scarp
