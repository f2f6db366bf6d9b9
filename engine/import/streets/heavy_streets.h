#pragma once

#include "engine/roads/network.h"

namespace scarp {

/// The pieces of a street that is split hold at most this share of a vehicle, so that each usually fits.
inline constexpr double kLargestPiece = 0.8;

/// Splits each street whose task a vehicle cannot hold into equal pieces, as a map's streets are split. The network
/// must have neither bends nor turn restrictions. Throws InputError if there would be too many pieces.
void splitHeavyStreets(Network& network, double capacity, std::optional<int> week = {});

} // namespace scarp
