#include "engine/import/tickets/column_profile.h"

#include "engine/files/column_names.h"
#include "engine/import/tickets/written_date.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <utility>

namespace scarp {

ColumnProfile::ColumnProfile(const TicketTable& table, int index) : name_(table.columns()[index]) {
    static const QRegularExpression gap(R"([^\p{L}\p{N}]+|(?<=\p{Ll})(?=\p{Lu}))");
    for (const QString& word : name_.split(gap, Qt::SkipEmptyParts)) {
        words_.append(plainName(word));
    }
    QHash<QString, int> counts;
    double last = 0;
    for (const TextRow& row : table.sample()) {
        if (const QString cell = row.cells.value(index); !saysNothing(cell)) {
            ++counts[cell];
            ++filled_;
            const double number = cell.toDouble();
            rises_ += number > std::exchange(last, number) ? 1 : 0;
        }
    }
    distinct_ = sizeOf(counts);
    for (const auto& [cell, count] : counts.asKeyValueRange()) {
        const WrittenWeight weight(cell);
        const double number = weight.value(DecimalMark::point).value_or(weight.value(DecimalMark::comma).value_or(0));
        dates_ += WrittenDate(cell).isDate() ? count : 0;
        serialDates_ += WrittenDate(cell, true).isDate() ? count : 0;
        numbers_ += weight.isNumber() ? count : 0;
        fractions_ += number != std::floor(number) ? count : 0;
    }
}

bool ColumnProfile::says(const char* words) const {
    return std::ranges::any_of(QString(words).split(' '), [&](const QString& wanted) {
        const QString stem = QString(wanted).remove('*');
        return std::ranges::any_of(words_, [&](const QString& word) {
            return word == stem || (wanted.startsWith('*') && word.endsWith(stem)) ||
                   (wanted.endsWith('*') && word.startsWith(stem));
        });
    });
}

bool ColumnProfile::isCalled(const char* plainNames) const {
    return findColumn({name_}, plainNames) == 0;
}

const WeightUnit* ColumnProfile::unit() const {
    const auto word = std::find_if(words_.rbegin(), words_.rend(), unitCalled);
    return word == words_.rend() ? nullptr : unitCalled(*word);
}

bool ColumnProfile::countsUp() const {
    return fractions_ == 0 && 10 * rises_ > 9 * filled_;
}

} // namespace scarp
