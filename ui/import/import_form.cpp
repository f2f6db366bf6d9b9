#include "ui/import/import_form.h"

#include "engine/settings/presets.h"
#include "ui/import/points_page.h"
#include "ui/panels/fields.h"
#include "ui/panels/labels.h"
#include "ui/panels/setting_form.h"
#include "ui/words/street_titles.h"
#include "ui/words/wording.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QScrollArea>
#include <QTabWidget>

namespace scarp {
namespace {

QWidget* scrolling(QLayout* layout) {
    auto* area = new QScrollArea;
    auto* page = new QWidget;
    page->setLayout(layout);
    area->setWidget(page);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    return area;
}

/// What the same job assumes if its serving speed includes the handling.
Choices withoutHandling(const Choices& assumptions) {
    return withPreset({{"preset", assumptions.text("preset")}, {"seconds-per-unit", "0"}});
}

constexpr std::array kOneWayValueKeys{"forward-values", "backward-values", "closed-values"};

/// The first entry, if there is one, stands for no choice. Each other has its name as its data.
void refill(QComboBox& box, const QString& none, const QStringList& names, const QString& current) {
    const QSignalBlocker quiet(box);
    box.clear();
    if (!none.isEmpty()) {
        box.addItem(none, QString());
    }
    for (const QString& name : names) {
        if (!name.isEmpty()) {
            box.addItem(name, name);
        }
    }
    box.setCurrentIndex(std::max(0, box.findData(current)));
}

} // namespace

ImportForm::ImportForm(SourceKind kind) : kind_(kind) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("importTabs");
    tabs->addTab(makeWorkPage(), tr("Work"));
    tabs->addTab(makeFilePage(), tr("Columns"));
    tabs->addTab(makeDrivingPage(), tr("Driving"));
    auto* pointsPage = new QVBoxLayout;
    pointsPage->setContentsMargins({});
    pointsPage->addWidget(points_ = new PointsPage);
    tabs->addTab(scrolling(pointsPage), tr("Points"));
    connect(points_, &PointsPage::changed, this, &ImportForm::changed);
    tabs->setTabVisible(1, kind != SourceKind::openStreetMap);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(tabs);
    setFixedWidth(fontMetrics().averageCharWidth() * 58);
    applyJob();
    showCostUnit();
    showFacts({});
}

SettingForm* ImportForm::makeFields(QFormLayout& layout) {
    auto* fields = new SettingForm(layout, SettingForm::Help::inToolTip);
    connect(fields, &SettingForm::changed, this, &ImportForm::changed);
    return fields;
}

QComboBox* ImportForm::addList(QFormLayout& form, const QString& label, const char* name) {
    QComboBox* box = choiceBox(name, {});
    form.addRow(label, box);
    connect(box, &QComboBox::currentIndexChanged, this, &ImportForm::changed);
    return box;
}

QWidget* ImportForm::makeWorkPage() {
    auto* page = new QFormLayout;
    work_ = makeFields(*page);
    work_->add("preset");
    page->addRow(hintLabel(Wording::phrase(settingNamed("preset").help)));
    work_->add("capacity");
    demandSource_ = addList(*page, tr("Quantity"), "demandSource");
    work_->add("demand-per-km");
    work_->control<QDoubleSpinBox>("demand-per-km").setSuffix(tr(" kg/km"));
    work_->add("sides");
    classes_ = new QListWidget;
    classes_->setObjectName("classes");
    classes_->setAccessibleName(tr("Classes to serve"));
    page->addRow(headingLabel(tr("Serve these streets, and only drive the rest")));
    page->addRow(classes_);
    connect(&work_->control<QComboBox>("preset"), &QComboBox::currentIndexChanged, this, &ImportForm::applyJob);
    connect(demandSource_, &QComboBox::currentIndexChanged, this,
            [this] { chooseColumn(Role::demand, demandSource_->currentData().toString()); });
    connect(classes_, &QListWidget::itemChanged, this, &ImportForm::chooseClasses);
    return scrolling(page);
}

void ImportForm::addRoles() {
    for (const Setting& setting : settingTable()) {
        const auto* named = std::ranges::find(kRoleNames, setting.key,
                                              [](const Named<Role>& role) { return columnSetting(role.value); });
        if (named == kRoleNames.end() || named->value == Role::demand) {
            continue;
        }
        const Role role = named->value;
        QComboBox* box = roles_[role] =
            addList(*filePage_, Wording::phrase(setting.label), (std::string(named->name) + "Column").c_str());
        connect(box, &QComboBox::currentIndexChanged, this,
                [this, role, box] { chooseColumn(role, box->currentData().toString()); });
    }
}

