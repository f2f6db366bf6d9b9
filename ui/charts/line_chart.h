#pragma once

#include <QWidget>

class QChart;
class QLineSeries;
class QValueAxis;

namespace scarp {

/// Lines over two round-numbered axes. This is the only class that knows Qt Charts.
class LineChart : public QWidget {
public:
    struct Line {
        QString name;
        QColor colour;
        QList<QPointF> points;
        Qt::PenStyle style = Qt::SolidLine;
    };

    explicit LineChart(const QString& xTitle, QWidget* parent = nullptr);

    void setYTitle(const QString& title);
    void hideLegend() { legendWanted_ = false; }
    /// The axes follow the points. The legend appears when there are several lines.
    void setLines(const std::vector<Line>& lines);
    [[nodiscard]] const std::vector<Line>& lines() const { return lines_; }

private:
    QChart* chart_;
    QValueAxis* x_;
    QValueAxis* y_;
    std::vector<QLineSeries*> series_;
    std::vector<Line> lines_;
    bool legendWanted_ = true;
};

} // namespace scarp
