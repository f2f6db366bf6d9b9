#include "ui/editing/day_dialog.h"

#include "engine/support/limits.h"
#include "ui/drawing/wording.h"
#include "ui/panels/fields.h"
#include "ui/panels/labels.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>

namespace scarp {

namespace {

constexpr const char* kFirstValue = "firstValue";

/// A box rounds what it shows, so a value that was not touched stays as it is.
template <class Value> void take(const QDoubleSpinBox& box, double factor, Value& value) {
    if (box.value() == box.property(kFirstValue).toDouble()) {
        return;
    }
    const bool none = !box.specialValueText().isEmpty() && box.value() == box.minimum();
    value = none ? Value() : Value(box.value() * factor);
}

} // namespace

DayDialog::DayDialog(Document& document, QWidget* parent)
    : NetworkDialog(document, tr("Vehicles and working day"), parent) {
    const WorkingDay& day = network().day;
    const double mostMinutes = limits::kSeconds / 60;
    capacity_ = addNumber(tr("A vehicle &holds"), numberBox("capacity", 0.01, limits::kDemand, *network().capacity, 2,
                                                            unitSuffix(network().demandUnit)));
    shift_ =
        addNumber(tr("&Shift"), numberBox("shift", 0, 1000, day.shift.value_or(0) / 3600, 2, tr(" h")), tr("None"));
    shift_->setSingleStep(0.25);
    vehicles_ =
        addNumber(tr("&Vehicles, at most"), numberBox("vehicles", 0, limits::kTasks, day.vehicles.value_or(0), 0),
                  tr("As many as needed"));
    unloading_ = addNumber(network().refills ? tr("&Refilling takes") : tr("&Unloading takes"),
                           numberBox("unloading", -1, mostMinutes, day.unloadSeconds.value_or(-60) / 60, 1, tr(" min")),
                           tr("Not set"));
    handling_ = addNumber(tr("Handling a &full load takes"),
                          numberBox("handling", 0, 1e4, day.secondsPerUnit * *network().capacity / 60, 1, tr(" min")));
    form().addRow(hintLabel(tr("Handling grows with the quantity, so a heavy day is also a long one. It is added to "
                               "the time of driving along the streets.")));
    serveSpeed_ = addNumber(tr("Serving speed"), numberBox("serveSpeed", 0.1, 200, day.serveSpeed, 1, tr(" km/h")));
    travelSpeed_ =
        addNumber(tr("Travelling speed"), numberBox("travelSpeed", 0.1, 200, day.travelSpeed, 1, tr(" km/h")));
    form().setRowVisible(serveSpeed_, network().costIsDistance());
    form().setRowVisible(travelSpeed_, network().costIsDistance());
    if (network().costUnit.empty()) {
        form().addRow(hintLabel(tr("This network's costs have no unit, so they are taken as seconds.")));
    }
    addSites();
}

QDoubleSpinBox* DayDialog::addNumber(const QString& label, QDoubleSpinBox* box, const QString& none) {
    box->setSpecialValueText(none);
    box->setProperty(kFirstValue, box->value());
    if (!label.isEmpty()) {
        form().addRow(label, box);
    }
    return box;
}

void DayDialog::addSites() {
    form().addRow(headingLabel(network().refills ? tr("Refill sites") : tr("Unloading sites")));
    for (const UnloadingSite& site : network().day.sites) {
        const SiteRow row{new QCheckBox, new QLineEdit(QString::fromStdString(site.name)),
                          addNumber({},
                                    numberBox("siteMinutes", -1, 9999, site.seconds.value_or(-60) / 60, 1, tr(" min")),
                                    tr("Usual time"))};
        const QString name = Wording(network()).siteName(network(), sizeOf(sites_));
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
    WorkingDay day = network().day;
    take(*capacity_, 1, edits.capacity);
    take(*shift_, 3600, day.shift);
    take(*vehicles_, 1, day.vehicles);
    take(*unloading_, 60, day.unloadSeconds);
    day.unloadSeconds = day.unloadSeconds.value_or(0) < 0 ? std::nullopt : day.unloadSeconds;
    take(*handling_, 60 / capacity_->value(), day.secondsPerUnit);
    take(*serveSpeed_, 1, day.serveSpeed);
    take(*travelSpeed_, 1, day.travelSpeed);
    day.sites.clear();
    for (int index = 0; index < sizeOf(sites_); ++index) {
        UnloadingSite site = network().day.sites[index];
        site.name = sites_[index].name->text().trimmed().toStdString();
        take(*sites_[index].minutes, 60, site.seconds);
        site.seconds = site.seconds.value_or(0) < 0 ? std::nullopt : site.seconds;
        if (sites_[index].used->isChecked()) {
            day.sites.push_back(site);
        }
    }
    if (day != network().day) {
        edits.day = day;
    }
}

} // namespace scarp