void ImportForm::addOneWayValues() {
    for (const char* key : kOneWayValueKeys) {
        file_->add(key);
        connect(&file_->control<QLineEdit>(key), &QLineEdit::textEdited, this,
                [this, key](const QString& text) { correct(key, text); });
    }
}

QWidget* ImportForm::makeFilePage() {
    filePage_ = new QFormLayout;
    file_ = makeFields(*filePage_);
    const bool table = kind_ == SourceKind::table;
    layer_ = addList(*filePage_, table ? tr("Sheet") : tr("Layer"), "layer");
    connect(layer_, &QComboBox::currentIndexChanged, this, [this] {
        corrections_ = {{"layer", layer_->currentData().toString().toStdString()}};
    });
    addRoles();
    addOneWayValues();
    file_->add(Setting::Group::file, kind_);
    if (table) {
        QAction* browse =
            file_->control<QLineEdit>("nodes").addAction(QIcon(":/icons/open.svg"), QLineEdit::TrailingPosition);
        browse->setToolTip(tr("Choose a table of node positions"));
        connect(browse, &QAction::triggered, this, &ImportForm::chooseNodeTable);
    }
    return scrolling(filePage_);
}

QWidget* ImportForm::makeDrivingPage() {
    auto* page = new QFormLayout;
    driving_ = makeFields(*page);
    driving_->add("cost");
    // Money needs rates, which are set once the file is open.
    driving_->control<QComboBox>("cost").removeItem(static_cast<int>(CostBasis::money));
    driving_->add(Setting::Group::speeds);
    driving_->add(Setting::Group::driving, kind_);
    page->addRow(hintLabel(tr("Each turn adds this to the cost. A U-turn at a dead end is free.")));
    driving_->add(Setting::Group::size);
    driving_->setVisible(Setting::Group::size, kind_ != SourceKind::table);
    connect(driving_, &SettingForm::changed, this, &ImportForm::showCostUnit);
    return scrolling(page);
}

Choices ImportForm::assumptions() const {
    return withPreset({{"preset", settingNamed("preset").spell(work_->value("preset").value_or(0))}});
}

void ImportForm::addJobFigures(Choices& chosen) const {
    const Choices shown = withoutHandling(assumptions());
    Choices own = chosen;
    own.remove("serve-speed");
    if (const Setting::Value speed = driving_->value("serve-speed"); speed != shown.value("serve-speed")) {
        own.add("serve-speed", plainNumber(speed.value_or(0)));
    }
    if (own.value("capacity") == shown.value("capacity")) {
        own.remove("capacity");
    }
    own.add("preset", shown.text("preset"));
    const Choices complete = withPreset(own);
    for (const char* key : {"serve-speed", "seconds-per-unit", "demand-per-point", "demand-per-container"}) {
        if (complete.has(key) && !complete.gave(key)) {
            chosen.remove(key);
            chosen.assume(key, complete.text(key));
        }
    }
}

void ImportForm::applyJob() {
    const Choices assumed = withoutHandling(assumptions());
    Fleet fleet;
    assumed.applyTo(fleet);
    work_->load(fleet);
    driving_->load(fleet);
    work_->setValue("demand-per-km", assumed.value("demand-per-km"));
}

void ImportForm::showCostUnit() {
    const bool isTime = driving_->choices().choice<CostBasis>("cost") == CostBasis::time;
    for (const char* key : {"u-turn-cost", "kerb-turn-cost", "cross-turn-cost"}) {
        // A table's cost may be in any unit.
        driving_->control<QDoubleSpinBox>(key).setSuffix(isTime                       ? tr(" s")
                                                         : kind_ != SourceKind::table ? tr(" m")
                                                                                      : QString());
    }
}

void ImportForm::correct(std::string_view key, const QString& text) {
    corrections_.remove(key);
    corrections_.add(key, text.toStdString());
}

void ImportForm::chooseColumn(Role role, const QString& column) {
    correct(columnSetting(role), column);
    if (role == Role::oneWay) {
        std::ranges::for_each(kOneWayValueKeys, [&](const char* key) { corrections_.remove(key); });
    } else if (role == Role::roadClass) {
        corrections_.remove("serve");
    }
}

