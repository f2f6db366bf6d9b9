#pragma once

#include "ui/drawing/figure_tables.h"

#include <QTableView>

namespace scarp {

/// Shows a FigureTable, read-only.
class FigureView : public QTableView {
public:
    /// Trips can be selected, and have their colours. Plain figures take just the height that they need.
    enum class Kind { figures, trips };

    explicit FigureView(Kind kind);

    void setFigures(FigureTable figures);

private:
    class Model;

    Kind kind_;
    Model* model_;
};

} // namespace scarp
