#pragma once

#include "engine/model/fleet/fleet.h"
#include "engine/roads/road_model.h"

namespace scarp {

/// What streets, work and unloading take and cost for one type of vehicle. The scenario must outlive it.
///
/// A cost is the network's own, or else money made of lengths and times. Where the network's costs have no unit, each
/// unit is taken as a second, and without lengths also as a kilometre.
class Tariff {
public:
    /// Throws InputError if costs are money and the type has no rate for driving.
    Tariff(const Scenario& scenario, int type);

    /// Internal cost units for each of the user's. It is the same for all types.
    [[nodiscard]] double scale() const { return scale_; }
    /// Seconds for each internal unit of travel cost: exactly with an even pace, and otherwise on average.
    [[nodiscard]] double pace() const;

    [[nodiscard]] double kilometres(const Link& link) const { return kilometres(link, link.travelCost); }
    [[nodiscard]] double travelSeconds(const Link& link) const;
    [[nodiscard]] double serviceSeconds(const Service& work) const;

    [[nodiscard]] Distance travelCost(const Link& link) const;
    /// `link` is null for a point.
    [[nodiscard]] Distance serviceCost(const Service& work, const Link* link) const;
    /// Without a working day.
    [[nodiscard]] Distance unloadCost() const;
    /// At one of Scenario::unloadingSites(). Throws InputError if it is too large.
    [[nodiscard]] Distance unloadCost(const UnloadingSite& site) const;
    [[nodiscard]] Distance fixedCost() const { return money_ ? scaled(rates_.fixed) : 0; }
    /// What a further second of work costs: nothing, unless the cost is money or has a unit of time.
    [[nodiscard]] double costOfSecond() const;
    /// What a second past the shift costs beyond any other second.
    [[nodiscard]] double overtimePremium() const;

    /// Of something that costs this much in the network, at the usual speed of travel.
    [[nodiscard]] double secondsFor(double networkCost) const;

    /// For this type's RoadModel. They last as long as the tariff.
    [[nodiscard]] EdgeRates edgeRates() const;

private:
    [[nodiscard]] double moneyFor(double kilometres, double seconds) const {
        return rates_.moneyFor(kilometres, seconds);
    }
    [[nodiscard]] double kilometres(const Link& link, Distance networkCost) const;
    [[nodiscard]] Distance scaled(double money) const;
    [[nodiscard]] double moneyScale(const Fleet& fleet) const;

    const Network& network_;
    const WorkingDay& day_;
    const VehicleType& type_;
    const Rates& rates_;
    bool money_;
    bool evenPace_;
    double scale_;
};
/// One for each type.
[[nodiscard]] std::vector<Tariff> tariffsOf(const Scenario& scenario);

} // namespace scarp
