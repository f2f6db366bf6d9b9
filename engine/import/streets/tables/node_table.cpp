#include "engine/import/streets/tables/node_table.h"

#include "engine/files/spreadsheet.h"
#include "engine/files/text.h"
#include "engine/import/columns/columns.h"
#include "engine/import/streets/layers/gdal_source.h"

#include <QHash>

namespace scarp {
namespace {

struct NodeColumns {
    explicit NodeColumns(const QStringList& names)
        : id(findColumn(names, "id nodeid node name junction vertex")),
          x(findColumn(names, "lon lng long longitude x xcoord easting east")),
          y(findColumn(names, "lat latitude y ycoord northing north")),
          inDegrees(y >= 0 && y == findColumn(names, "lat latitude")) {}

    [[nodiscard]] bool complete() const { return id >= 0 && x >= 0 && y >= 0; }

    int id;
    int x;
    int y;
    bool inDegrees;
};

QHash<QString, Point> readPoints(Spreadsheet& table, const NodeColumns& columns) {
    if (!columns.complete()) {
        table.fail(table.header(),
                   Phrase::tr("a node table needs the columns id, x and y, or id, lat and lon; these are %1")
                       .arg(listed(table.header().cells, 30)));
    }
    table.detectDecimalMark({columns.x, columns.y});
    QHash<QString, Point> points;
    for (const Spreadsheet::Row& row : table.rows()) {
        const QString id = row.cells.value(columns.id);
        const std::optional<double> x = table.number(row, columns.x);
        const std::optional<double> y = table.number(row, columns.y);
        if (points.contains(id)) {
            table.fail(row, Phrase::tr("two nodes have the id %1").arg(excerpt(id)));
        }
        if (x && y && std::max(std::abs(*x), std::abs(*y)) > 1e9) {
            table.fail(row, Phrase::tr("the coordinates of node %1 are too large").arg(excerpt(id)));
        }
        if (x && y) {
            points.insert(id, {*x, *y});
        }
    }
    return points;
}

} // namespace

void placeNodes(Network& network, const ReadRequest& request) {
    const ImportOptions& options = request.options;
    Spreadsheet table(
        options.text("nodes"), {}, [](const QStringList& cells) { return NodeColumns(cells).complete(); },
        options.textOptions(), request.stop);
    const NodeColumns columns(table.header().cells);
    const QHash<QString, Point> known = readPoints(table, columns);
    std::vector<Point> points;
    QStringList missing;
    for (const Node& node : network.nodes) {
        const QString id = QString::fromStdString(node.id);
        points.push_back(known.value(id));
        if (!known.contains(id)) {
            missing.append(id);
        }
    }
    if (!missing.isEmpty()) {
        network.warnings.push_back(
            Phrase::tr("the map is a schematic, because the node table has no position for %1").arg(listed(missing)));
        return;
    }
    if (columns.inDegrees || !options.text("crs").isEmpty()) {
        const std::vector<LatLon> places = gdal::toGlobe(points, columns.inDegrees ? "EPSG:4326" : options.text("crs"),
                                                         options.text("nodes").toStdString());
        network.plane.emplace(places.front());
        std::ranges::transform(places, points.begin(), [&](LatLon place) { return network.plane->toPlane(place); });
        for (Link& link : network.links) {
            link.metres = link.metres.value_or(metresBetween(places[link.from], places[link.to]));
        }
    } else {
        // Links with lengths would make a drawing in unknown units pass for one to scale.
        std::ranges::for_each(network.links, [](Link& link) { link.metres.reset(); });
    }
    for (NodeIndex node = 0; node < sizeOf(points); ++node) {
        network.nodes[node].position = points[node];
    }
}

} // namespace scarp
