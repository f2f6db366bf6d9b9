#include "engine/import/streets/layers/line_ends.h"

#include "engine/files/text.h"
#include "engine/import/columns/schemas.h"

#include <QHash>

#include <algorithm>
#include <cmath>
#include <map>

namespace scarp {
namespace {

/// To about a metre.
std::pair<long, long> spotOf(LatLon place) {
    return {std::lround(place.lat * 1e5), std::lround(place.lon * 1e5)};
}

QString nodeIdIn(const LineFeature& feature, int column) {
    const QString id = feature.cells.value(column);
    return id == "-1" ? QString() : id;
}

/// Nearly every id is at one place, and most ends that touch have the same id.
bool agreesWithLines(const LineLayer& layer, std::array<int, 2> columns) {
    // Ids that were not kept up in some places would part streets in others.
    constexpr double kInPlace = 0.999;
    constexpr double kShared = 0.8;
    QHash<QString, LatLon> places;
    std::map<std::pair<long, long>, QHash<QString, int>> spots;
    int ends = 0;
    int inPlace = 0;
    for (const LineFeature& feature : layer.features) {
        for (const auto& [column, place] :
             {std::pair(columns[0], feature.parts.front().front()), {columns[1], feature.parts.back().back()}}) {
            if (const QString id = nodeIdIn(feature, column); !id.isEmpty()) {
                ++ends;
                inPlace += metresBetween(places[id] = places.value(id, place), place) <= kNodeReach ? 1 : 0;
                ++spots[spotOf(place)][id];
            }
        }
    }
    int touching = 0;
    int sharing = 0;
    for (const auto& [spot, ids] : spots) {
        for (const int count : ids) {
            touching += count > 1 || ids.size() > 1 ? count : 0;
            sharing += count > 1 ? count : 0;
        }
    }
    return places.size() < ends && inPlace >= kInPlace * ends && sharing >= kShared * touching;
}

Point leavingDirection(const DrawnLine& line, int end) {
    const std::vector<Street::Vertex>& course = line.street.course;
    const LocalPlane plane((end == 0 ? course.front() : course.back()).place);
    const Point next = plane.toPlane(course[end == 0 ? 1 : course.size() - 2].place);
    const double metres = std::max(1e-9, std::hypot(next.x, next.y));
    return {next.x / metres, next.y / metres};
}

} // namespace

std::array<int, 2> guessNodeColumns(LineLayer& layer) {
    QStringList doubted;
    for (const schemas::EndColumns& names : schemas::kNodeColumns) {
        const QStringList starts = QString(names.start).split(", ");
        const QStringList ends = QString(names.end).split(", ");
        for (qsizetype index = 0; index < starts.size(); ++index) {
            const std::array columns{schemas::columnNamed(layer.fields, starts[index].toUtf8().constData()),
                                     schemas::columnNamed(layer.fields, ends[index].toUtf8().constData())};
            if (columns[0] < 0 || columns[1] < 0) {
                continue;
            }
            if (agreesWithLines(layer, columns)) {
                return columns;
            }
            doubted += {layer.fields[columns[0]], layer.fields[columns[1]]};
        }
    }
    noteAny(layer.understood, Phrase::tr("not used as node ids, because they disagree with the lines: %1"), doubted);
    return {-1, -1};
}

LineEnds::LineEnds(LineLayer& layer, std::array<int, 2> nodeColumns) : nodeColumns_(nodeColumns) {
    const auto namesOf = [&](std::array<int, 2> columns) {
        return listed({layer.fields[columns[0]], layer.fields[columns[1]]});
    };
    if (std::min(nodeColumns_[0], nodeColumns_[1]) >= 0) {
        layer.understood.push_back(Phrase::tr("junctions: by the node ids in %1").arg(namesOf(nodeColumns_)));
    } else {
        nodeColumns_ = {-1, -1};
    }
    for (const schemas::EndColumns& names : schemas::kLevelColumns) {
        const std::array columns{schemas::columnNamed(layer.fields, names.start),
                                 schemas::columnNamed(layer.fields, names.end)};
        levelColumns_ = levelColumns_[0] < 0 && std::min(columns[0], columns[1]) >= 0 ? columns : levelColumns_;
    }
    QMap<QString, int> counts = layer.valuesOf(levelColumns_[0]);
    for (const LineFeature& feature : layer.features) {
        ++counts[feature.cells.value(levelColumns_[1])];
    }
    // Heights above the sea go by the same names as levels.
    constexpr int kMostLevels = 30;
    const auto isHeight = [](const QString& value) {
        const double number = parseNumber(value).value_or(0);
        return number != std::round(number) || number > kMostLevels;
    };
    if (levelColumns_[0] < 0 || counts.size() > kMostLevels || std::ranges::any_of(counts.keys(), isHeight)) {
        return;
    }
    const QString ground = counts.contains("0") ? "0" : counts.key(std::ranges::max(counts));
    for (const QString& value : counts.keys()) {
        const int level = value.isEmpty() || value == ground ? 0 : sizeOf(levels_) + 1;
        levels_[value] = level;
    }
    layer.understood.push_back(Phrase::tr("levels of line ends: from %1").arg(namesOf(levelColumns_)));
}

std::array<DrawnLine::End, 2> LineEnds::operator()(const LineFeature& feature, std::size_t part) const {
    std::array<DrawnLine::End, 2> ends;
    for (const int end : {0, 1}) {
        if (part == (end == 0 ? 0 : feature.parts.size() - 1)) {
            ends[end] = {nodeIdIn(feature, nodeColumns_[end]).toStdString(),
                         levels_.value(feature.cells.value(levelColumns_[end]))};
        }
    }
    return ends;
}

void separateFlyovers(std::vector<DrawnLine>& lines) {
    // The cosine between two lines that leave a place, below which one carries on from the other.
    constexpr double kCarriesOn = -0.7;
    using Ends = std::vector<std::pair<DrawnLine*, int>>;
    std::map<std::pair<long, long>, std::map<int, Ends>> spots;
    for (DrawnLine& line : lines) {
        spots[spotOf(line.street.course.front().place)][line.level].emplace_back(&line, 0);
        spots[spotOf(line.street.course.back().place)][line.level].emplace_back(&line, 1);
    }
    const auto passes = [](const std::pair<const int, Ends>& level) {
        if (level.second.size() != 2) {
            return level.second.size() > 2;
        }
        const Point one = leavingDirection(*level.second[0].first, level.second[0].second);
        const Point other = leavingDirection(*level.second[1].first, level.second[1].second);
        return one.x * other.x + one.y * other.y < kCarriesOn;
    };
    for (const auto& [spot, levels] : spots) {
        if (levels.size() < 2 || !std::ranges::all_of(levels, passes)) {
            continue;
        }
        for (const auto& [level, ends] : levels) {
            for (const auto& [line, end] : ends) {
                line->ends[end].flyover = level;
            }
        }
    }
}

} // namespace scarp
