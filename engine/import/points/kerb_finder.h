#pragma once

#include "engine/import/points/service_point.h"

#include <memory>

namespace scarp {

/// Where a point meets its street.
struct Kerb {
    LinkIndex link = 0;
    /// On the plane, from the link's `from`.
    double along = 0;
    /// 1 on the right as seen from there, 0 on the left, and a half on the line itself.
    double rightShare = 0;
    /// A street that the lorry cannot use was nearer.
    bool passedOver = false;
};

/// What a link is to the points beside it.
enum class Frontage {
    usable,
    /// A drive or a car park's lane, which only takes a point that is much nearer to it than to a street.
    minor,
    /// The planner has left it out of the work, and its points with it.
    notToServe,
    /// Its points go to the next street that the lorry can use.
    unreachable,
    /// Nobody puts a bin out on a motorway.
    none
};

/// Finds the street of a point: the nearest, unless one with the point's street name is nearly as near.
class KerbFinder {
public:
    /// `frontages` has one for each link. The network must have geometry, and its links stay as they are meanwhile.
    KerbFinder(const Network& network, std::vector<Frontage> frontages, double reach);
    ~KerbFinder();

    /// Otherwise gives the point its fault.
    [[nodiscard]] std::optional<Kerb> find(ServicePoint& point) const;

private:
    struct Segments;
    struct Nearest;

    [[nodiscard]] Nearest nearest(const ServicePoint& point, double within) const;

    std::vector<Frontage> frontages_;
    double reach_;
    std::vector<std::string> streetKeys_;
    std::unique_ptr<Segments> segments_;
};

} // namespace scarp
