#pragma once

#include "engine/risk/formulas/forecast.h"

#include <QString>

namespace scarp {

/// The figures of one finished run, as the tables need them.
struct StudyRun {
    QString network;
    QString approach;
    qint64 seed = 0;
    double objective = 0;
    double cost = 0;
    int trips = 0;
    RiskFigures formula;
    RiskFigures simulation;
    double seconds = 0;
    double secondsToBest = 0;
    bool meetsLimit = true;
};

} // namespace scarp
