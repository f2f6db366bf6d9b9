// A table with a row for each link: CSV, TSV or xlsx.

#include "engine/files/spreadsheet.h"
#include "engine/files/text.h"
#include "engine/import/columns/columns.h"
#include "engine/import/columns/one_way.h"
#include "engine/import/columns/road_speeds.h"
#include "engine/import/columns/routine_columns.h"
#include "engine/import/columns/sides.h"
#include "engine/import/streets/layers/gdal_source.h"
#include "engine/import/streets/network_builder.h"
#include "engine/import/streets/street_costs.h"
#include "engine/import/streets/tables/node_table.h"
#include "engine/import/streets/tables/reverse_costs.h"
#include "engine/import/streets/tables/table_demands.h"
#include "engine/support/parallel.h"

#include <QSet>
#include <algorithm>

namespace scarp {
namespace {

using Row = Spreadsheet::Row;

constexpr std::array kRoles{Role::from,     Role::to,      Role::cost,     Role::demand,    Role::sd,
                            Role::required, Role::oneWay,  Role::name,     Role::id,        Role::roadClass,
                            Role::sides,    Role::speed,   Role::priority, Role::frequency, Role::fixedDay,
                            Role::round,    Role::roundDay};

/// Also finds a column whose heading ends in a unit, such as length_km.
int guessWithUnit(const QStringList& headings, Role role) {
    QStringList stems = stemsOf(headings);
    for (int column = 0; column < headings.size(); ++column) {
        const ColumnHeading heading(headings[column]);
        if (role == Role::cost && (heading.isIn(ColumnUnit::Of::mass) || heading.perMetres)) {
            stems[column].clear();
        }
    }
    const int plain = Columns::guess(headings, role);
    const int byStem = Columns::guess(stems, role);
    return plain >= 0 && (byStem < 0 ? !stems[plain].isEmpty() : stems[plain] == stems[byStem]) ? plain : byStem;
}

Spreadsheet openTable(const ReadRequest& request) {
    const auto isHeader = [&](const QStringList& cells) {
        return std::ranges::all_of(std::array{Role::from, Role::to, Role::cost}, [&](Role role) {
            const QString chosen = request.options.column(role).value_or(QString());
            if (!chosen.isEmpty()) {
                return cells.contains(chosen, Qt::CaseInsensitive);
            }
            return (role == Role::cost ? guessWithUnit(cells, role) : Columns::guess(cells, role)) >= 0;
        });
    };
    Spreadsheet table(request.path, request.options.text("layer"), isHeader, request.options.textOptions(),
                      request.stop);
    request.facts.layers = table.sheets();
    request.facts.layer = table.sheet();
    return table;
}

/// Adds the guesses that take more than a column's plain name.
ImportOptions withTableGuesses(const ImportOptions& options, const Spreadsheet& table) {
    const QStringList& headings = table.header().cells;
    Choices choices = options.choices();
    for (const Role role : {Role::cost, Role::demand, Role::sd}) {
        if (role != Role::demand || !options.has("demand-per-km")) {
            choices.assume(columnSetting(role), headings.value(guessWithUnit(headings, role)).toStdString());
        }
    }
    // Such a column may as well hold compass points, so its values must bear the guess out.
    const int side = findColumn(headings, "side kerb curb kerbside curbside seite cote");
    const auto namesSide = [&](const Row& row) {
        return row.cells.value(side).isEmpty() || parseSides(row.cells[side]);
    };
    if (side >= 0 && Columns::guess(headings, Role::sides) < 0 && std::ranges::all_of(table.rows(), namesSide)) {
        choices.assume(columnSetting(Role::sides), headings[side].toStdString());
    }
    return choices;
}

class TableReader {
public:
    explicit TableReader(const ReadRequest& request)
        : request_(request), options_(request.options), table_(openTable(request)),
          columns_(table_.header().cells, kRoles, withTableGuesses(options_, table_), request.facts, request.source()),
          oneWay_(table_.header().cells, table_.cells(), SourceKind::table, options_, request.facts),
          builder_(request.source()), demands_(table_, columns_, options_),
          reverse_(table_, columns_.index(Role::cost)) {}

