#pragma once

#include "ui/drawing/map_projection.h"

#include <QPixmap>
#include <QTimer>
#include <QWidget>

namespace scarp {

/// A map to pan, zoom and pick trips on.
class MapView : public QWidget {
    Q_OBJECT

public:
    explicit MapView(bool lettering = true, QWidget* parent = nullptr);

    /// Clears the plan, and fits the map unless told to keep the view.
    void setScene(std::shared_ptr<const MapScene> scene, bool keepView = false);
    void setOverlay(PlanOverlay overlay);
    [[nodiscard]] const PlanOverlay& overlay() const { return overlay_; }
    [[nodiscard]] int litTrip() const { return litTrip_; }
    /// -1 for none.
    void lightTrip(int trip);
    /// Needs a scene.
    [[nodiscard]] MapProjection projection() const { return {*scene_, toFrame_, rect()}; }

    void fit();
    void zoom(double factor) { zoomAt(QRectF(rect()).center(), factor); }
    /// Shows a point of the scene from close by.
    void zoomTo(QPointF world);

    /// While it is on, dragging draws a box instead of panning.
    void setDrawingBox(bool on);
    void showBox(const QRectF& world);

Q_SIGNALS:
    void clicked(QPointF world);
    void boxDrawn(const QRectF& world);
    /// By the user; -1 for none.
    void tripPicked(int trip);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void zoomAt(QPointF centre, double factor);
    void moveView(const QTransform& change);
    void redraw();
    void render();
    [[nodiscard]] QString describe(QPointF point) const;

    bool lettering_;
    std::shared_ptr<const MapScene> scene_;
    PlanOverlay overlay_;
    int litTrip_ = -1;
    QTransform toFrame_;
    bool fitted_ = true;
    QPointF grabbedAt_;
    bool dragged_ = false;
    bool drawingBox_ = false;
    QRectF box_;

    /// While a map that is slow to draw moves, its last picture is moved instead, until `settle_` fires.
    QPixmap picture_;
    QTransform pictureToFrame_;
    bool stale_ = true;
    bool slow_ = false;
    QTimer settle_;
};

} // namespace scarp
