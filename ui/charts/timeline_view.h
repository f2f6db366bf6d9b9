#pragma once

#include "ui/charts/picture.h"
#include "ui/drawing/charts/timeline.h"

namespace scarp {

class TimelineView : public Picture {
    Q_OBJECT

public:
    TimelineView();

    void setTimeline(std::optional<Timeline> timeline);
    void setColours(const std::vector<int>& colours);
    [[nodiscard]] const std::optional<Timeline>& timeline() const { return timeline_; }
    void paintPicture(QPainter& painter, const colours::Scheme& inks) override;

Q_SIGNALS:
    void tripPicked(int trip);

protected:
    [[nodiscard]] QString describe(QPointF point) const override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    std::optional<Timeline> timeline_;
};

} // namespace scarp
