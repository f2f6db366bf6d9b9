#include "ui/charts/sweep_chart.h"
#include "ui/panels/decision_banner.h"
#include "ui/panels/figure_view.h"
#include "ui/panels/labels.h"
#include "ui/window/panels/panel.h"

#include <QHeaderView>
#include <QPushButton>
#include <QVBoxLayout>

namespace scarp {
namespace {

/// What each step in safety costs: the plans of a sweep as a chart and as a list.
class SweepPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(SweepPage)

public:
    explicit SweepPage(Panel& panel);

private:
    void refresh();
    void open(int candidate);

    Panel& panel_;
    Document& document_;
    const Searches& searches_;
    SweepChart* chart_;
    DecisionBanner* banner_;
    QLabel* hint_;
    FigureView* table_;
    bool isUnderWay_ = false;
};

SweepPage::SweepPage(Panel& panel)
    : panel_(panel), document_(panel.bench.document), searches_(panel.bench.searches), chart_(new SweepChart),
      banner_(new DecisionBanner("sweep")), hint_(hintLabel()), table_(new FigureView(FigureView::Kind::list)) {
    table_->setObjectName("sweepTable");
    table_->setAccessibleName(tr("Plans of the sweep"));
    table_->wrapHeadings();
    banner_->addButton(panel.commands.button("sweep"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 0);
    layout->addWidget(banner_);
    layout->addWidget(chart_, 1);
    layout->addWidget(hint_);
    layout->addWidget(table_, 1);

    connect(&searches_, &Searches::sweepChanged, this, &SweepPage::refresh);
    connect(&document_.activity(), &Activity::changed, this, [this] {
        if (isUnderWay_ && document_.idle()) {
            refresh();
        }
    });
    connect(chart_, &SweepChart::planPicked, this, &SweepPage::open);
    connect(banner_, &DecisionBanner::planWanted, this, &SweepPage::open);
    connect(table_, &FigureView::activated, this, [this](const QModelIndex& row) { open(row.row()); });
}

void SweepPage::refresh() {
    const Wording words(document_.prepared()->scenario());
    const std::vector<Searches::Candidate>& plans = searches_.sweepResults();
    const bool fromToday = !plans.empty() && plans.front().plan.settings.asToday;
    QStringList names;
    std::vector<Outlook> outlooks;
    std::vector<RiskFigures> figures;
    for (const Searches::Candidate& candidate : plans) {
        names.append(Wording::planName(candidate.plan.name, candidate.plan.settings));
        outlooks.push_back(candidate.outlook);
        // From today's rounds, what counts beside the cost is how much changes.
        figures.push_back(
            {candidate.figures.meanCost, fromToday ? candidate.changed.value_or(0) : candidate.figures.sdCost});
    }
    const std::vector<bool> best = unbeaten(figures);
    std::vector<SweepChart::Spot> spots;
    for (int plan = 0; plan < sizeOf(plans); ++plan) {
        const double mean = fromToday ? figures.front().meanCost - figures[plan].meanCost : figures[plan].meanCost;
        spots.push_back({names[plan],
                         {figures[plan].sdCost / (fromToday ? 1 : words.costAxisUnit()), mean / words.costAxisUnit()},
                         best[plan]});
    }
    chart_->setPlans(std::move(spots),
                     fromToday ? tr("Streets that change crew")
                               : tr("%1, spread from day to day").arg(words.costAxis()),
                     (fromToday ? tr("%1, saved") : tr("%1, mean")).arg(words.costAxis()));
    hint_->setText(tr("Filled points are the plans that no other beats on both axes. A sweep searches less than a "
                      "comparison, so its figures for the same k can differ."));
    hint_->setVisible(!plans.empty());
    table_->setVisible(!plans.empty());
    if (plans.empty()) {
        isUnderWay_ = document_.activity().kind() == Activity::Kind::searching;
        banner_->say(isUnderWay_ ? tr("The recommendation follows when the sweep has ended.")
                                 : tr("There has been no sweep of this network yet."));
        return;
    }
    const Decision decision(words, names, outlooks, 0);
    FigureTable table = decision.list();
    for (int plan = 0; fromToday && plan < sizeOf(plans); ++plan) {
        table.rows[plan].cells.append(Wording::number(plans[plan].changed.value_or(0)));
    }
    table.header += fromToday ? QStringList{tr("Streets that change crew")} : QStringList();
    table_->setFigures(std::move(table));
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    isUnderWay_ = isUnderWay_ && !document_.idle();
    isUnderWay_ ? banner_->say(tr("The recommendation follows when the sweep has ended."))
                : banner_->setDecision(decision);
}

void SweepPage::open(int candidate) {
    const Searches::Candidate chosen = searches_.sweepResults()[candidate];
    const int kept = searches_.keptAs(chosen);
    kept < 0 ? document_.addPlan(tr("Keep a plan of the sweep"), chosen.plan) : document_.choosePlan(kept);
    panel_.planPage.openCurrentPlan();
}

} // namespace

void setUpSweepPanel(Panel& panel) {
    panel.setContent(Panel::tr("Sweep"), new SweepPage(panel));
    panel.page = {.menuText = Panel::tr("&Sweep"),
                  .hint = Panel::tr("Click a point, or double-click a row, to open its plan.")};
    panel.followCommands({"sweep", "curve"});
}

} // namespace scarp
