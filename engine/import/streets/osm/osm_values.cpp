#include "engine/import/streets/osm/osm_values.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <limits>

namespace scarp::osm {
namespace {

/// OpenStreetMap allows 255 characters.
constexpr std::size_t kLongestValue = 1024;
/// A larger figure is in some other unit than it says.
constexpr double kMostTonnes = 500;
constexpr double kMostMetres = 100;
/// In units smaller than this, such as pounds, three digits after a mark are thousands and not decimals.
constexpr double kSmallUnit = 0.002;
/// Takes a limit just under a figure, for conditions that include or exclude the figure itself.
constexpr double kJustUnder = 1e-6;

QString lowered(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), std::ssize(utf8)).toLower();
}

std::optional<double> figureOf(QString digits, double unit) {
    static const QRegularExpression grouped(R"(^[1-9]\d{0,2}([.,]\d{3})+$)");
    if (unit < kSmallUnit && grouped.match(digits).hasMatch()) {
        digits.remove('.').remove(',');
    }
    bool valid = false;
    const double figure = digits.replace(',', '.').toDouble(&valid);
    return valid ? std::optional(figure * unit) : std::nullopt;
}

/// A sum of figures in ever smaller units, such as 12'6".
std::optional<double> measureOf(QString text, std::span<const UnitNames> units) {
    static const QRegularExpression thousands(R"((?<=\d)\s(?=\d{3}(?!\d)))");
    static const QRegularExpression term(R"(\G(\d+(?:[.,]\d+)*)\s*([^\d.,-]*)(?:\.(?!\d))?[\s-]*)");
    constexpr double kFoot = 0.3048;
    text = text.simplified().remove(thousands);
    double sum = 0;
    double lastUnit = 0;
    qsizetype read = 0;
    for (const QRegularExpressionMatch& match : term.globalMatch(text)) {
        const std::string name = match.captured(2).remove(' ').remove('_').toStdString();
        const auto named =
            std::ranges::find_if(units, [&](const UnitNames& one) { return hasAnyOf(name, one.spellings); });
        const double unit = named != units.end() ? named->size : lastUnit == kFoot ? kFoot / 12 : 1;
        const std::optional<double> figure = figureOf(match.captured(1), unit);
        // "80,000" without a unit may be pounds, kilograms or tonnes.
        const bool ambiguous = name.empty() && match.captured(1).endsWith(",000");
        if (!figure || ambiguous || (named == units.end() && !name.empty()) || (read > 0 && unit >= lastUnit)) {
            return std::nullopt;
        }
        sum += *figure;
        lastUnit = unit;
        read = match.capturedEnd();
    }
    return read == text.size() && sum > 0 ? std::optional(std::round(sum * 1e6) / 1e6) : std::nullopt;
}

void readCondition(const QString& condition, Clause& clause) {
    static const QRegularExpression comparison(R"(^([a-z]+)\s*([<>])(=?)\s*(.+)$)");
    static const QRegularExpression alternatives(R"(\s*(?:[;,]|\bor\b)\s*)");
    static const QRegularExpression users(R"(^[a-z_;]+$)");
    static const QRegularExpression occasion(
        R"(\b(mo|tu|we|th|fr|sa|su|ph|sh|wet|snow|ice|winter|summer|spring|autumn|night|day|flood\w*|thaw)\b)");
    if (const QRegularExpressionMatch match = comparison.match(condition); match.hasMatch()) {
        const std::string name = match.captured(1).toStdString();
        const auto* key = std::ranges::find(kSizeConditions, name, &SizeKey::key);
        const std::optional<double> most =
            key == kSizeConditions.end() ? std::nullopt : limitOf(match.captured(4).toStdString(), key->kind);
        if (most && std::isfinite(*most)) {
            const bool above = match.captured(2) == ">";
            clause.when = above ? Clause::When::above : Clause::When::below;
            clause.size = {key->kind, *most - (above == match.captured(3).isEmpty() ? 0 : kJustUnder)};
        }
    } else if (const QString list = QString(condition).replace(alternatives, ";"); users.match(list).hasMatch()) {
        clause.when = hasAnyOf(list.toStdString(), kPurposes) ? Clause::When::forAccess
                      : occasion.match(list).hasMatch() || hasAnyOf(list.toStdString(), kLimitModes)
                          ? Clause::When::sometimes
                          : Clause::When::forOthers;
    }
}

} // namespace

std::vector<std::string_view> partsOf(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.find(separator, start), text.size());
        const std::string_view part = text.substr(start, end - start);
        if (const std::size_t first = part.find_first_not_of(' '); first != std::string_view::npos) {
            parts.push_back(part.substr(first, part.find_last_not_of(' ') + 1 - first));
        }
        start = end + 1;
    }
    return parts;
}

bool hasAnyOf(std::string_view value, Words wanted) {
    return std::ranges::any_of(partsOf(value, ';'), [&](std::string_view part) {
        for (std::size_t at = wanted.find(part); at != Words::npos; at = wanted.find(part, at + 1)) {
            const std::size_t end = at + part.size();
            if ((at == 0 || wanted[at - 1] == ' ') && (end == wanted.size() || wanted[end] == ' ')) {
                return part.find(' ') == Words::npos;
            }
        }
        return false;
    });
}

std::string_view firstTagOf(const Tags& tags, Words pairs) {
    for (const std::string_view pair : partsOf(pairs)) {
        if (const std::size_t equals = pair.find('=');
            hasAnyOf(tags[pair.substr(0, equals)], pair.substr(equals + 1))) {
            return pair;
        }
    }
    return {};
}

std::optional<Leave> leaveOf(std::string_view value, std::span<const Meaning> meanings) {
    const auto found = std::ranges::find_if(meanings, [&](const Meaning& one) { return hasAnyOf(value, one.values); });
    return found == meanings.end() ? std::nullopt : std::optional(found->leave);
}

std::string signOf(const Tags& tags, std::string_view key) {
    return std::string(key) + "=" + std::string(tags[key]);
}

std::optional<double> limitOf(std::string_view value, RoadRule::Kind kind) {
    static const QRegularExpression separators("[;()]");
    if (value.size() > kLongestValue) {
        return std::nullopt;
    }
    const bool isWeight = kind == RoadRule::Kind::weight || kind == RoadRule::Kind::axleLoad;
    double least = std::numeric_limits<double>::infinity();
    for (const QString& part : lowered(value).split(separators)) {
        if (part.trimmed().isEmpty() || hasAnyOf(part.toStdString(), kNoLimit)) {
            continue;
        }
        const std::optional<double> measure = isWeight ? measureOf(part, kWeightUnits) : measureOf(part, kLengthUnits);
        if (!measure || *measure > (isWeight ? kMostTonnes : kMostMetres)) {
            return std::nullopt;
        }
        least = std::min(least, *measure);
    }
    return least;
}

std::vector<Clause> clausesOf(std::string_view conditional) {
    // A condition runs on past a semicolon unless another "@" follows.
    static const QRegularExpression shape(R"(([^;@]+)@\s*(?|\(([^()]*)\)\s*(?:;|$)|([^@]*)(?:;|$)))");
    std::vector<Clause> clauses;
    if (conditional.empty()) {
        return clauses;
    }
    for (const QRegularExpressionMatch& match : shape.globalMatch(lowered(conditional.substr(0, kLongestValue)))) {
        Clause& clause = clauses.emplace_back(Clause{match.captured(1).trimmed().toStdString()});
        readCondition(match.captured(2).trimmed(), clause);
    }
    if (clauses.empty()) {
        clauses.push_back({std::string(conditional)});
    }
    return clauses;
}

} // namespace scarp::osm
