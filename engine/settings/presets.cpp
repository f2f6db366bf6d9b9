#include "engine/settings/presets.h"

#include "engine/settings/lorries.h"

#include <algorithm>

namespace scarp {
namespace {

struct Assumption {
    std::string_view key;
    /// For waste, gritting and sweeping. Null where a job assumes nothing.
    std::array<const char*, 3> values;
};

/// docs/tickets.md has the evidence for the variation.
constexpr std::array kAssumptions{
    Assumption{"capacity", {"10000", "8000", "3000"}}, Assumption{"travel-speed", {"30", "45", "30"}},
    Assumption{"cv", {"0.2", "0.1", "0.3"}},           Assumption{"day-cv", {"0.065", "0.49", "0.1"}},
    Assumption{"round-cv", {"0.18", "0.36", "0.2"}},   Assumption{"factor-law", {"lognormal", "gamma", "lognormal"}},
    Assumption{"pace-cv", {"0.08", "0.1", "0.08"}},    Assumption{"law", {"normal", "normal", "normal"}},
    Assumption{"refills", {nullptr, "", nullptr}},
};

/// How much there is to do, and how quickly it is done.
struct Workload {
    double kilogramsPerKm;
    /// In km/h, with the handling and without it. They are the same where the quantity takes no time.
    double overallSpeed;
    double rollingSpeed;
    /// 0 for a job that has no usual bin.
    double kilogramsPerPoint;
    double kilogramsPerContainer;
};

constexpr std::array kWorkloads{Workload{1000, 5, 10, 15, 100}, Workload{140, 35, 35, 0, 0}, Workload{80, 8, 10, 0, 0}};

void assumeQuantities(Choices& choices, const Workload& work) {
    const bool points = !choices.text("points").empty();
    const bool containers = !choices.text("containers").empty();
    if (!points && !containers && choices.text("demand-field").empty()) {
        choices.assume("demand-per-km", plainNumber(work.kilogramsPerKm));
    }
    if (work.kilogramsPerPoint == 0 || choices.has("demand-per-point") || !choices.text("point-demand-field").empty()) {
        return;
    }
    if (points) {
        choices.assume("demand-per-point", plainNumber(work.kilogramsPerPoint));
    }
    if (containers) {
        choices.assume("demand-per-container", plainNumber(work.kilogramsPerContainer));
    }
}

/// Divides the overall time of serving into rolling and handling, so that none of it counts twice.
void assumeTimes(Choices& choices, const Workload& work) {
    const bool ownQuantities = std::ranges::any_of(
        std::array{"demand-field", "point-demand-field", "demand-per-point", "demand-per-container"},
        [&](const char* key) { return choices.gave(key) && !choices.text(key).empty(); });
    // A user's own speed includes the handling, and the user's own quantities and capacity may be in any unit.
    const bool unknownUnit = ownQuantities && choices.gave("capacity");
    if (work.rollingSpeed > work.overallSpeed && !choices.has("serve-speed") && !unknownUnit) {
        const double secondsPerKm = 3600 / work.overallSpeed - 3600 / work.rollingSpeed;
        const double perUnit = secondsPerKm / choices.value("demand-per-km").value_or(work.kilogramsPerKm);
        choices.assume("seconds-per-unit", plainNumber(std::min(perUnit, settingNamed("seconds-per-unit").type.high)));
    }
    const bool handles = choices.value("seconds-per-unit").value_or(0) > 0;
    choices.assume("serve-speed", plainNumber(handles ? work.rollingSpeed : work.overallSpeed));
}

void assumeTidiness(Choices& choices) {
    const Crews tidy = Crews::tidy();
    if (!choices.has("overtime-limit")) {
        choices.assume("overtime-limit", plainNumber(*tidy.overtimeLimit));
        choices.assume("overtime-yields", {});
    }
    if (!choices.has("overlap")) {
        choices.assume("whole-streets", plainNumber(tidy.wholeStreets));
    }
    choices.assume("overlap", plainNumber(tidy.overlap));
    choices.assume("balance", plainNumber(tidy.balance));
}
/// The job's lorry, unless the user's weight or a larger load calls for another.
void assumeLorry(Choices& choices, std::size_t job) {
    const double usualLoad = std::stoi(std::ranges::find(kAssumptions, "capacity", &Assumption::key)->values[job]);
    const double load = *choices.value("capacity");
    Fleet fleet;
    fleet.vehicle().size = choices.has("vehicle-weight")
                               ? lorryWeighing(*choices.value("vehicle-weight"))
                               : lorryCarrying(isLorryLoad(load) ? std::max(load, usualLoad) : usualLoad);
    for (const Setting& setting : settingTable()) {
        if (setting.group == Setting::Group::size) {
            choices.assume(setting.key, setting.spell(*setting.fieldOf<Fleet>()->get(fleet)));
        }
    }
}

} // namespace

Choices withPreset(Choices choices) {
    // A preset that is itself only assumed names the job, whose figures are among the choices already.
    if (!choices.gave("preset")) {
        return choices;
    }
    const auto job = choices.choice<std::size_t>("preset");
    for (const auto& [key, values] : kAssumptions) {
        if (values[job] != nullptr) {
            choices.assume(key, values[job]);
        }
    }
    assumeQuantities(choices, kWorkloads.at(job));
    assumeTimes(choices, kWorkloads.at(job));
    assumeLorry(choices, job);
    assumeTidiness(choices);
    return choices;
}

} // namespace scarp
