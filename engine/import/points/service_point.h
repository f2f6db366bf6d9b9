#pragma once

#include "engine/roads/network.h"

namespace scarp {

/// An address, a bin or a container, on its way to a street.
struct ServicePoint {
    std::string id;
    double demand = 0;
    /// On the network's plane.
    std::optional<Point> place;
    /// Where its house number lies on a centre line, if it was found by that.
    std::optional<Point> onStreet;
    /// The streetKey() of its street, if the file names one.
    std::string street;
    /// Why it cannot be placed.
    std::optional<Phrase> fault;
};

} // namespace scarp
