// Each vehicle's day along a clock, where there is a working day.
#include "ui/charts/timeline_view.h"
#include "ui/window/panels/panel.h"

#include <QScrollArea>

namespace scarp {

void setUpTimelinePanel(Panel& panel) {
    auto* view = new TimelineView;
    auto* scroller = new QScrollArea;
    scroller->setWidget(view);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    panel.setContent(Panel::tr("Working days"), scroller);
    const Document& document = panel.bench.document;
    QObject::connect(&document, &Document::networkChanged, view,
                     [&panel] { panel.setVisible(panel.bench.scene->fleet().hasWorkingDay()); });
    QObject::connect(&panel.planPage, &PlanPage::planShown, view, [view, &document] {
        const PreparedScenario& prepared = *document.prepared();
        const Document::PlanPointer& report = document.currentPlan();
        view->setTimeline(report && prepared.problem().day() ? std::optional(Timeline(prepared, *report))
                                                             : std::nullopt);
    });
    QObject::connect(&panel.planPage, &PlanPage::tripsColoured, view, &TimelineView::setColours);
    QObject::connect(view, &TimelineView::tripPicked, view, [&panel](int trip) {
        panel.bench.selection.selectTrips({trip});
        panel.planPage.revealSelection();
    });
}

} // namespace scarp
