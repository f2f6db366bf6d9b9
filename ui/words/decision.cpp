#include "ui/words/decision.h"

namespace scarp {

Decision::Decision(Wording words, QStringList names, std::vector<Outlook> plans, int reference)
    : words_(std::move(words)), names_(std::move(names)), plans_(std::move(plans)), reference_(reference),
      best_(recommend(plans_)) {}

Decision::Decision(const Wording& words, const std::vector<const PlanReport*>& reports, int reference)
    : Decision(words, {}, {}, reference) {
    for (const PlanReport* report : reports) {
        names_.append(Wording::markedIf(report->outdated, Wording::planName(*report)));
        plans_.push_back(report->outlook);
    }
    best_ = recommend(plans_);
}

int Decision::rival() const {
    std::vector<Outlook> others = plans_;
    others[best_->plan].sound = false;
    const std::optional<Recommendation> next = recommend(others);
    return best_->plan != reference_ ? reference_ : next ? next->plan : (reference_ + 1) % sizeOf(plans_);
}

QString Decision::headline() const {
    return best_ ? tr("Recommended: %1").arg(names_[best_->plan]) : tr("No plan can be recommended");
}

QString Decision::ground() const {
    const Outlook& best = plans_[best_->plan];
    const bool anyAside = !best_->late.empty() || !std::ranges::all_of(plans_, &Outlook::sound);
    switch (best_->reason) {
        using enum Recommendation::Reason;
    case onlySound: return tr("It alone serves every street and keeps every rule.");
    case leastLate: return tr("It runs late least often.");
    case fewestVehicles:
        return anyAside ? tr("Of the plans that were not set aside, it needs the fewest vehicles.")
                        : tr("It needs the fewest vehicles.");
    case steadiest: return tr("It costs at most 0.5% more than the cheapest, which has extra moves more often.");
    case cheapest: break;
    }
    if (!best.moneyInYear &&
        std::ranges::any_of(plans_, [&](const Outlook& plan) { return plan.vehicles > best.vehicles; })) {
        return tr("No plan that keeps time needs fewer vehicles, and of those with as few it costs least.");
    }
    return anyAside ? tr("Of the plans that were not set aside, it costs least once extra moves are counted.")
                    : tr("It costs least once extra moves are counted.");
}

QString Decision::saving() const {
    const Outlook& best = plans_[best_->plan];
    const Outlook& other = plans_[rival()];
    const double difference =
        best.moneyInYear ? *best.moneyInYear - *other.moneyInYear : best.meanCost - other.meanCost;
    const auto shown = [&](double value) {
        return best.moneyInYear ? words_.money(value, *best.moneyInYear) : words_.cost(value, best.meanCost);
    };
    if (shown(std::abs(difference)) == shown(0)) {
        return tr("It costs the same as “%1”.").arg(names_[rival()]);
    }
    const QString pattern = best.moneyInYear ? tr("%1 a year") : words_.week() ? tr("%1 a week") : tr("%1 a day");
    return (difference < 0 ? tr("Against “%1” it saves %2.") : tr("Against “%1” it costs a further %2."))
        .arg(names_[rival()], pattern.arg(shown(std::abs(difference))));
}

QStringList Decision::differences(const Wording& words, const Outlook& plan, const Outlook& other) {
    QStringList sentences;
    const auto add = [&](const Figure& figure, double own, double others, bool alsoIfEqual) {
        const QString text = figure.format(own, 0);
        if (text != figure.format(others, 0)) {
            sentences.append((own < others ? tr("%1: %2, down from %3.") : tr("%1: %2, up from %3."))
                                 .arg(figure.title, text, figure.format(others, 0)));
        } else if (alsoIfEqual) {
            sentences.append(tr("%1: %2 in both.").arg(figure.title, text));
        }
    };
    add(Figure::count(tr("Vehicles"), {}), plan.vehicles, other.vehicles, false);
    add(FigureTables::extraMoveShare(words), plan.extraMoveShare, other.extraMoveShare, false);
    if (plan.overtimeShare) {
        add(FigureTables::overtimeShare(words), *plan.overtimeShare, *other.overtimeShare, *plan.overtimeShare > 0);
    }
    return sentences;
}

QStringList Decision::objections() const {
    QStringList unsound;
    QStringList late;
    for (int plan = 0; plan < sizeOf(plans_); ++plan) {
        if (!plans_[plan].sound) {
            unsound.append(tr("“%1”").arg(names_[plan]));
        } else if (std::ranges::count(best_->late, plan) > 0) {
            late.append(tr("“%1” (on %2 of days)").arg(names_[plan], Wording::percent(plans_[plan].lateDayShare)));
        }
    }
    QStringList sentences;
    if (best_ && plans_[best_->plan].runsLate()) {
        sentences.append(
            tr("Even so, one of its crews runs late on %1 of days. Try a limit on overtime, or more vehicles.")
                .arg(Wording::percent(plans_[best_->plan].lateShare)));
    }
    if (!late.isEmpty()) {
        sentences.append(tr("Set aside, since a crew runs late too often: %1.").arg(late.join(", ")));
    }
    if (!unsound.isEmpty()) {
        sentences.append(tr("Set aside, for leaving streets out or breaking a rule: %1.").arg(unsound.join(", ")));
    }
    return sentences;
}

QString Decision::reasons() const {
    QStringList sentences;
    if (best_ && plans_.size() > 1) {
        sentences << ground() << saving() << differences(words_, plans_[best_->plan], plans_[rival()]);
    }
    return (sentences + objections()).join(' ');
}

FigureTable Decision::figures(int reference) const {
    FigureTable table{QStringList{QString()} + names_, {}};
    const auto add = [&](const Figure& figure, auto member) {
        std::vector<double> values;
        for (const Outlook& plan : plans_) {
            const std::optional<double> value = plan.*member;
            if (!value) {
                return;
            }
            values.push_back(*value);
        }
        table.rows.push_back(figure.row(values, reference));
    };
    add(FigureTables::moneyInYear(words_), &Outlook::moneyInYear);
    if (plans_.front().vehicles > 0) {
        add(Figure::count(tr("Vehicles"), words_.week() ? tr("On the busiest day") : QString()), &Outlook::vehicles);
    }
    add(FigureTables::crewHours(words_), &Outlook::crewSeconds);
    add(FigureTables::overtimeShare(words_), &Outlook::overtimeShare);
    add(FigureTables::extraMoveShare(words_), &Outlook::extraMoveShare);
    add(Figure::count(words_.week() ? tr("Extra moves a week") : tr("Extra moves a day"), tr("On average")),
        &Outlook::extraMoves);
    add(FigureTables::meanCost(words_), &Outlook::meanCost);
    add(FigureTables::badDayCost(words_), &Outlook::badDayCost);
    return table;
}

FigureTable Decision::list() const {
    FigureTable table{{tr("Plan")}, {}};
    for (const QString& name : names_) {
        table.rows.push_back({name});
    }
    for (const FigureTable::Row& figure : figures(-1).rows) {
        for (int plan = 0; plan < sizeOf(plans_); ++plan) {
            if (figure.best.contains(plan)) {
                table.rows[plan].best.append(sizeOf(table.rows[plan].cells));
            }
            table.rows[plan].cells.append(figure.cells[plan]);
        }
        table.header.append(figure.title);
    }
    return table;
}

} // namespace scarp
