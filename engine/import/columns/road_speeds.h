#pragma once

#include <QString>

#include "engine/import/columns/columns.h"

namespace scarp {

/// In km/h, from such as "50" or "30 mph". Nothing for anything else, or for a speed at which no lorry drives.
[[nodiscard]] std::optional<double> parseSpeed(QString text, bool inMiles = false);

/// What a lorry averages on a road of an OpenStreetMap class, under this limit. Nothing if neither is known.
[[nodiscard]] std::optional<double> lorrySpeed(std::string_view highway, std::string_view maxspeed);

/// Reads a column of travelling speeds, if there is one.
class SpeedColumn {
public:
    explicit SpeedColumn(const Columns& columns) : columns_(columns) {}

    [[nodiscard]] std::optional<double> speedIn(const QStringList& row);
    void report(Network& network) const;

private:
    [[nodiscard]] bool inMiles() const { return columns_.name(Role::speed).contains("mph", Qt::CaseInsensitive); }

    const Columns& columns_;
    QStringList unread_;
};

} // namespace scarp
