#include "engine/settings/settings.h"

#include "engine/support/error.h"

namespace scarp {

PlanSettings PlanSettings::insisting() const {
    PlanSettings same = *this;
    same.crews.overtimeYields = false;
    return same;
}

Objective PlanSettings::objective() const {
    Crews binding = crews;
    binding.overtimeLimit = crews.overtimeYields ? std::nullopt : crews.overtimeLimit;
    if (approach != Approach::law) {
        return {.crews = binding};
    }
    const ObjectivePreset& preset = *findObjectivePreset(objectiveId);
    return {preset.base,
            preset.term,
            preset.limit,
            preset.term == Objective::Term::none ? 0 : k,
            epsilon.value_or(0),
            preset.limit == Objective::Limit::manyExtraTrips ? m : 0,
            binding};
}

std::string PlanSettings::label() const {
    if (tipping == Tipping::byLoad) {
        PlanSettings plain = *this;
        plain.tipping = Tipping::planned;
        return plain.label() + " by load";
    }
    if (asToday) {
        return "today";
    }
    if (crews.keep > 0) {
        PlanSettings plain = *this;
        plain.crews.keep = 0;
        return plain.label() + " keep=" + plainNumber(crews.keep);
    }
    if (approach != Approach::law) {
        return std::string(nameOf(kApproachNames, approach));
    }
    const bool weighsSpread = objectiveId == "1" || objectiveId == "3";
    return weighsSpread ? "law k=" + plainNumber(objective().k) : "law objective " + objectiveId;
}

std::vector<PlanSettings> changeSettings(const PlanSettings& settings) {
    std::vector<PlanSettings> all{settings};
    all.front().asToday = true;
    for (const double keep : {3.0, 1.0, 0.3, 0.1, 0.03, 0.0}) {
        all.emplace_back(settings).crews.keep = keep;
    }
    return all;
}

std::vector<PlanSettings> comparisonSettings(const PlanSettings& settings, bool withToday) {
    std::vector<PlanSettings> four(4, settings);
    four[0].approach = Approach::tight;
    four[1].approach = Approach::slack;
    four[2].approach = four[3].approach = Approach::law;
    four[2].objectiveId = std::string("1");
    if (withToday) {
        four.insert(four.begin(), settings)->asToday = true;
    }
    return four;
}

PlanSettings onSameDays(PlanSettings settings, const PlanSettings& reference) {
    settings.demand = reference.demand;
    settings.learnedFrom = reference.learnedFrom;
    settings.replications = reference.replications;
    settings.search.seed = reference.search.seed;
    return settings;
}

std::vector<PlanSettings> sweepSettings(const PlanSettings& settings) {
    std::vector<PlanSettings> all;
    PlanSettings each = settings;
    for (const double slack : {1.0, 0.95, 0.9, 0.85, 0.8}) {
        each.approach = slack == 1 ? Approach::tight : Approach::slack;
        each.slack = slack == 1 ? settings.slack : slack;
        all.push_back(each);
    }
    each = settings;
    each.approach = Approach::law;
    each.objectiveId = std::string("3");
    each.epsilon.reset();
    for (const double k : {0.0, 0.5, 1.0, 2.0, 5.0, 10.0, 30.0}) {
        each.k = k;
        all.push_back(each);
    }
    return all;
}

} // namespace scarp
