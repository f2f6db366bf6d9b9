#pragma once

#include "ui/drawing/histogram.h"

#include <QWidget>

namespace scarp {

class HistogramView : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(HistogramView)

public:
    HistogramView();

    void setHistogram(std::optional<Histogram> histogram);
    [[nodiscard]] const std::optional<Histogram>& histogram() const { return histogram_; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    std::optional<Histogram> histogram_;
};

} // namespace scarp
