#include "engine/import/columns/one_way_values.h"

#include "engine/import/columns/schemas.h"

#include <QHash>

#include <algorithm>

namespace scarp {
namespace {

using namespace schemas;
using FlowCodes = QHash<QString, Flow>;

/// A column with more different values than this is about something else, unless its heading says otherwise.
constexpr int kMostFlowValues = 24;
/// The share of filled cells that must be understood before a column is taken for its values alone.
constexpr double kUnderstoodShare = 0.75;

FlowCodes flowCodesOf(const OneWayCodes& codes) {
    FlowCodes flows;
    for (const auto& [list, flow] : {std::pair(codes.forward, Flow::forward),
                                     {codes.backward, Flow::backward},
                                     {codes.bothWays, Flow::bothWays},
                                     {codes.closed, Flow::closed}}) {
        for (const QString& code : codesOf(list)) {
            flows[code] = flow;
        }
    }
    return flows;
}

std::optional<Flow> flowIn(const FlowCodes& flows, const QString& code) {
    return flows.contains(code) ? std::optional(flows[code]) : std::nullopt;
}

/// "One-way (against)" says what "against" says.
QString withoutOneWay(const QString& code) {
    const QString prefix = "oneway";
    return code.startsWith(prefix) && code != prefix ? code.mid(prefix.size()) : code;
}

std::optional<Flow> compassFlow(const QString& value) {
    for (int point = 0; point < std::ssize(kCompassWords); ++point) {
        if (isListed(withoutOneWay(codeOf(value)), kCompassWords[point])) {
            return static_cast<Flow>(static_cast<int>(Flow::north) + point);
        }
    }
    return std::nullopt;
}

std::optional<FlowCodes> schemaOf(const QStringList& names, int column) {
    for (const OneWayCodes& codes : kOneWayCodes) {
        if (columnNamed({names[column]}, codes.columns) == 0 &&
            (*codes.beside == '\0' || columnNamed(names, codes.beside) >= 0)) {
            return flowCodesOf(codes);
        }
    }
    return std::nullopt;
}

/// The letters F, T and N mean different things in different company.
void readLetters(OneWayValues& values, const QString& heading, int rows) {
    QMap<QString, int> counts;
    int filled = 0;
    for (auto value = values.counts.cbegin(); value != values.counts.cend(); ++value) {
        counts[codeOf(value.key())] += *value;
        filled += *value;
    }
    // On their own in a column that asks a question, F and T might as well be false and true.
    const bool asks = containsAny(heading, kOneWayHeadings) || codeOf(heading) == "directed";
    const bool fromAndTo = counts.contains("b") || counts.contains("r") || (values.named && !asks);
    const bool saysYes = counts.contains("y") || counts.contains("yes");
    const bool directional = !saysYes && (counts.contains("ft") || counts.contains("tf") ||
                                          (fromAndTo && (counts.contains("f") || counts.contains("t"))));
    const bool hasTwoWays = filled < rows || values.has(Flow::bothWays);
    for (const QString& value : values.counts.keys()) {
        const QString code = codeOf(value);
        if (values.flows.contains(value)) {
            continue;
        }
        if (fromAndTo && (code == "f" || (code == "t" && !counts.contains("r")))) {
            values.flows[value] = code == "f" ? Flow::forward : Flow::backward;
        } else if (code == "n") {
            values.flows[value] = directional && hasTwoWays && 2 * counts["n"] <= rows ? Flow::closed : Flow::bothWays;
            values.doubtful = directional ? value : QString();
        }
    }
}

void readCompass(OneWayValues& values) {
    const QStringList written = values.counts.keys();
    const auto isPlain = [&](const QString& value) {
        return !values.flows.contains(value) && compassFlow(value) && codeOf(value) != "n";
    };
    if (std::ranges::none_of(written, isPlain)) {
        return;
    }
    const bool byLetters = std::ranges::any_of(written, [&](const QString& v) { return isPlain(v) && v.size() == 1; });
    for (const QString& value : written) {
        if (const std::optional<Flow> flow = compassFlow(value); flow && (isPlain(value) || byLetters)) {
            values.flows[value] = *flow;
        }
    }
}

bool speakForThemselves(const OneWayValues& values) {
    int filled = 0;
    int understood = 0;
    int telling = 0;
    QStringList codes;
    for (auto value = values.counts.cbegin(); value != values.counts.cend(); ++value) {
        filled += *value;
        understood += values.flows.contains(value.key()) ? *value : 0;
        telling += tellingFlow(value.key()) ? 1 : 0;
        codes.append(codeOf(value.key()));
    }
    const bool varied = values.hasOneWays() && values.flows.size() > 1;
    const bool byLetters = codes.contains("b") && codes.contains("f") && (codes.contains("t") || codes.contains("r"));
    const bool bySigns = codes.contains("1") && codes.contains("-1");
    // "Positive" and "negative" might be about anything, but not beside "both".
    const bool plain = std::ranges::any_of(codes,
                                           [](const QString& code) {
                                               return code.contains("way") || code.contains("dir") ||
                                                      code.contains("sens") || code.contains("from");
                                           }) ||
                       (varied && (codes.contains("ft") || codes.contains("tf") || values.has(Flow::bothWays)));
    return understood >= kUnderstoodShare * filled && (byLetters || (telling > 0 && (values.hinted || plain)) ||
                                                       (values.hinted && varied && (bySigns || codes.contains("b"))));
}

} // namespace

bool OneWayValues::hasOneWays() const {
    return std::ranges::any_of(flows, [](Flow flow) { return flow != Flow::bothWays && flow != Flow::closed; });
}

std::optional<Flow> tellingFlow(const QString& value) {
    static const FlowCodes kTelling = flowCodesOf(kTellingWords);
    return flowIn(kTelling, withoutOneWay(codeOf(value)));
}

OneWayValues readOneWayValues(const QStringList& names, const std::vector<QStringList>& rows, int column, bool isChosen,
                              bool areLines) {
    static const FlowCodes kPlain = flowCodesOf(kPlainWords);
    const QString& heading = names[column];
    const std::optional<FlowCodes> schema = schemaOf(names, column);
    const bool surely = isChosen || schema || containsAny(heading, kOneWayHeadings);
    OneWayValues values{column};
    values.named = surely || columnNamed({heading}, kPlainWords.columns) == 0;
    values.hinted = values.named || containsAny(heading, kTrafficHeadings);
    for (const QStringList& row : rows) {
        if (const QString value = row.value(column); !value.isEmpty()) {
            ++values.counts[value];
        }
        if (!values.named && values.counts.size() > kMostFlowValues) {
            return {column};
        }
    }
    for (const QString& value : values.counts.keys()) {
        const QString code = codeOf(value);
        for (const std::optional<Flow> flow :
             {flowIn(kPlain, withoutOneWay(code)), tellingFlow(value), flowIn(schema.value_or(FlowCodes()), code)}) {
            if (flow) {
                values.flows[value] = *flow;
            }
        }
    }
    if (surely && areLines) {
        readCompass(values);
    }
    readLetters(values, heading, static_cast<int>(rows.size()));
    values.credible = surely || (values.named && values.hasOneWays()) || speakForThemselves(values);
    return values;
}

} // namespace scarp
