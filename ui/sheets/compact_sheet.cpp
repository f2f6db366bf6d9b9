#include "ui/sheets/compact_sheet.h"

#include "ui/drawing/text_size.h"
#include "ui/sheets/pages/wrapped_text.h"

namespace scarp {
namespace {

constexpr double kLowestAreaMap = 380;
constexpr double kLowestWholeMap = 200;
/// With long names, and a warning.
constexpr double kTallestHead = 170;

double extentOf(const QRectF& area) {
    return std::max(area.width(), area.height());
}

} // namespace

CompactSheet::CompactSheet(const SheetContext& context, const Directions& directions, const PlanReport& report,
                           const PlanOverlay& overlay, int trip)
    : context_(context), pages_(context.pages), path_(report.paths[trip]),
      script_(context, directions, report, overlay, trip, TripScript::Ways::leftOut), entries_(script_.entries()),
      list_(context, entries_, path_, report.times.empty() ? nullptr : &report.times[trip]),
      columns_(pages_.painter(), pages_.width(), list_.rows()) {}

double CompactSheet::keyHeight() const {
    setTextSize(pages_.painter(), PageWriter::kSmallestText);
    return wrappedHeight(pages_.painter(), list_.key(), pages_.width());
}

double CompactSheet::roomBeneathMap() const {
    return pages_.room() - kLowestAreaMap - PageWriter::kFigureGap;
}

bool CompactSheet::fitsOnePage() const {
    return kTallestHead + kLowestAreaMap + columns_.heightFor(0, sizeOf(rows())) + keyHeight() <= pages_.height();
}

Route CompactSheet::routeOf(int first, int end) const {
    const int from = std::min(rows()[first].first, sizeOf(entries_) - 1);
    const int to = std::max(rows()[end - 1].end, from + 1);
    const int start = entries_[from].step.firstStep;
    Route route{.path = {path_.begin() + start, path_.begin() + entries_[to - 1].step.endStep}};
    QRectF area;
    for (int index = from; index < to; ++index) {
        const SheetEntry& entry = entries_[index];
        const SheetStep& step = entry.step;
        if (step.service) {
            const Route own{{path_.begin() + step.firstStep, path_.begin() + step.endStep}, {{.node = step.start}}};
            area |= own.bounds(context_.scene);
            if (route.parts.empty()) {
                route.signs.push_back({step.firstStep - start, step.start, tr("Start: %1").arg(entry.number)});
            }
            route.parts.push_back({step.firstStep - start, step.endStep - start, entry.number, true, step.start});
        }
        if (!entry.alert.isEmpty()) {
            route.signs.push_back({step.endStep - start, step.start, entry.alert, true});
        }
    }
    const double margin = context_.scene.usualLinkLength() / 2;
    route.area = route.parts.empty() || context_.scene.goesByIds() ? route.bounds(context_.scene)
                                                                   : area.adjusted(-margin, -margin, margin, margin);
    return route;
}

Route CompactSheet::furtherMap(Route front) const {
    constexpr double kCrowdedShare = 0.8;
    const Route whole{.path = path_};
    QPolygonF starts;
    QPointF middle;
    for (const Route::Part& part : front.parts) {
        starts.append(context_.scene.node(part.node));
        middle += starts.back() / sizeOf(front.parts);
    }
    std::ranges::sort(starts, {}, [&](QPointF start) { return QLineF(start, middle).length(); });
    starts.resize(std::lround(kCrowdedShare * sizeOf(starts)));
    const double margin = context_.scene.usualLinkLength();
    const QRectF crowded = starts.boundingRect().adjusted(-margin, -margin, margin, margin);
    const double shown = extentOf(*std::exchange(front.area, crowded));
    return !starts.isEmpty() && 2 * extentOf(crowded) < shown && 2 * shown > extentOf(whole.bounds(context_.scene))
               ? front
               : whole;
}
void CompactSheet::writeRows(int first, int end, bool withKey) const {
    if (first < end) {
        columns_.draw(first, end, pages_.figure(columns_.heightFor(first, end)));
    }
    if (withKey) {
        const QRectF area = pages_.figure(keyHeight());
        setTextSize(pages_.painter(), PageWriter::kSmallestText);
        pages_.painter().setPen(colours::kLight.faintInk);
        pages_.painter().drawText(area, list_.key(), wrapping());
    }
}

void CompactSheet::writeFront(int first, int turn, int end, bool withKey) const {
    const double rows = first < turn ? columns_.heightFor(first, turn) + PageWriter::kFigureGap : 0;
    const double key = withKey ? keyHeight() + PageWriter::kFigureGap : 0;
    context_.drawMap(routeOf(first, end), std::max(kLowestWholeMap, pages_.room() - rows - key));
    writeRows(first, turn, withKey);
}

void CompactSheet::writeOnOnePage() const {
    script_.writeHead();
    writeFront(0, sizeOf(rows()), sizeOf(rows()), true);
}

void CompactSheet::writeOnLeaves() const {
    const int count = sizeOf(rows());
    const double back = pages_.height() - keyHeight() - PageWriter::kFigureGap;
    pages_.finishLeaf();
    script_.writeHead();
    for (int first = 0, end = 0; first < count; first = end) {
        if (first > 0) {
            pages_.nextPage();
        }
        const int most = columns_.endWithin(first, std::max(0.0, roomBeneathMap() - PageWriter::kFigureGap));
        // The leaves that are needed share the rows evenly.
        const int fitting = std::max(1, columns_.endWithin(most, back) - first);
        const int leaves = (count - first + fitting - 1) / fitting;
        end = first + (count - first + leaves - 1) / leaves;
        int turn = first;
        while (turn < most && columns_.endWithin(turn, back) < end) {
            ++turn;
        }
        writeFront(first, turn, end, false);
        pages_.nextPage();
        writeRows(turn, end, true);
        if (end == count && pages_.room() >= kLowestWholeMap) {
            context_.drawMap(furtherMap(routeOf(first, end)), std::min(pages_.room(), 2 * kLowestWholeMap));
        }
    }
}

} // namespace scarp
