#include "engine/import/streets/network_format.h"

#include <QFileInfo>

namespace scarp {

QString ReadRequest::absolutePath() const {
    return QFileInfo(path).absoluteFilePath();
}

const LocalPlane& requirePlane(const Network& network, const std::string& setting) {
    if (!network.plane) {
        throw InputError(
            Phrase::tr("the network has no latitudes and longitudes, so %1 cannot be used; a table gets them from %2")
                .setting(setting)
                .setting("nodes"),
            network.source);
    }
    return *network.plane;
}

} // namespace scarp
