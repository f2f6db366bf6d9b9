#include "ui/editing/rules_dialog.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QScrollArea>
#include <QTimeEdit>
#include <set>

#include "ui/panels/fields.h"
#include "ui/panels/labels.h"
#include "ui/panels/setting_form.h"
#include "ui/panels/time_box.h"
#include "ui/words/street_titles.h"
#include "ui/words/wording.h"

namespace scarp {
namespace {

constexpr const char* kGiven = "given";
constexpr const char* kShown = "shown";
constexpr const char* kFactor = "factor";

/// It shows the value divided by `factor`, which is 1 for a speed, and 0 stands for none.
QDoubleSpinBox* optionalBox(const char* name, std::optional<double> value, double factor, double most) {
    const double shown = value.value_or(0) / factor;
    QDoubleSpinBox* box =
        factor > 1 ? new TimeBox(name, factor > 60 ? TimeBox::Unit::hours : TimeBox::Unit::minutes, 0, most, shown)
                   : numberBox(name, 0, most, shown, 1, SettingForm::tr(" km/h"));
    box->setSpecialValueText(RulesDialog::tr("None"));
    box->setSingleStep(factor > 60 ? 0.25 : 5);
    box->setProperty(kGiven, value.value_or(0));
    box->setProperty(kShown, box->value());
    box->setProperty(kFactor, factor);
    return box;
}

/// A box rounds what it shows, so one that was not touched gives back what it was given.
std::optional<double> valueIn(const QDoubleSpinBox& box) {
    const double value = box.value() == box.property(kShown).toDouble()
                             ? box.property(kGiven).toDouble()
                             : std::round(10 * box.value() * box.property(kFactor).toDouble()) / 10;
    return value > 0 ? std::optional(value) : std::nullopt;
}

std::optional<double> valueFor(const std::map<std::string, double>& values, const std::string& name) {
    return values.contains(name) ? std::optional(values.at(name)) : std::nullopt;
}

void takeValues(const std::map<std::string, QDoubleSpinBox*>& boxes, std::map<std::string, double>& values) {
    for (const auto& [name, box] : boxes) {
        values.erase(name);
        if (const std::optional<double> value = valueIn(*box)) {
            values[name] = *value;
        }
    }
}

} // namespace

RulesDialog::RulesDialog(Document& document, QWidget* parent)
    : NetworkDialog(document, tr("Week, crews, breaks and deadlines"), parent),
      fields_(new SettingForm(form(), SettingForm::Help::inToolTip)),
      breakAfter_(optionalBox("breakAfter", fleet().day.breakAfter, 3600, 99)),
      breakMinutes_(optionalBox("breakMinutes", fleet().day.breakSeconds, 60, 999)),
      hasStart_(new QCheckBox(Wording::phrase(settingNamed("start-time").label))), start_(new QTimeEdit),
      ownSpeeds_(new QCheckBox(tr("Travel at each road's own speed"), this)) {
    fields_->add("week");
    fields_->add("crews");
    fields_->load(fleet());
    form().addRow(tr("A &break is due after"), breakAfter_);
    form().addRow(tr("The break &lasts"), breakMinutes_);
    hasStart_->setObjectName("hasStart");
    hasStart_->setChecked(fleet().day.startTime.has_value());
    start_->setObjectName("start");
    start_->setAccessibleName(hasStart_->text());
    start_->setDisplayFormat("HH:mm");
    start_->setTime(QTime(0, 0).addSecs(static_cast<int>(fleet().day.startTime.value_or(7 * 3600))));
    start_->setEnabled(hasStart_->isChecked());
    connect(hasStart_, &QCheckBox::toggled, start_, &QWidget::setEnabled);
    form().addRow(hasStart_, start_);
    ownSpeeds_->setChecked(!fleet().day.oneSpeed);
    form().addRow(ownSpeeds_);
    form().setRowVisible(ownSpeeds_, network().costIsDistance() && network().hasRoadSpeeds());
    addClasses(document.prepared()->servable());
    form().addRow(hintLabel(tr("Deadlines count from the start of the day. To give streets a priority, select them and "
                               "choose Network, Give a priority.")));
}

void RulesDialog::addClasses(const ServableWork& servable) {
    constexpr int kMostRows = 200;
    std::set<std::string> priorities;
    std::set<std::string> classes;
    std::ranges::for_each(servable.served,
                          [&](const WorkPlace& place) { priorities.insert(place.priority(network())); });
    for (const Link& link : network().links) {
        classes.insert(network().costIsDistance() ? link.roadClass : std::string());
    }
    std::set<std::string> names = priorities;
    names.insert(classes.begin(), classes.end());
    names.erase(std::string());
    if (names.empty()) {
        return;
    }
    auto* page = new QWidget;
    auto* grid = new QGridLayout(page);
    grid->addWidget(headingLabel(tr("Priority or class")), 0, 0);
    grid->addWidget(headingLabel(tr("Done within")), 0, 1);
    for (auto name = names.begin(); name != names.end() && grid->rowCount() <= kMostRows; ++name) {
        const int row = grid->rowCount();
        grid->addWidget(plainLabel(StreetTitles::ofClass(Wording::text(*name))), row, 0);
        if (priorities.contains(*name)) {
            grid->addWidget(
                deadlines_[*name] = optionalBox("deadline", valueFor(fleet().day.deadlines, *name), 3600, 99), row, 1);
            deadlines_[*name]->setAccessibleName(tr("Deadline of %1").arg(Wording::text(*name)));
        }
        if (classes.contains(*name)) {
            grid->addWidget(speeds_[*name] = optionalBox("speed", valueFor(fleet().day.classSpeeds, *name), 1, 200),
                            row, 2);
            speeds_[*name]->setSpecialValueText(tr("Usual"));
            speeds_[*name]->setAccessibleName(tr("Speed on %1").arg(Wording::text(*name)));
        }
    }
    if (!speeds_.empty()) {
        grid->addWidget(headingLabel(tr("Travelled at")), 0, 2);
    }
    grid->setRowStretch(grid->rowCount(), 1);
    auto* area = new QScrollArea;
    area->setWidget(page);
    area->setWidgetResizable(true);
    form().addRow(area);
}

void RulesDialog::addTo(NetworkEdits& edits) const {
    Fleet changed = fleet();
    WorkingDay& day = changed.day;
    fields_->store(changed);
    day.breakAfter = valueIn(*breakMinutes_) ? valueIn(*breakAfter_) : std::nullopt;
    day.breakSeconds = day.breakAfter ? *valueIn(*breakMinutes_) : WorkingDay().breakSeconds;
    day.startTime = hasStart_->isChecked() ? std::optional<double>(QTime(0, 0).secsTo(start_->time())) : std::nullopt;
    day.oneSpeed = !ownSpeeds_->isChecked();
    takeValues(deadlines_, day.deadlines);
    takeValues(speeds_, day.classSpeeds);
    if (changed != fleet()) {
        edits.fleet = changed;
    }
}

} // namespace scarp
