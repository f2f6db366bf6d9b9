#include "engine/import/columns/routine_columns.h"

#include <algorithm>
#include <cmath>

#include "engine/files/column_names.h"
#include "engine/files/text.h"
#include "engine/model/work/visit_days.h"

namespace scarp {

WeekdayColumn::WeekdayColumn(std::span<const QStringList> rows, int column) {
    const auto isZero = [&](const QStringList& row) { return parseNumber(row.value(column)) == 0.0; };
    monday_ = column >= 0 && std::ranges::any_of(rows, isZero) ? 0 : 1;
}

std::optional<int> WeekdayColumn::dayIn(const QString& cell) const {
    constexpr std::array kSpellings{"monday lundi montag",         "tuesday mardi dienstag",
                                    "wednesday mercredi mittwoch", "thursday jeudi donnerstag",
                                    "friday vendredi freitag",     "saturday samedi samstag",
                                    "sunday dimanche sonntag"};
    if (const std::optional<double> number = parseNumber(cell)) {
        const double day = *number - monday_;
        return day >= 0 && day < kDaysInWeek && day == std::floor(day) ? std::optional(static_cast<int>(day))
                                                                       : std::nullopt;
    }
    const QString start = plainName(cell);
    const auto* day = std::ranges::find_if(
        kSpellings, [&](const char* names) { return (' ' + QString(names)).contains(' ' + start); });
    return start.size() > 1 && day != kSpellings.end() ? std::optional(static_cast<int>(day - kSpellings.begin()))
                                                       : std::nullopt;
}

RoutineColumns::RoutineColumns(const Columns& columns, std::span<const QStringList> rows, const ImportOptions& options,
                               std::string source)
    : columns_(columns), hasWeek_(options.has("week")), source_(std::move(source)),
      fixedDays_(rows, columns.index(Role::fixedDay)), roundDays_(rows, columns.index(Role::roundDay)) {}

Routine RoutineColumns::of(const QStringList& row, int line) const {
    const auto require = [&](Role role, bool holds, const Phrase& fault) {
        if (!holds && hasWeek_ && !columns_.cell(row, role).isEmpty()) {
            throw InputError(fault.arg(excerpt(columns_.name(role))).arg(excerpt(columns_.cell(row, role))), source_,
                             line);
        }
    };
    Routine routine{1, fixedDays_.dayIn(columns_.cell(row, Role::fixedDay)),
                    columns_.cell(row, Role::round).toStdString()};
    const double visits = parseNumber(columns_.cell(row, Role::frequency)).value_or(-1);
    const bool isCount = visits >= 0 && visits <= kDaysInWeek && visits == std::floor(visits);
    require(Role::frequency, isCount, Phrase::tr("%1 must be a whole number of visits in a week, not \"%2\""));
    routine.visits = isCount ? std::max(1, static_cast<int>(visits)) : 1;
    const Phrase noDay = Phrase::tr("%1 must be a day of the week, not \"%2\"");
    require(Role::fixedDay, routine.fixedDay.has_value(), noDay);
    if (!routine.round.empty()) {
        routine.day = roundDays_.dayIn(columns_.cell(row, Role::roundDay));
        require(Role::roundDay, routine.day.has_value(), noDay);
    }
    return routine;
}

} // namespace scarp
