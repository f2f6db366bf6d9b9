#pragma once

#include "ui/words/figure_tables.h"

#include <QTableView>

namespace scarp {

/// Shows a FigureTable, read-only.
class FigureView : public QTableView {
public:
    /// The rows of a list can be selected. Plain figures take at most the height that they need.
    enum class Kind { figures, list };

    explicit FigureView(Kind kind);

    void setFigures(FigureTable figures);
    /// Gives the headings two lines.
    void wrapHeadings();

private:
    class Model;

    Kind kind_;
    Model* model_;
};

} // namespace scarp
