#pragma once

#include "engine/roads/backdrop.h"
#include "ui/drawing/colours.h"

#include <QImage>
#include <QPolygonF>

#include <memory>

class QPainter;

namespace scarp {

/// A backdrop, ready to draw.
class BackdropArt {
public:
    explicit BackdropArt(std::shared_ptr<const Backdrop> backdrop);

    [[nodiscard]] const std::shared_ptr<const Backdrop>& source() const { return source_; }

    /// Only what is in the frame, and large enough to see.
    void paint(QPainter& painter, const QTransform& toFrame, const QRectF& frame, const colours::Scheme& inks) const;

    /// Of a picture, so that routes stand out from it.
    [[nodiscard]] static double opacityOn(const colours::Scheme& inks) {
        return inks.paper.lightness() > 127 ? 0.55 : 0.25;
    }

private:
    void paintPicture(QPainter& painter, const QTransform& toFrame, const QRectF& frame) const;

    std::shared_ptr<const Backdrop> source_;
    /// One for each shape.
    std::vector<QRectF> bounds_;
    /// Each is half as wide as the one before.
    std::vector<QImage> pictures_;
};

} // namespace scarp