    Scenario read() && {
        requireColumns();
        const int cost = columns_.index(Role::cost);
        table_.detectDecimalMark(QList{cost, columns_.index(Role::demand), columns_.index(Role::sd),
                                       TableLengths::lengthColumn(table_.header().cells, cost)} +
                                 reverse_.columns());
        lengths_.emplace(table_, cost, options_);
        request_.facts.roles[Role::cost] = table_.header().cells[lengths_->costColumn()];
        for (const Row& row : table_.rows()) {
            ++request_.facts.classes[cell(row, Role::roadClass)];
        }
        servedClasses_ = chooseServedClasses({}, options_, request_.facts, request_.source());
        const QStringList ids = valuesOf(Role::id);
        hasIds_ = ids.size() == std::ssize(table_.rows()) && !ids.contains("");
        allOneWay_ = listsEachDirection();
        for (const Row& row : table_.rows()) {
            throwIfStopped(request_.stop);
            addLink(row);
        }
        for (const Shortcut& shortcut : shortcuts_) {
            builder_.addLink(shortcut.link, shortcut.cost, std::nullopt, shortcut.line);
        }
        Scenario scenario = std::move(builder_).finish();
        Network& network = scenario.network;
        network.warnings = warnings();
        network.demandKnown = demands_.fromColumn() || options_.has("demand-per-km");
        network.costUnit = lengths_->costUnit();
        network.demandUnit = demands_.unit();
        addUnderstood(network.understood);
        speeds_.report(network);
        setTurnCosts(network.turns, options_, false);
        if (!options_.text("nodes").isEmpty()) {
            placeNodes(network, request_);
        }
        keepToArea(network);
        return scenario;
    }

private:
    /// A link has one cost, so the cheaper direction of a row is a one-way link beside it.
    struct Shortcut {
        Link link;
        double cost;
        int line;
    };

    [[nodiscard]] QString cell(const Row& row, Role role) const { return columns_.cell(row.cells, role); }

    [[nodiscard]] QStringList valuesOf(Role role) const {
        QSet<QString> values;
        for (const Row& row : table_.rows()) {
            values.insert(cell(row, role));
        }
        return values.values();
    }

    void requireColumns() const {
        for (const Role role : {Role::from, Role::to, Role::cost}) {
            if (!columns_.has(role)) {
                table_.fail(table_.header(), Phrase::tr("a table of streets needs a \"%1\" column; choose %2 from %3")
                                                 .arg(std::string(nameOf(kRoleNames, role)))
                                                 .setting(columnSetting(role))
                                                 .arg(listed(table_.header().cells, 30)));
            }
        }
    }

    /// Traffic models list each direction as a row, and may leave their "directed" column empty.
    [[nodiscard]] bool listsEachDirection() const {
        if (oneWay_.found() || plainName(columns_.name(Role::oneWay)) != "directed" ||
            valuesOf(Role::oneWay) != QStringList("")) {
            return false;
        }
        QSet<std::pair<QString, QString>> ends;
        for (const Row& row : table_.rows()) {
            ends.insert({cell(row, Role::from), cell(row, Role::to)});
        }
        return 2 * std::ranges::count_if(ends,
                                         [&](const auto& pair) {
                                             return ends.contains({pair.second, pair.first});
                                         }) >
               ends.size();
    }

    [[nodiscard]] std::optional<NetworkBuilder::Work> workOn(const Row& row, std::optional<double> metres,
                                                             double cost) const {
        const double demand = demands_.demand(row, metres);
        std::optional<bool> required = !demands_.fromColumn() || demand > 0;
        if (columns_.has(Role::required) && !(demands_.fromColumn() && cell(row, Role::required).isEmpty())) {
            required = parseYesNo(cell(row, Role::required));
        }
        if (!required) {
            table_.fail(row, Phrase::tr("%1 must be yes or no, not \"%2\"")
                                 .arg(excerpt(columns_.name(Role::required)))
                                 .arg(excerpt(cell(row, Role::required))));
        }
        if (!*required || !servedClasses_.contains(cell(row, Role::roadClass))) {
            return std::nullopt;
        }
        NetworkBuilder::Work work{demand, lengths_->service(row, cost), demands_.deviation(row, metres)};
        if (const std::optional<Sides> sides = parseSides(cell(row, Role::sides))) {
            work.bothSides = sides->apart;
            work.rightShare = sides->rightShare;
        } else if (!cell(row, Role::sides).isEmpty()) {
            table_.fail(row, Phrase::tr("%1 must be one, both, left or right, not \"%2\"")
                                 .arg(excerpt(columns_.name(Role::sides)))
                                 .arg(excerpt(cell(row, Role::sides))));
        }
        return work;
    }

    [[nodiscard]] Link linkOf(const Row& row) {
        for (const Role role : {Role::from, Role::to}) {
            if (cell(row, role).isEmpty()) {
                table_.fail(row, Phrase::tr("%1 is empty; remove this row if it is a note or a total")
                                     .arg(excerpt(columns_.name(role))));
            }
        }
        Link link;
        link.id = hasIds_ ? cell(row, Role::id).toStdString() : std::to_string(builder_.network().links.size() + 1);
        link.name = cell(row, Role::name).toStdString();
        link.roadClass = cell(row, Role::roadClass).toStdString();
        link.speed = speeds_.speedIn(row.cells);
        link.priority = cell(row, Role::priority).toStdString();
        link.routine = routines_.of(row.cells, row.line);
        link.from = builder_.node(cell(row, Role::from).toStdString());
        link.to = builder_.node(cell(row, Role::to).toStdString());
        return link;
    }

