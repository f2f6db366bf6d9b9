#include "ui/document/comparison.h"

#include <numeric>
#include <set>

namespace scarp {

Comparison::Comparison(Document& document)
    : document_(document), job_([this](const std::exception_ptr& fault) { Q_EMIT document_.failed(fault); }) {
    connect(&document, &Document::projectChanged, this, &Comparison::update);
    connect(&document, &Document::networkChanged, this, [this](bool opened) {
        if (opened) {
            names_.clear();
            referenceName_.clear();
        }
    });
}

std::vector<int> Comparison::chosen() const {
    const auto& plans = document_.project().plans;
    std::vector<int> indices;
    for (int index = 0; index < sizeOf(plans); ++index) {
        if (std::ranges::count(names_, plans[index]->name) > 0) {
            indices.push_back(index);
        }
    }
    if (indices.size() < 2) {
        indices.resize(std::min(kMostPlans, sizeOf(plans)));
        std::iota(indices.begin(), indices.end(), sizeOf(plans) - sizeOf(indices));
    }
    return indices;
}

int Comparison::reference() const {
    const std::vector<int> indices = chosen();
    const auto found =
        std::ranges::find(indices, referenceName_, [&](int index) { return document_.project().plans[index]->name; });
    return found == indices.end() ? 0 : static_cast<int>(found - indices.begin());
}

void Comparison::choose(const std::vector<int>& plans, int referencePlan) {
    const auto nameOf = [&](int index) { return document_.project().plans[index]->name; };
    names_.clear();
    std::ranges::transform(plans, std::back_inserter(names_), nameOf);
    referenceName_ = nameOf(referencePlan);
    update();
}

void Comparison::setWatched(bool watched) {
    watched_ = watched;
    update();
}

void Comparison::update() {
    std::vector<std::shared_ptr<const StoredPlan>> subjects;
    for (const int index : watched_ ? chosen() : std::vector<int>()) {
        subjects.push_back(document_.project().plans[index]);
    }
    if (!subjects.empty()) {
        subjects.push_back(subjects[reference()]);
    }
    if (subjects == subjects_ && prepared_.lock() == document_.prepared()) {
        return;
    }
    subjects_ = subjects;
    prepared_ = document_.prepared();
    reports_.clear();
    job_.request([this, subjects, prepared = document_.prepared()](const std::stop_token& stop) {
        std::vector<Document::PlanPointer> reports;
        for (int index = 0; index + 1 < sizeOf(subjects); ++index) {
            const auto report = std::make_shared<PlanReport>(assess(
                *prepared, *subjects[index], onSameDays(subjects[index]->settings, subjects.back()->settings), stop));
            report->stress = stressTest(prepared->problem(), report->plan, report->days(), stop);
            reports.push_back(report);
        }
        return [this, reports] {
            reports_ = reports;
            Q_EMIT changed();
        };
    });
    Q_EMIT changed();
}

std::vector<TaskIndex> tasksThatChangedTrip(const Plan& plan, const Plan& reference) {
    std::map<TaskIndex, int> formerTrip;
    for (int trip = 0; trip < reference.tripCount(); ++trip) {
        for (const Arc arc : reference.trip(trip).arcs) {
            formerTrip[taskOf(arc)] = trip;
        }
    }
    std::map<std::pair<int, int>, std::vector<TaskIndex>> shared;
    for (int trip = 0; trip < plan.tripCount(); ++trip) {
        for (const Arc arc : plan.trip(trip).arcs) {
            shared[{trip, formerTrip.try_emplace(taskOf(arc), -1).first->second}].push_back(taskOf(arc));
        }
    }
    std::vector<std::pair<std::pair<int, int>, std::vector<TaskIndex>>> pairs(shared.begin(), shared.end());
    std::ranges::stable_sort(pairs, std::greater(), [](const auto& pair) { return pair.second.size(); });
    std::set<int> paired;
    std::set<int> pairedFormer{-1};
    std::vector<TaskIndex> changed;
    for (const auto& [trips, tasks] : pairs) {
        if (paired.contains(trips.first) || pairedFormer.contains(trips.second)) {
            changed.insert(changed.end(), tasks.begin(), tasks.end());
        } else {
            paired.insert(trips.first);
            pairedFormer.insert(trips.second);
        }
    }
    return changed;
}

} // namespace scarp
