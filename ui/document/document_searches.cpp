// Searches in the background, and what becomes of their plans.
#include "engine/planning/linked_searches.h"
#include "engine/planning/plan_names.h"
#include "ui/document/document.h"
#include "ui/words/wording.h"

namespace scarp {

void Document::run(std::vector<Request> requests) {
    search(
        std::move(requests), std::nullopt,
        [this, names = std::make_shared<std::vector<std::string>>()](const PlanReport& report, int request) {
            if (request < sizeOf(*names)) {
                replaceFound(names->at(request), report);
                return;
            }
            keepFound(report, false);
            names->push_back(project().plans.back()->name);
        },
        [this](int count) {
            if (count > 1) {
                Q_EMIT plansMade(count);
            }
        });
}

void Document::improve(const Request& request, const std::vector<int>& onlyTrips) {
    if (!report_) {
        return;
    }
    Plan start = report_->plan;
    std::vector<Arc> heldFirsts;
    for (int trip = 0; trip < start.tripCount(); ++trip) {
        if (!onlyTrips.empty() && std::ranges::count(onlyTrips, trip) == 0 &&
            !std::exchange(start.trip(trip).locked, true)) {
            heldFirsts.push_back(start.trip(trip).arcs.front());
        }
    }
    search({request}, std::move(start), [this, heldFirsts, improved = report_->name](PlanReport report, int) {
        for (Trip& trip : report.plan.trips()) {
            trip.locked = trip.locked && std::ranges::count(heldFirsts, trip.arcs.front()) == 0;
        }
        keepFound(report, report_->name == improved);
    });
}

void Document::sweep(std::vector<Request> requests) {
    if (!idle()) {
        return;
    }
    sweep_.clear();
    search(std::move(requests), std::nullopt, [this](const PlanReport& report, int request) {
        sweep_.resize(std::max(sizeOf(sweep_), request + 1));
        sweep_[request] = {storedPlan(*prepared(), report), report.simulation.figures,
                           report.changes ? std::optional(report.changes->ofRound.streets) : std::nullopt,
                           report.outlook};
        Q_EMIT sweepChanged();
    });
    Q_EMIT sweepChanged();
}

int Document::keptAs(const Candidate& candidate) const {
    const auto& plans = project().plans;
    const auto kept = std::ranges::find_if(plans, [&](const auto& plan) {
        return plan->trips == candidate.plan.trips && plan->settings == candidate.plan.settings;
    });
    return kept == plans.end() ? -1 : static_cast<int>(kept - plans.begin());
}

int Document::unkeptCandidates() const {
    return static_cast<int>(std::ranges::count_if(sweep_, [this](const Candidate& each) { return keptAs(each) < 0; }));
}

std::string Document::unusedName(const std::string& wanted) const {
    // The command line's plans are shown under other names than they are stored.
    Project shown;
    for (const auto& plan : project().plans) {
        shown.add({Wording::planName(plan->name, plan->settings).toStdString()});
    }
    return shown.freeName(wanted);
}

void Document::keepFound(const PlanReport& report, bool sameLineage) {
    State next{project(), sizeOf(project().plans)};
    StoredPlan found = storedPlan(*prepared(), report);
    found.name = unusedName(found.name);
    next.project.add(std::move(found));
    auto named = std::make_shared<PlanReport>(report);
    named->name = next.project.plans.back()->name;
    reports_[next.project.plans.back()] = named;
    Q_EMIT searchEnded(QString::fromStdString(named->name));
    commit(tr("Find a plan"), std::move(next), sameLineage);
}

void Document::replaceFound(const std::string& name, PlanReport report) {
    State next = state_;
    report.name = name;
    const auto found = std::ranges::find(next.project.plans, name, &StoredPlan::name);
    *found = std::make_shared<const StoredPlan>(storedPlan(*prepared(), report));
    reports_[*found] = std::make_shared<const PlanReport>(std::move(report));
    commit(tr("Take a better plan"), std::move(next), false);
}
Observer Document::observerFor(const PreparedScenario& prepared, const std::stop_token& stop,
                               const BackgroundJob::Post& post) {
    // A large map takes a while to draw, so it is redrawn less often.
    const double pause = 0.2 + prepared.problem().taskCount() * 2e-4;
    return [this, &prepared, &post, stop, pause, shown = std::shared_ptr<const Plan>(),
            due = 0.0](const Progress& progress) mutable {
        post([this, progress] { Q_EMIT progressed(progress); });
        if (progress.plan != shown && progress.seconds >= due && !stop.stop_requested()) {
            shown = progress.plan;
            due = progress.seconds + pause;
            post([this, preview = Preview{*shown, Router(prepared).planPaths(*shown)}] {
                Q_EMIT previewChanged(preview);
            });
        }
    };
}

void Document::search(std::vector<Request> requests, std::optional<Plan> start, Receiver receive,
                      std::function<void(int)> done) {
    if (!prepared()) {
        return;
    }
    begin(Activity::searching, [this, network = prepared(), shown = report_, requests = std::move(requests),
                                start = std::move(start), receive = std::move(receive),
                                done = std::move(done)](const std::stop_token& stop, const BackgroundJob::Post& post) {
        LinkedSearches series(*network);
        const auto deliver = [&](int index) {
            post([this] { setActivity(Activity::simulating); });
            Plan plan = series.result(index).plan;
            if (shown && !start && !network->fleet().day.followsRounds) {
                inheritNames(shown->plan, plan);
            }
            PlanReport report = assess(*network, std::move(plan), requests[index].settings, job_.abandonment(), nullptr,
                                       {}, progressFor(post));
            report.name = requests[index].name;
            report.search = series.result(index).statistics;
            report.stress = stressTest(network->problem(), report.plan, report.days(), job_.abandonment());
            post([receive, index, report = std::move(report)] { receive(report, index); });
        };
        int made = 0;
        do {
            post([this, name = QString::fromStdString(requests[made].name), number = made + 1,
                  count = sizeOf(requests)] {
                setActivity(Activity::searching);
                Q_EMIT searchStarted(name, number, count);
            });
            series.find(requests[made].settings, {stop, observerFor(*network, stop, post), start});
            deliver(made);
        } while (++made < sizeOf(requests) && !stop.stop_requested());
        std::ranges::for_each(series.reconcile(job_.abandonment()), deliver);
        if (done) {
            post([done, made] { done(made); });
        }
    });
}

} // namespace scarp
