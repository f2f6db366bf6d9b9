#pragma once

#include <QBitArray>
#include <QStringList>

#include <stop_token>
#include <vector>

namespace scarp {

struct Sheet {
    QString name;
    /// Row i is the sheet's row i + 1.
    QList<QStringList> rows;
    /// For each row, the cells that hold a number and not text. They are written with a decimal point.
    QList<QBitArray> numbers;
    bool hidden = false;
};

/// The sheets of an xlsx file, with every cell as text. Dates read "2026-03-31 14:05:00", and a formula without a
/// stored result reads as itself. Throws InputError, and Stopped on request.
[[nodiscard]] std::vector<Sheet> readWorkbook(const QString& path, const std::stop_token& stop);

} // namespace scarp
