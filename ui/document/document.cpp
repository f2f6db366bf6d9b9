// The history of changes, and the report on the current plan.
#include "ui/document/document.h"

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

Document::Document() : refiner_([this](const std::exception_ptr& fault) { Q_EMIT failed(fault); }) {
    connect(&activity_, &Activity::failed, this, &Document::failed);
}

void Document::replace(Project next, PreparedProject ready, bool isSaved) {
    const int last = sizeOf(next.plans) - 1;
    state_ = {std::move(next), last};
    prepared_ = std::move(ready);
    spare_ = {};
    formerReport_.reset();
    reports_.clear();
    history_.clear();
    isSaved ? history_.setClean() : history_.resetClean();
    judgeCurrent(nullptr);
    Q_EMIT networkChanged(true);
    Q_EMIT currentPlanChanged();
    Q_EMIT projectChanged();
}

void Document::setSaved(bool isSaved) {
    isSaved ? history_.setClean() : history_.resetClean();
    Q_EMIT projectChanged();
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
    activity_.begin(Activity::Kind::preparing,
                    [this, state, sameLineage, earlier = prepared_](const Activity::Run& run) {
                        const PreparedProject ready = earlier.next(state.project, run.abandonment, run.progress);
                        run.post([this, state, sameLineage, ready] {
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
    if (otherNetwork) {
        std::swap(prepared_, spare_);
    }
    std::erase_if(reports_, [&](const auto& entry) {
        return otherNetwork || std::ranges::count(project().plans, entry.first) == 0;
    });
    formerReport_ = sameLineage ? report_ : nullptr;
    const PlanPointer earlier = otherNetwork ? nullptr : report_;
    judgeCurrent(earlier);
    if (otherNetwork) {
        Q_EMIT networkChanged(false);
        Q_EMIT networkEdited();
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
