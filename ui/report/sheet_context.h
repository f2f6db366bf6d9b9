#pragma once

#include "ui/drawing/map_painter.h"
#include "ui/drawing/wording.h"
#include "ui/report/page_writer.h"

namespace scarp {

/// What every part of a document needs.
struct SheetContext {
    const Instance& instance;
    const MapScene& scene;
    Units units;
    PageWriter& pages;

    [[nodiscard]] Wording words() const { return Wording(instance.network(), units); }
    [[nodiscard]] QString titleOf(const PlanReport& report) const;
    /// Shows at least `world`, within a rule.
    void drawMap(const QRectF& frame, const QRectF& world, const PlanOverlay& overlay, MapStyle style) const;
};

} // namespace scarp
