#pragma once

#include "engine/import/columns/columns.h"
#include "engine/import/columns/one_way_values.h"
#include "engine/import/columns/schemas.h"
#include "engine/roads/road_rule.h"

namespace scarp {

/// Which way a street may be driven.
struct Thoroughfare {
    Traffic traffic = Traffic::bothWays;
    /// Holds a ban if it is closed both ways.
    std::vector<RoadRule> rules;
};

/// Finds the column, or the pair of columns, that gives the direction of traffic: the user's choice, or else the one
/// that heading and values speak for most.
class OneWayColumn {
public:
    /// Records the result in `facts`, which must already hold the guess of `Columns`.
    OneWayColumn(QStringList names, const std::vector<QStringList>& rows, SourceKind kind, const ImportOptions& options,
                 SourceFacts& facts);

    /// `heading` points from the start of a line to its end, for values such as "northbound".
    [[nodiscard]] Thoroughfare operator()(const QStringList& row, Point heading = {}) const;
    /// Whether any cell at all speaks of the direction.
    [[nodiscard]] bool found() const { return pair_ || !values_.counts.isEmpty(); }
    [[nodiscard]] const std::vector<Phrase>& warnings() const { return warnings_; }

private:
    struct Pair {
        int forward;
        int backward;
        schemas::ShutIf shutIf;
    };

    void choose(const std::vector<QStringList>& rows, int usual, bool areLines);
    void choosePair(const std::vector<QStringList>& rows, bool areLines);
    void takeChosenValues(const ImportOptions& options);
    void warnOfDoubts(const ImportOptions& options);
    void record(SourceFacts& facts) const;
    [[nodiscard]] Flow flowOf(const QStringList& row) const;

    QStringList names_;
    OneWayValues values_;
    std::optional<Pair> pair_;
    std::vector<Phrase> warnings_;
};

/// Whether the user has said which column or which values give the direction.
[[nodiscard]] bool choosesOneWay(const ImportOptions& options);

} // namespace scarp
