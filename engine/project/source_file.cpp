#include "engine/project/source_file.h"

#include "engine/files/files.h"
#include "engine/files/text.h"
#include "engine/import/day_options.h"
#include "engine/roads/depot.h"

#include <QFileInfo>

#include <cmath>

namespace scarp {
namespace {

constexpr qint64 kHeadBytes = 16'384;

/// The first that recognises a file reads it.
const std::array kFormats{&kProjectFormat, &kOsmFormat,     &kLayerFormat,   &kJsonFormat,
                          &kNearpFormat,   &kCarplibFormat, &kNumericFormat, &kTableFormat};

const NetworkFormat& formatOf(const QString& path) {
    FileHead head{readFile(path, kHeadBytes), {}, path};
    head.text = decodeText(head.bytes);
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

void placeDepot(Network& network, const ImportOptions& options, SourceKind kind) {
    if (options.depotId) {
        network.depot = network.findNode(*options.depotId);
        if (!network.depot) {
            throw InputError(Phrase::tr("the depot, node %1, is no junction of this network").arg(*options.depotId),
                             network.source);
        }
    } else if (options.depotAt) {
        network.depot = junctionAt(network, *options.depotAt, "--depot-at");
    } else if (kind != SourceKind::complete) {
        network.depot = centralDepot(network);
        network.warnings.push_back(Phrase::tr("no depot was given, so a central junction was taken: node %1")
                                       .arg(network.nodes[*network.depot].id));
    }
}

} // namespace

SourceKind sourceKindOf(const QString& path) {
    return formatOf(path).kind;
}

Network readNetwork(const QString& path, const ImportOptions& options, const std::stop_token& stop,
                    SourceFacts* facts) {
    SourceFacts unasked;
    const NetworkFormat& format = formatOf(path);
    Network network = format.read({path, options, stop, facts != nullptr ? *facts : unasked});
    if (network.name.empty()) {
        network.name = QFileInfo(path).completeBaseName().remove(".osm").toStdString();
    }
    if (options.capacity) {
        network.capacity = options.capacity;
    }
    if (!options.demandUnit.isEmpty()) {
        network.demandUnit = options.demandUnit.toStdString();
    }
    if (!network.plane && !options.area.empty()) {
        throw InputError(
            Phrase::tr(
                "the network has no latitudes and longitudes, so %1 cannot be used; a table gets them from --nodes")
                .arg("--area"),
            network.source);
    }
    const bool importAsked = options.demandPerKm || options.servedClasses || options.costBasis == CostBasis::time ||
                             !options.columns.isEmpty();
    if (format.kind == SourceKind::complete && importAsked) {
        network.warnings.push_back(Phrase::tr(
            "the file has its own tasks, demands and costs, so the options for maps and tables were ignored"));
    }
    placeDepot(network, options, format.kind);
    if (format.kind != SourceKind::complete) {
        network.day.serveSpeed = options.serveSpeed;
        network.day.travelSpeed = options.travelSpeed;
    }
    network.drivesOnLeft = network.drivesOnLeft || options.drivingSide == DrivingSide::left;
    applyDayOptions(network, options.day);
    return network;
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
