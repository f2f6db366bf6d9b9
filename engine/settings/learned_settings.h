#pragma once

#include "engine/settings/settings.h"

namespace scarp {

struct LearnedModel;

/// Takes the model's variation and its name. Tickets of sites leave the largest factor assumed, and so give no name.
void useLearned(PlanSettings& settings, const LearnedModel& model);

/// Names the tickets that `earlier` was learned from if the factors are still the same, and otherwise none.
void carryLearnedFrom(const PlanSettings& earlier, PlanSettings& settings);

} // namespace scarp
