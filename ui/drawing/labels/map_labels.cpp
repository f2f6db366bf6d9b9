#include "ui/drawing/labels/map_labels.h"

#include "engine/support/basics.h"
#include "ui/drawing/polyline.h"

#include <cmath>

namespace scarp {
namespace {

constexpr double kMargin = 1;
constexpr int kDirections = 16;

} // namespace

bool MapLabels::consider(const Label& label, double cost, Cover most, Choice& choice) const {
    if (choice.beats(cost) || space_.at(label.centre) > most) {
        return false;
    }
    const std::optional<double> crossed = label.leader ? space_.costOfLeader(*label.leader) : 0;
    if (!crossed || choice.beats(cost + *crossed)) {
        return false;
    }
    const std::optional<double> hidden = space_.costOfBox(label.outline(kMargin), most);
    if (!hidden || choice.beats(cost + *crossed + *hidden)) {
        return false;
    }
    choice = {label, cost + *crossed + *hidden};
    return true;
}

bool MapLabels::take(const Choice& choice) {
    if (choice.label) {
        space_.addBox(choice.label->outline());
        if (const std::optional<QLineF>& leader = choice.label->leader) {
            space_.addLine(QPolygonF({leader->p1(), leader->p2()}), 2, Cover::mark);
        }
        placed_.push_back(*choice.label);
    }
    return choice.label.has_value();
}

bool MapLabels::put(const Label& label, Cover most) {
    Choice choice;
    consider(label, 0, most, choice);
    return take(choice);
}

std::optional<int> MapLabels::pin(Label label, std::span<const Anchor> anchors, double reach, Cover most) {
    Choice choice;
    std::optional<int> chosen;
    for (int gap = 7; gap <= reach && !choice.beats(gap); gap += 2 + gap / 5) {
        for (int direction = 0; direction < kDirections; ++direction) {
            const QPointF unit = QLineF::fromPolar(1, 360.0 * direction / kDirections).p2();
            const QPointF toEdge = unit / std::max(std::abs(unit.x()), std::abs(unit.y())) / 2;
            for (int index = 0; index < sizeOf(anchors); ++index) {
                const Anchor& anchor = anchors[index];
                label.leader = {anchor.point + anchor.radius * unit, anchor.point + (anchor.radius + gap) * unit};
                label.centre =
                    label.leader->p2() + QPointF(toEdge.x() * label.size.width(), toEdge.y() * label.size.height());
                const double askew = 5 * (1 - QPointF::dotProduct(unit, anchor.outward));
                chosen = consider(label, gap + anchor.cost + askew, most, choice) ? index : chosen;
            }
        }
    }
    take(choice);
    return chosen;
}

bool MapLabels::along(Label label, std::span<const QPolygonF> streets, double halfWidth, Cover most) {
    Choice choice;
    for (const QPolygonF& street : streets) {
        const double length = lengthOf(street);
        if (length < 0.75 * label.size.width()) {
            continue;
        }
        const double half = std::min(0.5, label.size.width() / 2 / length);
        const int places = std::min(30, static_cast<int>((0.5 - half) * length / 8));
        for (int place = -places; place <= places; ++place) {
            const double share = 0.5 + (0.5 - half) * place / std::max(1, places);
            const QLineF chord(headingAt(street, share - half).p1(), headingAt(street, share + half).p1());
            const double bow = QLineF(chord.center(), headingAt(street, share).p1()).length();
            if (bow > 6 || chord.length() < 1.8 * half * length) {
                continue;
            }
            label.angle = chord.dx() >= 0 ? -chord.angle() : 180 - chord.angle();
            const QPointF above = QLineF::fromPolar(1, 90 - label.angle).p2();
            for (int gap = 3; gap <= 5 + halfWidth + bow; gap += 2) {
                for (const int side : {1, -1}) {
                    label.centre = chord.center() + side * (gap + label.size.height() / 2) * above;
                    consider(label, gap - side + 10 * std::abs(share - 0.5), most, choice);
                }
            }
        }
    }
    return take(choice);
}

void MapLabels::paint(QPainter& painter, const colours::Scheme& inks) const {
    for (const Label& label : placed_) {
        label.paint(painter, inks);
    }
}

} // namespace scarp
