#pragma once

#include "engine/import/options/import_options.h"
#include "engine/roads/backdrop.h"
#include "engine/roads/network.h"

#include <stop_token>

namespace scarp {

/// What an OpenStreetMap extract, a raster or an MBTiles file shows around the network. Throws InputError if that is
/// nothing, and Stopped on request.
[[nodiscard]] std::shared_ptr<const Backdrop> readBackdrop(const QString& path, const Network& network,
                                                           const std::stop_token& stop = {});

/// Acts on the setting "backdrop", if it was given.
void applyBackdropChoice(Network& network, const ImportOptions& options, const std::stop_token& stop = {});

/// The part of a raster that lies around the network; nothing if there is none.
[[nodiscard]] std::optional<Backdrop> readRaster(const QString& path, const Network& network,
                                                 const std::stop_token& stop);

} // namespace scarp
