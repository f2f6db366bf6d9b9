#pragma once

#include "ui/document/document.h"

#include <set>

namespace scarp {

/// The streets and trips that the next command applies to. The map and the list of trips both show it.
class Selection : public QObject {
    Q_OBJECT

public:
    explicit Selection(Document& document);

    /// Also those that are not served.
    [[nodiscard]] const std::set<LinkIndex>& links() const { return links_; }
    [[nodiscard]] const std::set<TaskIndex>& tasks() const { return tasks_; }
    /// The trips that were chosen as such, or else those of the selected tasks.
    [[nodiscard]] std::vector<int> trips() const;
    [[nodiscard]] bool holdsWholeTrips() const { return !trips_.empty(); }
    /// In the order of the plan, with those in no trip last.
    [[nodiscard]] std::vector<TaskIndex> orderedTasks() const;

    /// With all tasks on these links, and the points among `tasks`.
    void selectStreets(std::set<LinkIndex> links, std::set<TaskIndex> tasks = {});
    void selectTasks(std::set<TaskIndex> tasks);
    void selectTrips(std::vector<int> trips);
    /// By a part of the name, whatever its case and accents, or by the whole id or class.
    void selectMatching(const QString& text);
    void clear() { selectTasks({}); }

Q_SIGNALS:
    void changed();

private:
    void set(std::set<TaskIndex> tasks, std::set<LinkIndex> links, std::vector<int> trips);

    Document& document_;
    std::set<LinkIndex> links_;
    std::set<TaskIndex> tasks_;
    std::vector<int> trips_;
};

} // namespace scarp
