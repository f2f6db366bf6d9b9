#pragma once

#include "ui/words/decision.h"

#include <QFrame>

class QHBoxLayout;
class QLabel;
class QPushButton;

namespace scarp {

/// A recommendation and its reasons, with a button that opens the plan.
class DecisionBanner : public QFrame {
    Q_OBJECT

public:
    /// The object names of its parts start with this.
    explicit DecisionBanner(const QString& name);

    void setDecision(const Decision& decision);
    /// In place of one.
    void say(const QString& text);
    void addButton(QPushButton* button);

Q_SIGNALS:
    void planWanted(int plan);

private:
    QHBoxLayout* top_;
    QLabel* headline_;
    QLabel* reasons_;
    QPushButton* open_;
    int plan_ = 0;
};

} // namespace scarp
