#include "engine/import/osm/osm_data.h"

#include "engine/files/files.h"
#include "engine/files/text.h"
#include "engine/support/limits.h"
#include "engine/support/parallel.h"

#include <QFile>

#include <osmium/handler.hpp>
#include <osmium/io/bzip2_compression.hpp>
#include <osmium/io/gzip_compression.hpp>
#include <osmium/io/pbf_input.hpp>
#include <osmium/io/xml_input.hpp>
#include <osmium/visitor.hpp>

namespace scarp::osm {
namespace {

constexpr std::size_t kMostNodes = 30'000'000;

osmium::io::file_compression compressionOf(const QByteArray& head) {
    using Compression = osmium::io::file_compression;
    return head.startsWith("\x1f\x8b") ? Compression::gzip
           : head.startsWith("BZh")    ? Compression::bzip2
                                       : Compression::none;
}

bool isPbf(const QByteArray& head) {
    return head.left(32).contains("OSMHeader");
}

/// Unpacked here and not by the reader, which would unpack without end.
/// Phrase is qualified, or lupdate files these messages where the window does not look.
std::string contentsOf(const ReadRequest& request) {
    const QByteArray head = readFile(request.path, 16);
    if (compressionOf(head) == osmium::io::file_compression::none) {
        return readFile(request.path).toStdString();
    }
    const auto unpacker = osmium::io::CompressionFactory::instance().create_decompressor(
        compressionOf(head),
        osmium::io::detail::open_for_reading(QFile::encodeName(request.absolutePath()).toStdString()));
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
        contents.substr(0, 4096).find("<osm") == std::string::npos) {
        throw InputError(scarp::Phrase::tr("this packed file is not OpenStreetMap data; unpack it first"),
                         request.source());
    }
    return contents;
}

Tags tagsOf(const osmium::OSMObject& object) {
    Tags tags;
    for (const osmium::Tag& tag : object.tags()) {
        tags.add(tag.key(), tag.value());
    }
    return tags;
}

class Collector : public osmium::handler::Handler {
public:
    void node(const osmium::Node& node) {
        if (node.location().valid()) {
            locations_.emplace_back(node.id(), node.location());
        }
        if (node.tags().has_key("barrier")) {
            data_.barriers[node.id()] = tagsOf(node);
        }
    }

    void way(const osmium::Way& way) {
        if (way.visible() && way.tags().has_key("highway")) {
            Way& kept = data_.highways[way.id()] = {way.id(), tagsOf(way)};
            std::ranges::transform(way.nodes(), std::back_inserter(kept.nodes), &osmium::NodeRef::ref);
        }
    }

    void relation(const osmium::Relation& relation) {
        if (!relation.visible() ||
            !std::string_view(relation.tags().get_value_by_key("type", "")).starts_with("restriction")) {
            return;
        }
        Restriction& kept = data_.restrictions.emplace_back(Restriction{relation.id(), tagsOf(relation)});
        for (const osmium::RelationMember& member : relation.members()) {
            const std::string_view role = member.role();
            const bool isWay = member.type() == osmium::item_type::way;
            if (role == "via") {
                (isWay ? kept.viaWays : kept.viaNodes).push_back(member.ref());
            } else if (isWay && (role == "from" || role == "to")) {
                (role == "from" ? kept.from : kept.to).push_back(member.ref());
            }
        }
    }

    [[nodiscard]] bool overfull() const {
        return locations_.size() > kMostNodes || sizeOf(data_.highways) > 4 * limits::kLinks;
    }

    /// Files need not be sorted, so ways meet their nodes only at the end.
    Data finish() && {
        const auto idOf = [](const std::pair<Id, osmium::Location>& entry) { return entry.first; };
        std::ranges::sort(locations_, {}, idOf);
        for (const auto& [id, way] : data_.highways) {
            for (const Id node : way.nodes) {
                if (const auto found = std::ranges::lower_bound(locations_, node, {}, idOf);
                    found != locations_.end() && found->first == node) {
                    data_.places[node] = {found->second.lat(), found->second.lon()};
                }
            }
        }
        return std::move(data_);
    }

private:
    Data data_;
    std::vector<std::pair<Id, osmium::Location>> locations_;
};

Data parse(const ReadRequest& request) {
    const std::string contents = contentsOf(request);
    const bool pbf = isPbf(QByteArray::fromStdString(contents.substr(0, 32)));
    osmium::io::Reader reader(osmium::io::File(contents.data(), contents.size(), pbf ? "pbf" : "osm"));
    Collector collector;
    while (osmium::memory::Buffer buffer = reader.read()) {
        throwIfStopped(request.stop);
        osmium::apply(buffer, collector);
        if (collector.overfull()) {
            throw InputError(Phrase::tr("the extract is too large; cut it down to one town or district"),
                             request.source());
        }
    }
    reader.close();
    return std::move(collector).finish();
}

} // namespace

bool recognises(const FileHead& head) {
    return compressionOf(head.bytes) != osmium::io::file_compression::none || isPbf(head.bytes) ||
           (head.text.trimmed().startsWith('<') && head.text.contains("<osm"));
}

Data load(const ReadRequest& request) {
    const auto damaged = [&](const std::string& cause, int line) {
        return InputError(Phrase::tr("the OpenStreetMap data is damaged or cut short: %1").arg(cause), request.source(),
                          line);
    };
    try {
        return parse(request);
    } catch (const Error&) {
        throw;
    } catch (const Stopped&) {
        throw;
    } catch (const osmium::xml_error& fault) {
        throw damaged(fault.error_string, static_cast<int>(fault.line));
    } catch (const std::exception& fault) {
        throw damaged(fault.what(), 0);
    }
}

} // namespace scarp::osm
