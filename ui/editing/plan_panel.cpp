#include "ui/editing/plan_panel.h"

#include "ui/editing/trip_tree.h"
#include "ui/panels/fields.h"
#include "ui/panels/figure_view.h"
#include "ui/panels/labels.h"
#include "ui/words/level_wording.h"

#include <QPushButton>
#include <QSplitter>
#include <QToolButton>
#include <QVBoxLayout>

namespace scarp {

PlanPanel::PlanPanel(Document& document, Selection& selection)
    : document_(document), layout_(new QVBoxLayout(this)), chooser_(choiceBox("planChooser", {})),
      rename_(new QToolButton), headline_(headingLabel()), change_(plainLabel()), details_(hintLabel()),
      levels_(plainLabel()), cautions_(cautionLabel()), otherVariation_(cautionLabel()),
      judgeAgain_(new QPushButton(tr("&Judge it again with these settings"))),
      figures_(new FigureView(FigureView::Kind::figures)), trips_(new TripTree(document, selection)),
      tables_(new QSplitter(Qt::Vertical)) {
    chooser_->setAccessibleName(tr("Plan shown"));
    change_->setObjectName("change");
    levels_->setObjectName("levels");
    cautions_->setObjectName("cautions");
    otherVariation_->setText(tr("These figures rest on other variation than the settings now say."));
    judgeAgain_->setObjectName("judgeAgain");
    figures_->setAccessibleName(tr("Figures of the plan"));
    tables_->addWidget(figures_);
    tables_->addWidget(trips_);
    tables_->setSizes({3800, 6200});
    layout_->setContentsMargins(6, 6, 6, 0);
    auto* top = new QHBoxLayout;
    top->setSpacing(2);
    top->addWidget(chooser_, 1);
    top->addWidget(rename_);
    layout_->addLayout(top);
    for (QWidget* widget : std::initializer_list<QWidget*>{headline_, change_, details_, levels_, otherVariation_,
                                                           judgeAgain_, cautions_}) {
        layout_->addWidget(widget);
    }
    layout_->addWidget(tables_, 1);
    layout_->addStretch();
    setMinimumWidth(fontMetrics().averageCharWidth() * 56);
    connect(chooser_, &QComboBox::activated, &document, &Document::choosePlan);
    connect(chooser_, &QComboBox::activated, this, &PlanPanel::planChosen);
    connect(&document, &Document::currentPlanChanged, this, &PlanPanel::refresh);
    connect(judgeAgain_, &QAbstractButton::clicked, &document, &Document::judgeAgain);
    connect(&document, &Document::projectChanged, this, &PlanPanel::offerToJudgeAgain);
    connect(&document, &Document::figuresRefined, this, &PlanPanel::refresh);
}

void PlanPanel::dimFigures(bool dimmed) {
    for (int index = 0; index < layout_->count(); ++index) {
        if (QWidget* widget = layout_->itemAt(index)->widget(); widget != nullptr && widget != repair_) {
            widget->setEnabled(!dimmed);
        }
    }
}

void PlanPanel::setRepairButton(QAbstractButton* button) {
    repair_ = button;
    layout_->insertWidget(layout_->indexOf(cautions_) + 1, button);
}

void PlanPanel::setRenameAction(QAction* action) {
    rename_->setDefaultAction(action);
    rename_->setAutoRaise(true);
}
QString PlanPanel::networkSummary() const {
    const PreparedScenario& prepared = *document_.prepared();
    const Wording words(prepared.scenario());
    return tr("%n street(s) to serve, with %1 in all.", nullptr, prepared.problem().taskCount())
               .arg(words.demand(prepared.servable().totalDemand)) +
           ' ' + words.capacities(prepared.fleet()) +
           (prepared.problem().day() ? ' ' + words.workingDay(prepared.scenario()) : QString()) + "\n\n" +
           tr("Press Run to make a plan, or Compare approaches to see tight, slack and law side by side.") + "\n\n" +
           tr("To design by hand, select streets on the map and choose Edit, Move to a new trip.");
}

void PlanPanel::offerToJudgeAgain() {
    otherVariation_->setVisible(document_.judgedOtherwise());
    judgeAgain_->setVisible(document_.judgedOtherwise());
}

void PlanPanel::refresh() {
    offerToJudgeAgain();
    const Document::PlanPointer& report = document_.currentPlan();
    const PreparedScenario& prepared = *document_.prepared();
    const Wording words(prepared.scenario());
    const QStringList cautions = report ? FigureTables::cautions(*report) : QStringList();
    cautions_->setText(cautions.join('\n'));
    cautions_->setVisible(!cautions.isEmpty());
    repair_->setVisible(report && (report->outdated || report->faults.repairable()));
    const Document::PlanPointer& former = document_.formerPlan();
    const bool changed = report && former &&
                         (former->forecast.cost != report->forecast.cost ||
                          former->forecast.figures.meanCost != report->forecast.figures.meanCost);
    change_->setText(changed ? FigureTables::change(words, *former, *report) : QString());
    change_->setVisible(changed);
    details_->setVisible(!changed);
    levels_->setText(report ? LevelWording(words, prepared, *report).summary() : QString());
    levels_->setVisible(!levels_->text().isEmpty());
    chooser_->setVisible(report != nullptr);
    rename_->setVisible(report != nullptr);
    tables_->setVisible(report != nullptr);
    chooser_->clear();
    if (!report) {
        headline_->setText(Wording::networkTitle(prepared.network()));
        details_->setText(networkSummary());
        return;
    }
    for (const auto& plan : document_.project().plans) {
        chooser_->addItem(Wording::markedIf(plan->outdated, Wording::planName(plan->name, plan->settings)));
    }
    chooser_->setCurrentIndex(document_.currentIndex());
    headline_->setText(
        tr("%n trip(s), %1 as planned", nullptr, report->plan.tripCount()).arg(words.cost(report->forecast.cost)));
    details_->setText(Wording::assumptions(report->settings));
    figures_->setFigures(FigureTables::risk(words, *report));
}

} // namespace scarp
