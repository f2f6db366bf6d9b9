#include "ui/import/import_form.h"

#include "ui/panels/fields.h"
#include "ui/panels/labels.h"

#include <QCheckBox>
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

QStringList commaSeparated(const QString& text) {
    return text.split(',', Qt::SkipEmptyParts);
}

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
    tabs->setTabVisible(1, kind != SourceKind::openStreetMap);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(tabs);
    setFixedWidth(fontMetrics().averageCharWidth() * 58);
    applyJob();
    applyCostBasis();
    showFacts({});
}

QDoubleSpinBox* ImportForm::addNumber(QFormLayout& form, const QString& label, QDoubleSpinBox* box) {
    form.addRow(label, box);
    connect(box, &QDoubleSpinBox::valueChanged, this, &ImportForm::changed);
    return box;
}

QComboBox* ImportForm::addChoice(QFormLayout& form, const QString& label, QComboBox* box) {
    form.addRow(label, box);
    connect(box, &QComboBox::currentIndexChanged, this, &ImportForm::changed);
    return box;
}

QLineEdit* ImportForm::addText(const QString& label, const char* name, const QString& placeholder) {
    auto* edit = new QLineEdit;
    edit->setObjectName(name);
    edit->setPlaceholderText(placeholder);
    file_->addRow(label, edit);
    connect(edit, &QLineEdit::textEdited, this, &ImportForm::changed);
    return edit;
}

QWidget* ImportForm::makeWorkPage() {
    work_ = new QFormLayout;
    job_ = addChoice(*work_, tr("Job"), choiceBox("job", {tr("Waste collection"), tr("Gritting"), tr("Sweeping")}));
    work_->addRow(hintLabel(tr("The job fills in the capacity, the rate, the speeds and how much quantities vary. "
                               "These are assumptions: put your own figures in their place.")));
    capacity_ = addNumber(*work_, tr("Vehicle holds"), numberBox("capacity", 0.1, 1e9, 1, 1));
    demandSource_ = addChoice(*work_, tr("Quantity"), choiceBox("demandSource", {}));
    perKm_ = addNumber(*work_, tr("Rate"), numberBox("perKm", 0.1, 1e9, 1, 1, tr(" kg/km")));
    sides_ = addChoice(*work_, tr("Sides"), choiceBox("sides", {tr("Both in one pass"), tr("A pass for each side")}));
    classes_ = new QListWidget;
    classes_->setObjectName("classes");
    classes_->setAccessibleName(tr("Classes to serve"));
    work_->addRow(headingLabel(tr("Serve these streets, and only drive the rest")));
    work_->addRow(classes_);
    connect(job_, &QComboBox::currentIndexChanged, this, &ImportForm::applyJob);
    connect(demandSource_, &QComboBox::currentIndexChanged, this,
            [this] { chooseColumn(Role::demand, demandSource_->currentData().toString()); });
    connect(classes_, &QListWidget::itemChanged, this, &ImportForm::chooseClasses);
    return scrolling(work_);
}

void ImportForm::addRoles() {
    const std::vector<std::pair<Role, QString>> titles{
        {Role::from, tr("From node")},  {Role::to, tr("To node")},           {Role::cost, tr("Cost or length")},
        {Role::id, tr("Id")},           {Role::name, tr("Street name")},     {Role::roadClass, tr("Class")},
        {Role::required, tr("Served")}, {Role::sd, tr("Quantity's spread")}, {Role::sides, tr("Sides")},
        {Role::oneWay, tr("One-way")}};
    for (const auto& entry : titles) {
        const Role role = entry.first;
        const std::string name = std::string(nameOf(kRoleNames, role)) + "Column";
        QComboBox* box = roles_[role] = addChoice(*file_, entry.second, choiceBox(name.c_str(), {}));
        connect(box, &QComboBox::currentIndexChanged, this,
                [this, role, box] { chooseColumn(role, box->currentData().toString()); });
    }
}