void ImportForm::chooseClasses() {
    QStringList served;
    for (int row = 0; row < classes_->count(); ++row) {
        if (classes_->item(row)->checkState() == Qt::Checked) {
            served.append(classes_->item(row)->data(Qt::UserRole).toString());
        }
    }
    correct("serve", listText(served));
    Q_EMIT changed();
}

void ImportForm::chooseNodeTable() {
    if (const QString path = QFileDialog::getOpenFileName(this, tr("Choose the node table")); !path.isEmpty()) {
        file_->control<QLineEdit>("nodes").setText(path);
        Q_EMIT changed();
    }
}

Choices ImportForm::choices() const {
    Choices all = work_->choices();
    all.append(file_->choices());
    all.append(driving_->choices());
    // These show the reader's guess until the user corrects it.
    std::ranges::for_each(kOneWayValueKeys, [&](const char* key) { all.remove(key); });
    all.append(corrections_);
    const Choices points = points_->choices();
    all.append(points);
    // Until the file has been read, nobody knows whether it has a column of quantities.
    if (!points.entries().empty() || demandSource_->currentIndex() != 0 ||
        (kind_ != SourceKind::openStreetMap && demandSource_->count() <= 1)) {
        all.remove("demand-per-km");
    }
    // The fields hold the job's figures already, but the job also decides which roads are served.
    all.remove("preset");
    addJobFigures(all);
    // The job's own lorry and speed are no wish of the user's, so they raise no warning and leave the roads' speeds.
    const Choices job = assumptions();
    for (const Choices::Entry& entry : job.entries()) {
        if ((entry.setting->group == Setting::Group::size || entry.setting->key == "travel-speed") &&
            all.value(entry.setting->key) == entry.value) {
            all.remove(entry.setting->key);
            all.assume(entry.setting->key, entry.text);
        }
    }
    all.assume("preset", job.text("preset"));
    if (job.has("refills")) {
        all.add("refills");
    }
    return all;
}

void ImportForm::showFacts(const SourceFacts& facts) {
    hasFolders_ = hasFolders_ || (kind_ == SourceKind::layer && facts.layers.size() > 1 && facts.layer.isEmpty());
    refill(*layer_, hasFolders_ ? tr("All folders") : QString(), facts.layers, facts.layer);
    filePage_->setRowVisible(layer_, !facts.layers.isEmpty());
    for (auto role = roles_.cbegin(); role != roles_.cend(); ++role) {
        refill(**role, tr("None"), facts.columns, facts.roles.value(role.key()));
        filePage_->setRowVisible(*role, facts.roles.contains(role.key()));
    }
    refill(*demandSource_, tr("By the kilometre"), facts.columns, facts.roles.value(Role::demand));
    const bool byLength = demandSource_->currentIndex() == 0;
    work_->setVisible("demand-per-km", byLength);
    work_->control<QDoubleSpinBox>("capacity").setSuffix(byLength ? tr(" kg") : QString());

    const std::array values{facts.forwardValues, facts.backwardValues, facts.closedValues};
    for (std::size_t index = 0; index < values.size(); ++index) {
        const char* key = kOneWayValueKeys[index];
        auto& edit = file_->control<QLineEdit>(key);
        file_->setVisible(key, !facts.oneWayValues.isEmpty());
        edit.setPlaceholderText(tr("Some of: %1").arg(facts.oneWayValues.mid(0, 12).join(", ")));
        if (!edit.hasFocus()) {
            edit.setText(values[index].join(", "));
        }
    }
    showClasses(facts);
}

void ImportForm::showClasses(const SourceFacts& facts) {
    const QSignalBlocker quiet(classes_);
    const int current = classes_->currentRow();
    classes_->clear();
    QStringList names = facts.classes.keys();
    std::ranges::stable_sort(names, std::greater(), [&](const QString& name) { return facts.classes[name]; });
    for (const QString& name : names) {
        const QString title = !name.isEmpty()     ? StreetTitles::ofClass(name)
                              : names.size() == 1 ? tr("All streets")
                                                  : tr("Without a class");
        auto* item = new QListWidgetItem(tr("%1 (%2)").arg(title, QLocale().toString(facts.classes[name])), classes_);
        item->setData(Qt::UserRole, name);
        item->setCheckState(facts.servedClasses.contains(name) ? Qt::Checked : Qt::Unchecked);
    }
    classes_->setCurrentRow(current);
}

} // namespace scarp
