#pragma once

#include "engine/import/points/service_point.h"
#include "engine/import/points/street_names.h"
#include "engine/import/streets/layers/line_layer.h"

#include <QHash>

namespace scarp {

/// The house numbers on each side of a layer's centre lines.
class AddressRanges {
public:
    AddressRanges() = default;
    /// `nameColumn` is that of the streets' names, if it is known.
    AddressRanges(const LineLayer& layer, const QString& nameColumn, const LocalPlane& plane);

    [[nodiscard]] bool empty() const { return rangesOf_.isEmpty(); }
    /// streetKey(), remembered for each spelling.
    [[nodiscard]] QString keyOf(const QString& street) const;
    [[nodiscard]] bool knows(const QString& street) const { return rangesOf_.contains(keyOf(street)); }
    /// Gives the point its place beside the line, or its fault.
    void locate(const Address& address, ServicePoint& point) const;

private:
    struct Range {
        int line;
        bool onRight;
        /// At the line's start, and at its end.
        int first;
        int last;

        [[nodiscard]] bool holds(int number) const;
    };

    void place(const Range& range, int number, ServicePoint& point) const;

    /// Each has its parts.
    std::vector<std::vector<std::vector<Point>>> lines_;
    QHash<QString, std::vector<Range>> rangesOf_;
    mutable QHash<QString, QString> keys_;
};

} // namespace scarp
