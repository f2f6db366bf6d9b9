#pragma once

#include "engine/risk/levels/level_fitting.h"
#include "engine/risk/simulation/simulation.h"
#include "engine/settings/search_settings.h"

namespace scarp {

enum class Approach { tight, slack, law };

inline constexpr std::array<Named<Approach>, 3> kApproachNames{
    {{Approach::tight, "tight"}, {Approach::slack, "slack"}, {Approach::law, "law"}}};

enum class Tipping { planned, byLoad };

inline constexpr std::array<Named<Tipping>, 2> kTippingNames{
    {{Tipping::planned, "planned"}, {Tipping::byLoad, "by-load"}}};
/// Everything that a user chooses for one plan.
struct PlanSettings {
    Approach approach = Approach::law;
    /// The id of a preset. It applies to the law approach alone, as do k, epsilon and m.
    std::string objectiveId = "3";
    double k = 10;
    std::optional<double> epsilon;
    int m = 1;
    /// The share of the capacity that the slack approach plans with.
    double slack = 0.9;
    Formula formula = Formula::everyMove;
    DemandModel demand;
    int replications = 1000;
    SearchSettings search;
    Crews crews;
    Tipping tipping = Tipping::planned;
    /// As in a LevelRequest.
    int checkpoints = 6;
    /// Names the tickets that the factors were fitted to. Empty while they are assumed.
    std::string learnedFrom;
    /// Keep today's rounds, and only find an order within each.
    bool asToday = false;

    bool operator==(const PlanSettings&) const = default;

    /// The same, but a limit on overtime that would yield binds.
    [[nodiscard]] PlanSettings insisting() const;
    /// The settings must be valid. It lacks a limit on overtime that yields.
    [[nodiscard]] Objective objective() const;
    [[nodiscard]] SimulationSettings simulation() const { return {demand, replications, search.seed, search.threads}; }
    [[nodiscard]] LevelRequest levelRequest() const { return {insisting().objective(), simulation(), checkpoints}; }
    /// A short name for tables and files, such as "slack" or "law k=10".
    [[nodiscard]] std::string label() const;
};

/// Throws InputError, which names the setting, if one is out of range.
void validate(const PlanSettings& settings);

/// Today's rounds, and then plans that keep less and less of them.
[[nodiscard]] std::vector<PlanSettings> changeSettings(const PlanSettings& settings);

/// Tight, slack, law with k = 0, and law with the given objective, perhaps after today's rounds. The rest is the same.
[[nodiscard]] std::vector<PlanSettings> comparisonSettings(const PlanSettings& settings, bool withToday = false);

/// The same settings, but with the demand model and the simulated days of `reference`.
[[nodiscard]] PlanSettings onSameDays(PlanSettings settings, const PlanSettings& reference);

/// A range of slacks, and of k in objective 3, from tight to very cautious.
[[nodiscard]] std::vector<PlanSettings> sweepSettings(const PlanSettings& settings);

} // namespace scarp
