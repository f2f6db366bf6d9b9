#include "ui/document/storage.h"

#include "engine/project/project_file.h"
#include "engine/project/project_saving.h"
#include "engine/project/source_file.h"
#include "ui/words/wording.h"

namespace scarp {

bool Storage::modified() const {
    return !document_.history().isClean() || (!path_.isEmpty() && document_.project().settings != savedSettings_);
}

void Storage::open(const QString& path, const ImportOptions& options) {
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
                [path, options, settings = document_.project().settings](const std::stop_token& stop) {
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
        Q_EMIT document_.failed(std::current_exception());
    }
}

void Storage::open(Scenario scenario, const PlanSettings& settings) {
    openWith(
        [base = std::make_shared<const Scenario>(std::move(scenario)), settings](const std::stop_token&) {
            return Work{{base, {}, settings}};
        },
        {}, Opening::unsaved);
}

void Storage::openCopy(const QString& path) {
    openWith([path](const std::stop_token&) { return Work{readProject(path)}; }, {}, Opening::copy);
}

void Storage::recover(std::function<Work()> read, const QString& path) {
    openWith([read = std::move(read)](const std::stop_token&) { return read(); }, path, Opening::unsaved);
}

void Storage::openWith(std::function<Work(const std::stop_token&)> read, const QString& path, Opening opening) {
    document_.activity().begin(
        Activity::Kind::opening, [this, read = std::move(read), path, opening](const Activity::Run& run) {
            Work opened = read(run.stop);
            const PreparedProject ready = PreparedProject().next(opened.project, run.stop, run.progress);
            for (Searches::Candidate& candidate : opened.sweep) {
                candidate.outlook = assess(*ready.prepared, candidate.plan, candidate.plan.settings, run.stop).outlook;
            }
            run.post([this, opened, ready, path, opening] {
                finishSaving();
                path_ = path;
                origin_ = opened.origin;
                savedSettings_ = opened.project.settings;
                document_.replace(opened.project, ready, opening != Opening::unsaved);
                searches_.setSweepResults(opened.sweep);
                if (opening == Opening::copy) {
                    Q_EMIT copyOpened();
                }
            });
        });
}

void Storage::startSaving(const QString& path, std::function<void(bool)> done) {
    finishSaving();
    // Before any other file is replaced, the dialog has asked.
    const bool isOwn = !path_.isEmpty() && isSameFile(path, path_);
    // While an undone edit is being prepared, the history is one step ahead of the project.
    const int revision = document_.activity().kind() == Activity::Kind::preparing ? -1 : document_.revision();
    const auto outcome = std::make_shared<SaveOutcome>();
    saver_.start(
        [outcome, path, isOwn, saved = document_.project(), origin = origin_](const std::stop_token&,
                                                                              const BackgroundJob::Post&) {
            *outcome = isOwn ? saveSharedProject(path, saved, origin.get()) : replaceProject(path, saved);
        },
        [this, outcome, revision, done = std::move(done)](const std::exception_ptr& fault) {
            if (fault) {
                Q_EMIT document_.failed(fault);
            } else {
                noteSaved(*outcome, revision == document_.revision());
            }
            Q_EMIT savingChanged();
            if (done) {
                done(!fault);
            }
        });
    Q_EMIT savingChanged();
}

bool Storage::saveProject(const QString& path) {
    bool succeeded = false;
    startSaving(path, [&](bool saved) { succeeded = saved; });
    finishSaving();
    return succeeded;
}

void Storage::noteSaved(const SaveOutcome& outcome, bool isCurrent) {
    origin_ = std::make_shared<const ProjectOrigin>(outcome.origin);
    path_ = origin_->path;
    savedSettings_ = origin_->project.settings;
    document_.setSaved(isCurrent);
    Q_EMIT saved(path_);
    if (outcome.note) {
        const QString note = Wording::phrase(*outcome.note);
        Q_EMIT document_.noted(outcome.savedBeside ? tr("Saved, but %1.").arg(note)
                                                   : tr("Saved, but %1. Open the file again to see it all.").arg(note));
    }
}

void Storage::produce(Output output, std::function<void()> done) {
    document_.activity().begin(Activity::Kind::saving,
                               [output = std::move(output), done = std::move(done)](const Activity::Run& run) {
                                   output(run.stop, run.progress);
                                   run.post(done);
                               });
}

void Storage::save(const QString& path, Output write) {
    produce(std::move(write), [this, path] { Q_EMIT saved(path); });
}

} // namespace scarp
