#pragma once

#include <QString>

namespace scarp::gdal {

/// A format that GDAL may read. None of them is allowed to fetch anything or to run code.
struct GeoFormat {
    enum class Reading {
        /// It has companions, such as a .dbf.
        inPlace,
        /// From a copy in memory, so that nothing beside it is read or written.
        alone,
        /// The same, decoded to UTF-8 first.
        asText,
        /// With the edits that SQLite still keeps beside it.
        asDatabase
    };

    const char* driver;
    /// Separated by spaces. The driver wants the first.
    const char* endings;
    Reading reading;
    /// A regular expression that the start of such a file matches.
    const char* sign;
    /// GDAL's open options, separated by spaces.
    const char* options = "";
};

/// Null if this is the start of no such file.
[[nodiscard]] const GeoFormat* geoFormatOf(const QByteArray& head);
[[nodiscard]] bool hasGeoEnding(const QString& name);
[[nodiscard]] bool isZip(const QByteArray& head);

/// The folder of the File Geodatabase that the path names or lies in; empty for anything else.
[[nodiscard]] QString geodatabaseAt(const QString& path);

} // namespace scarp::gdal
