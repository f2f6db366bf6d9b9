#include "engine/import/network_format.h"

#include <QFileInfo>

namespace scarp {

QString ReadRequest::absolutePath() const {
    return QFileInfo(path).absoluteFilePath();
}

} // namespace scarp
