#pragma once

#include "engine/import/columns/columns.h"

namespace scarp {

/// Reads days of the week from one column: names in English, French or German, or numbers. Monday is 1, unless the
/// column has a 0.
class WeekdayColumn {
public:
    /// Takes the number that stands for Monday.
    explicit WeekdayColumn(int monday = 1) : monday_(monday) {}
    WeekdayColumn(std::span<const QStringList> rows, int column);

    /// Nothing for an empty cell, and for one that is no day.
    [[nodiscard]] std::optional<int> dayIn(const QString& cell) const;

private:
    int monday_;
};

/// Reads the streets' visits, fixed days, and rounds of today.
class RoutineColumns {
public:
    RoutineColumns(const Columns& columns, std::span<const QStringList> rows, const ImportOptions& options,
                   std::string source);

    /// A cell that cannot be read throws InputError if the options ask for what it is about, and otherwise counts as
    /// empty.
    [[nodiscard]] Routine of(const QStringList& row, int line = 0) const;

private:
    const Columns& columns_;
    bool hasWeek_;
    std::string source_;
    WeekdayColumn fixedDays_;
    WeekdayColumn roundDays_;
};

} // namespace scarp
