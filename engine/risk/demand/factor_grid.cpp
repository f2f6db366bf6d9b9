// Gauss nodes would step over a climb as narrow as a long trip's. The midpoint rule converges exponentially once its
// spacing is below the climb's width.
#include "engine/risk/demand/factor_grid.h"

#include "engine/risk/demand/factor.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

namespace scarp {
namespace {

/// Nodes further apart are fewer, and so faster, but miss the shape of the climb or of the factor's own law.
constexpr double kSpacingInClimbs = 0.7;
constexpr double kWidestSpacing = 0.5;
/// The chance that some round overflows climbs over a fraction of the round factor's spread.
constexpr double kDaySpacingInRounds = 0.2;
/// Two factors multiply their nodes, so they get no finer ones than this, in standard deviations.
constexpr double kFinestWithTwo = 0.01;
/// Of a factor's logarithm, and of its density. Beyond them lies less than a ten-thousandth of any law's mean.
constexpr double kLowestLog = -9;
constexpr double kHighestLog = 6;
constexpr double kLeastDensity = 1e-11;
/// In the tails, nodes are joined until they weigh this much or span this much. It bounds the error in any chance.
constexpr double kLightestNode = 1e-5;
constexpr double kWidestNode = 0.1;
/// A search asks for few different grids, again and again.
constexpr std::size_t kMostKeptGrids = 16;

/// By a logarithm, in steps.
using Weights = std::map<int, double>;

template <class Nodes> void normalise(Nodes& nodes, auto weight) {
    double total = 0;
    for (const auto& node : nodes) {
        total += node.*weight;
    }
    for (auto& node : nodes) {
        node.*weight /= total;
    }
}

FactorGrid evenlySpaced(double dayCv, double spacing) {
    FactorGrid grid;
    const int half = static_cast<int>(kSafeDeviations / spacing);
    for (int node = -half; node < half; ++node) {
        const double z = (node + 0.5) * spacing;
        if (const double factor = 1 + dayCv * z; factor > 0) {
            grid.products.push_back({factor, normalDensity(z)});
        }
    }
    normalise(grid.products, &FactorGrid::Product::weight);
    for (const FactorGrid::Product& product : grid.products) {
        grid.days.push_back({product.weight, {{sizeOf(grid.days), 1}}});
    }
    return grid;
}

/// Calls take(first, end, centre, weight) for each run of nodes that is to count as one.
template <class Take> void joinLightNodes(const Weights& weights, double step, Take take) {
    for (auto node = weights.begin(); node != weights.end();) {
        const auto first = node;
        double weight = 0;
        double moment = 0;
        for (; node != weights.end() && weight < kLightestNode && (node->first - first->first) * step < kWidestNode;
             ++node) {
            weight += node->second;
            moment += node->second * node->first;
        }
        take(first, node, moment / weight, weight);
    }
}

Weights weightsOf(const Factor& factor, double step, int stride) {
    Weights all{{0, factor.varies() ? factor.densityOfLog(0) : 1}};
    for (const int onward : {-stride, stride}) {
        for (int node = onward; factor.varies() && node * step > kLowestLog && node * step < kHighestLog;
             node += onward) {
            if ((all[node] = factor.densityOfLog(node * step)) < kLeastDensity) {
                all.erase(node);
                break;
            }
        }
    }
    normalise(all, &Weights::value_type::second);
    Weights joined;
    joinLightNodes(all, step, [&](auto, auto, double centre, double weight) {
        joined[static_cast<int>(std::lround(centre))] += weight;
    });
    return joined;
}

/// On a grid of logarithms, the product of two nodes is a node.
FactorGrid logarithmic(const DemandModel& demand, double step) {
    const double daySpacing = std::min(kWidestSpacing * demand.dayCv, kDaySpacingInRounds * demand.roundCv);
    const Weights days =
        weightsOf({demand.factorLaw, demand.dayCv}, step, std::max(1, static_cast<int>(daySpacing / step)));
    const Weights rounds = weightsOf({demand.factorLaw, demand.roundCv}, step, 1);
    Weights products;
    for (const auto& [day, dayWeight] : days) {
        for (const auto& [round, roundWeight] : rounds) {
            products[day + round] += dayWeight * roundWeight;
        }
    }
    FactorGrid grid;
    std::map<int, int> productOf;
    joinLightNodes(products, step, [&](auto node, auto end, double centre, double weight) {
        for (; node != end; ++node) {
            productOf[node->first] = sizeOf(grid.products);
        }
        grid.products.push_back({std::exp(centre * step), weight});
    });
    for (const auto& [day, dayWeight] : days) {
        std::vector<FactorGrid::Node>& nodes = grid.days.emplace_back(FactorGrid::Day{dayWeight}).rounds;
        for (const auto& [round, roundWeight] : rounds) {
            const int product = productOf[day + round];
            if (nodes.empty() || nodes.back().product != product) {
                nodes.push_back({product, 0});
            }
            nodes.back().weight += roundWeight;
        }
    }
    return grid;
}

} // namespace

std::shared_ptr<const FactorGrid> factorGrid(const DemandModel& demand, double relativeSpread, double finestSpacing) {
    if (!demand.hasFactors()) {
        static const auto certain = std::make_shared<const FactorGrid>(FactorGrid{{{1, 1}}, {{1, {{0, 1}}}}});
        return certain;
    }
    if (demand.roundCv == 0 && demand.factorLaw == FactorLaw::normal) {
        const double spacing =
            std::clamp(kSpacingInClimbs * relativeSpread / demand.dayCv, finestSpacing, kWidestSpacing);
        return std::make_shared<const FactorGrid>(evenlySpaced(demand.dayCv, spacing));
    }
    const double wider = std::max(demand.dayCv, demand.roundCv);
    const double narrower = std::min(demand.dayCv, demand.roundCv) > 0 ? std::min(demand.dayCv, demand.roundCv) : wider;
    // The laws are skewed on this scale, the more so the wider they are.
    const double widest = kWidestSpacing * narrower / (1 + 2 * narrower);
    const double wanted =
        std::max(std::min(kSpacingInClimbs * relativeSpread, widest), std::max(finestSpacing, kFinestWithTwo) * wider);
    const double step = std::exp2(std::floor(2 * std::log2(wanted)) / 2);

    thread_local std::map<std::tuple<FactorLaw, double, double, double>, std::shared_ptr<const FactorGrid>> kept;
    if (kept.size() > kMostKeptGrids) {
        kept.clear();
    }
    auto& grid = kept[{demand.factorLaw, demand.dayCv, demand.roundCv, step}];
    if (!grid) {
        grid = std::make_shared<const FactorGrid>(logarithmic(demand, step));
    }
    return grid;
}

} // namespace scarp
