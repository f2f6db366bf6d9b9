#include "ui/editing/trip_model.h"

#include "ui/drawing/colours.h"
#include "ui/sheets/directions/directions.h"
#include "ui/words/own_names.h"
#include "ui/words/wording.h"

#include <QFont>
#include <QGuiApplication>
#include <QIcon>
#include <QPainter>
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

void TripModel::setPlan(std::shared_ptr<const PreparedScenario> prepared, Document::PlanPointer report) {
    beginResetModel();
    if (prepared != prepared_) {
        prepared_ = std::move(prepared);
        titles_.emplace(prepared_->network());
    }
    report_ = std::move(report);
    items_.assign(1, {});
    tripItems_.clear();
    int group = 0;
    for (int trip = 0; report_ && trip < plan().tripCount(); ++trip) {
        if (prepared_->problem().day() && plan().placeOf(trip).position == 0) {
            group = add({Item::Kind::vehicle, trip});
        }
        tripItems_.push_back(add({Item::Kind::trip, trip, 0, 0, group}));
        const std::vector<Arc>& arcs = plan().trip(trip).arcs;
        for (int position = 0; position < sizeOf(arcs); ++position) {
            if (position > 0 && continues(arcs[position - 1], arcs[position])) {
                ++items_.back().end;
            } else {
                add({Item::Kind::street, trip, position, position + 1, tripItems_.back()});
            }
        }
    }
    endResetModel();
}

bool TripModel::continues(Arc last, Arc next) const {
    const WorkPlace& one = prepared_->workPlace(last);
    const WorkPlace& other = prepared_->workPlace(next);
    const std::vector<Link>& links = prepared_->network().links;
    return !one.isPoint && !other.isPoint && !links[one.index].name.empty() &&
           links[one.index].name == links[other.index].name &&
           prepared_->workingSide(last) == prepared_->workingSide(next);
}

void TripModel::setFigures(Document::PlanPointer report) {
    report_ = std::move(report);
    setColours(colours_);
}

void TripModel::setColours(std::vector<int> colours) {
    colours_ = std::move(colours);
    for (const int trip : tripItems_) {
        for (const QModelIndex& row : {indexOf(trip), indexOf(items_[trip].parent)}) {
            if (row.isValid()) {
                Q_EMIT dataChanged(row, row.siblingAtColumn(fillsUp));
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
    case Qt::DisplayRole:
        return QStringList{tr("Trip"), prepared_ ? Wording(prepared_->scenario()).costName() : QString(), tr("Load"),
                           tr("Fills up")}
            .value(section);
    case Qt::ToolTipRole:
        return section == fillsUp ? tr("The share of days on which the vehicle fills up early on this trip")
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
    const Problem& problem = problemOf(prepared_->problem(), plan(), item.trip);

    const Wording words(prepared_->scenario());
    const Trip& trip = plan().trip(item.trip);
    const int vehicle = plan().placeOf(item.trip).round;
    const QString mark = isFaulty(item) ? " ⚠" : "";
    if (item.kind == Item::Kind::vehicle) {
        const Round& round = plan().rounds[vehicle];
        QStringList parts{withVehicleName(tr("Vehicle %1").arg(plan().vehicleNumber(vehicle)), *prepared_, round) +
                              mark,
                          Wording::duration(report_->forecast.crews.vehicles[vehicle].seconds)};
        if (const double share = report_->simulation.finishes[vehicle].overtimeShare; share > 0) {
            parts.append(tr("overtime %1").arg(Wording::percent(share)));
        }
        return {parts.join(" · ")};
    }
    if (item.kind == Item::Kind::trip) {
        return {withTripName(tr("Trip %1").arg(item.trip + 1), *prepared_, plan(), item.trip) + mark,
                words.cost(problem.inUserUnits(report_->legs[item.trip].cost),
                           problem.inUserUnits(std::ranges::max(report_->legs, {}, &Leg::cost).cost)),
                Wording::percent(std::round(100 * tripLoad(problem, trip) / problem.capacity()) / 100),
                Wording::percent(report_->simulation.overflowShare[item.trip])};
    }
    const Trip street{{trip.arcs.begin() + item.position, trip.arcs.begin() + item.end}};
    return {titleOf(street.arcs.front()) + " · " + words.demand(tripLoad(problem, street))};
}

QString TripModel::titleOf(Arc arc) const {
    const WorkPlace& place = prepared_->workPlace(arc);
    const QString street = place.isPoint ? tr("Point %1").arg(Wording::text(place.id(prepared_->network())))
                                         : titles_->of(Step{place.index, prepared_->isBackward(arc)});
    return place.side == Side::both ? street
                                    : tr("%1 (%2)").arg(street, Directions::nameOf(prepared_->workingSide(arc)));
}

QVariant TripModel::iconOf(const Item& item) const {
    if (item.kind != Item::Kind::trip || item.trip >= sizeOf(colours_)) {
        return {};
    }
    const bool locked = plan().trip(item.trip).locked;
    QPixmap icon(locked ? 52 : 24, 24);
    icon.fill(Qt::transparent);
    QPainter painter(&icon);
    if (locked) {
        QIcon(":/icons/lock.svg").paint(&painter, 26, -1, 26, 26);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(icon.rect(), QGuiApplication::palette().text());
        painter.setCompositionMode(QPainter::CompositionMode_SourceOver);
    }
    painter.fillRect(1, 1, 22, 22,
                     colours::against(QGuiApplication::palette().window().color()).trip(colours_[item.trip]));
    painter.end();
    icon.setDevicePixelRatio(2);
    return icon;
}

QString TripModel::explain(const Item& item) const {
    const Wording words(prepared_->scenario());
    const QStringList cells = cellsOf(item);
    if (item.kind == Item::Kind::vehicle) {
        return tr("Its day is planned to take %1. It works overtime on %2 of simulated days.")
                   .arg(Wording::duration(report_->forecast.crews.vehicles[plan().placeOf(item.trip).round].seconds),
                        Wording::percent(report_->simulation.finishes[plan().placeOf(item.trip).round].overtimeShare)) +
               ' ' + tr("Pieces of its area: %1.").arg(report_->pieces[plan().placeOf(item.trip).round]);
    }
    if (item.kind == Item::Kind::street) {
        return cells[name];
    }
    return (plan().trip(item.trip).locked ? tr("Locked: a search leaves it as it is.") + ' ' : QString()) +
           tr("Expected load %1 of %2. It fills up early on %3 of simulated days (p; %4 by the formula).")
               .arg(words.demand(tripLoad(prepared_->problem(), plan().trip(item.trip))),
                    words.demand(prepared_->capacityFor(plan(), item.trip)), cells[fillsUp],
                    Wording::percent(report_->forecast.overflowProbability[item.trip]));
}

QVariant TripModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Item& own = item(index);
    const colours::Scheme& inks = colours::against(QGuiApplication::palette().window().color());
    switch (role) {
    case Qt::DisplayRole: return cellsOf(own).value(index.column());
    case Qt::ToolTipRole: return Wording::toolTip(explain(own));
    case Qt::TextAlignmentRole: return alignmentOf(index.column());
    case Qt::DecorationRole: return index.column() == name ? iconOf(own) : QVariant();
    case Qt::AccessibleDescriptionRole: return explain(own);
    case Qt::ForegroundRole: return isFaulty(own) ? inks.risk : QVariant();
    case Qt::BackgroundRole: return own.kind == Item::Kind::vehicle ? inks.rule : QVariant();
    default: return {};
    }
}

} // namespace scarp
