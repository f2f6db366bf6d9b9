#pragma once

#include <span>
#include <string>
#include <vector>

namespace scarp {

/// All that one round brought in on one day. Days are Julian day numbers, and totals are above 0.
struct RoundDay {
    int round = 0;
    int day = 0;
    double total = 0;
};

/// What weighbridge tickets come to.
struct History {
    /// The ids that RoundDay::round counts in.
    std::vector<std::string> rounds;
    /// By round, and then by day.
    std::vector<RoundDay> days;
    /// The names of the files.
    std::string source;
    int tickets = 0;
    /// Empty if the tickets do not say.
    std::string unit;
    /// The "rounds" are containers or other sites, whose own variation is a street's rather than a round's.
    bool ofSites = false;
};

/// The stretches of a list that have the same key.
template <class Item, class Key>
[[nodiscard]] std::vector<std::span<const Item>> runsOf(const std::vector<Item>& items, Key Item::*key) {
    std::vector<std::span<const Item>> runs;
    for (std::size_t start = 0, end = 1; end <= items.size(); ++end) {
        if (end == items.size() || items[end].*key != items[start].*key) {
            runs.emplace_back(&items[start], end - start);
            start = end;
        }
    }
    return runs;
}

} // namespace scarp
