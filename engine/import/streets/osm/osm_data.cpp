#include "engine/import/streets/osm/osm_data.h"

#include "engine/files/files.h"
#include "engine/files/text.h"
#include "engine/import/streets/osm/osm_collector.h"
#include "engine/support/limits.h"
#include "engine/support/parallel.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

#include <osmium/io/bzip2_compression.hpp>
#include <osmium/io/gzip_compression.hpp>
#include <osmium/io/pbf_input.hpp>
#include <osmium/osm.hpp>

namespace scarp::osm {
namespace {

osmium::io::file_compression compressionOf(const QByteArray& head) {
    using Compression = osmium::io::file_compression;
    return head.startsWith("\x1f\x8b") ? Compression::gzip
           : head.startsWith("BZh")    ? Compression::bzip2
                                       : Compression::none;
}

bool isPbf(const QByteArray& head) {
    return head.left(32).contains("OSMHeader");
}

/// Other JSON can have "elements" too, but not at its start and with these in it.
bool isOverpassJson(const QString& head) {
    static const QRegularExpression start(
        R"re(^\x{feff}?\s*\{[^\[]*"(osm3s"\s*:|elements"\s*:\s*\[\s*(\]|\{[\s\S]*"(node|way|relation)")))re");
    return start.match(head).hasMatch();
}

/// Unpacked here and not by the reader, which would unpack without end.
/// Phrase is qualified, or lupdate files these messages where the window does not look.
std::string contentsOf(const ReadRequest& request) {
    const QByteArray head = readFile(request.path, 16);
    if (compressionOf(head) == osmium::io::file_compression::none) {
        return readFile(request.path).toStdString();
    }
    // libosmium could take a relative name such as "-" or "http:x" for something else.
    const QByteArray name = QFile::encodeName(QFileInfo(request.path).absoluteFilePath());
    const auto unpacker = osmium::io::CompressionFactory::instance().create_decompressor(
        compressionOf(head), osmium::io::detail::open_for_reading(name.toStdString()));
    std::string contents;
    for (std::string piece = unpacker->read(); !piece.empty(); piece = unpacker->read()) {
        throwIfStopped(request.stop);
        contents += piece;
        if (contents.size() > limits::kUnpackedMegabytes * 1'000'000ULL) {
            throw InputError(scarp::Phrase::tr("the archive unpacks to more than the limit of %1 MB")
                                 .arg(limits::kUnpackedMegabytes),
                             request.source());
        }
    }
    unpacker->close();
    if (!isPbf(QByteArray::fromStdString(contents.substr(0, 32))) &&
        contents.substr(0, 4096).find("<osm") == std::string::npos &&
        !isOverpassJson(QString::fromStdString(contents.substr(0, 4096)))) {
        throw InputError(scarp::Phrase::tr("this packed file is not OpenStreetMap data; unpack it first"),
                         request.source());
    }
    return contents;
}

std::optional<LatLon> latLonOf(osmium::Location location) {
    return location.valid() ? std::optional(LatLon{location.lat(), location.lon()}) : std::nullopt;
}

Element elementFrom(const osmium::OSMObject& object) {
    Element element{Element::Type::node, object.id(), object.version(), object.visible()};
    for (const osmium::Tag& tag : object.tags()) {
        element.tags.add(tag.key(), tag.value());
    }
    if (object.type() == osmium::item_type::node) {
        element.place = latLonOf(static_cast<const osmium::Node&>(object).location());
    } else if (object.type() == osmium::item_type::way) {
        element.type = Element::Type::way;
        for (const osmium::NodeRef& node : static_cast<const osmium::Way&>(object).nodes()) {
            element.parts.push_back({node.ref(), latLonOf(node.location())});
        }
    } else {
        element.type = Element::Type::relation;
        for (const osmium::RelationMember& member : static_cast<const osmium::Relation&>(object).members()) {
            element.parts.push_back(
                {member.ref(), std::nullopt, member.type() == osmium::item_type::way, member.role()});
        }
    }
    return element;
}

void readPbf(const std::string& contents, Collector& collector) {
    osmium::io::Reader reader(osmium::io::File(contents.data(), contents.size(), "pbf"));
    const osmium::io::Header header = reader.header();
    for (const osmium::Box& box : header.boxes()) {
        if (box.valid()) {
            collector.addBounds(*latLonOf(box.bottom_left()), *latLonOf(box.top_right()));
        }
    }
    while (osmium::memory::Buffer buffer = reader.read()) {
        for (const osmium::OSMObject& object : buffer.select<osmium::OSMObject>()) {
            collector.add(elementFrom(object));
        }
    }
    reader.close();
}

} // namespace

bool recognises(const FileHead& head) {
    return compressionOf(head.bytes) != osmium::io::file_compression::none || isPbf(head.bytes) ||
           (head.text.trimmed().startsWith('<') && head.text.contains("<osm")) || isOverpassJson(head.text);
}

Data load(const ReadRequest& request) {
    Collector collector(request);
    try {
        const std::string contents = contentsOf(request);
        const QByteArray head = QByteArray::fromStdString(contents.substr(0, 4096));
        if (isPbf(head)) {
            readPbf(contents, collector);
        } else if (!decodeText(head).trimmed().startsWith('{')) {
            readXml(contents, collector);
        } else {
            readJson(head.contains('\0') ? decodeText(QByteArray::fromStdString(contents)).toStdString() : contents,
                     collector);
        }
    } catch (const Error&) {
        throw;
    } catch (const Stopped&) {
        throw;
    } catch (const std::exception& fault) {
        collector.failAsDamaged(fault.what());
    }
    return std::move(collector).finish();
}

} // namespace scarp::osm
