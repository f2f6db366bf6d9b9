#pragma once

#include "engine/roads/geography.h"

#include <QString>
#include <QStringList>

#include <memory>
#include <vector>

namespace scarp {

/// The part of the globe in which streets are served. Copies are cheap.
class Area {
public:
    using Ring = std::vector<LatLon>;
    /// An outline and its holes. Parts may overlap.
    using Part = std::vector<Ring>;

    /// Everywhere.
    Area() = default;
    explicit Area(std::vector<Part> parts);
    /// Two opposite corners, or a polygon's.
    [[nodiscard]] static Area ofCorners(const Ring& corners);
    /// A .poly file, or the polygons of a layer. "FILE#LAYER" chooses among layers. Throws InputError.
    [[nodiscard]] static Area ofFile(const QString& name);

    /// Whether none was chosen.
    [[nodiscard]] bool empty() const { return shape_ == nullptr; }
    [[nodiscard]] bool contains(LatLon place) const;
    /// The area must not be empty.
    [[nodiscard]] const std::vector<Part>& parts() const;

private:
    struct Shape;
    std::shared_ptr<const Shape> shape_;
};
/// The features of a layer that have polygons, each with its fields.
struct AreaLayer {
    QStringList fields;
    std::vector<std::pair<QStringList, Area>> features;
};

/// Read like Area::ofFile(). Messages name the setting given.
[[nodiscard]] AreaLayer readAreaLayer(const QString& name, const std::string& setting);

} // namespace scarp