QWidget* ImportForm::makeFilePage() {
    file_ = new QFormLayout;
    const bool table = kind_ == SourceKind::table;
    layer_ = addChoice(*file_, table ? tr("Sheet") : tr("Layer"), choiceBox("layer", {}));
    connect(layer_, &QComboBox::currentIndexChanged, this,
            [this] { chosen_ = {.layer = layer_->currentData().toString()}; });
    addRoles();
    forward_ = addText(tr("With the line"), "forwardValues", tr("Values, with commas"));
    backward_ = addText(tr("Against the line"), "backwardValues", tr("Values, with commas"));
    connect(forward_, &QLineEdit::textEdited, this,
            [this](const QString& text) { chosen_.forwardValues = commaSeparated(text); });
    connect(backward_, &QLineEdit::textEdited, this,
            [this](const QString& text) { chosen_.backwardValues = commaSeparated(text); });
    nodeFile_ = addText(tr("Node table"), "nodeFile", tr("None: draw a schematic"));
    QAction* browse = nodeFile_->addAction(QIcon(":/icons/open.svg"), QLineEdit::TrailingPosition);
    browse->setToolTip(tr("Choose a table of node positions"));
    connect(browse, &QAction::triggered, this, &ImportForm::chooseNodeTable);
    crs_ = addText(tr("Coordinates"), "crs", tr("As the file says, or EPSG:27700"));
    encoding_ = addText(tr("Encoding"), "encoding", tr("Detect, or windows-1250"));
    decimalMark_ =
        addChoice(*file_, tr("Decimal mark"), choiceBox("decimalMark", {tr("Detect"), tr("Point"), tr("Comma")}));
    tolerance_ =
        addNumber(*file_, tr("Join ends within"), numberBox("tolerance", 0, 100, chosen_.tolerance, 2, tr(" m")));
    joinCrossings_ = new QCheckBox(tr("Join lines that cross at a shared vertex"));
    connect(joinCrossings_, &QCheckBox::toggled, this, &ImportForm::changed);
    file_->addRow(joinCrossings_);
    file_->setRowVisible(nodeFile_, table);
    file_->setRowVisible(decimalMark_, table);
    file_->setRowVisible(tolerance_, !table);
    file_->setRowVisible(joinCrossings_, !table);
    return scrolling(file_);
}

QWidget* ImportForm::makeDrivingPage() {
    auto* form = new QFormLayout;
    costBasis_ = addChoice(*form, tr("Cost is"), choiceBox("costBasis", {tr("Distance"), tr("Time")}));
    connect(costBasis_, &QComboBox::currentIndexChanged, this, &ImportForm::applyCostBasis);
    serveSpeed_ = addNumber(*form, tr("Serving speed"), numberBox("serveSpeed", 0.1, 200, 1, 1, tr(" km/h")));
    travelSpeed_ = addNumber(*form, tr("Travelling speed"), numberBox("travelSpeed", 0.1, 200, 1, 1, tr(" km/h")));
    side_ = addChoice(*form, tr("Traffic keeps"), choiceBox("side", {tr("Right"), tr("Left")}));
    uTurn_ = addNumber(*form, tr("U-turn"), numberBox("uTurn", 0, 1e5, 0, 0));
    kerbTurn_ = addNumber(*form, tr("Turn on the kerb side"), numberBox("kerbTurn", 0, 1e5, 0, 0));
    crossTurn_ = addNumber(*form, tr("Turn across traffic"), numberBox("crossTurn", 0, 1e5, 0, 0));
    form->addRow(hintLabel(tr("Each turn adds this to the cost. A U-turn at a dead end is free.")));
    weight_ = addNumber(*form, tr("Vehicle weight"), numberBox("weight", 0.1, 100, chosen_.vehicleWeight, 1, tr(" t")));
    height_ = addNumber(*form, tr("Vehicle height"), numberBox("height", 0.1, 10, chosen_.vehicleHeight, 1, tr(" m")));
    form->setRowVisible(weight_, kind_ == SourceKind::openStreetMap);
    form->setRowVisible(height_, kind_ == SourceKind::openStreetMap);
    return scrolling(form);
}

Job ImportForm::job() const {
    return static_cast<Job>(job_->currentIndex());
}

void ImportForm::applyJob() {
    const JobPreset preset = presetFor(job());
    capacity_->setValue(preset.capacity);
    perKm_->setValue(preset.demandPerKm);
    serveSpeed_->setValue(preset.serveSpeed);
    travelSpeed_->setValue(preset.travelSpeed);
}

void ImportForm::applyCostBasis() {
    const auto basis = static_cast<CostBasis>(costBasis_->currentIndex());
    // A table's cost may be in any unit, so no turn cost is assumed for it.
    const bool knownUnit = kind_ != SourceKind::table;
    const TurnCosts usual = knownUnit ? usualTurnCosts(basis) : TurnCosts{};
    for (const auto& [box, cost] :
         {std::pair(uTurn_, usual.uTurn), {kerbTurn_, usual.kerbSide}, {crossTurn_, usual.acrossTraffic}}) {
        box->setValue(cost);
        box->setSuffix(basis == CostBasis::time ? tr(" s") : knownUnit ? tr(" m") : QString());
    }
}

