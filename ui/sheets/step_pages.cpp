#include "ui/sheets/step_pages.h"

#include "engine/support/parallel.h"

namespace scarp {

StepPages::StepPages(const SheetContext& context, const Path& path, std::vector<Entry> entries)
    : context_(context), path_(path), words_(context.words()), entries_(std::move(entries)), table_(tableOfEntries()) {}

PageTable::Row StepPages::rowOf(const Entry& entry) const {
    const SheetStep& step = entry.step;
    const bool hasSide = step.service && step.firstStep < step.endStep;
    return {.cells = {entry.number, Directions::nameOf(step.turn), Directions::streetOf(step), step.from,
                      Directions::endOf(step), step.service ? tr("SERVE") : tr("TRAVEL"),
                      hasSide ? Directions::nameOf(step.side) : QString(),
                      step.metres                ? words_.length(*step.metres)
                      : context_.scene.toScale() ? QString()
                                                 : words_.cost(step.cost),
                      step.service ? words_.demand(step.load) : QString()},
            .boldCells = step.service ? QList<int>{0, 2, 5} : QList<int>(),
            .faint = !step.service,
            .tickBox = step.service};
}

PageTable StepPages::tableOfEntries() {
    std::vector<PageTable::Row> rows;
    for (const Entry& entry : entries_) {
        firstRows_.push_back(sizeOf(rows));
        rows.insert(rows.end(), entry.before.begin(), entry.before.end());
        rows.push_back(rowOf(entry));
        rows.insert(rows.end(), entry.after.begin(), entry.after.end());
    }
    firstRows_.push_back(sizeOf(rows));
    return context_.pages.measure({{tr("Step"), 0},
                                   {tr("Turn"), 0},
                                   {tr("Street"), 1.25},
                                   {tr("From"), 1},
                                   {tr("To"), 1},
                                   {tr("Action"), 0},
                                   {tr("Side"), 0},
                                   {context_.scene.toScale() ? tr("Length") : tr("Cost"), 0, Qt::AlignRight},
                                   {words_.refills() ? tr("Used") : tr("Load"), 0, Qt::AlignRight},
                                   {"✓ ", 0, Qt::AlignHCenter}},
                                  std::move(rows), 10);
}

Route StepPages::routeOf(int first, int end) const {
    const int start = entries_[first].step.firstStep;
    Route route{.path = {path_.begin() + start, path_.begin() + entries_[end - 1].step.endStep}};
    for (int index = first; index < end; ++index) {
        const Entry& entry = entries_[index];
        const SheetStep& step = entry.step;
        route.parts.push_back({step.firstStep - start, step.endStep - start, entry.number, step.service, step.start});
        if (!entry.alert.isEmpty()) {
            route.signs.push_back({step.endStep - start, step.start, entry.alert, true});
        }
    }
    return route;
}

SectionPlanner StepPages::planner(double room, double headingHeight) const {
    std::vector<SectionPlanner::Step> steps;
    for (int index = 0; index < sizeOf(entries_); ++index) {
        const Route route = routeOf(index, index + 1);
        steps.push_back({route.bounds(context_.scene), route.lengthOf(route.parts.front(), context_.scene),
                         table_.heightOf(firstRows_[index], firstRows_[index + 1])});
    }
    const double overhead = headingHeight + PageWriter::kFigureGap + table_.headerHeight() + PageWriter::kTableGap;
    return {context_.scene,
            std::move(steps),
            {{context_.pages.width(), context_.pages.height()}, room, overhead},
            [this](const Section& section) {
                throwIfStopped(context_.stop);
                return context_.mapOf(routeOf(section.first, section.end), section.mapHeight).isLegible();
            }};
}

QString StepPages::stepsOf(const Section& section) const {
    const QString& first = entries_[section.first].number;
    return section.end == section.first + 1 ? tr("step %1").arg(first)
                                            : tr("steps %1 to %2").arg(first, entries_[section.end - 1].number);
}

void StepPages::write(const Section& section) const {
    context_.drawMap(routeOf(section.first, section.end), section.mapHeight);
    context_.pages.table(table_, firstRows_[section.first], firstRows_[section.end]);
}

} // namespace scarp
