// The page of the current plan. The window makes it earlier than the others, since its menus act on that map.
#include "ui/window/panels/panel.h"

namespace scarp {

void setUpPlanPanel(Panel& panel) {
    PlanPage* page = &panel.planPage;
    panel.setContent(Panel::tr("Plan"), page);
    panel.page.menuText = Panel::tr("&Plan");
    panel.followCommands(
        {"run", "compare", "improve", "improveSelection", "box", "lasso", "depot", "site", "emptyPlan", "importPlan"});
    QObject::connect(page, &PlanPage::wanted, page, [&panel] { panel.bringToFront(); });
}

} // namespace scarp
