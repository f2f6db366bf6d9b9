#include "ui/editing/selection.h"

#include "engine/import/columns/columns.h"
#include "ui/words/street_titles.h"

namespace scarp {

Selection::Selection(Document& document) : document_(document) {
    connect(&document, &Document::networkChanged, this,
            [this](bool opened) { selectStreets(opened ? std::set<LinkIndex>() : links_); });
    connect(&document, &Document::currentPlanChanged, this, [this] {
        // Trips get other numbers in an edit, so the selection follows their tasks.
        trips_ = std::exchange(trips_, {}).empty() ? std::vector<int>() : trips();
        if (holdsWholeTrips()) {
            selectTrips(trips_);
        } else {
            Q_EMIT changed();
        }
    });
}

std::vector<int> Selection::trips() const {
    std::vector<int> found = trips_;
    const Document::PlanPointer& report = document_.currentPlan();
    for (int trip = 0; trips_.empty() && report && trip < report->plan.tripCount(); ++trip) {
        if (std::ranges::any_of(report->plan.trip(trip).arcs, [&](Arc arc) { return tasks_.contains(taskOf(arc)); })) {
            found.push_back(trip);
        }
    }
    return found;
}

std::vector<TaskIndex> Selection::orderedTasks() const {
    std::vector<TaskIndex> ordered;
    std::set<TaskIndex> left = tasks_;
    for (const Arc arc : document_.currentPlan() ? giantTour(document_.currentPlan()->plan) : std::vector<Arc>()) {
        if (left.erase(taskOf(arc)) > 0) {
            ordered.push_back(taskOf(arc));
        }
    }
    ordered.insert(ordered.end(), left.begin(), left.end());
    return ordered;
}

void Selection::set(std::set<TaskIndex> tasks, std::set<LinkIndex> links, std::vector<int> trips) {
    for (const TaskIndex task : tasks) {
        if (const WorkPlace& place = document_.prepared()->workPlace(forwardArc(task)); !place.isPoint) {
            links.insert(place.index);
        }
    }
    tasks_ = std::move(tasks);
    links_ = std::move(links);
    trips_ = std::move(trips);
    Q_EMIT changed();
}

void Selection::selectStreets(std::set<LinkIndex> links, std::set<TaskIndex> tasks) {
    const std::vector<WorkPlace>& places = document_.prepared()->servable().served;
    // Undoing an edit can join links that it cut.
    links.erase(links.lower_bound(sizeOf(document_.prepared()->network().links)), links.end());
    std::erase_if(tasks, [&](TaskIndex task) { return !places[task].isPoint; });
    for (TaskIndex task = 0; task < sizeOf(places); ++task) {
        if (!places[task].isPoint && links.contains(places[task].index)) {
            tasks.insert(task);
        }
    }
    set(std::move(tasks), std::move(links), {});
}

void Selection::selectTasks(std::set<TaskIndex> tasks) {
    set(std::move(tasks), {}, {});
}

void Selection::selectTrips(std::vector<int> trips) {
    std::set<TaskIndex> tasks;
    for (const int trip : trips) {
        std::ranges::transform(document_.currentPlan()->plan.trip(trip).arcs, std::inserter(tasks, tasks.end()),
                               taskOf);
    }
    set(std::move(tasks), {}, std::move(trips));
}

void Selection::selectMatching(const QString& text) {
    const QString wanted = plainName(text);
    const std::string exact = text.trimmed().toStdString();
    const std::vector<Link>& all = document_.prepared()->network().links;
    const auto isWantedClass = [&](const std::string& name) {
        return name == exact ||
               StreetTitles::ofClass(QString::fromStdString(name)).compare(text.trimmed(), Qt::CaseInsensitive) == 0;
    };
    std::set<LinkIndex> links;
    for (LinkIndex index = 0; index < sizeOf(all) && !exact.empty(); ++index) {
        const Link& link = all[index];
        const bool named =
            !wanted.isEmpty() && !link.name.empty() && plainName(QString::fromStdString(link.name)).contains(wanted);
        if (named || link.id == exact || link.sourceId == exact || isWantedClass(link.roadClass)) {
            links.insert(index);
        }
    }
    selectStreets(std::move(links));
}

} // namespace scarp
