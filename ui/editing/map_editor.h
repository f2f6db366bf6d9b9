#pragma once

#include "ui/editing/selection.h"
#include "ui/map/map_view.h"

namespace scarp {

/// Turns clicks and drags on the map into selections, and into places for the depot and the unloading sites.
class MapEditor : public QObject {
    Q_OBJECT

public:
    enum class Mode { pick, box, lasso, depot, site };

    MapEditor(Document& document, Selection& selection, MapView& map);

    [[nodiscard]] Mode mode() const { return mode_; }
    void setMode(Mode mode);
    /// Brings the selected streets into view.
    void revealSelection();

Q_SIGNALS:
    void modeChanged();
    void droppedOnTrip(int trip);
    void droppedOutside(QPoint global);

private:
    void pick(QPointF world, Qt::KeyboardModifiers keys);
    void pickTrip(QPointF world);
    void selectWithin(const QPolygonF& world, Qt::KeyboardModifiers keys);
    void place(QPointF world);
    void drop(QPoint point);
    void showSelection();

    Document& document_;
    Selection& selection_;
    MapView& map_;
    Mode mode_ = Mode::pick;
};

} // namespace scarp
