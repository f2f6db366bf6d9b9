#pragma once

#include "ui/sheets/directions/directions.h"

namespace scarp::test {

/// Drives a network as someone would who has only a sheet's rows: their turns, streets, forks and ends. A length is
/// used only to stop in mid-street. It never sees the path that the rows were made from.
class RowFollower {
public:
    RowFollower(const MapScene& scene, NodeIndex start) : scene_(scene), junctions_(scene), node_(start) {}

    /// Says why the row cannot be followed, or nothing.
    [[nodiscard]] QString follow(const SheetStep& row);
    [[nodiscard]] const Path& driven() const { return driven_; }

private:
    [[nodiscard]] bool isCalled(LinkIndex link, const SheetStep& row) const;
    [[nodiscard]] std::vector<Step> waysInto(const SheetStep& row) const;
    [[nodiscard]] std::vector<Step> waysOn() const;
    /// In degrees, of the first 15 metres.
    [[nodiscard]] double bearingOf(Step step) const;

    const MapScene& scene_;
    Junctions junctions_;
    NodeIndex node_;
    std::optional<Step> last_;
    Path driven_;
};

} // namespace scarp::test
