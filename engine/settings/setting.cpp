#include "engine/settings/setting.h"

#include "engine/settings/type_columns.h"
#include "engine/support/limits.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace scarp {
namespace {

std::string namesOf(const std::vector<Setting::Option>& options) {
    std::string names;
    for (const Setting::Option& option : options) {
        names.append(names.empty() ? "" : ", ").append(option.name);
    }
    return names;
}

/// Short and printable enough for a message.
std::string quotable(std::string_view text) {
    constexpr std::size_t kLongest = 60;
    std::string shown(text.substr(0, kLongest));
    std::ranges::replace_if(
        shown, [](unsigned char letter) { return letter < ' '; }, '?');
    return shown;
}

template <class Owner> void checkFields(const Owner& owner) {
    for (const Setting& setting : settingTable()) {
        const Setting::Field<Owner>* field = setting.fieldOf<Owner>();
        if (const Setting::Value value = field != nullptr ? field->get(owner) : std::nullopt) {
            setting.check(*value);
        }
    }
}

/// The seconds in a text such as "7:30".
std::optional<double> hoursAndMinutes(std::string_view text) {
    const std::size_t colon = text.find(':');
    const auto partOf = [](std::string_view digits) {
        unsigned value = 0;
        const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
        return error == std::errc() && end == digits.data() + digits.size() ? std::optional(value) : std::nullopt;
    };
    if (colon == std::string_view::npos || text.size() != colon + 3) {
        return std::nullopt;
    }
    const std::optional<unsigned> hours = partOf(text.substr(0, colon));
    const std::optional<unsigned> minutes = partOf(text.substr(colon + 1));
    return hours && minutes && *minutes < 60 ? std::optional(3600.0 * *hours + 60.0 * *minutes) : std::nullopt;
}

} // namespace

Setting::Value Setting::usual() const {
    if (const Field<PlanSettings>* field = fieldOf<PlanSettings>()) {
        return field->get({});
    }
    return fieldOf<Fleet>() != nullptr ? fieldOf<Fleet>()->get({}) : std::get<Value>(home);
}

bool Setting::actsOn(SourceKind kind) const {
    return sources.empty() || std::ranges::count(sources, kind) > 0;
}

std::string Setting::jsonKey() const {
    std::string name(key);
    std::ranges::replace(name, '-', '_');
    return name;
}

Setting::Value Setting::parse(std::string_view text) const {
    if (type.kind == Kind::text || type.kind == Kind::flag) {
        return type.kind == Kind::flag ? Value(1) : std::nullopt;
    }
    const auto named = std::ranges::find_if(type.options, [&](const Option& option) {
        return std::ranges::equal(option.name, text,
                                  [](char own, unsigned char given) { return own == std::tolower(given); });
    });
    if (named != type.options.end()) {
        return named - type.options.begin();
    }
    if (type.kind == Kind::choice) {
        throw InputError(Phrase::tr("%1 must be one of %2, not \"%3\"")
                             .setting(std::string(key))
                             .arg(namesOf(type.options))
                             .arg(quotable(text)));
    }
    if (const Value seconds = type.unit == Unit::hours ? hoursAndMinutes(text) : std::nullopt) {
        check(*seconds);
        return seconds;
    }
    const std::string_view digits = text.substr(text.starts_with('+') ? 1 : 0);
    double value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    const bool isNumber = error == std::errc() && end == digits.data() + digits.size() && std::isfinite(value);
    if (type.kind == Kind::whole &&
        (!isNumber || value != std::floor(value) || value < type.low || value > type.high)) {
        throw InputError(Phrase::tr("%1 must be a whole number from %2 to %3, not \"%4\"")
                             .setting(std::string(key))
                             .arg(spell(type.low))
                             .arg(spell(type.high))
                             .arg(quotable(text)));
    }
    if (!isNumber) {
        throw InputError(Phrase::tr("%1 must be a number, not \"%2\"").setting(std::string(key)).arg(quotable(text)));
    }
    check(value);
    return value;
}

void Setting::check(double value) const {
    const bool named = value >= 0 && value < sizeOf(type.options);
    if (named || (value <= type.high && (type.excludesLow ? value > type.low : value >= type.low))) {
        return;
    }
    const Phrase fault = type.excludesLow ? Phrase::tr("%1 must be above %2 and at most %3, not %4")
                                          : Phrase::tr("%1 must be from %2 to %3, not %4");
    throw InputError(fault.setting(std::string(key)).arg(type.low).arg(type.high).arg(value));
}

std::string Setting::spell(double value) const {
    if (value >= 0 && value < sizeOf(type.options)) {
        return std::string(type.options[static_cast<std::size_t>(value)].name);
    }
    return type.kind == Kind::whole ? std::to_string(static_cast<std::int64_t>(value)) : plainNumber(value);
}

const Setting* findSetting(std::string_view key) {
    const auto found = std::ranges::find(settingTable(), key, &Setting::key);
    return found == settingTable().end() ? nullptr : &*found;
}

const Setting& settingNamed(std::string_view key) {
    const Setting* setting = findSetting(key);
    if (setting == nullptr) {
        throw std::logic_error("no setting is called " + std::string(key));
    }
    return *setting;
}

void validate(const PlanSettings& settings) {
    const ObjectivePreset* preset = findObjectivePreset(settings.objectiveId);
    if (preset == nullptr) {
        std::ignore = settingNamed("objective").parse(settings.objectiveId);
        return;
    }
    checkFields(settings);
    if (settings.epsilon > 1.0 && preset->limitsChance()) {
        throw InputError(
            Phrase::tr("%1 must be from %2 to %3, not %4").setting("epsilon").arg(0.0).arg(1.0).arg(*settings.epsilon));
    }
    if (!settings.epsilon && preset->limit != Objective::Limit::none && settings.approach == Approach::law) {
        throw InputError(Phrase::tr("objective %1 has a limit, and needs %2 to set it")
                             .arg(settings.objectiveId)
                             .setting("epsilon"));
    }
}

void validate(const Fleet& fleet) {
    checkFields(fleet);
    validate(fleet.types);
    if (sizeOf(fleet.day.sites) > limits::kUnloadingSites) {
        throw InputError(
            Phrase::tr("there are more unloading sites than the limit of %1").arg(limits::kUnloadingSites));
    }
    for (const UnloadingSite& site : fleet.day.sites) {
        settingNamed("unload-time").check(site.seconds.value_or(0));
        settingNamed("site-fee").check(site.fee.value_or(0));
    }
}

} // namespace scarp
