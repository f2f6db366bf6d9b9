#pragma once

#include "engine/import/tickets/set_aside.h"
#include "engine/import/tickets/ticket_options.h"
#include "engine/risk/learning/history.h"

namespace scarp {

/// How tickets were read, for the user to check.
struct TicketReport {
    /// A file or a sheet, and the headings that were used. Those that it has none for are empty.
    struct Table {
        std::string source;
        std::string date;
        std::string weight;
        std::string tare;
        std::string round;
        /// `detect` if no date could be read in two ways.
        DateOrder dateOrder = DateOrder::detect;
    };

    std::vector<Table> tables;
    int rows = 0;
    std::vector<SetAside> setAside;
    std::vector<Phrase> warnings;
};

struct Tickets {
    History history;
    TicketReport report;
};

/// Sums the tickets of CSV, TSV, gzip and xlsx files by round and day. Of a workbook it takes the first sheet with
/// tickets, and those with the same headings. Throws InputError, also if no row is a ticket, and Stopped on request.
[[nodiscard]] Tickets readTickets(const QStringList& paths, const TicketOptions& options,
                                  const std::stop_token& stop = {});

/// The headings and first rows of a file, even if it is not clear what they hold.
struct TicketPreview {

    QStringList columns;
    QList<QStringList> rows;
};

[[nodiscard]] TicketPreview previewTickets(const QString& path, const TicketOptions& options,
                                           const std::stop_token& stop = {});

} // namespace scarp
