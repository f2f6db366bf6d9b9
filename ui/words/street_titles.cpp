#include "ui/words/street_titles.h"

#include "ui/words/wording.h"

#include <QHash>

namespace scarp {

StreetTitles::StreetTitles(const Network& network) : network_(network), named_(network.nodes.size(), -1) {
    std::vector<std::vector<NodeIndex>> byUnnamedRoads(network.nodes.size());
    std::vector<NodeIndex> reached;
    const auto reach = [&](NodeIndex node, LinkIndex link) {
        if (named_[node] < 0) {
            named_[node] = link;
            reached.push_back(node);
        }
    };
    for (LinkIndex index = 0; index < sizeOf(network.links); ++index) {
        const Link& link = network.links[index];
        for (const auto& [end, other] : {std::pair(link.from, link.to), {link.to, link.from}}) {
            link.name.empty() ? byUnnamedRoads[end].push_back(other) : reach(end, index);
        }
    }
    for (std::size_t next = 0; next < reached.size();) {
        const NodeIndex node = reached[next++];
        std::ranges::for_each(byUnnamedRoads[node], [&](NodeIndex other) { reach(other, named_[node]); });
    }
}

QString StreetTitles::of(LinkIndex link) const {
    return of(Step{link});
}

QString StreetTitles::of(Step step) const {
    const Link& link = network_.links[step.link];
    const NodeIndex start = network_.startOf(step);
    const NodeIndex end = network_.endOf(step);
    if (!link.name.empty() || named_[start] < 0) {
        return Wording::linkName(link);
    }
    const auto liesOnNamed = [&](NodeIndex node) {
        return network_.links[named_[node]].from == node || network_.links[named_[node]].to == node;
    };
    const QString kind = link.roadClass.ends_with("_link") ? tr("Slip road")
                         : link.roadClass == "service"     ? ofClass("service")
                                                           : tr("Unnamed road");
    const bool joins = !liesOnNamed(start) && liesOnNamed(end);
    const QString name = Wording::text(network_.links[named_[joins ? end : start]].name);
    return (joins ? tr("%1 to %2") : liesOnNamed(start) ? tr("%1 off %2") : tr("%1 near %2")).arg(kind, name);
}

QString StreetTitles::ofClass(const QString& roadClass) {
    static const QHash<QString, const char*> words{{"motorway", QT_TR_NOOP("Motorway")},
                                                   {"trunk", QT_TR_NOOP("Trunk road")},
                                                   {"primary", QT_TR_NOOP("Main road")},
                                                   {"secondary", QT_TR_NOOP("Secondary road")},
                                                   {"tertiary", QT_TR_NOOP("Local through road")},
                                                   {"unclassified", QT_TR_NOOP("Minor road")},
                                                   {"residential", QT_TR_NOOP("Residential street")},
                                                   {"living_street", QT_TR_NOOP("Home zone")},
                                                   {"service", QT_TR_NOOP("Service road")},
                                                   {"pedestrian", QT_TR_NOOP("Pedestrian street")},
                                                   {"track", QT_TR_NOOP("Track")},
                                                   {"busway", QT_TR_NOOP("Bus road")},
                                                   {"footway", QT_TR_NOOP("Footway")},
                                                   {"cycleway", QT_TR_NOOP("Cycleway")},
                                                   {"path", QT_TR_NOOP("Path")},
                                                   {"road", QT_TR_NOOP("Road of unknown kind")}};
    const QString suffix = "_link";
    if (roadClass.endsWith(suffix) && words.contains(roadClass.chopped(suffix.size()))) {
        return tr("%1, slip road").arg(ofClass(roadClass.chopped(suffix.size())));
    }
    return words.contains(roadClass) ? tr(words[roadClass]) : roadClass;
}

} // namespace scarp
