#pragma once

#include "engine/planning/planner.h"
#include "engine/roads/layout.h"
#include "ui/drawing/layer_choice.h"
#include "ui/words/street_titles.h"

#include <QPolygonF>
#include <QString>
#include <QTransform>
#include <map>

namespace scarp {

class BackdropArt;
/// A network's streets as shapes, with y pointing down as on a screen.
class MapScene {
public:
    /// If `earlier` has the same backdrop, that is not made ready again.
    MapScene(std::shared_ptr<const Scenario> scenario, ServableWork servable, const Layout& layout,
             const MapScene* earlier = nullptr);
    /// Lays out a copy of the prepared scenario's network.
    explicit MapScene(const PreparedScenario& prepared);

    [[nodiscard]] static QPointF onScreen(Point point) { return {point.x, -point.y}; }
    [[nodiscard]] static Point onGround(QPointF point) { return {point.x(), -point.y()}; }

    [[nodiscard]] const ServableWork& servable() const { return servable_; }
    [[nodiscard]] const Scenario& scenario() const { return *scenario_; }
    [[nodiscard]] const Network& network() const { return scenario_->network; }
    [[nodiscard]] const Fleet& fleet() const { return scenario_->fleet; }
    [[nodiscard]] const StreetTitles& titles() const { return titles_; }
    /// Null for none.
    [[nodiscard]] const BackdropArt* backdrop() const { return backdrop_.get(); }
    /// Whether the link is a road to the vehicle at all.
    [[nodiscard]] bool isRoad(LinkIndex link) const { return !servable_.access.bars(link); }
    [[nodiscard]] bool schematic() const { return schematic_; }
    [[nodiscard]] bool hasNames() const { return hasNames_; }
    /// Without street names or a true map, a driver goes by the ids of nodes.
    [[nodiscard]] bool goesByIds() const { return schematic_ || !hasNames_; }
    /// Whether distances on it are metres.
    [[nodiscard]] bool toScale() const { return toScale_; }
    [[nodiscard]] QPointF node(NodeIndex node) const { return nodes_[node]; }
    [[nodiscard]] const QPolygonF& link(LinkIndex link) const { return links_[link]; }
    /// In the direction of driving.
    [[nodiscard]] QPolygonF course(Step step) const;
    /// Never empty, even for a level line.
    [[nodiscard]] const QRectF& linkBounds(LinkIndex link) const { return linkBounds_[link]; }
    [[nodiscard]] const QRectF& bounds() const { return bounds_; }
    /// Around the depot, the unloading sites and the tasks, with those that cannot be served if asked.
    [[nodiscard]] QRectF workBounds(bool withUnserved = false) const;
    [[nodiscard]] QRectF boundsOf(const Path& path) const;
    /// The depots, the ends of days, and the unloading sites that lie at no depot.
    [[nodiscard]] std::vector<SiteIndex> terminals() const;
    /// The median, which tells how crowded the map is at a given scale.
    [[nodiscard]] double usualLinkLength() const { return usualLinkLength_; }

private:
    std::shared_ptr<const Scenario> scenario_;
    ServableWork servable_;
    StreetTitles titles_;
    std::shared_ptr<const BackdropArt> backdrop_;
    bool schematic_;
    bool toScale_;
    bool hasNames_;
    std::vector<QPointF> nodes_;
    std::vector<QPolygonF> links_;
    std::vector<QRectF> linkBounds_;
    QRectF bounds_;
    double usualLinkLength_;
};

/// The transform that shows all of `world` in the middle of `frame`.
[[nodiscard]] QTransform fitting(const QRectF& world, const QRectF& frame);

/// The numbers, from 0, of the trips whose rounds pass the test. It gets their indices.
[[nodiscard]] std::vector<int> tripsWhere(const Plan& plan, const std::function<bool(int round)>& isWanted);
[[nodiscard]] std::vector<int> tripsOnDay(const Plan& plan, int day);
/// A plan's trips, ready to draw.
struct PlanOverlay {
    /// One trip on one link. Passes lie side by side, each on the side on which traffic keeps.
    struct Pass {
        Step step;
        /// From the middle of the street, in lanes.
        float lane = 0;
        int lanesOnLink = 1;
    };
    /// The place where a trip most often fills up.
    struct FillUp {
        int trip = 0;
        /// Of the task that no longer fits.
        int position = 0;
        NodeIndex node = 0;
        /// The share of days on which the trip overflows, here or elsewhere.
        double chance = 0;
        Path detour;
        /// The other places where it fills up at least a quarter as often.
        std::vector<NodeIndex> nearby;
    };

    /// A checkpoint, and in a replay what the crew decided there.
    struct Weighing {
        Checkpoint checkpoint;
        NodeIndex node = 0;
        /// Where it departed from the plan, by this way.
        std::optional<ExtraMove::Kind> decision;
        Path way;
        /// One for each kind of units.
        std::array<QString, 2> labels;
    };

    /// The work of one round, drawn in place of its trips.
    struct Area {
        QString name;
        /// Which of the scheme's trip colours it has.
        int colour = 0;
        std::vector<TaskIndex> tasks;
    };

    Plan plan;
    std::vector<std::vector<Pass>> trips;
    /// For each trip, which of the scheme's trip colours it has.
    std::vector<int> colours;
    std::vector<Area> areas;
    std::vector<Weighing> weighings;
    /// Where crews take their breaks: the trip, and the number of its tasks that come before.
    std::map<int, int> rests;
    /// Likeliest first. Trips that overflow on fewer than 1 day in 200 have none.
    std::vector<FillUp> fillUps;
    /// Whether the fill-ups are those of one simulated day.
    bool isReplay = false;
    /// Tasks that no trip serves.
    std::vector<TaskIndex> missing;
    /// Tasks to draw attention to.
    std::vector<TaskIndex> marked;

    [[nodiscard]] static PlanOverlay of(const Problem& problem, const Plan& plan, const std::vector<Path>& paths);
    [[nodiscard]] static PlanOverlay of(const PreparedScenario& prepared, const PlanReport& report);
    /// Rounds as areas. In a week their colours are those of their days, unless only one day is asked for.
    [[nodiscard]] static PlanOverlay ofAreas(const PreparedScenario& prepared, const PlanReport& report,
                                             std::optional<int> day = {});
    /// Takes away all that belongs to other trips.
    void keepOnly(const std::vector<int>& kept);
    /// With the extra depot moves of one simulated day.
    [[nodiscard]] static PlanOverlay ofDay(const PreparedScenario& prepared, const PlanReport& report, int day);
    [[nodiscard]] const FillUp* fillUpOf(int trip) const;
    /// The positions of the trip's tasks that must start a row of its sheet.
    [[nodiscard]] std::vector<int> breaksOf(int trip) const;
};

} // namespace scarp
