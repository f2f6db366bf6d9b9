// What was found amiss in the network. It comes first until there is a plan.
#include "ui/panels/remark_list.h"
#include "ui/window/panels/panel.h"

namespace scarp {

void setUpNotesPanel(Panel& panel) {
    auto* list = new RemarkList;
    panel.setContent({}, list);
    Document& document = panel.bench.document;
    QObject::connect(&document, &Document::networkChanged, list, [list, &panel, &document](bool opened) {
        list->setScene(*panel.bench.scene);
        panel.setTitle(Panel::tr("Notes (%1)").arg(list->count()));
        panel.setVisible(list->count() > 0);
        if (opened && !document.currentPlan() && list->count() > 0) {
            panel.bringToFront();
        }
    });
    QObject::connect(&document.activity(), &Activity::changed, list,
                     [list, &document] { list->allowOpening(document.idle()); });
    QObject::connect(list, &RemarkList::placeChosen, &panel.planPage.map(), &MapView::zoomTo);
    QObject::connect(list, &RemarkList::areaChosen, &panel.planPage.map(), &MapView::showParts);
    QObject::connect(list, &RemarkList::openingWanted, list,
                     [&panel](const BlockedArea& area) { panel.planPage.mapEditor().setClosed(area.toOpen, false); });
}

} // namespace scarp
