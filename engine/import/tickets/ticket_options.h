#pragma once

#include "engine/files/spreadsheet.h"
#include "engine/import/options/row_filter.h"

namespace scarp {

enum class DateOrder { detect, dayFirst, monthFirst, yearFirst };

/// What the user says of the tickets. Whatever is left open is detected.
struct TicketOptions {
    /// An empty name says that there is no such column.
    std::optional<QString> date;
    std::optional<QString> weight;
    std::optional<QString> round;
    std::optional<QString> site;
    DateOrder dateOrder = DateOrder::detect;
    std::vector<RowFilter> filters;
    /// Each file numbers its rounds anew.
    bool roundsPerFile = false;
    QString sheet;
    TextOptions text;
};

/// Throws InputError for choices that make no sense.
[[nodiscard]] TicketOptions ticketOptions(const Choices& choices);

} // namespace scarp
