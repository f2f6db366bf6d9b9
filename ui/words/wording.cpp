#include "ui/words/wording.h"

#include "engine/files/table.h"
#include "engine/settings/setting.h"

#include <QDir>
#include <QLocale>
#include <QRegularExpression>
#include <QTime>

namespace scarp {
namespace {

QString withUnit(const QString& number, const QString& unit) {
    return unit.isEmpty() ? number : number + QChar::Nbsp + unit;
}

} // namespace

Wording::Wording(const Scenario& scenario, Units units)
    : costUnit_(text(scenario.network.costUnit)), demandUnit_(text(scenario.network.demandUnit)), units_(units),
      refills_(scenario.fleet.refills), costsMoney_(scenario.fleet.costsMoney),
      currency_(text(scenario.fleet.currency)),
      daysInYear_(scenario.fleet.plansInYear() * scenario.fleet.week.value_or(1)), week_(scenario.fleet.week),
      startTime_(scenario.fleet.day.startTime) {}

QString Wording::text(const std::string& utf8) {
    return printable(QString::fromStdString(utf8));
}

QString Wording::cost(double value, double scale) const {
    return costsMoney_ ? money(value, scale) : roadCost(value, scale);
}

QString Wording::costName() const {
    const bool isTime = !costsMoney_ && (costUnit_ == "s" || costUnit_ == "min" || costUnit_ == "h");
    return costsDistance() ? tr("Distance") : isTime ? tr("Time") : tr("Cost");
}

QString Wording::money(double value, double scale) const {
    const QString digits =
        QLocale().toString(std::abs(value) < 0.005 ? 0 : value, 'f', std::max(scale, std::abs(value)) < 1000 ? 2 : 0);
    //: A sum, %1, with the sign of its currency, %2.
    return currency_.size() == 1 ? tr("%2%1").arg(digits, currency_) : withUnit(digits, currency_);
}

QString Wording::clock(double seconds) const {
    constexpr qint64 kMinutesInDay = 1440;
    return startTime_
               ? QTime(0, 0)
                     .addSecs(static_cast<int>(60 * (std::llround((*startTime_ + seconds) / 60) % kMinutesInDay)))
                     .toString("HH:mm")
               : duration(seconds);
}

QString Wording::capacities(const Fleet& fleet) const {
    if (std::ranges::count(fleet.types, fleet.vehicle().capacity, &VehicleType::capacity) == sizeOf(fleet.types)) {
        return tr("A vehicle holds %1.").arg(demand(fleet.largestCapacity()));
    }
    QStringList types;
    for (const VehicleType& type : fleet.types) {
        types.append(tr("%1 (%2)").arg(text(type.name), demand(*type.capacity)));
    }
    return tr("Types of vehicle: %1.").arg(types.join(", "));
}

QString Wording::roadCost(double value, double scale) const {
    return costUnit_ == "m"   ? length(value, scale)
           : costUnit_ == "s" ? duration(value, scale)
                              : withUnit(number(value), costUnit_);
}

QString Wording::length(double metres, double scale) const {
    const bool metric = units_ == Units::metric;
    const double size = std::max(scale, std::abs(metres));
    if (size < (metric ? 999.5 : kMile - 1)) {
        return withUnit(number(std::round(metres / (metric ? 1 : kYard))), metric ? "m" : "yd");
    }
    const double large = metres / (metric ? 1000 : kMile);
    const bool whole = scale == 0 && std::abs(large - std::round(large)) < 1e-9;
    return withUnit(QLocale().toString(large, 'f',
                                       whole                                   ? 0
                                       : size < 1000 * (metric ? 1000 : kMile) ? 2
                                                                               : 1),
                    metric ? "km" : "mi");
}

QString Wording::timeLeft(double seconds) {
    const double step = seconds < 10 ? 1 : seconds < 90 ? 5 : 60;
    return tr("About %1 left.").arg(duration(std::max(1.0, std::ceil(seconds / step)) * step));
}
QString Wording::duration(double seconds, double scale) {
    const double size = std::max(scale, std::abs(seconds));
    if (size < 99.5) {
        return withUnit(number(std::round(seconds)), "s");
    }
    if (size < 3570) {
        return withUnit(number(std::round(seconds / 6) / 10), "min");
    }
    const qint64 minutes = std::llround(std::abs(seconds) / 60);
    const QString hours =
        (seconds < 0 ? QLocale().negativeSign() : QString()) + withUnit(QLocale().toString(minutes / 60), "h");
    return minutes % 60 == 0 ? hours : withUnit(hours, withUnit(QString::number(minutes % 60), "min"));
}

QString Wording::hoursAndMinutes(double seconds) {
    const qint64 minutes = std::llround(seconds / 60);
    return QString("%1:%2").arg(minutes / 60).arg(minutes % 60, 2, 10, QChar('0'));
}
QString Wording::signedCost(double value) const {
    return (value > 0 ? QLocale().positiveSign() : QString()) + cost(value);
}

QString Wording::demand(double value) const {
    constexpr double kPound = 0.45359237;
    if (demandUnit_ == "kg") {
        return units_ == Units::metric ? withUnit(number(value < 10 ? value : std::round(value)), "kg")
                                       : withUnit(number(std::round(value / kPound)), "lb");
    }
    return withUnit(number(value), demandUnit_);
}

QString Wording::costAxis() const {
    const QString unit = costsMoney_               ? currency_
                         : costUnit_ == "s"        ? "h"
                         : costUnit_ != "m"        ? costUnit_
                         : units_ == Units::metric ? "km"
                                                   : "mi";
    return unit.isEmpty() ? costName() : tr("%1 (%2)").arg(costName(), unit);
}

double Wording::costAxisUnit() const {
    return costsMoney_ ? 1 : costUnit_ == "s" ? 3600 : costUnit_ != "m" ? 1 : units_ == Units::metric ? 1000 : kMile;
}

QString Wording::siteName(const Fleet& fleet, SiteIndex site) const {
    const std::vector<UnloadingSite>& sites = fleet.day.sites;
    if (site >= 0 && !sites.empty() && !sites[site].name.empty()) {
        return text(sites[site].name);
    }
    const std::vector<NodeIndex> depots = fleet.depots();
    if (const auto depot = std::ranges::find(depots, fleet.nodeOfSite(site)); depot != depots.end()) {
        return depots.size() == 1 ? tr("Depot") : tr("Depot %1").arg(depot - depots.begin() + 1);
    }
    if (site < 0) {
        return fleet.terminals().yards.size() == depots.size() + 1
                   ? tr("Finish")
                   : tr("Finish %1").arg(yardOfSite(site) - sizeOf(depots) + 1);
    }
    return (refills_ ? tr("Refill site %1") : tr("Tip %1")).arg(site + 1);
}

QStringList Wording::dayRules(const WorkingDay& day) const {
    QStringList sentences;
    if (day.startTime) {
        sentences.append(tr("Days start at %1.").arg(clock(0)));
    }
    if (day.breakAfter) {
        sentences.append(
            tr("A break of %1 is due after %2.").arg(duration(day.breakSeconds), duration(*day.breakAfter)));
    }
    if (day.crews) {
        sentences.append(tr("Crews that share the work: %1.").arg(*day.crews));
    }
    return sentences;
}
QString Wording::workingDay(const Scenario& scenario) const {
    const WorkingDay& day = scenario.fleet.day;
    const VehicleType& vehicle = scenario.fleet.vehicle();
    QStringList sites;
    for (const UnloadingSite& site : scenario.unloadingSites()) {
        sites.append(tr("%1 (%2)").arg(siteName(scenario.fleet, sizeOf(sites)), duration(*site.seconds)));
    }
    const auto allShare = [&](auto member) {
        return std::ranges::count(scenario.fleet.types, vehicle.*member, member) == sizeOf(scenario.fleet.types);
    };
    QStringList sentences{!allShare(&VehicleType::shift) ? tr("Each type of vehicle has its own shift.")
                          : vehicle.shift                ? tr("The shift is %1.").arg(duration(*vehicle.shift))
                                                         : tr("There is no shift."),
                          (refills_ ? tr("Refilling: %1.") : tr("Unloading: %1.")).arg(sites.join(", "))};
    if (scenario.network.costIsDistance()) {
        const auto speed = [&](double kmh) {
            return units_ == Units::metric ? withUnit(number(kmh), "km/h")
                                           : withUnit(number(kmh * 1000 / kMile), "mph");
        };
        const bool varies = !day.classSpeeds.empty() || (!day.oneSpeed && scenario.network.hasRoadSpeeds());
        sentences.append(
            varies ? tr("Vehicles serve at %1 and travel at each road's own speed.").arg(speed(day.serveSpeed))
                   : tr("Vehicles serve at %1 and travel at %2.").arg(speed(day.serveSpeed), speed(day.travelSpeed)));
    }
    if (day.secondsPerUnit > 0) {
        sentences.append(tr("Handling a full load takes a further %1.")
                             .arg(duration(day.secondsPerUnit * scenario.fleet.largestCapacity())));
    }
    return (sentences + dayRules(day)).join(' ');
}

QString Wording::weekday(int day) {
    return QLocale().dayName(day + 1, QLocale::ShortFormat);
}
QString Wording::number(double value) {
    const double size = std::abs(value);
    const double steps = size >= 1000 ? 1 : size >= 10 ? 10 : 100;
    return QLocale().toString(std::round(value * steps) / steps + 0.0, 'f', QLocale::FloatingPointShortest);
}

QString Wording::percent(double share) {
    const auto shown = [](double percent, int decimals) {
        return tr("%1%").arg(QLocale().toString(percent, 'f', decimals));
    };
    if (share > 0 && share < 0.0005) {
        return '<' + shown(0.1, 1);
    }
    if (share < 1 && share > 0.9995) {
        return '>' + shown(99.9, 1);
    }
    return shown(100 * share, (share > 0 && share < 0.0995) || (share > 0.9945 && share < 1) ? 1 : 0);
}

QString Wording::points(double difference) {
    const double size = std::abs(100 * difference);
    return tr("%1 points").arg(QLocale().toString(100 * difference, 'f', size < 9.95 ? 1 : 0));
}

QString Wording::approachLine(Approach approach) {
    const std::array lines{tr("Fills vehicles to the brim: cheapest on paper, but they often fill up early."),
                           tr("Leaves the same margin free in every vehicle."),
                           tr("Weighs the chance and the cost of filling up early, trip by trip.")};
    return lines.at(static_cast<int>(approach));
}
QString Wording::planTitle(const PlanSettings& settings) {
    if (settings.tipping == Tipping::byLoad) {
        PlanSettings plain = settings;
        plain.tipping = Tipping::planned;
        return tr("%1, by load").arg(planTitle(plain));
    }
    if (settings.asToday) {
        return tr("Today");
    }
    if (settings.crews.keep > 0) {
        return tr("Keep %1").arg(number(settings.crews.keep));
    }
    switch (settings.approach) {
    case Approach::tight: return tr("Tight");
    case Approach::slack: return tr("Slack, %1").arg(percent(settings.slack));
    case Approach::law: break;
    }
    if (settings.objectiveId == "1" || settings.objectiveId == "3") {
        return tr("Law, k = %1").arg(number(settings.objective().k));
    }
    const double epsilon = settings.epsilon.value_or(0);
    if (settings.objectiveId == "2") {
        return tr("Law, ≤ %1 of days").arg(percent(epsilon));
    }
    if (settings.objectiveId == "5") {
        return tr("Law, each trip ≤ %1").arg(percent(epsilon));
    }
    return tr("Law, goal %1").arg(QString::fromStdString(settings.objectiveId));
}

QString Wording::planName(const PlanReport& report) {
    return planName(report.name, report.settings);
}

QString Wording::planName(const std::string& name, const PlanSettings& settings) {
    return name == settings.label() ? planTitle(settings) : text(name);
}

QString Wording::markedIf(bool outdated, const QString& name) {
    return outdated ? tr("%1 (outdated)").arg(name) : name;
}
QString Wording::lawName(Law law) {
    return phrase(settingNamed("law").type.options.at(static_cast<std::size_t>(law)).label);
}

QString Wording::assumptions(const PlanSettings& settings) {
    const DemandModel& demand = settings.demand;
    QStringList parts{demand.law == Law::poisson
                          ? tr("Each street follows the Poisson law")
                          : tr("Each street varies by %1 (%2 law)").arg(percent(demand.cv), lawName(demand.law))};
    for (const auto& [cv, words] :
         {std::pair(demand.roundCv, tr("each round by %1")), {demand.dayCv, tr("the whole day by %1")}}) {
        if (cv > 0) {
            parts.append(words.arg(percent(cv)));
        }
    }
    if (demand.hasFactors() && demand.factorLaw != FactorLaw::normal) {
        const Phrase& law =
            settingNamed("factor-law").type.options.at(static_cast<std::size_t>(demand.factorLaw)).label;
        parts.back() = tr("%1 (%2 law)").arg(parts.back(), phrase(law));
    }
    if (demand.paceCv > 0) {
        parts.append(tr("the pace by %1").arg(percent(demand.paceCv)));
    }
    return tr("%1. %2 Simulated days: %3.")
        .arg(parts.join(", "), variationSource(settings), number(settings.replications));
}

QString Wording::variationSource(const PlanSettings& settings) {
    return settings.learnedFrom.empty() ? tr("This variation is assumed.")
                                        : tr("Days and rounds vary as in %1.").arg(text(settings.learnedFrom));
}

QString Wording::networkTitle(const Network& network) {
    const QString name = text(network.name);
    return network.fictional ? tr("%1 (a fictional town)").arg(name) : name;
}

QString Wording::linkName(const Link& link) {
    return link.name.empty() ? tr("Street %1").arg(text(link.id)) : text(link.name);
}

QString Wording::toolTip(const QString& plainText) {
    return plainText.isEmpty() ? plainText : "<qt>" + plainText.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString Wording::phrase(const Phrase& phrase) {
    const auto labelOf = [](const std::string& key) {
        const Setting* setting = findSetting(key);
        return setting == nullptr ? key : tr("“%1”").arg(Wording::phrase(setting->label)).toStdString();
    };
    // The engine has the model's words, which the command line keeps. A planner has these.
    static const QRegularExpression task(R"(\btask(s?)\b)");
    static const QRegularExpression demand(R"((?<= )demand\b(?! model))");
    QString pattern = QCoreApplication::translate("scarp::Phrase", phrase.pattern().c_str());
    pattern.replace(task, R"(street\1)").replace(demand, "quantity");
    return QString::fromStdString(phrase.fill(pattern.toStdString(), QLocale().decimalPoint().toStdString(), labelOf));
}

QString Wording::failure(const std::exception_ptr& fault) {
    try {
        std::rethrow_exception(fault);
    } catch (const Error& error) {
        const QString file = QDir::toNativeSeparators(QString::fromStdString(error.file()));
        const QString cause = phrase(error.cause());
        if (error.line() > 0) {
            return tr("%1, line %2: %3").arg(file, QString::number(error.line()), cause);
        }
        return file.isEmpty() ? cause : tr("%1: %2").arg(file, cause);
    } catch (const std::exception& error) {
        return tr("Scarp met an internal fault: %1").arg(error.what());
    }
}

} // namespace scarp
