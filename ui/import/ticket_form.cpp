#include "ui/import/ticket_form.h"

#include "ui/panels/fields.h"
#include "ui/panels/setting_form.h"
#include "ui/words/wording.h"

#include <QCheckBox>
#include <QFormLayout>

namespace scarp {

TicketForm::TicketForm() : sites_(new QCheckBox(tr("These are container sites, not rounds"))) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    for (const std::string role : {"date", "weight", "round"}) {
        const QString key = QString::fromStdString(role + "-field");
        QComboBox* list = lists_[key] = choiceBox((role + "Column").c_str(), {});
        list->setPlaceholderText(tr("Detect"));
        form->addRow(Wording::phrase(settingNamed(role + "-field").label), list);
        connect(list, &QComboBox::currentIndexChanged, this, [this, key, list] {
            chosen_[key] = list->currentData().toString();
            Q_EMIT changed();
        });
    }
    sites_->setObjectName("sites");
    form->addRow(sites_);
    connect(sites_, &QCheckBox::toggled, this, [this] {
        chosen_["round-field"] = lists_["round-field"]->currentData().toString();
        Q_EMIT changed();
    });
    fields_ = new SettingForm(*form, SettingForm::Help::inToolTip);
    for (const char* key : {"date-order", "only", "rounds-per-file", "decimal", "encoding", "layer"}) {
        fields_->add(key);
    }
    fields_->setLabel("layer", tr("Sheet"));
    connect(fields_, &SettingForm::changed, this, &TicketForm::changed);
    startOver(0);
}

Choices TicketForm::choices() const {
    Choices all = fields_->choices();
    for (const auto& [key, column] : chosen_.asKeyValueRange()) {
        const bool isSite = key == "round-field" && sites_->isChecked() && !column.isEmpty();
        all.add(isSite ? "site-field" : key.toStdString(), column.toStdString());
    }
    return all;
}

void TicketForm::startOver(int files) {
    chosen_.clear();
    setEnabled(files > 0);
    fields_->setVisible("rounds-per-file", files > 1);
}

void TicketForm::showColumns(const QStringList& columns, const TicketReport::Table* used, bool ofSites) {
    const TicketReport::Table guessed = used != nullptr ? *used : TicketReport::Table();
    for (const auto& [key, guess] :
         {std::pair("date-field", guessed.date), {"weight-field", guessed.weight}, {"round-field", guessed.round}}) {
        QComboBox& list = *lists_[key];
        const QSignalBlocker quiet(list);
        list.clear();
        for (const QString& column : columns) {
            list.addItem(column, column);
        }
        const bool isRound = &list == lists_["round-field"];
        if (isRound) {
            list.addItem(tr("None: all are one round"), QString());
        }
        const bool known = used != nullptr || chosen_.contains(key);
        const QString column = chosen_.value(key, QString::fromStdString(guess));
        list.setCurrentIndex(!known ? -1 : column.isEmpty() && isRound ? list.count() - 1 : list.findData(column));
    }
    if (used != nullptr) {
        const QSignalBlocker quiet(sites_);
        sites_->setChecked(ofSites);
    }
}

} // namespace scarp
