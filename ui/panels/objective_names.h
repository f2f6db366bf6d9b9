#pragma once

#include "engine/risk/formulas/objective.h"

#include <QCoreApplication>

namespace scarp {

class ObjectiveNames {
    Q_DECLARE_TR_FUNCTIONS(ObjectiveNames)

public:
    /// In the paper's symbols, short enough for a list.
    [[nodiscard]] static QString formula(const ObjectivePreset& preset);
    /// In a planner's words.
    [[nodiscard]] static QString explanation(const ObjectivePreset& preset);
};

} // namespace scarp
