#include "engine/files/gdal_session.h"
#include "engine/files/text.h"
#include "engine/import/streets/layers/gdal_source.h"
#include "engine/support/parallel.h"

#include <algorithm>
#include <cmath>
#include <memory>

namespace scarp {
namespace {

/// Empty if the text names none.
OGRSpatialReference systemNamed(const QString& text) {
    OGRSpatialReference system;
    const bool named = !text.isEmpty() &&
                       system.SetFromUserInput(
                           text.toUtf8(), OGRSpatialReference::SET_FROM_USER_INPUT_LIMITATIONS_get()) == OGRERR_NONE;
    return named && gdal::isDefined(&system) ? system : OGRSpatialReference();
}

OGRSpatialReference chosenSystem(const QString& chosen) {
    OGRSpatialReference system = systemNamed(chosen);
    if (!chosen.isEmpty() && system.IsEmpty()) {
        throw InputError(Phrase::tr("%1 must name a coordinate system, such as EPSG:27700, not \"%2\"")
                             .setting("crs")
                             .arg(excerpt(chosen)));
    }
    return system;
}

class Projection {
public:
    Projection(OGRSpatialReference from, std::string source) : source_(std::move(source)) {
        OGRSpatialReference globe;
        globe.SetWellKnownGeogCS("CRS84");
        from.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
        if (!from.IsEmpty()) {
            transformation_.reset(OGRCreateCoordinateTransformation(&from, &globe));
        }
        if (!transformation_) {
            throw InputError(
                Phrase::tr("the file names no coordinate system, so the units of its coordinates cannot be known; "
                           "give one with %1, such as EPSG:27700, or EPSG:4326 for degrees")
                    .setting("crs"),
                source_);
        }
    }

    [[nodiscard]] LatLon operator()(Point point) const {
        LatLon place{point.y, point.x};
        if (transformation_->Transform(1, &place.lon, &place.lat) == 0 || !place.valid()) {
            throw InputError(
                Phrase::tr("the point %1, %2 is outside the file's coordinate system, so the units of its coordinates "
                           "cannot be known; give the right one with %3, such as EPSG:27700")
                    .arg(point.x)
                    .arg(point.y)
                    .setting("crs"),
                source_);
        }
        return place;
    }

private:
    std::string source_;
    std::unique_ptr<OGRCoordinateTransformation> transformation_;
};

/// The median length of a line from end to end, in the file's units, if every point could be in degrees.
std::optional<double> spanInDegrees(const LineLayer& layer) {
    std::vector<double> spans;
    for (const LineFeature& feature : layer.features) {
        for (const std::vector<LatLon>& part : feature.parts) {
            if (!std::ranges::all_of(part, &LatLon::valid)) {
                return std::nullopt;
            }
            double& span = spans.emplace_back();
            for (const LatLon place : part) {
                span = std::max(span, std::hypot(place.lat - part.front().lat, place.lon - part.front().lon));
            }
        }
    }
    std::ranges::sort(spans);
    return spans.empty() ? std::nullopt : std::optional(spans[spans.size() / 2]);
}

OGRSpatialReference systemOf(LineLayer& layer, const QString& chosen) {
    // No street is shorter than this in metres or feet, and few are longer in degrees.
    constexpr double kLongestInDegrees = 0.2;
    OGRSpatialReference system = chosen.isEmpty() ? systemNamed(layer.crs) : chosenSystem(chosen);
    if (system.IsGeographic() != 0 || spanInDegrees(layer).value_or(1) > kLongestInDegrees) {
        return system;
    }
    if (!chosen.isEmpty()) {
        layer.warnings.push_back(
            Phrase::tr("the coordinates look like degrees, but %1 says otherwise; EPSG:4326 is for degrees")
                .setting("crs"));
        return system;
    }
    layer.warnings.push_back(
        (system.IsEmpty() ? Phrase::tr("the file names no coordinate system, so its coordinates were taken as degrees; "
                                       "set %1 if that is wrong")
                          : Phrase::tr("the file names a coordinate system in metres or feet, but its coordinates are "
                                       "degrees, and were read as such; set %1 if that is wrong"))
            .setting("crs"));
    return systemNamed("EPSG:4326");
}

} // namespace

void putOnGlobe(LineLayer& layer, const ReadRequest& request) {
    const gdal::Session session;
    const OGRSpatialReference system = systemOf(layer, request.options.text("crs"));
    const Projection project(system, request.source());
    const char* unit = "degree";
    if (system.IsGeographic() == 0) {
        system.GetLinearUnits(&unit);
    }
    layer.understood.push_back(
        Phrase::tr("coordinates: %1 (%2)").arg(excerpt(QString(system.GetName()))).arg(excerpt(QString(unit))));
    for (std::vector<LineFeature>* features : {&layer.features, &layer.points}) {
        for (LineFeature& feature : *features) {
            throwIfStopped(request.stop);
            for (std::vector<LatLon>& part : feature.parts) {
                std::ranges::transform(part, part.begin(), [&](LatLon raw) { return project({raw.lon, raw.lat}); });
            }
        }
    }
}

std::vector<LatLon> gdal::toGlobe(const std::vector<Point>& points, const QString& crs, const std::string& source) {
    const Session session;
    const Projection project(chosenSystem(crs), source);
    std::vector<LatLon> places(points.size());
    std::ranges::transform(points, places.begin(), std::cref(project));
    return places;
}

} // namespace scarp