void ImportForm::chooseColumn(Role role, const QString& column) {
    chosen_.columns[role] = column;
    if (role == Role::oneWay) {
        chosen_.forwardValues = chosen_.backwardValues = std::nullopt;
    } else if (role == Role::roadClass) {
        chosen_.servedClasses.reset();
    }
}

void ImportForm::chooseClasses() {
    chosen_.servedClasses.emplace();
    for (int row = 0; row < classes_->count(); ++row) {
        if (classes_->item(row)->checkState() == Qt::Checked) {
            chosen_.servedClasses->append(classes_->item(row)->data(Qt::UserRole).toString());
        }
    }
    Q_EMIT changed();
}

void ImportForm::chooseNodeTable() {
    if (const QString path = QFileDialog::getOpenFileName(this, tr("Choose the node table")); !path.isEmpty()) {
        nodeFile_->setText(path);
        Q_EMIT changed();
    }
}

ImportOptions ImportForm::options() const {
    ImportOptions options = chosen_;
    options.capacity = capacity_->value();
    // Until the file has been read, nobody knows whether it has a column of quantities.
    if (demandSource_->currentIndex() == 0 && (kind_ == SourceKind::openStreetMap || demandSource_->count() > 1)) {
        options.demandPerKm = perKm_->value();
        options.demandUnit = "kg";
    }
    options.crs = crs_->text().trimmed();
    options.text.encoding = encoding_->text().trimmed();
    options.nodeFile = nodeFile_->text();
    options.text.decimalMark = static_cast<DecimalMark>(decimalMark_->currentIndex());
    options.tolerance = tolerance_->value();
    options.joinCrossings = joinCrossings_->isChecked();
    options.costBasis = static_cast<CostBasis>(costBasis_->currentIndex());
    options.serveSpeed = serveSpeed_->value();
    options.travelSpeed = travelSpeed_->value();
    options.drivingSide = static_cast<DrivingSide>(side_->currentIndex());
    options.uTurnCost = uTurn_->value();
    options.kerbTurnCost = kerbTurn_->value();
    options.crossTurnCost = crossTurn_->value();
    options.vehicleWeight = weight_->value();
    options.vehicleHeight = height_->value();
    options.day.refills = job() == Job::gritting;
    options.day.bothSides = sides_->currentIndex() == 1;
    return options;
}

void ImportForm::showFacts(const SourceFacts& facts) {
    refill(*layer_, {}, facts.layers, facts.layer);
    file_->setRowVisible(layer_, !facts.layers.isEmpty());
    for (auto role = roles_.cbegin(); role != roles_.cend(); ++role) {
        refill(**role, tr("None"), facts.columns, facts.roles.value(role.key()));
        file_->setRowVisible(*role, facts.roles.contains(role.key()));
    }
    refill(*demandSource_, tr("By the kilometre"), facts.columns, facts.roles.value(Role::demand));
    const bool byLength = demandSource_->currentIndex() == 0;
    work_->setRowVisible(perKm_, byLength);
    capacity_->setSuffix(byLength ? tr(" kg") : QString());

    for (const auto& [edit, values] : {std::pair(forward_, facts.forwardValues), {backward_, facts.backwardValues}}) {
        file_->setRowVisible(edit, !facts.oneWayValues.isEmpty());
        edit->setPlaceholderText(tr("Some of: %1").arg(facts.oneWayValues.mid(0, 12).join(", ")));
        if (!edit->hasFocus()) {
            edit->setText(values.join(", "));
        }
    }

    const QSignalBlocker quiet(classes_);
    const int current = classes_->currentRow();
    classes_->clear();
    QStringList names = facts.classes.keys();
    std::ranges::stable_sort(names, std::greater(), [&](const QString& name) { return facts.classes[name]; });
    for (const QString& name : names) {
        const QString title = !name.isEmpty() ? name : names.size() == 1 ? tr("All streets") : tr("Without a class");
        auto* item = new QListWidgetItem(tr("%1 (%2)").arg(title, QLocale().toString(facts.classes[name])), classes_);
        item->setData(Qt::UserRole, name);
        item->setCheckState(facts.servedClasses.contains(name) ? Qt::Checked : Qt::Unchecked);
    }
    classes_->setCurrentRow(current);
}

} // namespace scarp
