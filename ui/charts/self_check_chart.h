#pragma once

#include "engine/risk/learning/learned_model.h"
#include "ui/charts/line_chart.h"

#include <QCoreApplication>

namespace scarp {

/// How often each level of a learned model was passed on later days, against how often it should have been.
class SelfCheckChart : public LineChart {
    Q_DECLARE_TR_FUNCTIONS(SelfCheckChart)

public:
    SelfCheckChart();

    void setCheck(const SelfCheck& check);
};

} // namespace scarp
