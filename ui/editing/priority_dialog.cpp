#include "ui/editing/priority_dialog.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>

#include "ui/panels/fields.h"
#include "ui/panels/labels.h"

#include "ui/panels/time_box.h"

namespace scarp {

PriorityDialog::PriorityDialog(Document& document, std::set<LinkIndex> links, QWidget* parent)
    : NetworkDialog(document, tr("Give a priority"), parent), links_(std::move(links)),
      name_(choiceBox("priority", {})), hours_(new TimeBox("deadline", TimeBox::Unit::hours, 0, 99, 0)) {
    std::set<std::string> names;
    std::ranges::transform(network().links, std::inserter(names, names.end()), &Link::priority);
    for (const std::string& each : names) {
        name_->addItem(QString::fromStdString(each));
    }
    name_->setEditable(true);
    const std::string& first = network().links[*links_.begin()].priority;
    name_->setCurrentText(first.empty() ? tr("Urgent") : QString::fromStdString(first));
    hours_->setSpecialValueText(tr("No deadline"));

    form().addRow(tr("&Priority"), name_);
    form().addRow(tr("&Done within"), hours_);
    form().addRow(hintLabel(tr("The deadline counts from the start of the day, and holds for all streets of this "
                               "priority. An empty name takes the priority away.")));
    connect(name_, &QComboBox::currentTextChanged, this, &PriorityDialog::showDeadline);
    showDeadline();
}

std::string PriorityDialog::name() const {
    return name_->currentText().trimmed().toStdString();
}

void PriorityDialog::showDeadline() {
    if (const auto known = fleet().day.deadlines.find(name()); known != fleet().day.deadlines.end()) {
        hours_->setValue(known->second / 3600);
        hoursShown_ = hours_->value();
    }
    hours_->setEnabled(!name().empty());
}

void PriorityDialog::addTo(NetworkEdits& edits) const {
    for (const LinkIndex link : links_) {
        edits.streets[link].priority = name();
    }
    Fleet changed = fleet();
    std::map<std::string, double>& deadlines = changed.day.deadlines;
    if (hours_->value() == 0) {
        deadlines.erase(name());
    } else if (!name().empty() && (hours_->value() != hoursShown_ || !deadlines.contains(name()))) {
        deadlines[name()] = std::round(3600 * hours_->value());
    }
    if (changed != fleet()) {
        edits.fleet = changed;
    }
}

} // namespace scarp
