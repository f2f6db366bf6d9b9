#pragma once

#include "ui/drawing/map/map_scene.h"

#include <QString>

namespace scarp {

/// A path, and what a driver's map says about it.
struct Route {
    /// A numbered part of the path, which is empty for a point to serve.
    struct Part {
        int first = 0;
        int end = 0;
        QString number;
        bool service = false;
        /// Where it starts.
        NodeIndex node = 0;
    };
    /// A remark at a position in the path.
    struct Sign {
        int position = 0;
        NodeIndex node = 0;
        QString text;
        bool alert = false;
    };

    Path path;
    /// An overview has none.
    std::vector<Part> parts;
    std::vector<Sign> signs;
    /// For a map of just this part of the scene, on which only as many parts get their numbers as there is room for.
    std::optional<QRectF> area;

    [[nodiscard]] QRectF bounds(const MapScene& scene) const;
    /// On the ground.
    [[nodiscard]] double lengthOf(const Part& part, const MapScene& scene) const;
};

} // namespace scarp
