#include "engine/import/columns/schemas.h"

#include <array>

namespace scarp::schemas {
namespace {

using ShutIf = DirectionPair::ShutIf;

constexpr std::array kOneWayCodes{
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

constexpr OneWayCodes kTellingWords{
    "Any column", "",
    "FT, from-to, one-way, forward, forwards, with, positive, same direction, in direction, with flow, "
    "digitizing direction, with digitizing direction, in digitizing direction, sens direct, heen, med, "
    "in Richtung, in Digitalisierungsrichtung",
    "TF, to-from, backward, backwards, reverse, reversed, against, negative, opposite, opposite direction, "
    "in opposite direction, against flow, against digitizing direction, sens inverse, terug, mot, Gegenrichtung, "
    "gegen Digitalisierungsrichtung",
    "two-way, both ways, both directions, bidirectional, double sens, beide Richtungen"};

constexpr OneWayCodes kPlainWords{
    "A column about traffic",
    "oneway, directed, direction, dir, traffic_dir, TRAFDIR, travel_dir, travel_direction, flow_dir, "
    "flow_direction, directionality, directionality_title, direction_of_traffic_flow, DIR_CODE, Fahrtrichtung",
    "yes, Y, true, 1, X, ja, wahr, oui, vrai, OW, +",
    "-1, R, REV",
    "no, false, 0, nein, falsch, non, faux, B, both, BI, TW, 2-way, beide, begge, alternating, none",
    "closed, closed in both directions, no traffic, neither, NV, reversible"};

constexpr std::array kDirectionPairs{
    DirectionPair{"Swedish NVDB", "F_ForbjudenFardriktning, ForbjudenFardriktning_F",
                  "B_ForbjudenFardriktning, ForbjudenFardriktning_B", ShutIf::yes},
    DirectionPair{"GIP", "ACCESS_TOW", "ACCESS_BKW", ShutIf::lacksCarBit},
    DirectionPair{"NWB", "AUTO_H", "AUTO_T", ShutIf::no},
    DirectionPair{"pgRouting", "cost", "reverse_cost, rcost", ShutIf::negative},
    DirectionPair{"Esri", "FT_Minutes, FT_Cost", "TF_Minutes, TF_Cost", ShutIf::negative},
};

constexpr std::array kUseCodes{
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

constexpr std::array kNodeColumns{
    EndColumns{"Ordnance Survey", "startNode, startNode_href", "endNode, endNode_href"},
    EndColumns{"TIGER", "TNIDF", "TNIDT"},
    EndColumns{"HERE", "REF_IN_ID", "NREF_IN_ID"},
    EndColumns{"TomTom", "F_JNCTID", "T_JNCTID"},
    EndColumns{"NWB", "JTE_ID_BEG", "JTE_ID_END"},
    EndColumns{"Others", "from_node, from_node_id, F_NODE, NodeIDFrom, node_from, from_intersection_id, from_id",
               "to_node, to_node_id, T_NODE, NodeIDTo, node_to, to_intersection_id, to_id"},
    EndColumns{"OSMnx and pgRouting", "from, u, source", "to, v, target"},
};

constexpr std::array kLevelColumns{
    EndColumns{"Esri, TomTom and others",
               "F_ZLEV, F_ZLEVEL, F_ELEV, F_LEVEL, from_zlev, from_zlevel, from_level, from_elev, from_elevation, "
               "start_level, level_from, zlev_from, REF_ZLEVEL, FRM_LVL_CO, NodeLevelF",
               "T_ZLEV, T_ZLEVEL, T_ELEV, T_LEVEL, to_zlev, to_zlevel, to_level, to_elev, to_elevation, end_level, "
               "level_to, zlev_to, NREF_ZLEVEL, TO_LVL_CO, NodeLevelT"},
    EndColumns{"Ordnance Survey", "startGradeSeparation", "endGradeSeparation"},
};

constexpr std::array kLimitColumns{
    LimitColumns{RoadRule::Kind::weight, "max_weight, weight_limit, RESTR_P, restriction_de_poids_total"},
    LimitColumns{RoadRule::Kind::height, "max_height, height_limit, headroom, RESTR_H, restriction_de_hauteur"},
    LimitColumns{RoadRule::Kind::width, "max_width, width_limit, RESTR_LAR, restriction_de_largeur"},
    LimitColumns{RoadRule::Kind::length, "max_length, length_limit, RESTR_LON, restriction_de_longueur"},
    LimitColumns{RoadRule::Kind::axleLoad, "max_axle_load, axle_limit, RESTR_PPE, restriction_de_poids_par_essieu"},
};

} // namespace

std::span<const OneWayCodes> oneWayCodes() {
    return kOneWayCodes;
}

const OneWayCodes& tellingWords() {
    return kTellingWords;
}

const OneWayCodes& plainWords() {
    return kPlainWords;
}

std::span<const DirectionPair> directionPairs() {
    return kDirectionPairs;
}

std::span<const UseCodes> useCodes() {
    return kUseCodes;
}

std::span<const EndColumns> nodeColumns() {
    return kNodeColumns;
}

std::span<const EndColumns> levelColumns() {
    return kLevelColumns;
}

std::span<const LimitColumns> limitColumns() {
    return kLimitColumns;
}

} // namespace scarp::schemas
