#include "app/cli/drawing_session.h"

#include "app/cli/console.h"
#include "engine/files/text.h"
#include "ui/drawing/layers/layer_list.h"
#include "ui/sheets/sheet_fonts.h"
#include "ui/words/language.h"

namespace scarp::cli {

ExportOptions exportOptions(const Arguments& arguments) {
    ExportOptions options;
    arguments.choose("paper", kPaperNames, options.sheets.paper);
    arguments.choose("units", kUnitsNames, options.sheets.units);
    arguments.choose("chart", kChartNames, options.chart);
    arguments.choose("sheets", kSheetFormNames, options.sheets.form);
    LayerChoice& layers = options.sheets.layers;
    arguments.choose("colour-by", kColourByNames, layers.colourBy);
    QStringList switches = namesOfSwitchedLayers();
    switches.sort();
    for (const QString& name : arguments.text("hide").split(',', Qt::SkipEmptyParts)) {
        if (!switches.contains(name.trimmed())) {
            arguments.refuseChoice("hide", switches);
        }
        layers.setShown(name.trimmed(), false);
    }
    if (arguments.has("brief") && arguments.has("report")) {
        throw InputError(Phrase::tr("--brief and --report are two different documents; give one of them"));
    }
    using enum SheetOptions::Pages;
    options.sheets.pages = arguments.has("brief") ? brief : arguments.has("report") ? office : all;
    if (arguments.has("language") && !languages().contains(arguments.text("language"))) {
        arguments.refuseChoice("language", languages());
    }
    return options;
}

DrawingSession::DrawingSession(const Arguments& arguments, const PreparedScenario& prepared)
    : prepared_(prepared), scene_(prepared) {
    if (exportOptions(arguments).sheets.layers.colourBy == ColourBy::day && !prepared.fleet().week) {
        warn(Phrase::tr("without a week, --colour-by day gives all trips one colour"));
    }
    // Text needs a platform with fonts. "minimal" has none, and a desktop's theme would look for a display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    // Outside a desktop session there is no such folder, and Qt would warn of it.
    if (qEnvironmentVariableIsEmpty("XDG_RUNTIME_DIR")) {
        qputenv("XDG_RUNTIME_DIR", QFile::encodeName(runtimeFolder_.emplace().path()));
    }
    application_.emplace(count_, &argument_);
    installTranslations(arguments.text("language"));
}

Exhibit DrawingSession::exhibit(const std::vector<PlanReport>& reports) const {
    Exhibit exhibit{prepared_, scene_};
    std::ranges::transform(reports, std::back_inserter(exhibit.reports),
                           [](const PlanReport& report) { return &report; });
    return exhibit;
}

void DrawingSession::warnOfMissingFonts(const std::vector<PlanReport>& reports) const {
    if (const std::optional<Phrase> warning = missingFont(exhibit(reports))) {
        warn(*warning);
    }
}

} // namespace scarp::cli
