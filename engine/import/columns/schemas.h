#pragma once

#include "engine/roads/road_rule.h"

#include <QStringList>

#include <span>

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
[[nodiscard]] std::span<const OneWayCodes> oneWayCodes();
/// Values that give a column away, whatever it is called.
[[nodiscard]] const OneWayCodes& tellingWords();
/// Values that mean this only in a column that is known to be about traffic.
[[nodiscard]] const OneWayCodes& plainWords();

/// A column for each direction.
struct DirectionPair {
    enum class ShutIf { yes, no, negative, lacksCarBit };

    const char* schema;
    const char* forward;
    const char* backward;
    ShutIf shutIf;
};
[[nodiscard]] std::span<const DirectionPair> directionPairs();

/// Values that keep a lorry off a line, or mark it as a motorway or slip road, where nobody lives.
struct UseCodes {
    const char* schema;
    const char* columns;
    const char* notRoads;
    const char* closed = "";
    const char* motorways = "";
    const char* beside = "";
};
[[nodiscard]] std::span<const UseCodes> useCodes();

/// A column for each end of a line. The two lists are in the same order.
struct EndColumns {
    const char* schema;
    const char* start;
    const char* end;
};
[[nodiscard]] std::span<const EndColumns> nodeColumns();
[[nodiscard]] std::span<const EndColumns> levelColumns();

struct LimitColumns {
    RoadRule::Kind kind;
    const char* columns;
};
[[nodiscard]] std::span<const LimitColumns> limitColumns();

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
