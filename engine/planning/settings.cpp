#include "engine/planning/settings.h"

#include "engine/support/range_check.h"

namespace scarp {
namespace {

void requirePositive(const char* option, double value, double high) {
    if (!(value > 0 && value <= high)) {
        throw InputError(Phrase::tr("%1 must be above 0 and at most %2, not %3").arg(option).arg(high).arg(value));
    }
}

void validateObjective(const PlanSettings& settings) {
    const ObjectivePreset* preset = findObjectivePreset(settings.objectiveId);
    if (preset == nullptr) {
        std::string ids;
        for (const ObjectivePreset& known : objectivePresets()) {
            ids += (ids.empty() ? "" : ", ") + std::string(known.id);
        }
        throw InputError(Phrase::tr("--objective must be one of %1, not \"%2\"").arg(ids).arg(settings.objectiveId));
    }
    if (settings.epsilon) {
        requireRange("--epsilon", *settings.epsilon, 0, preset->limitsChance() ? 1 : 1e11);
    } else if (preset->limit != Objective::Limit::none && settings.approach == Approach::law) {
        throw InputError(
            Phrase::tr("objective %1 has a limit, and needs --epsilon to set it").arg(settings.objectiveId));
    }
    requireRange("--k", settings.k, 0, 1e9);
    requireRange("--m", settings.m, 0, 1000);
}

} // namespace

Objective PlanSettings::objective() const {
    if (approach != Approach::law) {
        return {.crews = crews};
    }
    const ObjectivePreset& preset = *findObjectivePreset(objectiveId);
    return {preset.base,         preset.term, preset.limit, preset.term == Objective::Term::none ? 0 : k,
            epsilon.value_or(0), m,           crews};
}

std::string PlanSettings::label() const {
    if (approach != Approach::law) {
        return std::string(nameOf(kApproachNames, approach));
    }
    const bool weighsSpread = objectiveId == "1" || objectiveId == "3";
    return weighsSpread ? "law k=" + plainNumber(objective().k) : "law objective " + objectiveId;
}

void validate(const PlanSettings& settings) {
    validateObjective(settings);
    requirePositive("--slack", settings.slack, 1);
    requireRange("--overtime-limit", settings.crews.overtimeLimit.value_or(0), 0, 1);
    requireRange("--balance", settings.crews.balance, 0, 1e6);
    requireRange("--overlap", settings.crews.overlap, 0, 1e6);
    requireRange("--cv", settings.demand.cv, 0, 3);
    requireRange("--day-cv", settings.demand.dayCv, 0, 1);
    requireRange("--replications", settings.replications, 1, 1e7);
    requireRange("--threads", settings.search.threads, 0, 256);
    if (settings.search.timeLimit) {
        requirePositive("--time-limit", *settings.search.timeLimit, 1e6);
    }
    requireRange("--iterations", static_cast<double>(settings.search.iterations.value_or(0)), 0, 1e11);
    requireRange("--target", settings.search.target.value_or(0), 0, 1e18);
}

std::vector<PlanSettings> comparisonSettings(const PlanSettings& settings) {
    std::vector<PlanSettings> four(4, settings);
    four[0].approach = Approach::tight;
    four[1].approach = Approach::slack;
    four[2].approach = four[3].approach = Approach::law;
    four[2].objectiveId = std::string("1");
    return four;
}

PlanSettings onSameDays(PlanSettings settings, const PlanSettings& reference) {
    settings.demand = reference.demand;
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
