#pragma once

#include "engine/planning/planner.h"

#include <QString>

namespace scarp::cli {

/// Saves trip sheets without a display. Throws OutputError.
void savePdf(const QString& path, const Instance& instance, const std::vector<PlanReport>& reports);

} // namespace scarp::cli
