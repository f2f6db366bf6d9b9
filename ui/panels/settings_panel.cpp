#include "ui/panels/settings_panel.h"

#include "engine/settings/learned_settings.h"
#include "ui/panels/fields.h"
#include "ui/panels/labels.h"
#include "ui/panels/objective_names.h"
#include "ui/panels/setting_form.h"
#include "ui/words/wording.h"

#include <QButtonGroup>
#include <QCheckBox>
#include <QFormLayout>
#include <QPushButton>
#include <QRadioButton>
#include <QSlider>

namespace scarp {
namespace {

struct CommonGoal {
    const char* objectiveId;
    double epsilon;
};

/// In the order of the goal list, whose last entry leads to all objectives.
constexpr std::array<CommonGoal, 4> kCommonGoals{{{"3", 0}, {"1", 0}, {"2", 0.05}, {"5", 0.02}}};
constexpr int kSliderSteps = 2;

} // namespace

SettingsPanel::SettingsPanel()
    : form_(new QFormLayout(this)), fields_(new SettingForm(*form_, SettingForm::Help::below)) {
    setObjectName("settings");
    form_->setVerticalSpacing(4);
    form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    addApproach();
    addGoal();
    addGroups();
    for (const QComboBox* box : findChildren<QComboBox*>()) {
        connect(box, &QComboBox::currentIndexChanged, this, &SettingsPanel::refresh);
    }
    connect(approach_, &QButtonGroup::idToggled, this, &SettingsPanel::refresh);

    connect(fields_, &SettingForm::changed, this, &SettingsPanel::refresh);
    for (const QComboBox* box : findChildren<QComboBox*>()) {
        connect(box, &QComboBox::currentIndexChanged, this, &SettingsPanel::changed);
    }
    for (const QDoubleSpinBox* box : findChildren<QDoubleSpinBox*>()) {
        connect(box, &QDoubleSpinBox::valueChanged, this, &SettingsPanel::changed);
    }
    connect(approach_, &QButtonGroup::idToggled, this, &SettingsPanel::changed);
    connect(&fields_->control<QCheckBox>("overtime-yields"), &QCheckBox::toggled, this, &SettingsPanel::changed);
    refresh();
}

QAbstractButton* SettingsPanel::addFold(const char* name, const QString& text) {
    QAbstractButton* fold = foldButton(name, text);
    form_->addRow(fold);
    connect(fold, &QAbstractButton::toggled, this, &SettingsPanel::refresh);
    return fold;
}

void SettingsPanel::addField(const QString& label, QWidget* field, const QString& hint, const QString& symbol) {
    if (label.isEmpty()) {
        form_->addRow(field);
    } else {
        form_->addRow(label, field);
    }
    field->setToolTip(symbol);
    field->setAccessibleDescription(hint);
    hints_[field] = hintLabel(hint);
    hints_[field]->setContentsMargins(0, 0, 0, 3);
    form_->addRow(hints_[field]);
}

void SettingsPanel::showField(QWidget* field, bool shown) {
    form_->setRowVisible(field, shown);
    form_->setRowVisible(hints_[field], shown);
}

void SettingsPanel::addApproach() {
    form_->addRow(headingLabel(tr("Approach for the next plan")));
    approach_ = new QButtonGroup(this);
    auto* row = new QHBoxLayout;
    const std::array titles{tr("&Tight"), tr("S&lack"), tr("La&w")};
    for (const auto& [approach, name] : kApproachNames) {
        auto* button = new QRadioButton(titles.at(static_cast<int>(approach)));
        button->setObjectName(std::string(name) + "Approach");
        button->setToolTip(Wording::approachLine(approach));
        button->setChecked(approach == PlanSettings().approach);
        approach_->addButton(button, static_cast<int>(approach));
        row->addWidget(button);
    }
    form_->addRow(row);
    form_->addRow(approachHint_ = hintLabel());
    fields_->add("slack");
}

void SettingsPanel::addGoal() {
    goal_ = choiceBox("goal",
                      {tr("Cheap and steady"), tr("Cheapest on average"), tr("At most 1 day in 20 with an extra move"),
                       tr("Each trip fills up at most 2% of the time"), tr("Advanced: all 17 goals")});
    goal_->setAccessibleName(tr("Goal"));
    form_->addRow(goal_);
    QStringList formulas;
    std::ranges::transform(objectivePresets(), std::back_inserter(formulas), ObjectiveNames::formula);
    objective_ = choiceBox("objective", formulas);
    objective_->setAccessibleName(tr("Advanced goal"));
    objective_->setMaxVisibleItems(sizeOf(formulas));
    addField({}, objective_, {});
    addWeight();
    addField(tr("Limit"), chanceLimit_ = numberBox("chanceLimit", 0, 100, 5, 2, tr(" %")),
             tr("The highest chance that you accept."), tr("ε"));
    addField(tr("Limit"), spreadLimit_ = numberBox("spreadLimit", 0, 1e7, 0.3, 2),
             tr("The highest standard deviation that you accept."), tr("ε"));
    fields_->add("m");
}

void SettingsPanel::addWeight() {
    k_ = numberBox("k", 0, 99999, PlanSettings().k, 1);
    k_->setAccessibleName(tr("Weight k"));
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("kSlider");
    slider->setAccessibleName(tr("Weight k"));
    slider->setRange(0, 20 * kSliderSteps);
    slider->setValue(static_cast<int>(k_->value()) * kSliderSteps);
    connect(slider, &QSlider::valueChanged, k_, [this](int steps) { k_->setValue(1.0 * steps / kSliderSteps); });
    connect(k_, &QDoubleSpinBox::valueChanged, slider, [slider](double k) {
        const QSignalBlocker quiet(slider);
        slider->setValue(static_cast<int>(std::lround(k * kSliderSteps)));
    });
    weightRow_ = new QWidget;
    auto* row = new QHBoxLayout(weightRow_);
    row->setContentsMargins({});
    row->addWidget(new QLabel(tr("Weight k")));
    row->addWidget(slider, 1);
    row->addWidget(k_);
    addField({}, weightRow_, tr("Higher pays more for days that all cost the same; 0 ignores the spread."));
}

void SettingsPanel::addOrigin() {
    origin_ = plainLabel();
    origin_->setObjectName("origin");
    auto* learn = new QPushButton(tr("Learn from tickets…"));
    learn->setObjectName("learnFromTickets");
    connect(learn, &QPushButton::clicked, this, &SettingsPanel::learnWanted);

    form_->addRow(origin_);
    form_->addRow(learn);
}

void SettingsPanel::addCrews() {
    crewsFold_ = addFold("crewsFold", tr("Rules for crews"));
    for (const auto& [key, text] : {std::pair("overlap", tr("Compact areas")),
                                    {"whole-streets", tr("Whole streets with one crew")},
                                    {"balance", tr("Days of even length")},
                                    {"overtime-limit", QString()}}) {
        QCheckBox* box = rules_[key] = new QCheckBox(text);
        box->setObjectName(QString("rule-") + key);
        box->setToolTip(
            tr("To see what it costs, choose Plan, More comparisons, Compare with each rule for crews lifted."));
        form_->addRow(box);
        connect(box, &QCheckBox::clicked, this, [this, &setting = settingNamed(key)](bool on) {
            fields_->setValue(setting.key,
                              setting.fieldOf<PlanSettings>()->get({.crews = on ? Crews::tidy() : Crews()}));
            refresh();
        });
    }
    fields_->add("keep");
}
void SettingsPanel::addGroups() {
    using enum Setting::Group;
    variationFold_ = addFold("variationFold", tr("How quantities vary"));
    addOrigin();
    fields_->add(variation);
    addCrews();
    more_ = addFold("more", tr("More settings"));
    fields_->add(effort);
    fields_->add(crews);
    fields_->add(tipping);
    fields_->add(method);
    fields_->add(simulation);
    fields_->control<QDoubleSpinBox>("replications").setSingleStep(1000);
}

void SettingsPanel::showCrews(bool shown, bool withToday) {
    showsCrews_ = shown;
    knowsToday_ = withToday;
    refresh();
}

PlanSettings SettingsPanel::settings() const {
    PlanSettings settings;
    settings.approach = static_cast<Approach>(approach_->checkedId());
    if (goal_->currentIndex() < sizeOf(kCommonGoals)) {
        settings.objectiveId = std::string(kCommonGoals.at(goal_->currentIndex()).objectiveId);
        settings.epsilon = kCommonGoals.at(goal_->currentIndex()).epsilon;
    } else {
        const ObjectivePreset& preset = objectivePresets()[objective_->currentIndex()];
        settings.objectiveId = std::string(preset.id);
        settings.epsilon = preset.limitsChance() ? chanceLimit_->value() / 100 : spreadLimit_->value();
    }
    settings.k = k_->value();
    fields_->store(settings);
    settings.crews.keep = knowsToday_ ? settings.crews.keep : 0;
    carryLearnedFrom(given_, settings);
    return settings;
}

void SettingsPanel::setSettings(const PlanSettings& settings) {
    const QSignalBlocker quiet(this);
    const ObjectivePreset* preset = findObjectivePreset(settings.objectiveId);
    const auto isChosen = [&](const CommonGoal& goal) {
        return goal.objectiveId == settings.objectiveId &&
               (preset->limit == Objective::Limit::none || goal.epsilon == settings.epsilon);
    };
    approach_->button(static_cast<int>(settings.approach))->setChecked(true);
    goal_->setCurrentIndex(static_cast<int>(std::ranges::find_if(kCommonGoals, isChosen) - kCommonGoals.begin()));
    objective_->setCurrentIndex(static_cast<int>(preset - objectivePresets().data()));
    if (settings.epsilon && preset->limit != Objective::Limit::none) {
        (preset->limitsChance() ? chanceLimit_ : spreadLimit_)
            ->setValue(*settings.epsilon * (preset->limitsChance() ? 100 : 1));
    }
    k_->setValue(settings.k);
    given_ = settings;
    fields_->load(settings);
    refresh();
}

void SettingsPanel::refresh() {
    const PlanSettings chosen = settings();
    const ObjectivePreset& preset = *findObjectivePreset(chosen.objectiveId);
    const bool law = chosen.approach == Approach::law;
    const bool advanced = law && goal_->currentIndex() == sizeOf(kCommonGoals);
    approachHint_->setText(Wording::approachLine(chosen.approach));
    origin_->setText(chosen.learnedFrom.empty() ? tr("This variation is assumed, not measured.")
                                                : tr("Learned from %1.").arg(Wording::text(chosen.learnedFrom)));
    goal_->setToolTip(goal_->currentText());
    hints_[objective_]->setText(ObjectiveNames::explanation(preset));
    fields_->setVisible("slack", chosen.approach == Approach::slack);
    form_->setRowVisible(goal_, law);
    form_->setRowVisible(objective_, advanced);
    form_->setRowVisible(hints_[objective_], law);
    showField(weightRow_, law && preset.term != Objective::Term::none);
    showField(chanceLimit_, advanced && preset.limitsChance());
    showField(spreadLimit_, advanced && preset.limit != Objective::Limit::none && !preset.limitsChance());
    fields_->setVisible("m", advanced && preset.limit == Objective::Limit::manyExtraTrips);
    fields_->control("cv").setEnabled(chosen.demand.law != Law::poisson);
    fields_->control("effort").setEnabled(chosen.search.method == Method::fast);
    fields_->setVisible("tipping", more_->isChecked() || chosen.tipping == Tipping::byLoad);
    fields_->setVisible("checkpoints", more_->isChecked() && chosen.tipping == Tipping::byLoad);
    fields_->setVisible(Setting::Group::variation, variationFold_->isChecked());
    fields_->setVisible(Setting::Group::effort, more_->isChecked());
    form_->setRowVisible(crewsFold_, showsCrews_);
    for (const auto& [key, box] : rules_) {
        form_->setRowVisible(box, showsCrews_ && crewsFold_->isChecked());
        box->setChecked(fields_->value(key) != settingNamed(key).usual());
    }
    rules_["overtime-limit"]->setText(
        tr("Overtime on at most %1 of days")
            .arg(Wording::percent(chosen.crews.overtimeLimit.value_or(*Crews::tidy().overtimeLimit))));
    fields_->setVisible("keep", knowsToday_);
    fields_->setVisible(Setting::Group::crews, showsCrews_ && more_->isChecked());
    fields_->setVisible(Setting::Group::method, more_->isChecked());
    fields_->setVisible(Setting::Group::simulation, more_->isChecked());
}

} // namespace scarp
