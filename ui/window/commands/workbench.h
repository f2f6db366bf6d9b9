#pragma once

#include "ui/document/comparison.h"
#include "ui/document/storage.h"
#include "ui/drawing/map/map_scene.h"
#include "ui/editing/selection.h"

class QSplitter;

namespace scarp {

/// What all parts of the window look at.
struct Workbench {
    Document document;
    Searches searches{document};
    Storage storage{document, searches};
    /// Null until a network is open.
    std::shared_ptr<const MapScene> scene;
    /// Made first, so that the scene is new before anything else hears of a change.
    QMetaObject::Connection sceneKeeper = QObject::connect(&document, &Document::networkChanged, &document, [this] {
        const std::shared_ptr<const PreparedScenario>& prepared = document.prepared();
        scene = std::make_shared<const MapScene>(std::shared_ptr<const Scenario>(prepared, &prepared->scenario()),
                                                 prepared->servable(), document.layout(), scene.get());
    });
    /// The one day of a week that is shown and handed out, if not all.
    std::optional<int> weekday;
    LayerChoice layers;
    Selection selection{document};
    Comparison comparison{document};
    /// Those whose sizes are remembered between starts, by their keys in the preferences.
    std::map<QString, QSplitter*> splitters;
};

} // namespace scarp
