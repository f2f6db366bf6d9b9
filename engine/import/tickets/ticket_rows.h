#pragma once

#include "engine/import/tickets/set_aside.h"
#include "engine/import/tickets/ticket_columns.h"

#include <QHash>

namespace scarp {

inline constexpr int kMostTickets = 3'000'000;
inline constexpr int kMostRounds = 50'000;

/// One row of a table, kept small since there may be millions.
struct Ticket {
    int line = 0;
    /// 0 if the date could not be read.
    int day = 0;
    int round = 0;
    std::optional<SetAside::Reason> fault;
    /// By a number or a time of day, so that a second row like it is a copy and not a second load.
    bool isUnique = false;
    double weight = 0;
    const WeightUnit* unit = nullptr;
    /// Of all its cells.
    std::size_t hash = 0;
};

/// Numbers the rounds as they come. Ids that differ only in case are one round, spelt as it first was.
class RoundNames {
public:
    /// Throws InputError beyond the limit.
    [[nodiscard]] int numberOf(const QString& id, const std::string& source);
    [[nodiscard]] const std::vector<std::string>& ids() const { return ids_; }

private:
    QHash<QString, int> numbers_;
    std::vector<std::string> ids_;
};

struct TicketRows {
    std::string source;
    std::vector<Ticket> tickets;
    /// `detect` if no date could be read in two ways.
    DateOrder dateOrder = DateOrder::detect;
};

/// A ticket for every row, with the faults that the row itself shows. Each round's id starts with `prefix`.
/// Throws InputError if the order of day and month or the decimal mark is open, or there are more rows than `room`.
[[nodiscard]] TicketRows readRows(TicketTable& table, const TicketColumns& columns, const TicketOptions& options,
                                  const QString& prefix, RoundNames& rounds, int room, const std::stop_token& stop);

} // namespace scarp
