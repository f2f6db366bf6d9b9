#pragma once

#include "engine/support/named.h"
#include "ui/drawing/map_scene.h"
#include "ui/drawing/wording.h"

#include <QPageLayout>

class QPagedPaintDevice;

namespace scarp {

enum class Paper { a4, letter };
inline constexpr std::array<Named<Paper>, 2> kPaperNames{{{Paper::a4, "a4"}, {Paper::letter, "letter"}}};

struct SheetOptions {
    Paper paper = Paper::a4;
    Units units = Units::metric;
    /// Of several plans, only their comparison.
    bool reportOnly = false;
    /// The plan that the others are compared with.
    int reference = 0;
    /// If there are any, just the pages of these trips.
    std::vector<int> onlyTrips;
};

/// Plans, with what is needed to draw them. Several plans must have faced the same days.
struct Exhibit {
    const Instance& instance;
    const MapScene& scene;
    std::vector<const PlanReport*> reports;
};

[[nodiscard]] QPageLayout pageLayoutFor(Paper paper);

/// Paints the comparison of several plans, and then each plan's cover and driver sheets. Any thread may call it once
/// a QGuiApplication exists. Throws OutputError if the device cannot be used, and Stopped on request.
void paintSheets(QPagedPaintDevice& device, const Exhibit& exhibit, const SheetOptions& options,
                 const std::stop_token& stop = {});

[[nodiscard]] QByteArray sheetsPdf(const Exhibit& exhibit, const SheetOptions& options,
                                   const std::stop_token& stop = {});

} // namespace scarp
