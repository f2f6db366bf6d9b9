#pragma once

#include "ui/jobs/latest_job.h"

#include <QDialog>

#include <memory>

class QLabel;
class QProgressBar;

namespace scarp {

struct LearnedModel;
class LearnedView;
class TicketForm;

/// Leads from weighbridge tickets to a model of how quantities vary, and shows the result as the answers change.
class LearnDialog : public QDialog {
    Q_OBJECT

public:
    /// It starts by showing `stored`, which may be null.
    LearnDialog(std::shared_ptr<const LearnedModel> stored, QWidget* parent);

    /// The one on show, or null.
    [[nodiscard]] const std::shared_ptr<const LearnedModel>& model() const { return model_; }
    /// Tickets, or one model that was saved as JSON.
    void setFiles(const QStringList& paths);

Q_SIGNALS:
    void filesWanted();
    void saveWanted();

private:
    struct Reading;

    [[nodiscard]] QWidget* makeSteps();
    void scheduleReading();
    void read();
    void present(const Reading& reading);
    void setModel(std::shared_ptr<const LearnedModel> model);

    TicketForm* form_;
    LearnedView* view_;
    QLabel* files_;
    QLabel* problem_;
    QProgressBar* busy_;
    QPushButton* use_ = nullptr;
    QPushButton* save_ = nullptr;

    QStringList paths_;
    std::shared_ptr<const LearnedModel> model_;
    QTimer pause_;
    LatestJob job_;
};

} // namespace scarp
