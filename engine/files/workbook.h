#pragma once

#include "engine/files/delimited_text.h"
#include "engine/support/error.h"

#include <QBitArray>
#include <QStringList>

#include <limits>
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

    [[nodiscard]] std::vector<TextRow> filledRows(int most = std::numeric_limits<int>::max()) const;
};

/// The sheets of an xlsx file, with every cell as text. Dates read "2026-03-31 14:05:00", and a formula without a
/// stored result reads as itself. Throws InputError, and Stopped on request.
[[nodiscard]] std::vector<Sheet> readWorkbook(const QString& path, const std::stop_token& stop);

[[nodiscard]] InputError noSuchSheet(const std::vector<Sheet>& sheets, const QString& wanted, const QString& path);

} // namespace scarp
