#include "engine/import/streets/osm/osm_rules.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace scarp::osm {
namespace {

constexpr double kUnlimited = std::numeric_limits<double>::infinity();

void noteOnce(std::vector<std::string>& signs, std::string sign) {
    if (std::ranges::find(signs, sign) == signs.end()) {
        signs.push_back(std::move(sign));
    }
}

/// The forms of a size key that are about a lorry going this way, the most specific first.
std::vector<std::string> formsOf(std::string_view key, const std::string& direction) {
    std::vector<std::string> forms;
    for (const std::string_view mode : partsOf(kLimitModes)) {
        const std::string form = std::string(key).append(":").append(mode);
        forms.insert(forms.end(), {form + direction, form});
    }
    forms.insert(forms.end(), {std::string(key) + direction, std::string(key)});
    return forms;
}

/// Empty if the tags have no form with this ending.
std::string firstKey(const Tags& tags, const std::vector<std::string>& forms, const std::string& ending) {
    const auto found =
        std::ranges::find_if(forms, [&](const std::string& form) { return !tags[form + ending].empty(); });
    return found == forms.end() ? std::string() : *found + ending;
}

/// Reads the limits of one size key.
class LimitReader {
public:
    LimitReader(const Tags& tags, const SizeKey& size, std::vector<RoadRule>& rules, Doubts& doubts)
        : tags_(tags), size_(size), rules_(rules), doubts_(doubts) {}

    void read(const std::string& direction) {
        const std::vector<std::string> forms = formsOf(size_.key, direction);
        const std::string key = firstKey(tags_, forms, {});
        const double most = key.empty() ? kUnlimited : limitIn(key, tags_[key]);
        const auto [exception, forAccess] = exceptionTo(most, forms);
        if (forAccess > most) {
            add(key, most, true);
            add(exception, forAccess, false);
        } else {
            add(key, most, false);
        }
        for (const std::string& ending : {":lanes" + direction, std::string(":lanes")}) {
            if (const std::string lanes = firstKey(tags_, forms, ending); !lanes.empty()) {
                add(lanes, bestLane(lanes), false);
                break;
            }
        }
    }

private:
    double limitIn(const std::string& key, std::string_view value) {
        const std::optional<double> most = limitOf(value, size_.kind);
        if (!most) {
            rules_.push_back({.sign = signOf(tags_, key), .exceptForAccess = true});
            noteOnce(doubts_.unreadable, signOf(tags_, key));
        }
        return most.value_or(kUnlimited);
    }

    double bestLane(const std::string& key) {
        const std::vector<std::string_view> lanes = partsOf(tags_[key], '|');
        double best = std::ssize(lanes) > std::ranges::count(tags_[key], '|') ? 0 : kUnlimited;
        for (const std::string_view lane : lanes) {
            best = std::max(best, limitIn(key, lane));
        }
        return best;
    }

    /// The key that gives a lorry with business there another limit, and that limit.
    std::pair<std::string, double> exceptionTo(double most, const std::vector<std::string>& forms) {
        std::pair<std::string, double> best;
        const auto offer = [&](const std::string& key, std::string_view value) {
            if (const double limit = limitOf(value, size_.kind).value_or(0); limit > best.second) {
                best = {key, limit};
            }
        };
        for (const std::string_view purpose : partsOf(kPurposes)) {
            if (const std::string key = firstKey(tags_, forms, std::string(":").append(purpose)); !key.empty()) {
                offer(key, tags_[key]);
            }
        }
        const std::string key = firstKey(tags_, forms, ":conditional");
        for (const Clause& clause : clausesOf(tags_[key])) {
            if (clause.when == Clause::When::forAccess) {
                offer(key, clause.value);
            } else if (clause.when != Clause::When::forOthers && limitOf(clause.value, size_.kind).value_or(0) < most) {
                noteOnce(doubts_.conditional, signOf(tags_, key));
            }
        }
        return best;
    }

    void add(const std::string& key, double most, bool exceptForAccess) {
        if (std::isfinite(most)) {
            rules_.push_back(
                {size_.kind, most * size_.factor, signOf(tags_, key), Direction::bothWays, exceptForAccess});
        }
    }

    const Tags& tags_;
    const SizeKey& size_;
    std::vector<RoadRule>& rules_;
    Doubts& doubts_;
};

/// Changes `ban`, which is the rule of the plain access tags, or adds a rule beside it.
void applyClause(const Clause& clause, const std::string& sign, std::optional<RoadRule>& ban,
                 std::vector<RoadRule>& rules, Doubts& doubts) {
    const Leave before = !ban ? Leave::all : ban->exceptForAccess ? Leave::forAccess : Leave::none;
    const Leave leave =
        clause.value == "none" ? Leave::all : leaveOf(clause.value, kAccessValues).value_or(Leave::none);
    if (clause.when == Clause::When::above && leave > before) {
        rules.push_back({clause.size.kind, clause.size.most, sign, Direction::bothWays, leave == Leave::forAccess});
    } else if (clause.when == Clause::When::below && leave < before) {
        rules.push_back({clause.size.kind, clause.size.most, sign, Direction::bothWays, ban->exceptForAccess});
        ban->exceptForAccess = true;
        ban = leave == Leave::all ? std::nullopt : ban;
    } else if (clause.when == Clause::When::forAccess && leave < before) {
        ban->exceptForAccess = true;
    } else if (clause.when != Clause::When::forOthers && leave > before) {
        noteOnce(doubts.conditional, sign);
    }
}

} // namespace

std::optional<Access> accessOf(const Tags& tags, const std::string& direction) {
    for (const std::string_view mode : partsOf(kAccessKeys)) {
        for (const std::string& key : {std::string(mode) + direction, std::string(mode)}) {
            if (const std::optional<Leave> leave = leaveOf(tags[key], kAccessValues)) {
                return Access{*leave, signOf(tags, key)};
            }
        }
    }
    return std::nullopt;
}

std::vector<RoadRule> rulesOf(const Tags& tags, const Access& access, const std::string& direction, Doubts& doubts) {
    std::vector<RoadRule> rules;
    std::optional<RoadRule> ban;
    if (access.leave != Leave::all) {
        ban = {.sign = access.sign, .exceptForAccess = access.leave == Leave::forAccess};
    }
    for (const std::string_view mode : partsOf(kAccessKeys)) {
        if (!tags.hasKeyStarting(mode)) {
            continue;
        }
        const std::vector<std::string> forms{std::string(mode) + direction, std::string(mode)};
        const std::string key = firstKey(tags, forms, ":conditional");
        for (const Clause& clause : clausesOf(tags[key])) {
            applyClause(clause, signOf(tags, key), ban, rules, doubts);
        }
        // The tag that decides also outranks the conditions of more general keys.
        if (leaveOf(tags[firstKey(tags, forms, {})], kAccessValues)) {
            break;
        }
    }
    if (ban) {
        rules.insert(rules.begin(), *ban);
    }
    for (const SizeKey& size : kSizeKeys) {
        if (tags.hasKeyStarting(size.key)) {
            LimitReader(tags, size, rules, doubts).read(direction);
        }
    }
    return rules;
}

} // namespace scarp::osm
