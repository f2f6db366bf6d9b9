#include "ui/window/commands/handout.h"

#include "ui/sheets/sheet_fonts.h"
#include "ui/window/commands/preferences.h"

namespace scarp {

Handout::Handout(const Workbench& bench, bool ofComparison)
    : options(Preferences::sheetOptions()), prepared_(bench.document.prepared()), scene_(bench.scene),
      plan_(bench.document.project().plans[bench.document.currentIndex()]) {
    options.layers = bench.layers;
    if (ofComparison) {
        reports_ = bench.comparison.reports();
        options.reference = bench.comparison.reference();
        options.pages = SheetOptions::Pages::office;
    }
}

void Handout::keepOnly(std::vector<int> trips) {
    if (!trips.empty()) {
        options.trips = std::move(trips);
        options.pages = SheetOptions::Pages::crews;
    }
}

Exhibit Handout::exhibit(const std::stop_token& stop) {
    if (reports_.empty()) {
        const PlanReport whole = assess(*prepared_, *plan_, plan_->settings, stop);
        reports_.push_back(std::make_shared<const PlanReport>(day_ ? dayOf(*prepared_, whole, *day_, stop) : whole));
    }
    Exhibit shown{*prepared_, *scene_};
    std::ranges::transform(reports_, std::back_inserter(shown.reports),
                           [](const Document::PlanPointer& report) { return report.get(); });
    return shown;
}

void warnOfMissingFonts(Workbench& bench) {
    Document& document = bench.document;
    if (const std::optional<Phrase> warning =
            missingFont({*document.prepared(), *bench.scene, {document.currentPlan().get()}})) {
        Q_EMIT document.noted(Wording::tr("On paper, %1.").arg(Wording::phrase(*warning)));
    }
}

} // namespace scarp
