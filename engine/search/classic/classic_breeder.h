#pragma once

#include "engine/search/breed/breeder.h"

namespace scarp {

/// The algorithm of Lacomme, Prins and Ramdane-Chérif, as Fleury, Lacomme and Prins ran it. It uses one thread.
[[nodiscard]] std::unique_ptr<Breeder> classicBreeder(const Scorer& scorer, const SearchSettings& settings,
                                                      Monitor& monitor, Random& random);

} // namespace scarp
