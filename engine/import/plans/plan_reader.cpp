#include "engine/import/plans/plan_reader.h"

#include "engine/files/column_names.h"
#include "engine/files/files.h"
#include "engine/files/json_reader.h"
#include "engine/files/spreadsheet.h"
#include "engine/files/table.h"
#include "engine/files/text.h"
#include "engine/import/columns/routine_columns.h"
#include "engine/import/columns/sides.h"
#include "engine/planning/plan_faults.h"
#include "engine/support/limits.h"

#include <algorithm>
#include <map>
#include <set>

namespace scarp {

namespace {

ListedService serviceIn(const JsonValue& item) {
    if (!item.raw().isObject()) {
        return {item.text()};
    }
    const bool byName = !item["id"].exists() && item["street"].exists();
    return {item[byName ? "street" : "id"].text(),
            item["from"].textIfAny(),
            item["to"].textIfAny(),
            item["side"].choiceIfAny(kSideNames),
            item["reversed"].flag(),
            byName,
            0,
            item["tip_above"].numberIfAny(0, limits::kDemand)};
}

std::vector<ListedTrip> tripsInJson(const JsonValue& root) {
    const bool bare = root.raw().isArray();
    if (!bare) {
        root.requireFormat("scarp-plan", 1);
    }
    std::vector<ListedTrip> trips;
    for (const JsonValue& entry : (bare ? root : root["trips"]).items()) {
        ListedTrip& trip = trips.emplace_back(ListedTrip{std::to_string(trips.size() + 1)});
        std::ranges::transform((entry.raw().isArray() ? entry : entry["services"]).items(),
                               std::back_inserter(trip.services), serviceIn);
        if (entry.raw().isObject()) {
            trip.name = entry["name"].textIfAny();
            trip.vehicleName = entry["vehicle_name"].textIfAny();
            trip.vehicle = trip.vehicleName;
            trip.vehicleType = entry["vehicle_type"].textIfAny();
            trip.depot = entry["depot"].textIfAny();
            trip.day = entry["day"].numberIfAny(0, kDaysInWeek - 1);
        }
    }
    if (bare || !root["vehicles"].exists()) {
        return trips;
    }
    std::vector<ListedTrip> ordered;
    std::vector<int> drivers(trips.size());
    for (const JsonValue& vehicle : root["vehicles"].items()) {
        for (const JsonValue& number : vehicle["trips"].items()) {
            const auto index = static_cast<std::size_t>(number.number(0, sizeOf(trips) - 1));
            ListedTrip& trip = ordered.emplace_back(trips[index]);
            trip.vehicle = vehicle.where();
            trip.vehicleType = vehicle["type"].exists() ? vehicle["type"].text() : trip.vehicleType;
            trip.vehicleName = vehicle["name"].exists() ? vehicle["name"].text() : trip.vehicleName;
            ++drivers[index];
        }
    }
    if (const auto odd = std::ranges::find_if(drivers, [](int count) { return count != 1; }); odd != drivers.end()) {
        root.fail(Phrase::tr("trip %1 must belong to one vehicle, not to %2")
                      .arg(trips[odd - drivers.begin()].label)
                      .arg(*odd));
    }
    return ordered;
}

/// Labels that only count 1, 2, 3, through the plan or through each vehicle's day, are no names.
void nameByLabels(std::vector<ListedTrip>& trips, bool ofTrips, bool ofVehicles) {
    std::map<std::string, int> tripsOfVehicle;
    std::set<std::string> numbers;
    bool countsInPlan = true;
    bool countsInDay = true;
    for (int index = 0; index < sizeOf(trips); ++index) {
        const int position = ++tripsOfVehicle[trips[index].vehicle];
        countsInPlan = countsInPlan && trips[index].label == std::to_string(index + 1);
        countsInDay = countsInDay && trips[index].label == std::to_string(position);
        if (trips[index].vehicle == std::to_string(tripsOfVehicle.size())) {
            numbers.insert(trips[index].vehicle);
        }
    }
    for (ListedTrip& trip : trips) {
        if (ofTrips) {
            trip.name = countsInPlan || countsInDay ? std::string() : trip.label;
        }
        if (ofVehicles) {
            trip.vehicleName = numbers.size() == tripsOfVehicle.size() ? std::string() : trip.vehicle;
        }
    }
}

/// A table with a row for each thing served.
class PlanTable {
public:
    explicit PlanTable(const QString& path)
        : table_(path, {}, [](const QStringList& cells) {
              return findColumn(cells, kTripNames) >= 0 &&
                     (findColumn(cells, kIdNames) >= 0 || findColumn(cells, kStreetNames) >= 0);
          }) {
        if (trip_ < 0 || (id_ < 0 && street_ < 0)) {
            table_.fail(
                table_.header(),
                Phrase::tr("a list of trips needs a \"trip\" column, and an \"id\" or a \"street\" column; it has %1")
                    .arg(listed(table_.header().cells, 30)));
        }
        table_.detectDecimalMark({order_, tipAbove_});
    }

