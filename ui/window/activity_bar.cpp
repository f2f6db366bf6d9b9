#include "ui/window/activity_bar.h"

#include "ui/panels/labels.h"
#include "ui/words/street_titles.h"
#include "ui/words/wording.h"

#include <QDir>
#include <QProgressBar>

namespace scarp {
namespace {

constexpr int kBarSteps = 1000;

} // namespace

ActivityBar::ActivityBar(Workbench& bench)
    : document_(bench.document), storage_(bench.storage), selection_(bench.selection), text_(plainLabel()),
      bar_(new QProgressBar) {
    text_->setObjectName("status");
    text_->setWordWrap(false);
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    text_->setContentsMargins(6, 0, 0, 0);
    bar_->setFixedSize(220, fontMetrics().height());
    bar_->setTextVisible(false);
    bar_->setAccessibleName(tr("Progress"));
    addWidget(text_, 1);
    addPermanentWidget(bar_);

    connect(&document_.activity(), &Activity::changed, this, &ActivityBar::showActivity);
    connect(&document_.activity(), &Activity::advanced, this, [this](double share) {
        using enum Activity::Kind;
        if (document_.activity().kind() == simulating && searchCount_ > 1) {
            return;
        }
        showShare(share, document_.activity().kind() == opening || document_.activity().kind() == preparing
                             ? tr("Finding the ways between all streets. Stop cancels.")
                             : activityLine());
    });
    connect(&bench.searches, &Searches::progressed, this, &ActivityBar::showProgress);
    connect(&bench.searches, &Searches::searchStarted, this, [this](const QString& title, int number, int count) {
        search_ = count > 1 ? tr("%1 (%2 of %3)").arg(title).arg(number).arg(count) : title;
        searchNumber_ = number;
        searchCount_ = count;
    });
    connect(&selection_, &Selection::changed, this, [this] { say({}); });
    connect(&storage_, &Storage::savingChanged, this, &ActivityBar::showActivity);
    connect(&storage_, &Storage::saved, this,
            [this](const QString& path) { say(tr("Saved %1").arg(QDir::toNativeSeparators(path))); });
    showActivity();
}

void ActivityBar::say(const QString& text) {
    said_ = text;
    if (document_.idle()) {
        showActivity();
    }
}

void ActivityBar::setUsualLine(const QString& text) {
    usual_ = text;
    say(said_);
}

QString ActivityBar::usualLine() const {
    if (!document_.prepared() || !usual_.isEmpty()) {
        return usual_;
    }
    if (selection_.links().empty() && selection_.tasks().empty()) {
        return tr("Click a street to select it, or double-click for its trip. Shift and drag selects many. Scroll to "
                  "zoom, and drag to pan.");
    }
    const Network& network = document_.prepared()->network();
    double demand = 0;
    for (const TaskIndex task : selection_.tasks()) {
        demand += document_.prepared()->problem().task(task).demand;
    }
    const QString what = selection_.links().size() == 1 ? StreetTitles(network).of(*selection_.links().begin())
                                                        : tr("%n street(s)", nullptr, sizeOf(selection_.links()));
    return tr("Selected: %1, with %2. Drag onto a trip to move, or right-click for more.")
        .arg(what, Wording(document_.prepared()->scenario()).demand(demand));
}

QString ActivityBar::activityLine() const {
    using enum Activity::Kind;
    switch (document_.activity().kind()) {
    case opening: return tr("Opening…");
    case preparing: return tr("Applying the change…");
    case searching: return tr("Searching…");
    case simulating: return tr("The search has ended. Simulating its best plan…");
    case saving: return tr("Making the sheets or the file…");
    case idle: break;
    }
    return storage_.savingProject() ? tr("Saving…") : said_.isEmpty() ? usualLine() : said_;
}

void ActivityBar::showActivity() {
    using enum Activity::Kind;
    const Activity::Kind activity = document_.activity().kind();
    const bool searches = activity == searching || activity == simulating;
    bar_->setVisible(activity != idle || storage_.savingProject());
    bar_->setMaximum(searches ? kBarSteps : 0);
    if (!searches) {
        bar_->setValue(0);
        timeLeft_ = {};
    }
    text_->setText(activityLine());
}

void ActivityBar::showShare(double share, const QString& text) {
    bar_->setMaximum(kBarSteps);
    bar_->setValue(static_cast<int>(kBarSteps * share));
    const std::optional<double> left = timeLeft_.at(share);
    text_->setText(left ? text + ' ' + Wording::timeLeft(*left) : text);
}

void ActivityBar::showProgress(const Progress& progress) {
    showShare(
        (searchNumber_ - 1 + progress.fraction) / searchCount_,
        tr("Searching: %1. The best plan so far has %n trip(s).", nullptr, progress.plan->tripCount()).arg(search_));
}

} // namespace scarp
