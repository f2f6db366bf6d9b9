#include "engine/import/plans/listed_tasks.h"

#include <QString>

#include <map>

namespace scarp {
namespace {

using Move = ListedTasks::Move;

std::string folded(const std::string& name) {
    return QString::fromStdString(name)
        .normalized(QString::NormalizationForm_C)
        .simplified()
        .toCaseFolded()
        .toStdString();
}

/// Empty if there is no way.
std::vector<Move> fewestMoves(const std::vector<Move>& moves, const std::set<NodeIndex>& starts,
                              const std::set<NodeIndex>& ends) {
    std::multimap<NodeIndex, const Move*> leaving;
    for (const Move& move : moves) {
        leaving.emplace(move.from, &move);
    }
    std::map<NodeIndex, const Move*> reachedBy;
    std::vector<NodeIndex> queue(starts.begin(), starts.end());
    for (std::size_t next = 0; next < queue.size(); ++next) {
        for (auto [each, last] = leaving.equal_range(queue[next]); each != last; ++each) {
            const NodeIndex node = each->second->to;
            if (starts.contains(node) || !reachedBy.try_emplace(node, each->second).second) {
                continue;
            }
            queue.push_back(node);
            if (ends.contains(node)) {
                std::vector<Move> way;
                for (NodeIndex at = node; !starts.contains(at); at = way.back().from) {
                    way.push_back(*reachedBy[at]);
                }
                return {way.rbegin(), way.rend()};
            }
        }
    }
    return {};
}

} // namespace

ListedTasks::ListedTasks(const PreparedScenario& prepared) : prepared_(prepared) {
    const Network& network = prepared.network();
    for (TaskIndex task = 0; task < prepared.problem().taskCount(); ++task) {
        const WorkPlace& place = prepared.workPlace(forwardArc(task));
        byId_[place.id(network)].push_back(task);
        if (!place.isPoint) {
            bySource_[network.links[place.index].sourceId].push_back(task);
            byName_[folded(network.links[place.index].name)].push_back(task);
        }
    }
    bySource_.erase("");
    byName_.erase("");
    for (const Link& link : network.links) {
        if (!link.name.empty()) {
            nodesOfStreet_[folded(link.name)].insert({link.from, link.to});
        }
    }
}

std::vector<TaskIndex> ListedTasks::named(const ListedService& service) const {
    for (const Index* index : {&byId_, &bySource_, &byName_}) {
        const auto found = index->find(index == &byName_ ? folded(service.key) : service.key);
        if (found != index->end() && (!service.keyIsName || index == &byName_)) {
            return found->second;
        }
    }
    return {};
}

std::vector<Move> ListedTasks::movesAlong(const std::vector<TaskIndex>& tasks, bool reversedFirst) const {
    std::map<std::pair<bool, int>, std::vector<TaskIndex>> tasksAt;
    for (const TaskIndex task : tasks) {
        const WorkPlace& place = prepared_.workPlace(forwardArc(task));
        tasksAt[{place.isPoint, place.index}].push_back(task);
    }
    std::vector<Move> moves;
    for (const auto& [key, own] : tasksAt) {
        const WorkPlace& place = prepared_.workPlace(forwardArc(own.front()));
        const NodeIndex from = place.from(prepared_.network());
        const NodeIndex to = place.to(prepared_.network());
        for (const bool backward : {reversedFirst, !reversedFirst}) {
            moves.push_back({backward ? to : from, backward ? from : to, backward, own});
        }
    }
    return moves;
}

std::set<NodeIndex> ListedTasks::nodesCalled(const std::string& name, const std::vector<Move>& moves) const {
    const auto street = nodesOfStreet_.find(folded(name));
    std::set<NodeIndex> byId;
    std::set<NodeIndex> byStreet;
    for (const Move& move : moves) {
        if (name.empty() || prepared_.network().nodes[move.from].id == name) {
            byId.insert(move.from);
        } else if (street != nodesOfStreet_.end() && street->second.contains(move.from)) {
            byStreet.insert(move.from);
        }
    }
    return byId.empty() ? byStreet : byId;
}

std::vector<std::vector<Move>> ListedTasks::ways(const std::vector<TaskIndex>& tasks,
                                                 const ListedService& service) const {
    const std::vector<Move> moves = movesAlong(tasks, service.reversed);
    const std::set<NodeIndex> starts = nodesCalled(service.from, moves);
    const std::set<NodeIndex> ends = nodesCalled(service.to, moves);
    std::vector<std::vector<Move>> found;
    for (const Move& move : moves) {
        if (starts.contains(move.from) && ends.contains(move.to)) {
            found.push_back({move});
        }
    }
    if (found.empty()) {
        found.push_back(fewestMoves(moves, starts, ends));
    }
    std::erase_if(found, [](const std::vector<Move>& way) { return way.empty(); });
    return found;
}

} // namespace scarp
