#pragma once

#include "ui/drawing/layers/map_painter.h"
#include "ui/sheets/pages/page_writer.h"
#include "ui/sheets/route_maps/section_cache.h"
#include "ui/words/wording.h"

namespace scarp {

/// What every part of a document needs.
struct SheetContext {
    const PreparedScenario& prepared;
    const MapScene& scene;
    Units units;
    PageWriter& pages;
    SectionCache& sections;
    std::stop_token stop;
    LayerChoice layers;
    /// The pages are thrown away, so driver's maps only take up their room.
    bool rehearsal = false;

    [[nodiscard]] Wording words() const { return Wording(prepared.scenario(), units); }
    [[nodiscard]] QString titleOf(const PlanReport& report) const;
    /// Shows at least `world`, within a rule.
    void drawMap(const QRectF& frame, const QRectF& world, const PlanOverlay& overlay, MapStyle style) const;
    /// As the next figure, with the names of its surroundings.
    void drawMap(Route route, double height) const;
    [[nodiscard]] RouteMap mapOf(Route route, double height) const;
};

} // namespace scarp
