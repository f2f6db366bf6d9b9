#include "engine/import/choices/round_file.h"

#include <QFileInfo>
#include <algorithm>
#include <map>
#include <set>

#include "engine/files/column_names.h"
#include "engine/files/table.h"
#include "engine/files/text.h"
#include "engine/import/columns/column_heading.h"
#include "engine/import/columns/routine_columns.h"
#include "engine/import/streets/network_format.h"
#include "engine/risk/learning/learned_model.h"
#include "engine/roads/closures.h"

namespace scarp {
namespace {

constexpr const char* kRoundNames =
    "round roundid roundname route routeid routename district zone beat crew revier tour tournee circuit";

/// The columns of a file of rounds that hold their names and their days.
class RoundColumns {
public:
    RoundColumns(const QStringList& fields, std::span<const QStringList> rows, const ImportOptions& options,
                 const char* usualNames) {
        const std::string source = options.text("rounds").toStdString();
        const auto chosen = [&](const char* key, int guess) {
            return options.has(key) ? Columns::named(fields, options.text(key), source) : guess;
        };
        name_ = chosen("round-field", findColumn(fields, usualNames));
        day_ = chosen("round-day-field", Columns::guess(fields, Role::roundDay));
        if (name_ < 0) {
            throw InputError(Phrase::tr("no column holds the rounds' names; name it with %1. The columns are %2")
                                 .setting("round-field")
                                 .arg(listed(fields, 30)),
                             source);
        }
        days_ = WeekdayColumn(rows, day_);
    }

    /// False if the row names no round.
    bool apply(const QStringList& row, Routine& routine) {
        routine.round = unguarded(row.value(name_)).toStdString();
        routine.day = routine.round.empty() ? std::nullopt : days_.dayIn(row.value(day_));
        if (!routine.day && !routine.round.empty() && !row.value(day_).isEmpty() && !noDays_.contains(row[day_])) {
            noDays_.append(row[day_]);
        }
        return !routine.round.empty();
    }

