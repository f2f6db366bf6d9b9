#include "engine/import/tickets/ticket_options.h"

namespace scarp {

TicketOptions ticketOptions(const Choices& choices) {
    const auto text = [&](std::string_view key) { return QString::fromStdString(choices.text(key)); };
    const auto column = [&](std::string_view key) {
        return choices.has(key) ? std::optional(text(key)) : std::nullopt;
    };
    TicketOptions options{.date = column("date-field"),
                          .weight = column("weight-field"),
                          .round = column("round-field"),
                          .site = column("site-field"),
                          .dateOrder = choices.choice<DateOrder>("date-order"),
                          .filters = rowFilters(choices, "only"),
                          .roundsPerFile = choices.has("rounds-per-file"),
                          .sheet = text("layer"),
                          .text = {text("encoding"), choices.choice<DecimalMark>("decimal")}};
    if (!text("round-field").isEmpty() && !text("site-field").isEmpty()) {
        throw InputError(Phrase::tr("tickets are of rounds or of sites; set only one of %1 and %2")
                             .setting("round-field")
                             .setting("site-field"));
    }
    return options;
}

} // namespace scarp
