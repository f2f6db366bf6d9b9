#include "ui/sheets/driver_sheet.h"
#include "ui/drawing/own_names.h"
#include <algorithm>
#include <cmath>
#include <map>

namespace scarp {

namespace {

constexpr double kOverviewHeight = 400;
constexpr int kHeadingSize = StepPages::kHeadingSize;

PageTable::Row banner(const QString& text) {
    return {.cells = {text}, .banner = true};
}

} // namespace

DriverSheet::DriverSheet(const SheetContext& context, const Directions& directions, const PlanReport& report,
                         const PlanOverlay& overlay, int trip)
    : context_(context), directions_(directions), report_(report), overlay_(overlay), trip_(trip),
      fillUp_(overlay.fillUpOf(trip)), words_(context.words()), levels_(words_, context.instance, report),
      ways_(context, directions),
      steps_(directions.of(report.plan.trip(trip), report.paths[trip], overlay.breaksOf(trip), report.legs[trip].type)),
      fullAfter_(fillUp_ != nullptr ? rowAfter(fillUp_->position) : -1) {}

int DriverSheet::rowAfter(int tasks) const {
    return static_cast<int>(std::ranges::find(steps_, tasks, &SheetStep::tasksDone) - steps_.begin());
}

void DriverSheet::write() {
    writeHead();
    writeSteps();
    for (const Checkpoint& checkpoint : report_.checkpointsOf(trip_)) {
        ways_.write(checkpointWay(checkpoint));
    }
    if (fillUp_ != nullptr) {
        ways_.write(fillUpWay());
    }
}

void DriverSheet::writeHead() {
    const Problem& problem = context_.instance.problem().ofType(type());
    const Trip& trip = report_.plan.trip(trip_);
    const Leg& leg = report_.legs[trip_];
    QString name = withTripName(tr("Trip %1 of %2").arg(trip_ + 1).arg(report_.plan.tripCount()), context_.instance,
                                report_.plan, trip_);
    name = problem.day()
               ? withVehicleName(tr("Vehicle %1").arg(report_.plan.vehicleNumber(report_.plan.placeOf(trip_).round)),
                                 context_.instance, report_.plan.roundOf(trip_)) +
                     " · " + name
               : name;
    QStringList facts{tr("Starts at: %1.").arg(directions_.siteName(leg.from)),
                      tr("Planned cost: %1.").arg(words_.cost(problem.inUserUnits(leg.cost)))};
    if (problem.day()) {
        const TripTimes& times = report_.times[trip_];
        const QString length = Wording::duration(leg.seconds);
        facts.append(
            context_.instance.fleet().day.startTime
                ? tr("Planned time: %1, from %2 to %3.").arg(length, words_.clock(times.start), words_.clock(times.end))
                : tr("Planned time: %1.").arg(length));
    }
    const QString load = words_.refills() ? tr("Expected use: %1 of %2. The vehicle runs out early on %3 of days.")
                                          : tr("Expected load: %1 of %2. The vehicle fills up early on %3 of days.");
    facts.append(load.arg(words_.demand(tripLoad(problem, trip)), words_.demand(problem.capacity()),
                          Wording::percent(report_.simulation.overflowShare[trip_])));
    context_.pages.startPage(context_.titleOf(report_) + " · " + name);
    context_.pages.heading(name);
    context_.pages.paragraph(facts.join(' '));
    if (std::ranges::count(report_.faults.overloadedTrips, trip_) > 0) {
        context_.pages.paragraph(tr("This trip is overloaded: the vehicle does not hold all that is expected."), true);
    }
    for (const Checkpoint& checkpoint : report_.checkpointsOf(trip_)) {
        context_.pages.paragraph(tr("◉ Checkpoint %1, after step %2. %3")
                                     .arg(letterOf(checkpoint), QString::number(rowAfter(checkpoint.position + 1) + 1),
                                          levels_.rule(checkpoint)));
    }
    context_.pages.blanks({tr("Driver"), tr("Vehicle"), tr("Date"), tr("Start time"), tr("End time"), tr("Weight in"),
                           tr("Weight out"), tr("Extra moves")});
}

QString DriverSheet::letterOf(const Checkpoint& checkpoint) const {
    // X is kept for the way from where the vehicle fills up.
    constexpr int kLetters = 'X' - 'A';
    const auto index = static_cast<int>(&checkpoint - report_.checkpointsOf(trip_).data());
    return QString(1 + index / kLetters, QChar('A' + index % kLetters));
}

void DriverSheet::addCheckpoints(std::vector<StepPages::Entry>& entries) const {
    for (const Checkpoint& checkpoint : report_.checkpointsOf(trip_)) {
        const QString way = endsTrip(report_.plan, checkpoint)
                                ? tr("To carry on, follow way %1, at the end of this trip's steps.")
                            : words_.refills() ? tr("To refill, follow way %1, at the end of this trip's steps.")
                                               : tr("To tip, follow way %1, at the end of this trip's steps.");
        StepPages::Entry& entry = entries[rowAfter(checkpoint.position + 1)];
        entry.after.insert(entry.after.begin(),
                           {.cells = {"◉ " + levels_.rule(checkpoint) + ' ' + way.arg(letterOf(checkpoint))},
                            .boldCells = {0},
                            .banner = true});
        entry.alert = tr("Checkpoint %1").arg(letterOf(checkpoint));
    }
}

QString DriverSheet::fillUpAlert() const {
    return words_.refills() ? tr("◆ Most likely to run out here, after step %1. If so, follow the way to refill and "
                                 "back, at the end of this trip's steps.")
                                  .arg(fullAfter_ + 1)
                            : tr("◆ Most likely to be full here, after step %1. If so, follow the way to unload and "
                                 "back, at the end of this trip's steps.")
                                  .arg(fullAfter_ + 1);
}

void DriverSheet::addTimes(std::vector<StepPages::Entry>& entries) const {
    const TripTimes& times = report_.times[trip_];
    const std::vector<Arc>& arcs = report_.plan.trip(trip_).arcs;
    std::map<int, int> lastOf;
    for (int position = 0; position < sizeOf(arcs); ++position) {
        const int priority = context_.instance.problem().task(taskOf(arcs[position])).priority;
        if (priority >= 0 && std::isfinite(report_.priorities[priority].deadline)) {
            lastOf[priority] = position;
        }
    }
    for (const auto& [priority, position] : lastOf) {
        const auto row = std::ranges::find_if(
            entries, [last = position](const StepPages::Entry& entry) { return entry.step.tasksDone > last; });
        row->after.insert(row->after.begin(), banner(tr("This trip's work on “%1” is done. Planned: %2. Deadline: %3.")
                                                         .arg(Wording::text(report_.priorities[priority].name),
                                                              words_.clock(times.taskEnds[position]),
                                                              words_.clock(report_.priorities[priority].deadline))));
    }
    if (const std::optional<TripTimes::Rest>& rest = times.rest) {
        const QString length = Wording::duration(rest->end - rest->start);
        const QString text =
            context_.instance.fleet().day.startTime
                ? tr("BREAK of %1, from %2 to %3").arg(length, words_.clock(rest->start), words_.clock(rest->end))
                : tr("BREAK of %1").arg(length);
        auto& rows = rest->tasksDone == 0 ? entries.front().before : entries[rowAfter(rest->tasksDone)].after;
        rows.insert(rows.begin(), {.cells = {text}, .boldCells = {0}, .tickBox = true, .banner = true});
    }
}

QString DriverSheet::ending() const {
    const Leg& leg = report_.legs[trip_];
    if (!leg.endsDay) {
        return tr("Go on with trip %1.").arg(trip_ + 2);
    }
    return context_.instance.fleet().terminals().yards.size() == 1
               ? tr("The day ends at the depot.")
               : tr("The day ends at: %1.").arg(directions_.siteName(leg.end));
}
std::vector<StepPages::Entry> DriverSheet::tripEntries() const {
    std::vector<StepPages::Entry> entries;
    for (int row = 0; row < sizeOf(steps_); ++row) {
        const bool last = row + 1 == sizeOf(steps_);
        StepPages::Entry& entry = entries.emplace_back(StepPages::Entry{steps_[row], QString::number(row + 1)});
        if (row == fullAfter_) {
            entry.after.push_back(banner(fillUpAlert()));
            entry.alert = words_.refills() ? tr("May run out") : tr("May be full");
        }
        if (!steps_[row].afterUnloading && (last || steps_[row + 1].afterUnloading)) {
            entry.after.push_back(ways_.unloadingRow(report_.legs[trip_].unloadsAt));
            if (!report_.times.empty() && context_.instance.fleet().day.startTime) {
                entry.after.back().cells.front() += " · " + words_.clock(report_.times[trip_].unloadStart);
            }
        }
        if (last && context_.instance.problem().day()) {
            entry.after.push_back(banner(ending()));
        }
    }
    if (!report_.times.empty()) {
        addTimes(entries);
    }
    addCheckpoints(entries);
    return entries;
}

void DriverSheet::writeSteps() {
    PageWriter& pages = context_.pages;
    const StepPages steps(context_, report_.paths[trip_], tripEntries());
    if (const std::optional<Section> whole = steps.planner(pages.room(), 0).asOneSection()) {
        steps.write(*whole);
        return;
    }
    const std::vector<Section> sections = context_.sections.plan(
        steps.planner(pages.room() - kOverviewHeight - PageWriter::kFigureGap, pages.headingHeight(kHeadingSize)));
    const auto nameOf = [](int index) { return tr("Map %1").arg(index + 1); };
    Route whole = steps.routeOf(0, sizeOf(steps_));
    whole.parts.clear();
    for (int index = 0; index < sizeOf(sections); ++index) {
        const SheetStep& first = steps_[sections[index].first];
        whole.signs.push_back({first.firstStep, first.start, nameOf(index)});
    }
    const double height = sections.front().startsPage ? pages.room() - PageWriter::kFigureGap : kOverviewHeight;
    context_.drawMap(std::move(whole), height);
    for (int index = 0; index < sizeOf(sections); ++index) {
        if (sections[index].startsPage) {
            pages.nextPage();
        }
        pages.heading(Wording::tr("%1: %2").arg(nameOf(index), steps.stepsOf(sections[index])), kHeadingSize);
        steps.write(sections[index]);
    }
}

std::optional<Step> DriverSheet::stepBefore(int position) const {
    const int driven = steps_[rowAfter(position)].endStep;
    return driven > 0 ? std::optional(report_.paths[trip_][driven - 1]) : std::nullopt;
}

SideWay DriverSheet::wayToUnload(int position) const {
    const Problem& problem = context_.instance.problem().ofType(type());
    const auto [before, after] = arcsAround(report_.plan, trip_, position - 1);
    SideWay way{.advice = tr("It adds %1.").arg(words_.cost(problem.inUserUnits(problem.detour(before, after)))),
                .path = Router(context_.instance).extraMovePath(before, after, type()),
                .before = stepBefore(position),
                .site = problem.bestSite(before, after),
                .type = type()};
    const auto resumed =
        std::find_if(steps_.begin() + rowAfter(position) + 1, steps_.end(), std::mem_fn(&SheetStep::service));
    SheetStep step = *resumed;
    const QString turn = ways_.turnInto(step, report_.paths[trip_], way);
    way.ending =
        tr("Go on with step %1, %2.").arg(QString::number(resumed - steps_.begin() + 1), Directions::streetOf(step)) +
        turn;
    return way;
}

SideWay DriverSheet::fillUpWay() const {
    SideWay way = wayToUnload(fillUp_->position);
    way.letter = "X";
    way.title = (words_.refills() ? tr("◆ The way to refill and back, after step %1")
                                  : tr("◆ The way to unload and back, after step %1"))
                    .arg(fullAfter_ + 1);
    way.advice += ' ' + tr("If it happens elsewhere, note the step, and come back to it.");
    return way;
}

SideWay DriverSheet::wayToNextTrip() const {
    const Problem& problem = context_.instance.problem().ofType(type());
    const int tasks = report_.plan.trip(trip_).size();
    const auto [before, after] = arcsAround(report_.plan, trip_, tasks - 1);
    SideWay way{.advice = tr("It saves %1.").arg(words_.cost(problem.inUserUnits(problem.detour(before, after)))),
                .path = Router(context_.instance).directPath(before, after, type()),
                .before = stepBefore(tasks),
                .type = type()};
    std::vector<SheetStep> next =
        directions_.of(report_.plan.trip(trip_ + 1), report_.paths[trip_ + 1], overlay_.breaksOf(trip_ + 1));
    const auto resumed = std::ranges::find_if(next, &SheetStep::service);
    const QString turn = ways_.turnInto(*resumed, report_.paths[trip_ + 1], way);
    way.ending = tr("Go on with trip %1 at step %2, %3.")
                     .arg(QString::number(trip_ + 2), QString::number(resumed - next.begin() + 1),
                          Directions::streetOf(*resumed)) +
                 turn;
    return way;
}

SideWay DriverSheet::checkpointWay(const Checkpoint& checkpoint) const {
    const bool carriesOn = endsTrip(report_.plan, checkpoint);
    SideWay way = carriesOn ? wayToNextTrip() : wayToUnload(checkpoint.position + 1);
    way.letter = letterOf(checkpoint);
    const QString title = carriesOn          ? tr("◉ Way %1, straight on to the next trip, after step %2")
                          : words_.refills() ? tr("◉ Way %1, to refill and back, after step %2")
                                             : tr("◉ Way %1, to unload and back, after step %2");
    way.title = title.arg(way.letter).arg(rowAfter(checkpoint.position + 1) + 1);
    return way;
}

} // namespace scarp
