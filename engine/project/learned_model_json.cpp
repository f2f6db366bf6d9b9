#include "engine/project/learned_model_json.h"

#include "engine/files/json_writing.h"

#include <QDate>
#include <QFileInfo>
#include <algorithm>

namespace scarp {
namespace {

constexpr const char* kFormat = "scarp-demand-model";
constexpr int kVersion = 1;
constexpr double kMostCount = 1e9;

void putDay(QJsonObject& object, const char* key, int day) {
    if (day != 0) {
        object[QLatin1String(key)] = QDate::fromJulianDay(day).toString(Qt::ISODate);
    }
}

int dayFrom(const JsonValue& json) {
    const QDate date = QDate::fromString(json::text(json.textIfAny()), Qt::ISODate);
    if (json.exists() && !date.isValid()) {
        json.fail(Phrase::tr("%1 cannot be \"%2\"").arg(json.where()).arg(json.text()));
    }
    return json.exists() ? static_cast<int>(date.toJulianDay()) : 0;
}

int countFrom(const JsonValue& json) {
    return static_cast<int>(json.numberIfAny(0, kMostCount).value_or(0));
}

double cvFrom(const JsonValue& json, std::string_view key) {
    return json.number(0, settingNamed(key).type.high);
}

QJsonObject toJson(const SelfCheck& check) {
    QJsonArray levels;
    for (const SelfCheck::Level& level : check.levels) {
        levels.append(QJsonObject{
            {"one_in", level.oneIn}, {"passed", level.passed}, {"passed_by_factors", level.passedByFactors}});
    }
    QJsonObject object{{"round_days", check.roundDays}, {"levels", levels}};
    putDay(object, "first_day", check.firstLaterDay);
    return object;
}

SelfCheck checkFrom(const JsonValue& json) {
    SelfCheck check{dayFrom(json["first_day"]), countFrom(json["round_days"])};
    for (const JsonValue& level : json["levels"].items()) {
        check.levels.push_back({static_cast<int>(level["one_in"].number(1, kMostCount)), level["passed"].number(0, 1),
                                level["passed_by_factors"].number(0, 1)});
    }
    if (std::ranges::count(check.levels, SelfCheck::kHeadline, &SelfCheck::Level::oneIn) == 0) {
        json.fail(Phrase::tr("%1 lacks the level for one day in %2").arg(json.where()).arg(SelfCheck::kHeadline));
    }
    return check;
}

} // namespace

QJsonObject toJson(const LearnedModel& model) {
    QJsonArray rounds;
    for (const LearnedRound& round : model.rounds) {
        rounds.append(QJsonObject{{"id", json::text(round.id)},
                                  {"days", round.days},
                                  {"mean", round.mean},
                                  {"p50", round.p50},
                                  {"p95", round.p95},
                                  {"p99", round.p99}});
    }
    QJsonObject object{{"format", kFormat},
                       {"version", kVersion},
                       {"day_cv", model.factors.dayCv},
                       {"round_cv", model.factors.roundCv},
                       {"factor_law", json::text(nameOf(kFactorLawNames, model.factors.law))},
                       {"tickets", model.tickets},
                       {"rounds", rounds}};
    json::putIf(object, "of_sites", model.ofSites);
    json::put(object, "source", model.source);
    json::put(object, "unit", model.unit);
    putDay(object, "first_day", model.firstDay);
    putDay(object, "last_day", model.lastDay);
    if (model.check) {
        object["self_check"] = toJson(*model.check);
    }
    return object;
}

QJsonObject toJson(const LearnedModel& model, const TicketReport& report) {
    QJsonArray tables;
    for (const TicketReport::Table& table : report.tables) {
        QJsonObject entry{{"file", json::text(table.source)}};
        json::put(entry, "date_field", table.date);
        json::put(entry, "weight_field", table.weight);
        json::put(entry, "tare_field", table.tare);
        json::put(entry, model.ofSites ? "site_field" : "round_field", table.round);
        if (table.dateOrder != DateOrder::detect) {
            json::put(entry, "date_order", settingNamed("date-order").spell(static_cast<int>(table.dateOrder)));
        }
        tables.append(entry);
    }
    QJsonArray setAside;
    for (const SetAside& rows : report.setAside) {
        setAside.append(QJsonObject{{"reason", json::text(rows.name())},
                                    {"rows", rows.rows},
                                    {"file", json::text(rows.source)},
                                    {"line", rows.line}});
    }
    QJsonObject object = toJson(model);
    object["rows"] = report.rows;
    object["files"] = tables;
    object["set_aside"] = setAside;
    object["warnings"] = json::arrayOf(report.warnings, json::english);
    return object;
}

LearnedModel learnedModelFrom(const JsonValue& json) {
    json.requireFormat(kFormat, kVersion);
    LearnedModel model{.factors = {cvFrom(json["day_cv"], "day-cv"), cvFrom(json["round_cv"], "round-cv"),
                                   json["factor_law"].choiceIfAny(kFactorLawNames).value_or(FactorLaw::normal)},
                       .ofSites = json["of_sites"].flag(),
                       .source = json["source"].textIfAny(),
                       .tickets = countFrom(json["tickets"]),
                       .firstDay = dayFrom(json["first_day"]),
                       .lastDay = dayFrom(json["last_day"]),
                       .unit = json["unit"].textIfAny()};

    for (const JsonValue& round : json["rounds"].itemsIfAny()) {
        model.rounds.push_back({round["id"].text(), countFrom(round["days"]), round["mean"].number(),
                                round["p50"].number(), round["p95"].number(), round["p99"].number()});
    }
    if (json["self_check"].exists()) {
        model.check = checkFrom(json["self_check"]);
    }
    return model;
}

LearnedModel readLearnedModel(const QString& path) {
    LearnedModel model = learnedModelFrom(JsonValue::readFile(path));
    if (model.source.empty()) {
        model.source = QFileInfo(path).fileName().toStdString();
    }
    return model;
}

} // namespace scarp
