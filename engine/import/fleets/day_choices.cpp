#include "engine/import/fleets/day_choices.h"

#include <QRegularExpression>
#include <algorithm>

#include "engine/files/text.h"
#include "engine/support/limits.h"

namespace scarp {
namespace {

constexpr double kSecondsInDay = 86'400;

[[noreturn]] void refuseEntry(const Choices::Entry& entry) {
    throw InputError(Phrase::tr("%1 must be written as %2, not \"%3\"")
                         .setting(std::string(entry.setting->key))
                         .arg(std::string(entry.setting->type.placeholder))
                         .arg(excerpt(QString::fromStdString(entry.text))));
}

double secondsIn(const QString& text, const Choices::Entry& entry) {
    const double seconds = parseClock(text).value_or(parseNumber(text.trimmed()).value_or(0));
    if (seconds <= 0 || seconds > limits::kSeconds) {
        refuseEntry(entry);
    }
    return seconds;
}

/// A name may hold "=" itself.
std::pair<std::string, QString> nameAndValue(const QString& text, const Choices::Entry& entry) {
    const qsizetype sign = text.lastIndexOf('=');
    if (sign < 0 || text.first(sign).trimmed().isEmpty()) {
        refuseEntry(entry);
    }
    return {text.first(sign).trimmed().toStdString(), text.sliced(sign + 1).trimmed()};
}

void addDeadline(WorkingDay& day, const Choices::Entry& entry) {
    const auto [name, time] = nameAndValue(QString::fromStdString(entry.text), entry);
    const std::optional<double> clock = parseClock(time);
    if (clock && !day.startTime) {
        throw InputError(Phrase::tr("a deadline that is a time of day needs %1").setting("start-time"));
    }
    // A night's work may end on the next day.
    day.deadlines[name] =
        clock ? *clock - *day.startTime + (*clock <= *day.startTime ? kSecondsInDay : 0) : secondsIn(time, entry);
}

void warnOfIdleSpeeds(Scenario& scenario, const Choices& choices, SourceKind kind) {
    auto& [network, fleet] = scenario;
    if (!network.costIsDistance() && (kind == SourceKind::complete || choices.text("cost") != "time")) {
        network.warnings.push_back(
            Phrase::tr("the file's costs are times already, so %1 has no effect").setting("speeds"));
    }
    QStringList unknown;
    for (const auto& [name, speed] : fleet.day.classSpeeds) {
        if (std::ranges::count(network.links, name, &Link::roadClass) == 0) {
            unknown.append(QString::fromStdString(name));
        }
    }
    noteAny(network.warnings, Phrase::tr("no street is of these classes, which were given a speed: %1"), unknown);
}

} // namespace

std::optional<double> parseClock(const QString& text) {
    static const QRegularExpression kClock(R"(^\s*([0-9]{1,3}):([0-5][0-9])(?::([0-5][0-9]))?\s*$)");
    const QRegularExpressionMatch parts = kClock.match(text);
    return parts.hasMatch() ? std::optional(3600.0 * parts.captured(1).toInt() + 60 * parts.captured(2).toInt() +
                                            parts.captured(3).toInt())
                            : std::nullopt;
}

void setRoadSpeeds(WorkingDay& day, const Choices& choices) {
    if (choices.gave("travel-speed")) {
        day.oneSpeed = choices.text("speed-field").empty();
    }
    for (const Choices::Entry& entry : choices.entries()) {
        for (const QString& part :
             entry.setting->key == "speeds" ? QString::fromStdString(entry.text).split(',') : QStringList()) {
            const auto [name, number] = nameAndValue(part, entry);
            const Setting::Type& range = settingNamed("travel-speed").type;
            const double speed = day.classSpeeds[name] = parseNumber(number).value_or(0);
            if (speed < range.low || speed > range.high) {
                throw InputError(Phrase::tr("%1 must be from %2 to %3, not %4")
                                     .setting("speeds")
                                     .arg(range.low)
                                     .arg(range.high)
                                     .arg(excerpt(number)));
            }
        }
    }
}

void setDayRules(WorkingDay& day, const Choices& choices) {
    setRoadSpeeds(day, choices);
    for (const Choices::Entry& entry : choices.entries()) {
        const QString text = QString::fromStdString(entry.text);
        if (entry.setting->key == "break") {
            day.breakAfter = secondsIn(text.section(',', 0, 0), entry);
            day.breakSeconds = secondsIn(text.section(',', 1), entry);
        } else if (entry.setting->key == "start-time") {
            day.startTime = parseClock(text);
            if (day.startTime.value_or(kSecondsInDay) >= kSecondsInDay) {
                refuseEntry(entry);
            }
        }
    }
    for (const Choices::Entry& entry : choices.entries()) {
        if (entry.setting->key == "deadline") {
            addDeadline(day, entry);
        }
    }
}

void warnOfIdleRules(Scenario& scenario, const Choices& choices, SourceKind kind) {
    auto& [network, fleet] = scenario;
    for (const char* key : {"start-time", "priority-field"}) {
        if (!choices.text(key).empty() && !fleet.hasWorkingDay()) {
            network.warnings.push_back(Phrase::tr("without a working day, %1 has no effect").setting(key));
        }
    }
    for (const char* key : {"currency", "site-fee", "days-a-year"}) {
        if (choices.has(key) && !fleet.hasRates()) {
            network.warnings.push_back(Phrase::tr("the fleet has no costs in money, so %1 has no effect").setting(key));
        }
    }
    if (!fleet.week && std::ranges::any_of(network.links, [](const Link& link) {
            return link.service && (link.routine.visits > 1 || link.routine.fixedDay);
        })) {
        network.warnings.push_back(
            Phrase::tr("without %1, visits a week and fixed days have no effect").setting("week"));
    }
    if (choices.has("speeds")) {
        warnOfIdleSpeeds(scenario, choices, kind);
    }
    if (choices.has("fleet") && fleet.hasRates() && network.costUnit.empty() && !network.direct) {
        network.warnings.push_back(Phrase::tr("the network's costs have no unit, so for money each was taken as a "
                                              "second, and without lengths as a kilometre"));
    }
}

} // namespace scarp
