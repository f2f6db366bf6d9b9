#include "app/document/document.h"

namespace scarp {

void Document::choosePlan(int index) {
    if (index != current_ && index >= 0 && index < sizeOf(plans_)) {
        current_ = index;
        Q_EMIT currentPlanChanged();
    }
}

void Document::setActivity(Activity activity) {
    activity_ = activity;
    Q_EMIT activityChanged();
}

void Document::begin(Activity activity, BackgroundJob::Work work) {
    if (job_.running()) {
        return;
    }
    job_.start(std::move(work), [this](const std::exception_ptr& fault) {
        setActivity(Activity::idle);
        if (fault) {
            Q_EMIT failed(fault);
        }
    });
    setActivity(activity);
}

void Document::open(const QString& path, const ImportOptions& options) {
    openWith([path, options](const std::stop_token& stop) { return readNetwork(path, options, stop); });
}

void Document::open(Network network) {
    openWith([network = std::move(network)](const std::stop_token&) { return network; });
}

void Document::openWith(std::function<Network(const std::stop_token&)> read) {
    begin(Activity::opening,
          [this, read = std::move(read)](const std::stop_token& stop, const BackgroundJob::Post& post) {
              const ShareDone progress = [&](double share) { post([this, share] { Q_EMIT prepared(share); }); };
              auto instance = std::make_shared<const Instance>(read(stop), stop, progress);
              post([this, instance, layout = layOut(instance->network(), stop)] {
                  instance_ = instance;
                  layout_ = layout;
                  plans_.clear();
                  compared_.clear();
                  current_ = -1;
                  Q_EMIT networkOpened();
                  Q_EMIT currentPlanChanged();
                  Q_EMIT comparisonChanged();
              });
          });
}

void Document::run(const PlanSettings& settings, bool continueCurrent) {
    makePlans({settings}, continueCurrent && currentPlan() ? std::optional(currentPlan()->plan) : std::nullopt);
}

void Document::compare(const PlanSettings& settings) {
    makePlans(comparisonSettings(settings), std::nullopt);
}

void Document::save(const QString& path, std::function<void(const std::stop_token&)> write) {
    begin(Activity::saving,
          [this, path, write = std::move(write)](const std::stop_token& stop, const BackgroundJob::Post& post) {
              write(stop);
              post([this, path] { Q_EMIT saved(path); });
          });
}

Observer Document::observerFor(const Instance& instance, const BackgroundJob::Post& post) {
    // A large map takes a while to draw, so it is redrawn less often.
    const double pause = 0.2 + instance.problem().taskCount() * 2e-4;
    return [this, &instance, &post, pause, shown = std::shared_ptr<const Plan>(),
            due = 0.0](const Progress& progress) mutable {
        post([this, progress] { Q_EMIT progressed(progress); });
        if (progress.plan != shown && progress.seconds >= due) {
            shown = progress.plan;
            due = progress.seconds + pause;
            post([this, preview = Preview{*shown, Router(instance).planPaths(*shown)}] {
                Q_EMIT previewChanged(preview);
            });
        }
    };
}

void Document::makePlans(std::vector<PlanSettings> approaches, std::optional<Plan> start) {
    if (!instance_) {
        return;
    }
    begin(
        Activity::searching, [this, instance = instance_, approaches = std::move(approaches),
                              start = std::move(start)](const std::stop_token& stop, const BackgroundJob::Post& post) {
            std::vector<PlanPointer> made;
            for (const PlanSettings& settings : approaches) {
                post([this, settings, number = sizeOf(made) + 1, count = sizeOf(approaches)] {
                    setActivity(Activity::searching);
                    Q_EMIT searchStarted(settings, number, count);
                });
                SearchResult found = findPlan(*instance, settings, {stop, observerFor(*instance, post), start});
                post([this] { setActivity(Activity::simulating); });
                PlanReport report = evaluate(*instance, std::move(found.plan), settings, job_.abandonment());
                report.search = found.statistics;
                report.stress = stressTest(instance->problem(), report.plan, settings.simulation(), job_.abandonment());
                made.push_back(std::make_shared<const PlanReport>(std::move(report)));
                post([this, plan = made.back()] {
                    plans_.push_back(plan);
                    choosePlan(sizeOf(plans_) - 1);
                });
                if (stop.stop_requested()) {
                    break;
                }
            }
            if (made.size() > 1) {
                post([this, made] {
                    compared_ = made;
                    Q_EMIT comparisonChanged();
                });
            }
        });
}

} // namespace scarp
