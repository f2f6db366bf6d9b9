#pragma once

#include "engine/search/moves/chain.h"
#include "engine/search/moves/near_links.h"
#include "engine/support/random.h"

namespace scarp {

/// Chains of exchanges in the manner of Lin and Kernighan, for long trips. A chain cuts a gap, links one of its sides
/// to a near task, cuts the gap that was there, and so on while the travel saved could still pay for closing it.
///
/// Most closed chains leave a loop on its own, or hand too much to another trip. A second short chain mends that.
class ChainMoves {
public:
    ChainMoves(DayPlan& plan, const NearLinks& links, Random& random);

    /// Tries one chain from a gap of the trip, and makes its first move that changes the price by less than
    /// `threshold`.
    bool tryStep(int trip, double threshold);

private:
    using Gap = Chain::Gap;
    using Side = Chain::Side;

    /// A side of a gap, which need not have been cut.
    struct Loose {
        Arc arc;
        /// Whether the trip leaves the arc there.
        bool leaves;
        int trip;
    };
    /// A link from a loose side to a side of another gap.
    struct Onward {
        Gap gap;
        /// The side of that gap which it loosens in turn.
        Loose loosened;
        /// The gap's travel less the link's.
        double gain;
    };

    [[nodiscard]] Loose looseAt(Gap gap, bool leaves) const;
    [[nodiscard]] bool isDepot(const Loose& side) const { return side.arc >= depot_; }
    [[nodiscard]] End endOf(const Loose& side) const {
        return side.leaves ? links_.exitOf(side.arc) : links_.entryOf(side.arc);
    }
    [[nodiscard]] double travelOf(Gap gap) const;
    /// At least `most` if it is that dear.
    [[nodiscard]] double linkCost(const Loose& fixed, const Loose& side, double most) const;
    /// Calls take(Onward) for each link that costs less than `most`, until that returns true.
    template <class Take> bool forEachOnward(const Loose& side, double most, Take take) const;
    /// The rise in travel that a chain may end with, if it also cuts this trip.
    [[nodiscard]] double hopeWith(int trip) const;
    [[nodiscard]] Gap drawDearGap(int trip);
    [[nodiscard]] double drawHope();

    /// These take the travel that the chain's links save.
    bool tryClosed(double gain);
    bool tryTraced(double gain);
    /// Looks for two more gaps to exchange, one from `first` to `last` in the trip and one that `suits`.
    template <class Suits> bool tryMending(const WorkingTrip& trip, int first, int last, double gain, Suits suits);
    bool tryMendingLoop(double gain);
    bool tryMendingLoads(double gain);

    DayPlan& plan_;
    const NearLinks& links_;
    Random& random_;
    Mover mover_;
    Chain chain_;
    Arc depot_;
    double typicalChange_;
    double threshold_ = 0;
    /// What a move between two trips might save besides travel.
    double hope_ = 0;
    int mendingsLeft_ = 0;
};

} // namespace scarp
