#include "ui/window/panels/panel_list.h"

namespace scarp {

// NOLINTBEGIN(readability-redundant-declaration): only a unity build has seen the definitions already.
void setUpComparisonPanel(Panel& panel);
void setUpHistogramPanel(Panel& panel);
void setUpNotesPanel(Panel& panel);
void setUpPlanPanel(Panel& panel);
void setUpSearchPanel(Panel& panel);
void setUpStreetsPanel(Panel& panel);
void setUpStressPanel(Panel& panel);
void setUpSweepPanel(Panel& panel);
void setUpTimelinePanel(Panel& panel);
// NOLINTEND(readability-redundant-declaration)

const std::vector<ListedPanel>& listedPanels() {
    using enum ListedPanel::Place;
    static const std::vector<ListedPanel> panels{
        {.place = belowMap, .setUp = setUpHistogramPanel}, {.place = belowMap, .setUp = setUpTimelinePanel},
        {.place = belowMap, .setUp = setUpStreetsPanel},   {.place = belowMap, .setUp = setUpStressPanel},
        {.place = belowMap, .setUp = setUpSearchPanel},    {.place = belowMap, .setUp = setUpNotesPanel},
        {.place = page, .setUp = setUpPlanPanel},          {.place = page, .setUp = setUpComparisonPanel},
        {.place = page, .setUp = setUpSweepPanel},
    };
    return panels;
}

} // namespace scarp
