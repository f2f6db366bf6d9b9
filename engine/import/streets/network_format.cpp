#include "engine/import/streets/network_format.h"

#include "engine/files/files.h"
#include "engine/files/text.h"

namespace scarp {

FileHead FileHead::of(const QString& path, qint64 mostBytes) {
    const QByteArray bytes = readFile(path, mostBytes);
    return {bytes, decodeText(bytes), path};
}

const LocalPlane& requirePlane(const Network& network, std::string_view setting) {
    if (!network.plane) {
        throw InputError(
            Phrase::tr("the network has no latitudes and longitudes, so %1 cannot be used; a table gets them from %2")
                .setting(std::string(setting))
                .setting("nodes"),
            network.source);
    }
    return *network.plane;
}

} // namespace scarp
