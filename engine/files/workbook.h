#pragma once

#include <QStringList>

#include <stop_token>
#include <vector>

namespace scarp {

struct Sheet {
    QString name;
    /// Row i is the sheet's row i + 1.
    QList<QStringList> rows;
};

/// The sheets of an xlsx file, with every cell as text.
[[nodiscard]] std::vector<Sheet> readWorkbook(const QString& path, const std::stop_token& stop);

} // namespace scarp
