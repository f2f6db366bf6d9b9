#pragma once

#include "engine/import/streets/layers/line_layer.h"
#include "engine/import/streets/layers/noding.h"

namespace scarp {

/// The columns of a line's start and end nodes, if the layer has such a pair and it agrees with the lines; or else -1.
/// Addresses, mileposts and ids that were not kept up do not agree.
[[nodiscard]] std::array<int, 2> guessNodeColumns(LineLayer& layer);

/// The node and the level of each end of a line.
class LineEnds {
public:
    /// Adds its lines to the layer's `understood`.
    LineEnds(LineLayer& layer, std::array<int, 2> nodeColumns);

    [[nodiscard]] std::array<DrawnLine::End, 2> operator()(const LineFeature& feature, std::size_t part) const;

private:
    std::array<int, 2> nodeColumns_;
    std::array<int, 2> levelColumns_{-1, -1};
    /// The ground is 0.
    QMap<QString, int> levels_;
};

/// Where a raised line was cut as it passes over another that was cut there too, puts its ends on a level of their own.
void separateFlyovers(std::vector<DrawnLine>& lines);

} // namespace scarp
