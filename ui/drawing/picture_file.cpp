#include "ui/drawing/picture_file.h"

#include "engine/files/files.h"
#include "engine/support/error.h"

#include <QBuffer>
#include <QImage>
#include <QPainter>
#include <QSvgGenerator>

namespace scarp {

void savePicture(const QString& path, QSize size, const PaintPicture& paint) {
    const QRect frame({}, size);
    const auto paintOn = [&](QPaintDevice& device) {
        QPainter painter(&device);
        painter.fillRect(frame, Qt::white);
        paint(painter, frame);
    };
    QBuffer buffer;
    if (path.endsWith(".svg", Qt::CaseInsensitive)) {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(96);
        svg.setSize(size);
        svg.setViewBox(frame);
        svg.setTitle("Scarp");
        paintOn(svg);
    } else {
        QImage image(2 * size, QImage::Format_RGB32);
        image.setDevicePixelRatio(2);
        paintOn(image);
        if (!image.save(&buffer, "PNG")) {
            throw OutputError(Phrase::tr("the picture cannot be put together"), path.toStdString());
        }
    }
    writeFile(path, buffer.data());
}

} // namespace scarp
