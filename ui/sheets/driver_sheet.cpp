#include "ui/sheets/driver_sheet.h"
#include "ui/drawing/own_names.h"
#include <algorithm>

namespace scarp {

namespace {

constexpr double kOverviewHeight = 400;
constexpr int kHeadingSize = 13;

PageTable::Row banner(const QString& text) {
    return {.cells = {text}, .banner = true};
}

} // namespace

DriverSheet::DriverSheet(const SheetContext& context, const Directions& directions, const PlanReport& report,
                         const PlanOverlay& overlay, int trip)
    : context_(context), directions_(directions), report_(report), trip_(trip), fillUp_(overlay.fillUpOf(trip)),
      words_(context.words()),
      steps_(directions.of(report.plan.trip(trip), report.paths[trip], fillUp_ != nullptr ? fillUp_->position : -1)) {
    if (fillUp_ != nullptr) {
        fullAfter_ =
            static_cast<int>(std::ranges::find(steps_, fillUp_->position, &SheetStep::tasksDone) - steps_.begin());
    }
}

void DriverSheet::write() {
    writeHead();
    writeSteps();
    if (fillUp_ != nullptr) {
        writeDetour();
    }
}

void DriverSheet::writeHead() {
    const Problem& problem = context_.instance.problem();
    const Trip& trip = report_.plan.trip(trip_);
    const Leg& leg = report_.legs[trip_];
    QString name = withTripName(tr("Trip %1 of %2").arg(trip_ + 1).arg(report_.plan.tripCount()), context_.instance,
                                report_.plan, trip_);
    name = problem.day() ? withOwnName(tr("Vehicle %1").arg(report_.plan.placeOf(trip_).round + 1),
                                       report_.plan.roundOf(trip_).name) +
                               " · " + name
                         : name;
    QStringList facts{tr("Starts at: %1.").arg(directions_.siteName(leg.from)),
                      tr("Planned cost: %1.").arg(words_.cost(problem.inUserUnits(leg.cost)))};
    if (problem.day()) {
        facts.append(tr("Planned time: %1.").arg(Wording::duration(leg.seconds)));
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
    context_.pages.blanks({tr("Driver"), tr("Vehicle"), tr("Date"), tr("Start time"), tr("End time"), tr("Weight in"),
                           tr("Weight out"), tr("Extra moves")});
}

PageTable::Row DriverSheet::unloadingRow(SiteIndex site) const {
    return {.cells = {(words_.refills() ? tr("REFILL at: %1") : tr("UNLOAD at: %1")).arg(directions_.siteName(site))},
            .boldCells = {0},
            .tickBox = true,
            .banner = true};
}

QString DriverSheet::fillUpAlert() const {
    return words_.refills() ? tr("◆ Most likely to run out here, after step %1. If so, follow the way to refill and "
                                 "back, at the end of this trip's steps.")
                                  .arg(fullAfter_ + 1)
                            : tr("◆ Most likely to be full here, after step %1. If so, follow the way to unload and "
                                 "back, at the end of this trip's steps.")
                                  .arg(fullAfter_ + 1);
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
            entry.after.push_back(unloadingRow(report_.legs[trip_].unloadsAt));
        }
        if (last && context_.instance.problem().day()) {
            entry.after.push_back(banner(report_.legs[trip_].endsDay ? tr("The day ends at the depot.")
                                                                     : tr("Go on with trip %1.").arg(trip_ + 2)));
        }
    }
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

PageTable::Row DriverSheet::resumingRow() const {
    const Path& detour = fillUp_->detour;
    const auto resumed =
        std::find_if(steps_.begin() + fullAfter_ + 1, steps_.end(), [](const SheetStep& step) { return step.service; });
    SheetStep step = *resumed;
    if (step.firstStep < step.endStep) {
        const bool drivenBack = !detour.empty() && detour.back().afterUnloading;
        directions_.enter(step, drivenBack ? std::optional(detour.back()) : std::nullopt,
                          report_.paths[trip_][step.firstStep]);
    }
    const QString goOn =
        tr("Go on with step %1, %2.").arg(QString::number(resumed - steps_.begin() + 1), Directions::streetOf(step));
    return banner(step.turn == Turn::none
                      ? goOn
                      : goOn + ' ' + tr("Coming this way, the turn is: %1").arg(Directions::nameOf(step.turn)));
}

std::vector<StepPages::Entry> DriverSheet::detourEntries(SiteIndex site) const {
    const int driven = steps_[fullAfter_].endStep;
    std::vector<StepPages::Entry> entries;
    for (const SheetStep& step : directions_.ofDetour(
             fillUp_->detour, driven > 0 ? std::optional(report_.paths[trip_][driven - 1]) : std::nullopt)) {
        entries.push_back({step, QString("X%1").arg(entries.size() + 1)});
    }
    const auto back =
        std::ranges::find_if(entries, [](const StepPages::Entry& entry) { return entry.step.afterUnloading; });
    (back == entries.begin() ? back->before : back[-1].after).push_back(unloadingRow(site));
    entries.back().after.push_back(resumingRow());
    return entries;
}

void DriverSheet::writeDetour() {
    PageWriter& pages = context_.pages;
    const Problem& problem = context_.instance.problem();
    const Arc before = report_.plan.trip(trip_).arcs[fillUp_->position - 1];
    const Arc after = report_.plan.trip(trip_).arcs[fillUp_->position];
    const SiteIndex site = problem.bestSite(before, after);
    const QString title = (words_.refills() ? tr("◆ The way to refill and back, after step %1")
                                            : tr("◆ The way to unload and back, after step %1"))
                              .arg(fullAfter_ + 1);
    const QString advice = tr("It adds %1. If it happens elsewhere, note the step, and come back to it.")
                               .arg(words_.cost(problem.inUserUnits(problem.detour(before, after))));
    if (fillUp_->detour.empty()) {
        pages.heading(title, kHeadingSize);
        pages.paragraph(advice);
        pages.paragraph(unloadingRow(site).cells.front());
        pages.paragraph(resumingRow().cells.front());
        return;
    }
    const StepPages steps(context_, fillUp_->detour, detourEntries(site));
    for (const Section& section : context_.sections.plan(
             steps.planner(pages.room(), pages.headingHeight(kHeadingSize) + pages.paragraphHeight(advice)))) {
        if (section.startsPage) {
            pages.nextPage();
        }
        pages.heading(Wording::tr("%1: %2").arg(title, steps.stepsOf(section)), kHeadingSize);
        pages.paragraph(advice);
        steps.write(section);
    }
}

} // namespace scarp
