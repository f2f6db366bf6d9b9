#pragma once

#include "engine/model/plan/plan.h"

namespace scarp {

/// How many rounds there may still be, of each type and in all. It is negative where there are too many.
class Quota {
public:
    /// What the fleet leaves beside this plan, on each day of a week.
    explicit Quota(const Problem& problem, const Plan& plan = {});

    /// Whether the fleet limits any number at all.
    [[nodiscard]] static bool binds(const Problem& problem);

    /// Whether a further round may have this type, or an existing one of another type may change to it.
    [[nodiscard]] bool allowsAnother(int type) const { return ofType_[type] > 0 && inAll_ > 0; }
    [[nodiscard]] bool allowsAnother() const { return std::ranges::max(ofType_) > 0 && inAll_ > 0; }
    [[nodiscard]] bool allowsChangeTo(int type) const { return ofType_[type] > 0; }
    [[nodiscard]] bool hasTooMany(int type) const { return ofType_[type] < 0; }
    /// The rounds that must go.
    [[nodiscard]] int surplus() const;

    /// A negative number gives rounds back.
    void take(int type, int rounds = 1) {
        ofType_[type] -= rounds;
        inAll_ -= rounds;
    }
    void limitTo(int rounds) { inAll_ = std::min(inAll_, rounds); }
    /// Without the spare vehicles that there is a limit to, since others may take them.
    [[nodiscard]] Quota withNoneSpare() const;

private:
    std::vector<int> ofType_;
    int inAll_;
};

/// The rounds beyond the fleet's counts, or the rounds by which a fixed number of crews is missed.
[[nodiscard]] int surplusVehicles(const Problem& problem, const Plan& plan);

/// Whether the round's type of vehicle can serve each of its tasks as it stands.
[[nodiscard]] bool canDrive(const Problem& problem, const Round& round);

/// Turns each task that the round's type can serve only the other way. False if some cannot be served either way.
bool turnForType(const Problem& problem, Round& round);

} // namespace scarp
