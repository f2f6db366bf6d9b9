#include "ui/editing/map_editor.h"

#include "engine/roads/depot.h"
#include "ui/drawing/polyline.h"

namespace scarp {

MapEditor::MapEditor(Document& document, Selection& selection, MapView& map)
    : QObject(&map), document_(document), selection_(selection), map_(map) {
    connect(&map, &MapView::clicked, this, [this](QPointF world, Qt::KeyboardModifiers keys) {
        if (mode_ == Mode::barrier) {
            toggleObstacle(world);
        } else {
            mode_ >= Mode::depot ? place(world) : pick(world, keys);
        }
    });
    connect(&map, &MapView::doubleClicked, this, &MapEditor::pickTrip);
    connect(&map, &MapView::areaDrawn, this, &MapEditor::selectWithin);
    connect(&map, &MapView::selectionDropped, this, &MapEditor::drop);
    connect(&selection, &Selection::changed, this, &MapEditor::showSelection);
    connect(&document, &Document::currentPlanChanged, this, &MapEditor::showSelection);
}

void MapEditor::setMode(Mode mode) {
    using enum MapView::Tool;
    mode_ = mode;
    map_.setTool(mode == Mode::pick    ? pan
                 : mode == Mode::box   ? box
                 : mode == Mode::lasso ? lasso
                                       : MapView::Tool::place);
    map_.showObstacles(mode == Mode::barrier);
    Q_EMIT modeChanged();
}

void MapEditor::pick(QPointF world, Qt::KeyboardModifiers keys) {
    const MapProjection view = map_.projection();
    const bool adding = keys.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier);
    std::set<LinkIndex> links = adding ? selection_.links() : std::set<LinkIndex>();
    std::set<TaskIndex> points = adding ? selection_.tasks() : std::set<TaskIndex>();
    const auto toggle = [](auto& set, int index) {
        if (!set.insert(index).second) {
            set.erase(index);
        }
    };
    const std::vector<WorkPlace>& places = view.scene().servable().served;
    const auto point = std::ranges::find_if(places, [&](const WorkPlace& place) {
        return place.isPoint && QLineF(view.node(place.index), view.point(world)).length() < 7;
    });
    if (point != places.end()) {
        toggle(points, static_cast<TaskIndex>(point - places.begin()));
    } else if (const LinkIndex link = view.hit(view.point(world), map_.overlay()).link; link >= 0) {
        toggle(links, link);
    }
    selection_.selectStreets(std::move(links), std::move(points));
}

void MapEditor::pickTrip(QPointF world) {
    const MapProjection view = map_.projection();
    if (const int trip = view.hit(view.point(world), map_.overlay()).trip; trip >= 0 && document_.idle()) {
        selection_.selectTrips({trip});
    }
}

void MapEditor::selectWithin(const QPolygonF& world, Qt::KeyboardModifiers keys) {
    const MapScene& scene = map_.projection().scene();
    const bool adding = keys.testFlag(Qt::ControlModifier);
    std::set<LinkIndex> links = adding ? selection_.links() : std::set<LinkIndex>();
    std::set<TaskIndex> points = adding ? selection_.tasks() : std::set<TaskIndex>();
    const QRectF bounds = world.boundingRect();
    for (LinkIndex link = 0; link < sizeOf(scene.network().links); ++link) {
        if (bounds.intersects(scene.linkBounds(link)) &&
            world.containsPoint(headingAt(scene.link(link), 0.5).p1(), Qt::WindingFill)) {
            links.insert(link);
        }
    }
    for (TaskIndex task = 0; task < sizeOf(scene.servable().served); ++task) {
        if (const WorkPlace& place = scene.servable().served[task];
            place.isPoint && world.containsPoint(scene.node(place.index), Qt::WindingFill)) {
            points.insert(task);
        }
    }
    selection_.selectStreets(std::move(links), std::move(points));
    setMode(Mode::pick);
}

