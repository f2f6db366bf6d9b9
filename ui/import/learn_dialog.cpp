#include "ui/import/learn_dialog.h"

#include "engine/project/learned_model_json.h"
#include "ui/import/learned_view.h"
#include "ui/import/ticket_form.h"
#include "ui/panels/labels.h"
#include "ui/words/wording.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QProgressBar>
#include <QPushButton>

namespace scarp {

struct LearnDialog::Reading {
    TicketPreview preview;
    TicketReport report;
    bool ofSites = false;
    std::shared_ptr<const LearnedModel> model;
    std::exception_ptr fault;

    /// Keeps whatever was found before a fault, since that helps to mend it.
    void read(const QStringList& paths, const Choices& choices, const std::stop_token& stop) {
        try {
            if (paths.size() == 1 && paths.front().endsWith(".json", Qt::CaseInsensitive)) {
                model = std::make_shared<const LearnedModel>(readLearnedModel(paths.front()));
                return;
            }
            const TicketOptions options = ticketOptions(choices);
            preview = previewTickets(paths.front(), options, stop);
            const Tickets tickets = readTickets(paths, options, stop);
            report = tickets.report;
            ofSites = tickets.history.ofSites;
            model = std::make_shared<const LearnedModel>(learn(tickets.history, stop));
        } catch (const InputError&) {
            fault = std::current_exception();
        }
    }
};

LearnDialog::LearnDialog(std::shared_ptr<const LearnedModel> stored, QWidget* parent)
    : QDialog(parent), form_(new TicketForm), view_(new LearnedView), files_(plainLabel()), problem_(cautionLabel()),
      busy_(new QProgressBar), job_([this](const std::exception_ptr& fault) { present({.fault = fault}); }) {
    setWindowTitle(tr("Learn from weighbridge tickets"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    use_ = buttons->addButton(tr("&Use for new plans"), QDialogButtonBox::AcceptRole);
    use_->setObjectName("useModel");
    save_ = buttons->addButton(tr("&Save the model…"), QDialogButtonBox::ActionRole);
    save_->setObjectName("saveModel");
    connect(save_, &QPushButton::clicked, this, &LearnDialog::saveWanted);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    busy_->setRange(0, 0);
    busy_->setAccessibleName(tr("Reading"));
    problem_->setObjectName("problem");

    auto* result = new QVBoxLayout;
    result->addWidget(headingLabel(tr("3. See what they show")));
    result->addWidget(problem_);
    result->addWidget(view_, 1);
    auto* body = new QHBoxLayout;
    body->addWidget(makeSteps());
    body->addSpacing(12);
    body->addLayout(result, 1);
    auto* foot = new QHBoxLayout;
    foot->addWidget(busy_);
    foot->addStretch(1);
    foot->addWidget(buttons);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(body, 1);
    layout->addLayout(foot);
    resize(1040, 640);

    pause_.setSingleShot(true);
    pause_.setInterval(250);
    pause_.callOnTimeout(this, &LearnDialog::read);
    connect(form_, &TicketForm::changed, this, &LearnDialog::scheduleReading);
    files_->setText(stored ? tr("The project's model is from %1.").arg(Wording::text(stored->source)) : QString());
    present({.model = std::move(stored)});
}

QWidget* LearnDialog::makeSteps() {
    auto* choose = new QPushButton(tr("&Choose files…"));
    choose->setObjectName("chooseTickets");
    connect(choose, &QPushButton::clicked, this, &LearnDialog::filesWanted);
    auto* steps = new QWidget;
    steps->setFixedWidth(fontMetrics().averageCharWidth() * 52);
    auto* layout = new QVBoxLayout(steps);
    layout->setContentsMargins({});
    layout->addWidget(headingLabel(tr("1. Choose the tickets")));
    layout->addWidget(hintLabel(tr("CSV or xlsx, with a row for each load or each day: its date, its weight and its "
                                   "round. A year of them is best.")));
    layout->addWidget(choose, 0, Qt::AlignLeft);
    layout->addWidget(files_);
    layout->addWidget(headingLabel(tr("2. Check how they are read")));
    layout->addWidget(form_);
    layout->addStretch(1);
    return steps;
}

void LearnDialog::setFiles(const QStringList& paths) {
    if (paths.isEmpty()) {
        return;
    }
    paths_ = paths;
    const QString first = QFileInfo(paths.front()).fileName();
    files_->setText(paths.size() == 1 ? first
                                      : tr("%1, and further files: %2").arg(first, Wording::number(sizeOf(paths) - 1)));
    form_->startOver(sizeOf(paths));
    scheduleReading();
    read();
}

void LearnDialog::scheduleReading() {
    job_.cancel();
    setModel(nullptr);
    busy_->show();
    pause_.start();
}

void LearnDialog::read() {
    pause_.stop();
    job_.request([this, paths = paths_, choices = form_->choices()](const std::stop_token& stop) {
        const auto reading = std::make_shared<Reading>();
        reading->read(paths, choices, stop);
        return [this, reading] { present(*reading); };
    });
}

void LearnDialog::present(const Reading& reading) {
    busy_->hide();
    problem_->setText(reading.fault ? Wording::failure(reading.fault) : QString());
    problem_->setVisible(reading.fault != nullptr);
    const std::vector<TicketReport::Table>& tables = reading.report.tables;
    form_->showColumns(reading.preview.columns, tables.empty() ? nullptr : &tables.front(), reading.ofSites);
    view_->present(reading.model.get(), reading.report, reading.preview);
    setModel(reading.model);
}

void LearnDialog::setModel(std::shared_ptr<const LearnedModel> model) {
    model_ = std::move(model);
    use_->setEnabled(model_ != nullptr);
    use_->setDefault(model_ != nullptr);
    save_->setEnabled(model_ != nullptr);
}

} // namespace scarp
