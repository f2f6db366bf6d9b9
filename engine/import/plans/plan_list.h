#pragma once

#include "engine/model/instance.h"

namespace scarp {

/// Something to serve, as a person or a program lists it.
struct ListedService {
    /// A task's id. Failing that, the id of a way or feature, or a street's name, which stand for all their tasks.
    std::string key;
    /// Nodes. Both are empty if the direction is left open.
    std::string from;
    std::string to;
    /// Of the vehicle.
    std::optional<Side> side;
    /// Tells apart the two arcs of a loop or a point, which have the same ends.
    bool reversed = false;
    bool keyIsName = false;
    int line = 0;
};

struct ListedTrip {
    std::string name;
    /// Any label; empty if the list has no vehicles.
    std::string vehicle;
    std::vector<ListedService> services;
};

/// Keeps the listed order, and chooses whatever is left open: directions, the order within a street, and vehicles.
/// Throws InputError for something that is unknown or listed twice.
[[nodiscard]] Plan planOfList(const Instance& instance, const std::vector<ListedTrip>& trips,
                              const std::string& source);

} // namespace scarp
