#pragma once

#include "ui/drawing/map/map_furniture.h"
#include "ui/drawing/map/map_names.h"
#include "ui/sheets/route_maps/route.h"
#include "ui/sheets/route_maps/route_line.h"

namespace scarp {

/// A driver's map, in black and grey. It is laid out before it is painted, so that a sheet can try how much fits.
/// No label covers the route or another label.
class RouteMap {
    Q_DECLARE_TR_FUNCTIONS(RouteMap)

public:
    RouteMap(const MapScene& scene, Route route, QSizeF size, const QFont& font, Units units,
             const LayerChoice& layers = {});

    /// The scale of a map of this size, and the height that a scale needs.
    [[nodiscard]] static double scaleFor(const MapScene& scene, const QRectF& world, QSizeF size);
    [[nodiscard]] static double heightFor(const QRectF& world, double scale);

    /// Whether every step has its number at a place that is its alone, and every street and sign has its label.
    [[nodiscard]] bool isLegible() const { return legible_; }
    [[nodiscard]] QSizeF size() const { return view_.frame().size(); }
    [[nodiscard]] const RouteLine& line() const { return line_; }
    [[nodiscard]] const std::vector<Label>& labels() const { return labels_.placed(); }

    /// Adds the names of the streets around the route, where there is room.
    void nameSurroundings();
    /// At the painter's origin.
    void paint(QPainter& painter) const;

private:
    struct Symbol {
        /// Numbers point at the first three. A spot is not drawn, because a sign already marks its place.
        enum class Shape { arrow, dot, spot, ring, square, diamond };

        Shape shape = Shape::dot;
        /// Its place, and an arrow's direction.
        QLineF heading;
        double radius = 0;

        [[nodiscard]] bool isSign() const { return shape >= Shape::ring; }
        [[nodiscard]] bool touches(const Symbol& other) const;
    };

    [[nodiscard]] bool isOverview() const { return route_.parts.empty() || route_.area; }
    [[nodiscard]] double laneWidth() const;
    [[nodiscard]] QPointF pointAt(int position, NodeIndex node) const;
    [[nodiscard]] MapNames names() { return {labels_, view_, laneWidth() * line_.lanes()}; }
    [[nodiscard]] std::vector<NodeIndex> nodesPassed() const;
    [[nodiscard]] Label numberOf(const Route::Part& part) const;
    /// Whether no other leg comes so close to this point of a leg that the two could be confused.
    [[nodiscard]] bool isAlone(QPointF point, int leg) const;
    /// Empty if the place is taken by another number.
    [[nodiscard]] std::optional<Symbol> dotAt(QPointF point, double radius) const;
    /// The places where a part's number could point, with the symbol for each.
    [[nodiscard]] std::vector<std::pair<MapLabels::Anchor, Symbol>> anchorsOf(const Route::Part& part) const;

    [[nodiscard]] bool lastLeaderCrosses(const std::function<bool(const RouteLine::Leg&)>& isForeign) const;
    /// With the links by which it goes on beyond the route.
    [[nodiscard]] MapNames::Street lengthened(const MapNames::Street& street);

    void fillSpace();
    void addSymbol(const Symbol& symbol);

    void placeSigns();
    bool placeNumber(const Route::Part& part);
    bool placeNameApart(const MapNames::Street& street);
    /// Parts that are shorter on the page than `urgentLength` get their numbers before any name is written.
    bool placeNamesAndNumbers(double urgentLength);
    void placeArrows();
    /// For a map of an area.
    void placeWhatFits();

    void paintStreets(QPainter& painter) const;
    void paintLine(QPainter& painter) const;
    static void paintSymbol(QPainter& painter, const Symbol& symbol);
    [[nodiscard]] std::vector<MapFurniture::KeyEntry> keyEntries() const;

    Route route_;
    LayerChoice layers_;
    MapProjection view_;
    RouteLine line_;
    MapFurniture furniture_;
    MapLabels labels_;
    std::vector<Symbol> symbols_;
    bool legible_ = true;
};

} // namespace scarp