    [[nodiscard]] std::vector<ListedTrip> trips() const {
        std::vector<ListedTrip> trips;
        std::map<std::tuple<std::string, std::string, std::optional<int>>, std::vector<const Row*>> rowsOf;
        const WeekdayColumn days(table_.cells(), day_);
        for (const Row& row : table_.rows()) {
            if (cell(row, plan_) != cell(table_.rows().front(), plan_)) {
                table_.fail(row, Phrase::tr("the list holds more than one plan; keep the rows of one"));
            }
            if (!cell(row, action_).empty() && row.cells.value(action_).compare("serve", Qt::CaseInsensitive) != 0) {
                continue;
            }
            if (cell(row, trip_).empty() || (cell(row, id_).empty() && cell(row, street_).empty())) {
                table_.fail(row, Phrase::tr("this row lacks its trip or its street"));
            }
            std::vector<const Row*>& rows =
                rowsOf[{vehicleOf(row), label(row, trip_), days.dayIn(row.cells.value(day_))}];
            if (rows.empty()) {
                trips.push_back({label(row, trip_),
                                 vehicleOf(row),
                                 {},
                                 cell(row, tripName_),
                                 cell(row, vehicleName_),
                                 cell(row, vehicleType_),
                                 cell(row, depot_),
                                 days.dayIn(row.cells.value(day_))});
            }
            rows.push_back(&row);
        }
        for (ListedTrip& trip : trips) {
            std::vector<const Row*>& rows = rowsOf[{trip.vehicle, trip.label, trip.day}];
            std::ranges::stable_sort(rows, {}, [&](const Row* row) { return table_.number(*row, order_).value_or(0); });
            std::ranges::transform(rows, std::back_inserter(trip.services),
                                   [&](const Row* row) { return serviceIn(*row); });
        }
        nameByLabels(trips, tripName_ < 0 || tripName_ == trip_, vehicleName_ < 0 || vehicleName_ == vehicle_);
        return trips;
    }

private:
    using Row = Spreadsheet::Row;
    static constexpr const char* kTripNames =
        "trip tripid tripno tripname route routeid routename round roundid roundname tour fahrt tournee";
    static constexpr const char* kIdNames = "id linkid edgeid segmentid streetid task";
    static constexpr const char* kStreetNames = "street streetname name road strasse rue";

    [[nodiscard]] int column(const char* names) const { return findColumn(table_.header().cells, names); }

    [[nodiscard]] static std::string cell(const Row& row, int index) {
        return unguarded(row.cells.value(index)).toStdString();
    }

    /// Full-width digits and the like name the same trip or vehicle as plain ones.
    [[nodiscard]] static std::string label(const Row& row, int index) {
        return QString::fromStdString(cell(row, index)).normalized(QString::NormalizationForm_KC).toStdString();
    }

    /// Beside a column of trips, a round is a vehicle's day.
    [[nodiscard]] std::string vehicleOf(const Row& row) const {
        const std::string round = round_ == trip_ ? std::string() : label(row, round_);
        const std::string vehicle = label(row, vehicle_);
        return round.empty() || vehicle.empty() ? round + vehicle : round + ", " + vehicle;
    }

    [[nodiscard]] std::optional<Side> sideIn(const Row& row) const {
        const QString word = row.cells.value(side_);
        const std::optional<Sides> sides = parseSides(word);
        if (!sides && !word.isEmpty()) {
            table_.fail(row, Phrase::tr("%1 must be one, both, left or right, not \"%2\"")
                                 .arg(excerpt(table_.header().cells[side_]))
                                 .arg(excerpt(word)));
        }
        if (!sides || !sides->apart) {
            return std::nullopt;
        }
        return sides->isRightOnly() ? Side::right : sides->isLeftOnly() ? Side::left : Side::both;
    }

    [[nodiscard]] ListedService serviceIn(const Row& row) const {
        const bool byName = cell(row, id_).empty();
        const std::optional<double> level = table_.number(row, tipAbove_);
        if (level && *level < 0) {
            table_.fail(row, Phrase::tr("a level for tipping cannot be negative"));
        }
        return {cell(row, byName ? street_ : id_),
                cell(row, from_),
                cell(row, to_),
                sideIn(row),
                false,
                byName,
                row.line,
                level};
    }

    Spreadsheet table_;
    int plan_ = column("plan");
    int trip_ = column(kTripNames);
    int vehicle_ = column("vehicle vehicleid vehiclename lorry truck crew fahrzeug vehicule");
    int round_ = column("round roundid roundname route routeid routename");
    int tripName_ = column("tripname");
    int vehicleName_ = column("vehiclename");
    int vehicleType_ = column("vehicletype");
    int depot_ = column("depot");
    int day_ = column("day weekday");
    int order_ = column("order sequence seq step stop reihenfolge ordre");
    int action_ = column("action");
    int id_ = column(kIdNames);
    int street_ = column(kStreetNames);
    int from_ = column("from fromnode fromstreet von de");
    int to_ = column("to tonode tostreet bis nach vers");
    int side_ = column("side kerb curb seite cote");
    int tipAbove_ = column("tipabove");
};

} // namespace

ListedPlan readDraftPlan(const QString& path, const PreparedScenario& prepared, Misfits misfits) {
    const QString head = decodeText(readFile(path, 1024)).trimmed();
    const bool isJson = head.startsWith('{') || head.startsWith('[');
    return planOfList(prepared, isJson ? tripsInJson(JsonValue::readFile(path)) : PlanTable(path).trips(),
                      path.toStdString(), misfits);
}

ListedPlan readPlan(const QString& path, const PreparedScenario& prepared) {
    ListedPlan read = readDraftPlan(path, prepared);
    if (const std::vector<TaskIndex> missing = faultsOf(prepared, read.plan).missing; !missing.empty()) {
        throw InputError(Phrase::tr("no trip serves task %1 (tasks left out: %2)")
                             .arg(prepared.workPlace(forwardArc(missing.front())).id(prepared.network()))
                             .arg(sizeOf(missing)),
                         path.toStdString());
    }
    return read;
}

} // namespace scarp
