#pragma once

#include "ui/sheets/trip_script.h"

namespace scarp {

/// One line, or a few, of a compact sheet's list.
struct CompactRow {
    enum class Kind { serve, travel, mainRoads, notice };

    Kind kind = Kind::notice;
    /// As on full sheets and in GPX files.
    QString number;
    QString arrow;
    /// In bold.
    QString lead;
    QString text;
    /// When it is planned to end.
    QString time;
    bool tickBox = false;
    /// The entries that it stands for; none for a notice.
    int first = 0;
    int end = 0;
};

/// Shortens a trip's steps: long travel becomes its main roads, and the way back out of a street joins the way in.
class CompactRows {
    Q_DECLARE_TR_FUNCTIONS(CompactRows)

public:
    /// All must outlive it. `times` is null without a working day.
    CompactRows(const SheetContext& context, const std::vector<SheetEntry>& entries, const Path& path,
                const TripTimes* times)
        : context_(context), words_(context.words()), entries_(entries), path_(path), times_(times) {}

    [[nodiscard]] std::vector<CompactRow> rows() const;
    /// What the arrows and the times mean.
    [[nodiscard]] QString key() const;

private:
    [[nodiscard]] CompactRow stepRow(int index) const;
    [[nodiscard]] CompactRow mainRoadsRow(int first, int end) const;
    /// Whether the entry only drives the one before it backwards.
    [[nodiscard]] bool retraces(int index) const;
    /// The end of the steps from this one that are given as their main roads; `first` if none are.
    [[nodiscard]] int endOfHaul(int first) const;
    [[nodiscard]] double metresOf(int first, int end) const;

    const SheetContext& context_;
    Wording words_;
    const std::vector<SheetEntry>& entries_;
    const Path& path_;
    const TripTimes* times_;
};

} // namespace scarp
