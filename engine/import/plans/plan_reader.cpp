#include "engine/import/plans/plan_reader.h"

#include "engine/files/files.h"
#include "engine/files/json_reader.h"
#include "engine/files/spreadsheet.h"
#include "engine/files/text.h"
#include "engine/import/columns.h"
#include "engine/import/plans/plan_list.h"

namespace scarp {

namespace {

ListedService serviceIn(const JsonValue& item) {
    if (!item.raw().isObject()) {
        return {item.text()};
    }
    const bool byName = !item["id"].exists() && item["street"].exists();
    return {item[byName ? "street" : "id"].text(), item["from"].textIfAny(), item["to"].textIfAny(),
            item["side"].choiceIfAny(kSideNames),  item["reversed"].flag(),  byName};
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
    }
    if (bare || !root["vehicles"].exists()) {
        return trips;
    }
    std::vector<ListedTrip> ordered;
    std::vector<int> drivers(trips.size());
    for (const JsonValue& vehicle : root["vehicles"].items()) {
        for (const JsonValue& number : vehicle["trips"].items()) {
            const auto index = static_cast<std::size_t>(number.number(0, sizeOf(trips) - 1));
            ordered.emplace_back(trips[index]).vehicle = vehicle.where();
            ++drivers[index];
        }
    }
    if (const auto odd = std::ranges::find_if(drivers, [](int count) { return count != 1; }); odd != drivers.end()) {
        root.fail(Phrase::tr("trip %1 must belong to one vehicle, not to %2")
                      .arg(trips[odd - drivers.begin()].name)
                      .arg(*odd));
    }
    return ordered;
}

/// A table with a row for each thing served.
class PlanTable {
public:
    explicit PlanTable(const QString& path)
        : table_(path, {}, [](const QStringList& cells) { return findColumn(cells, kTripNames) >= 0; }) {
        if (trip_ < 0 || (id_ < 0 && street_ < 0)) {
            table_.fail(
                table_.header(),
                Phrase::tr("a list of trips needs a \"trip\" column, and an \"id\" or a \"street\" column; it has %1")
                    .arg(listed(table_.header().cells, 30)));
        }
        table_.detectDecimalMark({order_});
    }

    [[nodiscard]] std::vector<ListedTrip> trips() const {
        std::vector<ListedTrip> trips;
        std::map<std::pair<std::string, std::string>, std::vector<const Row*>> rowsOf;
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
            std::vector<const Row*>& rows = rowsOf[{label(row, vehicle_), label(row, trip_)}];
            if (rows.empty()) {
                trips.push_back({label(row, trip_), label(row, vehicle_)});
            }
            rows.push_back(&row);
        }
        for (ListedTrip& trip : trips) {
            std::vector<const Row*>& rows = rowsOf[{trip.vehicle, trip.name}];
            std::ranges::stable_sort(rows, {}, [&](const Row* row) { return table_.number(*row, order_).value_or(0); });
            std::ranges::transform(rows, std::back_inserter(trip.services),
                                   [&](const Row* row) { return serviceIn(*row); });
        }
        return trips;
    }

private:
    using Row = Spreadsheet::Row;
    static constexpr const char* kTripNames = "trip tripid tripno route round tour fahrt tournee";

    [[nodiscard]] int column(const char* names) const { return findColumn(table_.header().cells, names); }

    /// Without the apostrophe that keeps a spreadsheet from reading text as a formula.
    [[nodiscard]] static std::string cell(const Row& row, int index) {
        const QString text = row.cells.value(index);
        return (text.size() > 1 && text[0] == '\'' && QString("=+-@").contains(text[1]) ? text.sliced(1) : text)
            .toStdString();
    }

    /// Full-width digits and the like name the same trip or vehicle as plain ones.
    [[nodiscard]] static std::string label(const Row& row, int index) {
        return QString::fromStdString(cell(row, index)).normalized(QString::NormalizationForm_KC).toStdString();
    }

    [[nodiscard]] ListedService serviceIn(const Row& row) const {
        const bool byName = cell(row, id_).empty();
        return {cell(row, byName ? street_ : id_),
                byName ? "" : cell(row, from_),
                byName ? "" : cell(row, to_),
                valueNamed(kSideNames, row.cells.value(side_).toLower().toStdString()),
                false,
                byName,
                row.line};
    }

    Spreadsheet table_;
    int plan_ = column("plan");
    int trip_ = column(kTripNames);
    int vehicle_ = column("vehicle lorry truck crew fahrzeug vehicule");
    int order_ = column("order sequence seq step stop reihenfolge ordre");
    int action_ = column("action");
    int id_ = column("id linkid edgeid segmentid streetid task");
    int street_ = column("street streetname name road strasse rue");
    int from_ = column("from fromnode");
    int to_ = column("to tonode");
    int side_ = column("side");
};

} // namespace

Plan readDraftPlan(const QString& path, const Instance& instance) {
    const QString head = decodeText(readFile(path, 1024)).trimmed();
    const bool isJson = head.startsWith('{') || head.startsWith('[');
    return planOfList(instance, isJson ? tripsInJson(JsonValue::readFile(path)) : PlanTable(path).trips(),
                      path.toStdString());
}

Plan readPlan(const QString& path, const Instance& instance) {
    Plan plan = readDraftPlan(path, instance);
    try {
        validatePlan(instance, plan);
    } catch (const InputError& fault) {
        throw InputError(fault.cause(), path.toStdString());
    }
    return plan;
}

} // namespace scarp
