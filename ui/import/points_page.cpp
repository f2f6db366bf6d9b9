#include "ui/import/points_page.h"

#include "ui/panels/labels.h"
#include "ui/panels/setting_form.h"

#include <QAction>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>

namespace scarp {

PointsPage::PointsPage() : columns_(headingLabel(tr("Columns, where the guess is wrong"))) {
    auto* form = new QFormLayout(this);
    fields_ = new SettingForm(*form, SettingForm::Help::inToolTip);
    form->addRow(
        hintLabel(tr("Addresses and bins give each street its quantity, and a street with none is only driven. "
                     "Containers are stops of their own. Either can be a layer, a table with coordinates, or a "
                     "table with street and house number.")));
    fields_->add(Setting::Group::points);
    form->addRow(columns_);
    fields_->add(Setting::Group::pointColumns);
    addFile("points", tr("Choose the addresses or bins"));
    addFile("containers", tr("Choose the containers"));
    connect(fields_, &SettingForm::changed, this, &PointsPage::refresh);
    refresh();
}

void PointsPage::addFile(const char* key, const QString& title) {
    auto* edit = &fields_->control<QLineEdit>(key);
    QAction* browse = edit->addAction(QIcon(":/icons/open.svg"), QLineEdit::TrailingPosition);
    browse->setToolTip(title);
    connect(browse, &QAction::triggered, this, [this, edit, title] {
        if (const QString path = QFileDialog::getOpenFileName(this, title); !path.isEmpty()) {
            edit->setText(path);
            refresh();
        }
    });
}

Choices PointsPage::choices() const {
    Choices all = fields_->choices();
    return all.has("points") || all.has("containers") ? all : Choices();
}

void PointsPage::refresh() {
    const Choices chosen = choices();
    const bool any = !chosen.entries().empty();
    columns_->setVisible(any);
    fields_->setVisible(Setting::Group::pointColumns, any);
    for (const char* key : {"demand-per-point", "point-reach"}) {
        fields_->setVisible(key, any);
    }
    fields_->setVisible("seconds-per-point", chosen.has("points"));
    for (const char* key : {"demand-per-container", "seconds-per-container"}) {
        fields_->setVisible(key, chosen.has("containers"));
    }
    Q_EMIT changed();
}

} // namespace scarp
