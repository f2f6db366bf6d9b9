// What a planner changes by hand.
#include "engine/import/backdrops/backdrop_file.h"
#include "engine/import/choices/round_file.h"
#include "engine/import/plans/plan_reader.h"
#include "engine/model/plan/week_plan.h"
#include "engine/rules/quota.h"
#include "engine/settings/setting.h"
#include "ui/document/document.h"
#include "ui/words/wording.h"

#include <QFileInfo>

namespace scarp {

std::string Document::unusedName(const std::string& wanted) const {
    // The command line's plans are shown under other names than they are stored.
    Project shown;
    for (const auto& plan : project().plans) {
        shown.add({Wording::planName(plan->name, plan->settings).toStdString()});
    }
    return project().freeName(shown.freeName(wanted));
}

void Document::addPlan(const QString& title, StoredPlan plan) {
    using enum Activity::Kind;
    if ((activity_.idle() || activity_.kind() == searching || activity_.kind() == simulating) && prepared()) {
        State next{project(), sizeOf(project().plans)};
        plan.name = unusedName(plan.name);
        next.project.add(std::move(plan));
        commit(title, std::move(next), false);
    }
}

void Document::putJudgedPlan(const QString& title, PlanReport report, bool sameLineage) {
    State next = state_;
    auto& plans = next.project.plans;
    const auto stored = std::make_shared<const StoredPlan>(storedPlan(*prepared(), report));
    if (const auto found = std::ranges::find(plans, report.name, &StoredPlan::name); found != plans.end()) {
        *found = stored;
    } else {
        next.current = sizeOf(plans);
        plans.push_back(stored);
    }
    reports_[stored] = std::make_shared<const PlanReport>(std::move(report));
    commit(title, std::move(next), sameLineage);
}

void Document::importPlan(const QString& path) {
    try {
        const ListedPlan listed = readDraftPlan(path, *prepared());
        StoredPlan plan{QFileInfo(path).completeBaseName().toStdString(), project().settings,
                        storedTrips(*prepared(), listed.plan)};
        plan.levels = listed.levels;
        plan.settings.tipping = listed.levels ? Tipping::byLoad : plan.settings.tipping;
        addPlan(tr("Read a plan"), std::move(plan));
        QStringList warnings;
        std::ranges::transform(listed.warnings, std::back_inserter(warnings), Wording::phrase);
        if (!warnings.isEmpty()) {
            Q_EMIT noted(warnings.join('\n'));
        }
    } catch (const InputError&) {
        Q_EMIT failed(std::current_exception());
    }
}

void Document::readRounds(const QString& path) {
    try {
        Scenario changed = prepared()->scenario();
        changed.network.warnings.clear();
        setTodaysRounds(changed, {{"rounds", path.toStdString()}});
        if (project().learned) {
            scaleToTickets(changed.network, *project().learned);
        }
        Project next = project();
        next.adopt(changed);
        QStringList warnings;
        std::ranges::transform(changed.network.warnings, std::back_inserter(warnings), Wording::phrase);
        editNetwork(tr("Read today's rounds"), next.edits, warnings.join('\n'));
    } catch (const InputError&) {
        Q_EMIT failed(std::current_exception());
    }
}

void Document::renamePlan(const std::string& name) {
    if (!idle() || !report_ || name.empty() || name == report_->name) {
        return;
    }
    State next = state_;
    auto renamed = std::make_shared<StoredPlan>(*project().plans[next.current]);
    renamed->name = project().freeName(name);
    next.project.plans[next.current] = std::move(renamed);
    commit(tr("Rename the plan"), std::move(next), false);
}

void Document::deletePlan() {
    if (idle() && report_) {
        State next = state_;
        next.project.plans.erase(next.project.plans.begin() + next.current);
        next.current = std::min(next.current, sizeOf(next.project.plans) - 1);
        commit(tr("Delete the plan"), std::move(next), false);
    }
}

void Document::editPlan(const QString& title, const std::function<void(Plan&)>& edit) {
    if (!idle() || !report_) {
        return;
    }
    Plan plan = report_->plan;
    edit(plan);
    settleWeek(prepared()->problem(), plan);
    try {
        for (Round& round : plan.rounds) {
            turnForType(prepared()->problem(), round);
        }
        requireDrivable(*prepared(), plan);
    } catch (const InputError&) {
        Q_EMIT failed(std::current_exception());
        return;
    }
    State next = state_;
    StoredPlan changed = *project().plans[next.current];
    changed.trips = storedTrips(*prepared(), plan);
    if (changed.trips == storedTrips(*prepared(), report_->plan)) {
        return;
    }
    const auto unlocked = [](Plan copy) {
        for (Trip& trip : copy.trips()) {
            trip.locked = false;
        }
        return copy;
    };
    const bool onlyLocks = unlocked(plan) == unlocked(report_->plan);
    if (!onlyLocks) {
        changed.levels.reset();
    }
    if (changed.search && !onlyLocks) {
        changed.search.reset();
        changed.name = tr("%1, edited").arg(QString::fromStdString(changed.name)).toStdString();
        next.current = sizeOf(project().plans);
        next.project.add(std::move(changed));
    } else {
        next.project.plans[next.current] = std::make_shared<const StoredPlan>(std::move(changed));
    }
    commit(title, std::move(next), true);
}

void Document::repairPlan() {
    if (!report_) {
        return;
    }
    activity_.begin(Activity::Kind::preparing, [this, next = state_, network = prepared(),
                                                report = report_](const Activity::Run& run) mutable {
        auto repaired = std::make_shared<StoredPlan>(*next.project.plans[next.current]);
        repaired->trips = storedTrips(*network, scarp::repairPlan(*network, report->plan, repaired->settings));
        repaired->outdated = false;
        repaired->search.reset();
        repaired->levels.reset();
        next.project.plans[next.current] = std::move(repaired);
        run.post([this, next] { commit(tr("Repair the plan"), next, true); });
    });
}

bool Document::judgedOtherwise() const {
    return report_ && report_->settings.demand != project().settings.demand;
}

void Document::judgeAgain() {
    if (!idle() || !judgedOtherwise()) {
        return;
    }
    State next = state_;
    auto judged = std::make_shared<StoredPlan>(*project().plans[next.current]);
    judged->settings = onSameDays(judged->settings, project().settings);
    judged->settings.formula = project().settings.formula;
    judged->levels.reset();
    next.project.plans[next.current] = std::move(judged);
    commit(tr("Judge the plan again"), std::move(next), true);
}

void Document::addTippingTwin(int checkpoints) {
    if (!report_) {
        return;
    }
    StoredPlan twin = *project().plans[state_.current];
    const bool byLoad = twin.settings.tipping == Tipping::planned;
    const QString name = Wording::planName(twin.name, twin.settings);
    twin.name = (byLoad ? tr("%1, by load") : tr("%1, without levels")).arg(name).toStdString();
    twin.settings.tipping = byLoad ? Tipping::byLoad : Tipping::planned;
    twin.settings.checkpoints = checkpoints;
    twin.levels.reset();
    activity_.begin(Activity::Kind::preparing,
                    [this, twin, byLoad, network = prepared(), plan = report_->plan](const Activity::Run& run) mutable {
                        if (byLoad) {
                            twin.trips = storedTrips(*network, plan);
                            twin.levels = fitLevels(*network, plan, twin.settings.levelRequest(), run.stop).levels;
                        }
                        run.post([this, twin] {
                            const int shown = state_.current;
                            State next{project(), sizeOf(project().plans)};
                            next.project.add(twin);
                            commit(tr("Tip by load"), std::move(next), false);
                            Q_EMIT twinAdded(shown);
                        });
                    });
}

void Document::editNetwork(const QString& title, const NetworkEdits& edits, const QString& note) {
    if (prepared() && edits != project().edits) {
        prepareEdit(title, note, [edits](NetworkEdits& own, const std::stop_token&) { own = edits; });
    }
}

void Document::readBackdrop(const QString& path) {
    prepareEdit(tr("Change the backdrop"), {},
                [path, shown = prepared()](NetworkEdits& edits, const std::stop_token& stop) {
                    edits.backdrop = {scarp::readBackdrop(path, shown->network(), stop)};
                });
}

void Document::prepareEdit(const QString& title, const QString& note,
                           std::function<void(NetworkEdits&, const std::stop_token&)> edit) {
    activity_.begin(Activity::Kind::preparing, [this, title, note, edit = std::move(edit), next = state_,
                                                earlier = prepared_](const Activity::Run& run) mutable {
        edit(next.project.edits, run.stop);
        validate(next.project.fleet());
        next.project.cutForVehicle();
        next.project.dropIdleDeadlines();
        const PreparedProject ready = earlier.next(next.project, run.stop, run.progress);
        next.project.markOutdated(*earlier.prepared, *ready.prepared);
        run.post([this, title, note, next, ready] {
            spare_ = ready;
            commit(title, next, true);
            if (!note.isEmpty()) {
                Q_EMIT noted(note);
            }
        });
    });
}

} // namespace scarp
