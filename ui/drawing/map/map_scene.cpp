#include "ui/drawing/map/map_scene.h"

#include "ui/drawing/map/backdrop_art.h"
#include "ui/drawing/polyline.h"
#include "ui/drawing/trip_colours.h"
#include "ui/words/level_wording.h"
#include "ui/words/own_names.h"

#include <unordered_map>

namespace scarp {
namespace {

void assignLanes(std::vector<std::vector<PlanOverlay::Pass>>& trips) {
    std::unordered_map<LinkIndex, std::array<int, 2>> passesOn;
    // Serving passes get the inner lanes.
    for (const bool service : {true, false}) {
        for (auto& trip : trips) {
            for (PlanOverlay::Pass& pass : trip) {
                if (pass.step.service == service) {
                    pass.lane = static_cast<float>(passesOn[pass.step.link][pass.step.backward ? 1 : 0]++);
                }
            }
        }
    }
    for (auto& trip : trips) {
        for (PlanOverlay::Pass& pass : trip) {
            const auto [forward, backward] = passesOn[pass.step.link];
            const int oncoming = pass.step.backward ? forward : backward;
            pass.lanesOnLink = forward + backward;
            pass.lane += static_cast<float>(oncoming) - static_cast<float>(pass.lanesOnLink - 1) / 2;
        }
    }
}

std::vector<PlanOverlay::Weighing> weighingsOf(const PreparedScenario& prepared, const PlanReport& report) {
    const LevelWording metric(Wording(prepared.scenario()), prepared, report);
    const LevelWording imperial(Wording(prepared.scenario(), Units::imperial), prepared, report);
    std::vector<PlanOverlay::Weighing> weighings;
    for (const Checkpoint& checkpoint : report.levels.value_or(Levels())) {
        weighings.push_back({.checkpoint = checkpoint,
                             .node = prepared.endOf(report.plan.trip(checkpoint.trip).arcs[checkpoint.position]),
                             .labels = {metric.label(checkpoint), imperial.label(checkpoint)}});
    }
    return weighings;
}

} // namespace

MapScene::MapScene(std::shared_ptr<const Scenario> scenario, ServableWork servable, const Layout& layout,
                   const MapScene* earlier)
    : scenario_(std::move(scenario)), servable_(std::move(servable)), titles_(network()), schematic_(layout.schematic),
      toScale_(!layout.schematic && countRoads(network(), servable_.access).metres.has_value()),
      hasNames_(std::ranges::any_of(network().links, [](const Link& link) { return !link.name.empty(); })) {
    if (earlier != nullptr && earlier->network().backdrop == network().backdrop) {
        backdrop_ = earlier->backdrop_;
    } else if (network().backdrop) {
        backdrop_ = std::make_shared<const BackdropArt>(network().backdrop);
    }
    std::ranges::transform(layout.nodes, std::back_inserter(nodes_), onScreen);
    std::vector<double> lengths;
    for (const std::vector<Point>& course : layout.links) {
        QPolygonF& shape = links_.emplace_back();
        std::ranges::transform(course, std::back_inserter(shape), onScreen);
        linkBounds_.push_back(shape.boundingRect().adjusted(-1e-3, -1e-3, 1e-3, 1e-3));
        if (isRoad(sizeOf(links_) - 1)) {
            bounds_ |= linkBounds_.back();
            lengths.push_back(lengthOf(shape));
        }
    }
    const auto median = lengths.begin() + std::ssize(lengths) / 2;
    std::ranges::nth_element(lengths, median);
    usualLinkLength_ = lengths.empty() ? 1 : std::max(*median, 1e-3);
}

MapScene::MapScene(const PreparedScenario& prepared)
    : MapScene(std::make_shared<const Scenario>(prepared.scenario()), prepared.servable(), layOut(prepared.network())) {
}

QRectF MapScene::workBounds(bool withUnserved) const {
    const auto around = [&](NodeIndex node) { return QRectF(nodes_[node], QSizeF(1e-3, 1e-3)); };
    const auto boundsOfPlace = [&](const WorkPlace& place) {
        return place.isPoint ? around(place.index) : linkBounds_[place.index];
    };
    QRectF area = around(fleet().vehicle().depot.value_or(0));
    for (const NodeIndex node : fleet().terminals().nodes()) {
        area |= around(node);
    }
    for (const WorkPlace& place : servable_.served) {
        area |= boundsOfPlace(place);
    }
    for (const UnservedPlace& unserved : servable_.unserved) {
        area |= withUnserved ? boundsOfPlace(unserved.place) : QRectF();
    }
    const double margin = usualLinkLength_ / 2;
    return servable_.served.empty() ? bounds_ : area.adjusted(-margin, -margin, margin, margin) & bounds_;
}

QPolygonF MapScene::course(Step step) const {
    QPolygonF line = links_[step.link];
    if (step.backward) {
        std::ranges::reverse(line);
    }
    return line;
}

QRectF MapScene::boundsOf(const Path& path) const {
    QRectF area;
    for (const Step step : path) {
        area |= linkBounds_[step.link];
    }
    return area.isEmpty() ? bounds_ : area;
}

std::vector<SiteIndex> MapScene::terminals() const {
    std::vector<SiteIndex> sites;
    const Terminals places = fleet().terminals();
    const std::vector<NodeIndex> depots = fleet().depots();
    for (int yard = 0; yard < sizeOf(places.yards); ++yard) {
        if (yard < sizeOf(depots) || std::ranges::count(places.sites, places.yards[yard]) == 0) {
            sites.push_back(siteOfYard(yard));
        }
    }
    for (SiteIndex site = 0; site < sizeOf(places.sites); ++site) {
        if (std::ranges::count(depots, places.sites[site]) == 0) {
            sites.push_back(site);
        }
    }
    return sites;
}

QTransform fitting(const QRectF& world, const QRectF& frame) {
    const double scale = std::max(1e-12, std::min(frame.width() / world.width(), frame.height() / world.height()));
    const QPointF shift = frame.center() - scale * world.center();
    return {scale, 0, 0, scale, shift.x(), shift.y()};
}

std::vector<int> tripsWhere(const Plan& plan, const std::function<bool(int)>& isWanted) {
    std::vector<int> trips;
    for (int trip = 0; trip < plan.tripCount(); ++trip) {
        if (isWanted(plan.placeOf(trip).round)) {
            trips.push_back(trip);
        }
    }
    return trips;
}

std::vector<int> tripsOnDay(const Plan& plan, int day) {
    return tripsWhere(plan, [&](int round) { return plan.rounds[round].day == day; });
}

PlanOverlay PlanOverlay::of(const Problem& problem, const Plan& plan, const std::vector<Path>& paths) {
    PlanOverlay overlay{.plan = plan, .colours = tripColours(problem, plan)};
    for (const Path& path : paths) {
        std::ranges::transform(path, std::back_inserter(overlay.trips.emplace_back()),
                               [](Step step) { return Pass{step}; });
    }
    assignLanes(overlay.trips);
    return overlay;
}

PlanOverlay PlanOverlay::of(const PreparedScenario& prepared, const PlanReport& report) {
    PlanOverlay overlay = of(prepared.problem(), report.plan, report.paths);
    overlay.missing = report.faults.missing;
    overlay.weighings = weighingsOf(prepared, report);
    Router router(prepared);
    for (int trip = 0; trip < report.plan.tripCount(); ++trip) {
        if (!report.times.empty() && report.times[trip].rest) {
            overlay.rests[trip] = report.times[trip].rest->tasksDone;
        }
        const double chance = report.simulation.overflowShare[trip];
        if (chance < 0.005) {
            continue;
        }
        const std::vector<Arc>& arcs = report.plan.trip(trip).arcs;
        const std::vector<int>& days = report.simulation.movesBefore[trip];
        const auto likeliest = static_cast<int>(std::ranges::max_element(days) - days.begin());
        if (likeliest == 0) {
            continue;
        }
        FillUp fillUp{trip, likeliest, prepared.endOf(arcs[likeliest - 1]), chance,
                      router.extraMovePath(arcs[likeliest - 1], arcs[likeliest], report.legs[trip].type)};
        for (int position = 1; position < sizeOf(arcs); ++position) {
            if (position != likeliest && 4 * days[position] >= days[likeliest]) {
                fillUp.nearby.push_back(prepared.endOf(arcs[position - 1]));
            }
        }
        overlay.fillUps.push_back(std::move(fillUp));
    }
    std::ranges::stable_sort(overlay.fillUps, std::greater(), &FillUp::chance);
    return overlay;
}

PlanOverlay PlanOverlay::ofAreas(const PreparedScenario& prepared, const PlanReport& report, std::optional<int> day) {
    PlanOverlay overlay{.plan = report.plan, .missing = report.faults.missing};
    overlay.trips.resize(report.plan.tripCount());
    overlay.colours =
        tripColours(prepared.problem(), report.plan, prepared.fleet().week && !day ? ColourBy::day : ColourBy::vehicle);
    for (int index = 0, trips = 0; index < report.plan.roundCount(); ++index) {
        const Round& round = report.plan.rounds[index];
        trips += sizeOf(round.trips);
        if (round.day != day.value_or(round.day)) {
            continue;
        }
        const int number = report.plan.vehicleNumber(index);
        const QString name = round.name.empty() ? QString::number(number) : Wording::text(round.name);
        Area& area = overlay.areas.emplace_back(
            Area{prepared.fleet().week ? Wording::weekday(round.day) + ' ' + name : name, overlay.colours[trips - 1]});
        std::ranges::transform(giantTour(round), std::back_inserter(area.tasks), taskOf);
    }
    return overlay;
}

void PlanOverlay::keepOnly(const std::vector<int>& kept) {
    const auto isElsewhere = [&](int trip) { return std::ranges::count(kept, trip) == 0; };
    for (int trip = 0; trip < sizeOf(trips); ++trip) {
        if (isElsewhere(trip)) {
            trips[trip].clear();
        }
    }
    assignLanes(trips);
    std::erase_if(fillUps, [&](const FillUp& fillUp) { return isElsewhere(fillUp.trip); });
    std::erase_if(weighings, [&](const Weighing& weighing) { return isElsewhere(weighing.checkpoint.trip); });
}
PlanOverlay PlanOverlay::ofDay(const PreparedScenario& prepared, const PlanReport& report, int day) {
    PlanOverlay overlay = of(prepared.problem(), report.plan, report.paths);
    overlay.missing = report.faults.missing;
    overlay.weighings = weighingsOf(prepared, report);
    overlay.isReplay = true;
    Router router(prepared);
    const auto days = replayDays(prepared.problem(), report.plan, report.days(), day, 1);
    for (const ExtraMove& move : days.front()) {
        const std::vector<Arc>& arcs = report.plan.trip(move.trip).arcs;
        const Arc arc = arcs[move.position];
        const int type = report.legs[move.trip].type;
        if (move.kind == ExtraMove::Kind::further) {
            overlay.fillUps.push_back(
                {move.trip, move.position, prepared.startOf(arc), 1, router.furtherMovePath(arc, type)});
        } else if (move.kind == ExtraMove::Kind::forced) {
            const Arc before = arcs[move.position - 1];
            overlay.fillUps.push_back(
                {move.trip, move.position, prepared.endOf(before), 1, router.extraMovePath(before, arc, type)});
        }
        for (Weighing& weighing : overlay.weighings) {
            const auto [before, after] =
                arcsAround(report.plan, weighing.checkpoint.trip, weighing.checkpoint.position);
            if (after == arc && move.isDecision()) {
                weighing.decision = move.kind;
                weighing.way = move.kind == ExtraMove::Kind::chosen ? router.extraMovePath(before, arc, type)
                                                                    : router.directPath(before, arc, type);
            }
        }
    }
    return overlay;
}

const PlanOverlay::FillUp* PlanOverlay::fillUpOf(int trip) const {
    const auto found = std::ranges::find(fillUps, trip, &FillUp::trip);
    return found == fillUps.end() ? nullptr : &*found;
}

std::vector<int> PlanOverlay::breaksOf(int trip) const {
    std::vector<int> breaks;
    if (rests.contains(trip)) {
        breaks.push_back(rests.at(trip));
    }
    if (const FillUp* fillUp = fillUpOf(trip)) {
        breaks.push_back(fillUp->position);
    }
    for (const Weighing& weighing : weighings) {
        if (weighing.checkpoint.trip == trip) {
            breaks.push_back(weighing.checkpoint.position + 1);
        }
    }
    return breaks;
}

} // namespace scarp
