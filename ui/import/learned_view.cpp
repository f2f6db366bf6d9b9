#include "ui/import/learned_view.h"

#include "ui/charts/self_check_chart.h"
#include "ui/panels/labels.h"
#include "ui/words/wording.h"

#include <QBoxLayout>
#include <QDate>
#include <QFileInfo>
#include <QHeaderView>
#include <QListWidget>
#include <QTabWidget>
#include <QTableWidget>

#include <algorithm>
#include <memory>
#include <span>

namespace scarp {
namespace {

enum Tab { notesTab, roundsTab, rowsTab };

/// More would keep the window waiting. The saved model has them all.
constexpr int kMostRoundsShown = 2000;

QTableWidget* readOnlyTable(const char* name, const QString& title) {
    auto* table = new QTableWidget;
    table->setObjectName(name);
    table->setAccessibleName(title);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setTabKeyNavigation(false);
    table->verticalHeader()->hide();
    return table;
}

void fill(QTableWidget& table, const QStringList& headings, const QList<QStringList>& rows, bool figuresAfterFirst) {
    table.clear();
    table.setColumnCount(sizeOf(headings));
    table.setRowCount(sizeOf(rows));
    table.setHorizontalHeaderLabels(headings);
    for (int row = 0; row < sizeOf(rows); ++row) {
        for (int column = 0; column < sizeOf(headings); ++column) {
            auto item = std::make_unique<QTableWidgetItem>(rows[row].value(column));
            item->setTextAlignment(Qt::AlignVCenter |
                                   (figuresAfterFirst && column > 0 ? Qt::AlignRight : Qt::AlignLeft));
            table.setItem(row, column, item.release());
        }
    }
    table.resizeColumnsToContents();
}

QString dateText(int day) {
    return QLocale().toString(QDate::fromJulianDay(day), "d MMM yyyy");
}

} // namespace

LearnedView::LearnedView()
    : factors_(plainLabel()), verdict_(headingLabel()), chart_(new SelfCheckChart), tabs_(new QTabWidget),
      notes_(new QListWidget), rounds_(readOnlyTable("learnedRounds", tr("Rounds"))),
      rows_(readOnlyTable("firstRows", tr("First rows"))) {
    factors_->setObjectName("factors");
    verdict_->setObjectName("verdict");
    notes_->setObjectName("ticketNotes");
    notes_->setAccessibleName(tr("Doubts, and rows set aside"));
    notes_->setWordWrap(true);
    rounds_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    tabs_->addTab(notes_, notes_->accessibleName());
    tabs_->addTab(rounds_, rounds_->accessibleName());
    tabs_->addTab(rows_, rows_->accessibleName());
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(factors_);
    layout->addWidget(verdict_);
    layout->addWidget(chart_, 1);
    layout->addWidget(tabs_, 1);
    present(nullptr, {}, {});
}

void LearnedView::present(const LearnedModel* model, const TicketReport& report, const TicketPreview& preview) {
    for (QWidget* part : std::initializer_list<QWidget*>{factors_, verdict_}) {
        part->setVisible(model != nullptr);
    }
    chart_->setVisible(model != nullptr && model->check);
    if (model != nullptr) {
        showModel(*model);
    }
    showNotes(report);
    fill(*rows_, preview.columns, preview.rows, false);
    tabs_->setTabVisible(notesTab, notes_->count() > 0);
    tabs_->setTabVisible(roundsTab, model != nullptr);
    tabs_->setTabVisible(rowsTab, !preview.columns.isEmpty());
    tabs_->setCurrentIndex(notes_->count() > 0 ? notesTab : model != nullptr ? roundsTab : rowsTab);
    tabs_->setVisible(model != nullptr || !preview.columns.isEmpty());
}

void LearnedView::showModel(const LearnedModel& model) {
    const Setting::Option& law =
        settingNamed("factor-law").type.options.at(static_cast<std::size_t>(model.factors.law));
    QString summary = (model.ofSites ? tr("The whole day varies by %1, and each site by a further %2 (law: %3).")
                                     : tr("The whole day varies by %1, and each round by a further %2 (law: %3)."))
                          .arg(Wording::percent(model.factors.dayCv), Wording::percent(model.factors.roundCv),
                               Wording::phrase(law.label));
    if (model.firstDay != 0) {
        summary += ' ' + tr("Tickets: %1, from %2 to %3.")
                             .arg(Wording::number(model.tickets), dateText(model.firstDay), dateText(model.lastDay));
    }
    factors_->setText(summary);
    if (model.check) {
        verdict_->setText(
            tr("Fitted to the days before %1, the level for one day in %2 was passed on %3 of later days.")
                .arg(dateText(model.check->firstLaterDay), Wording::number(SelfCheck::kHeadline),
                     Wording::percent(model.check->headline().passed)) +
            ' ' + tr("A perfect forecast would give %1.").arg(Wording::percent(1.0 / SelfCheck::kHeadline)));
        if (model.check->failed()) {
            verdict_->setText(verdict_->text() + ' ' +
                              tr("Here it is far too often, so the model may not hold either."));
        }
        chart_->setCheck(*model.check);
    } else {
        verdict_->setText(tr("The record is too short to be checked against its own later days."));
    }
    QList<QStringList> rows;
    for (const LearnedRound& round : std::span(model.rounds).first(std::min(sizeOf(model.rounds), kMostRoundsShown))) {
        rows.append({Wording::text(round.id), Wording::number(round.days), Wording::number(round.mean),
                     Wording::number(round.p50), Wording::number(round.p95), Wording::number(round.p99)});
    }
    const QString unit = model.unit.empty() ? QString() : " (" + Wording::text(model.unit) + ")";
    fill(*rounds_,
         {model.ofSites ? tr("Site") : tr("Round"), tr("Days"), tr("Mean") + unit, tr("Median"), tr("1 day in 20"),
          tr("1 day in 100")},
         rows, true);
}

void LearnedView::showNotes(const TicketReport& report) {
    notes_->clear();
    for (const Phrase& warning : report.warnings) {
        notes_->addItem(tr("Note: %1").arg(Wording::phrase(warning)));
    }
    for (const TicketReport::Table& table : report.tables) {
        if (table.dateOrder != DateOrder::detect) {
            const Setting::Option& order =
                settingNamed("date-order").type.options.at(static_cast<std::size_t>(table.dateOrder));
            notes_->addItem(tr("The dates of %1 were read as: %2")
                                .arg(QFileInfo(Wording::text(table.source)).fileName(), Wording::phrase(order.label)));
        }
    }
    for (const SetAside& rows : report.setAside) {
        notes_->addItem(tr("Rows set aside (%1): %2. The first is line %3 of %4.")
                            .arg(Wording::phrase(rows.why()), Wording::number(rows.rows), QString::number(rows.line),
                                 QFileInfo(Wording::text(rows.source)).fileName()));
    }
}

} // namespace scarp
