#pragma once

#include "engine/planning/planner.h"

#include <QCoreApplication>

namespace scarp {

/// The words and number formats that screen and paper share. Numbers follow the user's locale.
class Wording {
    Q_DECLARE_TR_FUNCTIONS(Wording)

public:
    explicit Wording(const Network& network);

    /// With the unit, if the network has one, and about five significant digits.
    [[nodiscard]] QString cost(double value) const;
    [[nodiscard]] QString signedCost(double value) const;
    [[nodiscard]] QString demand(double value) const;
    /// "Cost", and the unit in brackets if there is one.
    [[nodiscard]] QString costAxis() const;

    [[nodiscard]] static QString number(double value);
    /// A chance that is not 0 or 1 never reads as 0% or 100%.
    [[nodiscard]] static QString percent(double share);
    [[nodiscard]] static QString planTitle(const PlanSettings& settings);
    [[nodiscard]] static QString lawName(Law law);
    /// The demand model and the number of simulated days, in a sentence.
    [[nodiscard]] static QString assumptions(const PlanSettings& settings);
    [[nodiscard]] static QString networkTitle(const Network& network);
    [[nodiscard]] static QString linkName(const Link& link);
    /// Escaped, because a tool tip takes anything that looks like markup for markup.
    [[nodiscard]] static QString toolTip(const QString& plainText);

    [[nodiscard]] static QString phrase(const Phrase& phrase);
    /// The file, the line and the cause of an Error, and a general sentence for any other exception.
    [[nodiscard]] static QString failure(const std::exception_ptr& fault);

private:
    QString costUnit_;
    QString demandUnit_;
};

/// Loads the translation for the user's language into the running application.
void installTranslations();

} // namespace scarp
