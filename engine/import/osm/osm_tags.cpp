#include "engine/import/osm/osm_tags.h"

#include "engine/import/street_map.h"

#include <QRegularExpression>

namespace scarp::osm {
namespace {

QString text(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), std::ssize(utf8));
}

/// Whether any of the value's parts, which semicolons separate, is one of these.
bool hasAnyOf(std::string_view value, std::initializer_list<const char*> wanted) {
    return std::ranges::any_of(text(value).split(';'), [&](const QString& part) {
        return std::ranges::any_of(wanted, [&](const char* one) { return part.trimmed() == QLatin1String(one); });
    });
}

/// The most specific access tag decides. "motorcar" also stands for all vehicles with two tracks.
std::optional<bool> access(const Tags& tags, const std::string& direction = {}) {
    for (const std::string key : {"hgv", "motorcar", "motor_vehicle", "vehicle", "access"}) {
        for (const std::string_view value : {tags[key + direction], tags[key]}) {
            if (hasAnyOf(value, {"yes", "designated", "permissive", "destination", "delivery", "official", "public",
                                 "discouraged"})) {
                return true;
            }
            if (hasAnyOf(value, {"no", "private", "permit", "customers", "agricultural", "forestry", "emergency",
                                 "military", "psv", "bus"})) {
                return false;
            }
        }
    }
    return std::nullopt;
}

/// In tonnes or metres; nothing for "none", "default" and the like.
std::optional<double> signedLimit(std::string_view value) {
    static const QRegularExpression shape(R"(^(\d+(?:[.,]\d+)?)\s*(t|kg|st|lbs|m|ft|'|)\s*(?:(\d+(?:\.\d+)?)\s*")?$)");
    static const QMap<QString, double> units{
        {"kg", 0.001}, {"st", 0.907185}, {"lbs", 0.000453592}, {"ft", 0.3048}, {"'", 0.3048}};
    const QRegularExpressionMatch match = shape.match(text(value).trimmed());
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    return match.captured(1).replace(',', '.').toDouble() * units.value(match.captured(2), 1) +
           match.captured(3).toDouble() * 0.0254;
}

std::vector<RoadRule> sizeLimits(const Tags& tags) {
    std::vector<RoadRule> rules;
    const auto read = [&](const std::string& key, RoadRule::Kind kind) {
        if (const std::optional<double> most = signedLimit(tags[key])) {
            rules.push_back({kind, *most, key + "=" + std::string(tags[key])});
        }
    };
    const std::string_view exception = tags["maxweight:conditional"];
    const bool exceptForAccess =
        exception.starts_with("none") && (exception.find("destination") != std::string_view::npos ||
                                          exception.find("delivery") != std::string_view::npos);
    read("maxheight", RoadRule::Kind::height);
    if (!exceptForAccess) {
        read("maxweight", RoadRule::Kind::weight);
    }
    return rules;
}

/// Nothing for a road whose direction changes through the day.
std::optional<Traffic> oneWay(const Tags& way) {
    for (const char* key : {"oneway:hgv", "oneway:motor_vehicle", "oneway:vehicle", "oneway"}) {
        if (hasAnyOf(way[key], {"yes", "true", "1"})) {
            return Traffic::forward;
        }
        if (hasAnyOf(way[key], {"-1", "reverse"})) {
            return Traffic::backward;
        }
        if (hasAnyOf(way[key], {"no", "false", "0", "alternating"})) {
            return Traffic::bothWays;
        }
        if (way[key] == "reversible") {
            return std::nullopt;
        }
    }
    const bool implied = hasAnyOf(way["junction"], {"roundabout", "circular"}) ||
                         hasAnyOf(way["highway"], {"motorway", "motorway_link"});
    return implied ? Traffic::forward : Traffic::bothWays;
}

} // namespace

bool isRoad(const Tags& way) {
    const bool openedToLorries = hasAnyOf(way["highway"], {"pedestrian", "track"}) && access(way) == true &&
                                 !(way["hgv"].empty() && way["motor_vehicle"].empty());
    return way["area"] != "yes" && (openedToLorries || drivenOsmClasses().contains(text(way["highway"])));
}

RoadFacts factsOf(const Tags& way) {
    const std::optional<Traffic> posted = oneWay(way);
    RoadFacts facts{posted.value_or(Traffic::bothWays), sizeLimits(way)};
    const bool forward = posted != Traffic::backward && access(way, ":forward") != false;
    const bool backward = posted != Traffic::forward && access(way, ":backward") != false;
    if (!posted || way["service"] == "emergency_access" || (!forward && !backward)) {
        facts.rules.emplace_back();
    } else if (forward != backward) {
        facts.traffic = forward ? Traffic::forward : Traffic::backward;
    }
    return facts;
}

bool mayHaveHouses(const Tags& way) {
    return way["tunnel"] != "yes" && way["motorroad"] != "yes";
}

std::vector<RoadRule> rulesAt(const Tags& barrier) {
    const bool solid = hasAnyOf(barrier["barrier"],
                                {"bollard", "block", "jersey_barrier", "cycle_barrier", "motorcycle_barrier", "stile",
                                 "turnstile", "kissing_gate", "planter", "debris", "fence", "wall", "bus_trap"});
    std::vector<RoadRule> rules = sizeLimits(barrier);
    if (barrier["locked"] == "yes" || !access(barrier).value_or(!solid)) {
        rules.push_back({.sign = "barrier=" + std::string(barrier["barrier"])});
    }
    return rules;
}

RestrictionKind restrictionKind(const Tags& relation) {
    const std::string_view own = relation["restriction:hgv"];
    const std::string_view value = own.empty() ? relation["restriction"] : own;
    const bool forLorries = relation["type"] == "restriction" || relation["type"] == "restriction:hgv";
    // "no_right_turn_on_red" bans nothing for good.
    if (!forLorries || hasAnyOf(relation["except"], {"hgv", "motor_vehicle", "vehicle"}) ||
        value.ends_with("_on_red")) {
        return RestrictionKind::none;
    }
    return value.starts_with("no_")     ? RestrictionKind::no
           : value.starts_with("only_") ? RestrictionKind::only
                                        : RestrictionKind::none;
}

} // namespace scarp::osm
