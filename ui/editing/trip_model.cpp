#include "ui/editing/trip_model.h"

#include "ui/drawing/colours.h"
#include "ui/drawing/own_names.h"
#include "ui/drawing/wording.h"
#include "ui/sheets/directions.h"

#include <QFont>
#include <QGuiApplication>
#include <QIcon>
#include <QPalette>

namespace scarp {

namespace {

QVariant alignmentOf(int column) {
    return ((column == 0 ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter).toInt();
}

} // namespace

int TripModel::add(Item item) {
    item.row = sizeOf(items_[item.parent].children);
    items_[item.parent].children.push_back(sizeOf(items_));
    items_.push_back(std::move(item));
    return sizeOf(items_) - 1;
}

void TripModel::setPlan(std::shared_ptr<const Instance> instance, Document::PlanPointer report) {
    beginResetModel();
    instance_ = std::move(instance);
    report_ = std::move(report);
    items_.assign(1, {});
    tripItems_.clear();
    int group = 0;
    for (int trip = 0; report_ && trip < plan().tripCount(); ++trip) {
        if (instance_->problem().day() && plan().placeOf(trip).position == 0) {
            group = add({Item::Kind::vehicle, trip});
        }
        tripItems_.push_back(add({Item::Kind::trip, trip, 0, group}));
        for (int position = 0; position < sizeOf(plan().trip(trip)); ++position) {
            add({Item::Kind::task, trip, position, tripItems_.back()});
        }
    }
    endResetModel();
}

void TripModel::setFigures(Document::PlanPointer report) {
    report_ = std::move(report);
    for (const int trip : tripItems_) {
        for (const QModelIndex& row : {indexOf(trip), indexOf(items_[trip].parent)}) {
            if (row.isValid()) {
                Q_EMIT dataChanged(row.siblingAtColumn(risk), row.siblingAtColumn(risk));
            }
        }
    }
}

QModelIndex TripModel::indexOf(int item) const {
    return item == 0 ? QModelIndex() : createIndex(items_[item].row, 0, static_cast<quintptr>(item));
}

QModelIndex TripModel::index(int row, int column, const QModelIndex& parent) const {
    return hasIndex(row, column, parent) ? createIndex(row, column, static_cast<quintptr>(item(parent).children[row]))
                                         : QModelIndex();
}

QModelIndex TripModel::parent(const QModelIndex& child) const {
    return indexOf(item(child).parent);
}

int TripModel::rowCount(const QModelIndex& parent) const {
    return parent.column() > 0 ? 0 : sizeOf(item(parent).children);
}

QVariant TripModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    switch (role) {
    case Qt::DisplayRole: return QStringList{tr("Trip"), tr("Cost"), tr("Load"), tr("Risk")}.value(section);
    case Qt::ToolTipRole:
        return section == risk ? tr("The share of days on which a trip overflows, or a vehicle works overtime")
                               : QVariant();
    case Qt::TextAlignmentRole: return alignmentOf(section);
    default: return {};
    }
}

bool TripModel::isFaulty(const Item& item) const {
    return (item.kind == Item::Kind::trip && std::ranges::count(report_->faults.overloadedTrips, item.trip) > 0) ||
           (item.kind == Item::Kind::vehicle &&
            std::ranges::count(report_->faults.lateVehicles, plan().placeOf(item.trip).round) > 0);
}

QStringList TripModel::cellsOf(const Item& item) const {
    const Problem& problem = problemOf(instance_->problem(), plan(), item.trip);
    const Network& network = instance_->network();
    const Wording words(instance_->scenario());
    const Trip& trip = plan().trip(item.trip);
    const int vehicle = plan().placeOf(item.trip).round;
    const QString mark = isFaulty(item) ? " ⚠" : "";
    if (item.kind == Item::Kind::vehicle) {
        return {
            withVehicleName(tr("Vehicle %1").arg(plan().vehicleNumber(vehicle)), *instance_, plan().rounds[vehicle]) +
                mark,
            Wording::duration(report_->forecast.crews.vehicles[vehicle].seconds),
            {},
            Wording::percent(report_->simulation.finishes[vehicle].overtimeShare)};
    }
    if (item.kind == Item::Kind::trip) {
        return {withTripName((trip.locked ? tr("Trip %1, locked") : tr("Trip %1")).arg(item.trip + 1), *instance_,
                             plan(), item.trip) +
                    mark,
                words.cost(problem.inUserUnits(report_->legs[item.trip].cost)),
                Wording::percent(tripLoad(problem, trip) / problem.capacity()),
                Wording::percent(report_->simulation.overflowShare[item.trip])};
    }
    const Arc arc = trip.arcs[item.position];
    const Site& site = instance_->site(arc);
    const QString street = site.isPoint ? tr("Point %1").arg(Wording::text(site.id(network)))
                                        : Wording::linkName(network.links[site.index]);
    return {site.side == Side::both ? street
                                    : tr("%1 (%2)").arg(street, Directions::nameOf(instance_->workingSide(arc))),
            words.cost(problem.inUserUnits(problem.serviceCost(arc))),
            words.demand(problem.demand(arc)),
            {}};
}

QString TripModel::explain(const Item& item) const {
    const Wording words(instance_->scenario());
    const QStringList cells = cellsOf(item);
    if (item.kind == Item::Kind::vehicle) {
        return tr("Its day is planned to take %1. It works overtime on %2 of simulated days.")
                   .arg(cells[cost], cells[risk]) +
               ' ' + tr("Pieces of its area: %1.").arg(report_->pieces[plan().placeOf(item.trip).round]);
    }
    if (item.kind == Item::Kind::task) {
        return cells[name];
    }
    return tr("Expected load %1 of %2. It fills up early on %3 of simulated days (p; %4 by the formula).")
        .arg(words.demand(tripLoad(instance_->problem(), plan().trip(item.trip))),
             words.demand(instance_->capacityFor(plan(), item.trip)), cells[risk],
             Wording::percent(report_->forecast.overflowProbability[item.trip]));
}

QVariant TripModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Item& own = item(index);
    const colours::Scheme& inks = colours::against(QGuiApplication::palette().window().color());
    switch (role) {
    case Qt::DisplayRole: return cellsOf(own)[index.column()];
    case Qt::ToolTipRole: return Wording::toolTip(explain(own));
    case Qt::TextAlignmentRole: return alignmentOf(index.column());
    case Qt::DecorationRole:
        return index.column() == name && own.kind == Item::Kind::trip ? inks.trip(own.trip) : QVariant();
    case Qt::ForegroundRole: return isFaulty(own) ? inks.risk : QVariant();
    case Qt::FontRole: {
        QFont bold;
        bold.setBold(true);
        return own.kind == Item::Kind::vehicle ? bold : QVariant();
    }
    default: return {};
    }
}

} // namespace scarp