    void report(Network& network) const {
        noteAny(network.warnings, Phrase::tr("these are no days of the week, so their rounds have none: %1"), noDays_);
    }

private:
    int name_;
    int day_;
    WeekdayColumn days_;
    QStringList noDays_;
};

void readRoundPolygons(Network& network, const ImportOptions& options) {
    const LocalPlane& plane = requirePlane(network, "rounds");
    const AreaLayer layer = readAreaLayer(options.text("rounds"), "rounds");
    std::vector<QStringList> rows;
    std::ranges::transform(layer.features, std::back_inserter(rows), [](const auto& feature) { return feature.first; });
    RoundColumns columns(layer.fields, rows, options, (QByteArray(kRoundNames) + " name id").constData());
    const auto place = [&](Point point, Routine& routine) {
        for (const auto& [cells, area] : layer.features) {
            if (area.contains(plane.toGlobe(point)) && columns.apply(cells, routine)) {
                return;
            }
        }
    };
    std::ranges::for_each(network.links, [&](Link& link) { place(middleOf(network, link), link.routine); });
    for (Node& node : network.nodes) {
        if (node.service) {
            place(*node.position, node.routine);
        }
    }
    columns.report(network);
}

/// Ids come before the ids of ways, and those before names.
std::map<QString, std::vector<Routine*>> routinesByKey(Network& network, bool byName) {
    std::map<QString, std::vector<Routine*>> exact;
    std::map<QString, std::vector<Routine*>> ofWays;
    for (Link& link : network.links) {
        exact[byName ? QString::fromStdString(link.name).simplified().toCaseFolded() : QString::fromStdString(link.id)]
            .push_back(&link.routine);
        ofWays[QString::fromStdString(byName ? std::string() : link.sourceId)].push_back(&link.routine);
    }
    for (Node& node : network.nodes) {
        if (node.service && !byName) {
            exact[QString::fromStdString(node.id)].push_back(&node.routine);
        }
    }
    exact.merge(ofWays);
    exact.erase(QString());
    return exact;
}

void readRoundList(Network& network, const ImportOptions& options) {
    constexpr const char* kIds = "id linkid edgeid segmentid streetid task";
    constexpr const char* kStreets = "street streetname road strasse rue name";
    const Spreadsheet table(options.text("rounds"), {}, [&](const QStringList& cells) {
        return cells.size() > 1 && std::max(findColumn(cells, kIds), findColumn(cells, kStreets)) >= 0;
    });
    const int id = findColumn(table.header().cells, kIds);
    const int street = findColumn(table.header().cells, kStreets);
    if (std::max(id, street) < 0) {
        table.fail(table.header(), Phrase::tr("a list of rounds needs an \"id\" or a \"street\" column; it has %1")
                                       .arg(listed(table.header().cells, 30)));
    }
    const std::vector<QStringList> rows = table.cells();
    RoundColumns columns(table.header().cells, rows, options, kRoundNames);
    const std::array known{routinesByKey(network, false), routinesByKey(network, true)};
    QStringList unknown;
    QStringList repeated;
    for (const QStringList& row : rows) {
        const bool byName = row.value(id).isEmpty();
        const QString key = unguarded(row.value(byName ? street : id));
        const auto found = known[byName ? 1 : 0].find(byName ? key.simplified().toCaseFolded() : key);
        if (found == known[byName ? 1 : 0].end()) {
            unknown.append(key);
            continue;
        }
        for (Routine* routine : found->second) {
            Routine listed = *routine;
            columns.apply(row, listed);
            if (routine->round.empty()) {
                *routine = listed;
            } else if (routine->round != listed.round && !repeated.endsWith(key)) {
                repeated.append(key);
            }
        }
    }
    noteAny(network.warnings, Phrase::tr("the list of rounds names streets that the network lacks: %1"), unknown);
    noteAny(network.warnings, Phrase::tr("these are listed more than once, and stay where they come first: %1"),
            repeated);
    columns.report(network);
}

template <class Act> void forEachWork(Network& network, Act act) {
    const auto onWork = [&](auto& part) {
        if (part.service) {
            act(*part.service, part.routine);
        }
    };
    std::ranges::for_each(network.links, onWork);
    std::ranges::for_each(network.nodes, onWork);
}

} // namespace

void setTodaysRounds(Scenario& scenario, const ImportOptions& options) {
    Network& network = scenario.network;
    if (options.has("rounds")) {
        const auto forget = [](auto& part) { part.routine = {part.routine.visits, part.routine.fixedDay}; };
        std::ranges::for_each(network.links, forget);
        std::ranges::for_each(network.nodes, forget);
        const bool isList =
            QStringList{"csv", "tsv", "txt", "xlsx"}.contains(QFileInfo(options.text("rounds")).suffix().toLower());
        isList ? readRoundList(network, options) : readRoundPolygons(network, options);
    }
    scenario.fleet.day.followsRounds = network.hasRounds() && !options.has("no-working-day");
    if (!options.has("rounds") && options.text("round-field").isEmpty()) {
        return;
    }
    std::set<std::string> rounds;
    int outside = 0;
    forEachWork(network, [&](const Service&, const Routine& routine) {
        routine.round.empty() ? void(++outside) : void(rounds.insert(routine.round));
    });
    if (rounds.empty()) {
        throw InputError(Phrase::tr("no street to serve is in any of today's rounds; check %1 and %2")
                             .setting("rounds")
                             .setting("round-field"),
                         network.source);
    }
    network.understood.push_back(Phrase::tr("today's rounds: %1").arg(sizeOf(rounds)));
    noteAny(network.warnings, Phrase::tr("streets in none of today's rounds, which go with the nearest: %1"), outside);
}

void scaleToTickets(Network& network, const LearnedModel& model) {
    if (!network.hasRounds() || model.ofSites) {
        return;
    }
    const auto sizeOfUnit = [](const std::string& unit) {
        const std::optional<ColumnUnit> known = unitNamed(QString::fromStdString(unit));
        return known && known->of == ColumnUnit::Of::mass ? std::optional(known->size) : std::nullopt;
    };
    const std::optional<double> theirs = sizeOfUnit(model.unit);
    const std::optional<double> ours = sizeOfUnit(network.demandUnit);
    // A ticket's weight is that of one visit.
    std::map<std::string, double> factors;
    forEachWork(network, [&](const Service& work, const Routine& routine) {
        factors[routine.round] += work.demand / routine.visits;
    });
    QStringList scaled;
    for (auto& [name, factor] : factors) {
        const auto weighed = std::ranges::find(model.rounds, name, &LearnedRound::id);
        const bool known = weighed != model.rounds.end() && factor > 0;
        factor = known ? weighed->mean * (theirs && ours ? *theirs / *ours : 1) / factor : 1;
        if (known) {
            scaled.append(QString::fromStdString(name) + " × " + QString::number(factor, 'g', 3));
        }
    }
    forEachWork(network, [&](Service& work, const Routine& routine) {
        work.demand *= factors[routine.round];
        work.demandSd = work.demandSd ? std::optional(*work.demandSd * factors[routine.round]) : std::nullopt;
    });
    network.warnings.push_back(
        scaled.isEmpty() ? Phrase::tr("the tickets name none of today's rounds, so no quantity was scaled")
                         : Phrase::tr("quantities were scaled to the tickets' weights: %1").arg(listed(scaled)));
}

} // namespace scarp
