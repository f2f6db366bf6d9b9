#include "ui/panels/plan_panel.h"

#include "ui/panels/figure_view.h"
#include "ui/panels/labels.h"

#include <QComboBox>
#include <QVBoxLayout>

namespace scarp {

PlanPanel::PlanPanel(Document& document)
    : document_(document), chooser_(new QComboBox), headline_(headingLabel()), details_(hintLabel()),
      cautions_(cautionLabel()), figures_(new FigureView(FigureView::Kind::figures)),
      trips_(new FigureView(FigureView::Kind::trips)) {
    chooser_->setObjectName("planChooser");
    chooser_->setAccessibleName(tr("Plan shown"));
    chooser_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    cautions_->setObjectName("cautions");
    figures_->setAccessibleName(tr("Risk figures"));
    trips_->setObjectName("trips");
    trips_->setAccessibleName(tr("Trips"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 0);
    for (QWidget* widget : std::initializer_list<QWidget*>{chooser_, headline_, details_, cautions_, figures_}) {
        layout->addWidget(widget);
    }
    layout->addWidget(trips_, 1);
    layout->addStretch();
    setMinimumWidth(fontMetrics().averageCharWidth() * 54);

    connect(chooser_, &QComboBox::activated, &document, &Document::choosePlan);
    connect(&document, &Document::currentPlanChanged, this, &PlanPanel::refresh);
    connect(&document, &Document::activityChanged, this, [this] {
        // The map then shows another plan than these figures do.
        setEnabled(document_.activity() != Document::Activity::searching);
    });
    connect(trips_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        const QModelIndexList rows = trips_->selectionModel()->selectedRows();
        Q_EMIT tripSelected(rows.isEmpty() ? -1 : rows.front().row());
    });
    refresh();
}

void PlanPanel::selectTrip(int trip) {
    if (trip < 0) {
        trips_->clearSelection();
    } else if (isEnabled()) {
        trips_->selectRow(trip);
    }
}

QString PlanPanel::networkSummary() const {
    if (!document_.instance()) {
        return tr("Open a network, or the sample town, from the File menu.");
    }
    const Instance& instance = *document_.instance();
    const Wording words(instance.network());
    return tr("%n task(s) with %1 in all. A vehicle holds %2.", nullptr, instance.problem().taskCount())
               .arg(words.demand(instance.survey().totalDemand), words.demand(instance.problem().capacity())) +
           "\n\n" + tr("Press Run to make a plan, or Compare approaches to see tight, slack and law side by side.");
}

void PlanPanel::refresh() {
    const Document::PlanPointer report = document_.currentPlan();
    for (QWidget* widget : std::initializer_list<QWidget*>{chooser_, figures_, trips_}) {
        widget->setVisible(report != nullptr);
    }
    const QStringList cautions = report ? FigureTables::cautions(*report) : QStringList();
    cautions_->setText(cautions.join('\n'));
    cautions_->setVisible(!cautions.isEmpty());
    chooser_->clear();
    if (!report) {
        headline_->setText(document_.instance() ? Wording::networkTitle(document_.instance()->network())
                                                : tr("No network"));
        details_->setText(networkSummary());
        return;
    }
    for (const Document::PlanPointer& plan : document_.plans()) {
        chooser_->addItem(tr("Plan %1: %2").arg(chooser_->count() + 1).arg(Wording::planTitle(plan->settings)));
    }
    chooser_->setCurrentIndex(document_.currentIndex());
    const Instance& instance = *document_.instance();
    headline_->setText(tr("%n trip(s), planned cost %1", nullptr, sizeOf(report->plan))
                           .arg(Wording(instance.network()).cost(report->forecast.cost)));
    details_->setText(Wording::assumptions(report->settings));
    figures_->setFigures(FigureTables::risk(instance.network(), *report));
    trips_->setFigures(FigureTables::trips(instance, *report));
}

} // namespace scarp
