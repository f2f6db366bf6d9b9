#include "engine/settings/learned_settings.h"

#include "engine/risk/learning/learned_model.h"

namespace scarp {

void useLearned(PlanSettings& settings, const LearnedModel& model) {
    model.applyTo(settings.demand);
    settings.learnedFrom = model.ofSites ? std::string() : model.source;
}

void carryLearnedFrom(const PlanSettings& earlier, PlanSettings& settings) {
    const auto factorsOf = [](const DemandModel& demand) {
        return Factors{demand.dayCv, demand.roundCv, demand.factorLaw};
    };
    settings.learnedFrom =
        factorsOf(earlier.demand) == factorsOf(settings.demand) ? earlier.learnedFrom : std::string();
}

} // namespace scarp
