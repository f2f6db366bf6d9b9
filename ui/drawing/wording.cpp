#include "ui/drawing/wording.h"

#include <QDir>
#include <QLocale>
#include <QTranslator>

namespace scarp {
namespace {

QString withUnit(const QString& number, const QString& unit) {
    return unit.isEmpty() ? number : number + QChar::Nbsp + unit;
}

} // namespace

Wording::Wording(const Network& network)
    : costUnit_(QString::fromStdString(network.costUnit)), demandUnit_(QString::fromStdString(network.demandUnit)) {}

QString Wording::cost(double value) const {
    return withUnit(number(value), costUnit_);
}

QString Wording::signedCost(double value) const {
    return (value > 0 ? QLocale().positiveSign() : QString()) + cost(value);
}

QString Wording::demand(double value) const {
    return withUnit(number(value), demandUnit_);
}

QString Wording::costAxis() const {
    return costUnit_.isEmpty() ? tr("Cost") : tr("Cost (%1)").arg(costUnit_);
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

QString Wording::planTitle(const PlanSettings& settings) {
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
        return tr("Law, extra move on ≤ %1 of days").arg(percent(epsilon));
    }
    if (settings.objectiveId == "5") {
        return tr("Law, each trip ≤ %1").arg(percent(epsilon));
    }
    return tr("Law, objective %1").arg(QString::fromStdString(settings.objectiveId));
}

QString Wording::lawName(Law law) {
    switch (law) {
    case Law::lognormal: return tr("Lognormal");
    case Law::gamma: return tr("Gamma");
    case Law::poisson: return tr("Poisson");
    case Law::normal: break;
    }
    return tr("Normal");
}

QString Wording::assumptions(const PlanSettings& settings) {
    const DemandModel& demand = settings.demand;
    const QString streets = demand.law == Law::poisson
                                ? tr("Each street follows the Poisson law")
                                : tr("Each street varies by %1 (%2 law)").arg(percent(demand.cv), lawName(demand.law));
    const QString varies =
        demand.dayCv > 0 ? tr("%1, and the whole day varies by %2").arg(streets, percent(demand.dayCv)) : streets;
    return tr("%1. Simulated days: %2.").arg(varies, number(settings.replications));
}

QString Wording::networkTitle(const Network& network) {
    const QString name = QString::fromStdString(network.name);
    return network.fictional ? tr("%1 (a fictional town)").arg(name) : name;
}

QString Wording::linkName(const Link& link) {
    return link.name.empty() ? tr("Link %1").arg(QString::fromStdString(link.id)) : QString::fromStdString(link.name);
}

QString Wording::toolTip(const QString& plainText) {
    return plainText.isEmpty() ? plainText : "<qt>" + plainText.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QString Wording::phrase(const Phrase& phrase) {
    return QString::fromStdString(phrase.fill(QCoreApplication::translate("Phrase", phrase.pattern()).toStdString()));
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

void installTranslations() {
    // English is loaded first and so consulted last. It holds the plural forms that the source text cannot.
    for (const QLocale& locale : {QLocale(QLocale::English), QLocale()}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(locale, "scarp", "_", ":/translations")) {
            QCoreApplication::installTranslator(translator);
        }
    }
}

} // namespace scarp
