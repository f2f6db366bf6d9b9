#pragma once

#include "ui/drawing/map_scene.h"

#include <QListWidget>

namespace scarp {

/// A network's warnings, the streets that cannot be served, and those that were cut, split or left out.
class RemarkList : public QListWidget {
    Q_OBJECT

public:
    RemarkList();

    void setScene(const MapScene& scene);

Q_SIGNALS:
    void placeChosen(QPointF world);
};

} // namespace scarp
