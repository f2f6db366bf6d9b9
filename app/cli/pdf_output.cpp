#include "app/cli/pdf_output.h"

#include "ui/drawing/wording.h"
#include "ui/report/trip_sheets.h"

#include <QGuiApplication>

namespace scarp::cli {

void savePdf(const QString& path, const Instance& instance, const std::vector<PlanReport>& reports) {
    // Text needs a platform with fonts. "minimal" has none, and a desktop's theme would look for a display.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    int count = 1;
    std::string name = "scarp";
    char* argument = name.data();
    const QGuiApplication application(count, &argument);
    installTranslations();

    std::vector<const PlanReport*> plans(reports.size());
    std::ranges::transform(reports, plans.begin(), [](const PlanReport& report) { return &report; });
    const MapScene scene(std::make_shared<const Network>(instance.network()), instance.survey(),
                         layOut(instance.network()));
    saveTripSheets(path, instance, scene, plans);
}

} // namespace scarp::cli