void MapEditor::place(QPointF world) {
    const Network& network = document_.prepared()->network();
    const Fleet& fleet = document_.prepared()->fleet();
    const NodeIndex node =
        depotNear(network, fleet.vehicle().size, document_.layout().nodes, MapScene::onGround(world));
    NetworkEdits edits = document_.project().edits;
    edits.fleet = fleet;
    std::vector<NodeIndex> depots = fleet.depots();
    const bool isDepot = std::ranges::count(depots, node) > 0;
    if (mode_ == Mode::depot && !isDepot) {
        const std::vector<Point>& places = document_.layout().nodes;
        const NodeIndex nearest =
            std::ranges::min(depots, {}, [&](NodeIndex depot) { return distanceBetween(places[depot], places[node]); });
        moveDepot(network, edits.fleet->types, nearest, node);
        document_.editNetwork(tr("Move the depot"), edits);
    } else if (mode_ == Mode::furtherDepot && !isDepot) {
        depots.push_back(node);
        edits.fleet->types = atEachDepot(network, fleet.types, depots);
        document_.editNetwork(tr("Add a depot"), edits);
    } else if (mode_ == Mode::end) {
        for (VehicleType& type : edits.fleet->types) {
            type.end = type.depot == node ? std::nullopt : std::optional(node);
        }
        document_.editNetwork(tr("Set where days end"), edits);
    } else if (mode_ == Mode::site && std::ranges::count(fleet.day.sites, node, &UnloadingSite::node) == 0) {
        constexpr double kUsualUnloadSeconds = 900;
        edits.fleet->day.sites.push_back({node});
        if (!fleet.hasWorkingDay() && fleet.vehicle().unloadCost == 0 && !network.costUnit.empty()) {
            edits.fleet->day.unloadSeconds = kUsualUnloadSeconds;
        }
        document_.editNetwork(tr("Add an unloading site"), edits);
    }
    setMode(Mode::pick);
}

void MapEditor::setClosed(const RoadParts& parts, bool closed) {
    if (document_.idle()) {
        NetworkEdits edits = document_.project().edits;
        scarp::setClosed(document_.prepared()->network(), parts, closed, edits);
        document_.editNetwork(closed ? tr("Close roads") : tr("Open roads"), edits);
    }
}

void MapEditor::toggleObstacle(QPointF world) {
    constexpr double kReach = 8;
    const MapProjection view = map_.projection();
    const Network& network = view.scene().network();
    const RoadAccess& access = view.scene().servable().access;
    const std::vector<NodeIndex> barriers = barriersOf(network);
    const auto pixelsTo = [&](NodeIndex node) { return QLineF(view.node(node), view.point(world)).length(); };
    if (const auto node = std::ranges::min_element(barriers, {}, pixelsTo);
        node != barriers.end() && pixelsTo(*node) < kReach) {
        setClosed({{}, {*node}}, !access.stopsAt(*node));
    } else if (const LinkIndex link = view.hit(view.point(world), {}).link; link >= 0) {
        const bool open = !access.bars(link) && !network.links[link].closed;
        // A permit is for the whole way, but road works are where they are.
        setClosed({access.bars(link) ? RoadNames(network).find(wayOf(network.links[link])).links : std::set{link}, {}},
                  open);
    }
}

void MapEditor::drop(QPoint point) {
    if (!map_.rect().contains(point)) {
        Q_EMIT droppedOutside(map_.mapToGlobal(point));
    } else if (const int trip = map_.projection().hit(point, map_.overlay()).trip; trip >= 0) {
        Q_EMIT droppedOnTrip(trip);
    }
}

void MapEditor::showSelection() {
    std::vector<NodeIndex> nodes;
    for (const TaskIndex task : selection_.tasks()) {
        if (const WorkPlace& place = document_.prepared()->workPlace(forwardArc(task)); place.isPoint) {
            nodes.push_back(place.index);
        }
    }
    const std::vector<int> trips = selection_.trips();
    const bool lit = trips.size() == 1 && selection_.holdsWholeTrips();
    if (lit) {
        map_.showSelection({}, {});
    } else {
        map_.showSelection({selection_.links().begin(), selection_.links().end()}, std::move(nodes));
    }
    map_.lightTrip(lit ? trips.front() : -1);
}

void MapEditor::revealSelection() {
    Path streets;
    std::ranges::transform(selection_.links(), std::back_inserter(streets), [](LinkIndex link) { return Step{link}; });
    if (!streets.empty()) {
        map_.reveal(map_.projection().scene().boundsOf(streets), selection_.holdsWholeTrips());
    }
}

} // namespace scarp
