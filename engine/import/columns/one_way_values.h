#pragma once

#include <QMap>
#include <QStringList>

#include <optional>
#include <vector>

namespace scarp {

/// What one value of a one-way column says. The points of the compass are in the order of schemas::kCompassWords.
enum class Flow { bothWays, forward, backward, closed, north, east, south, west };

/// One column, read as if it gave the direction of traffic.
struct OneWayValues {
    int column = -1;
    /// By the values as they are written, but for the empty one.
    QMap<QString, int> counts;
    /// Lacks the values that mean nothing known.
    QMap<QString, Flow> flows;
    /// "N" where it might as well mean no as closed.
    QString doubtful;
    /// The heading is that of a one-way column, or at least speaks of traffic.
    bool named = false;
    bool hinted = false;
    /// Whether heading and values together leave no doubt that this is a one-way column.
    bool credible = false;

    [[nodiscard]] Flow flowOf(const QString& value) const { return flows.value(value, Flow::bothWays); }
    [[nodiscard]] bool has(Flow flow) const { return flows.values().contains(flow); }
    [[nodiscard]] bool hasOneWays() const;
};

/// `isChosen` is for a column that the user named. Only lines, which have a heading, can be "northbound".
[[nodiscard]] OneWayValues readOneWayValues(const QStringList& names, const std::vector<QStringList>& rows, int column,
                                            bool isChosen, bool areLines);

/// For a value such as "FromTo", which means the same in any column.
[[nodiscard]] std::optional<Flow> tellingFlow(const QString& value);

} // namespace scarp
