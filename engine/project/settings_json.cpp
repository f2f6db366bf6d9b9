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

template <class Number> void read(const JsonValue& value, std::optional<Number>& number) {
    if (value.exists()) {
        read(value, number.emplace());
    }
}

SearchSettings searchFrom(const JsonValue& object) {
    SearchSettings search;
    search.method = object["search"].choiceIfAny(kMethodNames).value_or(search.method);
    search.effort = object["effort"].choiceIfAny(kEffortNames).value_or(search.effort);
    read(object["time_limit"], search.timeLimit);
    read(object["iterations"], search.iterations);
    read(object["target"], search.target);
    read(object["threads"], search.threads);
    read(object["seed"], search.seed);
    return search;
}

} // namespace

QJsonObject allSettingsJson(const PlanSettings& settings) {
    const SearchSettings& search = settings.search;
    QJsonObject object{{"approach", json::text(nameOf(kApproachNames, settings.approach))},
                       {"objective", json::text(settings.objectiveId)},
                       {"k", settings.k},
                       {"m", settings.m},
                       {"slack", settings.slack},
                       {"formula", json::text(nameOf(kFormulaNames, settings.formula))},
                       {"law", json::text(nameOf(kLawNames, settings.demand.law))},
                       {"cv", settings.demand.cv},
                       {"day_cv", settings.demand.dayCv},
                       {"replications", settings.replications},
                       {"balance", settings.crews.balance},
                       {"overlap", settings.crews.overlap},
                       {"search", json::text(nameOf(kMethodNames, search.method))},
                       {"effort", json::text(nameOf(kEffortNames, search.effort))},
                       {"threads", search.threads},
                       {"seed", static_cast<qint64>(search.seed)}};
    json::put(object, "epsilon", settings.epsilon);
    json::put(object, "overtime_limit", settings.crews.overtimeLimit);
    json::put(object, "time_limit", search.timeLimit);
    json::put(object, "iterations", std::optional<qint64>(search.iterations));
    json::put(object, "target", search.target);
    return object;
}

PlanSettings settingsFromJson(const JsonValue& object) {
    PlanSettings settings;
    settings.approach = object["approach"].choiceIfAny(kApproachNames).value_or(settings.approach);
    settings.objectiveId = object["objective"].exists() ? object["objective"].text() : settings.objectiveId;
    settings.formula = object["formula"].choiceIfAny(kFormulaNames).value_or(settings.formula);
    settings.demand.law = object["law"].choiceIfAny(kLawNames).value_or(settings.demand.law);
    read(object["k"], settings.k);
    read(object["epsilon"], settings.epsilon);
    read(object["m"], settings.m);
    read(object["slack"], settings.slack);
    read(object["cv"], settings.demand.cv);
    read(object["day_cv"], settings.demand.dayCv);
    read(object["replications"], settings.replications);
    read(object["overtime_limit"], settings.crews.overtimeLimit);
    read(object["balance"], settings.crews.balance);
    read(object["overlap"], settings.crews.overlap);
    settings.search = searchFrom(object);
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
