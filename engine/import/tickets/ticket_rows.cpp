#include "engine/import/tickets/ticket_rows.h"

#include "engine/files/text.h"
#include "engine/import/tickets/written_date.h"

#include <QRegularExpression>
#include <algorithm>
#include <array>

namespace scarp {
namespace {

using Reason = SetAside::Reason;

/// A cell that is only such a word, or a date's or a round's that holds one, as in "Round 7 total".
bool isTotal(const QStringList& cells, const TicketColumns& columns) {
    static const QString words =
        R"((?:sub|sous|grand|day|daily|week|weekly|month|monthly)?[- ]?(?:totals?|totaux|totale|sum))"
        R"(|\p{L}*summe|\p{L}*totaal|(?:ins)?gesamt|(?:gesamt|teil)?ergebnis|average)";
    constexpr auto kAnyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression alone("^(?:" + words + ") ?:?$", kAnyCase);
    static const QRegularExpression within(R"((?<!\p{L})(?:)" + words + R"()(?!\p{L}))", kAnyCase);
    for (int index = 0; index < cells.size(); ++index) {
        const QString& cell = cells[index];
        // Nearly every cell fails this test, which is much quicker than the patterns.
        const bool may =
            std::ranges::any_of(std::array{u"tota", u"sum", u"ges", u"erg", u"aver"}, [&](const char16_t* part) {
                return cell.size() > 2 && cell.contains(QStringView(part), Qt::CaseInsensitive);
            });
        if (may && cell.contains(index == columns.date || index == columns.round ? within : alone)) {
            return true;
        }
    }
    return false;
}

/// Holds a table's dates and weights as they are written, until all have been seen and show how to read them.
class RowReader {
public:
    RowReader(const TicketTable& table, const TicketColumns& columns, const QString& prefix, RoundNames& rounds)
        : table_(table), columns_(columns), prefix_(prefix), rounds_(rounds), rows_{table.source()} {}

    [[nodiscard]] int count() const { return sizeOf(rows_.tickets); }

    void add(const TextRow& row) {
        const QStringList& cells = row.cells;
        const bool inWorkbook = !table_.sheet().isEmpty();
        const WrittenDate& date = dates_.emplace_back(cells.value(columns_.date), true);
        const WrittenWeight& weight = weights_.emplace_back(cells.value(columns_.weight), inWorkbook);
        if (columns_.tare >= 0) {
            tares_.emplace_back(cells.value(columns_.tare), inWorkbook);
        }
        if (weight.isUnclear() && unclear_.line == 0) {
            unclear_ = {row.line, {cells[columns_.weight]}};
        }
        const WeightUnit* unit = weight.unit() != nullptr ? weight.unit() : unitCalled(cells.value(columns_.unit));
        Ticket ticket{.line = row.line,
                      .fault = faultOf(cells),
                      .isUnique = date.hasTime() || !cells.value(columns_.ticketNumber).isEmpty(),
                      .weight = 0,
                      .unit = unit != nullptr ? unit : columns_.headingUnit,
                      .hash = qHash(cells)};
        if (!ticket.fault) {
            ticket.round =
                rounds_.numberOf(prefix_ + (columns_.round < 0 ? "all" : cells[columns_.round]), rows_.source);
        }
        rows_.tickets.push_back(ticket);
    }

