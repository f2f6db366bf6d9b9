#pragma once

#include "engine/import/plans/plan_list.h"

#include <QString>

namespace scarp {

/// Reads a plan file, or a JSON or CSV list of what each trip serves, as docs/editing.md describes.
/// The plan may leave tasks out, and overload trips. Throws InputError.
[[nodiscard]] ListedPlan readDraftPlan(const QString& path, const PreparedScenario& prepared,
                                       Misfits misfits = Misfits::refuse);

/// The same, but the plan must serve every task.
[[nodiscard]] ListedPlan readPlan(const QString& path, const PreparedScenario& prepared);

} // namespace scarp
