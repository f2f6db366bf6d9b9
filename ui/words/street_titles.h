#pragma once

#include "engine/roads/network.h"

#include <QCoreApplication>

namespace scarp {

/// What a planner calls a street, even one that has no name.
class StreetTitles {
    Q_DECLARE_TR_FUNCTIONS(StreetTitles)

public:
    /// The network must outlive it.
    explicit StreetTitles(const Network& network);

    /// Such as "Mill Lane", or "Service road off Mill Lane". Where no road has a name, it goes by its id.
    [[nodiscard]] QString of(LinkIndex link) const;
    /// A road without a name is described by what it leaves, or else by what it joins.
    [[nodiscard]] QString of(Step step) const;

    /// OpenStreetMap's classes in plain words; any other as it is.
    [[nodiscard]] static QString ofClass(const QString& roadClass);

private:
    const Network& network_;
    /// For each node, the nearest link with a name, or -1.
    std::vector<LinkIndex> named_;
};

} // namespace scarp
