#include "engine/import/options/import_options.h"

#include "engine/files/text.h"
#include "engine/import/fleets/day_choices.h"
#include "engine/settings/presets.h"
#include "engine/settings/type_columns.h"
#include <QFileInfo>
#include <QRegularExpression>

namespace scarp {
namespace {

std::vector<LatLon> placesIn(const Choices::Entry& entry, bool several) {
    constexpr double kNoDegrees = 999;
    const QString text = QString::fromStdString(entry.text);
    const QStringList numbers = QString(text).remove(' ').split(',', Qt::SkipEmptyParts);
    std::vector<LatLon> found;
    for (qsizetype index = 0; index < numbers.size(); index += 2) {
        found.push_back({parseNumber(numbers[index]).value_or(kNoDegrees),
                         parseNumber(numbers.value(index + 1)).value_or(kNoDegrees)});
    }
    const bool rightCount = several ? found.size() > 1 : found.size() == 1;
    if (!rightCount || !std::ranges::all_of(found, &LatLon::valid)) {
        throw InputError(Phrase::tr("%1 must be %2 in degrees, not \"%3\"")
                             .setting(std::string(entry.setting->key))
                             .arg(several ? "LAT,LON,LAT,LON" : "LAT,LON")
                             .arg(excerpt(text)));
    }
    return found;
}

VehicleType leastOf(const FleetTable& table, const VehicleType& usual, const Choices& choices) {
    VehicleType least = table.types.front().over(usual, choices, true);
    for (const ListedType& listed : table.types) {
        for (const TypeColumn& figure : typeColumns()) {
            figure.field.set(least,
                             std::min(figure.field.get(least), figure.field.get(listed.over(usual, choices, true))));
        }
    }
    return least;
}
Area areaIn(const Choices::Entry& entry) {
    static const QRegularExpression kFileName(R"(\.[A-Za-z]|[/#])");
    const QString text = QString::fromStdString(entry.text);
    return text.contains(kFileName) || QFileInfo::exists(text) ? Area::ofFile(text)
                                                               : Area::ofCorners(placesIn(entry, true));
}

} // namespace

std::string columnSetting(Role role) {
    return std::string(nameOf(kRoleNames, role)) + "-field";
}

LatLon placeIn(const Choices::Entry& entry) {
    return placesIn(entry, false).front();
}

ImportOptions::ImportOptions(Choices given)
    : choices_(withPreset(std::move(given))), costBasis_(choices_.choice<CostBasis>("cost")) {
    for (const auto& [one, other] : {std::pair("depot", "depot-at"),
                                     {"depot", "depots"},
                                     {"depot-at", "depots"},
                                     {"end", "end-at"},
                                     {"demand-field", "demand-per-km"}}) {
        if (has(one) && has(other) && !text(one).isEmpty()) {
            throw InputError(Phrase::tr("give %1 or %2, not both").setting(one).setting(other));
        }
    }
    for (const Choices::Entry& entry : choices_.entries()) {
        if (entry.setting->key == "area") {
            area_ = areaIn(entry);
        } else if (entry.setting->type.placeholder == "LAT,LON") {
            std::ignore = placeIn(entry);
        }
    }
    choices_.applyTo(fleet_);
    setRoadSpeeds(fleet_.day, choices_);
    if (has("fleet")) {
        fleetTable_ = readFleetTable(text("fleet"));
        fleet_.vehicle() = leastOf(fleetTable_, fleet_.vehicle(), choices_);
    }
}

QString listText(const QStringList& items) {
    QStringList quoted;
    for (QString item : items) {
        quoted.append('"' + item.replace('"', "\"\"") + '"');
    }
    return quoted.join(',');
}

std::optional<QStringList> ImportOptions::list(std::string_view key) const {
    static const QRegularExpression kItem(R"re(\s*"((?:[^"]|"")*)"\s*(?=,|$)|([^,]+))re");
    QStringList items;
    for (const QRegularExpressionMatch& item : kItem.globalMatch(text(key))) {
        items.append(item.hasCaptured(1) ? item.captured(1).replace("\"\"", "\"") : item.captured(2).trimmed());
    }
    return has(key) ? std::optional(items) : std::nullopt;
}

std::optional<QString> ImportOptions::column(Role role) const {
    const std::string key = columnSetting(role);
    if ((role == Role::round || role == Role::roundDay) && has("rounds")) {
        // They are then about that file.
        return QString();
    }
    return has(key) ? std::optional(text(key)) : std::nullopt;
}

} // namespace scarp
