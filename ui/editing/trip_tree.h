#pragma once

#include "ui/editing/selection.h"
#include "ui/editing/trip_model.h"

#include <QTreeView>

namespace scarp {

/// The list of trips. It shares its selection with the map, and what is selected can be dragged within it.
class TripTree : public QTreeView {
    Q_OBJECT

public:
    TripTree(Document& document, Selection& selection);

    /// Reports a drop at this point of the viewport, if there is a row.
    void dropAt(QPoint point);

    /// Puts it at the top, with its vehicle.
    void scrollToTrip(int trip);
    void setColours(std::vector<int> colours) { model_->setColours(std::move(colours)); }

Q_SIGNALS:
    /// The user has selected rows.
    void picked();
    void droppedOnVehicle(int vehicle);
    /// `position` is -1 for a drop on the trip itself.
    void droppedOnTrip(int trip, int position);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void showPlan();
    /// Gives the rows under this one the whole width, unless they are trips.
    void widenRows(const QModelIndex& parent);
    void showSelection();
    void takeSelection();

    Document& document_;
    Selection& selection_;
    TripModel* model_;
    bool syncing_ = false;
    /// Where a selected row was pressed, and where it has been dragged to.
    std::optional<QPoint> pressedAt_;
    std::optional<QPoint> draggedTo_;
};

} // namespace scarp
