#pragma once

#include "engine/model/work/blocked_areas.h"
#include "ui/drawing/map/map_scene.h"

#include <QListWidget>

namespace scarp {

/// A network's warnings, the areas that cannot be served, and the streets that were cut, split or left out.
class RemarkList : public QListWidget {
    Q_OBJECT

public:
    RemarkList();

    void setScene(const MapScene& scene);
    void allowOpening(bool allowed);

Q_SIGNALS:
    void placeChosen(QPointF world);
    /// Its streets and what blocks them, and the part of the scene that holds both.
    void areaChosen(const RoadParts& parts, const QRectF& world);
    void openingWanted(const BlockedArea& area);

private:
    QListWidgetItem* addEntry(const QString& text, const QVariant& place);
    void addArea(const MapScene& scene, int index);
    void addPoints(const std::vector<Remark>& unplaced);
    void announce(const QListWidgetItem& item);

    std::vector<BlockedArea> areas_;
};

} // namespace scarp
