#pragma once

#include "engine/import/tickets/ticket_reader.h"
#include "engine/risk/learning/learned_model.h"

#include <QWidget>

class QLabel;
class QListWidget;
class QTabWidget;
class QTableWidget;

namespace scarp {

class SelfCheckChart;

/// What tickets showed, how well that held on their later days, and how they were read.
class LearnedView : public QWidget {
    Q_OBJECT

public:
    LearnedView();

    /// The model may be null, and the report and the preview empty.
    void present(const LearnedModel* model, const TicketReport& report, const TicketPreview& preview);

private:
    void showModel(const LearnedModel& model);
    void showNotes(const TicketReport& report);

    QLabel* factors_;
    QLabel* verdict_;
    SelfCheckChart* chart_;
    QTabWidget* tabs_;
    QListWidget* notes_;
    QTableWidget* rounds_;
    QTableWidget* rows_;
};

} // namespace scarp
