#include "engine/import/columns/columns.h"

#include "engine/files/text.h"

namespace scarp {
namespace {

const char* usualNames(Role role) {
    switch (role) {
    case Role::id: return "id linkid edgeid segmentid arcid osmid objectid";
    case Role::from:
        return "from fromnode fromnodeid fromid source node1 nodea start startnode origin tail u anode fnode von de";
    case Role::to:
        return "to tonode tonodeid toid target node2 nodeb end endnode destination head v bnode tnode nach vers";
    case Role::cost:
        return "cost travelcost length lengthm distance dist len metres meters time weight kosten lange cout longueur";
    case Role::demand: return "demand quantity qty load amount waste demanda menge quantite demande";
    case Role::sd: return "sd demandsd stddev stdev std sigma standarddeviation";
    case Role::required: return "required isrequired serve served req";
    case Role::oneWay: return "oneway isoneway directed direction trafficdir dir einbahn sensunique";
    case Role::name:
        return "name street streetname fullname roadname stname name1 roadname1 fullstreet fullstreetname stfull "
               "stfullname fullstname linearnamefull lstnamec streetnam strname rdname sttnaam straatnaam nom1g "
               "nomvoieg nomcollaboratifgauche nom1gauche nomvoie tienimisu gatenavn adressenavn vejnavn gatunamn namn "
               "nam strassenname nametext featname nombre nome nazwa label road trail strasse nom rue";
    case Role::roadClass:
        return "highway fclass class roadclass roadtype facilitytype function mtfcc cartoclass funcclass "
               "functionalclass streetclass stclass routehierarchy roadclassification frc nature bstcode toiminnlk "
               "typeveg wdm";
    case Role::sides: return "sides bothsides seiten cotes";
    case Role::speed: return "speed travelspeed speedkmh speedkph speedmph maxspeed geschwindigkeit vitesse";
    case Role::priority: return "priority prio prioritat priorite";
    case Role::frequency: return "frequency freq visits visitsperweek haufigkeit frequence";
    case Role::fixedDay: return "fixedday";
    case Role::roundDay: return "day weekday collectionday tag wochentag jour";
    case Role::round: break;
    }
    return "";
}

bool isOneOf(const QString& value, const char* spellings) {
    return QString(spellings).split(' ').contains(plainName(value).prepend(value.startsWith('-') ? "-" : ""));
}

/// "1.0" is how a field of real numbers spells 1.
QString normalValue(const QString& value) {
    const std::optional<double> number = parseNumber(QString(value).replace(',', '.'));
    return number ? QString::number(*number) : value.trimmed().toLower();
}

} // namespace

int Columns::guess(const QStringList& names, Role role) {
    return findColumn(names, usualNames(role));
}

int Columns::named(const QStringList& names, const QString& wanted, const std::string& source) {
    const auto sameName = [&](const QString& name) { return name.compare(wanted, Qt::CaseInsensitive) == 0; };
    const auto found = std::ranges::find_if(names, sameName);
    if (!wanted.isEmpty() && found == names.end()) {
        throw InputError(Phrase::tr("there is no column called \"%1\"; the columns are %2")
                             .arg(excerpt(wanted))
                             .arg(listed(names, 30)),
                         source);
    }
    return wanted.isEmpty() ? -1 : static_cast<int>(found - names.begin());
}

Columns::Columns(const QStringList& names, std::span<const Role> roles, const ImportOptions& options,
                 SourceFacts& facts, const std::string& source, const QMap<Role, int>& guesses)
    : names_(names) {
    facts.columns = names;
    for (const Role role : roles) {
        facts.roles[role] = names.value(guesses.value(role, guess(names, role)));
    }
    for (const Role role : roles) {
        const int column = named(names, options.column(role).value_or(facts.roles[role]), source);
        facts.roles[role] = names.value(column);
        if (column >= 0) {
            indexOf_[role] = column;
        }
    }
}

std::optional<bool> parseYesNo(const QString& text) {
    if (isOneOf(normalValue(text), "1 yes y true t x ja wahr oui vrai")) {
        return true;
    }
    return text.isEmpty() || isOneOf(normalValue(text), "0 no n false f nein falsch non faux") ? std::optional(false)
                                                                                               : std::nullopt;
}

QStringList chooseServedClasses(const QStringList& usual, const ImportOptions& options, SourceFacts& facts,
                                const std::string& source) {
    const QStringList wanted = options.list("serve").value_or(usual);
    const bool all = wanted == QStringList("all") || (!options.list("serve") && usual.isEmpty());
    facts.servedClasses = facts.classes.keys();
    facts.servedClasses.removeIf(
        [&](const QString& name) { return !all && !wanted.contains(name, Qt::CaseInsensitive); });
    if (options.list("serve") && !wanted.isEmpty() && facts.servedClasses.isEmpty()) {
        throw InputError(
            facts.classes.keys() == QStringList("")
                ? Phrase::tr("the streets have no classes to choose from; name the column that holds them with %1")
                      .setting("class-field")
                : Phrase::tr("no street is of a class to serve (%1 %2); the classes are %3")
                      .setting("serve")
                      .arg(listed(wanted))
                      .arg(listed(facts.classes.keys(), 30)),
            source);
    }
    return facts.servedClasses;
}

} // namespace scarp
