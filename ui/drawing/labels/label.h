#pragma once

#include "ui/drawing/colours.h"

#include <QPainter>

#include <optional>

namespace scarp {

/// Text at its place on a map.
struct Label {
    enum class Form { name, pill, box };

    /// One or two lines.
    QString text;
    Form form = Form::name;
    /// Of a pill or a box.
    QColor fill;
    QSizeF size;
    QPointF centre;
    /// Clockwise, in degrees.
    double angle = 0;
    /// From the thing that it names to its own edge.
    std::optional<QLineF> leader;

    [[nodiscard]] static QFont fontFor(const QFont& font, Form form);
    /// Measured in this font, and not yet placed.
    [[nodiscard]] static Label of(const QFont& font, const QString& text, Form form = Form::name,
                                  const QColor& fill = {});

    [[nodiscard]] QPolygonF outline(double margin = 0) const;
    void paint(QPainter& painter, const colours::Scheme& inks) const;
};

} // namespace scarp
