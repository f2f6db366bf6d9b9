#include "engine/search/anneal/annealer.h"

#include "engine/search/anneal/penalty_keeper.h"
#include "engine/search/anneal/recorder.h"
#include "engine/search/moves/chain_moves.h"
#include "engine/search/moves/ruin_recreate.h"
#include "engine/search/moves/stretch_moves.h"
#include "engine/search/moves/trip_moves.h"

#include <cassert>

namespace scarp {
namespace {

/// Between previews of the best plan. Each costs a full evaluation.
constexpr double kPreviewSeconds = 0.2;
/// A region records the plan to go on from only this late in its turn, since each record costs a recount.
constexpr double kKeepLastFrom = 0.8;

/// A relinking sweep has so many chains in one trip, which then stays in the cache, and then a ruin. For the penalties
/// it counts as so many steps.
constexpr int kChainsInSweep = 90;
/// Its one ruin is what moves tasks far, and so needs more heat.
constexpr double kRelinkingRuinHeat = 2;
constexpr int kStepsOfRelinking = 16;
/// Its days' margins are renewed once their trips have changed by this share of their time.
constexpr double kMarginTolerance = 0.01;
/// Its plan is recorded after so many sweeps, and more often from so late in the cooling.
constexpr int kSweepsBetweenRecords = 64;
constexpr int kSweepsBetweenLateRecords = 8;
constexpr double kLateInCooling = 0.97;

/// Reconnections make the large changes, which need more heat than moving a few tasks does.
constexpr double kReconnectionHeat = 2;

/// Long trips gain more from reconnections. Their sweeps have fewer ruins, so that all sweeps take about as long.
struct SweepSize {
    static constexpr int kMostRuins = 50;
    /// Reconnections for each ruin grow with the square of the tasks in a trip, between two bounds.
    static constexpr double kGrowth = 0.012;
    static constexpr double kFewestForRuin = 1.5;
    static constexpr double kMostForRuin = 50;
    /// This many reconnections take about as long as one ruin.
    static constexpr double kAsLongAsRuin = 15;

    explicit SweepSize(double meanTrip) {
        const double reconnectionsPerRuin = std::clamp(kGrowth * meanTrip * meanTrip, kFewestForRuin, kMostForRuin);
        ruins =
            static_cast<int>(kMostRuins / (1 - kFewestForRuin / kAsLongAsRuin + reconnectionsPerRuin / kAsLongAsRuin));
        reconnections = static_cast<int>(ruins * reconnectionsPerRuin);
    }

    int ruins;
    int reconnections;
};

std::vector<TaskIndex> unlockedTasks(const WorkingPlan& plan) {
    std::vector<TaskIndex> tasks;
    for (TaskIndex task = 0; task < plan.problem().taskCount(); ++task) {
        if (const int trip = plan.placeOf(task).trip; trip < 0 || !plan.trip(trip).locked) {
            tasks.push_back(task);
        }
    }
    return tasks;
}

/// Where each has its price, one idle vehicle is kept ready.
int fleetFor(const Problem& problem, const AnnealingStart& start) {
    const int fleet = start.fleet > 0 ? start.fleet : start.plan.roundCount();
    if (!problem.day() || !problem.day()->pricesVehicles || fleet > start.plan.roundCount()) {
        return fleet;
    }
    const Quota spare = start.spare ? *start.spare : Quota(problem, start.plan);
    for (int type = 0; type < problem.typeCount(); ++type) {
        if (spare.allowsAnother(type)) {
            return fleet + 1;
        }
    }
    return fleet;
}

class Annealer {
public:
    Annealer(const Scorer& scorer, const AnnealingStart& start, Random& random)
        : random_(random), plan_(scorer, start.plan, start.background.value_or(scorer.emptyTally()),
                                 fleetFor(scorer.problem(), start), start.spare),
          seeds_(unlockedTasks(plan_)),
          ruin_(plan_, random, start.links != nullptr ? &start.links->landmarks() : nullptr), stretches_(plan_, random),
          trips_(plan_, random), types_(plan_, random),
          size_(static_cast<double>(scorer.problem().taskCount()) / std::max(1, start.plan.tripCount())),
          penalties_(plan_, start), recorder_(plan_) {
        if (start.links != nullptr) {
            chains_.emplace(plan_, *start.links, random);
        }
        // Tasks that fit nowhere overload a trip for now, since a trip once opened is hard to close again.
        plan_.setPenalties(penalties_.penalties());
        ruin_.insertMissing();
        if (plan_.roster() != nullptr) {
            plan_.renewMargins();
        }
        recorder_.keepIfBest();
    }

    [[nodiscard]] bool canMove() const { return !seeds_.empty(); }
    [[nodiscard]] Recorder& recorder() { return recorder_; }

