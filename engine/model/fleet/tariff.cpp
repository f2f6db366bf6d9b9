#include "engine/model/fleet/tariff.h"

#include "engine/support/limits.h"

#include <algorithm>
#include <cmath>

namespace scarp {

namespace {

/// What a turn costs beyond this only keeps plans from making it, and takes no time.
constexpr double kLongestTurnSeconds = 60;

double dearestTurn(const TurnRules& turns) {
    double dearest = std::max({turns.uTurnCost, turns.leftCost, turns.rightCost});
    for (const auto& [nodes, cost] : turns.listedCosts) {
        dearest = std::max(dearest, cost);
    }
    return dearest;
}

} // namespace

Tariff::Tariff(const Scenario& scenario, int type)
    : network_(scenario.network), day_(scenario.fleet.day), type_(scenario.fleet.types[type]), rates_(type_.rates),
      money_(scenario.fleet.costsMoney),
      evenPace_(!money_ &&
                (!network_.costIsDistance() ||
                 std::ranges::all_of(network_.links,
                                     [this](const Link& link) { return day_.speedOn(link) == day_.travelSpeed; }))),
      scale_(money_ ? moneyScale(scenario.fleet) : network_.costScale) {
    if (!network_.costUnit.empty() || scenario.fleet.hasWorkingDay()) {
        evenPace_ = evenPace_ && secondsFor(dearestTurn(network_.turns) * network_.costScale) <= kLongestTurnSeconds;
    }
    if (money_ && rates_.perKm + rates_.perHour <= 0) {
        const Phrase fault =
            type_.name.empty()
                ? Phrase::tr(
                      "to plan for money, the vehicle needs a cost for a kilometre or for an hour; give one in %1")
                      .setting("fleet")
                : Phrase::tr("to plan for money, the vehicle type \"%1\" needs a cost for a kilometre or for an hour")
                      .arg(type_.name);
        throw InputError(fault, network_.source);
    }
}

double Tariff::moneyScale(const Fleet& fleet) const {
    constexpr double kFinest = 1e4;
    Rates dearest{day_.siteFee};
    for (const VehicleType& type : fleet.types) {
        dearest = {std::max(dearest.fixed, type.rates.fixed), std::max(dearest.perKm, type.rates.perKm),
                   std::max(dearest.perHour, type.rates.perHour)};
    }
    for (const UnloadingSite& site : day_.sites) {
        dearest.fixed = std::max(dearest.fixed, site.fee.value_or(0));
    }
    double sum = 0;
    double largest = 0;
    for (const Link& link : network_.links) {
        const double seconds = std::max(travelSeconds(link), link.service ? serviceSeconds(*link.service) : 0);
        const double money = dearest.perKm * kilometres(link) + dearest.perHour * seconds / 3600;
        sum += money;
        largest = std::max(largest, money);
    }
    // A shortest path is rarely longer than a few times the root of the number of links, in links of average cost.
    const double longestWay =
        network_.direct ? largest : std::min(sum, largest + 10 * sum / std::sqrt(sizeOf(network_.links)));
    double scale = kFinest;
    while (scale * std::max(longestWay, dearest.fixed) > limits::kDistance) {
        scale /= 10;
    }
    return scale;
}

Distance Tariff::scaled(double money) const {
    return static_cast<Distance>(std::min<double>(limits::kDistance, std::round(money * scale_)));
}

double Tariff::secondsFor(double networkCost) const {
    return networkCost / network_.costScale * network_.secondsPerCost(day_.travelSpeed);
}

double Tariff::pace() const {
    double seconds = 0;
    double cost = 0;
    for (std::size_t index = 0; !evenPace_ && index < network_.links.size(); ++index) {
        seconds += travelSeconds(network_.links[index]);
        cost += travelCost(network_.links[index]);
    }
    return seconds > 0 && cost > 0 ? seconds / cost : secondsFor(1);
}

double Tariff::kilometres(const Link& link, Distance networkCost) const {
    if (link.metres) {
        return *link.metres / 1000;
    }
    if (network_.costUnit.empty()) {
        return networkCost / network_.costScale;
    }
    return secondsFor(link.travelCost) * day_.travelSpeed / 3600;
}

double Tariff::travelSeconds(const Link& link) const {
    return link.travelCost / network_.costScale * network_.secondsPerCost(day_.speedOn(link));
}

double Tariff::serviceSeconds(const Service& work) const {
    return work.cost / network_.costScale * network_.secondsPerCost(day_.serveSpeed) + work.stopSeconds +
           day_.secondsPerUnit * work.demand;
}

Distance Tariff::travelCost(const Link& link) const {
    return money_ ? scaled(moneyFor(kilometres(link), travelSeconds(link))) : link.travelCost;
}

Distance Tariff::serviceCost(const Service& work, const Link* link) const {
    if (money_) {
        return scaled(moneyFor(link != nullptr ? kilometres(*link, work.cost) : 0, serviceSeconds(work)));
    }
    const double handling = std::round(costOfSecond() * day_.secondsPerUnit * work.demand);
    return static_cast<Distance>(std::min<double>(limits::kDistance, work.cost + handling));
}

double Tariff::costOfSecond() const {
    if (money_) {
        return moneyFor(0, 1) * scale_;
    }
    return network_.costUnit.empty() || network_.costIsDistance() ? 0 : 1 / secondsFor(1);
}

Distance Tariff::unloadCost() const {
    return money_ ? scaled(moneyFor(0, secondsFor(type_.unloadCost)) + day_.siteFee) : type_.unloadCost;
}

Distance Tariff::unloadCost(const UnloadingSite& site) const {
    if (money_) {
        return scaled(moneyFor(0, *site.seconds) + *site.fee);
    }
    const double cost = network_.costIsDistance() ? type_.unloadCost : std::round(*site.seconds / secondsFor(1));
    if (cost > limits::kDistance) {
        throw InputError(Phrase::tr("an unloading time must be at most %1 s, not %2")
                             .arg(secondsFor(limits::kDistance))
                             .arg(*site.seconds),
                         network_.source);
    }
    return static_cast<Distance>(cost);
}

double Tariff::overtimePremium() const {
    return money_ ? rates_.premium() * scale_ : 0;
}

std::vector<Tariff> tariffsOf(const Scenario& scenario) {
    std::vector<Tariff> tariffs;
    tariffs.reserve(scenario.fleet.types.size());
    for (int type = 0; type < sizeOf(scenario.fleet.types); ++type) {
        tariffs.emplace_back(scenario, type);
    }
    return tariffs;
}
EdgeRates Tariff::edgeRates() const {
    const auto rate = [this](Graph::Edge& edge) {
        const Link* link = edge.step.link == kNoStep.link ? nullptr : &network_.links[edge.step.link];
        const double seconds =
            link != nullptr ? travelSeconds(*link) : std::min(secondsFor(edge.cost), kLongestTurnSeconds);
        edge.seconds = static_cast<float>(std::round(seconds / kTick) * kTick);
        if (money_) {
            edge.cost = link != nullptr ? travelCost(*link) : scaled(moneyFor(0, secondsFor(edge.cost)));
        }
    };
    return evenPace_ ? EdgeRates() : rate;
}

} // namespace scarp
