#pragma once

#include "ui/drawing/labels/label.h"
#include "ui/drawing/labels/label_space.h"

#include <span>

namespace scarp {

/// Finds places for a map's labels. None covers another, or another's leader: the earlier one wins.
class MapLabels {
public:
    using Cover = LabelSpace::Cover;

    /// A place that a label may point at.
    struct Anchor {
        QPointF point;
        /// Of the symbol there, at whose edge the leader starts.
        double radius = 0;
        /// In pixels of leader: how much less it is liked.
        double cost = 0;
        /// A unit vector to the side that is liked best, if any is.
        QPointF outward;
    };

    MapLabels(const QRectF& frame, const QFont& font) : font_(font), space_(frame) {}

    [[nodiscard]] const QFont& font() const { return font_; }
    [[nodiscard]] LabelSpace& space() { return space_; }
    [[nodiscard]] const LabelSpace& space() const { return space_; }
    [[nodiscard]] const std::vector<Label>& placed() const { return placed_; }

    /// Places the label where it stands, unless it would hide anything above `most`.
    bool put(const Label& label, Cover most);
    /// Places it level, with a leader of at most `reach` to one of the anchors, whose index it returns.
    std::optional<int> pin(Label label, std::span<const Anchor> anchors, double reach, Cover most = Cover::street);
    /// Places it beside a straight part of one of the streets, whose lanes take up `halfWidth` on each side.
    bool along(Label label, std::span<const QPolygonF> streets, double halfWidth, Cover most = Cover::street);

    void paint(QPainter& painter, const colours::Scheme& inks) const;

private:
    /// The cheapest place so far.
    struct Choice {
        std::optional<Label> label;
        double cost = 0;

        [[nodiscard]] bool beats(double other) const { return label && cost <= other; }
    };

    bool consider(const Label& label, double cost, Cover most, Choice& choice) const;
    bool take(const Choice& choice);

    QFont font_;
    LabelSpace space_;
    std::vector<Label> placed_;
};

} // namespace scarp
