#include "engine/search/search.h"

#include "engine/search/breed/fast_breeder.h"
#include "engine/search/classic/classic_breeder.h"
#include "engine/search/repair/first_plans.h"
#include "engine/support/parallel.h"

namespace scarp {
namespace {

void evolve(Breeder& breeder, Population& population, const Monitor& monitor, Random& random) {
    breeder.found(population);
    while (!monitor.mustStop()) {
        const int brood = breeder.nextBrood(population);
        if (brood == 0) {
            return;
        }
        const std::uint64_t seed = random();
        std::vector<std::vector<Individual>> children(brood);
        parallelFor(brood, brood, [&](int child) {
            Random own(seed, child);
            const auto [first, second] = population.selectParents(own);
            children[child] = breeder.breed(*first, *second, own);
        });
        for (std::vector<Individual>& versions : children) {
            breeder.admit(std::move(versions), population);
        }
    }
}

} // namespace

SearchResult search(const Problem& problem, const Goal& goal, const SearchSettings& settings,
                    const SearchControl& control) {
    const Scorer scorer(problem, goal);
    Monitor monitor(settings, control);
    Random random(settings.seed);
    Population population;
    if (control.start) {
        population.add({*control.start, scorer.fitness(*control.start)});
        monitor.offer(population[0].plan, population[0].fitness);
    }
    const auto makeBreeder = settings.method == Method::classic ? classicBreeder : fastBreeder;
    const std::unique_ptr<Breeder> breeder = makeBreeder(scorer, settings, monitor, random);
    try {
        evolve(*breeder, population, monitor, random);
    } catch (const Stopped&) {
        const Plan plan = control.start ? *control.start : fillInOrder(scorer);
        monitor.offer(plan, scorer.fitness(plan));
    }
    constexpr int kMostRivals = 3;
    SearchResult result = monitor.finish(breeder->threads());
    for (int rank = 0; rank < population.size() && sizeOf(result.rivals) < kMostRivals; ++rank) {
        if (population[rank].plan != result.plan) {
            result.rivals.push_back(population[rank].plan);
        }
    }
    return result;
}

} // namespace scarp
