#include "ui/report/directions.h"

namespace scarp {

Directions::Directions(const Instance& instance)
    : instance_(instance), network_(instance.network()), linksAt_(network_.nodes.size()) {
    for (LinkIndex link = 0; link < sizeOf(network_.links); ++link) {
        linksAt_[network_.links[link].from].push_back(link);
        linksAt_[network_.links[link].to].push_back(link);
    }
}

QString Directions::junction(NodeIndex node, const std::string& street) const {
    if (node == network_.depot) {
        return tr("Depot");
    }
    for (const LinkIndex link : linksAt_[node]) {
        if (const std::string& name = network_.links[link].name; !name.empty() && name != street) {
            return QString::fromStdString(name);
        }
    }
    if (!street.empty() && linksAt_[node].size() == 1) {
        return tr("Dead end");
    }
    return tr("Node %1").arg(QString::fromStdString(network_.nodes[node].id));
}

bool Directions::continues(Step previous, Step next) const {
    const std::string& name = network_.links[next.link].name;
    // A served link without a name keeps its own row, since its id is all that identifies it.
    return previous.service == next.service && previous.link != next.link &&
           name == network_.links[previous.link].name && !(name.empty() && next.service);
}

Direction Directions::stretch(const Path& path, int first, int end) const {
    const Link& link = network_.links[path[first].link];
    Direction row{path[first].service, Wording::linkName(link), junction(network_.startOf(path[first]), link.name),
                  junction(network_.endOf(path[end - 1]), link.name)};
    row.middleStep = (first + end - 1) / 2;
    QStringList passed;
    for (int index = first; index < end; ++index) {
        const Link& driven = network_.links[path[index].link];
        row.cost += instance_.problem().inUserUnits(row.service ? driven.service->cost : driven.travelCost);
        if (index > first) {
            passed.append(QString::fromStdString(network_.nodes[network_.startOf(path[index])].id));
        }
    }
    if (link.name.empty() && !passed.isEmpty()) {
        row.street = tr("Via %1").arg(passed.join(", "));
    }
    return row;
}

std::vector<Direction> Directions::of(const Trip& trip, const Path& path, int breakBefore) const {
    constexpr int kMostNamelessLinks = 12;
    const Problem& problem = instance_.problem();
    std::vector<Direction> rows;
    int task = 0;
    double load = 0;
    const auto pointIsDue = [&](NodeIndex at) {
        return task < sizeOf(trip) && instance_.site(trip[task]).isPoint && instance_.site(trip[task]).index == at;
    };
    const auto servePoints = [&](NodeIndex at) {
        for (; pointIsDue(at); ++task) {
            load += problem.demand(trip[task]);
            rows.push_back({true,
                            tr("Point %1").arg(QString::fromStdString(network_.nodes[at].id)),
                            junction(at, {}),
                            {},
                            problem.inUserUnits(problem.serviceCost(trip[task])),
                            load,
                            -1,
                            task});
        }
    };
    servePoints(*network_.depot);
    for (int first = 0, end = 0; first < sizeOf(path); first = end) {
        const int firstTask = path[first].service ? task : -1;
        const int last = network_.links[path[first].link].name.empty() ? first + kMostNamelessLinks : sizeOf(path);
        do {
            load += path[end++].service ? problem.demand(trip[task++]) : 0;
        } while (end < std::min(last, sizeOf(path)) && continues(path[end - 1], path[end]) &&
                 !pointIsDue(network_.startOf(path[end])) && !(path[end].service && task == breakBefore));
        Direction& row = rows.emplace_back(stretch(path, first, end));
        row.load = load;
        row.firstTask = firstTask;
        servePoints(network_.endOf(path[end - 1]));
    }
    return rows;
}

} // namespace scarp
