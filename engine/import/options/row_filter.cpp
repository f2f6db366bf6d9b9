#include "engine/import/options/row_filter.h"

#include "engine/files/column_names.h"
#include "engine/files/text.h"

#include <algorithm>

namespace scarp {

std::vector<RowFilter> rowFilters(const Choices& choices, const std::string& key) {
    std::vector<RowFilter> filters;
    for (const Choices::Entry& entry : choices.entries()) {
        if (entry.setting->key != key) {
            continue;
        }
        const QString text = QString::fromStdString(entry.text);
        const qsizetype sign = text.indexOf('=');
        if (sign < 1) {
            throw InputError(
                Phrase::tr("%1 must be a column, \"=\" and a value, not \"%2\"").setting(key).arg(excerpt(text)));
        }
        const QString column = text.first(sign).trimmed();
        const auto same = std::ranges::find_if(
            filters, [&](const RowFilter& filter) { return filter.column.compare(column, Qt::CaseInsensitive) == 0; });
        (same != filters.end() ? *same : filters.emplace_back(RowFilter{column}))
            .values.append(text.sliced(sign + 1).simplified());
    }
    return filters;
}

int columnCalled(const QStringList& columns, const QString& name) {
    for (const Qt::CaseSensitivity letters : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        const auto found =
            std::ranges::find_if(columns, [&](const QString& column) { return column.compare(name, letters) == 0; });
        if (found != columns.end()) {
            return static_cast<int>(found - columns.begin());
        }
    }
    return findColumn(columns, plainName(name).toUtf8());
}

int requireColumn(const QStringList& columns, const QString& name, const std::string& key, const std::string& source) {
    const int column = columnCalled(columns, name);
    if (column < 0) {
        throw InputError(Phrase::tr("%1 names the column \"%2\", but the columns are %3")
                             .setting(key)
                             .arg(excerpt(name))
                             .arg(listed(columns, 30)),
                         source);
    }
    return column;
}

} // namespace scarp
