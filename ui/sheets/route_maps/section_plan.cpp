#include "ui/sheets/route_maps/section_plan.h"

#include <numeric>

namespace scarp {
namespace {

constexpr double kLowestMap = 250;
constexpr double kHighestMap = 700;
constexpr double kRoomForAnother = 440;
constexpr int kMostSteps = 32;
/// On the page, two in three steps have the first length, and every step the second.
constexpr double kUsualLength = 30;
constexpr double kLeastLength = 7;
constexpr double kScaleGrowth = 1.25;

} // namespace

SectionPlanner::SectionPlanner(const MapScene& scene, std::vector<Step> steps, Paper paper, LegibilityTest isLegible)
    : scene_(scene), steps_(std::move(steps)), paper_(paper), isLegible_(std::move(isLegible)),
      candidates_(steps_.size()) {
    for (int first = 0; first < sizeOf(steps_); ++first) {
        Candidate candidate{.height = paper.overhead};
        for (int last = first; last < std::min(sizeOf(steps_), first + kMostSteps); ++last) {
            candidate.bounds |= steps_[last].bounds;
            candidate.height += steps_[last].height;
            candidate.leastScale = guessScale(first, last + 1);
            candidates_[first].push_back(candidate);
        }
    }
}

std::vector<double> SectionPlanner::signature() const {
    std::vector<double> numbers{paper_.page.width(), paper_.page.height(), paper_.room, paper_.overhead};
    for (const Step& step : steps_) {
        numbers.insert(numbers.end(), {step.bounds.x(), step.bounds.y(), step.length, step.height});
    }
    return numbers;
}

double SectionPlanner::guessScale(int first, int end) const {
    std::vector<double> lengths;
    for (const Step& step : std::span(steps_).first(end).subspan(first)) {
        // A step that is short on any map must not decide the scale.
        lengths.push_back(std::max(step.length, scene_.usualLinkLength() / 2));
    }
    std::ranges::sort(lengths);
    return std::max(kLeastLength / lengths.front(), kUsualLength / lengths[lengths.size() / 3]);
}

const SectionPlanner::Candidate& SectionPlanner::candidateOf(const Section& section) const {
    return candidates_[section.first][section.end - section.first - 1];
}

std::optional<double> SectionPlanner::mapHeightOf(int first, int end) const {
    const Candidate& candidate = candidateOf({first, end});
    if (candidate.provenHeight > 0) {
        return candidate.provenHeight;
    }
    const double highest = std::min(kHighestMap, paper_.page.height() - candidate.height);
    const double needed = std::max(kLowestMap, RouteMap::heightFor(candidate.bounds, candidate.leastScale));
    if (needed <= highest &&
        RouteMap::scaleFor(scene_, candidate.bounds, {paper_.page.width(), highest}) >= candidate.leastScale) {
        return needed;
    }
    return end == first + 1 ? std::optional(std::max(kLowestMap, highest)) : std::nullopt;
}

std::vector<Section> SectionPlanner::shortestCut() const {
    struct Way {
        /// The page, and how far down it the last section ends.
        std::pair<int, double> reach{std::numeric_limits<int>::max(), 0};
        Section last;
    };
    const double page = paper_.page.height();
    std::vector<Way> ways(steps_.size() + 1);
    ways.front().reach = {0, page - paper_.room};
    for (int first = 0; first < sizeOf(steps_); ++first) {
        const auto [pages, used] = ways[first].reach;
        for (int end = first + 1; end <= first + sizeOf(candidates_[first]); ++end) {
            if (const std::optional<double> mapHeight = mapHeightOf(first, end)) {
                const double height = *mapHeight + candidateOf({first, end}).height;
                const bool startsPage = used + height > page;
                const std::pair reach = startsPage ? std::pair(pages + 1, height) : std::pair(pages, used + height);
                if (reach < ways[end].reach) {
                    ways[end] = {reach, {first, end, *mapHeight, startsPage}};
                }
            }
        }
    }
    std::vector<Section> cut;
    for (int end = sizeOf(steps_); end > 0; end = ways[end].last.first) {
        cut.insert(cut.begin(), ways[end].last);
    }
    return cut;
}

bool SectionPlanner::prove(const Section& section) {
    const int count = section.end - section.first;
    Candidate& candidate = candidates_[section.first][count - 1];
    const double scale = RouteMap::scaleFor(scene_, candidate.bounds, {paper_.page.width(), section.mapHeight});
    const bool lastChance = count == 1 && scale < candidate.leastScale;
    if (candidate.provenHeight > 0 || lastChance || isLegible_(section)) {
        candidate.provenHeight = section.mapHeight;
        return true;
    }
    for (int first = std::max(0, section.end - kMostSteps); first <= section.first; ++first) {
        for (Candidate& wider : std::span(candidates_[first]).subspan(section.end - first - 1)) {
            wider.leastScale = std::max(wider.leastScale, kScaleGrowth * scale);
        }
    }
    return false;
}

void SectionPlanner::fillPage(std::span<Section> sections, double room) const {
    int waiting = sizeOf(sections);
    for (Section& section : sections) {
        const double share = room / waiting--;
        // A label that had its place may lose it at another scale.
        for (const double part : {1.0, 0.9, 0.8, 0.6, 0.4}) {
            Section larger = section;
            larger.mapHeight = std::min(kHighestMap, section.mapHeight + part * share);
            if (share > 1 && isLegible_(larger)) {
                room -= larger.mapHeight - section.mapHeight;
                section = larger;
                break;
            }
        }
    }
}

std::vector<Section> SectionPlanner::plan() {
    std::vector<Section> cut;
    do {
        cut = shortestCut();
    } while (std::ranges::count_if(cut, [&](const Section& section) { return !prove(section); }) > 0);
    for (auto first = cut.begin(), end = first; first != cut.end(); first = end) {
        end = std::find_if(first + 1, cut.end(), [](const Section& section) { return section.startsPage; });
        const double room = first->startsPage ? paper_.page.height() : paper_.room;
        const double used = std::transform_reduce(first, end, 0.0, std::plus(), [&](const Section& section) {
            return section.mapHeight + candidateOf(section).height;
        });
        // The last page leaves room for whatever follows, if it has enough for another map.
        const double kept = end == cut.end() && room - used > kRoomForAnother ? kRoomForAnother : 0;
        fillPage({first, end}, room - used - kept);
    }
    return cut;
}

std::optional<Section> SectionPlanner::asOneSection() const {
    if (steps_.empty() || sizeOf(steps_) > kMostSteps) {
        return std::nullopt;
    }
    const Candidate& all = candidates_.front().back();
    const double highest = std::min(kHighestMap, paper_.room - all.height);
    const double scale = RouteMap::scaleFor(scene_, all.bounds, {paper_.page.width(), highest});
    if (highest < kLowestMap || scale < all.leastScale) {
        return std::nullopt;
    }
    const Section whole{0, sizeOf(steps_), std::max(kLowestMap, RouteMap::heightFor(all.bounds, scale))};
    return isLegible_(whole) ? std::optional(whole) : std::nullopt;
}

} // namespace scarp
