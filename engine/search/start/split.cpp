#include "engine/search/start/split.h"

namespace scarp {
namespace {

/// One way of cutting a prefix of the tour into trips.
struct Label {
    Tally tally;
    double value = 0;
    int lastTripStart = 0;
    int previousLabel = 0;
};

class LabelSet {
public:
    explicit LabelSet(int capacity) : capacity_(capacity) {}

    [[nodiscard]] const std::vector<Label>& labels() const { return labels_; }

    /// Whether a label here beats every label that has at least this tally and value.
    [[nodiscard]] bool covers(const Tally& tally, double value) const {
        return std::ranges::any_of(labels_, [&](const Label& label) { return beats(label, tally, value); });
    }

    void offer(Label label) {
        if (covers(label.tally, label.value)) {
            return;
        }
        std::erase_if(labels_, [&](const Label& other) { return beats(label, other.tally, other.value); });
        labels_.insert(std::ranges::upper_bound(labels_, label.value, {}, &Label::value), std::move(label));
        if (sizeOf(labels_) > capacity_) {
            dropMostCrowded();
        }
    }

private:
    /// Later trips add the same to both, and the root is concave: a label that wins both with and without its
    /// spread wins whatever spread follows.
    static bool beats(const Label& label, const Tally& tally, double value) {
        return label.value <= value && label.tally.linear <= tally.linear &&
               (tally.moves.tracked() ? label.tally.moves.atLeastAsCalmAs(tally.moves)
                                      : label.tally.exposure <= tally.exposure);
    }

    /// Keeps both extremes, so that the cheapest and the safest way survive.
    void dropMostCrowded() {
        const auto gapAround = [&](int index) { return labels_[index + 1].value - labels_[index - 1].value; };
        int crowded = 1;
        for (int index = 2; index + 1 < sizeOf(labels_); ++index) {
            crowded = gapAround(index) < gapAround(crowded) ? index : crowded;
        }
        labels_.erase(labels_.begin() + crowded);
    }

    int capacity_;
    /// By rising value.
    std::vector<Label> labels_;
};

/// Offers `end` every way of reaching it by one trip that starts at `start`.
template <class ScoreTrip>
void offerTrip(const Scorer& scorer, const LabelSet& from, int start, const TripScore& optimistic, ScoreTrip scoreTrip,
               LabelSet& end) {
    std::optional<TripScore> trip;
    for (int index = 0; index < sizeOf(from.labels()); ++index) {
        const Label& before = from.labels()[index];
        Tally tally = before.tally;
        tally.linear += optimistic.linear;
        if (end.covers(tally, before.value + optimistic.linear)) {
            continue;
        }
        trip = trip ? trip : scoreTrip();
        tally.linear = before.tally.linear;
        tally.add(*trip);
        if (scorer.excess(tally) == 0) {
            const double value = tally.value();
            end.offer({std::move(tally), value, start, index});
        }
    }
}

} // namespace

Plan split(const Scorer& scorer, std::span<const Arc> tour, int mostLabels) {
    const Problem& problem = scorer.problem();
    const int count = sizeOf(tour);
    std::vector<Distance> travelTo(count);
    for (int position = 1; position < count; ++position) {
        travelTo[position] = problem.travel(tour[position - 1], tour[position]);
    }
    std::vector<LabelSet> prefixes(count + 1, LabelSet(mostLabels));
    prefixes[0].offer({scorer.emptyTally()});
    for (int end = 1; end <= count; ++end) {
        Totals inner;
        for (int start = end - 1; start >= 0; --start) {
            scorer.extend(inner, tour[start], start + 1 < end ? travelTo[start + 1] : 0);
            if (scorer.overload(inner.load) > 0) {
                break;
            }
            Totals trip = inner;
            trip.cost += problem.homeAndOut(tour[end - 1], tour[start]);
            const auto scoreTrip = [&] { return scorer.score(trip, [&, at = end]() mutable { return tour[--at]; }); };
            offerTrip(scorer, prefixes[start], start, scorer.scoreWithoutRisk(trip), scoreTrip, prefixes[end]);
        }
    }
    Round round;
    for (int end = count, index = 0; end > 0;) {
        const Label& label = prefixes[end].labels()[index];
        round.trips.push_back({{tour.begin() + label.lastTripStart, tour.begin() + end}});
        end = label.lastTripStart;
        index = label.previousLabel;
    }
    std::ranges::reverse(round.trips);
    Plan plan{{std::move(round)}};
    settleRounds(problem, plan);
    return plan;
}

} // namespace scarp
