#pragma once

#include "ui/drawing/map_scene.h"

namespace scarp {

/// Saves a PDF with each plan's summary, and each trip's map and ordered street list. Several plans are compared on
/// a first page. Any thread may call it once a QGuiApplication exists. Throws OutputError, and Stopped on request;
/// either leaves an existing file as it was.
void saveTripSheets(const QString& path, const Instance& instance, const MapScene& scene,
                    const std::vector<const PlanReport*>& reports, const std::stop_token& stop = {});

} // namespace scarp
