#pragma once

#include "engine/planning/planner.h"
#include "engine/project/network_edits.h"

namespace scarp {

struct LearnedModel;

/// A task in one direction, named by its place in the network. Unlike an arc, it outlasts edits to the network.
struct Visit {
    bool isPoint = false;
    int index = 0;
    Side side = Side::both;
    bool backward = false;

    bool operator==(const Visit&) const = default;
};

struct StoredTrip {
    std::vector<Visit> visits;
    /// Trips with the same number make a round.
    int vehicle = 0;
    bool locked = false;
    std::string name;
    std::string vehicleName;
    /// By its name, which outlasts edits to the fleet.
    std::string vehicleType;
    int day = 0;

    bool operator==(const StoredTrip&) const = default;
};

struct StoredPlan {
    std::string name;
    PlanSettings settings;
    std::vector<StoredTrip> trips;
    std::optional<SearchStatistics> search;
    /// An edit to the network has changed its cost or loads, or made it faulty.
    bool outdated = false;
    /// Where crews tip by load. Whatever changes the trips or the network must reset them, so that they are made again.
    std::optional<Levels> levels;

    bool operator==(const StoredPlan&) const = default;
};

/// Everything that a .scarp file holds. Copies are cheap, since they share the network and the plans.
struct Project {
    /// As it was read, before any edit.
    std::shared_ptr<const Scenario> base;
    NetworkEdits edits;
    /// For the next plan.
    PlanSettings settings;
    std::vector<std::shared_ptr<const StoredPlan>> plans;
    /// From the tickets that were last read; null until then.
    std::shared_ptr<const LearnedModel> learned;

    [[nodiscard]] Scenario scenario() const { return edited(*base, edits); }
    [[nodiscard]] const Fleet& fleet() const { return edits.fleet ? *edits.fleet : base->fleet; }
    /// Cuts the links that the vehicle needs cut, once the edits have changed what it may drive. Edits and plans
    /// follow.
    void cutForVehicle();
    /// Drops the deadlines of priorities that the edits have left without work.
    void dropIdleDeadlines();
    /// Becomes the project of a scenario that applyChoices() made from this one's.
    void adopt(const Scenario& changed);
    /// `wanted`, with a number added if a plan has that name already.
    [[nodiscard]] std::string freeName(const std::string& wanted) const;
    /// Adds the plan under a free name.
    void add(StoredPlan plan);
    /// Marks the plans that the step from one network to the other affects.
    void markOutdated(const PreparedScenario& before, const PreparedScenario& after);
};

[[nodiscard]] std::vector<StoredTrip> storedTrips(const PreparedScenario& prepared, const Plan& plan);
[[nodiscard]] StoredPlan storedPlan(const PreparedScenario& prepared, const PlanReport& report);

/// The plan on this network. Visits to what is no longer a task are left out, and one against a one-way street is
/// turned. A round whose type of vehicle is gone gets the best of the others, and loses what its type cannot serve.
[[nodiscard]] Plan resolve(const PreparedScenario& prepared, const std::vector<StoredTrip>& trips);

/// Judges the plan on this network by the settings given, as assess() does a plan of tasks. It keeps its levels.
[[nodiscard]] PlanReport assess(const PreparedScenario& prepared, const StoredPlan& plan, const PlanSettings& settings,
                                const std::stop_token& stop = {}, const PlanReport* earlier = nullptr);

} // namespace scarp
