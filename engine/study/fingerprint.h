#pragma once

#include "engine/model/work/servable_work.h"
#include "engine/settings/settings.h"

#include <QString>

namespace scarp {

/// Digests of all that decides a run's result.
struct Fingerprint {
    /// Of the main figures. It must never change, since the first release's runs hold only this.
    QString outline;
    /// Of everything that a network file would hold, and of the settings.
    QString content;
};

/// Of a network as it was read, so that the import options count too.
class Fingerprinter {
public:
    Fingerprinter(const Scenario& scenario, const RoadAccess& access);

    [[nodiscard]] Fingerprint of(const PlanSettings& settings) const;

private:
    QByteArray outline_;
    QByteArray content_;
};

} // namespace scarp
