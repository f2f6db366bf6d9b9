#pragma once

#include <QByteArray>
#include <QRectF>
#include <QString>

#include <functional>

class QPainter;

namespace scarp {

using PaintPicture = std::function<void(QPainter& painter, const QRectF& frame)>;

/// SVG if the name ends in .svg, and otherwise PNG with two pixels to the unit. Throws OutputError.
void savePicture(const QString& path, QSize size, const PaintPicture& paint);

} // namespace scarp
