#pragma once

#include "engine/roads/road_rule.h"

#include <QStringList>

/// What the columns and values of other people's street data mean. docs/formats.md repeats these tables, and a test
/// holds the two together. A list has commas between its items, which match whatever their case and punctuation.
namespace scarp::schemas {

/// The values of a one-way column. Forward is the way that the line is drawn, or from a row's `from` to its `to`.
struct OneWayCodes {
    const char* schema;
    const char* columns;
    const char* forward;
    const char* backward;
    const char* bothWays;
    const char* closed = "";
    /// A column that the file must have too.
    const char* beside = "";
};
inline constexpr std::array kOneWayCodes{
    OneWayCodes{"Geofabrik", "oneway", "F", "T", "B", "", "fclass"},
    OneWayCodes{"TomTom", "ONEWAY", "FT", "TF", "", "N", "F_JNCTID, FEATTYP"},
    OneWayCodes{"HERE", "DIR_TRAVEL, DirOfTravel, direction_of_travel", "F", "T", "B", "N"},
    OneWayCodes{"IGN BD TOPO", "SENS, sens_de_circulation", "Direct", "Inverse", "Double, Sans objet, NC"},
    OneWayCodes{"NWB", "RIJRICHTNG, rijrichting", "H", "T", "B, O, Onbekend"},
    OneWayCodes{"Digiroad", "AJOSUUNTA", "4", "3", "2"},
    OneWayCodes{"Finnish topographic database", "YKSISUUNTAISUUS", "1", "2", "0"},
    OneWayCodes{"ATKIS", "FAR, FTR, fahrtrichtung", "1, true", "", "", "", "OBJART, WDM, widmung"},
    OneWayCodes{"GIP", "ONEWAY_CAR", "1", "0", "2", "-1"},
    OneWayCodes{"NRN", "TRAFFICDIR", "2", "3", "1, -1", "", "NID, ROADSEGID"},
    OneWayCodes{"New York LION", "TrafDir", "W", "A", "T", "P", "SegmentID, FeatureTyp"},
    OneWayCodes{"osm2pgrouting", "one_way", "1", "-1", "0, 2", "3", "reverse_cost"},
    OneWayCodes{"Two-way flags", "two_way, is_two_way, bidirectional, both_ways", "no, N, false, 0", "",
                "yes, Y, true, 1"},
};

/// Values that give a column away, whatever it is called.
inline constexpr OneWayCodes kTellingWords{
    "Any column", "",
    "FT, from-to, one-way, forward, forwards, with, positive, same direction, in direction, with flow, "
    "digitizing direction, with digitizing direction, in digitizing direction, sens direct, heen, med, "
    "in Richtung, in Digitalisierungsrichtung",
    "TF, to-from, backward, backwards, reverse, reversed, against, negative, opposite, opposite direction, "
    "in opposite direction, against flow, against digitizing direction, sens inverse, terug, mot, Gegenrichtung, "
    "gegen Digitalisierungsrichtung",
    "two-way, both ways, both directions, bidirectional, double sens, beide Richtungen"};

/// Values that mean this only in a column that is known to be about traffic.
inline constexpr OneWayCodes kPlainWords{
    "A column about traffic",
    "oneway, directed, direction, dir, traffic_dir, TRAFDIR, travel_dir, travel_direction, flow_dir, "
    "flow_direction, directionality, directionality_title, direction_of_traffic_flow, DIR_CODE, Fahrtrichtung",
    "yes, Y, true, 1, X, ja, wahr, oui, vrai, OW, +",
    "-1, R, REV",
    "no, false, 0, nein, falsch, non, faux, B, both, BI, TW, 2-way, beide, begge, alternating, none",
    "closed, closed in both directions, no traffic, neither, NV, reversible"};

enum class ShutIf { yes, no, negative, lacksCarBit };

/// A column for each direction.
struct DirectionPair {

