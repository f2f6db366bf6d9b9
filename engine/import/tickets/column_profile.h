#pragma once

#include "engine/import/tickets/ticket_table.h"
#include "engine/import/tickets/written_weight.h"

namespace scarp {

/// What a column's heading and first cells say about it.
class ColumnProfile {
public:
    ColumnProfile(const TicketTable& table, int index);

    /// Whether a word of the heading is one of these, which have spaces between them. "*tour" also takes a word that
    /// ends so, and "tour*" one that starts so. "NetWeight (kg)" has the words net, weight and kg.
    [[nodiscard]] bool says(const char* words) const;
    /// Whether the whole heading is one of these plain names.
    [[nodiscard]] bool isCalled(const char* plainNames) const;
    /// That the heading names, or null.
    [[nodiscard]] const WeightUnit* unit() const;

    [[nodiscard]] bool holdsDates() const { return 2 * dates_ > filled_; }
    [[nodiscard]] bool holdsSerialDates() const { return 2 * serialDates_ > filled_; }
    [[nodiscard]] bool holdsNumbers() const { return 2 * numbers_ > filled_; }
    [[nodiscard]] bool holdsFractions() const { return holdsNumbers() && fractions_ > 0; }
    /// Whole numbers that nearly always rise, as those of tickets do.
    [[nodiscard]] bool countsUp() const;
    [[nodiscard]] int distinct() const { return distinct_; }
    /// Whether values come again, as rounds do and the numbers of tickets do not.
    [[nodiscard]] bool repeats() const { return filled_ > 0 && 2 * distinct_ <= filled_; }

private:
    QString name_;
    QStringList words_;
    int filled_ = 0;
    int distinct_ = 0;
    int dates_ = 0;
    int serialDates_ = 0;
    int numbers_ = 0;
    int fractions_ = 0;
    int rises_ = 0;
};

} // namespace scarp
