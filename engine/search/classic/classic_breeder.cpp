#include "engine/search/classic/classic_breeder.h"

#include "engine/search/breed/crossover.h"
#include "engine/search/classic/local_search.h"
#include "engine/search/start/path_scanning.h"
#include "engine/search/start/savings.h"
#include "engine/search/start/split.h"

namespace scarp {
namespace {

constexpr int kPopulation = 30;
constexpr int kTriesForEachFounder = 50;
constexpr double kMutationRate = 0.1;
constexpr int kLocalSearchMoves = 20;
constexpr std::int64_t kMostIterations = 20'000;
constexpr int kMostWithoutProgress = 6'000;
/// Not in the paper, which would loop for ever on a problem so small that every child is a clone.
constexpr int kMostClonesInARow = 3'000;

class ClassicBreeder final : public Breeder {
public:
    ClassicBreeder(const Scorer& scorer, const SearchSettings& settings, Monitor& monitor, Random& random)
        : scorer_(scorer), monitor_(monitor), random_(random),
          mostIterations_(settings.iterations.value_or(kMostIterations)) {
        monitor.expectIterations(mostIterations_);
    }

    [[nodiscard]] int threads() const override { return 1; }

    void found(Population& population) override {
        const Problem& problem = scorer_.problem();
        std::optional<Individual> bestScan;
        for (const ScanRule rule : kScanRules) {
            Individual scan = decode(giantTour(scanPaths(problem, rule, monitor_.stopToken())));
            if (!bestScan || scan.fitness < bestScan->fitness) {
                bestScan = std::move(scan);
            }
            if (monitor_.mustStop()) {
                break;
            }
        }
        enrol(*bestScan, population);
        if (!monitor_.mustStop()) {
            enrol(decode(giantTour(augmentMerge(problem, monitor_.stopToken()))), population);
        }
        std::vector<Arc> tour = giantTour(population[0].plan);
        for (int failures = 0;
             population.size() < kPopulation && failures < kTriesForEachFounder && !monitor_.mustStop();) {
            random_.shuffle(tour);
            for (Arc& arc : tour) {
                arc = random_.chance(0.5) ? arc : reverseOf(arc);
            }
            const int before = population.size();
            enrol(decode(tour), population);
            failures = population.size() > before ? 0 : failures + 1;
        }
    }

    [[nodiscard]] int nextBrood(const Population& /*population*/) override {
        const bool finished = monitor_.iterations() >= mostIterations_ || withoutProgress_ >= kMostWithoutProgress ||
                              clonesInARow_ >= kMostClonesInARow;
        return finished ? 0 : 1;
    }

    [[nodiscard]] std::vector<Individual> breed(const Individual& first, const Individual& second,
                                                Random& random) const override {
        std::vector<Arc> kept = giantTour(first.plan);
        std::vector<Arc> filler = giantTour(second.plan);
        if (random.chance(0.5)) {
            kept.swap(filler);
        }
        std::vector<Individual> versions{decode(orderCrossover(kept, filler, random))};
        if (random.chance(kMutationRate)) {
            const Plan improved =
                localSearch(scorer_, versions.front().plan, kLocalSearchMoves, [&] { return monitor_.mustStop(); });
            versions.insert(versions.begin(), decode(giantTour(improved)));
        }
        return versions;
    }

    void admit(std::vector<Individual> versions, Population& population) override {
        // A lone member is kept, and its child joins it.
        const int replaced = population.size() > 1 ? random_.between(population.size() / 2, population.size() - 1) : -1;
        const auto child = std::ranges::find_if(
            versions, [&](const Individual& version) { return !population.hasClone(version.fitness, replaced); });
        if (child == versions.end()) {
            ++clonesInARow_;
            return;
        }
        if (replaced >= 0) {
            population.remove(replaced);
        }
        clonesInARow_ = 0;
        withoutProgress_ = enrol(std::move(*child), population) ? 0 : withoutProgress_ + 1;
        monitor_.countIteration();
    }

private:
    [[nodiscard]] Individual decode(std::span<const Arc> tour) const {
        Plan plan = split(scorer_, tour);
        const Fitness fitness = scorer_.fitness(plan);
        return {std::move(plan), fitness};
    }

    /// Returns whether the individual is the best yet.
    bool enrol(Individual individual, Population& population) {
        const bool isBest = monitor_.offer(individual.plan, individual.fitness);
        if (isBest) {
            scorer_ = scorer_.calibratedOn(individual.plan);
        }
        population.add(std::move(individual));
        return isBest;
    }

    Scorer scorer_;
    Monitor& monitor_;
    Random& random_;
    std::int64_t mostIterations_;
    int withoutProgress_ = 0;
    int clonesInARow_ = 0;
};

} // namespace

std::unique_ptr<Breeder> classicBreeder(const Scorer& scorer, const SearchSettings& settings, Monitor& monitor,
                                        Random& random) {
    return std::make_unique<ClassicBreeder>(scorer, settings, monitor, random);
}

} // namespace scarp
