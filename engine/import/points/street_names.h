#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace scarp {

/// The same for the usual spellings of one name, such as "North First Street" and "N 1st St.".
[[nodiscard]] QString streetKey(const QString& name);

/// The number that "14", "14A" or "14-16" starts with.
[[nodiscard]] std::optional<int> houseNumber(const QString& text);

struct Address {
    QString street;
    std::optional<int> number;
};

/// The ways to read a whole address, likeliest first, with the number before the street or after it. A flat, a town
/// and a postcode are passed over.
[[nodiscard]] std::vector<Address> readingsOf(const QString& address);

} // namespace scarp
