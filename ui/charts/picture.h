#pragma once

#include "ui/drawing/colours.h"

#include <QWidget>

namespace scarp {

/// A map or a chart that can be saved. Its accessible name says what it shows.
class Picture : public QWidget {
public:
    /// Paints what the widget shows, at its size, as shapes.
    virtual void paintPicture(QPainter& painter, const colours::Scheme& inks) = 0;

protected:
    using QWidget::QWidget;

    [[nodiscard]] const colours::Scheme& scheme() const { return colours::against(palette().window().color()); }
    /// The text of a tool tip.
    [[nodiscard]] virtual QString describe(QPointF /*point*/) const { return {}; }
    /// In place of a chart that has nothing to show yet.
    void paintHint(QPainter& painter, const colours::Scheme& inks, const QString& text) const;

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

} // namespace scarp
