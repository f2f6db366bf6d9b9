#pragma once

#include "engine/project/project.h"

namespace scarp {

/// Whether both hold the same network and fleet as they were read, before any edit.
[[nodiscard]] bool haveSameBase(const Project& one, const Project& other);

/// What two programs made of one project, as one project. Nothing if they no longer share a network, changed the same
/// street or the fleet in different ways, or made changes that cannot be planned together.
[[nodiscard]] std::optional<Project> merged(const Project& ancestor, const Project& mine, const Project& theirs);

} // namespace scarp
