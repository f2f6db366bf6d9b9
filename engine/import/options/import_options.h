#pragma once

#include "engine/files/spreadsheet.h"
#include "engine/import/fleets/fleet_table.h"
#include "engine/import/options/area.h"
#include "engine/roads/geography.h"
#include "engine/settings/choices.h"

#include <QMap>
#include <QStringList>

namespace scarp {

/// Under `money`, a network's own costs are as under `distance`, or stay as its file has them.
enum class CostBasis { distance, time, money };
enum class DrivingSide { right, left };

inline constexpr std::array<Named<DrivingSide>, 2> kDrivingSideNames{
    {{DrivingSide::right, "right"}, {DrivingSide::left, "left"}}};

/// What a column of a table, or a field of a layer, is used for.
enum class Role {
    id,
    from,
    to,
    cost,
    demand,
    sd,
    required,
    oneWay,
    name,
    roadClass,
    sides,
    speed,
    priority,
    frequency,
    fixedDay,
    round,
    roundDay
};

inline constexpr std::array<Named<Role>, 17> kRoleNames{{{Role::id, "id"},
                                                         {Role::from, "from"},
                                                         {Role::to, "to"},
                                                         {Role::cost, "cost"},
                                                         {Role::demand, "demand"},
                                                         {Role::sd, "sd"},
                                                         {Role::required, "required"},
                                                         {Role::oneWay, "oneway"},
                                                         {Role::name, "name"},
                                                         {Role::roadClass, "class"},
                                                         {Role::sides, "sides"},
                                                         {Role::speed, "speed"},
                                                         {Role::priority, "priority"},
                                                         {Role::frequency, "frequency"},
                                                         {Role::fixedDay, "fixed-day"},
                                                         {Role::round, "round"},
                                                         {Role::roundDay, "round-day"}}};

/// The key of the setting that names a role's column.
[[nodiscard]] std::string columnSetting(Role role);

/// What the user adds to a file, or puts in place of what it says, as readers need it. Whatever is not chosen is
/// guessed or has its default.
class ImportOptions {
public:
    ImportOptions() = default;
    /// Adds what the preset assumes. Throws InputError for choices that contradict each other, or a malformed place.
    ImportOptions(Choices given);
    ImportOptions(std::initializer_list<std::pair<std::string_view, std::string>> given)
        : ImportOptions(Choices(given)) {}

    [[nodiscard]] const Choices& choices() const { return choices_; }
    [[nodiscard]] bool has(std::string_view key) const { return choices_.has(key); }
    [[nodiscard]] std::optional<double> number(std::string_view key) const { return choices_.value(key); }
    [[nodiscard]] QString text(std::string_view key) const { return QString::fromStdString(choices_.text(key)); }
    /// The parts between commas, which double quotes can protect; nothing if the setting is not set.
    [[nodiscard]] std::optional<QStringList> list(std::string_view key) const;
    /// An empty name turns the guess off.
    [[nodiscard]] std::optional<QString> column(Role role) const;

    [[nodiscard]] const FleetTable& fleetTable() const { return fleetTable_; }
    /// The usual fleet with the chosen figures, but no places. For a fleet table, its one vehicle is the least in all.
    [[nodiscard]] const Fleet& fleet() const { return fleet_; }
    [[nodiscard]] CostBasis costBasis() const { return costBasis_; }
    [[nodiscard]] bool drivesOnLeft() const { return choices_.choice<DrivingSide>("drive-on") == DrivingSide::left; }
    [[nodiscard]] TextOptions textOptions() const {
        return {text("encoding"), choices_.choice<DecimalMark>("decimal")};
    }

    [[nodiscard]] const Area& area() const { return area_; }

private:
    Choices choices_;
    FleetTable fleetTable_;
    Fleet fleet_;
    CostBasis costBasis_ = CostBasis::distance;
    Area area_;
};

/// What ImportOptions::list() reads as these items, even if they are empty or hold commas.
[[nodiscard]] QString listText(const QStringList& items);

/// The one place in a setting's "LAT,LON". Throws InputError.
[[nodiscard]] LatLon placeIn(const Choices::Entry& entry);

/// What a reader found and guessed, for the user to correct. It is filled as far as reading got, even on a failure.
struct SourceFacts {
    QStringList layers;
    QString layer;
    QStringList columns;
    /// Has an entry, perhaps empty, for each role that the format can use.
    QMap<Role, QString> roles;
    /// The column or columns that gave the direction of traffic.
    QString oneWaySource;
    /// A layer that was exported from OpenStreetMap, and is read by its tags.
    bool hasOsmTags = false;
    QStringList oneWayValues;
    QStringList forwardValues;
    QStringList backwardValues;
    QStringList closedValues;
    /// With the number of streets in each.
    QMap<QString, int> classes;
    QStringList servedClasses;
};

} // namespace scarp
