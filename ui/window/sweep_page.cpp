#include "ui/window/sweep_page.h"

#include "ui/charts/line_chart.h"
#include "ui/charts/sweep_chart.h"
#include "ui/panels/figure_view.h"
#include "ui/panels/labels.h"

#include <QGridLayout>

namespace scarp {

SweepPage::SweepPage(Document& document, const Commands& commands)
    : document_(document), chart_(new SweepChart), curve_(new LineChart(tr("Streets that change crew"))),
      table_(new FigureView(FigureView::Kind::list)) {
    table_->setObjectName("sweepTable");
    table_->setAccessibleName(tr("Plans of the sweep"));
    auto* top = new QHBoxLayout;
    top->addWidget(commands.button("sweep"));
    top->addWidget(hintLabel(tr("Filled points are the plans that no other beats in both mean cost and spread. Click a "
                                "point, or press Return on a row, to open its plan.")),
                   1);
    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(6, 6, 6, 0);
    layout->addLayout(top, 0, 0, 1, 2);
    layout->addWidget(chart_, 1, 0);
    layout->addWidget(curve_, 1, 0);
    curve_->setObjectName("curve");
    curve_->setAccessibleName(tr("Savings against change"));
    curve_->hide();
    layout->addWidget(table_, 1, 1);
    layout->setColumnStretch(0, 3);
    layout->setColumnStretch(1, 2);
    connect(&document, &Document::sweepChanged, this, &SweepPage::refresh);
    connect(chart_, &SweepChart::planPicked, this, &SweepPage::open);
    connect(table_, &FigureView::activated, this, [this](const QModelIndex& row) { open(row.row()); });
}

void SweepPage::refresh() {
    const Wording words(document_.instance()->scenario());
    QStringList names;
    std::vector<RiskFigures> figures;
    for (const Document::Candidate& candidate : document_.sweepResults()) {
        names.append(Wording::text(candidate.plan.name));
        figures.push_back(candidate.figures);
    }
    FigureTable table{{tr("Plan"), tr("Mean cost"), tr("Spread"), tr("Extra move")}, {}};
    const std::vector<bool> best = unbeaten(figures);
    for (int plan = 0; plan < sizeOf(figures); ++plan) {
        table.rows.push_back({names[plan],
                              {words.cost(figures[plan].meanCost), words.cost(figures[plan].sdCost),
                               Wording::percent(figures[plan].extraTripProbability)},
                              best[plan] ? tr("No other plan beats it") : QString(),
                              best[plan] ? QList<int>{0, 1} : QList<int>()});
    }
    const std::vector<Document::Candidate>& plans = document_.sweepResults();
    const bool fromToday = !plans.empty() && plans.front().plan.settings.asToday;
    LineChart::Line savings;
    for (int plan = 0; fromToday && plan < sizeOf(plans); ++plan) {
        table.rows[plan].cells.append(Wording::number(plans[plan].changed.value_or(0)));
        savings.points.append(QPointF(plans[plan].changed.value_or(0),
                                      (figures.front().meanCost - figures[plan].meanCost) / words.costAxisUnit()));
    }
    std::ranges::sort(savings.points, {}, &QPointF::x);
    if (fromToday) {
        table.header.append(tr("Changed"));
    }
    curve_->setYTitle(tr("%1, saved").arg(words.costAxis()));
    curve_->setLines({savings});
    curve_->setVisible(fromToday);
    chart_->setVisible(!fromToday);
    table_->setFigures(std::move(table));
    chart_->setPlans(std::move(names), std::move(figures), words);
}

void SweepPage::open(int candidate) {

    const Document::Candidate chosen = document_.sweepResults()[candidate];
    const int kept = document_.keptAs(chosen);
    kept < 0 ? document_.addPlan(tr("Keep a plan of the sweep"), chosen.plan) : document_.choosePlan(kept);
    Q_EMIT planOpened();
}

} // namespace scarp
