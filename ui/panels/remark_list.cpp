#include "ui/panels/remark_list.h"

#include "ui/drawing/wording.h"

namespace scarp {

RemarkList::RemarkList() {
    setObjectName("remarks");
    setAccessibleName(tr("Warnings, and streets left out"));
    setUniformItemSizes(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(this, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* item) {
        if (item != nullptr && item->data(Qt::UserRole).isValid() && hasFocus()) {
            Q_EMIT placeChosen(item->data(Qt::UserRole).toPointF());
        }
    });
}

void RemarkList::setScene(const MapScene& scene) {
    const Network& network = scene.network();
    const QSignalBlocker quiet(this);
    clear();
    const auto add = [&](const QString& text, const QVariant& place) {
        auto* item = new QListWidgetItem(text, this);
        item->setData(Qt::UserRole, place);
        item->setToolTip(Wording::toolTip(text));
    };
    for (const Phrase& warning : scene.survey().warnings) {
        add(tr("Note: %1").arg(Wording::phrase(warning)), {});
    }
    for (const auto& [site, reason] : scene.survey().unserved) {
        const QString id = QString::fromStdString(site.id(network));
        const QString name = QString::fromStdString(site.isPoint ? std::string() : network.links[site.index].name);
        add(tr("%1 cannot be served: %2")
                .arg(name.isEmpty() ? id : tr("%1 (%2)").arg(name, id), Wording::phrase(reason)),
            scene.node(site.from(network)));
    }
    for (const Remark& remark : scene.survey().remarks) {
        add(tr("Street %1: %2").arg(QString::fromStdString(remark.id), Wording::phrase(remark.text)),
            remark.place ? QVariant(MapScene::onScreen(*remark.place)) : QVariant());
    }
}

} // namespace scarp
