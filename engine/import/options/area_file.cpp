#include "engine/files/column_names.h"
#include "engine/files/files.h"
#include "engine/files/gdal_session.h"
#include "engine/files/text.h"
#include "engine/import/options/area.h"
#include "engine/support/basics.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace scarp {
namespace {

constexpr int kMostCorners = 1'000'000;
/// Each hole of a .poly file is held against the outlines before it.
constexpr int kMostPolyRings = 2'000;

/// Those that read a local file and do nothing else.
constexpr std::array<const char*, 14> kAreaDrivers{
    "GeoJSON",      "GeoJSONSeq", "ESRIJSON", "TopoJSON",    "GPKG", "ESRI Shapefile", "LIBKML", "KML",
    "MapInfo File", "FlatGeobuf", "GML",      "OpenFileGDB", "CSV",  nullptr};

class AreaParts {
public:
    AreaParts(std::string source, std::string setting) : source_(std::move(source)), setting_(std::move(setting)) {}

    [[nodiscard]] const std::string& setting() const { return setting_; }

    /// Osmosis's polygon format: a title, and sections of "longitude latitude". One named with "!" is a hole.
    void readPoly(const QString& text) {
        LineReader lines(text.mid(text.indexOf('\n')), source_);
        const auto goesOn = [&] {
            if (!lines.next()) {
                lines.fail(Phrase::tr("the polygon is cut short: it has no END"));
            }
            return lines.line() != u"END";
        };
        for (int rings = 1; goesOn(); ++rings) {
            if (rings > kMostPolyRings) {
                lines.fail(Phrase::tr("the area has more rings than the limit of %1; simplify it").arg(kMostPolyRings));
            }
            const bool isHole = lines.line().startsWith('!');
            Area::Ring ring;
            while (goesOn()) {
                const QList<QStringView> words = lines.words();
                const std::optional<double> lon = parseNumber(words.value(0));
                const std::optional<double> lat = parseNumber(words.value(1));
                if (words.size() != 2 || !lon || !lat || !LatLon{*lat, *lon}.valid()) {
                    lines.fail(Phrase::tr("a corner must be a longitude and a latitude, not \"%1\"")
                                   .arg(excerpt(lines.line())));
                }
                addCorner(ring, {*lat, *lon});
            }
            if (isHole) {
                addHole(std::move(ring));
            } else {
                outlines_.emplace_back(std::vector<Area::Part>{Area::Part{ring}});
                parts_.push_back({std::move(ring)});
            }
        }
    }

    /// False if the layer holds no polygon.
    bool readLayer(OGRLayer& layer) {
        const std::size_t before = parts_.size();
        OGRSpatialReference globe;
        globe.SetWellKnownGeogCS("CRS84");
        const OGRSpatialReference* own = layer.GetSpatialRef();
        toGlobe_.reset(gdal::isDefined(own) ? OGRCreateCoordinateTransformation(own, &globe) : nullptr);
        gdal::forEachFeature(layer, source_, {}, [&](const OGRFeature& feature) {
            const int first = sizeOf(parts_);
            if (feature.GetGeometryRef() != nullptr) {
                addGeometry(*feature.GetGeometryRef());
            }
            if (sizeOf(parts_) > first) {
                addFields(feature, first);
            }
        });
        return parts_.size() > before;
    }

    [[nodiscard]] Area finish() && {
        requirePolygon();
        return Area(std::move(parts_));
    }

    [[nodiscard]] AreaLayer byFeature() const {
        requirePolygon();
        if (sizeOf(features_) > kMostPolyRings) {
            throw InputError(
                Phrase::tr("the area has more rings than the limit of %1; simplify it").arg(kMostPolyRings), source_);
        }
        AreaLayer layer{fields_};
        for (const auto& [cells, first, end] : features_) {
            layer.features.emplace_back(cells, Area({parts_.begin() + first, parts_.begin() + end}));
        }
        return layer;
    }

private:
    struct Feature {
        QStringList cells;
        int firstPart;
        int endPart;
    };

    void requirePolygon() const {
        if (std::ranges::none_of(parts_, [](const Area::Part& part) { return part.front().size() > 2; })) {
            throw InputError(Phrase::tr("the file given with %1 holds no polygon").setting(setting_), source_);
        }
    }

    void addFields(const OGRFeature& feature, int firstPart) {
        QStringList cells;
        for (int field = 0; field < feature.GetFieldCount(); ++field) {
            const int column = findOrAdd(fields_, QString(feature.GetFieldDefnRef(field)->GetNameRef()));
            cells.resize(fields_.size());
            cells[column] = QString(feature.GetFieldAsString(field)).trimmed();
        }
        features_.push_back({cells, firstPart, sizeOf(parts_)});
    }
    void addCorner(Area::Ring& ring, LatLon corner) {
        if (++corners_ > kMostCorners) {
            throw InputError(
                Phrase::tr("the area has more corners than the limit of %1; simplify it").arg(kMostCorners), source_);
        }
        ring.push_back(corner);
    }

    /// It belongs to the last outline that holds it.
    void addHole(Area::Ring hole) {
        for (int part = sizeOf(outlines_) - 1; part >= 0; --part) {
            if (std::ranges::any_of(hole, [&](LatLon corner) { return outlines_[part].contains(corner); })) {
                parts_[part].push_back(std::move(hole));
                return;
            }
        }
    }

