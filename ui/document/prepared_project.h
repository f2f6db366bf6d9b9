#pragma once

#include "engine/project/project.h"
#include "engine/roads/layout.h"

namespace scarp {

/// A project's edited network, ready to plan on and to draw.
struct PreparedProject {
    std::shared_ptr<const Scenario> base;
    NetworkEdits edits;
    std::shared_ptr<const PreparedScenario> prepared;
    std::shared_ptr<const Layout> layout = std::make_shared<const Layout>();

    [[nodiscard]] bool isFor(const Project& project) const { return base == project.base && edits == project.edits; }
    /// The same for another project, with whatever can be used again.
    [[nodiscard]] PreparedProject next(const Project& project, const std::stop_token& stop,
                                       const ShareDone& progress) const {
        return {project.base, project.edits,
                std::make_shared<const PreparedScenario>(project.scenario(), stop, progress, prepared.get()),
                base == project.base ? layout : std::make_shared<const Layout>(layOut(project.base->network, stop))};
    }
};

} // namespace scarp
