#include "engine/planning/presets.h"

namespace scarp {
namespace {

struct Assumption {
    std::string_view key;
    /// For waste, gritting and sweeping. Null where a job assumes nothing.
    std::array<const char*, 3> values;
};

constexpr std::array kAssumptions{
    Assumption{"capacity", {"10000", "8000", "3000"}}, Assumption{"demand-per-km", {"1000", "140", "80"}},
    Assumption{"serve-speed", {"5", "35", "8"}},       Assumption{"travel-speed", {"30", "45", "30"}},
    Assumption{"cv", {"0.2", "0.1", "0.3"}},           Assumption{"day-cv", {"0.05", "0.1", "0.1"}},
    Assumption{"law", {"normal", "normal", "normal"}}, Assumption{"refills", {nullptr, "", nullptr}},
};

} // namespace

Choices withPreset(Choices choices) {
    if (!choices.has("preset")) {
        return choices;
    }
    const auto job = choices.choice<std::size_t>("preset");
    for (const auto& [key, values] : kAssumptions) {
        if (values[job] != nullptr && !(key == "demand-per-km" && !choices.text("demand-field").empty())) {
            choices.assume(key, values[job]);
        }
    }
    return choices;
}

} // namespace scarp
