#pragma once

#include "engine/support/error.h"

#include <cstdint>
#include <string_view>

namespace scarp {

/// The rows that were left out for one reason, and the first of them.
struct SetAside {
    enum class Reason : std::uint8_t {
        filtered,
        total,
        extraCells,
        noWeight,
        badWeight,
        zeroWeight,
        negativeWeight,
        wildWeight,
        noDate,
        badDate,
        misdated,
        noRound,
        repeated
    };

    Reason reason;
    int rows = 0;
    std::string source;
    int line = 0;

    /// For JSON.
    [[nodiscard]] std::string_view name() const;
    [[nodiscard]] Phrase why() const;
};

} // namespace scarp
