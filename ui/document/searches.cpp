#include "ui/document/searches.h"

#include "engine/model/plan/plan_names.h"
#include "engine/planning/linked_searches.h"

namespace scarp {
namespace {

/// It runs in the background, and uses `searches` only in what it posts.
Observer observerFor(Searches* searches, const PreparedScenario& prepared, const Activity::Run& run) {
    // A large map takes a while to draw, so it is redrawn less often.
    const double pause = 0.2 + prepared.problem().taskCount() * 2e-4;
    return [searches, &prepared, &run, pause, shown = std::shared_ptr<const Plan>(),
            due = 0.0](const Progress& progress) mutable {
        run.post([searches, progress] { Q_EMIT searches->progressed(progress); });
        if (progress.plan != shown && progress.seconds >= due && !run.stop.stop_requested()) {
            shown = progress.plan;
            due = progress.seconds + pause;
            run.post([searches, preview = Searches::Preview{*shown, Router(prepared).planPaths(*shown)}] {
                Q_EMIT searches->previewChanged(preview);
            });
        }
    };
}

} // namespace

Searches::Searches(Document& document) : document_(document) {
    connect(&document, &Document::networkEdited, this, &Searches::dropSweep);
}

void Searches::run(std::vector<Request> requests) {
    search(
        std::move(requests), std::nullopt,
        [this, names = std::make_shared<std::vector<std::string>>()](PlanReport report, int request) {
            if (request < sizeOf(*names)) {
                report.name = names->at(request);
                document_.putJudgedPlan(tr("Take a better plan"), std::move(report), false);
                return;
            }
            keepFound(std::move(report), false);
            names->push_back(document_.project().plans.back()->name);
        },
        [this](int count) {
            if (count > 1) {
                Q_EMIT plansMade(count);
            }
        });
}

void Searches::improve(const Request& request, const std::vector<int>& onlyTrips) {
    if (!document_.currentPlan()) {
        return;
    }
    Plan start = document_.currentPlan()->plan;
    std::vector<Arc> heldFirsts;
    for (int trip = 0; trip < start.tripCount(); ++trip) {
        if (!onlyTrips.empty() && std::ranges::count(onlyTrips, trip) == 0 &&
            !std::exchange(start.trip(trip).locked, true)) {
            heldFirsts.push_back(start.trip(trip).arcs.front());
        }
    }
    search({request}, std::move(start),
           [this, heldFirsts, improved = document_.currentPlan()->name](PlanReport report, int) {
               for (Trip& trip : report.plan.trips()) {
                   trip.locked = trip.locked && std::ranges::count(heldFirsts, trip.arcs.front()) == 0;
               }
               keepFound(std::move(report), document_.currentPlan()->name == improved);
           });
}

void Searches::sweep(std::vector<Request> requests) {
    if (!document_.idle()) {
        return;
    }
    sweep_.clear();
    search(std::move(requests), std::nullopt, [this](const PlanReport& report, int request) {
        sweep_.resize(std::max(sizeOf(sweep_), request + 1));
        sweep_[request] = {storedPlan(*document_.prepared(), report), report.simulation.figures,
                           report.changes ? std::optional(report.changes->ofRound.streets) : std::nullopt,
                           report.outlook};
        Q_EMIT sweepChanged();
    });
    Q_EMIT sweepChanged();
}

int Searches::keptAs(const Candidate& candidate) const {
    const auto& plans = document_.project().plans;
    const auto kept = std::ranges::find_if(plans, [&](const auto& plan) {
        return plan->trips == candidate.plan.trips && plan->settings == candidate.plan.settings;
    });
    return kept == plans.end() ? -1 : static_cast<int>(kept - plans.begin());
}

int Searches::unkeptCandidates() const {
    return static_cast<int>(std::ranges::count_if(sweep_, [this](const Candidate& each) { return keptAs(each) < 0; }));
}

void Searches::setSweepResults(std::vector<Candidate> sweep) {
    sweep_ = std::move(sweep);
    Q_EMIT sweepChanged();
}

void Searches::dropSweep() {
    const bool losesPlans = unkeptCandidates() > 0;
    setSweepResults({});
    if (losesPlans) {
        Q_EMIT document_.noted(
            tr("The sweep was for the network as it was, and has been dropped. The plans that you opened are kept."));
    }
}

void Searches::keepFound(PlanReport report, bool sameLineage) {
    report.name = document_.unusedName(report.name);
    Q_EMIT searchEnded(QString::fromStdString(report.name));
    document_.putJudgedPlan(tr("Find a plan"), std::move(report), sameLineage);
}

void Searches::search(std::vector<Request> requests, std::optional<Plan> start, Receiver receive,
                      std::function<void(int)> done) {
    if (!document_.prepared()) {
        return;
    }
    document_.activity().begin(
        Activity::Kind::searching,
        [this, network = document_.prepared(), shown = document_.currentPlan(), requests = std::move(requests),
         start = std::move(start), receive = std::move(receive), done = std::move(done)](const Activity::Run& running) {
            LinkedSearches linked(*network);
            const auto deliver = [&](int index) {
                running.post([this] { document_.activity().turnTo(Activity::Kind::simulating); });
                Plan plan = linked.result(index).plan;
                if (shown && !start && !network->fleet().day.followsRounds) {
                    inheritNames(shown->plan, plan);
                }
                std::optional<Levels> levels =
                    carriedOver(linked.result(index).levels, linked.result(index).plan, plan);
                PlanReport report = assess(*network, std::move(plan), requests[index].settings, running.abandonment,
                                           nullptr, std::move(levels), running.progress);
                report.name = requests[index].name;
                report.search = linked.result(index).statistics;
                report.stress = stressTest(network->problem(), report.plan, report.days(), running.abandonment);
                running.post([receive, index, report = std::move(report)] { receive(report, index); });
            };
            int made = 0;
            do {
                running.post([this, name = QString::fromStdString(requests[made].name), number = made + 1,
                              count = sizeOf(requests)] {
                    document_.activity().turnTo(Activity::Kind::searching);
                    Q_EMIT searchStarted(name, number, count);
                });
                linked.find(requests[made].settings, {running.stop, observerFor(this, *network, running), start});
                deliver(made);
            } while (++made < sizeOf(requests) && !running.stop.stop_requested());
            std::ranges::for_each(linked.reconcile(running.abandonment), deliver);
            if (done) {
                running.post([done, made] { done(made); });
            }
        });
}

} // namespace scarp
