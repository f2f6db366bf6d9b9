#include "ui/charts/self_check_chart.h"

namespace scarp {

SelfCheckChart::SelfCheckChart() : LineChart(tr("Should be passed, % of days")) {
    setObjectName("selfCheck");
    setAccessibleName(tr("Check against later days"));
    setYTitle(tr("Was passed, % of days"));
}

void SelfCheckChart::setCheck(const SelfCheck& check) {
    // The median would squeeze the rare days, which are what plans are about, into a corner.
    constexpr int kCommonest = 5;
    Line perfect{tr("A perfect forecast"), 2, {{0, 0}, {100.0 / kCommonest, 100.0 / kCommonest}}, Qt::DotLine};
    Line own{tr("Each round's own levels"), 0};
    Line factors{tr("The factors, as in plans"), 1, {}, Qt::DashLine};
    for (const SelfCheck::Level& level : check.levels) {
        if (level.oneIn >= kCommonest) {
            own.points.append({100.0 / level.oneIn, 100 * level.passed});
            factors.points.append({100.0 / level.oneIn, 100 * level.passedByFactors});
        }
    }
    setLines({own, factors, perfect});
}

} // namespace scarp
