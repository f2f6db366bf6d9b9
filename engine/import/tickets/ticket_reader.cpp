#include "engine/import/tickets/ticket_reader.h"

#include "engine/files/text.h"
#include "engine/import/tickets/screening.h"

#include <QFileInfo>

#include <algorithm>
#include <map>
#include <tuple>

namespace scarp {
namespace {

using Reason = SetAside::Reason;

constexpr int kPreviewRows = 20;
/// Beyond this share of rows that cannot be read, the cause is more likely a wrong setting than a few slips.
constexpr double kManyUnreadable = 0.1;

/// The first table that has tickets. If none has, the longest, whose fault is then the one to report.
const TicketTable& mainTable(const std::vector<TicketTable>& tables, const TicketOptions& options) {
    const TicketTable* withoutRounds = nullptr;
    for (const TicketTable& table : std::span(tables).first(tables.size() > 1 ? tables.size() : 0)) {
        try {
            if (findTicketColumns(table, options).round >= 0) {
                return table;
            }
            withoutRounds = withoutRounds == nullptr ? &table : withoutRounds;
        } catch (const InputError&) {
            // A cover sheet or a summary.
        }
    }
    return withoutRounds != nullptr
               ? *withoutRounds
               : *std::ranges::max_element(tables, {}, [](const TicketTable& table) { return table.sample().size(); });
}

/// Tells a file from the others: by its name, or by its path where that is shared.
QString labelOf(const QString& path, const QStringList& paths) {
    const QString name = QFileInfo(path).baseName();
    const auto namesakes =
        std::ranges::count_if(paths, [&](const QString& other) { return QFileInfo(other).baseName() == name; });
    return namesakes > 1 ? path : name;
}

/// What to say if no row is a ticket, given why most are not.
Phrase noTickets(SetAside::Reason reason) {
    switch (reason) {
    case Reason::filtered: return Phrase::tr("no row has the value that %1 asks for").setting("only");
    case Reason::extraCells:
        return Phrase::tr("the rows have more cells than the header; a name or a decimal comma may lack its quotes");
    case Reason::noDate:
    case Reason::badDate:
        return Phrase::tr("no ticket has a date that can be read; check %1 and %2")
            .setting("date-field")
            .setting("date-order");
    case Reason::noRound: return Phrase::tr("no ticket has a round; check %1").setting("round-field");
    default:
        return Phrase::tr("no ticket has a weight above zero; check %1 and %2")
            .setting("weight-field")
            .setting("decimal");
    }
}

class TicketReader {
public:
    TicketReader(const TicketOptions& options, const std::stop_token& stop) : options_(options), stop_(stop) {}

    void readFile(const QString& path, const QString& prefix) {
        std::vector<TicketTable> tables = TicketTable::open(path, options_, stop_);
        const TicketTable& main = mainTable(tables, options_);
        const TicketColumns columns = findTicketColumns(main, options_);
        if (!tables_.empty() && columns.roundsAreSites != history_.ofSites) {
            throw InputError(Phrase::tr("tickets are of rounds or of sites; set only one of %1 and %2")
                                 .setting("round-field")
                                 .setting("site-field"),
                             main.source());
        }
        history_.ofSites = columns.roundsAreSites;
        std::ranges::for_each(columns.doubts, [&](const Phrase& doubt) { warn(doubt); });
        QStringList passedOver;
        for (TicketTable& table : tables) {
            if (table.columns() == main.columns()) {
                readTable(table, columns, prefix);
            } else {
                passedOver.append(table.sheet());
            }
        }
        if (!passedOver.isEmpty()) {
            warn(Phrase::tr("sheets with other headings were not read: %1; set %2 to read one of them")
                     .arg(listed(passedOver))
                     .setting("layer"));
        }
        if (!options_.sheet.isEmpty() && main.sheet().isEmpty()) {
            warn(Phrase::tr("%1 has no effect on a file that is not a workbook").setting("layer"));
        }
    }

