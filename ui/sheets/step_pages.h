#pragma once

#include "ui/sheets/directions/directions.h"
#include "ui/sheets/route_maps/section_plan.h"
#include "ui/sheets/sheet_context.h"
#include "ui/sheets/trip_script.h"

namespace scarp {

/// The steps of a trip or a detour, as sections that each have a map and its rows.
class StepPages {
    Q_DECLARE_TR_FUNCTIONS(StepPages)

public:
    static constexpr int kHeadingSize = 13;
    using Entry = SheetEntry;

    StepPages(const SheetContext& context, const Path& path, std::vector<Entry> entries);

    /// `room` is what is left of the first page, and each section has a heading of `headingHeight`.
    [[nodiscard]] SectionPlanner planner(double room, double headingHeight) const;
    /// The part of the path that these steps drive, with their numbers and alerts.
    [[nodiscard]] Route routeOf(int first, int end) const;
    /// "steps 3 to 9".
    [[nodiscard]] QString stepsOf(const Section& section) const;

    void write(const Section& section) const;

private:
    [[nodiscard]] PageTable tableOfEntries();
    [[nodiscard]] PageTable::Row rowOf(const Entry& entry) const;

    const SheetContext& context_;
    const Path& path_;
    Wording words_;
    std::vector<Entry> entries_;
    /// For each entry and for the end, its first row in the table.
    std::vector<int> firstRows_;
    PageTable table_;
};

} // namespace scarp
