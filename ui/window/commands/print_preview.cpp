#include "ui/window/commands/print_preview.h"

#include "engine/files/files.h"
#include "ui/panels/fields.h"
#include "ui/panels/labels.h"
#include "ui/window/commands/file_commands.h"
#include "ui/window/commands/pdf_pages.h"
#include "ui/window/commands/preferences.h"
#include "ui/words/own_names.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QHBoxLayout>
#include <QPointer>
#include <QPrintDialog>
#include <QPrinter>
#include <QPushButton>

namespace scarp {

struct PrintPreview::Printout {
    Handout handout;
    std::unique_ptr<Sheets> sheets;
    QByteArray pdf;
};

PrintPreview::PrintPreview(Workbench& bench, bool ofComparison, QWidget* window)
    : QDialog(window), bench_(bench), ofComparison_(ofComparison), what_(choiceBox("what", {})),
      form_(choiceBox("form", Preferences::sheetFormNames())), waiting_(plainLabel()), layout_(new QVBoxLayout(this)) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Print preview"));
    resize(window->size() * 0.95);
    if (ofComparison) {
        choices_ = {{tr("One page for a manager"), SheetOptions::Pages::brief},
                    {tr("The whole comparison"), SheetOptions::Pages::office}};
    }
    const int first = ofComparison ? 0 : addChoicesOfPlan();
    std::ranges::for_each(choices_, [this](const Choice& choice) { what_->addItem(choice.title); });
    what_->setCurrentIndex(first);
    what_->setMinimumContentsLength(36);
    what_->setMaxVisibleItems(24);
    form_->setCurrentIndex(static_cast<int>(Preferences::sheetOptions().form));
    form_->setMinimumContentsLength(30);
    form_->setAccessibleName(tr("Form of the sheets"));
    auto* label = new QLabel(tr("&What"));
    label->setBuddy(what_);
    waiting_->setAlignment(Qt::AlignCenter);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* saveButton = buttons->addButton(tr("&Save as PDF…"), QDialogButtonBox::ActionRole);
    QPushButton* printButton = buttons->addButton(tr("&Print…"), QDialogButtonBox::ActionRole);
    saveButton->setObjectName("savePdf");
    printButton->setObjectName("printPages");
    needPages_ = {saveButton, printButton};
    for (QPushButton* button : {saveButton, printButton, buttons->button(QDialogButtonBox::Close)}) {
        button->setAutoDefault(false);
    }
    auto* top = new QHBoxLayout;
    for (QWidget* widget : std::initializer_list<QWidget*>{label, what_, form_}) {
        top->addWidget(widget);
    }
    top->addWidget(buttons, 1);
    layout_->addLayout(top);
    layout_->addWidget(waiting_, 1);
    form_->setHidden(ofComparison);

    Document* document = &bench.document;
    connect(saveButton, &QPushButton::clicked, this, &PrintPreview::save);
    connect(printButton, &QPushButton::clicked, this, &PrintPreview::print);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(this, &QDialog::rejected, &document->activity(), &Activity::stop);
    connect(document, &Document::failed, this, &QDialog::reject);
    connect(&document->activity(), &Activity::advanced, this, [this](double share) {
        waiting_->setText(tr("Making the pages… %1").arg(Wording::percent(std::floor(100 * share) / 100)));
    });
    connect(&document->activity(), &Activity::changed, this, [this, document] {
        what_->setEnabled(document->idle());
        form_->setEnabled(document->idle());
        std::ranges::for_each(needPages_, [&](QWidget* widget) { widget->setEnabled(document->idle() && printout_); });
    });
    for (const QComboBox* box : {what_, form_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &PrintPreview::makePages);
    }
    makePages();
}

