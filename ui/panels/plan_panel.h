#pragma once

#include "app/document/document.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace scarp {

class FigureView;

/// The choice of plan, its figures and its trips.
class PlanPanel : public QWidget {
    Q_OBJECT

public:
    explicit PlanPanel(Document& document);

    /// -1 for none.
    void selectTrip(int trip);

Q_SIGNALS:
    void tripSelected(int trip);

private:
    void refresh();
    [[nodiscard]] QString networkSummary() const;

    Document& document_;
    QComboBox* chooser_;
    QLabel* headline_;
    QLabel* details_;
    QLabel* cautions_;
    FigureView* figures_;
    FigureView* trips_;
};

} // namespace scarp
