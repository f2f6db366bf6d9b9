#include "ui/editing/fleet_model.h"

#include <QGuiApplication>
#include <QLocale>
#include <QPalette>
#include <algorithm>

#include "engine/files/text.h"
#include "engine/import/fleets/day_choices.h"
#include "engine/settings/type_columns.h"
#include "ui/words/wording.h"

namespace scarp {
namespace {

const TypeColumn& figureIn(int row) {
    return typeColumns()[row - FleetModel::firstFigure];
}

double unitShown(const TypeColumn& figure) {
    return figure.type.unit == Setting::Unit::hours ? 3600 : 1;
}

} // namespace

FleetModel::FleetModel(const Network& network, std::vector<VehicleType> types, QObject* parent)
    : QAbstractTableModel(parent), network_(network), types_(std::move(types)) {}

void FleetModel::setTypes(std::vector<VehicleType> types) {
    beginResetModel();
    types_ = std::move(types);
    endResetModel();
}

void FleetModel::addLike(int type) {
    std::vector<VehicleType> types = types_;
    types.push_back(types_[type]);
    types.back().name.clear();
    for (VehicleType& each : types) {
        for (int number = 1; each.name.empty(); ++number) {
            const std::string wanted = tr("Type %1").arg(number).toStdString();
            each.name = std::ranges::count(types, wanted, &VehicleType::name) == 0 ? wanted : std::string();
        }
    }
    setTypes(std::move(types));
}

void FleetModel::remove(int type) {
    if (std::vector<VehicleType> types = types_; types.size() > 1) {
        types.erase(types.begin() + type);
        setTypes(std::move(types));
    }
}

int FleetModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : firstFigure + sizeOf(typeColumns());
}

int FleetModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : sizeOf(types_);
}

Qt::ItemFlags FleetModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
}

QVariant FleetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation != Qt::Vertical) {
        return {};
    }
    if (section < firstFigure) {
        return QStringList{tr("Name"), tr("Depot (node)"), tr("Day ends at (node)")}[section];
    }
    using enum Setting::Unit;
    const Setting::Unit unit = figureIn(section).type.unit;
    const QString sign = unit == hours    ? "h"
                         : unit == tonnes ? "t"
                         : unit == metres ? "m"
                         : unit == amount ? Wording::text(network_.demandUnit)
                                          : QString();
    const QString label = Wording::phrase(figureIn(section).label);
    return sign.isEmpty() ? label : Wording::tr("%1 (%2)").arg(label, sign);
}

QString FleetModel::textOf(const VehicleType& type, int row) const {
    if (row == name) {
        return QString::fromStdString(type.name);
    }
    if (row < firstFigure) {
        const std::optional<NodeIndex> node = row == depot ? type.depot : type.end;
        return node ? QString::fromStdString(network_.nodes[*node].id) : QString();
    }
    const Setting::Value value = figureIn(row).field.get(type);
    if (!value) {
        return {};
    }
    return unitShown(figureIn(row)) > 1 ? Wording::hoursAndMinutes(*value) : QLocale().toString(*value, 'g', 10);
}

QVariant FleetModel::data(const QModelIndex& index, int role) const {
    const QString text = textOf(types_[index.column()], index.row());
    if (role == Qt::DisplayRole && text.isEmpty()) {
        const QMap<QString, QString> whenEmpty{{"count", tr("As many as needed")},
                                               {"overtime_per_hour", tr("As any hour")}};
        return index.row() == end
                   ? tr("At its depot")
                   : whenEmpty.value(index.row() < firstFigure ? "" : figureIn(index.row()).key, tr("None"));
    }
    if (role == Qt::ForegroundRole && text.isEmpty()) {
        return QGuiApplication::palette().placeholderText();
    }
    return role == Qt::DisplayRole || role == Qt::EditRole ? text : QVariant();
}

QString FleetModel::enter(VehicleType& type, int row, const QString& text) const {
    if (row == name) {
        type.name = text.toStdString();
        return {};
    }
    if (row < firstFigure) {
        const std::optional<NodeIndex> node = network_.findNode(text.toStdString());
        (row == depot ? type.depot : type.end) = node;
        return node || (row == end && text.isEmpty()) ? QString()
                                                      : tr("“%1” is no junction of this network.").arg(text);
    }
    const TypeColumn& figure = figureIn(row);
    if (text.isEmpty() && figure.type.unit != Setting::Unit::amount) {
        figure.field.set(type, figure.field.get({}));
        return {};
    }
    bool isNumber = false;
    const double local = QLocale().toDouble(text, &isNumber);
    const std::optional<double> number = isNumber ? local : parseNumber(text);
    const std::optional<double> value = number                  ? std::optional(*number * unitShown(figure))
                                        : unitShown(figure) > 1 ? parseClock(text)
                                                                : std::nullopt;
    if (!value) {
        return tr("“%1” is no number.").arg(text);
    }
    if (const std::optional<Phrase> fault = figure.faultOf(type.name, *value)) {
        return Wording::phrase(*fault);
    }
    figure.field.set(type, value);
    return {};
}

bool FleetModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    VehicleType type = types_[index.column()];
    // What is shown is rounded, so an entry that was not changed must change nothing.
    if (role != Qt::EditRole || value.toString() == textOf(type, index.row())) {
        return false;
    }
    const QString fault = enter(type, index.row(), value.toString().trimmed());
    if (fault.isEmpty()) {
        types_[index.column()] = std::move(type);
        Q_EMIT dataChanged(index, index);
    }
    Q_EMIT judged(fault);
    return fault.isEmpty();
}

} // namespace scarp
