#pragma once

#include "ui/editing/selection.h"

#include <QWidget>

class QAbstractButton;
class QComboBox;
class QLabel;
class QSplitter;
class QToolButton;
class QVBoxLayout;

namespace scarp {

class FigureView;
class TripTree;

/// The choice of plan, its figures and its trips.
class PlanPanel : public QWidget {
    Q_OBJECT

public:
    PlanPanel(Document& document, Selection& selection);

    [[nodiscard]] TripTree& trips() const { return *trips_; }
    /// It holds the figures and the trips.
    [[nodiscard]] QSplitter& tables() const { return *tables_; }
    /// It is shown below the cautions while the plan needs it.
    void setRepairButton(QAbstractButton* button);
    /// It stands beside the plan's name.
    void setRenameAction(QAction* action);
    /// While the map shows another plan than they are about.
    void dimFigures(bool dimmed);

Q_SIGNALS:
    /// Even if it was the current one.
    void planChosen();

private:
    void refresh();
    void offerToJudgeAgain();
    [[nodiscard]] QString networkSummary() const;

    Document& document_;
    QVBoxLayout* layout_;
    QComboBox* chooser_;
    QToolButton* rename_;
    QLabel* headline_;
    QLabel* change_;
    QLabel* details_;
    QLabel* levels_;
    QLabel* cautions_;
    QLabel* otherVariation_;
    QAbstractButton* judgeAgain_;
    QAbstractButton* repair_ = nullptr;
    FigureView* figures_;
    TripTree* trips_;
    QSplitter* tables_;
};

} // namespace scarp
