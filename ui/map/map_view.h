#pragma once

#include "engine/roads/closures.h"
#include "ui/charts/picture.h"
#include "ui/drawing/map/map_projection.h"

#include <QPointer>
#include <QTimer>

namespace scarp {

class WebTiles;
/// A map to pan and zoom. It reports clicks and drags, and leaves their meaning to others.
class MapView : public Picture {
    Q_OBJECT

public:
    /// What dragging does. With `pan`, Shift draws a box, and dragging a selected street carries the selection.
    enum class Tool { pan, box, lasso, place };

    explicit MapView(bool lettering = true, QWidget* parent = nullptr);

    /// Clears the plan, and fits the map unless told to keep the view.
    void setScene(std::shared_ptr<const MapScene> scene, bool keepView = false);
    void setOverlay(PlanOverlay overlay);
    [[nodiscard]] const PlanOverlay& overlay() const { return overlay_; }
    void setLayers(const LayerChoice& layers);
    /// They take the backdrop's place on screen, while they live. Null for none.
    void setTiles(WebTiles* tiles);
    [[nodiscard]] int litTrip() const { return litTrip_; }
    /// -1 for none.
    void lightTrip(int trip);
    void showSelection(std::vector<LinkIndex> links, std::vector<NodeIndex> nodes);
    /// Marks the parts as a selection is marked, and brings that part of the scene into view.
    void showParts(const RoadParts& parts, const QRectF& world);
    /// Outlines that stay.
    void showArea(QList<QPolygonF> world);
    /// Also draws every barrier and barred road, whatever the plan.
    void showObstacles(bool shown);
    void setTool(Tool tool);

    /// Needs a scene.
    [[nodiscard]] MapProjection projection() const { return {*scene_, toFrame_, rect()}; }
    void fit();
    void zoom(double factor) { zoomAt(QRectF(rect()).center(), factor); }
    /// Shows a point of the scene from close by.
    void zoomTo(QPointF world);
    /// Moves the view only if this part of the scene is out of sight, or too small to see, or to follow.
    void reveal(const QRectF& world, bool toFollow = false);
    /// Takes the same centre and scale.
    void follow(const MapView& other);

    void paintPicture(QPainter& painter, const colours::Scheme& inks) override;

Q_SIGNALS:
    /// Also by Return, for the middle of the map.
    void clicked(QPointF world, Qt::KeyboardModifiers keys);
    void doubleClicked(QPointF world);
    void areaDrawn(const QPolygonF& world, Qt::KeyboardModifiers keys);
    /// The point may be outside the map.
    void selectionDropped(QPoint point);
    /// By the user.
    void viewMoved();

protected:
    [[nodiscard]] QString describe(QPointF point) const override;
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Drag { none, pan, box, lasso, carry };

    [[nodiscard]] Drag dragFor(const QMouseEvent& event) const;
    void zoomAt(QPointF centre, double factor);
    void moveView(const QTransform& change);
    void redraw();
    void render();
    /// The tiles may be null.
    void paintOver(WebTiles* tiles, QPainter& painter, const colours::Scheme& inks) const;
    void paintSelection(QPainter& painter);
    void paintObstacles(QPainter& painter) const;
    void paintGesture(QPainter& painter) const;

    bool lettering_;
    std::shared_ptr<const MapScene> scene_;
    PlanOverlay overlay_;
    int litTrip_ = -1;
    LayerChoice layers_;
    QPointer<WebTiles> tiles_;
    std::vector<LinkIndex> selectedLinks_;
    std::vector<NodeIndex> selectedNodes_;
    /// Kept while anything is selected, so that each paint need not allocate it.
    QImage selectionFrames_;
    QList<QPolygonF> area_;
    bool showsObstacles_ = false;
    QTransform toFrame_;
    bool fitted_ = true;

    Tool tool_ = Tool::pan;
    Drag drag_ = Drag::none;
    bool pressed_ = false;
    /// Where the pointer has been since it was pressed.
    QPolygonF trail_;

    /// While a map that is slow to draw moves, its last picture is moved instead, until `settle_` fires.
    QPixmap picture_;
    QTransform pictureToFrame_;
    bool stale_ = true;
    bool slow_ = false;
    QTimer settle_;
};

} // namespace scarp
