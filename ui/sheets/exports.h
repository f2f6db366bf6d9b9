#pragma once

#include "ui/sheets/trip_sheets.h"

namespace scarp {

enum class Chart { map, histogram, timeline, areas };
inline constexpr std::array<Named<Chart>, 4> kChartNames{
    {{Chart::map, "map"}, {Chart::histogram, "histogram"}, {Chart::timeline, "timeline"}, {Chart::areas, "areas"}}};

struct ExportOptions {
    SheetOptions sheets;
    /// What a PNG or an SVG file shows, of the first plan.
    Chart chart = Chart::map;
    /// A CSV file lists the first plan's streets with their days, and not its steps.
    bool streetDays = false;
};

/// "pdf", "gpx" and so on.
[[nodiscard]] QStringList exportSuffixes();
/// Whether a file of this name gets sheets or a picture, and so needs fonts.
[[nodiscard]] bool isDrawn(const QString& path);

/// Saves plans in the format that the file's suffix names. Any thread may call it once a QGuiApplication exists.
/// Throws InputError if there is no such format or it does not suit the network, OutputError, and Stopped on request.
/// Each leaves an existing file as it was, and makes no new one.
void exportPlans(const QString& path, const Exhibit& exhibit, const ExportOptions& options,
                 const std::stop_token& stop = {}, const ShareDone& progress = {});

/// The user's text as a part of a file name that is safe on any system.
[[nodiscard]] QString fileNameFrom(const QString& text);

} // namespace scarp
