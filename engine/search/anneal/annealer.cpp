#include "engine/search/anneal/annealer.h"

#include "engine/search/anneal/penalty_keeper.h"
#include "engine/search/anneal/recorder.h"
#include "engine/search/moves/chain_moves.h"
#include "engine/search/moves/pattern_moves.h"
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

/// The share of a week's ruins that may change days. They take about twice as long as those within one day.
constexpr double kPatternChance = 0.8;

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

/// Where each has its price, one idle vehicle is kept ready.
int fleetFor(const Problem& problem, const AnnealingStart& start) {
    const int fleet = start.fleet > 0 ? start.fleet : start.plan.vehicleCount();
    if (!problem.day() || !problem.day()->pricesVehicles || fleet > start.plan.vehicleCount()) {
        return fleet;
    }
    return fleet + ((start.spare ? *start.spare : Quota(problem, start.plan)).allowsAnother() ? 1 : 0);
}

/// The moves within one day.
struct DayMoves {
    DayMoves(DayPlan& own, const NearLinks* links, Random& random)
        : plan(own), ruin(own, random, links != nullptr ? &links->landmarks() : nullptr), stretches(own, random),
          trips(own, random), types(own, random) {
        if (links != nullptr) {
            chains.emplace(own, *links, random);
        }
    }

    DayPlan& plan;
    RuinRecreate ruin;
    StretchMoves stretches;
    TripMoves trips;
    TypeMoves types;
    std::optional<ChainMoves> chains;
};

class Annealer {
public:
    Annealer(const Scorer& scorer, const AnnealingStart& start, Random& random)
        : random_(random), plan_(scorer, start.plan, start.background.value_or(scorer.emptyTally()),
                                 fleetFor(scorer.problem(), start), start.spare),
          size_(tasksInTrip(scorer.problem(), start.plan)), relinks_(start.links != nullptr), penalties_(plan_, start),
          recorder_(plan_) {
        for (int job = 0; job < scorer.problem().jobCount(); ++job) {
            if (!plan_.isLocked(job)) {
                seeds_.push_back(job);
            }
        }
        for (DayPlan& day : plan_.days()) {
            // Tasks that fit nowhere overload a trip for now, since a trip once opened is hard to close again.
            day.setPenalties(penalties_.penalties());
            std::vector<TaskIndex> missing = plan_.missingOn(sizeOf(days_));
            days_.emplace_back(day, start.links, random).ruin.insertAll(std::move(missing));
            day.renewMargins();
        }
        if (scorer.problem().week() != nullptr) {
            patterns_.emplace(plan_, random);
            size_.ruins = (size_.ruins + 1) / 2;
        }
        recorder_.keepIfBest();
    }

    [[nodiscard]] bool canMove() const { return !seeds_.empty(); }
    [[nodiscard]] Recorder& recorder() { return recorder_; }

    void sweep(double temperature, double progress) {
        temperature_ = temperature;
        penalties_.coolTo(temperature, progress);
        for (DayPlan& day : plan_.days()) {
            day.setPenalties(penalties_.penalties());
            day.recount();
        }
        relinks_ ? relink() : ruinAndReconnect();
        for (DayPlan& day : plan_.days()) {
            assert(day.consistent());
            day.renewMargins(relinks_ ? std::optional(kMarginTolerance) : std::nullopt);
        }
        penalties_.adapt();
    }

    [[nodiscard]] Annealed finish() {
        Annealed result = recorder_.finish();
        result.last = relinks_ ? plan_.toPlan() : std::move(result.last);
        result.penalties = penalties_.penalties();
        return result;
    }

private:
    [[nodiscard]] Week::Visit drawVisit() { return plan_.drawVisit(seeds_[random_.below(sizeOf(seeds_))], random_); }
    [[nodiscard]] double threshold() { return -temperature_ * std::log(1 - random_.uniform()); }

    /// Moves of whole trips and of types, and then a ruin.
    template <class Record> void stepAround(Week::Visit seed, double ruinHeat, Record record) {
        DayMoves& day = days_[seed.day];
        if (day.plan.roster() != nullptr) {
            record(day.trips.tryStep(seed.task, kReconnectionHeat * threshold()));
            day.trips.placeEmptyTrip(seed.task);
        }
        record(day.plan.isMixed() && day.types.tryStep(seed.task, threshold()));
        record(patterns_ && random_.chance(kPatternChance) ? patterns_->tryStep(seed, ruinHeat * threshold())
                                                           : day.ruin.tryStep(seed.task, ruinHeat * threshold()));
    }

    void ruinAndReconnect() {
        const auto record = [this](bool changed) {
            if (changed) {
                recorder_.keepIfBest();
            }
        };
        for (int step = 0; step < size_.ruins; ++step) {
            stepAround(drawVisit(), 1, record);
            penalties_.observe();
        }
        for (int step = 0; step < size_.reconnections; ++step) {
            const auto [day, task] = drawVisit();
            record(days_[day].stretches.tryStep(task, kReconnectionHeat * threshold()));
        }
    }

    void relink() {
        const Week::Visit seed = drawVisit();
        DayMoves& day = days_[seed.day];
        for (int chain = 0; chain < kChainsInSweep; ++chain) {
            day.chains->tryStep(day.plan.placeOf(seed.task).trip, threshold());
        }
        stepAround(seed, kRelinkingRuinHeat, [](bool /*changed*/) {});
        penalties_.observe(kStepsOfRelinking);
    }

    Random& random_;
    WorkingPlan plan_;
    /// The jobs that are not locked.
    std::vector<int> seeds_;
    std::vector<DayMoves> days_;
    std::optional<PatternMoves> patterns_;
    SweepSize size_;
    bool relinks_;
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
    // Recording takes too long to follow each chain.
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
