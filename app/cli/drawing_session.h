#pragma once

#include "app/cli/arguments.h"
#include "ui/sheets/exports.h"

#include <QGuiApplication>
#include <QTemporaryDir>

namespace scarp::cli {

/// Throws InputError for a bad value of --paper, --units, --language or --chart.
[[nodiscard]] ExportOptions exportOptions(const Arguments& arguments);

/// While it lives, sheets and pictures can be drawn without a display.
class DrawingSession {
public:
    DrawingSession(const Arguments& arguments, const PreparedScenario& prepared);

    [[nodiscard]] Exhibit exhibit(const std::vector<PlanReport>& reports) const;
    void warnOfMissingFonts(const std::vector<PlanReport>& reports) const;

private:
    int count_ = 1;
    std::string name_ = "scarp";
    char* argument_ = name_.data();
    std::optional<QTemporaryDir> runtimeFolder_;
    std::optional<QGuiApplication> application_;
    const PreparedScenario& prepared_;
    MapScene scene_;
};

} // namespace scarp::cli
