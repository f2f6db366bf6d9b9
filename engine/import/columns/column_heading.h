#pragma once

#include <QStringList>

#include <optional>

namespace scarp {

struct ColumnUnit {
    enum class Of { length, time, angle, mass, share };

    Of of;
    const char* symbol;
    /// In metres, seconds, degrees, kilograms or wholes.
    double size;
};

/// What a column's heading says: "Length (km)", "len_ft", "TimeMin", "miles" or "Demand in kg/km".
struct ColumnHeading {
    explicit ColumnHeading(const QString& text);

    [[nodiscard]] bool isIn(ColumnUnit::Of kind) const { return unit && unit->of == kind; }

    /// The plain name without its unit. All names for a length become "length", and all for a time "time".
    QString stem;
    std::optional<ColumnUnit> unit;
    /// The length that a rate is for, in metres.
    std::optional<double> perMetres;
};

/// By its symbol or its name, in lower case.
[[nodiscard]] std::optional<ColumnUnit> unitNamed(const QString& word);

[[nodiscard]] QStringList stemsOf(const QStringList& headings);

} // namespace scarp
