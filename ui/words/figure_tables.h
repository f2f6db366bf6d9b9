#pragma once

#include "ui/words/wording.h"

namespace scarp {

/// Figures in a planner's words, which the window and the PDF both lay out.
struct FigureTable {
    struct Row {
        QString title;
        QStringList cells;
        /// The paper's symbol, and what the figure means.
        QString explanation;
        /// The indices of the cells that hold the best value.
        QList<int> best;
    };

    QStringList header;
    std::vector<Row> rows;
};

/// A figure that is better the lower it is.
struct Figure {
    /// It gets the largest value of the row too, so that all have one unit.
    using Format = std::function<QString(double value, double scale)>;

    QString title;
    QString explanation;
    Format format;
    /// For the difference between two values, where `format` is not.
    Format formatDifference;

    [[nodiscard]] static Figure count(const QString& title, const QString& explanation);
    [[nodiscard]] static Figure share(const QString& title, const QString& explanation);
    /// The words must outlive these two.
    [[nodiscard]] static Figure cost(const Wording& words, const QString& title, const QString& explanation);
    [[nodiscard]] static Figure money(const Wording& words, const QString& title, const QString& explanation);

    /// With the best values marked, and the differences from the reference, unless that is negative.
    [[nodiscard]] FigureTable::Row row(const std::vector<double>& values, int reference) const;
};
class FigureTables {
    Q_DECLARE_TR_FUNCTIONS(FigureTables)

public:
    /// The simulation beside the formula.
    [[nodiscard]] static FigureTable risk(const Wording& words, const PlanReport& report);
    [[nodiscard]] static FigureTable trips(const Wording& words, const PreparedScenario& prepared,
                                           const PlanReport& report);
    /// A column for each plan. All must have faced the same days.
    [[nodiscard]] static FigureTable comparison(const Wording& words, const std::vector<const PlanReport*>& reports,
                                                int reference);
    /// What a plan costs more on paper than another, and what it saves on an average and on a bad day, in a sentence.
    [[nodiscard]] static QString trade(const Wording& words, const PlanReport& plan, const PlanReport& reference);
    /// What an edit has done to the cost and the risk, by formula.
    [[nodiscard]] static QString change(const Wording& words, const PlanReport& before, const PlanReport& after);
    /// Those that tables share.
    [[nodiscard]] static Figure meanCost(const Wording& words);
    [[nodiscard]] static Figure badDayCost(const Wording& words);
    [[nodiscard]] static Figure extraMoveShare(const Wording& words);
    [[nodiscard]] static Figure overtimeShare(const Wording& words);
    [[nodiscard]] static Figure crewHours(const Wording& words);
    [[nodiscard]] static Figure moneyInYear(const Wording& words);
    /// What a reader must know before trusting the figures; often nothing.
    [[nodiscard]] static QStringList cautions(const PlanReport& report);

private:
    /// A figure, and how to get it from a plan.
    struct Measure;
    [[nodiscard]] static std::vector<Measure> measures(const Wording& words, const PlanReport& any);
    /// Those of them that the plan has of distance, hours, money and priorities.
    [[nodiscard]] static std::vector<Measure> totals(const Wording& words, const PlanReport& any);
    /// Those of the spread of costs that only a simulation gives.
    [[nodiscard]] static std::vector<Measure> tail(const Wording& words);
    [[nodiscard]] static std::vector<Measure> ofCrews();
    [[nodiscard]] static Figure spread(const Wording& words);
    [[nodiscard]] static std::vector<Measure> changes(const Changes& any);
    /// Adds the rows that have only one of the two columns.
    static void addDetails(FigureTable& table, const Wording& words, const PlanReport& report);
};

} // namespace scarp