    void sweep(double temperature, double progress) {
        temperature_ = temperature;
        penalties_.coolTo(temperature, progress);
        plan_.setPenalties(penalties_.penalties());
        plan_.recount();
        chains_ ? relink() : ruinAndReconnect();
        assert(plan_.consistent());
        if (plan_.roster() != nullptr) {
            plan_.renewMargins(chains_ ? std::optional(kMarginTolerance) : std::nullopt);
        }
        penalties_.adapt();
    }

    [[nodiscard]] Annealed finish() {
        Annealed result = recorder_.finish();
        result.last = chains_ ? plan_.toPlan() : std::move(result.last);
        result.penalties = penalties_.penalties();
        return result;
    }

private:
    [[nodiscard]] TaskIndex drawTask() { return seeds_[random_.below(sizeOf(seeds_))]; }
    [[nodiscard]] double threshold() { return -temperature_ * std::log(1 - random_.uniform()); }

    void ruinAndReconnect() {
        const auto record = [this](bool changed) {
            if (changed) {
                recorder_.keepIfBest();
            }
        };
        for (int step = 0; step < size_.ruins; ++step) {
            const TaskIndex seed = drawTask();
            if (plan_.roster() != nullptr) {
                record(trips_.tryStep(seed, kReconnectionHeat * threshold()));
                trips_.placeEmptyTrip(seed);
            }
            record(plan_.isMixed() && types_.tryStep(seed, threshold()));
            record(ruin_.tryStep(seed, threshold()));
            penalties_.observe();
        }
        for (int step = 0; step < size_.reconnections; ++step) {
            const TaskIndex seed = drawTask();
            record(stretches_.tryStep(seed, kReconnectionHeat * threshold()));
        }
    }

    void relink() {
        const TaskIndex seed = drawTask();
        for (int chain = 0; chain < kChainsInSweep; ++chain) {
            chains_->tryStep(plan_.placeOf(seed).trip, threshold());
        }

        if (plan_.roster() != nullptr) {
            trips_.tryStep(seed, kReconnectionHeat * threshold());
            trips_.placeEmptyTrip(seed);
        }
        if (plan_.isMixed()) {
            types_.tryStep(seed, threshold());
        }
        ruin_.tryStep(seed, kRelinkingRuinHeat * threshold());
        penalties_.observe(kStepsOfRelinking);
    }

    Random& random_;
    WorkingPlan plan_;
    std::vector<TaskIndex> seeds_;
    RuinRecreate ruin_;
    StretchMoves stretches_;
    TripMoves trips_;
    TypeMoves types_;
    std::optional<ChainMoves> chains_;

    SweepSize size_;
    PenaltyKeeper penalties_;
    Recorder recorder_;
    double temperature_ = 0;
};

} // namespace

Annealed anneal(const Scorer& scorer, const AnnealingStart& start, const Cooling& cooling, Monitor& monitor,
                Random& random) {
    const Stopwatch stopwatch;
    Annealer annealer(scorer, start, random);
    Recorder& recorder = annealer.recorder();
    // Recording takes too long to follow each of a relinker's moves.
    const bool recordsNowAndThen = start.links != nullptr && !start.passing;
    double nextPreview = kPreviewSeconds;
    for (int sweeps = 0; annealer.canMove() && !monitor.mustStop(); ++sweeps) {
        const double seconds = stopwatch.seconds();
        const double progress = (cooling.allowance.inSeconds ? seconds : sweeps) / cooling.allowance.amount;
        if (!(progress < 1) || cooling.allowance.amount <= 0) {
            break;
        }
        const double ofWhole = std::lerp(cooling.from, cooling.until, progress);
        annealer.sweep(cooling.temperatureAt(progress), ofWhole);
        if (const bool late = ofWhole > kLateInCooling;
            recordsNowAndThen && (late || progress > kKeepLastFrom || !start.background) &&
            sweeps % (late ? kSweepsBetweenLateRecords : kSweepsBetweenRecords) == 0) {
            recorder.keepIfBest();
        }
        monitor.countIteration();
        if (monitor.reachesTarget(recorder.bestInUserUnits())) {
            break;
        }
        if (start.background && start.links == nullptr && progress > kKeepLastFrom) {
            recorder.keepAsLast();
        } else if (!start.background && seconds > nextPreview && !recorder.best().empty()) {
            monitor.preview(recorder.best(), scorer.fitness(recorder.best()));
            nextPreview = seconds + kPreviewSeconds;
        }
    }
    if (recordsNowAndThen || monitor.mustStop()) {
        recorder.keepIfBest();
    }
    return annealer.finish();
}

} // namespace scarp
