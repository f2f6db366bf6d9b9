#include "ui/drawing/map/map_names.h"

#include "ui/drawing/polyline.h"
#include "ui/words/wording.h"

#include <QHash>

namespace scarp {
namespace {

constexpr double kWidestName = 200;
/// A link this short can lie wholly under a symbol, at which its name may then point.
constexpr double kHiddenLength = 6;

/// Adds the line to one that it touches end to end, or else as a line of its own.
void join(std::vector<QPolygonF>& lines, QPolygonF line) {
    for (auto other = lines.begin(); other != lines.end(); ++other) {
        const auto endsLine = [&](QPointF point) { return point == line.front() || point == line.back(); };
        if (!endsLine(other->front()) && !endsLine(other->back())) {
            continue;
        }
        QPolygonF joined = std::move(*other);
        lines.erase(other);
        if (!endsLine(joined.back())) {
            std::ranges::reverse(joined);
        }
        if (line.front() != joined.back()) {
            std::ranges::reverse(line);
        }
        join(lines, joined + line.sliced(1));
        return;
    }
    lines.push_back(std::move(line));
}

} // namespace

std::vector<MapNames::Street> MapNames::streetsOf(const std::vector<LinkIndex>& links) const {
    const Network& network = view_.scene().network();
    std::vector<Street> streets;
    QHash<QString, int> indexOf;
    std::vector<bool> done(network.links.size());
    for (const LinkIndex link : links) {
        if (done[link] || network.links[link].name.empty() || !view_.shows(link)) {
            continue;
        }
        done[link] = true;
        const QString name = Wording::text(network.links[link].name);
        if (!indexOf.contains(name)) {
            indexOf.insert(name, sizeOf(streets));
            streets.push_back({name});
        }
        Street& street = streets[indexOf[name]];
        street.links.push_back(link);
        join(street.lines, view_.link(link));
    }
    return streets;
}

std::vector<Label> MapNames::formsOf(const QString& name) const {
    const QFontMetricsF metrics(Label::fontFor(labels_.font(), Label::Form::name));
    const auto cut = [&](const QString& line) { return metrics.elidedText(line, Qt::ElideRight, kWidestName); };
    std::vector<Label> forms;
    const qsizetype middle = name.size() / 2;
    for (qsizetype away = 0; away < middle - 2 && forms.empty(); ++away) {
        for (const qsizetype at : {middle - away, middle + away}) {
            if (forms.empty() && (name[at] == ' ' || name[at] == '-')) {
                forms.push_back(
                    Label::of(labels_.font(), cut(name.first(at + 1).trimmed()) + '\n' + cut(name.sliced(at + 1))));
            }
        }
    }
    if (forms.empty() || cut(name) == name) {
        forms.insert(forms.begin(), Label::of(labels_.font(), cut(name)));
    }
    return forms;
}

bool MapNames::writeAlong(const Street& street, MapLabels::Cover most) {
    return std::ranges::any_of(formsOf(street.name),
                               [&](const Label& form) { return labels_.along(form, street.lines, halfWidth_, most); });
}

bool MapNames::callOut(const Street& street, double reach) {
    std::vector<MapLabels::Anchor> anchors;
    for (const LinkIndex link : street.links) {
        const QPolygonF line = view_.link(link);
        const double length = lengthOf(line);
        for (const double share : {0.5, 0.3, 0.7}) {
            // Near a junction it would be unclear which street is meant.
            const double nearEnd = std::max(0.0, 20 - length * std::min(share, 1 - share));
            if (const QPointF point = headingAt(line, share).p1(); labels_.space().isUnmarked(point, 0)) {
                anchors.push_back({.point = point, .cost = 4 * nearEnd});
            } else if (length < kHiddenLength) {
                anchors.push_back({.point = point, .cost = 4 * nearEnd + reach});
            }
        }
    }
    const std::vector<Label> forms = formsOf(street.name);
    return std::any_of(forms.rbegin(), forms.rend(),
                       [&](const Label& form) { return labels_.pin(form, anchors, reach).has_value(); });
}

bool MapNames::writeId(NodeIndex node, double reach) {
    const std::array<MapLabels::Anchor, 1> anchors{{{view_.node(node)}}};
    const Label id = formsOf(Wording::text(view_.scene().network().nodes[node].id)).front();
    return labels_.pin(id, anchors, reach).has_value();
}

} // namespace scarp
