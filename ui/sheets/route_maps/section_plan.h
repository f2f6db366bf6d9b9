#pragma once

#include "ui/sheets/route_maps/route_map.h"

namespace scarp {

/// Steps that share a map, and a page with it.
struct Section {
    int first = 0;
    int end = 0;
    double mapHeight = 0;
    bool startsPage = false;
};

/// Cuts a list of steps into the sections that take the least paper while every map stays legible.
///
/// The scale that a section needs is first guessed from the lengths of its steps. The maps of the best cut are then
/// laid out. One that is not legible raises the guess for every section that contains it, and the cut is made again.
class SectionPlanner {
public:
    struct Step {
        QRectF bounds;
        /// On the ground; 0 for a point.
        double length = 0;
        /// Of its rows.
        double height = 0;
    };
    struct Paper {
        QSizeF page;
        /// What is left of the first page.
        double room = 0;
        /// What a section takes beside its map and its rows.
        double overhead = 0;
    };
    using LegibilityTest = std::function<bool(const Section&)>;

    SectionPlanner(const MapScene& scene, std::vector<Step> steps, Paper paper, LegibilityTest isLegible);

    /// A single step gets its map whether or not that is legible.
    [[nodiscard]] std::vector<Section> plan();
    /// All steps under one map on the first page, if that is legible.
    [[nodiscard]] std::optional<Section> asOneSection() const;

    /// Equal for planners that were given the same steps and paper.
    [[nodiscard]] std::vector<double> signature() const;

private:
    struct Candidate {
        QRectF bounds;
        /// Without its map.
        double height = 0;
        double leastScale = 0;
        /// The height of map at which it was found legible, or 0.
        double provenHeight = 0;
    };

    [[nodiscard]] double guessScale(int first, int end) const;
    [[nodiscard]] const Candidate& candidateOf(const Section& section) const;
    /// Empty if it cannot have its scale on a page.
    [[nodiscard]] std::optional<double> mapHeightOf(int first, int end) const;
    [[nodiscard]] std::vector<Section> shortestCut() const;
    /// Lays the map out, and learns from the result.
    bool prove(const Section& section);
    /// Shares the room that is left among the maps.
    void fillPage(std::span<Section> sections, double room) const;

    const MapScene& scene_;
    std::vector<Step> steps_;
    Paper paper_;
    LegibilityTest isLegible_;
    /// By first step, and by the number of steps less one.
    std::vector<std::vector<Candidate>> candidates_;
};

} // namespace scarp
