#pragma once

#include <vector>

namespace scarp {

class Panel;

struct ListedPanel {
    enum class Place { belowMap, page };

    Place place;
    /// Gives the panel its content, and connects that to what it shows.
    void (*setUp)(Panel&);
};

/// In the order of their tabs.
[[nodiscard]] const std::vector<ListedPanel>& listedPanels();

} // namespace scarp
