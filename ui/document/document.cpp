// Opening, saving, and the history of changes.
#include "ui/document/document.h"

#include "engine/project/project_file.h"
#include "engine/project/project_saving.h"
#include "engine/project/source_file.h"
#include "ui/words/wording.h"

namespace scarp {

/// The project before and after. Both share all that the change left alone.
class Document::Change : public QUndoCommand {
public:
    Change(const QString& title, Document& document, State after, bool sameLineage)
        : QUndoCommand(title), document_(document), before_(document.state_), after_(std::move(after)),
          sameLineage_(sameLineage) {}

    void undo() override { document_.restore(before_, sameLineage_); }
    void redo() override { document_.restore(after_, sameLineage_); }

private:
    Document& document_;
    State before_;
    State after_;
    bool sameLineage_;
};

Document::Prepared Document::Prepared::next(const Project& project, const std::stop_token& stop,
                                            const ShareDone& progress) const {
    return {project.base, project.edits,
            std::make_shared<const PreparedScenario>(project.scenario(), stop, progress, prepared.get()),
            base == project.base ? layout : std::make_shared<const Layout>(layOut(project.base->network, stop))};
}

Document::Document() : refiner_([this](const std::exception_ptr& fault) { Q_EMIT failed(fault); }) {}

bool Document::modified() const {
    return !history_.isClean() || (!path_.isEmpty() && project().settings != savedSettings_);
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
        if (fault) {
            Q_EMIT failed(fault);
        }
        setActivity(Activity::idle);
    });
    setActivity(activity);
}

ShareDone Document::progressFor(const BackgroundJob::Post& post) {
    return [this, &post](double share) { post([this, share] { Q_EMIT advanced(share); }); };
}

void Document::open(const QString& path, const ImportOptions& options) {
    try {
        if (isProjectFile(path)) {
            openWith(
                [path](const std::stop_token&) {
                    const auto origin = std::make_shared<const ProjectOrigin>(openProject(path));
                    return Work{origin->project, origin};
                },
                path, Opening::saved);
        } else {
            openWith(
                [path, options, settings = project().settings](const std::stop_token& stop) {
                    Project project{std::make_shared<const Scenario>(readScenario(path, options, stop)), {}, settings};
                    // What was assumed for another network does not carry over.
                    Crews& crews = project.settings.crews;
                    crews = project.base->network.tidy ? Crews::tidy() : crews == Crews::tidy() ? Crews() : crews;
                    crews.keep = 0;
                    return Work{project};
                },
                {}, Opening::saved);
        }
    } catch (const InputError&) {
        Q_EMIT failed(std::current_exception());
    }
}

void Document::open(Scenario scenario, const PlanSettings& settings) {
    openWith(
        [base = std::make_shared<const Scenario>(std::move(scenario)), settings](const std::stop_token&) {
            return Work{{base, {}, settings}};
        },
        {}, Opening::unsaved);
}

void Document::openCopy(const QString& path) {
    openWith([path](const std::stop_token&) { return Work{readProject(path)}; }, {}, Opening::copy);
}
void Document::recover(std::function<Work()> read, const QString& path) {
    openWith([read = std::move(read)](const std::stop_token&) { return read(); }, path, Opening::unsaved);
}

void Document::openWith(std::function<Work(const std::stop_token&)> read, const QString& path, Opening opening) {
    begin(Activity::opening,
          [this, read = std::move(read), path, opening](const std::stop_token& stop, const BackgroundJob::Post& post) {
              Work opened = read(stop);
              const Prepared ready = Prepared().next(opened.project, stop, progressFor(post));
              for (Candidate& candidate : opened.sweep) {
                  candidate.outlook = assess(*ready.prepared, candidate.plan, candidate.plan.settings, stop).outlook;
              }
              post([this, opened, ready, path, opening] {
                  finishSaving();
                  state_ = {opened.project, sizeOf(opened.project.plans) - 1};
                  prepared_ = ready;
                  spare_ = {};

                  path_ = path;
                  origin_ = opened.origin;
                  savedSettings_ = opened.project.settings;
                  formerReport_.reset();
                  reports_.clear();
                  sweep_ = opened.sweep;
                  history_.clear();
                  opening == Opening::unsaved ? history_.resetClean() : history_.setClean();
                  judgeCurrent(nullptr);
                  Q_EMIT networkChanged(true);
                  Q_EMIT sweepChanged();
                  Q_EMIT currentPlanChanged();
                  Q_EMIT projectChanged();
                  if (opening == Opening::copy && project().plans.size() > 1) {
                      Q_EMIT plansMade(sizeOf(project().plans));
                  }
              });
          });
}

void Document::startSaving(const QString& path, std::function<void(bool)> done) {
    finishSaving();
    // Before any other file is replaced, the dialog has asked.
    const bool isOwn = !path_.isEmpty() && isSameFile(path, path_);
    // While an undone edit is being prepared, the history is one step ahead of the project.
    const int revision = activity_ == Activity::preparing ? -1 : revision_;
    const auto outcome = std::make_shared<SaveOutcome>();
    saver_.start(
        [outcome, path, isOwn, saved = project(), origin = origin_](const std::stop_token&,
                                                                    const BackgroundJob::Post&) {
            *outcome = isOwn ? saveSharedProject(path, saved, origin.get()) : replaceProject(path, saved);
        },
        [this, outcome, revision, done = std::move(done)](const std::exception_ptr& fault) {
            if (fault) {
                Q_EMIT failed(fault);
            } else {
                noteSaved(*outcome, revision == revision_);
            }
            Q_EMIT activityChanged();
            if (done) {
                done(!fault);
            }
        });
    Q_EMIT activityChanged();
}