    void addGeometry(const OGRGeometry& geometry) {
        const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
        if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection) != 0) {
            for (const OGRGeometry* part : *geometry.toGeometryCollection()) {
                addGeometry(*part);
            }
        } else if (OGR_GT_IsSubClassOf(type, wkbCurvePolygon) != 0 && geometry.IsEmpty() == 0) {
            const std::unique_ptr<OGRPolygon> polygon(geometry.toCurvePolygon()->CurvePolyToPoly());
            Area::Part& part = parts_.emplace_back();
            for (const OGRLinearRing* ring : *polygon) {
                part.emplace_back();
                for (const OGRPoint& point : *ring) {
                    addCorner(part.back(), onGlobe(point));
                }
            }
        }
    }

    [[nodiscard]] LatLon onGlobe(const OGRPoint& point) const {
        LatLon place{point.getY(), point.getX()};
        if ((toGlobe_ && toGlobe_->Transform(1, &place.lon, &place.lat) == 0) || !place.valid()) {
            throw InputError(Phrase::tr("the area's corner %1, %2 is not in degrees, and the file names no coordinate "
                                        "system that fits it; save the file with one")
                                 .arg(point.getX())
                                 .arg(point.getY()),
                             source_);
        }
        return place;
    }

    std::string source_;
    std::string setting_;
    QStringList fields_;
    std::vector<Feature> features_;
    std::vector<Area::Part> parts_;
    /// One for each part of a .poly file.
    std::vector<Area> outlines_;
    int corners_ = 0;
    std::unique_ptr<OGRCoordinateTransformation> toGlobe_;
};

void readPolygonLayers(const std::string& name, const QString& wanted, const std::string& source, AreaParts& parts) {
    const std::array<const char*, 3> options{"@WRITE_GFS=NO", "@DOWNLOAD_SCHEMA=NO", nullptr};
    const GDALDatasetUniquePtr dataset(GDALDataset::Open(
        name.c_str(), GDAL_OF_VECTOR | GDAL_OF_READONLY | GDAL_OF_VERBOSE_ERROR, kAreaDrivers.data(), options.data()));
    if (!dataset) {
        gdal::failAsDamaged(source);
    }
    QStringList all;
    QStringList read;
    for (OGRLayer* layer : dataset->GetLayers()) {
        all.append(layer->GetDescription());
        if ((wanted.isEmpty() || wanted.compare(all.back(), Qt::CaseInsensitive) == 0) && parts.readLayer(*layer)) {
            read.append(all.back());
        }
    }
    // The layers of a KML file are only its folders.
    const bool ambiguous = read.size() > 1 && !QString(dataset->GetDriverName()).endsWith("KML");
    if (ambiguous || (read.isEmpty() && !wanted.isEmpty())) {
        throw InputError(Phrase::tr("name one layer of polygons in %1, as FILE#LAYER; the layers are %2")
                             .setting(parts.setting())
                             .arg(listed(ambiguous ? read : all, 30)),
                         source);
    }
}

/// What GDAL opens for an archive: its one file of a kind that can hold polygons.
auto layerIn(const gdal::MemoryFile& zip, const std::string& source, const std::string& setting) {
    static const QRegularExpression kLayerName("^(?!.*__MACOSX)(.*?\\.(shp|kml|gpkg|geojson|tab|mif|gml|fgb|gdb))(/|$)",
                                               QRegularExpression::CaseInsensitiveOption);
    QStringList names;
    for (const std::string& entry : gdal::entriesOf(zip, source)) {
        names.append(kLayerName.match(QString::fromStdString(entry)).captured(1));
    }
    names.removeAll(QString());
    names.removeDuplicates();
    if (names.size() != 1) {
        throw InputError(
            Phrase::tr("an archive given with %1 must hold exactly one layer file; unpack it, and name the file")
                .setting(setting),
            source);
    }
    return names.front().toStdString();
}

AreaParts partsIn(const QString& name, const std::string& setting) {
    static const QRegularExpression kPolyStart(R"(^[^\n{<]*\n\s*\S+[ \t]*\n\s*[-+\d.Ee]+[ \t]+[-+\d.Ee]+[ \t]*\n)");
    const qsizetype mark = QFileInfo::exists(name) ? -1 : name.lastIndexOf('#');
    const QFileInfo file(name.left(mark));
    const QString layer = mark < 0 ? QString() : name.mid(mark + 1);
    const std::string source = file.filePath().toStdString();
    const QByteArray bytes = file.isDir() ? QByteArray() : readFile(file.filePath());
    AreaParts parts(source, setting);
    const gdal::Session session;
    if (file.suffix().toLower() == "poly" || kPolyStart.match(decodeText(bytes.left(1024))).hasMatch()) {
        parts.readPoly(decodeText(bytes));
    } else if (bytes.startsWith("PK")) {
        const gdal::MemoryFile zip(bytes, ".zip");
        readPolygonLayers(layerIn(zip, source, setting), layer, source, parts);
    } else {
        readPolygonLayers(file.absoluteFilePath().toStdString(), layer, source, parts);
    }
    return parts;
}

} // namespace

Area Area::ofFile(const QString& name) {
    return partsIn(name, "area").finish();
}

AreaLayer readAreaLayer(const QString& name, const std::string& setting) {
    return partsIn(name, setting).byFeature();
}

} // namespace scarp