    const char* schema;
    const char* forward;
    const char* backward;
    ShutIf shutIf;
};
inline constexpr std::array kDirectionPairs{
    DirectionPair{"Swedish NVDB", "F_ForbjudenFardriktning, ForbjudenFardriktning_F",
                  "B_ForbjudenFardriktning, ForbjudenFardriktning_B", ShutIf::yes},
    DirectionPair{"GIP", "ACCESS_TOW", "ACCESS_BKW", ShutIf::lacksCarBit},
    DirectionPair{"NWB", "AUTO_H", "AUTO_T", ShutIf::no},
    DirectionPair{"pgRouting", "cost", "reverse_cost, rcost", ShutIf::negative},
    DirectionPair{"Esri", "FT_Minutes, FT_Cost", "TF_Minutes, TF_Cost", ShutIf::negative},
};

/// Values that keep a lorry off a line, or mark it as a motorway or slip road, where nobody lives.
struct UseCodes {
    const char* schema;
    const char* columns;
    const char* notRoads;
    const char* closed = "";
    const char* motorways = "";
    const char* beside = "";
};
inline constexpr std::array kUseCodes{
    UseCodes{"TIGER", "MTFCC",
             "S1710, S1720, S1820, S1830, R1011, R1051, R1052, H3010, H3013, H3020, L4010, L4020, "
             "L4110, L4130, L4140, L4165, P0001, P0002, P0003, P0004",
             "S1500, S1750", "S1100, S1630"},
    UseCodes{"TIGER", "ROADFLG", "N"},
    UseCodes{"Ordnance Survey", "function, roadFunction, routeHierarchy, formOfWay", "Guided Busway", "", "Motorway"},
    UseCodes{"HERE", "AR_TRUCKS", "", "N"},
    UseCodes{"HERE", "AR_AUTO", "", "N"},
    UseCodes{"HERE", "FERRY_TYPE", "B, R"},
    UseCodes{"TomTom", "FOW", "14, 15, 19", "20", "1", "F_JNCTID, FEATTYP"},
    UseCodes{"TomTom", "FEATTYP", "4130, 4165"},
    UseCodes{"IGN BD TOPO", "NATURE",
             "Sentier, Escalier, Piste cyclable, Bac ou liaison maritime, Bac auto, "
             "Bac piéton",
             "", "Type autoroutier, Autoroute, Quasi-autoroute, Bretelle"},
    UseCodes{"IGN BD TOPO", "ACCES_VL, acces_vehicule_leger", "Physiquement impossible", "Restreint aux ayants droit"},
    UseCodes{"IGN BD TOPO", "ETAT, etat_de_l_objet", "En projet, En construction"},
    UseCodes{"NWB", "BST_CODE, BAANSUBSRT", "FP, VP, RP, VZ, VD, VV", "BUS, BU, OVB, CADO"},
    UseCodes{"Digiroad", "LINKKITYYP", "8, 9, 21", "13, 14", "1"},
    UseCodes{"Digiroad", "TOIMINN_LK", "8"},
    UseCodes{"Swedish NVDB", "Vagtrafiknattyp, Vagtrafiknat_Vagtrafiknattyp, Nattyp", "cykelnät, gångnät"},
    UseCodes{"Norwegian NVDB", "typeVeg",
             "Gang- og sykkelveg, Sykkelveg, Gangveg, Fortau, Trapp, Gangfelt, Sti, "
             "Bilferje, Passasjerferje",
             "Gågate"},
    UseCodes{"ATKIS", "OBJART", "53003, 42014"},
    UseCodes{"ATKIS", "FKT", "", "1808", "", "OBJART"},
    UseCodes{"ATKIS", "ZUS", "2100, 4000", "", "", "OBJART"},
    UseCodes{"NG911, NRN and others",
             "class, road_class, fclass, highway, type, road_type, route_type, street_class, st_class, carto_class, "
             "feature_type, feature_code_desc, facility_type, function, func_class, functional_class, category, "
             "classification, subtype, form_of_way, use",
             "footway, footpath, foot path, public footpath, path, pathway, trail, sidewalk, walkway, "
             "walkway/pedestrian trail, pedestrian trail, pedestrian path, pedestrian, footbridge, crosswalk, steps, "
             "stairs, stairway, staircase, cycleway, cycle path, cycle track, cycle route, bike path, bike trail, "
             "bikeway, bicycle path, bicycle road, bike path or trail, shared use path, multi-use path, "
             "multi-use trail, bridleway, bridle path, ferry, ferry route, railway, railroad, rail, proposed, "
             "paper street, Fußweg, Gehweg, Radweg, Geh- und Radweg, Treppe, voetpad, fietspad, sentier, escalier, "
             "piste cyclable",
             "busway, bus only, rapid transit, pedestrian zone, Fußgängerzone", "motorway, freeway, interstate, ramp"},
};

/// A column for each end of a line. The two lists are in the same order.
struct EndColumns {
    const char* schema;
    const char* start;
    const char* end;
};
inline constexpr std::array kNodeColumns{
    EndColumns{"Ordnance Survey", "startNode, startNode_href", "endNode, endNode_href"},
    EndColumns{"TIGER", "TNIDF", "TNIDT"},
    EndColumns{"HERE", "REF_IN_ID", "NREF_IN_ID"},
    EndColumns{"TomTom", "F_JNCTID", "T_JNCTID"},
    EndColumns{"NWB", "JTE_ID_BEG", "JTE_ID_END"},
    EndColumns{"Others", "from_node, from_node_id, F_NODE, NodeIDFrom, node_from, from_intersection_id, from_id",
               "to_node, to_node_id, T_NODE, NodeIDTo, node_to, to_intersection_id, to_id"},
    EndColumns{"OSMnx and pgRouting", "from, u, source", "to, v, target"},
};

inline constexpr std::array kLevelColumns{
    EndColumns{"Esri, TomTom and others",
               "F_ZLEV, F_ZLEVEL, F_ELEV, F_LEVEL, from_zlev, from_zlevel, from_level, from_elev, from_elevation, "
               "start_level, level_from, zlev_from, REF_ZLEVEL, FRM_LVL_CO, NodeLevelF",
               "T_ZLEV, T_ZLEVEL, T_ELEV, T_LEVEL, to_zlev, to_zlevel, to_level, to_elev, to_elevation, end_level, "
               "level_to, zlev_to, NREF_ZLEVEL, TO_LVL_CO, NodeLevelT"},
    EndColumns{"Ordnance Survey", "startGradeSeparation", "endGradeSeparation"},
};

struct LimitColumns {
    RoadRule::Kind kind;
    const char* columns;
};
inline constexpr std::array kLimitColumns{
    LimitColumns{RoadRule::Kind::weight, "max_weight, weight_limit, RESTR_P, restriction_de_poids_total"},
    LimitColumns{RoadRule::Kind::height, "max_height, height_limit, headroom, RESTR_H, restriction_de_hauteur"},
    LimitColumns{RoadRule::Kind::width, "max_width, width_limit, RESTR_LAR, restriction_de_largeur"},
    LimitColumns{RoadRule::Kind::length, "max_length, length_limit, RESTR_LON, restriction_de_longueur"},
    LimitColumns{RoadRule::Kind::axleLoad, "max_axle_load, axle_limit, RESTR_PPE, restriction_de_poids_par_essieu"},
};

/// Parts of a heading that make it a one-way column, that suggest one, and that rule one out.
inline constexpr const char* kOneWayHeadings = "oneway, 1way, einbahn, sens unique, eenrichting, enkelriktad, "
                                               "envejs, sentido unico, senso unico";
inline constexpr const char* kTrafficHeadings = "dir, flow, traf, travel, sens, richt, retning, riktning, suunta, "
                                                "sentido, smer, kierun, circul";
inline constexpr const char* kOtherTrafficHeadings = "bike, bicycle, cycl, fiets, velo, bus, psv, hgv, pedest, foot, "
                                                     "walk, tram, rail, park, digit, dir_flag, addr, admricht";
/// North, east, south and west.
inline constexpr std::array kCompassWords{"N, NB, north, northbound", "E, EB, east, eastbound",
                                          "S, SB, south, southbound", "W, WB, west, westbound"};
inline constexpr const char* kLineLevelColumns = "layer, level, z_level, grade_level, vertical_level, POS_SOL, "
                                                 "position_par_rapport_au_sol, SILTA_ALIK, REL_HOOGTE, STUFE";
inline constexpr const char* kStructureColumns = "STRUCTTYPE, structure, structure_type";
/// A column with these holds the last words of names, so its "Trail" and "Path" are roads.
inline constexpr const char* kStreetSuffixes = "St, Ave, Av, Rd, Dr, Ln, Ct, Blvd, Avenue, Drive, Court, Crescent";
/// NG911 keeps a name in parts.
inline constexpr const char* kNameParts =
    "St_PreMod, St_PreDir, St_PreTyp, St_PreSep, St_Name, St_PosTyp, St_PosDir, St_PosMod";
/// In such a layer a line runs on through junctions, where it shares a vertex with the other street.
inline constexpr const char* kSharedVertexColumns = "MTFCC";
/// Parts of the names of line layers that hold no streets.
inline constexpr const char* kOtherLayers = "railway, waterway, river, contour, boundar, multilinestrings, relations";

inline constexpr const char* kOsmIdColumns = "osm_id, osmid, osm_way_id";
inline constexpr const char* kOsmTagColumns = "other_tags, all_tags, tags";
/// An export of a whole map has lines with one of these tags and no class.
inline constexpr const char* kOsmOtherLines = "building, waterway, railway, barrier, landuse, natural, boundary, "
                                              "power, amenity, leisure, man_made";
/// Values of `highway` beside those that lorries drive.
inline constexpr const char* kOsmOtherClasses =
    "footway, path, steps, cycleway, bridleway, pedestrian, track, track_grade1, track_grade2, track_grade3, "
    "track_grade4, track_grade5, busway, bus_guideway, corridor, platform, construction, proposed, raceway, elevator, "
    "escape, services, rest_area, abandoned, via_ferrata, unknown";

/// Lower case, without accents, spaces or punctuation. "1.0" becomes "1", and a lone sign stays.
[[nodiscard]] QString codeOf(const QString& value);
[[nodiscard]] QStringList codesOf(const char* list);
[[nodiscard]] bool isListed(const QString& value, const char* list);
[[nodiscard]] bool containsAny(const QString& text, const char* list);
/// The columns with one of these names, perhaps cut to the ten letters of a Shapefile, in the order of the list.
[[nodiscard]] QList<int> columnsNamed(const QStringList& columns, const char* list);
/// The first of those, or -1.
[[nodiscard]] int columnNamed(const QStringList& columns, const char* list);

} // namespace scarp::schemas
