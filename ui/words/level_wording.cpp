#include "ui/words/level_wording.h"

#include "engine/risk/simulation/statistics.h"

namespace scarp {

LevelWording::LevelWording(Wording words, const PreparedScenario& prepared, const PlanReport& report)
    : words_(std::move(words)), prepared_(prepared), report_(report) {}

double LevelWording::figureAt(const Checkpoint& checkpoint) const {
    return words_.refills() ? capacityAt(checkpoint) - checkpoint.level : checkpoint.level;
}

QString LevelWording::rule(const Checkpoint& checkpoint, const StreetTitles& titles) const {
    const WorkPlace& workPlace = prepared_.workPlace(report_.plan.trip(checkpoint.trip).arcs[checkpoint.position]);
    const Network& network = prepared_.network();
    const QString place = workPlace.isPoint ? tr("After point %1").arg(Wording::text(workPlace.id(network)))
                                            : tr("At the end of %1").arg(titles.of(workPlace.index));
    if (checkpoint.level <= 0) {
        return (words_.refills() ? tr("%1: go and refill.") : tr("%1: go and tip.")).arg(place);
    }
    if (checkpoint.level >= capacityAt(checkpoint)) {
        return (words_.refills() ? tr("%1: carry on, unless the load has run out.")
                                 : tr("%1: carry on, unless the vehicle is full."))
            .arg(place);
    }
    const QString pattern = words_.refills() ? tr("%1: under %2 (%3) left, go and refill; otherwise carry on.")
                                             : tr("%1: over %2 (%3), go and tip; otherwise carry on.");
    return pattern.arg(place, words_.demand(figureAt(checkpoint)),
                       Wording::percent(figureAt(checkpoint) / capacityAt(checkpoint)));
}

QString LevelWording::label(const Checkpoint& checkpoint) const {
    if (checkpoint.level <= 0) {
        return words_.refills() ? tr("Refill") : tr("Tip");
    }
    if (checkpoint.level >= capacityAt(checkpoint)) {
        return tr("Carry on");
    }
    return (words_.refills() ? tr("Refill under %1") : tr("Tip over %1")).arg(words_.demand(figureAt(checkpoint)));
}

QString LevelWording::summary() const {
    if (!report_.levels) {
        return report_.settings.tipping == Tipping::byLoad ? tr("Finding levels for tipping by load…") : QString();
    }
    if (report_.levels->empty()) {
        return tr("No level would help this plan, so crews unload as planned.");
    }
    const Difference saving = costDifference(*report_.withoutLevels, report_.simulation);
    const QString effect =
        saving.mean >= 0 ? tr("That saves %1 on an average day.") : tr("That costs %1 more on an average day.");
    return tr("Crews unload by load, at %n checkpoint(s).", nullptr, sizeOf(*report_.levels)) + ' ' +
           effect.arg(words_.cost(std::abs(saving.mean))) + ' ' + tr("Only the simulated figures include the levels.");
}

} // namespace scarp
