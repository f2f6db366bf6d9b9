#include "engine/import/streets/osm/osm_tags.h"

#include "engine/files/text.h"
#include "engine/import/streets/osm/osm_rules.h"

#include <algorithm>

namespace scarp::osm {
namespace {

Traffic postedTraffic(const Tags& way) {
    for (const std::string_view key : partsOf(kOneWayKeys)) {
        if (hasAnyOf(way[key], kWithTheWay)) {
            return Traffic::forward;
        }
        if (hasAnyOf(way[key], kAgainstTheWay)) {
            return Traffic::backward;
        }
        if (hasAnyOf(way[key], kEitherWay)) {
            return Traffic::bothWays;
        }
    }
    return firstTagOf(way, kOneWayTags).empty() ? Traffic::bothWays : Traffic::forward;
}

bool hasAnyKey(const Tags& tags, Words keys) {
    return std::ranges::any_of(partsOf(keys), [&](std::string_view key) { return !tags[key].empty(); });
}

std::vector<RoadRule> rulesAlong(const Tags& way, const std::string& direction, Doubts& doubts) {
    std::optional<Access> access = accessOf(way, direction);
    if (const std::string_view tag = firstTagOf(way, kClosingTags); !tag.empty()) {
        access = {Leave::none, std::string(tag)};
    } else if (hasAnyOf(way["highway"], kClosedClasses) && !(access && hasAnyKey(way, kOpeningKeys))) {
        access = {Leave::none, signOf(way, "highway")};
    }
    return rulesOf(way, access.value_or(Access()), direction, doubts);
}

/// A rule that holds in both directions is listed once.
std::vector<RoadRule> bothDirections(std::vector<RoadRule> forward, std::vector<RoadRule> backward) {
    for (RoadRule& rule : forward) {
        const auto same = [&](const RoadRule& other) {
            return rule.kind == other.kind && rule.most == other.most && rule.exceptForAccess == other.exceptForAccess;
        };
        const auto twin = std::ranges::find_if(backward, same);
        if (twin == backward.end()) {
            rule.direction = Direction::forward;
        } else {
            backward.erase(twin);
        }
    }
    for (RoadRule& rule : backward) {
        rule.direction = Direction::backward;
        forward.push_back(std::move(rule));
    }
    return forward;
}

Access accessAt(const Tags& node) {
    const std::string_view barrier = node["barrier"];
    if (barrier.empty()) {
        return hasAnyKey(node, kCrossingKeys) ? Access() : accessOf(node, {}).value_or(Access());
    }
    const std::string sign = signOf(node, "barrier");
    if (const std::string_view lock = firstTagOf(node, kLockingTags); !lock.empty()) {
        return {Leave::none, sign + ", " + std::string(lock)};
    }
    // Such a bar is there to keep lorries out, so it does unless its height is known.
    if (barrier == "height_restrictor" && !node.hasKeyStarting("maxheight")) {
        return {Leave::none, sign};
    }
    if (const std::optional<Access> posted = accessOf(node, {})) {
        return {posted->leave, sign + ", " + posted->sign};
    }
    Leave worst = Leave::all;
    for (const std::string_view kind : partsOf(barrier, ';')) {
        const bool lowKerb = kind == "kerb" && !firstTagOf(node, kLowKerbTags).empty();
        worst = std::max(worst, lowKerb ? Leave::all : leaveOf(kind, kBarriers).value_or(Leave::none));
    }
    return {worst, sign};
}

bool isGritting(const ImportOptions& options) {
    return options.text("preset") == "gritting";
}

/// A restriction that holds above some size is meant for lorries. One that holds at some times is a doubt.
std::string conditionalRestriction(const Tags& relation, const std::string& key, Doubts* doubts) {
    for (const Clause& clause : clausesOf(relation[key])) {
        if (clause.when == Clause::When::above) {
            return clause.value;
        }
        if (clause.when == Clause::When::sometimes && clause.value != "none" && doubts != nullptr) {
            doubts->conditional = {signOf(relation, key)};
        }
    }
    return {};
}

} // namespace

bool isRoad(const Tags& way) {
    const std::string_view roadClass = way["highway"];
    return way["area"] != "yes" && (hasAnyOf(roadClass, kDrivenClasses) || hasAnyOf(roadClass, kClosedClasses));
}

RoadFacts factsOf(const Tags& way) {
    RoadFacts facts{postedTraffic(way)};
    for (const std::string_view oneWayKey : partsOf(kOneWayKeys)) {
        if (const std::string key = std::string(oneWayKey) + ":conditional"; !way[key].empty()) {
            facts.doubts.conditional.push_back(signOf(way, key));
        }
    }
    if (facts.traffic != Traffic::bothWays) {
        facts.rules = rulesAlong(way, facts.traffic == Traffic::forward ? ":forward" : ":backward", facts.doubts);
        return facts;
    }
    std::vector<RoadRule> forward = rulesAlong(way, ":forward", facts.doubts);
    std::vector<RoadRule> backward = rulesAlong(way, ":backward", facts.doubts);
    const bool noneForward = std::ranges::any_of(forward, &RoadRule::stopsAll);
    if (noneForward == std::ranges::any_of(backward, &RoadRule::stopsAll)) {
        facts.rules = bothDirections(std::move(forward), std::move(backward));
    } else {
        facts.traffic = noneForward ? Traffic::backward : Traffic::forward;
        facts.rules = std::move(noneForward ? backward : forward);
    }
    return facts;
}

std::vector<RoadRule> rulesAt(const Tags& node, Doubts* doubts) {
    Doubts unasked;
    Doubts& found = doubts != nullptr ? *doubts : unasked;
    // A node has no direction of its own, so a limit for either holds for both.
    std::vector<RoadRule> rules = bothDirections(rulesOf(node, accessAt(node), ":forward", found),
                                                 rulesOf(node, accessAt(node), ":backward", found));
    for (RoadRule& rule : rules) {
        rule.direction = Direction::bothWays;
    }
    return rules;
}

bool mayBeServed(const Tags& way, const ImportOptions& options) {
    return way["tunnel"] != "yes" && (way["motorroad"] != "yes" || isGritting(options));
}

QStringList usualClasses(const ImportOptions& options) {
    const auto listOf = [](Words words) { return QString::fromUtf8(words.data(), std::ssize(words)).split(' '); };
    return listOf(kServedClasses) + (isGritting(options) ? listOf(kGrittedClasses) : QStringList());
}

std::string restrictionOf(const Tags& relation, Doubts* doubts) {
    std::vector<std::string> keys;
    for (const std::string_view mode : partsOf(kRestrictionModes)) {
        keys.push_back(std::string("restriction:").append(mode));
    }
    keys.emplace_back("restriction");
    if (std::ranges::find(keys, relation["type"]) == keys.end() || hasAnyOf(relation["except"], kRestrictionModes)) {
        return {};
    }
    for (const std::string& key : keys) {
        const std::string value = relation[key].empty() ? conditionalRestriction(relation, key + ":conditional", doubts)
                                                        : std::string(relation[key]);
        if (!value.empty()) {
            // "no_right_turn_on_red" bans nothing for good.
            return value.ends_with("_on_red") ? std::string() : value;
        }
    }
    return {};
}

RestrictionKind restrictionKind(const Tags& relation) {
    const std::string value = restrictionOf(relation);
    return value.starts_with("no_")     ? RestrictionKind::no
           : value.starts_with("only_") ? RestrictionKind::only
                                        : RestrictionKind::none;
}

void DoubtList::add(const std::string& owner, const Doubts& doubts) {
    for (const auto& [list, signs] :
         {std::pair(&unreadable_, &doubts.unreadable), {&conditional_, &doubts.conditional}}) {
        for (const std::string& sign : *signs) {
            list->append(QString::fromStdString(sign) + " (" + QString::fromStdString(owner) + ")");
        }
    }
}

std::vector<Phrase> DoubtList::warnings() const {
    constexpr int kShown = 4;
    std::vector<Phrase> all;
    if (!unreadable_.isEmpty()) {
        all.push_back(scarp::Phrase::tr("limits that could not be read are driven only for access; check them, and "
                                        "settle them with %1 or %2: %3")
                          .setting("open")
                          .setting("close")
                          .arg(listed(unreadable_, kShown)));
    }
    if (!conditional_.isEmpty()) {
        all.push_back(scarp::Phrase::tr("rules that hold only at certain times or on other conditions were not "
                                        "applied; use %1 where they bind: %2")
                          .setting("close")
                          .arg(listed(conditional_, kShown)));
    }
    return all;
}

} // namespace scarp::osm
