#include "engine/files/text.h"
#include "engine/import/streets/layers/pieces.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <tuple>
#include <utility>

namespace scarp {
namespace {

/// In metres. Copies of a line differ by no more than the rounding of their coordinates.
constexpr double kTwinReach = 0.25;
constexpr int kTwinSamples = 16;

/// A street's length, and places at even steps along it.
struct Outline {
    explicit Outline(const std::vector<Street::Vertex>& course) {
        std::vector<double> reached{0};
        for (std::size_t index = 1; index < course.size(); ++index) {
            reached.push_back(reached.back() + metresBetween(course[index - 1].place, course[index].place));
        }
        metres = reached.back();
        for (int sample = 0; sample <= kTwinSamples; ++sample) {
            const double wanted = metres * sample / kTwinSamples;
            const auto next = std::lower_bound(reached.begin() + 1, reached.end() - 1, wanted) - reached.begin();
            const double share = (wanted - reached[next - 1]) / std::max(1e-9, reached[next] - reached[next - 1]);
            const LatLon a = course[next - 1].place;
            const LatLon b = course[next].place;
            places[sample] = {a.lat + share * (b.lat - a.lat), a.lon + share * std::remainder(b.lon - a.lon, 360)};
        }
    }

    [[nodiscard]] bool follows(const Outline& other, bool reversed) const {
        for (int sample = 0; sample <= kTwinSamples; ++sample) {
            if (metresBetween(places[sample], other.places[reversed ? kTwinSamples - sample : sample]) > kTwinReach) {
                return false;
            }
        }
        return metres > 0;
    }

    double metres = 0;
    std::array<LatLon, kTwinSamples + 1> places;
};

Traffic opposite(Traffic traffic) {
    return traffic == Traffic::forward ? Traffic::backward : traffic == Traffic::backward ? Traffic::forward : traffic;
}

class TwinMerger {
public:
    TwinMerger(std::vector<Street>& streets, const QStringList& served) : streets_(streets), served_(served) {
        std::map<std::string, std::pair<double, int>> sources;
        for (const Street& street : streets) {
            sources[street.sourceId].first += outlines_.emplace_back(street.course).metres;
            ++sources[street.sourceId].second;
        }
        for (std::size_t index = 0; index < streets.size(); ++index) {
            const auto [metres, count] = sources[streets[index].sourceId];
            const double share = metres > 0 ? outlines_[index].metres / metres : 1.0 / count;
            loads_.push_back(
                {streets[index].demand.value_or(0) * share, std::pow(streets[index].demandSd.value_or(0), 2) * share});
        }
    }

    void merge(StreetMap& map) && {
        // Enough for any real place, and a bound on the work where a file has thousands of lines between two points.
        constexpr std::size_t kMostCompared = 32;
        std::map<std::tuple<std::string, std::string, std::string>, std::vector<std::size_t>> between;
        std::vector<bool> merged;
        for (std::size_t index = 0; index < streets_.size(); ++index) {
            std::vector<std::size_t>& earlier = between[keyOf(streets_[index])];
            merged.push_back(std::ranges::any_of(earlier, [&](std::size_t kept) { return absorb(kept, index); }));
            if (!merged.back() && earlier.size() < kMostCompared) {
                earlier.push_back(index);
            }
        }
        const auto count = static_cast<double>(std::ranges::count(merged, true));
        if (count == 0) {
            return;
        }
        keepAllBut(merged);
        map.understood.push_back(Phrase::tr("lines stored twice, merged into one street: %1").arg(count));
        noteAny(map.warnings, Phrase::tr("lines stored twice with the same quantity, which was counted once: %1"),
                countedOnce_);
        noteAny(map.warnings, Phrase::tr("lines stored twice with different quantities, which were added: %1"), added_);
    }

private:
    /// Of one street, where a Street has that of its whole source.
    struct Load {
        double demand = 0;
        double variance = 0;
    };

    static std::tuple<std::string, std::string, std::string> keyOf(const Street& street) {
        std::string signs;
        for (const RoadRule& rule : street.rules) {
            signs += rule.sign + "\n";
        }
        const auto [low, high] = std::minmax(street.course.front().id, street.course.back().id);
        return {low, high, signs};
    }

    bool absorb(std::size_t keptIndex, std::size_t twinIndex) {
        Street& kept = streets_[keptIndex];
        const Street& twin = streets_[twinIndex];
        const bool reversed = !outlines_[keptIndex].follows(outlines_[twinIndex], false);
        if (reversed && !outlines_[keptIndex].follows(outlines_[twinIndex], true)) {
            return false;
        }
        const double twinsRight = reversed ? 1 - twin.rightShare : twin.rightShare;
        const bool otherKerb = kept.bothSides == true && twin.bothSides == true && twinsRight != kept.rightShare;
        const Traffic traffic = reversed ? opposite(twin.traffic) : twin.traffic;
        if (kept.traffic == Traffic::bothWays && !madeTwoWay_.contains(keptIndex)) {
            kept.traffic = traffic;
        } else if (traffic != Traffic::bothWays && traffic != kept.traffic) {
            kept.traffic = Traffic::bothWays;
            madeTwoWay_.insert(keptIndex);
        }
        kept.name = kept.name.empty() ? twin.name : kept.name;
        kept.mayBeServed = kept.mayBeServed || twin.mayBeServed;
        if (served_.contains(twin.roadClass, Qt::CaseInsensitive) &&
            !served_.contains(kept.roadClass, Qt::CaseInsensitive)) {
            kept.roadClass = twin.roadClass;
        }
        Load& load = loads_[keptIndex];
        const Load& twins = loads_[twinIndex];
        const double sum = load.demand + twins.demand;
        if (otherKerb) {
            kept.rightShare = sum > 0 ? (kept.rightShare * load.demand + twinsRight * twins.demand) / sum
                                      : (kept.rightShare + twinsRight) / 2;
        } else if (std::abs(load.demand - twins.demand) <= 1e-3 * sum) {
            countedOnce_ += sum > 0 ? 1 : 0;
            return true;
        } else if (load.demand > 0 && twins.demand > 0) {
            ++added_;
        }
        load = {sum, load.variance + twins.variance};
        return true;
    }

    void keepAllBut(const std::vector<bool>& merged) {
        std::map<std::string, Load> sources;
        std::vector<Street> kept;
        for (std::size_t index = 0; index < streets_.size(); ++index) {
            if (!merged[index]) {
                Load& source = sources[streets_[index].sourceId];
                source = {source.demand + loads_[index].demand, source.variance + loads_[index].variance};
                kept.push_back(std::move(streets_[index]));
            }
        }
        for (Street& street : kept) {
            const Load& source = sources[street.sourceId];
            street.demand = street.demand ? std::optional(source.demand) : std::nullopt;
            street.demandSd = street.demandSd ? std::optional(std::sqrt(source.variance)) : std::nullopt;
        }
        streets_ = std::move(kept);
    }

    std::vector<Street>& streets_;
    const QStringList& served_;
    std::vector<Outline> outlines_;
    std::vector<Load> loads_;
    std::set<std::size_t> madeTwoWay_;
    int countedOnce_ = 0;
    int added_ = 0;
};

} // namespace

void mergeTwins(StreetMap& map, const QStringList& served) {
    TwinMerger(map.streets, served).merge(map);
}

} // namespace scarp
