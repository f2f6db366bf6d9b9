// A table with a row for each link: CSV, TSV or xlsx.

#include "engine/files/spreadsheet.h"
#include "engine/files/text.h"
#include "engine/import/columns.h"
#include "engine/import/driving.h"
#include "engine/import/layers/gdal_source.h"
#include "engine/import/network_builder.h"
#include "engine/import/tables/node_table.h"
#include "engine/support/parallel.h"

#include <QSet>

namespace scarp {
namespace {

using Row = Spreadsheet::Row;

constexpr std::array kRoles{Role::from,   Role::to,   Role::cost, Role::demand,    Role::sd,   Role::required,
                            Role::oneWay, Role::name, Role::id,   Role::roadClass, Role::sides};

Spreadsheet openTable(const ReadRequest& request) {
    const auto isHeader = [&](const QStringList& cells) {
        return std::ranges::all_of(std::array{Role::from, Role::to}, [&](Role role) {
            const QString chosen = request.options.column(role).value_or(QString());
            return chosen.isEmpty() ? Columns::guess(cells, role) >= 0 : cells.contains(chosen, Qt::CaseInsensitive);
        });
    };
    Spreadsheet table(request.path, request.options.text("layer"), isHeader, request.options.textOptions(),
                      request.stop);
    request.facts.layers = table.sheets();
    request.facts.layer = table.sheet();
    return table;
}

class TableReader {
public:
    explicit TableReader(const ReadRequest& request)
        : request_(request), options_(request.options), table_(openTable(request)),
          columns_(table_.header().cells, kRoles, options_, request.facts, request.source()),
          oneWay_(valuesOf(Role::oneWay), options_, request.facts), builder_(request.source()),
          usesDemandColumn_(columns_.has(Role::demand) && !options_.has("demand-per-km")) {}

    Scenario read() && {
        requireColumns();
        table_.detectDecimalMark({columns_.index(Role::cost), columns_.index(Role::demand), columns_.index(Role::sd)});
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
        Scenario scenario = std::move(builder_).finish();
        Network& network = scenario.network;
        network.warnings = warnings();
        network.demandKnown = usesDemandColumn_ || options_.has("demand-per-km");
        network.costUnit = std::string(options_.costBasis() == CostBasis::time ? "s"
                                       : options_.has("demand-per-km")         ? "m"
                                                                               : "");
        setTurnCosts(network.turns, options_, false);
        if (!options_.text("nodes").isEmpty()) {
            placeNodes(network, request_);
        }
        keepToArea(network);
        return scenario;
    }

private:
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
        if (plainName(columns_.name(Role::oneWay)) != "directed" || valuesOf(Role::oneWay) != QStringList("")) {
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

    [[nodiscard]] std::optional<double> amount(const Row& row, Role role) const {
        const std::optional<double> value = table_.number(row, columns_.index(role));
        if (value.value_or(0) < 0) {
            table_.fail(row,
                        Phrase::tr("%1 must not be negative, but is %2").arg(excerpt(columns_.name(role))).arg(*value));
        }
        return value;
    }

    [[nodiscard]] std::optional<NetworkBuilder::Work> workOn(const Row& row, double length) const {
        const double demand = usesDemandColumn_ ? amount(row, Role::demand).value_or(0)
                                                : options_.number("demand-per-km").value_or(0) * length / 1000;
        std::optional<bool> required = !usesDemandColumn_ || demand > 0;
        if (columns_.has(Role::required) && !(usesDemandColumn_ && cell(row, Role::required).isEmpty())) {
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
        const std::optional<bool> bothSides = parseBothSides(cell(row, Role::sides));
        if (!bothSides && !cell(row, Role::sides).isEmpty()) {
            table_.fail(row, Phrase::tr("%1 must be one or both, not \"%2\"")
                                 .arg(excerpt(columns_.name(Role::sides)))
                                 .arg(excerpt(cell(row, Role::sides))));
        }
        return {{demand, serviceCost(length, options_), usesDemandColumn_ ? amount(row, Role::sd) : std::nullopt,
                 bothSides}};
    }

    void addLink(const Row& row) {
        for (const Role role : {Role::from, Role::to, Role::cost}) {
            if (cell(row, role).isEmpty()) {
                table_.fail(row, Phrase::tr("%1 is empty; remove this row if it is a note or a total")
                                     .arg(excerpt(columns_.name(role))));
            }
        }
        const Traffic traffic = allOneWay_ ? Traffic::forward : oneWay_(cell(row, Role::oneWay));
        Link link;
        link.id = hasIds_ ? cell(row, Role::id).toStdString() : std::string();
        link.name = cell(row, Role::name).toStdString();
        link.roadClass = cell(row, Role::roadClass).toStdString();
        link.from = builder_.node(cell(row, Role::from).toStdString());
        link.to = builder_.node(cell(row, Role::to).toStdString());
        link.oneWay = traffic != Traffic::bothWays;
        if (traffic == Traffic::backward) {
            std::swap(link.from, link.to);
        }
        const double length = *amount(row, Role::cost);
        builder_.addLink(std::move(link), travelCost(length, options_), workOn(row, length), row.line);
    }

    [[nodiscard]] std::vector<Phrase> warnings() const {
        std::vector<Phrase> all = table_.warnings();
        if (const std::optional<Phrase> warning = oneWay_.warning(columns_.name(Role::oneWay))) {
            all.push_back(*warning);
        }
        if (allOneWay_) {
            all.push_back(Phrase::tr("every row was taken as one-way, because \"directed\" is empty and most rows have "
                                     "a twin in the other direction"));
        }
        if (options_.has("demand-per-km") || options_.costBasis() == CostBasis::time) {
            all.push_back(
                Phrase::tr("the column %1 was taken as a length in metres").arg(excerpt(columns_.name(Role::cost))));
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
                if (!inAreaToServe(network.plane->toGlobe({(from.x + to.x) / 2, (from.y + to.y) / 2}), options_)) {
                    link.service.reset();
                }
            }
        }
    }

    const ReadRequest& request_;
    const ImportOptions& options_;
    Spreadsheet table_;
    Columns columns_;
    OneWayValues oneWay_;
    NetworkBuilder builder_;
    bool usesDemandColumn_;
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
