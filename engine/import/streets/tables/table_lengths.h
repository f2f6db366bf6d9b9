#pragma once

#include "engine/import/columns/column_heading.h"
#include "engine/import/options/import_options.h"

namespace scarp {

/// Finds out what a table's costs are, and where its lengths come from. docs/formats.md has the rules.
class TableLengths {
public:
    using Row = Spreadsheet::Row;

    /// The table's decimal mark must be settled. Throws InputError if lengths are needed and the table has none.
    TableLengths(const Spreadsheet& table, int costColumn, const ImportOptions& options);

    /// The column of lengths that may stand beside the costs, or -1. One with a unit is preferred.
    [[nodiscard]] static int lengthColumn(const QStringList& headings, int costColumn);

    /// It differs from the one given if lengths have taken that one's place.
    [[nodiscard]] int costColumn() const { return cost_; }
    /// Whether the column that was given is in degrees.
    [[nodiscard]] bool inDegrees() const { return inDegrees_; }
    /// Whether the table itself says what unit its lengths are in.
    [[nodiscard]] bool stated() const { return stated_; }
    [[nodiscard]] std::string costUnit() const;

    /// These take a value of the cost column, or of its twin for the other direction.
    [[nodiscard]] std::optional<double> metres(const Row& row, double value) const;
    [[nodiscard]] double travel(const Row& row, double value, const Link& link = {}) const;
    [[nodiscard]] double service(const Row& row, double value) const;

    [[nodiscard]] const std::vector<Phrase>& warnings() const { return warnings_; }
    [[nodiscard]] std::optional<Phrase> understood() const;

private:
    [[nodiscard]] std::string nameOf(int column) const;
    /// Of the rows for which it is above 0; 0 if there are none.
    [[nodiscard]] double median(const std::function<double(const Row&)>& value) const;
    [[nodiscard]] double sizeIn(const Row& row, int column) const;
    [[nodiscard]] std::optional<std::pair<LatLon, LatLon>> endsOf(const Row& row) const;
    /// The straight line between a row's ends; 0 without them.
    [[nodiscard]] double degreesBetweenEnds(const Row& row) const;
    [[nodiscard]] bool looksLikeDegrees() const;
    [[nodiscard]] bool costIs(ColumnUnit::Of kind) const { return unit_ && unit_->of == kind; }
    [[nodiscard]] bool keepsItsUnit() const;
    void replaceDegrees(bool needsMetres);
    void takeLengthsForCosts();
    void assumeMetres(int column);

    const Spreadsheet& table_;
    const ImportOptions& options_;
    int cost_;
    int length_;
    std::optional<ColumnUnit> unit_;
    std::optional<ColumnUnit> lengthUnit_;
    /// x1, y1, x2 and y2.
    QList<int> ends_;
    bool inDegrees_ = false;
    bool stated_ = true;
    std::vector<Phrase> warnings_;
};

} // namespace scarp
