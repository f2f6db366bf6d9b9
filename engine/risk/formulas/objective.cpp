#include "engine/risk/formulas/objective.h"

namespace scarp {
namespace {

using Base = Objective::Base;
using Term = Objective::Term;
using Limit = Objective::Limit;

constexpr std::array<ObjectivePreset, 17> kPresets{{
    {"1", Base::meanCost, Term::none, Limit::none},
    {"2", Base::meanCost, Term::none, Limit::extraTrip},
    {"2.1", Base::meanCost, Term::none, Limit::manyExtraTrips},
    {"2.2", Base::cost, Term::none, Limit::extraTrip},
    {"2.3", Base::cost, Term::none, Limit::manyExtraTrips},
    {"3", Base::meanCost, Term::sdCost, Limit::none},
    {"3.1", Base::cost, Term::sdCost, Limit::none},
    {"3.2", Base::meanCost, Term::meanTrips, Limit::none},
    {"3.3", Base::meanCost, Term::sdTrips, Limit::none},
    {"3.4", Base::cost, Term::meanTrips, Limit::none},
    {"3.5", Base::cost, Term::sdTrips, Limit::none},
    {"4", Base::meanCost, Term::none, Limit::sdCost},
    {"4.1", Base::meanCost, Term::none, Limit::sdTrips},
    {"4.2", Base::cost, Term::none, Limit::sdCost},
    {"4.3", Base::cost, Term::none, Limit::sdTrips},
    {"5", Base::meanCost, Term::none, Limit::tripOverflow},
    {"5.1", Base::cost, Term::none, Limit::tripOverflow},
}};

} // namespace

double Objective::termValue(const Forecast& forecast) const {
    switch (term) {
    case Term::sdCost: return forecast.sdOfExtras;
    case Term::meanTrips: return forecast.figures.meanTrips;
    case Term::sdTrips: return forecast.figures.sdTrips;
    case Term::none: break;
    }
    return 0;
}

double Objective::limitedValue(const Forecast& forecast) const {
    if (!forecast.weekdays.empty()) {
        return limitedValue(*std::ranges::max_element(forecast.weekdays, {},
                                                      [this](const Forecast& day) { return limitedValue(day); }));
    }
    switch (limit) {
    case Limit::extraTrip: return forecast.figures.extraTripProbability;
    case Limit::manyExtraTrips: return forecast.manyExtraTripsProbability;
    case Limit::sdCost: return forecast.sdOfExtras;
    case Limit::sdTrips: return forecast.figures.sdTrips;
    case Limit::tripOverflow:
        return forecast.overflowProbability.empty() ? 0 : std::ranges::max(forecast.overflowProbability);
    case Limit::none: break;
    }
    return 0;
}

std::span<const ObjectivePreset> objectivePresets() {
    return kPresets;
}

const ObjectivePreset* findObjectivePreset(std::string_view id) {
    const auto* found = std::ranges::find(kPresets, id, &ObjectivePreset::id);
    return found == kPresets.end() ? nullptr : found;
}

} // namespace scarp
