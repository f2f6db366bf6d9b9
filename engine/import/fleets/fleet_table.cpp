#include "engine/import/fleets/fleet_table.h"

#include <QFileInfo>
#include <algorithm>

#include "engine/files/column_names.h"
#include "engine/files/json_writing.h"
#include "engine/files/table.h"
#include "engine/files/text.h"
#include "engine/import/fleets/day_choices.h"
#include "engine/settings/lorries.h"
#include "engine/settings/type_columns.h"
#include "engine/support/limits.h"

namespace scarp {
namespace {

constexpr int kMostFleetMegabytes = 5;
constexpr const char* kTypeNames = "name type vehicletype vehicle";

bool isSize(const TypeColumn& figure) {
    return figure.setting != nullptr && settingNamed(figure.setting).group == Setting::Group::size;
}

std::optional<double> figureOf(const ListedType& listed, std::string_view key) {
    return listed.figures[std::ranges::find(typeColumns(), key, &TypeColumn::key) - typeColumns().begin()];
}

class FleetReader {
public:
    explicit FleetReader(const QString& path)
        : table_(path, {},
                 [](const QStringList& cells) {
                     return findColumn(cells, kTypeNames) >= 0 && findColumn(cells, "capacity") >= 0;
                 }),
          fleet_{path.toStdString(), {}, table_.warnings()} {
        for (const TypeColumn& figure : typeColumns()) {
            figures_.append(column(plainName(figure.key).toUtf8().constData()));
        }
    }

    FleetTable read() && {
        if (name_ < 0 || column("capacity") < 0) {
            table_.fail(table_.header(),
                        Phrase::tr("a fleet table needs a \"name\" and a \"capacity\" column; it has %1")
                            .arg(listed(table_.header().cells, 30)));
        }
        if (sizeOf(table_.rows()) > limits::kVehicleTypes) {
            table_.fail(table_.rows()[limits::kVehicleTypes],
                        Phrase::tr("a fleet has from 1 to %1 types of vehicle, not %2")
                            .arg(limits::kVehicleTypes)
                            .arg(sizeOf(table_.rows())));
        }
        table_.detectDecimalMark(figures_);
        for (const TextRow& row : table_.rows()) {
            if (ListedType type = typeIn(row); figureOf(type, "count") != 0.0) {
                fleet_.types.push_back(std::move(type));
            }
        }
        if (fleet_.types.empty()) {
            table_.fail(table_.header(), Phrase::tr("the fleet table lists no vehicle"));
        }
        warnOfOtherColumns();
        return std::move(fleet_);
    }

private:
    [[nodiscard]] int column(const char* names) const { return findColumn(table_.header().cells, names); }

    [[nodiscard]] ListedType typeIn(const TextRow& row) const {
        ListedType type{unguarded(row.cells.value(name_)).toStdString(),
                        {},
                        unguarded(row.cells.value(depot_)).toStdString(),
                        unguarded(row.cells.value(end_)).toStdString(),
                        row.line};
        if (std::ranges::count(fleet_.types, type.name, &ListedType::name) > 0) {
            table_.fail(row, Phrase::tr("two types of vehicle are called \"%1\"").arg(type.name));
        }
        for (const TypeColumn& figure : typeColumns()) {
            const int index = figures_[sizeOf(type.figures)];
            const std::optional<double> clock =
                figure.type.unit == Setting::Unit::hours ? parseClock(row.cells.value(index)) : std::nullopt;
            const std::optional<double> value = type.figures.emplace_back(clock ? clock : table_.number(row, index));
            if (const std::optional<Phrase> fault = value ? figure.faultOf(type.name, *value) : std::nullopt) {
                table_.fail(row, *fault);
            }
        }
        if (type.name.empty() || !figureOf(type, "capacity")) {
            table_.fail(row, Phrase::tr("each type of vehicle needs a name and a capacity"));
        }
        return type;
    }

    void warnOfOtherColumns() {
        QStringList others;
        for (int index = 0; index < table_.header().cells.size(); ++index) {
            if (!(figures_ + QList{name_, depot_, end_}).contains(index) && !table_.header().cells[index].isEmpty()) {
                others.append(table_.header().cells[index]);
            }
        }
        noteAny(fleet_.warnings,
                Phrase::tr("these columns of the fleet table mean nothing to Scarp, and were ignored: %1"), others);
    }

    Spreadsheet table_;
    FleetTable fleet_;
    int name_ = column(kTypeNames);
    int depot_ = column("depot");
    int end_ = column("end");
    QList<int> figures_;
};

} // namespace

VehicleType ListedType::over(const VehicleType& usual, const Choices& choices, bool inKilograms) const {
    VehicleType type{.depot = usual.depot,
                     .size = usual.size,
                     .shift = usual.shift,
                     .unloadCost = usual.unloadCost,
                     .name = name,
                     .end = usual.end};
    if (const std::optional<double> weight = figureOf(*this, "weight")) {
        type.size = lorryWeighing(*weight);
    } else if (const double load = *figureOf(*this, "capacity");
               inKilograms && isLorryLoad(load) && !choices.gave("vehicle-weight")) {
        type.size = lorryCarrying(load);
    }
    for (int index = 0; index < sizeOf(figures); ++index) {
        const TypeColumn& figure = typeColumns()[index];
        if (figures[index]) {
            figure.field.set(type, figures[index]);
        } else if (isSize(figure) && choices.gave(figure.setting)) {
            figure.field.set(type, choices.value(figure.setting));
        }
    }
    return type;
}

bool ListedType::givesAllSizes() const {
    return std::ranges::all_of(
        typeColumns(), [this](const TypeColumn& figure) { return !isSize(figure) || figureOf(*this, figure.key); });
}

FleetTable readFleetTable(const QString& path) {
    if (QFileInfo(path).size() > kMostFleetMegabytes * 1'000'000) {
        throw InputError(Phrase::tr("a fleet table may have at most %1 MB").arg(kMostFleetMegabytes),
                         path.toStdString());
    }
    return FleetReader(path).read();
}

QByteArray fleetCsv(const Network& network, std::span<const VehicleType> types) {
    Table table{{"name", "depot", "end"}, {}};
    std::ranges::transform(typeColumns(), std::back_inserter(table.header), &TypeColumn::key);
    const auto idOf = [&](std::optional<NodeIndex> node) {
        return node ? json::text(network.nodes[*node].id) : QString();
    };
    for (const VehicleType& type : types) {
        Table::Row& row = table.rows.emplace_back(
            Table::Row{json::text(type.name.empty() ? "1" : type.name), idOf(type.depot), idOf(type.end)});
        for (const TypeColumn& figure : typeColumns()) {
            const Setting::Value value = figure.field.get(type);
            // A fourth decimal keeps 1.125 from being taken for thousands.
            const QString digits = value ? Table::number(*value).text : QString();
            const bool ambiguous = digits.contains('.') && digits.size() - digits.indexOf('.') == 4;
            row.append(value ? Table::number(*value, ambiguous ? 4 : -1) : Table::Cell());
        }
    }
    return table.csvForExcel();
}

} // namespace scarp
