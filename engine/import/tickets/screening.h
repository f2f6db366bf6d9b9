#pragma once

#include "engine/import/tickets/ticket_rows.h"

namespace scarp {

/// Puts all weights into the first ticket's unit, and returns its name or nothing.
/// Throws InputError for units that cannot be converted.
[[nodiscard]] std::string unifyUnits(std::vector<TicketRows>& tables);

/// Marks the faults that only show beside other tickets: copies, mistyped years and wild weights.
/// `tablesMayOverlap` says that a row which an earlier table has too can be the same load.
void screen(std::vector<TicketRows>& tables, bool tablesMayOverlap);

/// Signs that tables which were read together do not belong together.
[[nodiscard]] std::vector<Phrase> mismatchesBetween(const std::vector<TicketRows>& tables);

} // namespace scarp