bool Document::saveProject(const QString& path) {
    bool succeeded = false;
    startSaving(path, [&](bool saved) { succeeded = saved; });
    finishSaving();
    return succeeded;
}

void Document::noteSaved(const SaveOutcome& outcome, bool isCurrent) {
    origin_ = std::make_shared<const ProjectOrigin>(outcome.origin);
    path_ = origin_->path;
    savedSettings_ = origin_->project.settings;
    isCurrent ? history_.setClean() : history_.resetClean();
    Q_EMIT saved(path_);
    if (outcome.note) {
        const QString note = Wording::phrase(*outcome.note);
        Q_EMIT noted(outcome.savedBeside ? tr("Saved, but %1.").arg(note)
                                         : tr("Saved, but %1. Open the file again to see it all.").arg(note));
    }
    Q_EMIT projectChanged();
}

void Document::produce(std::function<void(const std::stop_token&, const ShareDone&)> work, std::function<void()> done) {
    begin(Activity::saving, [this, work = std::move(work), done = std::move(done)](const std::stop_token& stop,
                                                                                   const BackgroundJob::Post& post) {
        work(stop, progressFor(post));
        post(done);
    });
}

void Document::save(const QString& path, std::function<void(const std::stop_token&, const ShareDone&)> write) {
    produce(std::move(write), [this, path] { Q_EMIT saved(path); });
}

void Document::setSettings(const PlanSettings& settings) {
    if (std::exchange(state_.project.settings, settings) != settings) {
        Q_EMIT projectChanged();
    }
}

void Document::setLearned(std::shared_ptr<const LearnedModel> model) {
    if (model != project().learned) {
        state_.project.learned = std::move(model);
        ++revision_;
        history_.resetClean();
        Q_EMIT projectChanged();
    }
}

void Document::choosePlan(int index) {
    if (index != state_.current && index >= 0 && index < sizeOf(project().plans)) {
        adopt({project(), index}, false);
    }
}

void Document::undo() {
    if (idle()) {
        history_.undo();
        Q_EMIT projectChanged();
    }
}

void Document::redo() {
    if (idle()) {
        history_.redo();
        Q_EMIT projectChanged();
    }
}

void Document::commit(const QString& title, State next, bool sameLineage) {
    history_.push(std::make_unique<Change>(title, *this, std::move(next), sameLineage).release());
    Q_EMIT projectChanged();
}

void Document::restore(const State& state, bool sameLineage) {
    ++revision_;
    if (prepared_.isFor(state.project) || spare_.isFor(state.project)) {
        adopt(state, sameLineage);
        return;
    }
    // The history has moved already, so Stop must not end this.
    begin(Activity::preparing,
          [this, state, sameLineage, earlier = prepared_](const std::stop_token&, const BackgroundJob::Post& post) {
              const Prepared ready = earlier.next(state.project, job_.abandonment(), progressFor(post));
              post([this, state, sameLineage, ready] {
                  spare_ = ready;
                  adopt(state, sameLineage);
                  Q_EMIT projectChanged();
              });
          });
}

void Document::adopt(const State& state, bool sameLineage) {
    const PlanSettings settings = project().settings;
    const std::shared_ptr<const LearnedModel> learned = project().learned;
    const bool otherNetwork = !prepared_.isFor(state.project);
    state_ = state;
    state_.project.settings = settings;
    state_.project.learned = learned;
    const bool losesSweep = otherNetwork && unkeptCandidates() > 0;
    if (otherNetwork) {
        std::swap(prepared_, spare_);
        sweep_.clear();
    }
    std::erase_if(reports_, [&](const auto& entry) {
        return otherNetwork || std::ranges::count(project().plans, entry.first) == 0;
    });
    formerReport_ = sameLineage ? report_ : nullptr;
    const PlanPointer earlier = otherNetwork ? nullptr : report_;
    judgeCurrent(earlier);
    if (otherNetwork) {
        Q_EMIT networkChanged(false);
        Q_EMIT sweepChanged();
    }
    if (losesSweep) {
        Q_EMIT noted(
            tr("The sweep was for the network as it was, and has been dropped. The plans that you opened are kept."));
    }
    Q_EMIT currentPlanChanged();
}

void Document::judgeCurrent(const PlanPointer& earlier) {
    // About this many random draws fit into the time in which an edit still feels immediate.
    constexpr int kQuickDraws = 250'000;
    refiner_.cancel();
    const std::shared_ptr<const StoredPlan> stored = state_.current < 0 ? nullptr : project().plans[state_.current];
    report_ = reports_.contains(stored) ? reports_[stored] : nullptr;
    if (!stored || report_) {
        return;
    }
    PlanSettings quick = stored->settings;
    quick.replications = std::min(quick.replications, std::max(20, kQuickDraws / prepared()->problem().taskCount()));
    quick.tipping = stored->levels ? quick.tipping : Tipping::planned;
    const auto first = std::make_shared<PlanReport>(assess(*prepared(), *stored, quick, {}, earlier.get()));
    first->settings.tipping = stored->settings.tipping;
    report_ = first;
    refiner_.request([this, stored, network = prepared(), routed = report_](const std::stop_token& stop) {
        const auto full = std::make_shared<PlanReport>(assess(*network, *stored, stored->settings, stop, routed.get()));
        full->stress = stressTest(network->problem(), full->plan, full->days(), stop);
        return [this, stored, full] {
            // Levels follow from the plan, so making them again is no step in the history.
            std::shared_ptr<const StoredPlan>& kept = state_.project.plans[state_.current];
            if (full->levels != stored->levels) {
                auto levelled = std::make_shared<StoredPlan>(*stored);
                levelled->levels = full->levels;
                kept = std::move(levelled);
            }
            reports_[kept] = report_ = full;
            Q_EMIT figuresRefined();
        };
    });
}

} // namespace scarp
