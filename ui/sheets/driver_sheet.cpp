#include "ui/sheets/driver_sheet.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace scarp {

namespace {

constexpr double kOverviewHeight = 400;
constexpr int kHeadingSize = StepPages::kHeadingSize;

} // namespace

DriverSheet::DriverSheet(const SheetContext& context, const Directions& directions, const PlanReport& report,
                         const PlanOverlay& overlay, int trip)
    : context_(context), directions_(directions), report_(report), overlay_(overlay), trip_(trip),
      fillUp_(overlay.fillUpOf(trip)), words_(context.words()), ways_(context, directions),
      script_(context, directions, report, overlay, trip, TripScript::Ways::follow), steps_(script_.steps()) {}

void DriverSheet::write() {
    script_.writeHead();
    writeSteps();
    for (const Checkpoint& checkpoint : report_.checkpointsOf(trip_)) {
        ways_.write(checkpointWay(checkpoint));
    }
    if (fillUp_ != nullptr) {
        ways_.write(fillUpWay());
    }
}

void DriverSheet::writeSteps() {
    PageWriter& pages = context_.pages;
    const StepPages steps(context_, report_.paths[trip_], script_.entries());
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
    const int driven = steps_[script_.rowAfter(position)].endStep;
    return driven > 0 ? std::optional(report_.paths[trip_][driven - 1]) : std::nullopt;
}

SideWay DriverSheet::wayToUnload(int position) const {
    const Problem& problem = context_.prepared.problem().ofType(type());
    const auto [before, after] = arcsAround(report_.plan, trip_, position - 1);
    SideWay way{.advice = tr("It adds %1.").arg(words_.cost(problem.inUserUnits(problem.detour(before, after)))),
                .path = Router(context_.prepared).extraMovePath(before, after, type()),
                .before = stepBefore(position),
                .site = problem.bestSite(before, after),
                .type = type()};
    const auto resumed =
        std::find_if(steps_.begin() + script_.rowAfter(position) + 1, steps_.end(), std::mem_fn(&SheetStep::service));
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
                    .arg(script_.rowAfter(fillUp_->position) + 1);
    way.advice += ' ' + tr("If it happens elsewhere, note the step, and come back to it.");
    return way;
}

SideWay DriverSheet::wayToNextTrip() const {
    const Problem& problem = context_.prepared.problem().ofType(type());
    const int tasks = report_.plan.trip(trip_).size();
    const auto [before, after] = arcsAround(report_.plan, trip_, tasks - 1);
    SideWay way{.advice = tr("It saves %1.").arg(words_.cost(problem.inUserUnits(problem.detour(before, after)))),
                .path = Router(context_.prepared).directPath(before, after, type()),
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
    way.letter = script_.letterOf(checkpoint);
    const QString title = carriesOn          ? tr("◉ Way %1, straight on to the next trip, after step %2")
                          : words_.refills() ? tr("◉ Way %1, to refill and back, after step %2")
                                             : tr("◉ Way %1, to unload and back, after step %2");
    way.title = title.arg(way.letter).arg(script_.rowAfter(checkpoint.position + 1) + 1);
    return way;
}

} // namespace scarp
