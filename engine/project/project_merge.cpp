#include "engine/project/project_merge.h"

#include "engine/project/learned_model_json.h"
#include "engine/project/network_json.h"
#include "engine/settings/setting.h"

#include <algorithm>

namespace scarp {
namespace {

using PlanPointer = std::shared_ptr<const StoredPlan>;

/// Nothing if both have changed it, to different values.
template <class Value> std::optional<Value> changedOne(const Value& ancestor, const Value& mine, const Value& theirs) {
    if (mine == ancestor || mine == theirs) {
        return theirs;
    }
    return theirs == ancestor ? std::optional(mine) : std::nullopt;
}

std::optional<NetworkEdits> mergedEdits(const Project& ancestor, const Project& mine, const Project& theirs) {
    if (std::optional<NetworkEdits> whole = changedOne(ancestor.edits, mine.edits, theirs.edits)) {
        return whole;
    }
    // Streets and the fleet are merged one by one, and whatever else can be edited as a whole.
    const auto restOf = [](NetworkEdits edits) {
        edits.streets.clear();
        edits.fleet.reset();
        return edits;
    };
    std::optional<NetworkEdits> edits = changedOne(restOf(ancestor.edits), restOf(mine.edits), restOf(theirs.edits));
    const std::optional<Fleet> fleet = changedOne(ancestor.fleet(), mine.fleet(), theirs.fleet());
    if (!edits || !fleet) {
        return std::nullopt;
    }
    edits->fleet = *fleet == theirs.base->fleet ? std::nullopt : fleet;
    for (const Project* side : {&mine, &theirs}) {
        for (const auto& entry : side->edits.streets) {
            const auto editIn = [&](const Project& project) {
                const auto found = project.edits.streets.find(entry.first);
                return found == project.edits.streets.end() ? StreetEdit() : found->second;
            };
            const std::optional<StreetEdit> edit = changedOne(editIn(ancestor), editIn(mine), editIn(theirs));
            if (!edit) {
                return std::nullopt;
            }
            if (*edit != StreetEdit()) {
                edits->streets[entry.first] = *edit;
            }
        }
    }
    return edits;
}

/// Where both have changed a setting, the later save counts: each plan keeps its own settings anyway.
PlanSettings mergedSettings(const PlanSettings& ancestor, const PlanSettings& mine, const PlanSettings& theirs) {
    PlanSettings settings = mine;
    for (const Setting& setting : settingTable()) {
        if (const auto* field = setting.fieldOf<PlanSettings>(); field && field->get(mine) == field->get(ancestor)) {
            field->set(settings, field->get(theirs));
        }
    }
    settings.learnedFrom = mine.learnedFrom == ancestor.learnedFrom ? theirs.learnedFrom : mine.learnedFrom;
    try {
        validate(settings);
    } catch (const InputError&) {
        return mine;
    }
    return settings;
}

/// The project's copy of a plan, whether or not an edit has marked it since. Null if it has none.
PlanPointer copyIn(const Project& project, const StoredPlan& plan) {
    const auto found = std::ranges::find_if(project.plans, [&](const PlanPointer& own) {
        return own->name == plan.name && own->trips == plan.trips && own->settings == plan.settings;
    });
    return found == project.plans.end() ? nullptr : *found;
}

bool sameLearning(const Project& one, const Project& other) {
    return one.learned && other.learned ? toJson(*one.learned) == toJson(*other.learned) : one.learned == other.learned;
}

bool canBePlanned(const Project& project) {
    try {
        const PreparedScenario prepared(project.scenario());
    } catch (const InputError&) {
        return false;
    }
    return true;
}

} // namespace

bool haveSameBase(const Project& one, const Project& other) {
    // Earlier releases read the same map without its backdrop.
    const auto roadsOf = [](const Project& project) {
        QJsonObject roads = networkJson(*project.base);
        roads.remove("backdrop");
        return roads;
    };
    return one.base == other.base || roadsOf(one) == roadsOf(other);
}

std::optional<Project> merged(const Project& ancestor, const Project& mine, const Project& theirs) {
    const std::optional<NetworkEdits> edits =
        haveSameBase(mine, theirs) ? mergedEdits(ancestor, mine, theirs) : std::nullopt;
    if (!edits) {
        return std::nullopt;
    }
    Project result{theirs.base, *edits, mergedSettings(ancestor.settings, mine.settings, theirs.settings)};
    result.learned = sameLearning(mine, ancestor) ? theirs.learned : mine.learned;
    const bool asMine = *edits == mine.edits;
    const bool asTheirs = *edits == theirs.edits;
    if (!asMine && !asTheirs && !canBePlanned(result)) {
        return std::nullopt;
    }
    const auto keep = [&](StoredPlan plan, bool onItsNetwork) {
        plan.outdated = plan.outdated || !onItsNetwork;
        result.add(std::move(plan));
    };
    for (const PlanPointer& plan : theirs.plans) {
        if (const PlanPointer own = copyIn(mine, *plan); own && asMine && own->search == plan->search) {
            keep(*own, true);
        } else if (own || !copyIn(ancestor, *plan)) {
            keep(*plan, asTheirs);
        }
    }
    for (const PlanPointer& plan : mine.plans) {
        // A run that repeats another one's plan still adds its own.
        const PlanPointer twin = copyIn(theirs, *plan);
        if (!copyIn(ancestor, *plan) && !(twin && twin->search == plan->search)) {
            keep(*plan, asMine);
        }
    }
    return result;
}

} // namespace scarp
