#include "ui/sheets/directions/cues.h"

#include "ui/words/level_wording.h"
#include "ui/words/wording.h"

namespace scarp {

std::vector<Cue> Cues::of(const PreparedScenario& prepared, const StreetTitles& titles, const Directions& directions,
                          const PlanReport& report, const PlanOverlay& overlay, int trip) {
    const std::vector<SheetStep> steps =
        directions.of(report.plan.trip(trip), report.paths[trip], overlay.breaksOf(trip));
    const LevelWording levels(Wording(prepared.scenario()), prepared, report);
    const SiteIndex site = report.legs[trip].unloadsAt;
    std::vector<Cue> cues;
    for (int row = 0; row < sizeOf(steps); ++row) {
        const SheetStep& step = steps[row];
        const QString street = Directions::streetOf(step);
        const QString action = !step.service ? street
                               : step.side == Side::both
                                   ? tr("Serve %1").arg(street)
                                   : tr("Serve %1 (%2)").arg(street, Directions::nameOf(step.side));
        const QString number = QString("%1.%2").arg(trip + 1).arg(row + 1);
        const QString turn = Directions::nameOf(step.turn);
        cues.push_back({step.start, step.service ? "serve" : "turn",
                        number + ' ' + (turn.isEmpty() ? action : Wording::tr("%1: %2").arg(turn, action)),
                        step.to.isEmpty() ? QString() : tr("As far as: %1").arg(Directions::endOf(step))});
        for (const Checkpoint& checkpoint : report.checkpointsOf(trip)) {
            if (step.service && step.tasksDone == checkpoint.position + 1) {
                cues.push_back({prepared.endOf(report.plan.trip(trip).arcs[checkpoint.position]), "checkpoint",
                                levels.label(checkpoint), levels.rule(checkpoint, titles)});
            }
        }
        if (!step.afterUnloading && (row + 1 == sizeOf(steps) || steps[row + 1].afterUnloading)) {
            const QString pattern = prepared.fleet().refills ? tr("REFILL at: %1") : tr("UNLOAD at: %1");
            cues.push_back({prepared.fleet().nodeOfSite(site), "unload", pattern.arg(directions.siteName(site))});
        }
    }
    return cues;
}

} // namespace scarp
