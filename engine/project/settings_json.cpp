#include "engine/project/settings_json.h"

#include "engine/files/json_writing.h"

namespace scarp {

namespace {

template <class Number> void read(const JsonValue& value, Number& number) {
    const double most = std::is_integral_v<Number>
                            ? std::min<double>(0x1p53, static_cast<double>(std::numeric_limits<Number>::max()))
                            : 1e18;
    if (const std::optional<double> found = value.numberIfAny(0, most)) {
        number = static_cast<Number>(*found);
    }
}

} // namespace

void putValue(QJsonObject& object, const Setting& setting, Setting::Value value) {
    if (value) {
        object[json::text(setting.jsonKey())] = setting.type.kind == Setting::Kind::choice
                                                    ? QJsonValue(json::text(setting.spell(*value)))
                                                    : QJsonValue(*value);
    }
}

Setting::Value valueIn(const JsonValue& object, const Setting& setting) {
    const JsonValue value = object[setting.jsonKey().c_str()];
    if (!value.exists()) {
        return std::nullopt;
    }
    const Setting::Type& type = setting.type;
    if (type.kind != Setting::Kind::choice) {
        return value.number(type.options.empty() ? type.low : 0, type.high);
    }
    const auto found = std::ranges::find(type.options, value.text(), &Setting::Option::name);
    if (found == type.options.end()) {
        value.fail(Phrase::tr("%1 cannot be \"%2\"").arg(value.where()).arg(value.text()));
    }
    return found - type.options.begin();
}

QJsonObject allSettingsJson(const PlanSettings& settings) {
    QJsonObject object;
    for (const Setting& setting : settingTable()) {
        putSetting(object, setting, settings);
    }
    json::put(object, "learned_from", settings.learnedFrom);
    return object;
}

PlanSettings settingsFromJson(const JsonValue& object) {
    PlanSettings settings;
    for (const Setting& setting : settingTable()) {
        readSetting(object, setting, settings);
    }
    settings.learnedFrom = object["learned_from"].textIfAny();
    try {
        validate(settings);
    } catch (const InputError& fault) {
        object.fail(fault.cause());
    }
    return settings;
}

QJsonObject statisticsJson(const SearchStatistics& search) {
    return {{"seconds", search.seconds},
            {"seconds_to_best", search.secondsToBest},
            {"iterations", static_cast<qint64>(search.iterations)},
            {"threads", search.threads},
            {"stopped", search.stopped}};
}

SearchStatistics statisticsFromJson(const JsonValue& object) {
    SearchStatistics search{.stopped = object["stopped"].flag()};
    read(object["seconds"], search.seconds);
    read(object["seconds_to_best"], search.secondsToBest);
    read(object["iterations"], search.iterations);
    read(object["threads"], search.threads);
    return search;
}

} // namespace scarp
