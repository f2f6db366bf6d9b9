#pragma once

#include "ui/editing/selection.h"
#include "ui/map/map_view.h"

namespace scarp {

/// Turns clicks and drags on the map into selections, places for the depot and the unloading sites, and closures.
class MapEditor : public QObject {
    Q_OBJECT

public:
    enum class Mode { pick, box, lasso, depot, furtherDepot, end, site, barrier };

    MapEditor(Document& document, Selection& selection, MapView& map);

    [[nodiscard]] Mode mode() const { return mode_; }
    void setMode(Mode mode);
    /// Brings the selected streets into view.
    void revealSelection();
    /// Opening also lifts their rules.
    void setClosed(const RoadParts& parts, bool closed);

Q_SIGNALS:
    void modeChanged();
    void droppedOnTrip(int trip);
    void droppedOutside(QPoint global);

private:
    void pick(QPointF world, Qt::KeyboardModifiers keys);
    void pickTrip(QPointF world);
    void selectWithin(const QPolygonF& world, Qt::KeyboardModifiers keys);
    void place(QPointF world);
    void toggleObstacle(QPointF world);
    void drop(QPoint point);
    void showSelection();

    Document& document_;
    Selection& selection_;
    MapView& map_;
    Mode mode_ = Mode::pick;
};

} // namespace scarp
