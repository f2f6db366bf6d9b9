#pragma once

#include "ui/sheets/trip_sheets.h"

namespace scarp {

/// It shapes text only if some name needs that, since shaping is slow.
[[nodiscard]] QFont sheetFont(const Exhibit& exhibit);

/// A warning if no installed font has the letters of some name.
[[nodiscard]] std::optional<Phrase> missingFont(const Exhibit& exhibit);

} // namespace scarp
