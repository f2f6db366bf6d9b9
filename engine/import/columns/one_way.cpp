#include "engine/import/columns/one_way.h"

#include "engine/files/text.h"

#include <algorithm>
#include <tuple>

namespace scarp {
namespace {

using schemas::ShutIf;

constexpr std::array kValueSettings{std::pair("forward-values", Flow::forward),
                                    std::pair("backward-values", Flow::backward),
                                    std::pair("closed-values", Flow::closed)};

bool choosesValues(const ImportOptions& options) {
    return std::ranges::any_of(kValueSettings, [&](const auto& setting) { return options.has(setting.first); });
}

bool isShut(const QString& cell, ShutIf shutIf) {
    constexpr int kCarBit = 4;
    const std::optional<double> number = parseNumber(schemas::codeOf(cell));
    switch (shutIf) {
    case ShutIf::yes: return number ? *number != 0 : parseYesNo(cell) == true;
    case ShutIf::no: return !cell.isEmpty() && parseYesNo(cell) == false;
    case ShutIf::negative: return number.value_or(0) < 0;
    case ShutIf::lacksCarBit: return number && (schemas::codeOf(cell).toLongLong() & kCarBit) == 0;
    }
    return false;
}

/// As the user types it: "1.0" is how a field of real numbers spells 1.
QString typedValue(const QString& value) {
    return parseNumber(QString(value).replace(',', '.')) ? schemas::codeOf(value) : value.trimmed().toLower();
}

QStringList typedValues(QStringList values) {
    std::ranges::transform(values, values.begin(), typedValue);
    values.removeDuplicates();
    values.sort();
    return values;
}

} // namespace

bool choosesOneWay(const ImportOptions& options) {
    return options.column(Role::oneWay) || choosesValues(options);
}

OneWayColumn::OneWayColumn(QStringList names, const std::vector<QStringList>& rows, SourceKind kind,
                           const ImportOptions& options, SourceFacts& facts)
    : names_(std::move(names)) {
    const bool areLines = kind == SourceKind::layer;
    const QString guessed = facts.roles.value(Role::oneWay);
    const int usual = guessed.isEmpty() ? -1 : static_cast<int>(names_.indexOf(guessed));
    if (!options.column(Role::oneWay)) {
        choose(rows, usual, areLines);
    } else if (usual >= 0) {
        values_ = readOneWayValues(names_, rows, usual, true, areLines);
    }
    if (!choosesOneWay(options) && !values_.has(Flow::backward)) {
        choosePair(rows, areLines);
    }
    takeChosenValues(options);
    warnOfDoubts(options);
    record(facts);
}

void OneWayColumn::choose(const std::vector<QStringList>& rows, int usual, bool areLines) {
    std::vector<OneWayValues> candidates;
    for (int column = 0; column < names_.size(); ++column) {
        if (!names_[column].isEmpty() && !schemas::containsAny(names_[column], schemas::kOtherTrafficHeadings)) {
            OneWayValues values = readOneWayValues(names_, rows, column, false, areLines);
            if (values.credible || column == usual) {
                candidates.push_back(std::move(values));
            }
        }
    }
    if (candidates.empty()) {
        return;
    }
    values_ = std::ranges::max(candidates, {}, [&](const OneWayValues& each) {
        return std::tuple(each.hasOneWays(), each.hinted, each.has(Flow::backward), !each.counts.isEmpty(),
                          each.credible, each.named, each.column == usual);
    });
    for (const OneWayValues& other : candidates) {
        const auto differs = [&](const QStringList& row) {
            const QString value = row.value(other.column);
            return other.flows.contains(value) && other.flowOf(value) != Flow::closed && flowOf(row) != Flow::closed &&
                   (other.flowOf(value) == Flow::bothWays) != (flowOf(row) == Flow::bothWays);
        };
        if (const auto count = std::ranges::count_if(rows, differs); count > 0 && other.credible) {
            warnings_.push_back(Phrase::tr("one-way streets were read from %1, but %2 says otherwise in some rows: %3; "
                                           "choose the column with %4")
                                    .arg(excerpt(names_[values_.column]))
                                    .arg(excerpt(names_[other.column]))
                                    .arg(static_cast<double>(count))
                                    .setting("oneway-field"));
        }
    }
}

void OneWayColumn::choosePair(const std::vector<QStringList>& rows, bool areLines) {
    for (const schemas::DirectionPair& codes : schemas::kDirectionPairs) {
        const Pair pair{schemas::columnNamed(names_, codes.forward), schemas::columnNamed(names_, codes.backward),
                        codes.shutIf};
        // A table's costs are for its reader, which also prices the two directions.
        if (pair.forward < 0 || pair.backward < 0 || pair.forward == pair.backward ||
            (!areLines && pair.shutIf == ShutIf::negative)) {
            continue;
        }
        const auto shuts = [&](const QStringList& row) {
            return isShut(row.value(pair.forward), pair.shutIf) || isShut(row.value(pair.backward), pair.shutIf);
        };
        if (!found() || std::ranges::any_of(rows, shuts)) {
            pair_ = pair;
            return;
        }
    }
}

void OneWayColumn::takeChosenValues(const ImportOptions& options) {
    for (const auto& [key, flow] : kValueSettings) {
        if (!options.has(key)) {
            continue;
        }
        const QStringList chosen = typedValues(*options.list(key));
        bool matched = chosen.isEmpty();
        for (const QString& value : values_.counts.keys()) {
            if (chosen.contains(typedValue(value))) {
                values_.flows[value] = flow;
                matched = true;
            } else if (values_.flowOf(value) == flow) {
                values_.flows[value] = Flow::bothWays;
            }
        }
        if (!matched) {
            warnings_.push_back(
                Phrase::tr("no street has a value given with %1; check %2 too").setting(key).setting("oneway-field"));
        }
    }
}

void OneWayColumn::warnOfDoubts(const ImportOptions& options) {
    const std::string column = excerpt(names_.value(values_.column));
    QStringList unknown = values_.counts.keys();
    unknown.removeIf([&](const QString& value) { return values_.flows.contains(value); });
    if (!unknown.isEmpty() && !choosesValues(options)) {
        warnings_.push_back(Phrase::tr("these values of %1 were taken as two-way: %2; set %3 and %4 if that is wrong")
                                .arg(column)
                                .arg(listed(unknown))
                                .setting("forward-values")
                                .setting("backward-values"));
    }
    const Flow doubted = values_.flowOf(values_.doubtful);
    if (!values_.doubtful.isEmpty() && !options.has("closed-values") &&
        (doubted == Flow::closed || doubted == Flow::bothWays)) {
        warnings_.push_back((doubted == Flow::closed
                                 ? Phrase::tr("in %1, %2 was taken as closed both ways; leave %3 empty if it means no")
                                 : Phrase::tr("in %1, %2 was taken as two-way; give it with %3 if it means closed"))
                                .arg(column)
                                .arg(excerpt(values_.doubtful))
                                .setting("closed-values"));
    }
}

void OneWayColumn::record(SourceFacts& facts) const {
    facts.roles[Role::oneWay] = names_.value(values_.column);
    QStringList sources = values_.counts.isEmpty() ? QStringList() : QStringList(names_[values_.column]);
    if (pair_) {
        sources += {names_[pair_->forward], names_[pair_->backward]};
    }
    facts.oneWaySource = sources.join(", ");
    facts.oneWayValues = typedValues(values_.counts.keys());
    facts.forwardValues = typedValues(values_.flows.keys(Flow::forward));
    facts.backwardValues = typedValues(values_.flows.keys(Flow::backward));
    facts.closedValues = typedValues(values_.flows.keys(Flow::closed));
}

Flow OneWayColumn::flowOf(const QStringList& row) const {
    if (pair_) {
        const bool forward = !isShut(row.value(pair_->forward), pair_->shutIf);
        const bool backward = !isShut(row.value(pair_->backward), pair_->shutIf);
        if (!forward || !backward) {
            return forward ? Flow::forward : backward ? Flow::backward : Flow::closed;
        }
    }
    return values_.flowOf(row.value(values_.column));
}

Thoroughfare OneWayColumn::operator()(const QStringList& row, Point heading) const {
    const auto along = [](double metres) { return Thoroughfare{metres >= 0 ? Traffic::forward : Traffic::backward}; };
    switch (flowOf(row)) {
    case Flow::bothWays: return {};
    case Flow::forward: return {Traffic::forward};
    case Flow::backward: return {Traffic::backward};
    case Flow::north: return along(heading.y);
    case Flow::east: return along(heading.x);
    case Flow::south: return along(-heading.y);
    case Flow::west: return along(-heading.x);
    case Flow::closed: break;
    }
    const bool byValue = values_.flowOf(row.value(values_.column)) == Flow::closed;
    const int column = byValue ? values_.column : pair_->forward;
    return {Traffic::bothWays, {{.sign = (names_[column] + "=" + row.value(column)).toStdString()}}};
}

} // namespace scarp