    void addLink(const Row& row) {
        Link link = linkOf(row);
        const ReverseCosts::Costs costs = reverse_.of(row, *lengths_);
        closedOneWay_ += costs.forward.has_value() != costs.backward.has_value() ? 1 : 0;
        const Thoroughfare passage = oneWay_(row.cells);
        const Traffic traffic = allOneWay_ ? Traffic::forward : passage.traffic;
        link.rules = passage.rules;
        const double there = traffic == Traffic::backward ? -1 : costs.forward.value_or(-1);
        const double back = traffic == Traffic::forward ? -1 : costs.backward.value_or(-1);
        const double dearer = std::max({there, back, costs.usual});
        const std::optional<double> metres = lengths_->metres(row, costs.usual);
        std::optional<NetworkBuilder::Work> work = workOn(row, metres, dearer);
        link.metres = lengths_->stated() ? metres : std::nullopt;
        link.oneWay = (there < 0) != (back < 0);
        if (there < 0 && back < 0) {
            link.rules.emplace_back();
        } else if (there < 0) {
            std::swap(link.from, link.to);
            if (work) {
                work->rightShare = 1 - work->rightShare;
            }
        } else if (back >= 0 && there != back) {
            Shortcut& shortcut =
                shortcuts_.emplace_back(Shortcut{link, lengths_->travel(row, std::min(there, back), link), row.line});
            shortcut.link.id += there < back ? "#forward" : "#backward";
            shortcut.link.sourceId = link.id;
            shortcut.link.oneWay = true;
            if (back < there) {
                std::swap(shortcut.link.from, shortcut.link.to);
            }
            servedAtDearerCost_ += work ? 1 : 0;
        }
        const double cost = lengths_->travel(row, dearer, link);
        builder_.addLink(std::move(link), cost, work, row.line);
    }

    void addUnderstood(std::vector<Phrase>& understood) const {
        if (!table_.sheet().isEmpty()) {
            understood.push_back(Phrase::tr("the streets come from the sheet %1").arg(excerpt(table_.sheet())));
        }
        if (const std::optional<Phrase> costs = lengths_->understood()) {
            understood.push_back(*costs);
        }
        if (!reverse_.name().empty()) {
            understood.push_back(
                Phrase::tr("by the column %1, streets that are one-way: %2; with a cost for each direction: %3")
                    .arg(reverse_.name())
                    .arg(closedOneWay_)
                    .arg(sizeOf(shortcuts_)));
        }
    }

    [[nodiscard]] std::vector<Phrase> warnings() const {
        std::vector<Phrase> all = table_.warnings();
        all.insert(all.end(), oneWay_.warnings().begin(), oneWay_.warnings().end());
        if (allOneWay_) {
            all.push_back(Phrase::tr("every row was taken as one-way, because \"directed\" is empty and most rows have "
                                     "a twin in the other direction"));
        }
        std::ranges::copy(lengths_->warnings(), std::back_inserter(all));
        std::ranges::copy(reverse_.warnings(), std::back_inserter(all));
        if (const std::optional<Phrase> warning = demands_.warning()) {
            all.push_back(*warning);
        }
        noteAny(
            all,
            Phrase::tr("where %1 differs from the cost, serving a street costs the dearer of the two; such streets: %2")
                .arg(reverse_.name()),
            servedAtDearerCost_);
        if (!table_.rivalSheets().isEmpty()) {
            all.push_back(Phrase::tr("only the sheet %1 was read, though these hold streets too: %2; choose with %3")
                              .arg(excerpt(table_.sheet()))
                              .arg(listed(table_.rivalSheets()))
                              .setting("layer"));
        }
        if (columns_.has(Role::id) && !hasIds_) {
            all.push_back(Phrase::tr("links are numbered by row, because the column %1 has empty or repeated ids")
                              .arg(excerpt(columns_.name(Role::id))));
        }
        return all;
    }

    void keepToArea(Network& network) const {
        for (Link& link : network.links) {
            if (network.plane) {
                const Point from = *network.nodes[link.from].position;
                const Point to = *network.nodes[link.to].position;
                if (!options_.area().contains(network.plane->toGlobe({(from.x + to.x) / 2, (from.y + to.y) / 2}))) {
                    link.service.reset();
                }
            }
        }
    }

    const ReadRequest& request_;
    const ImportOptions& options_;
    Spreadsheet table_;
    Columns columns_;
    OneWayColumn oneWay_;
    NetworkBuilder builder_;
    TableDemands demands_;
    ReverseCosts reverse_;
    SpeedColumn speeds_{columns_};
    RoutineColumns routines_{columns_, table_.cells(), options_, request_.source()};
    std::optional<TableLengths> lengths_;
    std::vector<Shortcut> shortcuts_;
    int servedAtDearerCost_ = 0;
    int closedOneWay_ = 0;
    QStringList servedClasses_;
    bool hasIds_ = false;
    bool allOneWay_ = false;
};

} // namespace

const NetworkFormat kTableFormat{
    "*.csv *.tsv *.txt *.xlsx", SourceKind::table,
    [](const FileHead& head) { return gdal::isWorkbook(head) || Spreadsheet::looksDelimited(head.text); },
    [](const ReadRequest& request) { return TableReader(request).read(); }};

} // namespace scarp
