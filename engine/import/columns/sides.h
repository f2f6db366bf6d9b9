#pragma once

#include <QString>

#include <optional>

namespace scarp {

/// Where a street's work lies, as in a Service.
struct Sides {
    /// Whether each side is a task of its own.
    bool apart = false;
    double rightShare = 0.5;

    /// The one kerb that has all the work.
    [[nodiscard]] bool isRightOnly() const { return apart && rightShare == 1; }
    [[nodiscard]] bool isLeftOnly() const { return apart && rightShare == 0; }
};

/// "one", "both", "left" or "right" in the usual spellings; nothing for anything else.
[[nodiscard]] std::optional<Sides> parseSides(const QString& text);

} // namespace scarp
