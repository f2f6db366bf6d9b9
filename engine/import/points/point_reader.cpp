#include "engine/import/points/point_reader.h"

#include "engine/files/column_names.h"
#include "engine/files/text.h"
#include "engine/import/options/row_filter.h"
#include "engine/import/points/address_columns.h"
#include "engine/import/points/point_positions.h"
#include "engine/settings/presets.h"
#include "engine/support/limits.h"
#include "engine/support/parallel.h"

#include <QFileInfo>
#include <QSet>

#include <algorithm>
#include <iterator>
#include <unordered_map>

namespace scarp {
namespace {

constexpr const char* kIdHeadings =
    "id pointid binid containerid addressid addrid uprn ref objectid fid osmid bin container name";
constexpr const char* kQuantityHeadings = "demand quantity menge quantite kg weight weightkg gewicht poids";

class PointReader {
public:
    PointReader(PointKind kind, const ReadRequest& streets, SourceKind streetsKind, Network& network)
        : kind_(kind), streets_(streets), streetsKind_(streetsKind), options_(streets.options), network_(network),
          table_(readPointTable(options_.text(fileSetting(kind)), options_, streets.stop)),
          fileName_(QFileInfo(options_.text(fileSetting(kind))).fileName().toStdString()) {
        std::ranges::copy(table_.warnings, std::back_inserter(network.warnings));
    }

    std::vector<ServicePoint> read() && {
        keepWantedRows();
        findQuantities();
        findAddresses();
        const std::vector<std::optional<Point>> positions =
            positionsOf(table_, network_, options_, [&] { return streetsCrs(); });
        const int idColumn = findIds();
        auto position = positions.begin();
        for (int index = 0; index < sizeOf(table_.rows); ++index) {
            throwIfStopped(streets_.stop);
            const PointTable::Row& row = table_.rows[index];
            const QString id = row.cells.value(idColumn);
            ServicePoint point{(id.isEmpty() ? row.number : id).toStdString()};
            const Address address = addresses_.street.isEmpty() ? Address() : addresses_.addressIn(row.cells, ranges_);
            if (row.coordinates.empty()) {
                locate(address, point);
            } else {
                point.street = ranges_.keyOf(address.street).toStdString();
            }
            weigh(index, point);
            for (int part = 0; part < std::max(1, sizeOf(row.coordinates)); ++part) {
                ServicePoint own = point;
                if (!row.coordinates.empty()) {
                    own.place = *position++;
                    own.fault = own.place ? own.fault : Phrase::tr("its coordinates are not on the globe");
                    own.demand /= quantityColumn_ >= 0 ? sizeOf(row.coordinates) : 1;
                }
                add(std::move(own), !id.isEmpty());
            }
        }
        warnOfRepeats(idColumn);
        return std::move(points_);
    }

private:
    /// Whether the other file is there to have a column that this one lacks.
    [[nodiscard]] bool isOneOfTwo() const {
        return !options_.text("points").isEmpty() && !options_.text("containers").isEmpty();
    }

    [[nodiscard]] int optionalColumn(const std::string& key, const char* plainNames) {
        const QString name = options_.text(key);
        if (isOneOfTwo() && !name.isEmpty() && columnCalled(table_.columns, name) < 0) {
            warnOfMissing(key, name);
            return -1;
        }
        return table_.column(options_, key, plainNames);
    }

    void warnOfMissing(const std::string& key, const QString& name) {
        network_.warnings.push_back(Phrase::tr("%1 has no column \"%2\", so %3 has no effect on it")
                                        .arg(fileName_)
                                        .arg(excerpt(name))
                                        .setting(key));
    }

    const LineLayer& streetLayer() {
        if (!streetLayer_) {
            SourceFacts unasked;
            streetLayer_ = streetsKind_ == SourceKind::layer
                               ? linesOnGlobe({streets_.path, options_, streets_.stop, unasked})
                               : LineLayer();
        }
        return *streetLayer_;
    }

