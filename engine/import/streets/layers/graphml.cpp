#include "engine/files/files.h"
#include "engine/files/text.h"
#include "engine/import/streets/layers/gdal_source.h"
#include "engine/support/parallel.h"

#include <QHash>
#include <QXmlStreamReader>

#include <cmath>

namespace scarp {
namespace {

/// More than any network needs, and few enough that a cell for each on every edge fits in memory.
constexpr int kMostGraphKeys = 255;

class GraphMlReader {
public:
    explicit GraphMlReader(const ReadRequest& request) : request_(request), xml_(readFile(request.path)) {}

    LineLayer read() && {
        layer_.fields = {"u", "v", "oneway"};
        layer_.namesJunctions = true;
        while (!xml_.atEnd()) {
            throwIfStopped(request_.stop);
            if (xml_.readNext() == QXmlStreamReader::StartElement) {
                readElement();
            }
        }
        if (xml_.hasError()) {
            fail(Phrase::tr("the file is damaged, cut short or lacks a part: %1").arg(xml_.errorString().toStdString()),
                 line());
        }
        // An edge may come before its nodes.
        for (Edge& edge : edges_) {
            addLine(edge);
        }
        return std::move(layer_);
    }

private:
    using Lines = std::vector<std::vector<LatLon>>;
    using Data = QMap<QString, QString>;
    struct Edge {
        LineFeature feature;
        QString geometry;
        int line;
    };

    [[noreturn]] void fail(const Phrase& cause, int line) const { throw InputError(cause, request_.source(), line); }
    [[nodiscard]] int line() const { return static_cast<int>(xml_.lineNumber()); }
    [[nodiscard]] QString attribute(const char* name) const { return xml_.attributes().value(name).toString(); }

    void readElement() {
        if (xml_.name() == u"key") {
            readKey();
        } else if (xml_.name() == u"graph") {
            directed_ = attribute("edgedefault") != "undirected";
        } else if (xml_.name() == u"data" && keys_.value(attribute("key")) == "crs") {
            layer_.crs = xml_.readElementText(QXmlStreamReader::SkipChildElements).trimmed();
        } else if (xml_.name() == u"node") {
            readNode();
        } else if (xml_.name() == u"edge") {
            readEdge();
        }
    }

    void readKey() {
        if (keys_.size() == kMostGraphKeys) {
            fail(Phrase::tr("the graph has more keys than the limit of %1").arg(kMostGraphKeys), line());
        }
        const QString name = attribute("attr.name").isEmpty() ? attribute("id") : attribute("attr.name");
        const bool forEdges = attribute("for") == "edge";
        keys_[attribute("id")] = name;
        while (xml_.readNextStartElement()) {
            const bool isDefault = xml_.name() == u"default";
            const QString text = xml_.readElementText(QXmlStreamReader::SkipChildElements).trimmed();
            if (isDefault && forEdges) {
                edgeDefaults_[name] = text;
            }
        }
    }

    Data readData(Data data = {}) {
        while (xml_.readNextStartElement()) {
            const QString name = keys_.value(attribute("key"));
            const QString text = xml_.readElementText(QXmlStreamReader::SkipChildElements).trimmed();
            if (!name.isEmpty()) {
                data[name] = text;
            }
        }
        return data;
    }

    void readNode() {
        const QString id = attribute("id");
        const Data data = readData();
        const std::optional<double> x = parseNumber(data.value("x", data.value("lon")));
        const std::optional<double> y = parseNumber(data.value("y", data.value("lat")));
        if (x && y) {
            places_[id] = {*y, *x};
        }
    }

    void readEdge() {
        const bool directed = attribute("directed").isEmpty() ? directed_ : attribute("directed") == "true";
        Edge edge{
            {QString::number(edges_.size() + 1), {attribute("source"), attribute("target"), directed ? "yes" : "no"}},
            {},
            line()};
        Data data = readData(edgeDefaults_);
        edge.geometry = data.take("geometry");
        for (auto item = data.cbegin(); item != data.cend(); ++item) {
            if (item.key() != "u" && item.key() != "v") {
                layer_.setCell(edge.feature, item.key(), *item);
            }
        }
        edges_.push_back(std::move(edge));
    }

    [[nodiscard]] LatLon placeOf(const Edge& edge, int end) const {
        const QString& node = edge.feature.cells[end];
        if (!places_.contains(node)) {
            fail(Phrase::tr("node %1 has no x and y, which a graph of streets needs").arg(excerpt(node)), edge.line);
        }
        return places_[node];
    }

    void addLine(Edge& edge) {
        const LatLon from = placeOf(edge, 0);
        const LatLon to = placeOf(edge, 1);
        QString crs;
        const auto lines =
            edge.geometry.isEmpty() ? std::optional(Lines{{from, to}}) : gdal::linesOf(edge.geometry, crs);
        if (!lines || lines->empty()) {
            fail(Phrase::tr("this line cannot be read, and may be cut short or lack its quotes: %1")
                     .arg(excerpt(edge.geometry)),
                 edge.line);
        }
        const std::vector<LatLon>& course = lines->front();
        const auto gap = [&](LatLon place) { return std::hypot(place.lat - course[0].lat, place.lon - course[0].lon); };
        // In an undirected graph only the line shows which way a street runs.
        if (gap(to) < gap(from)) {
            edge.feature.cells.swapItemsAt(0, 1);
        }
        edge.feature.parts = {course};
        layer_.add(std::move(edge.feature), request_.source());
    }

    const ReadRequest& request_;
    QXmlStreamReader xml_;
    QHash<QString, QString> keys_;
    Data edgeDefaults_;
    QHash<QString, LatLon> places_;
    std::vector<Edge> edges_;
    bool directed_ = true;
    LineLayer layer_;
};

} // namespace

bool isGraphMl(const FileHead& head) {
    return head.text.trimmed().startsWith('<') && head.text.contains("<graphml");
}

LineLayer readGraphMl(const ReadRequest& request) {
    return GraphMlReader(request).read();
}

} // namespace scarp
