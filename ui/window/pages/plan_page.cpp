#include "ui/window/pages/plan_page.h"

#include "ui/drawing/trip_colours.h"
#include "ui/editing/plan_panel.h"
#include "ui/editing/trip_tree.h"
#include "ui/words/wording.h"

#include <QCheckBox>
#include <QPushButton>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>
#include <QVBoxLayout>

namespace scarp {

PlanPage::PlanPage(Workbench& bench)
    : bench_(bench), document_(bench.document), editor_(document_, bench.selection), map_(new MapView),
      panel_(new PlanPanel(document_, bench.selection)), middle_(new QSplitter(Qt::Vertical)) {
    map_->setObjectName("map");
    middle_->addWidget(mapWithBar());
    addWidget(middle_);
    followDocument();
    // After that, so that it marks the selection on a map that already shows the new plan.
    mapEditor_ = new MapEditor(document_, bench.selection, *map_);
    followEditing();
}

QWidget* PlanPage::mapWithBar() {
    weekdays_ = new QTabBar;
    weekdays_->setObjectName("weekdays");
    weekdays_->setAccessibleName(tr("Day shown"));
    weekdays_->setToolTip(
        tr("Sheets and exports are for the day shown. Drag selected streets onto a day to move them."));
    weekdays_->setDrawBase(false);
    areas_ = new QCheckBox(tr("Rounds as areas"));
    areas_->setObjectName("areas");
    follow_ = new QPushButton(tr("Back to the search"));
    follow_->setObjectName("follow");
    follow_->hide();
    connect(follow_, &QAbstractButton::clicked, this, [this] {
        lookingAway_ = false;
        setPreviewing(true);
    });
    layers_ = new QToolButton;
    layers_->setText(tr("Layers"));
    layers_->setPopupMode(QToolButton::InstantPopup);
    layers_->setAutoRaise(true);
    auto* bar = new QHBoxLayout;
    bar->addWidget(weekdays_);
    bar->addStretch();
    bar->addWidget(follow_);
    bar->addWidget(areas_);
    bar->addWidget(layers_);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(bar);
    layout->addWidget(map_, 1);
    connect(areas_, &QCheckBox::toggled, this, [this] { showDay(-1); });
    connect(weekdays_, &QTabBar::currentChanged, this, [this](int tab) {
        bench_.weekday = tab > 0 ? std::optional(tab - 1) : std::nullopt;
        showDay(-1);
        const std::vector<int> trips =
            document_.currentPlan() ? tripsOnDay(document_.currentPlan()->plan, tab - 1) : std::vector<int>();
        if (!trips.empty()) {
            panel_->trips().scrollToTrip(trips.front());
        }
    });
    return page;
}

void PlanPage::showWeek() {
    const Fleet& fleet = bench_.scene->fleet();
    if (const int tabs = fleet.week ? *fleet.week + 1 : 0; tabs != weekdays_->count()) {
        const QSignalBlocker quiet(weekdays_);
        while (weekdays_->count() > 0) {
            weekdays_->removeTab(0);
        }
        for (int tab = 0; tab < tabs; ++tab) {
            weekdays_->addTab(tab == 0 ? tr("Week") : Wording::weekday(tab - 1));
        }
        bench_.weekday.reset();
        // A tab bar that is out of sight does not tell its layout of new tabs.
        weekdays_->updateGeometry();
    }
    weekdays_->setVisible(fleet.week.has_value());
    areas_->setVisible(fleet.week || fleet.hasWorkingDay());
}

void PlanPage::arrange(QTabWidget* belowMap) {
    middle_->addWidget(belowMap);
    middle_->setSizes({6600, 3400});
    addWidget(panel_);
    setStretchFactor(0, 1);
    setSizes({1000, 1});
    for (QSplitter* splitter : std::initializer_list<QSplitter*>{this, middle_}) {
        splitter->setChildrenCollapsible(false);
    }
    bench_.splitters.insert({{"planSplitter", this}, {"mapSplitter", middle_}, {"panelSplitter", &panel_->tables()}});
}

void PlanPage::followDocument() {
    connect(&document_, &Document::networkChanged, this, &PlanPage::showNetwork);
    connect(&document_, &Document::currentPlanChanged, this, &PlanPage::showPlan);
    connect(&document_, &Document::figuresRefined, this, [this] {
        if (const int lit = map_->litTrip(); !previewing_) {
            showPlan();
            map_->lightTrip(lit);
        }
    });
    connect(&bench_.searches, &Searches::searchStarted, this, [this] {
        preview_.reset();
        setPreviewing(!lookingAway_);
    });
    connect(&bench_.searches, &Searches::previewChanged, this, [this](const Searches::Preview& preview) {
        preview_ = preview;
        showPreview();
    });
    connect(panel_, &PlanPanel::planChosen, this, &PlanPage::lookAtCurrentPlan);
    connect(&document_.activity(), &Activity::changed, this, [this] {
        if (document_.idle()) {
            lookingAway_ = false;
            preview_.reset();
            previewing_ ? showPlan() : setPreviewing(false);
        }
    });
}

void PlanPage::followEditing() {
    TripTree& trips = panel_->trips();
    connect(&trips, &TripTree::picked, this, &PlanPage::revealSelection);
    connect(&trips, &TripTree::droppedOnTrip, this, [this](int trip, int position) { editor_.drop(trip, position); });
    connect(&trips, &TripTree::droppedOnVehicle, this, [this](int vehicle) { editor_.moveToVehicle(vehicle); });
    connect(mapEditor_, &MapEditor::droppedOnTrip, this, [this](int trip) { editor_.moveToTrip(trip); });
    connect(mapEditor_, &MapEditor::droppedOutside, &trips, [this, &trips](QPoint global) {
        if (const int tab = weekdays_->tabAt(weekdays_->mapFromGlobal(global)); tab > 0) {
            editor_.moveToDay(tab - 1);
        }
        if (const QPoint point = trips.viewport()->mapFromGlobal(global); trips.viewport()->rect().contains(point)) {
            trips.dropAt(point);
        }
    });
    map_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(map_, &QWidget::customContextMenuRequested, this, [this](QPoint point) {
        // The menu is about the street under the pointer, unless that is part of the selection already.
        const LinkIndex link = map_->projection().hit(point, map_->overlay()).link;
        if (link >= 0 && !bench_.selection.links().contains(link)) {
            bench_.selection.selectStreets({link});
        }
        Q_EMIT contextMenuWanted(map_->mapToGlobal(point));
    });
    connect(&trips, &QWidget::customContextMenuRequested, this,
            [this, &trips](QPoint point) { Q_EMIT contextMenuWanted(trips.viewport()->mapToGlobal(point)); });
}

void PlanPage::revealSelection() {
    const std::vector<int> trips = bench_.selection.trips();
    const auto dayOfTrip = [&](int trip) { return document_.currentPlan()->plan.roundOf(trip).day; };
    if (bench_.weekday && !trips.empty() && std::ranges::count(trips, *bench_.weekday, dayOfTrip) == 0) {
        const int lit = map_->litTrip();
        weekdays_->setCurrentIndex(dayOfTrip(trips.front()) + 1);
        map_->lightTrip(lit);
    }
    mapEditor_->revealSelection();
}

void PlanPage::showNetwork(bool opened) {
    map_->setScene(bench_.scene, !opened);
    showWeek();
}

void PlanPage::setPreviewing(bool previewing) {
    previewing_ = previewing;
    panel_->dimFigures(previewing);
    follow_->setVisible(lookingAway_ && !previewing);
    if (previewing) {
        bench_.selection.clear();
        Q_EMIT searchShown();
        showPreview();
    }
}

void PlanPage::showPreview() {
    if (previewing_ && preview_) {
        const Problem& problem = document_.prepared()->problem();
        PlanOverlay overlay = PlanOverlay::of(problem, preview_->plan, preview_->paths);
        if (bench_.layers.colourBy != ColourBy::trip) {
            overlay.colours = tripColours(problem, preview_->plan, bench_.layers.colourBy);
        }
        map_->setOverlay(std::move(overlay));
    }
}

void PlanPage::setLayerMenu(QMenu* menu) {
    layers_->setMenu(menu);
}

void PlanPage::showLayers() {
    const int lit = map_->litTrip();
    map_->setLayers(bench_.layers);
    previewing_ ? showPreview() : endReplay();
    if (!previewing_) {
        showDay(-1);
        map_->lightTrip(lit);
    }
}

void PlanPage::openCurrentPlan() {
    Q_EMIT wanted();
    lookAtCurrentPlan();
}

void PlanPage::lookAtCurrentPlan() {
    if (document_.activity().kind() == Activity::Kind::searching) {
        lookingAway_ = true;
        showPlan();
    }
}

void PlanPage::showPlan() {
    setPreviewing(false);
    Q_EMIT planShown();
    showDay(-1);
}

void PlanPage::showDay(int day) {
    const PreparedScenario& prepared = *document_.prepared();
    const Document::PlanPointer& report = document_.currentPlan();
    PlanOverlay overlay = !report    ? PlanOverlay()
                          : day >= 0 ? PlanOverlay::ofDay(prepared, *report, day)
                          : areas_->isChecked() && !areas_->isHidden()
                              ? PlanOverlay::ofAreas(prepared, *report, bench_.weekday)
                              : PlanOverlay::of(prepared, *report);
    if (bench_.weekday) {
        overlay.keepOnly(tripsOnDay(overlay.plan, *bench_.weekday));
    }
    if (report && overlay.areas.empty() && bench_.layers.colourBy != ColourBy::trip) {
        overlay.colours = tripColours(prepared.problem(), report->plan, bench_.layers.colourBy);
    }
    Q_EMIT tripsColoured(overlay.colours);
    panel_->trips().setColours(overlay.colours);
    map_->setLayers(bench_.layers);
    map_->setOverlay(std::move(overlay));
    if (day < 0) {
        Q_EMIT replayed({});
        return;
    }
    const Simulation::Day& outcome = report->simulation.days[day];
    QStringList sentences{tr("Simulated day %1 costs %2, with %n extra move(s).", nullptr, outcome.extraMoves)
                              .arg(Wording::number(day + 1), Wording(prepared.scenario()).cost(outcome.cost))};
    if (outcome.overtime > 0) {
        sentences.append(tr("Overtime of all crews: %1.").arg(Wording::duration(outcome.overtime)));
    }
    if (report->levels) {
        sentences.append(tr("Unloadings chosen: %1, skipped: %2.").arg(outcome.chosen).arg(outcome.skipped));
    }
    sentences.append(tr("Click the bar again for another such day; Esc ends the replay."));
    Q_EMIT replayed(sentences.join(' '));
}

} // namespace scarp
