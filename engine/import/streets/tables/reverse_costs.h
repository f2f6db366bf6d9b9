#pragma once

#include "engine/import/streets/tables/table_lengths.h"

namespace scarp {

/// Reads a cost for each direction, as pgRouting's tables give them in cost and reverse_cost.
class ReverseCosts {
public:
    /// In the unit of the cost column. A closed direction has none.
    struct Costs {
        std::optional<double> forward;
        std::optional<double> backward;
        /// What the link measures, even if it is closed.
        double usual = 0;
    };

    /// `costColumn` is the one that was chosen or guessed.
    ReverseCosts(const Spreadsheet& table, int costColumn);

    [[nodiscard]] QList<int> columns() const { return {forward_, backward_}; }
    /// Throws InputError for a value that is no number, or negative in a table without reverse costs.
    [[nodiscard]] Costs of(const Spreadsheet::Row& row, const TableLengths& lengths);
    /// Empty if the table has no reverse costs.
    [[nodiscard]] std::string name() const;
    /// About the rows that were read so far.
    [[nodiscard]] std::vector<Phrase> warnings() const;

private:
    [[nodiscard]] std::optional<double> valueIn(const Spreadsheet::Row& row, int column) const;

    const Spreadsheet& table_;
    int forward_;
    int backward_;
    int emptyRows_ = 0;
    int levelledRows_ = 0;
};

} // namespace scarp
