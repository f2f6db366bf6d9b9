#include "ui/sheets/side_ways.h"

#include <algorithm>

namespace scarp {

PageTable::Row SideWays::unloadingRow(SiteIndex site) const {
    return TripScript::unloadingRow(context_.words(), directions_.siteName(site));
}

QString SideWays::turnInto(SheetStep& step, const Path& path, const SideWay& way) const {
    if (step.firstStep < step.endStep) {
        // A vehicle may leave a site in any direction.
        const bool leavesSite = way.site && (way.path.empty() || !way.path.back().afterUnloading);
        directions_.enter(step,
                          leavesSite         ? std::nullopt
                          : way.path.empty() ? way.before
                                             : way.path.back(),
                          path[step.firstStep]);
    }
    return step.turn == Turn::none ? QString()
                                   : ' ' + tr("Coming this way, the turn is: %1").arg(Directions::nameOf(step.turn));
}

std::vector<StepPages::Entry> SideWays::entriesOf(const SideWay& way) const {
    std::vector<StepPages::Entry> entries;
    for (const SheetStep& step : directions_.ofDetour(way.path, way.before, way.type)) {
        entries.push_back({step, way.letter + QString::number(entries.size() + 1)});
    }
    if (way.site) {
        const auto back =
            std::ranges::find_if(entries, [](const StepPages::Entry& entry) { return entry.step.afterUnloading; });
        (back == entries.begin() ? back->before : back[-1].after).push_back(unloadingRow(*way.site));
    }
    entries.back().after.push_back({.cells = {way.ending}, .banner = true});
    return entries;
}

void SideWays::write(const SideWay& way) const {
    PageWriter& pages = context_.pages;
    if (way.path.empty()) {
        pages.heading(way.title, StepPages::kHeadingSize);
        pages.paragraph(way.advice);
        if (way.site) {
            pages.paragraph(unloadingRow(*way.site).cells.front());
        }
        pages.paragraph(way.ending);
        return;
    }
    const StepPages steps(context_, way.path, entriesOf(way));
    for (const Section& section : context_.sections.plan(steps.planner(
             pages.room(), pages.headingHeight(StepPages::kHeadingSize) + pages.paragraphHeight(way.advice)))) {
        if (section.startsPage) {
            pages.nextPage();
        }
        pages.heading(Wording::tr("%1: %2").arg(way.title, steps.stepsOf(section)), StepPages::kHeadingSize);
        pages.paragraph(way.advice);
        steps.write(section);
    }
}

} // namespace scarp
