#pragma once

#include "engine/search/moves/moves.h"
#include "engine/support/random.h"

namespace scarp {

/// Random moves that make two near tasks follow each other, and carry long stretches along: 2-opt, tail exchange,
/// and the relocation and exchange of stretches. String removal cannot do that in trips of hundreds of tasks.
class StretchMoves {
public:
    StretchMoves(DayPlan& plan, Random& random) : plan_(plan), random_(random), mover_(plan) {}

    /// Draws one move beside the task, and makes it if it changes the price by less than `threshold`.
    bool tryStep(TaskIndex seed, double threshold);

private:
    using Gap = moves::Gap;

    /// A gap beside a task that is near one of this gap's ends.
    [[nodiscard]] Gap gapNear(Gap gap);
    [[nodiscard]] Gap gapBeside(TaskIndex task);
    bool tryTwoGaps(Gap one, Gap other, double threshold);
    bool tryStretch(Gap one, Gap other, double threshold);

    DayPlan& plan_;
    Random& random_;
    Mover mover_;
};

} // namespace scarp
