#pragma once

#include "engine/import/tickets/ticket_table.h"
#include "engine/import/tickets/written_weight.h"

namespace scarp {

/// Which columns of a table hold what. An index is -1 where there is none.
struct TicketColumns {
    int date = -1;
    int weight = -1;
    /// Only if the weight is a gross one.
    int tare = -1;
    int unit = -1;
    /// Without it, all tickets are of one round.
    int round = -1;
    bool roundsAreSites = false;
    int ticketNumber = -1;
    /// That the weight's heading names, or null.
    const WeightUnit* headingUnit = nullptr;
    /// Each with its column.
    std::vector<std::pair<int, RowFilter>> filters;
    /// The guesses that the user should look at.
    std::vector<Phrase> doubts;
};

/// Goes by the options, then by the headings, and then by what the cells look like.
/// Throws InputError if a named column is missing, or if the dates or the weights cannot be told.
[[nodiscard]] TicketColumns findTicketColumns(const TicketTable& table, const TicketOptions& options);

} // namespace scarp
