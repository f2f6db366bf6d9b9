#pragma once

#include "ui/sheets/row_columns.h"

namespace scarp {

/// A trip on one leaf: a map of its area on the front, and its steps on the back. A long list starts beneath the map,
/// and a very long one goes on to further leaves, each with its own map.
class CompactSheet {
    Q_DECLARE_TR_FUNCTIONS(CompactSheet)

public:
    CompactSheet(const SheetContext& context, const Directions& directions, const PlanReport& report,
                 const PlanOverlay& overlay, int trip);

    [[nodiscard]] const std::vector<SheetEntry>& entries() const { return entries_; }
    [[nodiscard]] const std::vector<CompactRow>& rows() const { return columns_.rows(); }

    [[nodiscard]] bool fitsOnePage() const;
    void writeOnOnePage() const;
    void writeOnLeaves() const;

private:
    /// The area where these rows serve, with the way there and on.
    [[nodiscard]] Route routeOf(int first, int end) const;
    /// For room that is left on the back: the whole trip, or if the front shows about as much, where its steps crowd.
    [[nodiscard]] Route furtherMap(Route front) const;
    [[nodiscard]] double keyHeight() const;
    /// What is left for rows on this page, beneath the smallest map.
    [[nodiscard]] double roomBeneathMap() const;
    /// The map is of the rows before `end`, and those before `turn` stand beneath it.
    void writeFront(int first, int turn, int end, bool withKey) const;
    void writeRows(int first, int end, bool withKey) const;

    const SheetContext& context_;
    PageWriter& pages_;
    const Path& path_;
    TripScript script_;
    std::vector<SheetEntry> entries_;
    CompactRows list_;
    RowColumns columns_;
};

} // namespace scarp