    TicketRows finish(const TicketOptions& options) {
        const DateOrder order = options.dateOrder == DateOrder::detect ? dateOrder() : options.dateOrder;
        const DecimalMark mark =
            options.text.decimalMark == DecimalMark::detect ? decimalMark() : options.text.decimalMark;
        for (int index = 0; index < count(); ++index) {
            Ticket& ticket = rows_.tickets[index];
            const WrittenDate& date = dates_[index];
            ticket.day = date.day(order).value_or(0);
            if (date.day(DateOrder::dayFirst) != date.day(DateOrder::monthFirst)) {
                rows_.dateOrder = order;
            }
            const std::optional<double> weight = weights_[index].value(mark);
            const std::optional<double> tare = tares_.empty() ? 0.0 : tares_[index].value(mark);
            ticket.weight = weight && tare ? *weight - *tare : 0;
            if (ticket.fault) {
                continue;
            }
            if (!weight || !tare) {
                ticket.fault = Reason::badWeight;
            } else if (ticket.weight <= 0) {
                ticket.fault = ticket.weight < 0 ? Reason::negativeWeight : Reason::zeroWeight;
            } else if (ticket.day == 0) {
                ticket.fault = Reason::badDate;
            }
        }
        return std::move(rows_);
    }

private:
    [[nodiscard]] std::optional<Reason> faultOf(const QStringList& cells) const {
        if (isTotal(cells, columns_)) {
            return Reason::total;
        }
        if (filledCells(cells.mid(table_.columns().size())) > 0) {
            return Reason::extraCells;
        }
        for (const auto& [column, filter] : columns_.filters) {
            if (!filter.keeps(cells.value(column))) {
                return Reason::filtered;
            }
        }
        if (saysNothing(cells.value(columns_.weight))) {
            return Reason::noWeight;
        }
        if (saysNothing(cells.value(columns_.date))) {
            return Reason::noDate;
        }
        return columns_.round >= 0 && saysNothing(cells.value(columns_.round)) ? std::optional(Reason::noRound)
                                                                               : std::nullopt;
    }

    [[nodiscard]] DateOrder dateOrder() const {
        const auto [order, example, contrary] = WrittenDate::orderOf(dates_);
        if (order != DateOrder::detect) {
            return order;
        }
        const Phrase cause =
            contrary
                ? Phrase::tr("%1 has the day first, but %2 on line %3 has the month first; mend the dates, or set %4")
                      .arg(dates_[example].spelling())
                      .arg(dates_[*contrary].spelling())
                      .arg(rows_.tickets[*contrary].line)
                : Phrase::tr(
                      "the date %1 could have the day or the month first, and the others do not show which; set %2")
                      .arg(dates_[example].spelling());
        throw InputError(cause.setting("date-order"), rows_.source, rows_.tickets[example].line);
    }

    [[nodiscard]] DecimalMark decimalMark() const {
        const DecimalMark mark = WrittenWeight::markOf(weights_, table_.delimiter());
        if (mark == DecimalMark::detect) {
            throw InputError(
                Phrase::tr("\"%1\" could have decimals or thousands, and no other number shows which; set %2")
                    .arg(excerpt(unclear_.cells.front()))
                    .setting("decimal"),
                rows_.source, unclear_.line);
        }
        return mark;
    }

    const TicketTable& table_;
    const TicketColumns& columns_;
    const QString& prefix_;
    RoundNames& rounds_;
    TicketRows rows_;
    std::vector<WrittenDate> dates_;
    std::vector<WrittenWeight> weights_;
    std::vector<WrittenWeight> tares_;
    TextRow unclear_;
};

} // namespace

int RoundNames::numberOf(const QString& id, const std::string& source) {
    const QString key = id.toCaseFolded();
    if (const auto known = numbers_.constFind(key); known != numbers_.constEnd()) {
        return *known;
    }
    if (sizeOf(ids_) == kMostRounds) {
        throw InputError(
            Phrase::tr("there are more rounds than the limit of %1; check %2").arg(kMostRounds).setting("round-field"),
            source);
    }
    ids_.push_back(id.toStdString());
    return numbers_[key] = sizeOf(ids_) - 1;
}

TicketRows readRows(TicketTable& table, const TicketColumns& columns, const TicketOptions& options,
                    const QString& prefix, RoundNames& rounds, int room, const std::stop_token& stop) {
    RowReader reader(table, columns, prefix, rounds);
    table.forEachRow(stop, [&](const TextRow& row) {
        if (reader.count() == room) {
            throw InputError(Phrase::tr("there are more tickets than the limit of %1").arg(kMostTickets),
                             table.source());
        }
        reader.add(row);
    });
    return reader.finish(options);
}

} // namespace scarp
