#include "ui/panels/objective_names.h"

namespace scarp {

QString ObjectiveNames::formula(const ObjectivePreset& preset) {
    const std::array terms{tr("%1"), tr("%1 + k·σH"), tr("%1 + k·mean T"), tr("%1 + k·σT")};
    const std::array limits{tr("%1"),         tr("%1, P{T > t} ≤ ε"), tr("%1, P{T > t + m} ≤ ε"),
                            tr("%1, σH ≤ ε"), tr("%1, σT ≤ ε"),       tr("%1, each p ≤ ε")};
    const QString base = preset.base == Objective::Base::cost ? tr("h") : tr("mean H");
    return tr("%1: %2").arg(
        QLatin1String(preset.id.data(), std::ssize(preset.id)),
        limits.at(static_cast<int>(preset.limit)).arg(terms.at(static_cast<int>(preset.term)).arg(base)));
}

QString ObjectiveNames::explanation(const ObjectivePreset& preset) {
    const std::array terms{tr("%1"), tr("%1 plus k times the spread of cost"),
                           tr("%1 plus k for each trip, extra ones included"),
                           tr("%1 plus k times the spread of the number of trips")};
    const std::array limits{tr("The lowest %1."),
                            tr("The lowest %1, with the chance of any extra move within the limit."),
                            tr("The lowest %1, with the chance of more than m extra moves within the limit."),
                            tr("The lowest %1, with the spread of cost within the limit."),
                            tr("The lowest %1, with the spread of the number of trips within the limit."),
                            tr("The lowest %1, with each trip's chance of filling up within the limit.")};
    const QString base = preset.base == Objective::Base::cost ? tr("planned cost") : tr("mean cost");
    return limits.at(static_cast<int>(preset.limit)).arg(terms.at(static_cast<int>(preset.term)).arg(base));
}

} // namespace scarp
