#pragma once

#include "engine/roads/geography.h"
#include "engine/roads/road_rule.h"
#include "engine/support/basics.h"
#include "engine/support/error.h"

#include <array>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace scarp {

struct Backdrop;
using NodeIndex = int;
using LinkIndex = int;

/// The work to be done on a street or at a point.
struct Service {
    double demand = 0;
    /// Replaces cv × demand where the input gives one.
    std::optional<double> demandSd;
    /// For a street this includes driving along it.
    Distance cost = 0;
    /// The line of the source file, or 0.
    int line = 0;
    /// Whether a street is served once for each side. Empty if nobody said.
    std::optional<bool> bothSides;
    /// With `bothSides`, the share of the demand on the right, as seen from `from`. A side with none is no task.
    double rightShare = 0.5;
    /// Spent standing at bins, whatever is in them.
    double stopSeconds = 0;
    /// The demand varies like the sum of this many equal and independent parts, such as bins.
    double parts = 1;
};

/// When the work at a place is done, and by whom today. Days count from 0, which is Monday.
struct Routine {
    /// In a week.
    int visits = 1;
    /// One of the visits must be on this day.
    std::optional<int> fixedDay;
    /// The name of the round that has it today, and that round's day.
    std::string round;
    std::optional<int> day;

    bool operator==(const Routine&) const = default;
};
struct Node {
    std::string id;
    std::optional<Point> position;
    std::optional<Service> service;
    /// A vehicle that one of these stops can only turn back here.
    std::vector<RoadRule> rules;
    /// The map ends here, but the road does not.
    bool atEdge = false;
    /// The planner has a key: its rules do not apply.
    bool opened = false;
    /// By the planner.
    bool closed = false;
    /// As on a link.
    std::string priority;
    Routine routine;
};

/// A node on one of a link's bends: a gate, or where a road joins that no vehicle has yet been able to use. The link
/// is cut there only once a vehicle needs that, so that such roads do not chop streets into more tasks.
struct SideNode {
    int bend = 0;
    NodeIndex node = 0;
};

/// A street between two junctions. Parallel links and loops are ordinary.
struct Link {
    std::string id;
    std::string name;
    NodeIndex from = 0;
    NodeIndex to = 0;
    bool oneWay = false;
    Distance travelCost = 0;
    std::optional<Service> service;
    /// The bends between the two nodes, in order from `from`.
    std::vector<Point> bends;
    /// The id of the way or feature that it is a part of; empty if it came from no map.
    std::string sourceId;
    /// On the ground, where that is known.
    std::optional<double> metres;
    std::string roadClass;
    /// A one-way street that was turned round, and runs from `to` to `from`.
    bool turned = false;
    /// By the planner.
    bool closed = false;
    std::vector<RoadRule> rules;
    /// In order from `from`.
    std::vector<SideNode> sideNodes;
    /// The planner has leave to drive it: its rules do not apply.
    bool opened = false;

    /// At which a lorry travels along it, in km/h, where the source tells.
    std::optional<double> speed;
    /// The name of the work that it belongs to, which may have a deadline. Without one, its class stands in.
    std::string priority;
    Routine routine;
    /// Leaves the rules aside: RoadAccess knows what a given vehicle may drive.
    [[nodiscard]] bool carriesTraffic(bool backward) const { return !closed && (!oneWay || backward == turned); }
};

/// One link driven in one direction.
struct Step {
    LinkIndex link = 0;
    bool backward = false;
    bool service = false;
    /// Driven empty: home from the day's last unloading, or back to work in an extra depot move.
    bool afterUnloading = false;
};

/// What a vehicle may do at junctions, and what it costs in the user's units.
struct TurnRules {
    /// After driving `approach`, a vehicle must not take any of `exits`. If `only`, it must take one of them, and
    /// may not leave the approach once it is on it.
    struct Restriction {
        std::vector<Step> approach;
        std::vector<Step> exits;
        bool only = false;
    };

    std::vector<Restriction> restrictions;

    /// Not paid at a dead end.
    double uTurnCost = 0;
    double leftCost = 0;
    double rightCost = 0;
    /// By the nodes before, at and after the turn. These come before the three above.
    std::map<std::array<NodeIndex, 3>, double> listedCosts;

    [[nodiscard]] bool any() const {
        return !restrictions.empty() || !listedCosts.empty() || uTurnCost + leftCost + rightCost > 0;
    }
};

/// Something that happened to a street of the source on its way into the network.
struct Remark {
    std::string id;
    Phrase text;
    std::optional<Point> place;
};

/// What became of a file of addresses, bins or containers.
struct PointTally {
    int read = 0;
    std::vector<Remark> unplaced;
};

/// Facts about roads and the work on them, with no decision about a lorry.
struct Network {
    std::string name;
    /// The file that it came from, for messages.
    std::string source;
    std::vector<Node> nodes;
    std::vector<Link> links;

    /// Internal cost units for each of the user's units.
    double costScale = 1;
    std::string costUnit;
    std::string demandUnit;
    bool fictional = false;
    /// Plans are tidy and fair unless the user says otherwise, as under a preset.
    bool tidy = false;
    /// The way between two nodes is always the link that joins them, as in benchmarks of stops on a plane.
    bool direct = false;
    /// False if the source says which streets to serve, but not how much is on them.
    bool demandKnown = true;
    TurnRules turns;

    bool drivesOnLeft = false;
    /// Present if positions are tied to the globe.
    std::optional<LocalPlane> plane;
    /// The credit that the data's licence asks for on every map.
    std::string attribution;
    std::vector<Phrase> warnings;
    std::vector<Remark> remarks;
    /// How the source was read, for the planner to check.
    std::vector<Phrase> understood;
    std::optional<PointTally> points;
    /// Null for none.
    std::shared_ptr<const Backdrop> backdrop;

    [[nodiscard]] NodeIndex startOf(Step step) const {
        return step.backward ? links[step.link].to : links[step.link].from;
    }
    [[nodiscard]] NodeIndex endOf(Step step) const {
        return step.backward ? links[step.link].from : links[step.link].to;
    }
    [[nodiscard]] std::optional<NodeIndex> findNode(const std::string& id) const;
    [[nodiscard]] bool hasGeometry() const;
    [[nodiscard]] bool hasRules() const;
    [[nodiscard]] bool hasRoadSpeeds() const;
    /// Whether today's rounds are known.
    [[nodiscard]] bool hasRounds() const;
    [[nodiscard]] bool hasSizeLimits() const;
    /// Costs in m or km. Any other cost is taken as a time: in min, in h, or else in seconds.
    [[nodiscard]] bool costIsDistance() const { return costUnit == "m" || costUnit == "km"; }
    /// The time that one of the user's units of cost takes at this speed.
    [[nodiscard]] double secondsPerCost(double kilometresAnHour) const;
};

[[nodiscard]] inline Direction directionOf(const Link& link) {
    return !link.oneWay ? Direction::bothWays : link.turned ? Direction::backward : Direction::forward;
}

} // namespace scarp
