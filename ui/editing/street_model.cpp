#include "ui/editing/street_model.h"

#include "engine/files/column_names.h"
#include "engine/support/limits.h"
#include "ui/words/own_names.h"

#include <QCollator>

namespace scarp {

void StreetModel::setStreets(std::shared_ptr<const MapScene> scene, Document::PlanPointer report) {
    beginResetModel();
    scene_ = std::move(scene);
    report_ = std::move(report);
    tripsOn_.assign(scene_ ? scene_->network().links.size() : 0, {});
    for (int index = 0; report_ && index < report_->plan.tripCount(); ++index) {
        for (const Arc arc : report_->plan.trip(index).arcs) {
            if (const WorkPlace& place = scene_->servable().served[taskOf(arc)]; !place.isPoint) {
                tripsOn_[place.index].push_back(index);
            }
        }
    }
    arrange();
    endResetModel();
}

void StreetModel::setFilter(const QString& text) {
    beginResetModel();
    words_ = text.split(' ', Qt::SkipEmptyParts);
    std::ranges::transform(words_, words_.begin(), plainName);
    arrange();
    endResetModel();
}

void StreetModel::sort(int column, Qt::SortOrder order) {
    beginResetModel();
    sortedBy_ = column;
    order_ = order;
    arrange();
    endResetModel();
}

bool StreetModel::passesFilter(LinkIndex link) const {
    QString all = plainName(Wording::text(scene_->network().links[link].id));
    for (const int column : {name, kind, trip, vehicle, day}) {
        all += ' ' + plainName(textOf(link, column));
    }
    return std::ranges::all_of(words_, [&](const QString& word) { return all.contains(word); });
}

void StreetModel::arrange() {
    rows_.clear();
    for (LinkIndex link = 0; link < sizeOf(tripsOn_); ++link) {
        const bool isStreet =
            scene_->network().links[link].service || (scene_->isRoad(link) && !scene_->network().direct);
        if (isStreet && (words_.isEmpty() || passesFilter(link))) {
            rows_.push_back(link);
        }
    }
    const auto sortBy = [&](const auto& isLess) {
        std::ranges::stable_sort(rows_, [&](LinkIndex one, LinkIndex other) {
            return order_ == Qt::AscendingOrder ? isLess(one, other) : isLess(other, one);
        });
    };
    if (sortedBy_ == name || sortedBy_ == kind) {
        std::vector<QString> texts(tripsOn_.size());
        std::ranges::for_each(rows_, [&](LinkIndex link) { texts[link] = textOf(link, sortedBy_); });
        QCollator collator;
        collator.setNumericMode(true);
        sortBy([&](LinkIndex one, LinkIndex other) { return collator.compare(texts[one], texts[other]) < 0; });
    } else if (sortedBy_ >= 0) {
        std::vector<double> numbers(tripsOn_.size());
        std::ranges::for_each(rows_, [&](LinkIndex link) { numbers[link] = numberOf(link, sortedBy_); });
        sortBy([&](LinkIndex one, LinkIndex other) { return numbers[one] < numbers[other]; });
    }
}

double StreetModel::numberOf(LinkIndex link, int column) const {
    const Link& own = scene_->network().links[link];
    switch (column) {
    case length: return own.metres.value_or(own.travelCost);
    case served: return own.service ? 1 : 0;
    case quantity: return own.service ? own.service->demand : -1;
    default: break;
    }
    if (tripsOn_[link].empty()) {
        return std::numeric_limits<double>::infinity();
    }
    const int first = tripsOn_[link].front();
    return column == trip  ? first
           : column == day ? report_->plan.roundOf(first).day
                           : report_->plan.vehicleNumber(report_->plan.placeOf(first).round);
}

QString StreetModel::textOf(LinkIndex link, int column) const {
    const Link& own = scene_->network().links[link];
    switch (column) {
    case name: return scene_->titles().of(link);
    case kind: return StreetTitles::ofClass(Wording::text(own.roadClass));
    case length: return Wording::number(std::round(own.metres.value_or(own.travelCost / scene_->network().costScale)));
    case served: return {};
    case quantity: return own.service ? Wording::number(own.service->demand) : QString();
    default: break;
    }
    QStringList all;
    for (const int index : tripsOn_[link]) {
        const Plan& plan = report_->plan;
        all.append(column == trip         ? withOwnName(QString::number(index + 1), plan.trip(index).name)
                   : column == vehicle    ? withOwnName(QString::number(plan.vehicleNumber(plan.placeOf(index).round)),
                                                        plan.roundOf(index).name)
                   : scene_->fleet().week ? Wording::weekday(plan.roundOf(index).day)
                                          : QString());
    }
    all.removeDuplicates();
    return all.join(", ");
}

QVariant StreetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    const auto withUnit = [](const QString& title, const QString& unit) {
        return unit.isEmpty() ? title : Wording::tr("%1 (%2)").arg(title, unit);
    };
    const QString lengthUnit = !scene_             ? QString()
                               : scene_->toScale() ? "m"
                                                   : Wording::text(scene_->network().costUnit);
    return QStringList{tr("Street"),
                       tr("Kind"),
                       withUnit(tr("Length"), lengthUnit),
                       tr("Served"),
                       withUnit(tr("Quantity"), scene_ ? Wording::text(scene_->network().demandUnit) : QString()),
                       tr("Trip"),
                       tr("Vehicle"),
                       tr("Day")}
        .value(section);
}

Qt::ItemFlags StreetModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | (index.column() == served     ? Qt::ItemIsUserCheckable
                                                : index.column() == quantity ? Qt::ItemIsEditable
                                                                             : Qt::NoItemFlags);
}

QVariant StreetModel::data(const QModelIndex& index, int role) const {
    const LinkIndex link = rows_[index.row()];
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole: return textOf(link, column);
    case Qt::CheckStateRole:
        return column != served ? QVariant() : numberOf(link, served) > 0 ? Qt::Checked : Qt::Unchecked;
    case Qt::TextAlignmentRole:
        return ((column == length || column == quantity ? Qt::AlignRight
                 : column >= trip                       ? Qt::AlignHCenter
                                                        : Qt::AlignLeft) |
                Qt::AlignVCenter)
            .toInt();
    case Qt::ToolTipRole:
        return column == quantity ? tr("Double-click to change it")
                                  : Wording::toolTip(tr("Id %1").arg(Wording::text(scene_->network().links[link].id)));
    default: return {};
    }
}

bool StreetModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    const LinkIndex link = rows_[index.row()];
    if (role == Qt::CheckStateRole) {
        Q_EMIT editWanted(link, {.served = value.toInt() == Qt::Checked});
        return false;
    }
    // What is shown is rounded, so an entry that was not changed must change nothing.
    const QString text = value.toString().trimmed();
    if (text == textOf(link, quantity)) {
        return false;
    }
    bool isNumber = false;
    const double amount = QLocale().toDouble(text, &isNumber);
    if (isNumber && amount >= 0 && amount <= limits::kDemand) {
        Q_EMIT editWanted(link, {.demand = amount, .served = true});
    } else {
        Q_EMIT refused(tr("“%1” is no quantity, so the street is as it was.").arg(text));
    }
    return false;
}

} // namespace scarp
