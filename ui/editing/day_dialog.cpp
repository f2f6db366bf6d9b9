#include "ui/editing/day_dialog.h"

#include "ui/drawing/wording.h"
#include "ui/panels/fields.h"
#include "ui/panels/labels.h"
#include "ui/panels/setting_form.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>

namespace scarp {

namespace {

constexpr const char* kFirstValue = "firstValue";

QDoubleSpinBox* minutesBox(const char* name, double lowest, double seconds) {
    constexpr double kMostMinutes = 9999;
    QDoubleSpinBox* box = numberBox(name, lowest, kMostMinutes, seconds / 60, 1, DayDialog::tr(" min"));
    box->setProperty(kFirstValue, box->value());
    return box;
}

/// A box rounds what it shows, so a value that was not touched must stay as it is.
bool wasTouched(const QDoubleSpinBox& box) {
    return box.value() != box.property(kFirstValue).toDouble();
}

} // namespace

DayDialog::DayDialog(Document& document, QWidget* parent)
    : NetworkDialog(document, tr("Vehicles and working day"), parent),
      fields_(new SettingForm(form(), SettingForm::Help::inToolTip)) {
    using enum Setting::Group;
    fields_->add(load);
    fields_->control<QDoubleSpinBox>("capacity").setSuffix(unitSuffix(network().demandUnit));
    fields_->add(size);
    fields_->setVisible(size, network().hasRules());
    fields_->add(day);
    fields_->control<QDoubleSpinBox>("shift").setSingleStep(0.25);
    if (fleet().refills) {
        fields_->setLabel("unload-time", tr("Refilling takes"));
    }
    handling_ = minutesBox("handling", 0, fleet().day.secondsPerUnit * *fleet().vehicle().capacity);
    form().addRow(tr("Handling a &full load takes"), handling_);
    form().addRow(hintLabel(tr("Handling grows with the quantity, so a heavy day is also a long one. It is added to "
                               "the time of driving along the streets.")));
    fields_->add(speeds);
    fields_->setVisible(speeds, network().costIsDistance());
    if (network().costUnit.empty()) {
        form().addRow(hintLabel(tr("This network's costs have no unit, so they are taken as seconds.")));
    }
    fields_->load(fleet());
    addSites();
}

void DayDialog::addSites() {
    form().addRow(headingLabel(fleet().refills ? tr("Refill sites") : tr("Unloading sites")));
    for (const UnloadingSite& site : fleet().day.sites) {
        const SiteRow row{new QCheckBox, new QLineEdit(QString::fromStdString(site.name)),
                          minutesBox("siteMinutes", -1, site.seconds.value_or(-60))};
        row.minutes->setSpecialValueText(tr("Usual time"));
        const QString name = Wording(scenario()).siteName(fleet(), sizeOf(sites_));
        row.used->setChecked(true);
        row.used->setObjectName("siteUsed");
        row.used->setAccessibleName(tr("Keep %1").arg(name));
        row.name->setPlaceholderText(name);
        row.name->setAccessibleName(tr("Name of %1").arg(name));
        row.minutes->setAccessibleName(tr("Time at %1").arg(name));
        auto* line = new QHBoxLayout;
        line->addWidget(row.used);
        line->addWidget(row.name, 1);
        line->addWidget(row.minutes);
        form().addRow(line);
        sites_.push_back(row);
    }
    form().addRow(hintLabel(sites_.empty() ? tr("There is none, so vehicles use the depot. To add one, choose Network, "
                                                "Add an unloading site, and click the map.")
                                           : tr("Untick a site to remove it.")));
}

void DayDialog::addTo(NetworkEdits& edits) const {
    Fleet changed = fleet();
    fields_->store(changed);
    if (wasTouched(*handling_)) {
        changed.day.secondsPerUnit = 60 * handling_->value() / *changed.vehicle().capacity;
        changed.day.handlingAssumed = false;
    }
    changed.day.sites.clear();
    for (int index = 0; index < sizeOf(sites_); ++index) {
        const SiteRow& row = sites_[index];
        UnloadingSite site = fleet().day.sites[index];
        site.name = row.name->text().trimmed().toStdString();
        if (wasTouched(*row.minutes)) {
            site.seconds = row.minutes->value() < 0 ? std::nullopt : std::optional(60 * row.minutes->value());
        }
        if (row.used->isChecked()) {
            changed.day.sites.push_back(site);
        }
    }
    if (changed != fleet()) {
        edits.fleet = changed;
    }
}

} // namespace scarp
