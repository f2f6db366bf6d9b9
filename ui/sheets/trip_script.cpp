#include "ui/sheets/trip_script.h"

#include "ui/words/own_names.h"

namespace scarp {
namespace {

PageTable::Row banner(const QString& text) {
    return {.cells = {text}, .banner = true};
}

} // namespace

TripScript::TripScript(const SheetContext& context, const Directions& directions, const PlanReport& report,
                       const PlanOverlay& overlay, int trip, Ways ways)
    : context_(context), directions_(directions), report_(report), trip_(trip), ways_(ways),
      fillUp_(overlay.fillUpOf(trip)), words_(context.words()), levels_(words_, context.prepared, report),
      steps_(
          directions.of(report.plan.trip(trip), report.paths[trip], overlay.breaksOf(trip), report.legs[trip].type)) {}

PageTable::Row TripScript::unloadingRow(const Wording& words, const QString& site) {
    return {.cells = {(words.refills() ? tr("REFILL at: %1") : tr("UNLOAD at: %1")).arg(site)},
            .boldCells = {0},
            .tickBox = true,
            .banner = true};
}

int TripScript::rowAfter(int tasks) const {
    return static_cast<int>(std::ranges::find(steps_, tasks, &SheetStep::tasksDone) - steps_.begin());
}

void TripScript::writeHead() const {
    const Problem& problem = context_.prepared.problem().ofType(report_.legs[trip_].type);
    const Trip& trip = report_.plan.trip(trip_);
    const Leg& leg = report_.legs[trip_];
    QString name = withTripName(tr("Trip %1 of %2").arg(trip_ + 1).arg(report_.plan.tripCount()), context_.prepared,
                                report_.plan, trip_);
    name = problem.day()
               ? withVehicleName(tr("Vehicle %1").arg(report_.plan.vehicleNumber(report_.plan.placeOf(trip_).round)),
                                 context_.prepared, report_.plan.roundOf(trip_)) +
                     " · " + name
               : name;
    QStringList facts{tr("Starts at: %1.").arg(directions_.siteName(leg.from)),
                      tr("%1: %2.").arg(words_.costName(), words_.cost(problem.inUserUnits(leg.cost)))};
    if (problem.day()) {
        const TripTimes& times = report_.times[trip_];
        const QString length = Wording::duration(leg.seconds);
        facts.append(
            context_.prepared.fleet().day.startTime
                ? tr("Planned time: %1, from %2 to %3.").arg(length, words_.clock(times.start), words_.clock(times.end))
                : tr("Planned time: %1.").arg(length));
    }
    const QString load = words_.refills() ? tr("Expected use: %1 of %2. The vehicle runs out early on %3 of days.")
                                          : tr("Expected load: %1 of %2. The vehicle fills up early on %3 of days.");
    facts.append(load.arg(words_.demand(tripLoad(problem, trip)), words_.demand(problem.capacity()),
                          Wording::percent(report_.simulation.overflowShare[trip_])));
    context_.pages.startPage(context_.titleOf(report_) + " · " + name);
    context_.pages.heading(name, ways_ == Ways::follow ? 20 : 15);
    context_.pages.paragraph(facts.join(' '));
    if (std::ranges::count(report_.faults.overloadedTrips, trip_) > 0) {
        context_.pages.paragraph(tr("This trip is overloaded: the vehicle does not hold all that is expected."), true);
    }
    for (const Checkpoint& checkpoint :
         ways_ == Ways::follow ? report_.checkpointsOf(trip_) : std::span<const Checkpoint>()) {
        context_.pages.paragraph(tr("◉ Checkpoint %1, after step %2. %3")
                                     .arg(letterOf(checkpoint), QString::number(rowAfter(checkpoint.position + 1) + 1),
                                          levels_.rule(checkpoint, context_.scene.titles())));
    }
    context_.pages.blanks({tr("Driver"), tr("Vehicle"), tr("Date"), tr("Start time"), tr("End time"), tr("Weight in"),
                           tr("Weight out"), tr("Extra moves")});
}

QString TripScript::letterOf(const Checkpoint& checkpoint) const {
    // X is kept for the way from where the vehicle fills up.
    constexpr int kLetters = 'X' - 'A';
    const auto index = static_cast<int>(&checkpoint - report_.checkpointsOf(trip_).data());
    return QString(1 + index / kLetters, QChar('A' + index % kLetters));
}

void TripScript::addCheckpoints(std::vector<SheetEntry>& entries) const {
    for (const Checkpoint& checkpoint : report_.checkpointsOf(trip_)) {
        const QString way = endsTrip(report_.plan, checkpoint)
                                ? tr("To carry on, follow way %1, at the end of this trip's steps.")
                            : words_.refills() ? tr("To refill, follow way %1, at the end of this trip's steps.")
                                               : tr("To tip, follow way %1, at the end of this trip's steps.");
        SheetEntry& entry = entries[rowAfter(checkpoint.position + 1)];
        entry.after.insert(
            entry.after.begin(),
            {.cells = {ways_ == Ways::follow
                           ? "◉ " + levels_.rule(checkpoint, context_.scene.titles()) + ' ' +
                                 way.arg(letterOf(checkpoint))
                           : tr("◉ Checkpoint %1. %2")
                                 .arg(letterOf(checkpoint), levels_.rule(checkpoint, context_.scene.titles()))},
             .boldCells = {0},
             .banner = true});
        entry.alert = tr("Checkpoint %1").arg(letterOf(checkpoint));
    }
}

QString TripScript::fillUpAlert(int row) const {
    if (ways_ == Ways::leftOut) {
        const auto [before, after] = arcsAround(report_.plan, trip_, fillUp_->position - 1);
        const SiteIndex site = context_.prepared.problem().ofType(report_.legs[trip_].type).bestSite(before, after);
        return (words_.refills() ? tr("◆ Most likely to run out here. If so, refill at %1 and come back.")
                                 : tr("◆ Most likely to be full here. If so, unload at %1 and come back."))
            .arg(directions_.siteName(site));
    }
    return words_.refills() ? tr("◆ Most likely to run out here, after step %1. If so, follow the way to refill and "
                                 "back, at the end of this trip's steps.")
                                  .arg(row + 1)
                            : tr("◆ Most likely to be full here, after step %1. If so, follow the way to unload and "
                                 "back, at the end of this trip's steps.")
                                  .arg(row + 1);
}

void TripScript::addTimes(std::vector<SheetEntry>& entries) const {
    const TripTimes& times = report_.times[trip_];
    const std::vector<Arc>& arcs = report_.plan.trip(trip_).arcs;
    std::map<int, int> lastOf;
    for (int position = 0; position < sizeOf(arcs); ++position) {
        const int priority = context_.prepared.problem().task(taskOf(arcs[position])).priority;
        if (priority >= 0 && std::isfinite(report_.priorities[priority].deadline)) {
            lastOf[priority] = position;
        }
    }
    for (const auto& [priority, position] : lastOf) {
        const auto row = std::ranges::find_if(
            entries, [last = position](const SheetEntry& entry) { return entry.step.tasksDone > last; });
        row->after.insert(row->after.begin(), banner(tr("This trip's work on “%1” is done. Planned: %2. Deadline: %3.")
                                                         .arg(Wording::text(report_.priorities[priority].name),
                                                              words_.clock(times.taskEnds[position]),
                                                              words_.clock(report_.priorities[priority].deadline))));
    }
    if (const std::optional<TripTimes::Rest>& rest = times.rest) {
        const QString length = Wording::duration(rest->end - rest->start);
        const QString text =
            context_.prepared.fleet().day.startTime
                ? tr("BREAK of %1, from %2 to %3").arg(length, words_.clock(rest->start), words_.clock(rest->end))
                : tr("BREAK of %1").arg(length);
        auto& rows = rest->tasksDone == 0 ? entries.front().before : entries[rowAfter(rest->tasksDone)].after;
        rows.insert(rows.begin(), {.cells = {text}, .boldCells = {0}, .tickBox = true, .banner = true});
    }
}

QString TripScript::ending() const {
    const Leg& leg = report_.legs[trip_];
    if (!leg.endsDay) {
        return tr("Go on with trip %1.").arg(trip_ + 2);
    }
    return context_.prepared.fleet().terminals().yards.size() == 1
               ? tr("The day ends at the depot.")
               : tr("The day ends at: %1.").arg(directions_.siteName(leg.end));
}
std::vector<SheetEntry> TripScript::entries() const {
    const int fullAfter = fillUp_ != nullptr ? rowAfter(fillUp_->position) : -1;
    std::vector<SheetEntry> entries;
    for (int row = 0; row < sizeOf(steps_); ++row) {
        const bool last = row + 1 == sizeOf(steps_);
        SheetEntry& entry = entries.emplace_back(SheetEntry{steps_[row], QString::number(row + 1)});
        if (row == fullAfter) {
            entry.after.push_back(banner(fillUpAlert(row)));
            entry.alert = words_.refills() ? tr("May run out") : tr("May be full");
        }
        if (!steps_[row].afterUnloading && (last || steps_[row + 1].afterUnloading)) {
            entry.after.push_back(unloadingRow(words_, directions_.siteName(report_.legs[trip_].unloadsAt)));
            if (!report_.times.empty() && context_.prepared.fleet().day.startTime) {
                QStringList times{words_.clock(report_.times[trip_].unloadStart),
                                  words_.clock(report_.times[trip_].unloadEnd)};
                times.removeDuplicates();
                entry.after.back().cells.front() += " · " + times.join("–");
            }
        }
        if (last && context_.prepared.problem().day()) {
            entry.after.push_back(banner(ending()));
        }
    }
    if (!report_.times.empty()) {
        addTimes(entries);
    }
    addCheckpoints(entries);
    return entries;
}

} // namespace scarp