    /// Empty unless the streets are a layer in metres or feet.
    [[nodiscard]] QString streetsCrs() {
        const QString& crs = streetLayer().crs;
        return crs.startsWith("GEOG") || crs == "EPSG:4326" ? QString() : crs;
    }

    void keepWantedRows() {
        for (const RowFilter& filter : rowFilters(options_.choices(), "point-only")) {
            if (isOneOfTwo() && columnCalled(table_.columns, filter.column) < 0) {
                warnOfMissing("point-only", filter.column);
                continue;
            }
            const int column = requireColumn(table_.columns, filter.column, "point-only", table_.source);
            std::erase_if(table_.rows,
                          [&](const PointTable::Row& row) { return !filter.keeps(row.cells.value(column)); });
        }
        if (table_.rows.empty()) {
            throw InputError(Phrase::tr("no row has the value that %1 asks for").setting("point-only"), table_.source);
        }
    }

    void findQuantities() {
        const Choices& choices = options_.choices();
        const char* key = kind_ == PointKind::container && choices.has("demand-per-container") ? "demand-per-container"
                                                                                               : "demand-per-point";
        usualQuantity_ = choices.value(key);
        quantityColumn_ = optionalColumn("point-demand-field", choices.gave(key) ? "" : kQuantityHeadings);
        if (quantityColumn_ >= 0) {
            quantities_ = table_.numbers(quantityColumn_, options_);
            network_.understood.push_back(Phrase::tr("the quantities of %1 are in its column \"%2\"")
                                              .arg(fileName_)
                                              .arg(excerpt(table_.columns[quantityColumn_])));
        } else if (!usualQuantity_) {
            usualQuantity_ = 1;
            network_.warnings.push_back(Phrase::tr("each point of %1 counts as a quantity of 1; set %2 or %3")
                                            .arg(fileName_)
                                            .setting("demand-per-point")
                                            .setting("point-demand-field"));
        } else {
            network_.understood.push_back(
                Phrase::tr("each point of %1 has a quantity of %2").arg(fileName_).arg(*usualQuantity_));
            // The user's figure is in the unit of the capacity, and a job's capacity is in kilograms.
            const bool hasJobsCapacity =
                choices.has("preset") &&
                choices.value("capacity") == withPreset({{"preset", choices.text("preset")}}).value("capacity");
            network_.demandUnit = choices.gave(key) && !hasJobsCapacity ? network_.demandUnit : "kg";
        }
    }

    void findAddresses() {
        const auto lacksCoordinates = [](const PointTable::Row& row) { return row.coordinates.empty(); };
        if (network_.plane && std::ranges::any_of(table_.rows, lacksCoordinates)) {
            ranges_ = AddressRanges(streetLayer(), streets_.facts.roles.value(Role::name), *network_.plane);
        }
        const bool needsAddresses = std::ranges::all_of(table_.rows, lacksCoordinates);
        if (needsAddresses && ranges_.empty()) {
            throw InputError(Phrase::tr("the points have no coordinates, such as the columns lat and lon, and the "
                                        "streets have no address ranges, such as L_From, L_To, R_From and R_To"),
                             table_.source);
        }
        if (needsAddresses || kind_ == PointKind::address || !isOneOfTwo()) {
            addresses_ = findAddressColumns(table_, ranges_, options_);
        }
        if (!needsAddresses) {
            return;
        }
        if (addresses_.street.isEmpty()) {
            throw InputError(
                Phrase::tr(
                    "no column holds coordinates, or addresses on these streets; set %1 and %2. The columns are %3")
                    .setting("point-street-field")
                    .setting("point-number-field")
                    .arg(listed(table_.columns, 30)),
                table_.source);
        }
        QStringList names;
        for (const int column : QList<int>{addresses_.number} + addresses_.street) {
            names.append(table_.columns.value(column));
        }
        names.removeAll("");
        network_.understood.push_back(
            Phrase::tr("the addresses of %1 are in these columns: %2").arg(fileName_).arg(listed(names)));
    }

