#pragma once

#include "engine/support/named.h"

namespace scarp {

enum class ColourBy { trip, vehicle, day, quantity };
inline constexpr std::array<Named<ColourBy>, 4> kColourByNames{{{ColourBy::trip, "trip"},
                                                                {ColourBy::vehicle, "vehicle"},
                                                                {ColourBy::day, "day"},
                                                                {ColourBy::quantity, "quantity"}}};

/// What a map shows beside the streets and their service.
struct MapLayers {
    bool travel = true;
    bool names = true;
    bool backdrop = true;
    bool points = true;
    ColourBy colourBy = ColourBy::trip;

    bool operator==(const MapLayers&) const = default;
};

} // namespace scarp
