#include "engine/io/files.h"
#include "engine/io/network_format.h"
#include "engine/io/text.h"

#include <QFileInfo>

namespace scarp {
namespace {

constexpr qint64 kHeadBytes = 16'384;

/// The first that recognises a file reads it.
const std::array kFormats{&kJsonFormat, &kCarplibFormat};

const NetworkFormat& formatOf(const QString& path) {
    FileHead head{readFile(path, kHeadBytes), {}};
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

} // namespace

Network readNetwork(const QString& path, const ImportOptions& options, const std::stop_token& stop) {
    Network network = formatOf(path).read({path, options, stop});
    if (network.name.empty()) {
        network.name = QFileInfo(path).completeBaseName().toStdString();
    }
    if (options.capacity) {
        network.capacity = options.capacity;
    }
    if (options.depotId) {
        network.depot = network.findNode(*options.depotId);
        if (!network.depot) {
            throw InputError(Phrase::tr("the depot, node %1, is on no link").arg(*options.depotId), network.source);
        }
    }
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
