#pragma once

#include <numeric>
#include <vector>

namespace scarp {

/// Numbers from 0 that are joined into groups.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t count) : parent_(count) { std::iota(parent_.begin(), parent_.end(), 0); }

    /// The same for all members of a group.
    [[nodiscard]] int groupOf(int member) {
        while (parent_[member] != member) {
            member = parent_[member] = parent_[parent_[member]];
        }
        return member;
    }
    void join(int one, int other) {
        const int group = groupOf(other);
        parent_[groupOf(one)] = group;
    }

private:
    std::vector<int> parent_;
};

} // namespace scarp
