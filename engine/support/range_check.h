#pragma once

#include "engine/support/error.h"

namespace scarp {

/// Throws InputError unless the option's value is a number from `low` to `high`.
inline void requireRange(const char* option, double value, double low, double high, const std::string& file = {}) {
    if (!(value >= low && value <= high)) {
        throw InputError(Phrase::tr("%1 must be from %2 to %3, not %4").arg(option).arg(low).arg(high).arg(value),
                         file);
    }
}

} // namespace scarp
