#include "engine/project/source_file.h"

#include "engine/files/geo_formats.h"
#include "engine/files/text.h"
#include "engine/import/backdrops/backdrop_file.h"
#include "engine/import/choices/fleet_choices.h"
#include "engine/import/points/point_placing.h"
#include "engine/import/streets/reading_summary.h"

#include <QFileInfo>

namespace scarp {
namespace {

/// The first that recognises a file reads it.
const std::array kFormats{&kProjectFormat, &kOsmFormat,     &kLayerFormat,   &kJsonFormat, &kVrplibFormat,
                          &kNearpFormat,   &kCarplibFormat, &kNumericFormat, &kTableFormat};

const NetworkFormat& formatOf(const QString& path) {
    if (!gdal::geodatabaseAt(path).isEmpty()) {
        return kLayerFormat;
    }
    const FileHead head = FileHead::of(path);
    for (const NetworkFormat* format : kFormats) {
        if (format->recognises(head)) {
            return *format;
        }
    }
    LineReader lines(head.text, path.toStdString());
    if (!lines.next()) {
        lines.fail(Phrase::tr("the file is empty"));
    }
    lines.fail(Phrase::tr("this is not a road network in a format that Scarp reads; it starts with \"%1\"")
                   .arg(excerpt(lines.line())));
}

} // namespace

SourceKind sourceKindOf(const QString& path) {
    return formatOf(path).kind;
}

Scenario readScenario(const QString& path, const ImportOptions& options, const std::stop_token& stop,
                      SourceFacts* facts) {
    SourceFacts unasked;
    SourceFacts& found = facts != nullptr ? *facts : unasked;
    const NetworkFormat& format = formatOf(path);
    if (&format == &kProjectFormat) {
        refusePointsForProject(options, path.toStdString());
    }
    const ReadRequest request{path, options, stop, found};
    Scenario scenario = format.read(request);
    if (scenario.network.name.empty()) {
        const QString folder = gdal::geodatabaseAt(path);
        scenario.network.name =
            QFileInfo(folder.isEmpty() ? path : folder).completeBaseName().remove(".osm").toStdString();
    }
    applyChoices(scenario, options, format.kind);
    placePoints(scenario, request, format.kind);
    applyBackdropChoice(scenario.network, options, stop);
    if (format.kind != SourceKind::complete) {
        describeReading(scenario, found, options, format.kind);
    }
    return scenario;
}

QStringList networkFilePatterns() {
    QStringList patterns;
    for (const NetworkFormat* format : kFormats) {
        patterns += QString(format->filePatterns).split(' ');
    }
    patterns.removeDuplicates();
    return patterns;
}

} // namespace scarp
