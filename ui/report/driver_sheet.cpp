#include "ui/report/driver_sheet.h"

#include "ui/drawing/polyline.h"

namespace scarp {

namespace {

constexpr double kMapHeight = 470;
constexpr double kOverviewHeight = 560;
constexpr int kMostStepsOnMap = 30;
constexpr int kFewestStepsOnMap = 8;
/// Two in three steps that serve need this much of the page, for a number, an arrow and a name.
constexpr double kLegibleLength = 56;

} // namespace

DriverSheet::DriverSheet(const SheetContext& context, const Directions& directions, const PlanReport& report,
                         const PlanOverlay& overlay, int trip)
    : context_(context), directions_(directions), report_(report), trip_(trip), overlay_(overlay.only(trip)),
      fillUp_(overlay_.fillUpOf(trip)), words_(context.words()),
      steps_(directions.of(report.plan[trip], report.paths[trip], fillUp_ != nullptr ? fillUp_->position : -1)) {
    if (fillUp_ != nullptr) {
        fullAfter_ =
            static_cast<int>(std::ranges::find(steps_, fillUp_->position, &SheetStep::tasksDone) - steps_.begin());
    }
}

QRectF DriverSheet::boundsOf(const SheetStep& row) const {
    const Path& path = report_.paths[trip_];
    if (row.firstStep < row.endStep) {
        return context_.scene.boundsOf({path.begin() + row.firstStep, path.begin() + row.endStep});
    }
    return {context_.scene.node(context_.instance.startOf(report_.plan[trip_][row.tasksDone - 1])), QSizeF(1e-3, 1e-3)};
}

bool DriverSheet::isLegible(const QRectF& world, int first, int end) const {
    std::vector<double> lengths;
    for (int row = first; row < end; ++row) {
        if (const QRectF bounds = boundsOf(steps_[row]);
            steps_[row].service && steps_[row].firstStep < steps_[row].endStep) {
            lengths.push_back(std::hypot(bounds.width(), bounds.height()));
        }
    }
    std::ranges::sort(lengths);
    const double scale = fitting(world, mapInterior({0, 0, context_.pages.width(), kMapHeight}, true)).m11();
    return end - first <= kMostStepsOnMap && (lengths.empty() || scale * lengths[lengths.size() / 3] >= kLegibleLength);
}

std::vector<DriverSheet::Section> DriverSheet::sections() const {
    if (sizeOf(steps_) <= kFewestStepsOnMap ||
        isLegible(context_.scene.boundsOf(report_.paths[trip_]), 0, sizeOf(steps_))) {
        return {};
    }
    std::vector<Section> all;
    for (int row = 0; row < sizeOf(steps_); ++row) {
        if (!steps_[row].service) {
            continue;
        }
        const QRectF own = boundsOf(steps_[row]);
        if (!all.empty() && (row - all.back().first < kFewestStepsOnMap ||
                             isLegible(all.back().world | own, all.back().first, row + 1))) {
            all.back() = {all.back().first, row + 1, all.back().world | own};
        } else {
            all.push_back({all.empty() ? row : all.back().end, row + 1, own});
        }
    }
    const double margin = 0.5 * context_.scene.usualLinkLength();
    for (Section& section : all) {
        for (int row = section.first; row < section.end; ++row) {
            // Travel between two services belongs on their map, unless it would shrink them too much.
            const QRectF wider = section.world | boundsOf(steps_[row]);
            section.world = isLegible(wider, section.first, section.end) ? wider : section.world;
        }
        section.world.adjust(-margin, -margin, margin, margin);
    }
    return all;
}

MapStyle DriverSheet::numbered(int first, int end) const {
    MapStyle style{.litTrip = trip_, .forDriver = true};
    for (int row = first; row < end; ++row) {
        const SheetStep& step = steps_[row];
        style.steps.push_back(
            {step.firstStep, step.endStep, QString::number(row + 1), step.service, boundsOf(step).center()});
    }
    return style;
}

void DriverSheet::write() {
    writeHead();
    PageWriter& pages = context_.pages;
    const std::vector<Section> parts = sections();
    const QRectF whole = context_.scene.boundsOf(report_.paths[trip_]);
    if (parts.empty()) {
        context_.drawMap(pages.figure(kMapHeight), whole, overlay_, numbered(0, sizeOf(steps_)));
        writeSteps(0, sizeOf(steps_));
        writeDetour();
        return;
    }
    MapStyle overview = numbered(0, parts.front().first);
    std::ranges::copy(numbered(parts.back().end, sizeOf(steps_)).steps, std::back_inserter(overview.steps));
    for (const Section& part : parts) {
        overview.insets.emplace_back(part.world, tr("Map %1").arg(overview.insets.size() + 1));
    }
    context_.drawMap(pages.figure(kOverviewHeight), whole, overlay_, overview);
    writeSteps(0, parts.front().first);
    for (int index = 0; index < sizeOf(parts); ++index) {
        const Section& part = parts[index];
        const double height =
            std::clamp(pages.width() * part.world.height() / part.world.width() + 60, 260.0, kMapHeight);
        pages.makeRoom(height + 200);
        pages.heading(tr("Map %1: steps %2 to %3").arg(index + 1).arg(part.first + 1).arg(part.end), 13);
        MapStyle style = numbered(part.first, part.end);
        style.fadeOtherSteps = true;
        context_.drawMap(pages.figure(height), part.world, overlay_, style);
        writeSteps(part.first, index + 1 == sizeOf(parts) ? sizeOf(steps_) : part.end);
    }
    writeDetour();
}

void DriverSheet::writeHead() {
    const Problem& problem = context_.instance.problem();
    const Trip& trip = report_.plan[trip_];
    const Leg& leg = report_.legs[trip_];
    QString name = tr("Trip %1 of %2").arg(trip_ + 1).arg(report_.plan.size());
    name = problem.day() ? tr("Vehicle %1").arg(trip.vehicle + 1) + " · " + name : name;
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
    context_.pages.blanks({tr("Driver"), tr("Vehicle"), tr("Date"), tr("Start time"), tr("End time"), tr("Weight in"),
                           tr("Weight out"), tr("Extra moves")});
}

PageWriter::Row DriverSheet::rowOf(const SheetStep& step, const QString& number) const {
    const bool hasSide = step.service && step.firstStep < step.endStep;
    return {.cells = {number, Directions::nameOf(step.turn), step.street, step.from, step.to,
                      step.service ? tr("SERVE") : tr("TRAVEL"), hasSide ? Directions::nameOf(step.side) : QString(),
                      step.metres                ? words_.length(*step.metres)
                      : context_.scene.toScale() ? QString()
                                                 : words_.cost(step.cost),
                      step.service ? words_.demand(step.load) : QString()},
            .boldCells = step.service ? QList<int>{0, 2, 5} : QList<int>(),
            .faint = !step.service,
            .tickBox = step.service};
}

PageWriter::Row DriverSheet::unloadingRow(SiteIndex site) const {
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

void DriverSheet::writeSteps(int first, int end) {
    std::vector<PageWriter::Row> rows;
    for (int row = first; row < end; ++row) {
        const bool last = row + 1 == sizeOf(steps_);
        rows.push_back(rowOf(steps_[row], QString::number(row + 1)));
        if (row == fullAfter_) {
            rows.push_back({.cells = {fillUpAlert()}, .banner = true});
        }
        if (!steps_[row].afterUnloading && (last || steps_[row + 1].afterUnloading)) {
            rows.push_back(unloadingRow(report_.legs[trip_].unloadsAt));
        }
        if (last && context_.instance.problem().day()) {
            rows.push_back({.cells = {report_.legs[trip_].endsDay ? tr("The day ends at the depot.")
                                                                  : tr("Go on with trip %1.").arg(trip_ + 2)},
                            .banner = true});
        }
    }
    writeTable(rows);
}

void DriverSheet::writeTable(const std::vector<PageWriter::Row>& rows) {
    if (rows.empty()) {
        return;
    }
    context_.pages.table({{tr("Step"), 0},
                          {tr("Turn"), 0},
                          {tr("Street"), 1.25},
                          {tr("From"), 1},
                          {tr("To"), 1},
                          {tr("Action"), 0},
                          {tr("Side"), 0},
                          {context_.scene.toScale() ? tr("Length") : tr("Cost"), 0, Qt::AlignRight},
                          {words_.refills() ? tr("Used") : tr("Load"), 0, Qt::AlignRight},
                          {"✓ ", 0, Qt::AlignHCenter}},
                         rows, 10);
}

void DriverSheet::writeDetour() {
    if (fillUp_ == nullptr) {
        return;
    }
    const Problem& problem = context_.instance.problem();
    const Path& path = report_.paths[trip_];
    const Arc before = report_.plan[trip_][fillUp_->position - 1];
    const Arc after = report_.plan[trip_][fillUp_->position];
    const int driven = steps_[fullAfter_].endStep;
    std::vector<PageWriter::Row> rows;
    int number = 0;
    bool unloaded = false;
    const auto unload = [&] {
        if (!std::exchange(unloaded, true)) {
            rows.push_back(unloadingRow(problem.bestSite(before, after)));
        }
    };
    for (const SheetStep& step :
         directions_.ofDetour(fillUp_->detour, driven > 0 ? std::optional(path[driven - 1]) : std::nullopt)) {
        if (step.afterUnloading) {
            unload();
        }
        rows.push_back(rowOf(step, QString("X%1").arg(++number)));
    }
    unload();
    const auto resumed =
        std::find_if(steps_.begin() + fullAfter_ + 1, steps_.end(), [](const SheetStep& step) { return step.service; });
    const bool turns =
        !fillUp_->detour.empty() && resumed->firstStep < resumed->endStep && fillUp_->detour.back().afterUnloading;
    const QString turn = Directions::nameOf(
        turns ? directions_.turnBetween(fillUp_->detour.back(), path[resumed->firstStep]) : Turn::none);
    const QString goOn =
        tr("Go on with step %1, %2.").arg(QString::number(resumed - steps_.begin() + 1), resumed->street);
    rows.push_back({.cells = {turn.isEmpty() ? goOn : goOn + ' ' + tr("Coming this way, the turn is: %1").arg(turn)},
                    .banner = true});
    context_.pages.makeRoom(150);
    context_.pages.heading((words_.refills() ? tr("◆ The way to refill and back, after step %1")
                                             : tr("◆ The way to unload and back, after step %1"))
                               .arg(fullAfter_ + 1),
                           13);
    context_.pages.paragraph(tr("It adds %1. If it happens elsewhere, note the step, and come back to it.")
                                 .arg(words_.cost(problem.inUserUnits(problem.detour(before, after)))));
    writeTable(rows);
}

} // namespace scarp
