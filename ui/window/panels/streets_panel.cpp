// The streets as a table.
#include "ui/editing/street_table.h"
#include "ui/window/panels/panel.h"

namespace scarp {

void setUpStreetsPanel(Panel& panel) {
    Workbench& bench = panel.bench;
    auto* table = new StreetTable(bench.document, bench.selection);
    panel.setContent(Panel::tr("Streets"), table);
    QObject::connect(&bench.document, &Document::networkChanged, table,
                     [table, &bench] { table->setScene(bench.scene); });
    QObject::connect(table, &StreetTable::picked, &panel.planPage, &PlanPage::revealSelection);
    QObject::connect(table, &StreetTable::contextMenuWanted, &panel.planPage, &PlanPage::contextMenuWanted);
}

} // namespace scarp
