#include "engine/import/columns/road_speeds.h"

#include <QRegularExpression>
#include <algorithm>

#include "engine/files/text.h"

namespace scarp {
namespace {

struct ClassSpeed {
    std::string_view highway;
    double usual;
    /// However high the limit is.
    double most;
};

constexpr std::array kClassSpeeds{
    ClassSpeed{"motorway", 80, 85},      ClassSpeed{"motorway_link", 45, 60},  ClassSpeed{"trunk", 65, 80},
    ClassSpeed{"trunk_link", 40, 55},    ClassSpeed{"primary", 45, 70},        ClassSpeed{"primary_link", 35, 45},
    ClassSpeed{"secondary", 40, 65},     ClassSpeed{"secondary_link", 30, 40}, ClassSpeed{"tertiary", 35, 55},
    ClassSpeed{"tertiary_link", 30, 35}, ClassSpeed{"unclassified", 30, 40},   ClassSpeed{"residential", 25, 25},
    ClassSpeed{"service", 12, 12},       ClassSpeed{"living_street", 8, 10},   ClassSpeed{"track", 10, 15},
    ClassSpeed{"pedestrian", 6, 6}};

/// Junctions and other traffic take the rest.
constexpr double kShareOfLimit = 0.8;

} // namespace

std::optional<double> parseSpeed(QString text, bool inMiles) {
    constexpr double kKilometresInMile = 1.609344;
    static const QRegularExpression kUnit(R"(\s*(mph|km/h|kmh|kph)$)", QRegularExpression::CaseInsensitiveOption);
    if (const QRegularExpressionMatch unit = kUnit.match(text); unit.hasMatch()) {
        inMiles = unit.captured(1).toLower() == "mph";
        text.truncate(unit.capturedStart());
    }
    const double speed = parseNumber(text.replace(',', '.')).value_or(0) * (inMiles ? kKilometresInMile : 1);
    return speed >= 1 && speed <= 200 ? std::optional(speed) : std::nullopt;
}

std::optional<double> lorrySpeed(std::string_view highway, std::string_view maxspeed) {
    const auto* known = std::ranges::find(kClassSpeeds, highway, &ClassSpeed::highway);
    if (const std::optional<double> limit =
            maxspeed.empty() ? std::nullopt : parseSpeed(QString::fromStdString(std::string(maxspeed)))) {
        return std::min(kShareOfLimit * *limit, (known != kClassSpeeds.end() ? *known : kClassSpeeds.front()).most);
    }
    return known != kClassSpeeds.end() ? std::optional(known->usual) : std::nullopt;
}

std::optional<double> SpeedColumn::speedIn(const QStringList& row) {
    const QString cell = columns_.cell(row, Role::speed);
    const std::optional<double> speed = cell.isEmpty() ? std::nullopt : parseSpeed(cell, inMiles());
    if (!speed && !cell.isEmpty()) {
        unread_.append(cell);
    }
    return speed;
}

void SpeedColumn::report(Network& network) const {
    if (!columns_.has(Role::speed)) {
        return;
    }
    const std::string name = excerpt(columns_.name(Role::speed));
    network.understood.push_back(
        Phrase::tr("travelling speeds: from the column %1, in %2").arg(name).arg(inMiles() ? "mph" : "km/h"));
    if (QStringList values = unread_; !values.isEmpty()) {
        values.removeDuplicates();
        network.warnings.push_back(Phrase::tr("streets whose %1 is no speed, and which get the usual one: %2 (%3)")
                                       .arg(name)
                                       .arg(sizeOf(unread_))
                                       .arg(listed(values)));
    }
}

} // namespace scarp
