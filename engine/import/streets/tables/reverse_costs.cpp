#include "engine/import/streets/tables/reverse_costs.h"

#include "engine/files/column_names.h"
#include "engine/files/text.h"

#include <algorithm>
#include <cmath>

namespace scarp {
namespace {

/// Some importers close a direction with a cost of 99999 or a million. It must also dwarf the other direction's.
constexpr double kProhibitiveCost = 99'999;
constexpr double kProhibitiveRatio = 50;

int reverseColumnOf(const QStringList& headings, int column) {
    const QString names = "reverse%1 rev%1 r%1 back%1 backward%1 return%1 %1reverse %1rev %1back %1backward";
    return column < 0 ? -1 : findColumn(headings, names.arg(plainName(headings[column])).toUtf8().constData());
}

} // namespace

ReverseCosts::ReverseCosts(const Spreadsheet& table, int costColumn)
    : table_(table), forward_(costColumn), backward_(reverseColumnOf(table.header().cells, costColumn)) {
    // Whichever column gives the costs, these two still say which directions are open.
    if (const int general = findColumn(table.header().cells, "reversecost revcost rcost");
        backward_ < 0 && general >= 0) {
        forward_ = findColumn(table.header().cells, "cost");
        backward_ = general;
    }
}

std::string ReverseCosts::name() const {
    return excerpt(table_.header().cells.value(backward_));
}

std::optional<double> ReverseCosts::valueIn(const Spreadsheet::Row& row, int column) const {
    const QString word = plainName(row.cells.value(column));
    return word == "inf" || word == "infinity" ? -1 : table_.number(row, column);
}

ReverseCosts::Costs ReverseCosts::of(const Spreadsheet::Row& row, const TableLengths& lengths) {
    const int column = lengths.costColumn();
    const bool paired = backward_ >= 0 && column == forward_;
    const std::string heading = excerpt(table_.header().cells[column]);
    const std::optional<double> own = paired ? valueIn(row, column) : table_.number(row, column);
    if (!own) {
        table_.fail(row, Phrase::tr("%1 is empty; remove this row if it is a note or a total").arg(heading));
    }
    if (*own < 0 && !paired) {
        table_.fail(row, Phrase::tr("%1 must not be negative, but is %2").arg(heading).arg(*own));
    }
    if (backward_ < 0) {
        return {own, own, *own};
    }
    const double there = valueIn(row, forward_).value_or(*own);
    const std::optional<double> listedBack = valueIn(row, backward_);
    emptyRows_ += listedBack ? 0 : 1;
    const double back = listedBack.value_or(there);
    const auto ifOpen = [](double cost, double other) {
        const bool prohibitive = cost >= kProhibitiveCost && other >= 0 && cost > kProhibitiveRatio * other;
        return cost < 0 || prohibitive ? std::nullopt : std::optional(cost);
    };
    Costs costs{ifOpen(there, back), ifOpen(back, there)};
    const double least = std::min(costs.forward.value_or(costs.backward.value_or(std::abs(there))),
                                  costs.backward.value_or(costs.forward.value_or(std::abs(there))));
    costs.usual = paired ? least : *own;
    if (paired) {
        return costs;
    }
    const bool inProportion = lengths.inDegrees() && least > 0;
    levelledRows_ += !inProportion && costs.forward && costs.backward && there != back ? 1 : 0;
    for (std::optional<double>* cost : {&costs.forward, &costs.backward}) {
        *cost = *cost ? std::optional(*own * (inProportion ? **cost / least : 1)) : std::nullopt;
    }
    return costs;
}

std::vector<Phrase> ReverseCosts::warnings() const {
    std::vector<Phrase> all;
    noteAny(
        all,
        Phrase::tr("rows with an empty %1 were taken as two-way: %2; a negative value makes one one-way").arg(name()),
        emptyRows_);
    noteAny(all,
            Phrase::tr("%1 only tells which streets are one-way, since costs come from another column; "
                       "rows where it differs by direction: %2")
                .arg(name()),
            levelledRows_);
    return all;
}

} // namespace scarp
