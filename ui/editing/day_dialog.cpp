#include "ui/editing/day_dialog.h"

#include "engine/support/limits.h"
#include "ui/panels/fields.h"
#include "ui/panels/labels.h"
#include "ui/panels/setting_form.h"
#include "ui/panels/time_box.h"
#include "ui/words/wording.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>

namespace scarp {

namespace {

constexpr const char* kFirstValue = "firstValue";

QDoubleSpinBox* minutesBox(const char* name, double lowest, double seconds) {
    constexpr double kMostMinutes = 9999;
    auto* box = new TimeBox(name, TimeBox::Unit::minutes, lowest, kMostMinutes, seconds / 60);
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
    if (fleet().types.size() == 1) {
        fields_->add(load);
        fields_->control<QDoubleSpinBox>("capacity").setSuffix(unitSuffix(network().demandUnit));
        fields_->add(size);
        fields_->setVisible(size, network().hasRules());
        // A day is first of all its shift.
        startAt(fields_->add("shift"));
    } else {
        form().addRow(hintLabel(tr("Each type's capacity, size and shift are under Network, Fleet and costs.")));
    }
    fields_->add("vehicles");
    fields_->add("unload-time");
    if (fleet().refills) {
        fields_->setLabel("unload-time", tr("Refilling takes"));
    }
    handling_ = minutesBox("handling", 0, fleet().day.secondsPerUnit * fleet().largestCapacity());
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
                          minutesBox("siteMinutes", -1, site.seconds.value_or(-60)),
                          numberBox("siteFee", -1, limits::kMoney, site.fee.value_or(-1), 2)};
        row.fee->setSpecialValueText(tr("Usual fee"));
        row.fee->setProperty(kFirstValue, row.fee->value());
        row.minutes->setSpecialValueText(tr("Usual time"));
        const QString name = Wording(scenario()).siteName(fleet(), sizeOf(sites_));
        row.used->setChecked(true);
        row.used->setObjectName("siteUsed");
        row.used->setAccessibleName(tr("Keep %1").arg(name));
        row.name->setPlaceholderText(name);
        row.name->setAccessibleName(tr("Name of %1").arg(name));
        row.minutes->setAccessibleName(tr("Time at %1").arg(name));
        row.fee->setAccessibleName(tr("Fee at %1").arg(name));
        auto* line = new QHBoxLayout;
        line->addWidget(row.used);
        line->addWidget(row.name, 1);
        line->addWidget(row.minutes);
        line->addWidget(row.fee);
        form().addRow(line);
        row.fee->setVisible(fleet().hasRates());
        sites_.push_back(row);
    }
    form().addRow(hintLabel(sites_.empty() ? tr("There is none, so vehicles use the depot. To add one, choose Network, "
                                                "Add an unloading site, and click the map.")
                                           : tr("Untick a site to remove it.")));
}

void DayDialog::addTo(NetworkEdits& edits) const {
    Fleet changed = fleet();
    fields_->store(changed);
    if (changed.day.travelSpeed != fleet().day.travelSpeed) {
        changed.day.oneSpeed = network().hasRoadSpeeds();
    }
    if (wasTouched(*handling_)) {
        changed.day.secondsPerUnit = 60 * handling_->value() / changed.largestCapacity();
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
        if (wasTouched(*row.fee)) {
            site.fee = row.fee->value() < 0 ? std::nullopt : std::optional(row.fee->value());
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
