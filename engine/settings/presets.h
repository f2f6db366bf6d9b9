#pragma once

#include "engine/settings/choices.h"

namespace scarp {

/// The same choices, with what their preset assumes for the settings that they leave open. These are plausible round
/// figures to start from, in kilograms, and are always shown as assumptions.
[[nodiscard]] Choices withPreset(Choices choices);

} // namespace scarp
