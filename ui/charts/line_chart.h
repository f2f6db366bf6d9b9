#pragma once

#include "ui/charts/picture.h"

class QChart;
class QLineSeries;
class QValueAxis;

namespace scarp {

/// Lines over two round-numbered axes. This is the only class that knows Qt Charts.
class LineChart : public Picture {
public:
    struct Line {
        QString name;
        /// Which of the scheme's trip colours it has.
        int colour = 0;
        QList<QPointF> points;
        Qt::PenStyle style = Qt::SolidLine;
    };

    explicit LineChart(const QString& xTitle, QWidget* parent = nullptr);

    void setYTitle(const QString& title);
    void hideLegend() { legendWanted_ = false; }
    /// The axes follow the points. The legend appears when there are several lines.
    void setLines(const std::vector<Line>& lines);
    [[nodiscard]] const std::vector<Line>& lines() const { return lines_; }

    void paintPicture(QPainter& painter, const colours::Scheme& inks) override;

protected:
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void paintEvent(QPaintEvent* /*event*/) override {}

private:
    /// It takes long, so it waits until the chart is seen.
    void layOut();
    void applyColours(const colours::Scheme& inks);

    QChart* chart_;
    QValueAxis* x_;
    QValueAxis* y_;
    std::vector<QLineSeries*> series_;
    std::vector<Line> lines_;
    bool legendWanted_ = true;
    bool laidOut_ = false;
};

} // namespace scarp
