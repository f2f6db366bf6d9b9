#pragma once

#include "ui/editing/map_editor.h"
#include "ui/editing/plan_editor.h"
#include "ui/window/commands/commands.h"
#include "ui/window/commands/workbench.h"

namespace scarp {

/// The menus that change a project: Edit, Plan and Network.
class EditCommands : public QObject {
    Q_OBJECT

public:
    /// `settings` gives those for the next search.
    EditCommands(Workbench& bench, MapEditor& map, Commands& commands, std::function<PlanSettings()> settings,
                 QWidget* window);

    void addEditMenu(QMenu* menu);
    void addPlanMenu(QMenu* menu);
    void addNetworkMenu(QMenu* menu);
    void showContextMenu(QPoint global);

private:
    [[nodiscard]] bool ready() const { return document_.idle() && document_.prepared(); }
    [[nodiscard]] bool hasPlan() const { return ready() && document_.currentPlan(); }
    [[nodiscard]] int selectedTrips() const { return hasPlan() ? sizeOf(selection_.trips()) : 0; }
    [[nodiscard]] static std::vector<Searches::Request> requestsFor(const std::vector<PlanSettings>& all);

    void addHistory(QMenu* menu);
    void addTripCommands(QMenu* menu);
    void addTool(QMenu* menu, MapEditor::Mode mode, const QString& name, const QString& text, const QKeySequence& keys);
    void fillTrips(QMenu& menu);
    void fillVehicles(QMenu& menu);
    void fillTypes(QMenu& menu);
    void fillDays(QMenu& menu);
    void addRoundCommands(QMenu* menu);
    /// The plan as set, and then with each rule of tidiness lifted.
    [[nodiscard]] std::vector<Searches::Request> tidinessRequests() const;
    void addFleetCommands(QMenu* menu);
    void selectAll();
    void askForName();

    Document& document_;
    Searches& searches_;
    Selection& selection_;
    const LayerChoice& layers_;
    MapEditor& map_;
    Commands& commands_;
    std::function<PlanSettings()> settings_;
    QWidget* window_;
    PlanEditor editor_;
};

} // namespace scarp
