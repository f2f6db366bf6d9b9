#include "ui/window/activity_bar.h"

#include "ui/drawing/wording.h"
#include "ui/panels/labels.h"

#include <QDir>
#include <QProgressBar>

namespace scarp {
namespace {

constexpr int kBarSteps = 1000;

} // namespace

ActivityBar::ActivityBar(Document& document) : document_(document), text_(plainLabel()), bar_(new QProgressBar) {
    text_->setWordWrap(false);
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    text_->setContentsMargins(6, 0, 0, 0);
    bar_->setFixedSize(220, fontMetrics().height());
    bar_->setTextVisible(false);
    bar_->setAccessibleName(tr("Progress"));
    addWidget(text_, 1);
    addPermanentWidget(bar_);

    connect(&document, &Document::activityChanged, this, &ActivityBar::showActivity);
    connect(&document, &Document::prepared, this, [this](double share) {
        bar_->setMaximum(kBarSteps);
        bar_->setValue(static_cast<int>(kBarSteps * share));
        text_->setText(tr("Finding the ways between all streets. Stop cancels."));
    });
    connect(&document, &Document::progressed, this, &ActivityBar::showProgress);
    connect(&document, &Document::searchStarted, this, [this](const PlanSettings& settings, int number, int count) {
        const QString title = Wording::planTitle(settings);
        search_ = count > 1 ? tr("%1 (%2 of %3)").arg(title).arg(number).arg(count) : title;
        searchNumber_ = number;
        searchCount_ = count;
    });
    connect(&document, &Document::currentPlanChanged, this, [this] {
        const Document::PlanPointer plan = document_.currentPlan();
        outcome_ = plan ? tr("Searched for %1 s. Click a trip to follow it; scroll to zoom and drag to pan.")
                              .arg(Wording::number(plan->search.value_or(SearchStatistics()).seconds))
                        : tr("Scroll to zoom and drag to pan.");
        showActivity();
    });
    connect(&document, &Document::saved, this,
            [this](const QString& path) { outcome_ = tr("Saved %1").arg(QDir::toNativeSeparators(path)); });
    showActivity();
}

void ActivityBar::showActivity() {
    using enum Document::Activity;
    const Document::Activity activity = document_.activity();
    bar_->setVisible(activity != idle);
    bar_->setMaximum(activity == opening || activity == saving ? 0 : kBarSteps);
    switch (activity) {
    case idle:
        bar_->setValue(0);
        text_->setText(outcome_);
        break;
    case opening: text_->setText(tr("Opening…")); break;
    case searching: text_->setText(tr("Searching…")); break;
    case simulating: text_->setText(tr("The search has ended. Simulating its best plan…")); break;
    case saving: text_->setText(tr("Saving…")); break;
    }
}

void ActivityBar::showProgress(const Progress& progress) {
    bar_->setValue(static_cast<int>(kBarSteps * (searchNumber_ - 1 + progress.fraction) / searchCount_));
    text_->setText(tr("Searching: %1. Best objective %2, with %n trip(s).", nullptr, sizeOf(*progress.plan))
                       .arg(search_, Wording::number(progress.fitness.value)));
}

} // namespace scarp
