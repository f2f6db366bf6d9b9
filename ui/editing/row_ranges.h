#pragma once

#include <QItemSelection>

namespace scarp {

/// The whole rows that pass the test, in as few ranges as can be.
template <class Test>
[[nodiscard]] QItemSelection rowsWhere(const QAbstractItemModel& model, const QModelIndex& parent, Test isWanted) {
    QItemSelection rows;
    const int count = model.rowCount(parent);
    for (int first = 0, end = 0; first < count; first = end + 1) {
        for (end = first; end < count && isWanted(end);) {
            ++end;
        }
        if (end > first) {
            rows.select(model.index(first, 0, parent), model.index(end - 1, model.columnCount(parent) - 1, parent));
        }
    }
    return rows;
}

} // namespace scarp
