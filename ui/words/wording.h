#pragma once

#include "engine/planning/planner.h"

#include <QCoreApplication>

namespace scarp {

enum class Units { metric, imperial };
inline constexpr std::array<Named<Units>, 2> kUnitsNames{{{Units::metric, "metric"}, {Units::imperial, "imperial"}}};
/// In metres.
inline constexpr double kYard = 0.9144;
inline constexpr double kMile = 1609.344;

/// The words and number formats that screen and paper share. Numbers follow the user's locale.
class Wording {
    Q_DECLARE_TR_FUNCTIONS(Wording)

public:
    explicit Wording(const Scenario& scenario, Units units = Units::metric);

    /// Metres and seconds are shown in whatever unit suits their size. With a `scale`, here and below, all values up
    /// to it have the same unit and decimals.
    [[nodiscard]] QString cost(double value, double scale = 0) const;
    /// What costs are: "Distance", "Time", or else "Cost".
    [[nodiscard]] QString costName() const;
    [[nodiscard]] QString signedCost(double value) const;
    /// In the network's own unit, even where plans cost money.
    [[nodiscard]] QString roadCost(double value, double scale = 0) const;
    [[nodiscard]] QString money(double value, double scale = 0) const;
    /// The time of day so long after the start, or without a start time that length of time.
    [[nodiscard]] QString clock(double seconds) const;
    /// What a vehicle holds, or each type, in a sentence.
    [[nodiscard]] QString capacities(const Fleet& fleet) const;
    [[nodiscard]] QString demand(double value) const;
    /// The name of costs, and the unit in brackets if there is one.
    [[nodiscard]] QString costAxis() const;
    /// The user's units of cost in one unit of that axis.
    [[nodiscard]] double costAxisUnit() const;
    [[nodiscard]] QString length(double metres, double scale = 0) const;
    [[nodiscard]] bool costsMoney() const { return costsMoney_; }
    [[nodiscard]] bool costsDistance() const { return !costsMoney_ && (costUnit_ == "m" || costUnit_ == "km"); }
    [[nodiscard]] double daysInYear() const { return daysInYear_; }
    [[nodiscard]] std::optional<int> week() const { return week_; }
    [[nodiscard]] bool refills() const { return refills_; }
    [[nodiscard]] QString siteName(const Fleet& fleet, SiteIndex site) const;
    /// The shift, the sites and what times rest on, in a few sentences.
    [[nodiscard]] QString workingDay(const Scenario& scenario) const;

    /// The user's text, without control characters.
    [[nodiscard]] static QString text(const std::string& utf8);
    /// Its short name.
    [[nodiscard]] static QString weekday(int day);
    [[nodiscard]] static QString number(double value);
    [[nodiscard]] static QString duration(double seconds, double scale = 0);
    /// Such as "7:30".
    [[nodiscard]] static QString hoursAndMinutes(double seconds);
    /// A sentence, as vague as an estimate is.
    [[nodiscard]] static QString timeLeft(double seconds);
    /// A chance that is not 0 or 1 never reads as 0% or 100%.
    [[nodiscard]] static QString percent(double share);
    /// A difference between two shares.
    [[nodiscard]] static QString points(double difference);
    /// What the approach does, in a plain line.
    [[nodiscard]] static QString approachLine(Approach approach);
    [[nodiscard]] static QString planTitle(const PlanSettings& settings);
    /// The name that the user gave, or else the title of its settings.
    [[nodiscard]] static QString planName(const PlanReport& report);
    [[nodiscard]] static QString planName(const std::string& name, const PlanSettings& settings);
    [[nodiscard]] static QString markedIf(bool outdated, const QString& name);
    [[nodiscard]] static QString lawName(Law law);
    /// The demand model and the number of simulated days, in a sentence.
    [[nodiscard]] static QString assumptions(const PlanSettings& settings);
    /// Whether the variation is assumed or learned, in a sentence.
    [[nodiscard]] static QString variationSource(const PlanSettings& settings);
    [[nodiscard]] static QString networkTitle(const Network& network);
    [[nodiscard]] static QString linkName(const Link& link);
    /// Escaped, because a tool tip takes anything that looks like markup for markup.
    [[nodiscard]] static QString toolTip(const QString& plainText);

    [[nodiscard]] static QString phrase(const Phrase& phrase);
    /// The file, the line and the cause of an Error, and a general sentence for any other exception.
    [[nodiscard]] static QString failure(const std::exception_ptr& fault);

private:
    [[nodiscard]] QStringList dayRules(const WorkingDay& day) const;
    QString costUnit_;
    QString demandUnit_;
    Units units_;
    bool refills_;
    bool costsMoney_;
    QString currency_;
    double daysInYear_;
    std::optional<int> week_;
    std::optional<double> startTime_;
};

} // namespace scarp
