#pragma once

#include "ui/sheets/step_pages.h"

namespace scarp {

/// A way off a trip's steps, and back to them or on to those of the next trip.
struct SideWay {
    QString title;
    QString advice;
    /// Before the numbers of its steps.
    QString letter;
    Path path;
    /// Driven just before it.
    std::optional<Step> before;
    /// Where it unloads, if it does.
    std::optional<SiteIndex> site;
    /// Says where to go on.
    QString ending;
    /// Of the vehicle.
    int type = 0;
};

/// Writes such ways with their maps and steps.
class SideWays {
    Q_DECLARE_TR_FUNCTIONS(SideWays)

public:
    SideWays(const SheetContext& context, const Directions& directions) : context_(context), directions_(directions) {}

    void write(const SideWay& way) const;

    [[nodiscard]] PageTable::Row unloadingRow(SiteIndex site) const;

    /// The turn from the end of `way` into a step of a trip's path, as a sentence with a space before it; or nothing.
    [[nodiscard]] QString turnInto(SheetStep& step, const Path& path, const SideWay& way) const;

private:
    [[nodiscard]] std::vector<StepPages::Entry> entriesOf(const SideWay& way) const;

    const SheetContext& context_;
    const Directions& directions_;
};

} // namespace scarp