int PrintPreview::addChoicesOfPlan() {
    using enum SheetOptions::Pages;
    const PreparedScenario& prepared = *bench_.document.prepared();
    const Plan& plan = bench_.document.currentPlan()->plan;
    choices_ = {{tr("The summary and all sheets"), all},
                {tr("All sheets, without the summary"), crews},
                {tr("Only the summary"), office}};
    const auto add = [&](const QString& title, std::vector<int> trips) {
        if (!trips.empty()) {
            choices_.push_back({title, crews, std::move(trips)});
        }
    };
    if (plan.empty()) {
        choices_.resize(1);
    }
    add(tr("The selected trips"), bench_.selection.trips());
    int first = 0;
    for (int day = 0; day < prepared.fleet().week.value_or(0); ++day) {
        first = day == bench_.weekday && !tripsOnDay(plan, day).empty() ? sizeOf(choices_) : first;
        add(QLocale().dayName(day + 1), tripsOnDay(plan, day));
    }
    for (int round = 0; prepared.problem().day() && round < plan.roundCount(); ++round) {
        add(withVehicleName(tr("Vehicle %1").arg(plan.vehicleNumber(round)), prepared, plan.rounds[round]),
            tripsWhere(plan, [round](int other) { return other == round; }));
    }
    for (int trip = 0; trip < plan.tripCount(); ++trip) {
        add(withTripName(tr("Trip %1").arg(trip + 1), prepared, plan, trip), {trip});
    }
    return first;
}

int PrintPreview::pageCount() const {
    return pages_ != nullptr ? pages_->pageCount() : 0;
}

void PrintPreview::makePages() {
    delete std::exchange(pages_, nullptr);
    printout_.reset();
    waiting_->setText(tr("Making the pages… %1").arg(QString()));
    waiting_->show();
    const auto printout = std::make_shared<Printout>(Printout{Handout(bench_, ofComparison_)});
    SheetOptions& options = printout->handout.options;
    options.form = static_cast<SheetForm>(form_->currentIndex());
    options.pages = choices_[what_->currentIndex()].pages;
    options.trips = choices_[what_->currentIndex()].trips;
    bench_.storage.produce(
        [printout](const std::stop_token& stop, const ShareDone& progress) {
            printout->sheets =
                std::make_unique<Sheets>(printout->handout.exhibit(stop), printout->handout.options, stop, progress);
            printout->pdf = printout->sheets->pdf(stop);
        },
        [self = QPointer(this), printout] {
            if (self) {
                self->showPages(printout);
            }
        });
}

void PrintPreview::showPages(const std::shared_ptr<Printout>& printout) {
    warnOfMissingFonts(bench_);
    printout_ = printout;
    waiting_->hide();
    layout_->addWidget(pages_ = new PdfPages(printout->pdf), 1);
}

void PrintPreview::save() {
    const QString name = Wording::text(printout_->handout.prepared().network().name) + ' ' + what_->currentText();
    if (const QString path = askWhereToSave(this, tr("Save as PDF"), name, {{tr("PDF files"), "pdf"}});
        !path.isEmpty()) {
        accept();
        bench_.storage.save(path, [path, printout = printout_](const std::stop_token&, const ShareDone&) {
            writeFile(path, printout->pdf);
        });
    }
}

void PrintPreview::print() {
    const SheetOptions& options = printout_->handout.options;
    const auto printer = std::make_shared<QPrinter>(QPrinter::HighResolution);
    printer->setPageLayout(pageLayoutFor(options.paper));
    printer->setDocName(Wording::networkTitle(printout_->handout.prepared().network()));
    if (QPrintDialog(printer.get(), this).exec() != QDialog::Accepted) {
        return;
    }
    accept();
    bench_.storage.produce(
        [printout = printout_, printer](const std::stop_token& stop, const ShareDone& progress) {
            // While the painter lives, so that the pages so far are not sent off.
            printout->sheets->reportTo([&](double share) {
                progress(share);
                if (stop.stop_requested()) {
                    printer->abort();
                }
            });
            printout->sheets->paint(*printer, stop);
        },
        [] {});
}

} // namespace scarp
