#include "engine/import/backdrops/backdrop_file.h"

#include "engine/import/streets/osm/osm_scenery.h"

namespace scarp {

std::shared_ptr<const Backdrop> readBackdrop(const QString& path, const Network& network, const std::stop_token& stop) {
    requirePlane(network, "backdrop");
    std::shared_ptr<const Backdrop> backdrop;
    if (osm::recognises(FileHead::of(path, 4096))) {
        SourceFacts unasked;
        backdrop = osm::backdropOf(osm::load({path, {}, stop, unasked}).scenery, network);
    } else if (std::optional<Backdrop> raster = readRaster(path, network, stop)) {
        backdrop = std::make_shared<const Backdrop>(std::move(*raster));
    }
    if (!backdrop) {
        throw InputError(Phrase::tr("this file shows nothing that could be drawn around the network's roads"),
                         path.toStdString());
    }
    return backdrop;
}

void applyBackdropChoice(Network& network, const ImportOptions& options, const std::stop_token& stop) {
    if (options.has("backdrop")) {
        const QString path = options.text("backdrop");
        network.backdrop = path == "none" ? nullptr : readBackdrop(path, network, stop);
    }
}

} // namespace scarp
