#pragma once

#include "engine/export/route_files.h"
#include "ui/sheets/sheet_context.h"
#include "ui/words/decision.h"
#include "ui/words/figure_tables.h"

namespace scarp {

/// The pages for a planner or a manager.
class SummaryPages {
    Q_DECLARE_TR_FUNCTIONS(SummaryPages)

public:
    explicit SummaryPages(const SheetContext& context)
        : context_(context), pages_(context.pages), words_(context.words()) {}

    /// The whole map, the totals, the assumptions and the risk.
    void writeCover(const PlanReport& report, const PlanOverlay& overlay);
    /// The recommendation and what it rests on, on one page. For these two, the plans must have faced the same days.
    void writeBrief(const std::vector<const PlanReport*>& reports, const std::vector<PlanOverlay>& overlays,
                    int reference);
    void writeComparison(const std::vector<const PlanReport*>& reports, const std::vector<PlanOverlay>& overlays,
                         int reference);

private:
    /// What the plans' names mean, and what the figures rest on.
    [[nodiscard]] static QString basisOf(const std::vector<const PlanReport*>& reports, int reference);
    void writeDecision(const Decision& decision);
    void writeFigures(const FigureTable& figures);
    void writeUnserved(const PlanReport& report);

    const SheetContext& context_;
    PageWriter& pages_;
    Wording words_;
};

} // namespace scarp
