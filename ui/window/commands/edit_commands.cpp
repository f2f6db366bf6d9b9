#include "ui/window/commands/edit_commands.h"

#include "engine/planning/plan_edits.h"
#include "ui/drawing/colours.h"
#include "ui/drawing/trip_colours.h"
#include "ui/editing/day_dialog.h"
#include "ui/editing/fleet_dialog.h"
#include "ui/editing/priority_dialog.h"
#include "ui/editing/rules_dialog.h"
#include "ui/editing/street_dialog.h"
#include "ui/window/commands/file_commands.h"
#include "ui/words/own_names.h"
#include "ui/words/wording.h"

#include <QInputDialog>

namespace scarp {

EditCommands::EditCommands(Workbench& bench, MapEditor& map, Commands& commands, std::function<PlanSettings()> settings,
                           QWidget* window)
    : QObject(window), document_(bench.document), searches_(bench.searches), selection_(bench.selection),
      layers_(bench.layers), map_(map), commands_(commands), settings_(std::move(settings)), window_(window),
      editor_(document_, selection_) {}

std::vector<Searches::Request> EditCommands::requestsFor(const std::vector<PlanSettings>& all) {
    std::vector<Searches::Request> requests(all.size());
    std::ranges::transform(all, requests.begin(), [](const PlanSettings& settings) {
        return Searches::Request{Wording::planTitle(settings).toStdString(), settings};
    });
    return requests;
}

void EditCommands::addHistory(QMenu* menu) {
    const QUndoStack& history = document_.history();
    QAction* undo = commands_.add(
        menu, "undo", tr("&Undo"), QKeySequence::Undo, [this] { document_.undo(); },
        [this] { return ready() && document_.history().canUndo(); });
    QAction* redo = commands_.add(
        menu, "redo", tr("&Redo"), QKeySequence::Redo, [this] { document_.redo(); },
        [this] { return ready() && document_.history().canRedo(); });
    redo->setShortcuts(QKeySequence::Redo);
    connect(&history, &QUndoStack::undoTextChanged, undo, [undo](const QString& title) {
        undo->setText(title.isEmpty() ? tr("&Undo") : tr("&Undo: %1").arg(title));
    });
    connect(&history, &QUndoStack::redoTextChanged, redo, [redo](const QString& title) {
        redo->setText(title.isEmpty() ? tr("&Redo") : tr("&Redo: %1").arg(title));
    });
}

void EditCommands::addTool(QMenu* menu, MapEditor::Mode mode, const QString& name, const QString& text,
                           const QKeySequence& keys) {
    QAction* action = commands_.add(
        menu, name, text, keys, [this, mode] { map_.setMode(map_.mode() == mode ? MapEditor::Mode::pick : mode); },
        [this] { return ready(); });
    action->setCheckable(true);
    connect(&map_, &MapEditor::modeChanged, action, [this, action, mode] { action->setChecked(map_.mode() == mode); });
}

void EditCommands::addEditMenu(QMenu* menu) {
    addHistory(menu);
    menu->addSeparator();
    addTool(menu, MapEditor::Mode::box, "box", tr("Select by &box"), tr("Ctrl+B"));
    addTool(menu, MapEditor::Mode::lasso, "lasso", tr("Select by l&asso"), tr("Ctrl+Shift+B"));
    commands_.add(
        menu, "selectAll", tr("Select all str&eets to serve"), QKeySequence::SelectAll, [this] { selectAll(); },
        [this] { return ready(); });
    commands_.add(
        menu, "selectMissing", tr("Select the streets &in no trip"), {},
        [this] {
            const std::vector<TaskIndex>& missing = document_.currentPlan()->faults.missing;
            selection_.selectTasks({missing.begin(), missing.end()});
        },
        [this] { return hasPlan() && !document_.currentPlan()->faults.missing.empty(); });
    menu->addSeparator();
    addTripCommands(menu);
}

void EditCommands::addTripCommands(QMenu* menu) {
    const auto hasTasks = [this] { return ready() && !selection_.tasks().empty(); };
    const auto anyTrip = [this] { return selectedTrips() > 0; };
    const auto oneTrip = [this] { return selectedTrips() == 1; };
    commands_.addMenu(
        menu, "moveToTrip", tr("Move to &trip"), [this](QMenu& trips) { fillTrips(trips); },
        [this, hasTasks] { return hasTasks() && hasPlan() && !document_.currentPlan()->plan.empty(); });
    commands_.add(
        menu, "newTrip", tr("Move to a &new trip"), tr("Ctrl+N"), [this] { editor_.moveToTrip(kNewTrip); }, hasTasks);
    commands_.addMenu(
        menu, "moveToVehicle", tr("Give to &vehicle"), [this](QMenu& vehicles) { fillVehicles(vehicles); },
        [this, hasTasks] { return hasTasks() && hasPlan() && document_.prepared()->problem().day(); });
    commands_.addMenu(
        menu, "changeType", tr("Type o&f vehicle"), [this](QMenu& types) { fillTypes(types); },
        [this] { return selectedTrips() > 0 && document_.prepared()->fleet().types.size() > 1; });
    commands_.addMenu(
        menu, "moveToDay", tr("Move to da&y"), [this](QMenu& days) { fillDays(days); },
        [this] { return selectedTrips() > 0 && document_.prepared()->fleet().week; });
    commands_.add(
        menu, "earlier", tr("Move u&p"), tr("Alt+Up"), [this] { editor_.shift(-1); }, oneTrip);
    commands_.add(
        menu, "later", tr("Move &down"), tr("Alt+Down"), [this] { editor_.shift(1); }, oneTrip);
    commands_.add(
        menu, "turn", tr("Serve the other &way"), {}, [this] { editor_.turnStreets(); },
        [this] { return selectedTrips() > 0 && !selection_.holdsWholeTrips(); });
    menu->addSeparator();
    commands_.add(
        menu, "reverse", tr("Reverse t&he trip"), tr("Ctrl+U"), [this] { editor_.reverse(); }, anyTrip);
    commands_.add(
        menu, "split", tr("&Split the trip"), tr("Ctrl+K"), [this] { editor_.split(); }, oneTrip);
    commands_.add(
        menu, "merge", tr("&Merge the trips"), tr("Ctrl+J"), [this] { editor_.merge(); },
        [this] { return selectedTrips() > 1; });
    commands_.add(
        menu, "lock", tr("&Lock or unlock"), tr("Ctrl+L"), [this] { editor_.toggleLock(); }, anyTrip);
}

void EditCommands::addPlanMenu(QMenu* menu) {
    const auto isReady = [this] { return ready(); };
    const auto withPlan = [this] { return hasPlan(); };
    const auto single = [this] { return requestsFor({settings_()}); };
    commands_.add(
        menu, "run", tr("&Run"), tr("Ctrl+R"), [this, single] { searches_.run(single()); }, isReady);
    commands_
        .add(
            menu, "compare", tr("&Compare approaches"), tr("Ctrl+Shift+R"),
            [this] {
                searches_.run(
                    requestsFor(comparisonSettings(settings_(), document_.prepared()->fleet().day.followsRounds)));
            },
            isReady)
        ->setToolTip(tr("Run tight, slack, law with k = 0 and law with your goal, and show them side by side"));
    commands_.add(
        menu, "sweep", tr("S&weep over k and slack"), {},
        [this] {
            PlanSettings settings = settings_();
            settings.search.effort = settings.search.effort == Effort::thorough ? Effort::normal : Effort::quick;
            searches_.sweep(requestsFor(sweepSettings(settings)));
        },
        isReady);
    commands_
        .add(
            menu, "stop", tr("&Stop"), {}, [this] { document_.activity().stop(); },
            [this] { return !document_.idle() && document_.activity().kind() != Activity::Kind::simulating; })
        ->setToolTip(tr("Stop, and keep the best plan so far (Esc)"));
    menu->addSeparator();
    commands_
        .add(
            menu, "improve", tr("&Improve this plan"), tr("Ctrl+I"),
            [this, single] { searches_.improve(single().front(), {}); }, withPlan)
        ->setToolTip(tr("Search on from the plan shown. Locked trips stay as they are."));
    commands_.add(
        menu, "improveSelection", tr("Improve &only the selected trips"), tr("Ctrl+Shift+I"),
        [this, single] { searches_.improve(single().front(), selection_.trips()); },
        [this] { return selectedTrips() > 0; });
    commands_.add(
        menu, "repair", tr("Re&pair with few changes"), {}, [this] { document_.repairPlan(); },
        [this] {
            return hasPlan() && (document_.currentPlan()->faults.repairable() ||
                                 document_.project().plans[document_.currentIndex()]->outdated);
        });
    QMenu* further = menu->addMenu(tr("&More comparisons"));
    commands_
        .add(
            further, "byLoad", tr("Compare with and without &tipping by load"), {},
            [this] { document_.addTippingTwin(settings_().checkpoints); }, withPlan)
        ->setToolTip(tr("Find checkpoints at which a crew's scales decide whether to unload, and show what they save"));
    addRoundCommands(further);
    menu->addSeparator();
    commands_.add(
        menu, "emptyPlan", tr("Start a plan by &hand"), {}, [this] { editor_.startEmptyPlan(); }, isReady);
    commands_.add(
        menu, "duplicate", tr("Make a cop&y"), {},
        [this] { document_.addPlan(tr("Copy the plan"), *document_.project().plans[document_.currentIndex()]); },
        withPlan);
    commands_.add(
        menu, "rename", tr("Re&name…"), Qt::Key_F2, [this] { askForName(); }, withPlan);
    commands_.add(
        menu, "delete", tr("&Delete the plan"), {}, [this] { document_.deletePlan(); }, withPlan);
}

std::vector<Searches::Request> EditCommands::tidinessRequests() const {
    const Searches::Request asSet = requestsFor({settings_()}).front();
    std::vector<Searches::Request> requests{asSet};
    const auto lift = [&](const QString& name, auto member) {
        if (asSet.settings.crews.*member != Crews().*member) {
            requests.emplace_back(Searches::Request{name.toStdString(), asSet.settings}).settings.crews.*member =
                Crews().*member;
        }
    };
    lift(tr("Any areas"), &Crews::overlap);
    lift(tr("Shared streets"), &Crews::wholeStreets);
    lift(tr("Uneven days"), &Crews::balance);
    lift(tr("Any overtime"), &Crews::overtimeLimit);
    return requests;
}

void EditCommands::addRoundCommands(QMenu* menu) {
    const auto knowsToday = [this] { return ready() && document_.prepared()->fleet().day.followsRounds; };
    commands_.add(
        menu, "tidiness", tr("Compare with each rule for cre&ws lifted"), {},
        [this] { searches_.run(tidinessRequests()); },
        [this] { return ready() && document_.prepared()->problem().day(); });
    commands_.add(
        menu, "today", tr("&Judge today's rounds"), {},
        [this] { searches_.run(requestsFor({changeSettings(settings_()).front()})); }, knowsToday);
    commands_.add(
        menu, "curve", tr("Sweep from today's rounds to a &new plan"), {},
        [this] { searches_.sweep(requestsFor(changeSettings(settings_()))); }, knowsToday);
}
void EditCommands::addNetworkMenu(QMenu* menu) {
    commands_.add(
        menu, "streets", tr("&Edit the selected streets…"), tr("Alt+Return"),
        [this] { (new StreetDialog(document_, selection_.links(), window_))->open(); },
        [this] { return ready() && !selection_.links().empty(); });
    const auto anySelected = [this](auto test) {
        return ready() && std::ranges::any_of(selection_.links(), [&](LinkIndex link) {
                   return test(document_.prepared()->network().links[link]);
               });
    };
    commands_.add(
        menu, "closeStreets", tr("&Close the selected streets"), {},
        [this] {
            map_.setClosed({selection_.links(), {}}, true);
        },
        [anySelected] { return anySelected([](const Link& link) { return !link.closed; }); });
    commands_.add(
        menu, "openStreets", tr("&Open the selected streets"), {},
        [this] {
            map_.setClosed({selection_.links(), {}}, false);
        },
        [anySelected] { return anySelected(isShut<Link>); });
    addTool(menu, MapEditor::Mode::barrier, "barrier", tr("Open or close &barriers and roads"), {});
    commands_.add(
        menu, "day", tr("&Vehicles and working day…"), tr("Ctrl+D"),
        [this] { (new DayDialog(document_, window_))->open(); }, [this] { return ready(); });
    addTool(menu, MapEditor::Mode::depot, "depot", tr("Move the &depot"), {});
    addTool(menu, MapEditor::Mode::site, "site", tr("Add an &unloading site"), {});
    menu->addSeparator();
    addFleetCommands(menu);
}

void EditCommands::addFleetCommands(QMenu* menu) {
    commands_.add(
        menu, "fleet", tr("&Fleet and costs…"), {}, [this] { (new FleetDialog(document_, window_))->open(); },
        [this] { return ready(); });
    commands_.add(
        menu, "rules", tr("Week, c&rews, breaks and deadlines…"), {},
        [this] { (new RulesDialog(document_, window_))->open(); }, [this] { return ready(); });
    commands_.add(
        menu, "priority", tr("Give a &priority…"), {},
        [this] { (new PriorityDialog(document_, selection_.links(), window_))->open(); },
        [this] { return ready() && !selection_.links().empty(); });
    commands_.add(
        menu, "rounds", tr("Read today'&s rounds…"), {},
        [this] {
            if (const QString path = askWhatToOpen(
                    window_, tr("Read today's rounds"),
                    tr("Polygons and lists (*.geojson *.json *.gpkg *.shp *.zip *.kml *.kmz *.csv *.tsv *.xlsx)"));
                !path.isEmpty()) {
                document_.readRounds(path);
            }
        },
        [this] { return ready(); });
    addTool(menu, MapEditor::Mode::furtherDepot, "furtherDepot", tr("&Add a depot"), {});
    addTool(menu, MapEditor::Mode::end, "end", tr("Set &where days end"), {});
}

void EditCommands::showContextMenu(QPoint global) {
    auto* menu = new QMenu(window_);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (const QString& name :
         QString("moveToTrip newTrip moveToVehicle moveToDay changeType earlier later turn - reverse split "
                 "merge lock improveSelection - streets priority closeStreets openStreets")
             .split(' ')) {
        if (name == "-") {
            menu->addSeparator();
        } else if (commands_.action(name)->isEnabled()) {
            menu->addAction(commands_.action(name));
        }
    }
    menu->addSeparator();
    menu->addAction(commands_.action("picture"));
    menu->popup(global);
}

void EditCommands::fillTrips(QMenu& menu) {
    const Problem& problem = document_.prepared()->problem();
    const Plan& plan = document_.currentPlan()->plan;
    const std::vector<int> shades = tripColours(problem, plan, layers_.colourBy);
    for (int trip = 0; trip < plan.tripCount(); ++trip) {
        QPixmap patch(12, 12);
        patch.fill(colours::against(menu.palette().window().color()).trip(shades[trip]));
        menu.addAction(patch,
                       menuText(withOwnName(tr("Trip %1, %2 full")
                                                .arg(trip + 1)
                                                .arg(Wording::percent(tripLoad(problem, plan.trip(trip)) /
                                                                      document_.prepared()->capacityFor(plan, trip))),
                                            plan.trip(trip).name)),
                       this, [this, trip] { editor_.moveToTrip(trip); });
    }
}

void EditCommands::fillVehicles(QMenu& menu) {
    const std::vector<CrewForecast::Vehicle>& vehicles = document_.currentPlan()->forecast.crews.vehicles;
    for (int vehicle = 0; vehicle < sizeOf(vehicles); ++vehicle) {
        const QString text = tr("Vehicle %1, %2")
                                 .arg(document_.currentPlan()->plan.vehicleNumber(vehicle))
                                 .arg(Wording::duration(vehicles[vehicle].seconds));
        menu.addAction(
            menuText(withVehicleName(text, *document_.prepared(), document_.currentPlan()->plan.rounds[vehicle])), this,
            [this, vehicle] { editor_.moveToVehicle(vehicle); });
    }
    menu.addAction(tr("A further vehicle"), this, [this] { editor_.moveToVehicle(kNewVehicle); });
}

void EditCommands::fillDays(QMenu& menu) {
    for (int day = 0; day < *document_.prepared()->fleet().week; ++day) {
        menu.addAction(Wording::weekday(day), this, [this, day] { editor_.moveToDay(day); });
    }
}
void EditCommands::fillTypes(QMenu& menu) {
    const PreparedScenario& prepared = *document_.prepared();
    for (int type = 0; type < sizeOf(prepared.fleet().types); ++type) {
        const VehicleType& each = prepared.fleet().types[type];
        menu.addAction(menuText(Wording::tr("%1 (%2)").arg(Wording::text(each.name),
                                                           Wording(prepared.scenario()).demand(*each.capacity))),
                       this, [this, type] { editor_.changeType(type); });
    }
}
void EditCommands::selectAll() {
    std::set<TaskIndex> tasks;
    for (TaskIndex task = 0; task < document_.prepared()->problem().taskCount(); ++task) {
        tasks.insert(tasks.end(), task);
    }
    selection_.selectTasks(std::move(tasks));
}

void EditCommands::askForName() {
    QInputDialog dialog(window_);
    dialog.setWindowTitle(tr("Rename the plan"));
    dialog.setLabelText(tr("Name"));
    dialog.setTextValue(Wording::planName(*document_.currentPlan()));
    dialog.resize(60 * dialog.fontMetrics().averageCharWidth(), 0);
    if (dialog.exec() == QDialog::Accepted) {
        document_.renamePlan(dialog.textValue().simplified().toStdString());
    }
}

} // namespace scarp