    /// Without headings, ids are in the first column if that is no part of the place and its values mostly differ.
    [[nodiscard]] int findIds() {
        if (table_.hasHeadings || options_.has("point-id-field")) {
            return optionalColumn("point-id-field", table_.isLayer ? layerIdHeadings() : kIdHeadings);
        }
        QSet<QString> values;
        std::ranges::for_each(table_.rows, [&](const PointTable::Row& row) { values.insert(row.cells.value(0)); });
        const bool isPlace =
            addresses_.number == 0 || table_.rows.front().cells.value(0).contains('.') || quantityColumn_ == 0;
        return !isPlace && 2 * values.size() > sizeOf(table_.rows) ? 0 : -1;
    }

    /// Features have numbers of their own, which are better than a column that is often empty or the same.
    [[nodiscard]] const char* layerIdHeadings() const {
        const int column = findColumn(table_.columns, kIdHeadings);
        QSet<QString> values;
        std::ranges::for_each(table_.rows, [&](const PointTable::Row& row) { values.insert(row.cells.value(column)); });
        return 2 * values.size() > sizeOf(table_.rows) && !values.contains("") ? kIdHeadings : "";
    }

    void locate(const Address& address, ServicePoint& point) const {
        if (ranges_.empty()) {
            point.fault = Phrase::tr("it has no coordinates");
        } else {
            ranges_.locate(address, point);
        }
    }

    void weigh(int row, ServicePoint& point) const {
        const QString cell = table_.rows[row].cells.value(quantityColumn_);
        const std::optional<double> quantity = cell.isEmpty() ? usualQuantity_ : quantities_[row];
        if (quantity && *quantity >= 0 && *quantity <= limits::kDemand) {
            point.demand = *quantity;
        } else if (!point.fault) {
            point.fault = cell.isEmpty()
                              ? Phrase::tr("it has no quantity")
                              : Phrase::tr("its quantity is \"%1\", and must be a number that is not negative")
                                    .arg(excerpt(cell));
        }
    }

    /// An address list repeats an address for each parcel or building. Rows with quantities of their own all count.
    void add(ServicePoint point, bool hasId) {
        const auto [earlier, isNew] = firstWithId_.try_emplace(point.id, sizeOf(points_));
        if (hasId && !isNew) {
            const std::optional<Point> one = points_[earlier->second].place;
            if (one && point.place ? distanceBetween(*one, *point.place) == 0 : !one && !point.place) {
                ++repeats_;
                if (quantityColumn_ < 0) {
                    return;
                }
            }
        }
        points_.push_back(std::move(point));
    }

    void warnOfRepeats(int idColumn) {
        if (repeats_ > 0 && quantityColumn_ >= 0) {
            network_.warnings.push_back(
                Phrase::tr("rows of %1 with an earlier row's id and place, whose quantities were added: %2")
                    .arg(fileName_)
                    .arg(repeats_));
        } else if (repeats_ > 0) {
            network_.warnings.push_back(Phrase::tr("rows of %1 with an earlier row's place and its id in column "
                                                   "\"%2\", which count once: %3; set %4 if each is a bin")
                                            .arg(fileName_)
                                            .arg(excerpt(table_.columns[idColumn]))
                                            .arg(repeats_)
                                            .setting("point-id-field"));
        }
    }

    PointKind kind_;
    const ReadRequest& streets_;
    SourceKind streetsKind_;
    const ImportOptions& options_;
    Network& network_;
    PointTable table_;
    std::string fileName_;
    std::optional<LineLayer> streetLayer_;
    AddressRanges ranges_;
    AddressColumns addresses_;
    int quantityColumn_ = -1;
    std::vector<std::optional<double>> quantities_;
    std::optional<double> usualQuantity_;
    std::vector<ServicePoint> points_;
    std::unordered_map<std::string, int> firstWithId_;
    int repeats_ = 0;
};

} // namespace

std::vector<ServicePoint> readServicePoints(PointKind kind, const ReadRequest& streets, SourceKind streetsKind,
                                            Network& network) {
    return PointReader(kind, streets, streetsKind, network).read();
}

} // namespace scarp
