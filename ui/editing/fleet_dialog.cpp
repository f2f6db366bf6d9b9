#include "ui/editing/fleet_dialog.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableView>

#include "engine/files/files.h"
#include "engine/import/choices/place_choices.h"
#include "ui/editing/fleet_model.h"
#include "ui/panels/labels.h"
#include "ui/panels/setting_form.h"
#include "ui/words/wording.h"

namespace scarp {

FleetDialog::FleetDialog(Document& document, QWidget* parent)
    : NetworkDialog(document, tr("Fleet and costs"), parent), model_(new FleetModel(network(), fleet().types, this)),
      table_(new QTableView), costsMoney_(new QCheckBox(tr("Plan for the &least money"))),
      fields_(new SettingForm(form(), SettingForm::Help::inToolTip)) {
    table_->setObjectName("types");
    table_->setAccessibleName(tr("Types of vehicle"));
    table_->setModel(model_);
    table_->horizontalHeader()->hide();
    table_->horizontalHeader()->setDefaultSectionSize(22 * fontMetrics().averageCharWidth());
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setTabKeyNavigation(false);
    setMinimumWidth(104 * fontMetrics().averageCharWidth());
    table_->setMinimumHeight(table_->verticalHeader()->length() + 22);
    connect(model_, &FleetModel::judged, this, [this](const QString& fault) { tell(fault); });
    form().addRow(table_);
    addButtons();
    form().addRow(hintLabel(tr("A type drives only the roads that it fits. Sizes are those when laden.")));
    costsMoney_->setObjectName("costsMoney");
    costsMoney_->setChecked(fleet().costsMoney);
    form().addRow(costsMoney_);
    fields_->add(Setting::Group::money);
    fields_->load(fleet());
    currency_ = &fields_->control<QLineEdit>("currency");
    currency_->setText(QString::fromStdString(fleet().currency));
}

void FleetDialog::addButtons() {
    auto* line = new QHBoxLayout;
    const auto add = [&](const char* name, const QString& text, const std::function<void()>& command) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, command);
        line->addWidget(button);
    };
    const auto current = [this] {
        return table_->currentIndex().isValid() ? table_->currentIndex().column() : sizeOf(model_->types()) - 1;
    };
    add("addType", tr("&Add a type"), [this, current] {
        model_->addLike(current());
        table_->setCurrentIndex(model_->index(FleetModel::name, sizeOf(model_->types()) - 1));
        table_->setFocus();
    });
    add("removeType", tr("Re&move the type"), [this, current] { model_->remove(current()); });
    line->addStretch();
    add("readFleet", tr("&Read a table…"), [this] {
        if (const QString path =
                QFileDialog::getOpenFileName(this, windowTitle(), {}, tr("Tables (*.csv *.tsv *.txt *.xlsx)"));
            !path.isEmpty()) {
            read(path);
        }
    });
    add("saveFleet", tr("&Save the table…"), [this] {
        if (const QString path = QFileDialog::getSaveFileName(this, windowTitle(), tr("fleet") + ".csv", "CSV (*.csv)");
            !path.isEmpty()) {
            save(path);
        }
    });
    form().addRow(line);
}

void FleetDialog::read(const QString& path) {
    try {
        Scenario copy = scenario();
        copy.network.warnings.clear();
        model_->setTypes(typesOf(readFleetTable(path), copy));
        QStringList warnings;
        std::ranges::transform(copy.network.warnings, std::back_inserter(warnings), Wording::phrase);
        tell(warnings.join('\n'));
    } catch (const InputError&) {
        tell(Wording::failure(std::current_exception()));
    }
}

void FleetDialog::save(const QString& path) {
    try {
        writeFile(path, fleetCsv(network(), model_->types()));
        tell({});
    } catch (const OutputError&) {
        tell(Wording::failure(std::current_exception()));
    }
}

void FleetDialog::addTo(NetworkEdits& edits) const {
    Fleet changed = fleet();
    changed.types = model_->types();
    changed.costsMoney = costsMoney_->isChecked();
    changed.currency = currency_->text().trimmed().toStdString();
    fields_->store(changed);
    if (changed != fleet()) {
        edits.fleet = changed;
    }
}

} // namespace scarp
