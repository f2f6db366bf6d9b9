#pragma once

#include "engine/day/itinerary.h"
#include "engine/export/route_files.h"

#include <QVariantList>

namespace scarp {

/// What CSV, GeoJSON and GeoPackage all say about each stage.

struct StageField {
    const char* name;
    QMetaType::Type type;
};

[[nodiscard]] std::span<const StageField> stageFields();

struct StageRow {
    Stage stage;
    /// One for each field; invalid where there is no value.
    QVariantList values;
};

[[nodiscard]] std::vector<StageRow> stageRows(const PreparedScenario& prepared, Plans plans);

/// Throws InputError, which names the format, unless the network has latitudes and longitudes.
const LocalPlane& requireGlobe(const Network& network, const char* format);

} // namespace scarp
