#pragma once

#include "engine/files/gdal_session.h"
#include "engine/files/geo_formats.h"
#include "engine/support/error.h"

#include <QTemporaryDir>

#include <list>
#include <memory>

namespace scarp::gdal {

/// The layers of a file in one of the formats of geo_formats.h, of a ZIP archive of such files, or of a File
/// Geodatabase. A Shapefile's text comes as the bytes that are in it. Throws InputError.
class GeoFile {
public:
    /// `encoding` is the user's choice for text that is not Unicode.
    GeoFile(const QString& path, QString encoding);

    /// All, or those of this name. Throws InputError if there is none of that name.
    [[nodiscard]] std::vector<OGRLayer*> layers(const QString& wanted = {}) const;
    [[nodiscard]] QStringList layerNames() const;
    [[nodiscard]] GDALDataset& datasetOf(const OGRLayer& layer) const;
    /// Whether the layers are only the folders of one drawing, as in KML.
    [[nodiscard]] bool hasFolders() const { return hasFolders_; }
    [[nodiscard]] const std::vector<Phrase>& warnings() const { return warnings_; }

private:
    void openArchive(const QString& path);
    void openGeodatabase(const std::string& folder);
    /// `name` is as GDAL knows the file.
    void openAs(const GeoFormat& format, const std::string& name);
    [[nodiscard]] std::string copyOf(const GeoFormat& format, const std::string& name, QByteArray& bytes);
    [[nodiscard]] QByteArray bytesOf(const std::string& name, qsizetype most = -1) const;
    void checkWhole(const GeoFormat& format, const QByteArray& bytes, GDALDataset& dataset);

    Session session_;
    std::list<CPLConfigOptionSetter> settings_;
    std::string source_;
    QString encoding_;
    std::list<MemoryFile> copies_;
    std::list<QTemporaryDir> folders_;
    std::vector<GDALDatasetUniquePtr> datasets_;
    bool hasFolders_ = false;
    std::vector<Phrase> warnings_;
};

} // namespace scarp::gdal
