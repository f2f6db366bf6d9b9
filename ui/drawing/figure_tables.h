#pragma once

#include "ui/drawing/wording.h"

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

class FigureTables {
    Q_DECLARE_TR_FUNCTIONS(FigureTables)

public:
    /// The simulation beside the formula.
    [[nodiscard]] static FigureTable risk(const Network& network, const PlanReport& report);
    [[nodiscard]] static FigureTable trips(const Instance& instance, const PlanReport& report);
    /// A column for each plan. All must have faced the same days.
    [[nodiscard]] static FigureTable comparison(const Network& network, const std::vector<const PlanReport*>& reports);
    /// What a reader must know before trusting the figures; often nothing.
    [[nodiscard]] static QStringList cautions(const PlanReport& report);
};

} // namespace scarp
