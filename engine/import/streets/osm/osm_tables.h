#pragma once

#include "engine/roads/road_rule.h"

#include <array>
#include <string_view>

/// All that Scarp knows of OpenStreetMap's tags. A test holds docs/formats.md to these tables.
namespace scarp::osm {

/// Separated by spaces.
using Words = std::string_view;

/// From the most generous.
enum class Leave { all, forAccess, none };

struct Meaning {
    Leave leave;
    Words values;
};

inline constexpr Words kDrivenClasses = "motorway motorway_link trunk trunk_link primary primary_link secondary "
                                        "secondary_link tertiary tertiary_link unclassified residential living_street "
                                        "service road";
/// Wide enough for a lorry, but closed to it unless one of the opening keys, or the planner, says otherwise.
inline constexpr Words kClosedClasses = "pedestrian track busway";
inline constexpr Words kOpeningKeys = "hgv motor_vehicle";
inline constexpr Words kServedClasses = "secondary tertiary unclassified residential living_street";
/// What a gritter treats besides.
inline constexpr Words kGrittedClasses = "trunk trunk_link primary primary_link secondary_link tertiary_link";
inline constexpr Words kClosingTags = "service=emergency_access oneway=reversible smoothness=impassable impassable=yes";

/// The most specific first. "motorcar" also stands for all vehicles with two tracks.
inline constexpr Words kAccessKeys = "hgv motorcar motor_vehicle vehicle access";
inline constexpr std::array kAccessValues{
    Meaning{Leave::all, "yes designated permissive official public discouraged"},
    Meaning{Leave::forAccess, "destination delivery local"},
    Meaning{Leave::none, "no private permit customers residents agricultural forestry emergency military psv bus"},
};

inline constexpr Words kOneWayKeys = "oneway:hgv oneway:motor_vehicle oneway:vehicle oneway";
inline constexpr Words kWithTheWay = "yes true 1";
inline constexpr Words kAgainstTheWay = "-1 reverse";
inline constexpr Words kEitherWay = "no false 0 alternating";
inline constexpr Words kOneWayTags = "junction=roundabout junction=circular highway=motorway highway=motorway_link";

/// What a barrier does unless access tags say otherwise. One that is not listed stops the lorry, as OpenStreetMap asks.
inline constexpr std::array kBarriers{
    Meaning{Leave::all, "gate lift_gate swing_gate sliding_gate sliding_beam bump_gate hampshire_gate cattle_grid "
                        "toll_booth border_control checkpoint entrance sally_port arch coupure spikes "
                        "height_restrictor no"},
    Meaning{Leave::forAccess, "kerb"},
};
inline constexpr Words kLowKerbTags = "kerb=lowered kerb=flush kerb=rolled kerb=no highway=crossing";
inline constexpr Words kLockingTags = "locked=yes";
/// On a node that is no barrier, access tags beside these are about a crossing or a stop, and not about the road.
inline constexpr Words kCrossingKeys = "highway railway crossing public_transport";

struct SizeKey {
    std::string_view key;
    RoadRule::Kind kind;
    /// Turns the signed figure into one for the laden lorry, or for one axle.
    double factor = 1;
};

/// An empty refuse lorry has about this share of its laden weight.
inline constexpr double kUnladenShare = 0.6;

inline constexpr std::array kSizeKeys{
    SizeKey{"maxweight", RoadRule::Kind::weight},
    SizeKey{"maxweightrating", RoadRule::Kind::weight},
    SizeKey{"maxactualweight", RoadRule::Kind::weight},
    SizeKey{"maxgcweight", RoadRule::Kind::weight},
    SizeKey{"maxgcweightrating", RoadRule::Kind::weight},
    SizeKey{"maxunladenweight", RoadRule::Kind::weight, 1 / kUnladenShare},
    SizeKey{"maxemptyweight", RoadRule::Kind::weight, 1 / kUnladenShare},
    SizeKey{"maxaxleload", RoadRule::Kind::axleLoad},
    SizeKey{"maxbogieweight", RoadRule::Kind::axleLoad, 0.5},
    SizeKey{"maxheight", RoadRule::Kind::height},
    SizeKey{"maxheight:physical", RoadRule::Kind::height},
    SizeKey{"maxheight:legal", RoadRule::Kind::height},
    SizeKey{"maxwidth", RoadRule::Kind::width},
    SizeKey{"maxwidth:physical", RoadRule::Kind::width},
    SizeKey{"maxlength", RoadRule::Kind::length},
};
/// The endings by which a limit is for lorries, the most specific first.
inline constexpr Words kLimitModes = "hgv goods motor_vehicle vehicle";
inline constexpr Words kNoLimit = "none default unsigned no_sign no_indications no unlimited";
/// Conditions that a lorry with work in the street meets.
inline constexpr Words kPurposes = "destination delivery loading local";

/// As in "no @ (weight>7.5)".
inline constexpr std::array kSizeConditions{
    SizeKey{"weight", RoadRule::Kind::weight},     SizeKey{"weightrating", RoadRule::Kind::weight},
    SizeKey{"axleload", RoadRule::Kind::axleLoad}, SizeKey{"height", RoadRule::Kind::height},
    SizeKey{"width", RoadRule::Kind::width},       SizeKey{"length", RoadRule::Kind::length},
};

struct UnitNames {
    /// In tonnes or metres.
    double size;
    Words spellings;
};

/// A bare "ton" is the short one of American signs, which is also the smallest.
inline constexpr std::array kWeightUnits{
    UnitNames{1, "t tonne tonnes mt metricton metrictons"},
    UnitNames{0.001, "kg kgs kilogram kilograms"},
    UnitNames{0.90718474, "st ton tons shortton shorttons"},
    UnitNames{1.0160469088, "lt longton longtons"},
    UnitNames{0.05080234544, "cwt"},
    UnitNames{0.00045359237, "lbs lb pound pounds"},
};
inline constexpr std::array kLengthUnits{
    UnitNames{1, "m metre metres meter meters"},
    UnitNames{0.01, "cm"},
    UnitNames{0.001, "mm"},
    UnitNames{0.9144, "yd yard yards"},
    UnitNames{0.3048, "ft foot feet ' ’ ′"},
    UnitNames{0.0254, "in inch inches \" '' ’’ ” ″"},
};

/// The endings by which a turn restriction binds a lorry, or exempts it, the most specific first.
inline constexpr Words kRestrictionModes = "hgv motor_vehicle vehicle";
/// The road does end at a node with one of these, wherever the extract does.
inline constexpr Words kDeadEndTags = "noexit=yes highway=turning_circle highway=turning_loop";

} // namespace scarp::osm