    Tickets finish(std::string source) {
        history_.source = std::move(source);
        history_.unit = unifyUnits(tables_);
        screen(tables_, !options_.roundsPerFile);
        std::ranges::for_each(mismatchesBetween(tables_), [&](const Phrase& mismatch) { warn(mismatch); });
        sumByDay();
        reportFaults();
        if (history_.ofSites) {
            warn(Phrase::tr("tickets of sites show how a street and a day vary, but not a whole round, whose variation "
                            "stays as it is"));
        } else if (history_.rounds.size() == 1) {
            warn(Phrase::tr("with one round, the day's variation cannot be told from the round's, and all of it counts "
                            "as the round's"));
        }
        return {std::move(history_), std::move(report_)};
    }

private:
    void warn(const Phrase& warning) {
        if (std::ranges::count(report_.warnings, warning.english(), &Phrase::english) == 0) {
            report_.warnings.push_back(warning);
        }
    }

    void readTable(TicketTable& table, const TicketColumns& columns, const QString& prefix) {
        const TicketRows& rows = tables_.emplace_back(
            readRows(table, columns, options_, prefix, rounds_, kMostTickets - report_.rows, stop_));
        const auto heading = [&](int column) { return table.columns().value(column).toStdString(); };
        report_.rows += sizeOf(rows.tickets);
        report_.tables.push_back({rows.source, heading(columns.date), heading(columns.weight), heading(columns.tare),
                                  heading(columns.round), rows.dateOrder});
        if (const char* codePage = table.guessedCodePage()) {
            warn(warningOfGuess(codePage));
        }
    }

    void sumByDay() {
        std::vector<RoundDay> loads;
        for (const TicketRows& table : tables_) {
            for (const Ticket& ticket : table.tickets) {
                if (!ticket.fault) {
                    loads.push_back({ticket.round, ticket.day, ticket.weight});
                }
            }
        }
        history_.tickets = sizeOf(loads);
        history_.rounds = rounds_.ids();
        std::ranges::sort(loads, {}, [](const RoundDay& load) { return std::tuple(load.round, load.day, load.total); });
        std::vector<RoundDay>& days = history_.days;
        for (const RoundDay& load : loads) {
            if (!days.empty() && days.back().round == load.round && days.back().day == load.day) {
                days.back().total += load.total;
            } else {
                days.push_back(load);
            }
        }
    }

    void reportFaults() {
        std::map<Reason, SetAside> faults;
        for (const TicketRows& table : tables_) {
            for (const Ticket& ticket : table.tickets) {
                if (ticket.fault) {
                    ++faults.try_emplace(*ticket.fault, SetAside{*ticket.fault, 0, table.source, ticket.line})
                          .first->second.rows;
                }
            }
        }
        for (const auto& [reason, fault] : faults) {
            report_.setAside.push_back(fault);
        }
        std::ranges::stable_sort(report_.setAside, std::greater(), &SetAside::rows);
        if (history_.tickets == 0) {
            const SetAside usual = report_.setAside.empty() ? SetAside{Reason::noWeight} : report_.setAside.front();
            throw InputError(noTickets(usual.reason), usual.source, usual.line);
        }
        int unreadable = 0;
        for (const Reason reason :
             {Reason::extraCells, Reason::badWeight, Reason::noDate, Reason::badDate, Reason::noRound}) {
            unreadable += faults.contains(reason) ? faults.at(reason).rows : 0;
        }
        if (unreadable > kManyUnreadable * (unreadable + history_.tickets)) {
            warn(Phrase::tr(
                     "%1 of %2 rows could not be read, so the days' totals may be too low; see what was set aside")
                     .arg(unreadable)
                     .arg(report_.rows));
        }
    }

    const TicketOptions& options_;
    const std::stop_token& stop_;
    RoundNames rounds_;
    std::vector<TicketRows> tables_;
    History history_;
    TicketReport report_;
};

} // namespace

Tickets readTickets(const QStringList& paths, const TicketOptions& options, const std::stop_token& stop) {
    TicketReader reader(options, stop);
    QStringList names;
    for (const QString& path : paths) {
        reader.readFile(path, options.roundsPerFile ? labelOf(path, paths) + ": " : QString());
        names.append(QFileInfo(path).fileName());
    }
    return reader.finish(listed(names, 3));
}

TicketPreview previewTickets(const QString& path, const TicketOptions& options, const std::stop_token& stop) {
    const std::vector<TicketTable> tables = TicketTable::open(path, options, stop);
    const TicketTable& main = mainTable(tables, options);
    TicketPreview preview{.columns = main.columns()};
    for (const TextRow& row : main.sample().first(std::min(sizeOf(main.sample()), kPreviewRows))) {
        preview.rows.append(row.cells);
    }
    return preview;
}

} // namespace scarp
