#pragma once

#include "ui/words/figure_tables.h"

namespace scarp {

/// Which plan to take and why, and the figures that this rests on. The plans must have faced the same days.
class Decision {
    Q_DECLARE_TR_FUNCTIONS(Decision)

public:
    /// The others are held against the reference.
    Decision(Wording words, QStringList names, std::vector<Outlook> plans, int reference);
    Decision(const Wording& words, const std::vector<const PlanReport*>& reports, int reference);

    /// Empty if no plan is sound.
    [[nodiscard]] std::optional<int> recommended() const { return best_ ? std::optional(best_->plan) : std::nullopt; }
    /// The reference, or else the best of the others. Needs a recommendation.
    [[nodiscard]] int rival() const;
    [[nodiscard]] QString headline() const;
    /// What decided, what the plan gains and loses against its rival, and which plans were set aside.
    [[nodiscard]] QString reasons() const;

    /// A column for each plan.
    [[nodiscard]] FigureTable table() const { return figures(reference_); }
    /// A row for each plan.
    [[nodiscard]] FigureTable list() const;

    /// A sentence each for vehicles, extra moves and overtime, where they matter.
    [[nodiscard]] static QStringList differences(const Wording& words, const Outlook& plan, const Outlook& other);

private:
    [[nodiscard]] FigureTable figures(int reference) const;
    [[nodiscard]] QString ground() const;
    [[nodiscard]] QString saving() const;
    [[nodiscard]] QStringList objections() const;

    Wording words_;
    QStringList names_;
    std::vector<Outlook> plans_;
    int reference_;
    std::optional<Recommendation> best_;
};

} // namespace scarp
