#include "ui/sheets/compact_rows.h"

namespace scarp {
namespace {

/// Shorter travel keeps every turn, since it winds through side streets that no sign leads along.
constexpr int kFewestStepsInHaul = 4;
constexpr double kShortestHaulMetres = 900;
/// A haul names its longest roads, and its last one.
constexpr int kMostMainRoads = 6;
constexpr double kLeastShareOfMainRoad = 0.05;

QString arrowOf(Turn turn) {
    const QStringList arrows{"", "↑", "↖", "←", "↙", "↗", "→", "↘", "↶", "○"};
    return arrows.value(static_cast<int>(turn));
}

} // namespace

QString CompactRows::key() const {
    const QString times = times_ == nullptr ? QString()
                          : context_.prepared.fleet().day.startTime
                              ? tr("Times are when a step is planned to end.")
                              : tr("Times are hours and minutes since the day began.");
    return tr("Serve the streets in bold. ↑ ahead, ↖ ↗ bear, ← → turn, ↙ ↘ sharp turn, ↶ U-turn, ○ roundabout, » by "
              "main roads. (2nd) is the second junction of that name.") +
           ' ' + times;
}

double CompactRows::metresOf(int first, int end) const {
    double metres = 0;
    for (int index = first; index < end; ++index) {
        metres += entries_[index].step.metres.value_or(0);
    }
    return metres;
}

CompactRow CompactRows::stepRow(int index) const {
    const SheetStep& step = entries_[index].step;
    CompactRow row{step.service ? CompactRow::Kind::serve : CompactRow::Kind::travel, entries_[index].number,
                   arrowOf(step.turn)};
    QStringList details;
    if (step.turn >= Turn::east) {
        details.append(Directions::nameOf(step.turn));
    }
    if (step.service && step.side != Side::both) {
        details.append(step.side == Side::left ? tr("left side") : tr("right side"));
    }
    if (!step.to.isEmpty()) {
        const QString end = Directions::endOf(step);
        details.append(step.metres ? tr("%1 to %2").arg(words_.length(*step.metres), end) : tr("to %1").arg(end));
    }
    (step.service ? row.lead : row.text) = Directions::streetOf(step);
    row.text += details.isEmpty() ? QString() : " · " + details.join(", ");
    if (step.service && times_ != nullptr) {
        const double seconds = times_->taskEnds[step.tasksDone - 1];
        row.time = context_.prepared.fleet().day.startTime ? words_.clock(seconds) : Wording::hoursAndMinutes(seconds);
    }
    row.tickBox = step.service;
    row.first = index;
    row.end = index + 1;
    return row;
}

CompactRow CompactRows::mainRoadsRow(int first, int end) const {
    std::vector<std::pair<QString, double>> roads;
    for (int index = first; index < end; ++index) {
        const SheetStep& step = entries_[index].step;
        if (!step.isNamed && index + 1 < end) {
            continue;
        }
        if (roads.empty() || roads.back().first != step.street) {
            roads.emplace_back(step.street, 0);
        }
        roads.back().second += *step.metres;
    }
    std::vector<double> lengths;
    std::ranges::transform(roads, std::back_inserter(lengths), [](const auto& road) { return road.second; });
    std::ranges::sort(lengths, std::greater());
    const double least =
        std::max(kLeastShareOfMainRoad * metresOf(first, end), lengths[std::min(kMostMainRoads, sizeOf(lengths)) - 1]);
    QStringList names;
    for (const auto& road : roads) {
        if ((road.second >= least || &road == &roads.back()) && (names.isEmpty() || names.back() != road.first)) {
            names.append(road.first);
        }
    }
    return {.kind = CompactRow::Kind::mainRoads,
            .number = entries_[first].number,
            .arrow = "»",
            .text = tr("Drive %1 by %2").arg(words_.length(metresOf(first, end)), names.join(" › ")),
            .first = first,
            .end = end};
}

bool CompactRows::retraces(int index) const {
    if (index >= sizeOf(entries_) || !entries_[index - 1].after.empty() || !entries_[index].before.empty()) {
        return false;
    }
    const SheetStep& there = entries_[index - 1].step;
    const SheetStep& back = entries_[index].step;
    return there.service && !back.service &&
           std::equal(path_.begin() + back.firstStep, path_.begin() + back.endStep, path_.rend() - there.endStep,
                      path_.rend() - there.firstStep,
                      [](Step one, Step other) { return one.link == other.link && one.backward != other.backward; });
}

int CompactRows::endOfHaul(int first) const {
    const auto leadsOn = [&](int index) {
        return index >= 0 && index + 1 < sizeOf(entries_) && !entries_[index].step.service &&
               !entries_[index + 1].step.service && entries_[index].after.empty() && entries_[index + 1].before.empty();
    };
    // The first and the last step of any travel keep their rows, so that its ends are exact.
    int end = first;
    while (leadsOn(first - 1) && leadsOn(end)) {
        ++end;
    }
    return !context_.scene.goesByIds() && end - first >= kFewestStepsInHaul &&
                   metresOf(first, end) >= kShortestHaulMetres
               ? end
               : first;
}

std::vector<CompactRow> CompactRows::rows() const {
    std::vector<CompactRow> rows;
    const auto addNotices = [&](const std::vector<PageTable::Row>& notices, int place) {
        for (const PageTable::Row& notice : notices) {
            CompactRow& row = rows.emplace_back(CompactRow{.tickBox = notice.tickBox, .first = place, .end = place});
            (notice.boldCells.isEmpty() ? row.text : row.lead) = notice.cells.front();
        }
    };
    for (int index = 0; index < sizeOf(entries_);) {
        addNotices(entries_[index].before, index);
        const int haul = endOfHaul(index);
        CompactRow& row = rows.emplace_back(haul > index ? mainRoadsRow(index, haul) : stepRow(index));
        if (retraces(row.end)) {
            row.text = tr("%1, and back").arg(row.text);
            ++row.end;
        }
        row.number += row.end > row.first + 1 ? "–" + entries_[row.end - 1].number : QString();
        index = row.end;
        addNotices(entries_[index - 1].after, index);
    }
    return rows;
}

} // namespace scarp
