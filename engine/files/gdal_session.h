#pragma once

#include <QStringList>

#include <ogrsf_frmts.h>

#include <functional>
#include <stop_token>
#include <string>
#include <vector>

/// What the readers that use GDAL share. Only their source files include this, since it includes GDAL.
namespace scarp::gdal {

/// While it lives, GDAL prints nothing and fetches nothing on this thread. A GeoJSON file can ask it to fetch.
class Session {
public:
    Session();
    ~Session();
    Session(const Session&) = delete;
    Session& operator=(const Session&) = delete;
};

/// Bytes under a name with the ending that a driver wants, whatever the user's file is called.
class MemoryFile {
public:
    MemoryFile(QByteArray bytes, const char* ending);
    ~MemoryFile();
    MemoryFile(const MemoryFile&) = delete;
    MemoryFile& operator=(const MemoryFile&) = delete;

    [[nodiscard]] const std::string& name() const { return name_; }

private:
    QByteArray bytes_;
    std::string name_;
};

/// Throws an InputError with GDAL's last message.
[[noreturn]] void failAsDamaged(const std::string& source);

/// With this driver and no other.
[[nodiscard]] GDALDatasetUniquePtr open(const std::string& name, const char* driver, const std::string& source,
                                        CSLConstList options = nullptr);

/// The archive's files, as names that GDAL opens. Refuses an archive that would unpack beyond the limit.
std::vector<std::string> entriesOf(const MemoryFile& zip, const std::string& source);

[[nodiscard]] QStringList cellsOf(const OGRFeature& feature, const QString& encoding);

/// Throws InputError for a layer that is damaged or beyond the limit, and Stopped on request.
void forEachFeature(OGRLayer& layer, const std::string& source, const std::stop_token& stop,
                    const std::function<void(const OGRFeature&)>& visit);

/// As WKT; empty if the layer has none.
[[nodiscard]] QString crsOf(OGRLayer& layer);
/// A GeoPackage without a coordinate system has one that is called undefined.
[[nodiscard]] bool isDefined(const OGRSpatialReference* system);

} // namespace scarp::gdal
