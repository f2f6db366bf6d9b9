#pragma once

#include "engine/search/moves/ruin_recreate.h"
#include "engine/search/state/working_plan.h"

namespace scarp {

/// Tidy zones stay as they are, and so do the days of rounds that are to be kept.
[[nodiscard]] bool mayChangeDays(const Problem& problem, const Crews& crews, const Week::Job& job);

/// The ruin and recreate of a week. It takes out all visits of some near jobs, and puts each job back in the pattern
/// that then costs least.
class PatternMoves {
public:
    PatternMoves(WorkingPlan& plan, Random& random);

    /// One step around the visit, which is kept if it changes the price by less than `threshold`.
    bool tryStep(Week::Visit seed, double threshold);

private:
    void chooseJobs(Week::Visit seed);
    void takeOut(int job);
    [[nodiscard]] Inserter::Choice choiceFor(Week::Visit visit);
    bool insert(int job);

    WorkingPlan& plan_;
    const Week& week_;
    Random& random_;
    /// For each day.
    std::vector<Inserter> inserters_;
    std::vector<RuinRecreate> polishers_;
    /// What the later insertions and the turning of tasks might still save.
    double hope_;
    /// The jobs of this step, with the patterns that they had.
    std::vector<std::pair<int, const Week::Pattern*>> removed_;
    std::vector<std::pair<Week::Visit, Inserter::Choice>> choices_;
};

} // namespace scarp
