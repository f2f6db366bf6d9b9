#include "ui/panels/remark_list.h"

#include "ui/words/wording.h"

#include <QHBoxLayout>
#include <QStyledItemDelegate>
#include <QToolButton>

#include <algorithm>
#include <span>

namespace scarp {
namespace {

constexpr int kPlaceRole = Qt::UserRole;
constexpr int kAreaRole = Qt::UserRole + 1;
constexpr int kButtonWidthRole = Qt::UserRole + 2;

/// Wraps a row's text, which ends where its button starts.
class BesideButton : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyleOptionViewItem narrowed = option;
        narrowed.rect.adjust(0, 0, -index.data(kButtonWidthRole).toInt(), 0);
        QStyledItemDelegate::paint(painter, narrowed, index);
    }
    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        constexpr int kMargins = 12;
        const int width =
            static_cast<QListView*>(parent())->viewport()->width() - index.data(kButtonWidthRole).toInt() - kMargins;
        return {1, option.fontMetrics
                           .boundingRect(0, 0, std::max(kMargins, width), 0, Qt::TextWordWrap, index.data().toString())
                           .height() +
                       6};
    }
};

RoadParts partsOf(const BlockedArea& area) {
    RoadParts parts = area.toOpen;
    for (const WorkPlace& place : area.places) {
        (place.isPoint ? parts.nodes : parts.links).insert(place.index);
    }
    return parts;
}

} // namespace

RemarkList::RemarkList() {
    setObjectName("remarks");
    setAccessibleName(tr("Warnings, and streets left out"));
    setItemDelegate(new BesideButton(this));
    setWordWrap(true);
    setTextElideMode(Qt::ElideNone);
    setResizeMode(Adjust);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr && hasFocus()) {
            announce(*item);
        }
    });
}

void RemarkList::announce(const QListWidgetItem& item) {
    if (item.data(kAreaRole).isValid()) {
        Q_EMIT areaChosen(partsOf(areas_[item.data(kAreaRole).toInt()]), item.data(kPlaceRole).toRectF());
    } else if (item.data(kPlaceRole).isValid()) {
        Q_EMIT placeChosen(item.data(kPlaceRole).toPointF());
    }
}

QListWidgetItem* RemarkList::addEntry(const QString& text, const QVariant& place) {
    auto* item = new QListWidgetItem(text, this);
    item->setData(kPlaceRole, place);
    item->setToolTip(Wording::toolTip(text));
    return item;
}

void RemarkList::addArea(const MapScene& scene, int index) {
    const BlockedArea& area = areas_[index];
    const RoadParts parts = partsOf(area);
    QRectF bounds;
    for (const LinkIndex link : parts.links) {
        bounds |= scene.linkBounds(link);
    }
    for (const NodeIndex node : parts.nodes) {
        bounds |= QRectF(scene.node(node), QSizeF(1e-3, 1e-3));
    }
    const QString name = Wording::text(area.names.front());
    const QString streets =
        area.names.size() == 1 ? name : tr("%1 and %n more", nullptr, sizeOf(area.names) - 1).arg(name);
    const QString reason = Wording::phrase(area.reason);
    const int further = sizeOf(area.idsToOpen) - 1;
    QListWidgetItem* item =
        addEntry(tr("%1 left out: %2").arg(Wording(scene.scenario()).demand(area.demand), streets) + '\n' +
                     (further > 0 ? tr("%1, and by %n more", nullptr, further).arg(reason) : reason),
                 bounds);
    item->setData(kAreaRole, index);
    if (area.toOpen.empty()) {
        return;
    }
    auto* row = new QWidget;
    auto* button = new QToolButton;
    button->setObjectName("openArea");
    button->setText(tr("Unblock"));
    button->setAccessibleDescription(item->text());
    button->setToolTip(tr("Open the way there, for crews that have the key or a permit."));
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(button, 0, Qt::AlignRight);
    item->setData(kButtonWidthRole, button->sizeHint().width());
    setItemWidget(item, row);
    connect(button, &QToolButton::clicked, this, [this, area] { Q_EMIT openingWanted(area); });
}

void RemarkList::setScene(const MapScene& scene) {
    const QSignalBlocker quiet(this);
    clear();
    for (const Phrase& warning : scene.servable().warnings) {
        addEntry(tr("Note: %1").arg(Wording::phrase(warning)), {});
    }
    areas_ = blockedAreas(scene.scenario(), scene.servable());
    for (int index = 0; index < sizeOf(areas_); ++index) {
        addArea(scene, index);
    }
    for (const Remark& remark : remarksBeside(areas_, scene.network(), scene.servable())) {
        addEntry(tr("Street %1: %2").arg(QString::fromStdString(remark.id), Wording::phrase(remark.text)),
                 remark.place ? QVariant(MapScene::onScreen(*remark.place)) : QVariant());
    }
    if (scene.network().points) {
        addPoints(scene.network().points->unplaced);
    }
}

void RemarkList::allowOpening(bool allowed) {
    for (QToolButton* button : findChildren<QToolButton*>()) {
        button->setEnabled(allowed);
    }
}

void RemarkList::addPoints(const std::vector<Remark>& unplaced) {
    // More would keep the window waiting.
    constexpr int kMostListed = 5000;
    for (const Remark& point : std::span(unplaced).first(std::min(sizeOf(unplaced), kMostListed))) {
        addEntry(tr("Point %1 was not placed: %2").arg(Wording::text(point.id), Wording::phrase(point.text)),
                 point.place ? QVariant(MapScene::onScreen(*point.place)) : QVariant());
    }
    if (sizeOf(unplaced) > kMostListed) {
        addEntry(tr("Further points that were not placed: %1").arg(Wording::number(sizeOf(unplaced) - kMostListed)),
                 {});
    }
}

} // namespace scarp
