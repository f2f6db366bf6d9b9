#include "engine/files/geo_file.h"

#include "engine/files/files.h"
#include "engine/files/text.h"
#include "engine/support/limits.h"

#include <QDir>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <utility>

namespace scarp::gdal {
namespace {

constexpr qsizetype kSignBytes = 16'384;

/// These keep a file from drawing in others, whatever the environment says.
constexpr std::array<std::pair<const char*, const char*>, 9> kDriverSettings{{
    {"GML_SKIP_RESOLVE_ELEMS", "ALL"},
    {"GML_PARSER", "EXPAT"},
    {"GML_FIELDTYPES", "ALWAYS_STRING"},
    {"LIBKML_EXTERNAL_STYLE", "NO"},
    {"LIBKML_RESOLVE_STYLE", "NO"},
    {"OGR_SQLITE_STATIC_VIRTUAL_OGR", "NO"},
    {"OGR_SQLITE_LIST_VIRTUAL_OGR", "NO"},
    {"OGR_SQLITE_LOAD_EXTENSIONS", ""},
    {"SPATIALITE_LOAD", "NO"},
}};

qsizetype sizeOfFile(const std::string& name) {
    VSIStatBufL status{};
    return VSIStatL(name.c_str(), &status) == 0 ? static_cast<qsizetype>(status.st_size) : 0;
}

} // namespace

GeoFile::GeoFile(const QString& path, QString encoding) : source_(path.toStdString()), encoding_(std::move(encoding)) {
    for (const auto& [key, value] : kDriverSettings) {
        settings_.emplace_back(key, value, false);
    }
    if (const QString folder = geodatabaseAt(path); !folder.isEmpty()) {
        openGeodatabase(folder.toStdString());
        return;
    }
    const QByteArray head = readFile(path, kSignBytes);
    const QFileInfo info(path);
    if (isZip(head)) {
        openArchive(path);
    } else if (const GeoFormat* format = geoFormatOf(head)) {
        // SQLite keeps its edits beside the file itself, and not beside a link to it.
        const bool isDatabase = format->reading == GeoFormat::Reading::asDatabase;
        openAs(*format, (isDatabase ? info.canonicalFilePath() : info.absoluteFilePath()).toStdString());
    } else {
        throw InputError(Phrase::tr("this is no map layer in a format that Scarp reads"), source_);
    }
}

std::vector<OGRLayer*> GeoFile::layers(const QString& wanted) const {
    std::vector<OGRLayer*> found;
    for (const GDALDatasetUniquePtr& dataset : datasets_) {
        for (OGRLayer* layer : dataset->GetLayers()) {
            if (wanted.isEmpty() || wanted.compare(layer->GetDescription(), Qt::CaseInsensitive) == 0) {
                found.push_back(layer);
            }
        }
    }
    if (found.empty() && !wanted.isEmpty()) {
        throw InputError(Phrase::tr("there is no layer called \"%1\"; the layers are %2")
                             .arg(excerpt(wanted))
                             .arg(listed(layerNames(), 30)),
                         source_);
    }
    return found;
}

QStringList GeoFile::layerNames() const {
    QStringList names;
    std::ranges::transform(layers(), std::back_inserter(names), &OGRLayer::GetDescription);
    return names;
}

GDALDataset& GeoFile::datasetOf(const OGRLayer& layer) const {
    for (const GDALDatasetUniquePtr& dataset : datasets_) {
        for (const OGRLayer* own : dataset->GetLayers()) {
            if (own == &layer) {
                return *dataset;
            }
        }
    }
    return *datasets_.front();
}

void GeoFile::openArchive(const QString& path) {
    for (const std::string& entry : entriesOf(copies_.emplace_back(readFile(path), ".zip"), source_)) {
        if (entry.find("__MACOSX") != std::string::npos) {
            continue;
        }
        if (entry.ends_with("/a00000001.gdbtable")) {
            openGeodatabase(entry.substr(0, entry.rfind('/')));
        } else if (hasGeoEnding(QString::fromStdString(entry))) {
            if (const GeoFormat* format = geoFormatOf(bytesOf(entry, kSignBytes))) {
                openAs(*format, entry);
            }
        }
    }
    if (datasets_.empty()) {
        throw InputError(Phrase::tr("the archive holds no map layer; unpack it first"), source_);
    }
}

void GeoFile::openGeodatabase(const std::string& folder) {
    const CPLStringList parts(VSIReadDir(folder.c_str()));
    qsizetype bytes = 0;
    for (int index = 0; index < parts.size(); ++index) {
        bytes += sizeOfFile(folder + "/" + parts[index]);
    }
    requireAtMost(limits::kUnpackedMegabytes, bytes, source_);
    if (!QString::fromStdString(folder).endsWith(".gdb", Qt::CaseInsensitive)) {
        throw InputError(Phrase::tr("a File Geodatabase must be in a folder whose name ends in .gdb"), source_);
    }
    datasets_.push_back(open(folder, "OpenFileGDB", source_));
}

QByteArray GeoFile::bytesOf(const std::string& name, qsizetype most) const {
    const qsizetype size = sizeOfFile(name);
    requireAtMost(limits::kUnpackedMegabytes, size, source_);
    QByteArray bytes(most < 0 ? size : std::min(size, most), '\0');
    const std::unique_ptr<VSILFILE, int (*)(VSILFILE*)> file(VSIFOpenL(name.c_str(), "rb"), VSIFCloseL);
    if (!file || std::cmp_not_equal(VSIFReadL(bytes.data(), 1, bytes.size(), file.get()), bytes.size())) {
        failAsDamaged(source_);
    }
    return bytes;
}

std::string GeoFile::copyOf(const GeoFormat& format, const std::string& name, QByteArray& bytes) {
    const QByteArray ending = QByteArray(format.endings).split(' ').front();
    bytes = bytesOf(name);
    if (format.reading == GeoFormat::Reading::asText) {
        if (const char* codePage = guessedCodePage(bytes); codePage != nullptr && encoding_.isEmpty()) {
            warnings_.push_back(warningOfGuess(codePage));
        }
        bytes = decodeText(bytes, encoding_).toUtf8();
    }
    if (format.reading != GeoFormat::Reading::asDatabase || sizeOfFile(name + "-wal") == 0) {
        return copies_.emplace_back(bytes, ending.constData()).name();
    }
    // SQLite reads a write-ahead log only on a disk, and writes an index beside it.
    const QTemporaryDir& folder = folders_.emplace_back();
    const QString copy = folder.filePath("copy" + ending);
    try {
        writeFile(copy, bytes);
        writeFile(copy + "-wal", bytesOf(name + "-wal"));
    } catch (const OutputError&) {
        throw InputError(Phrase::tr("the latest edits are still in the -wal file, and there is no room for a temporary "
                                    "copy; close the program that has the file open"),
                         source_);
    }
    return copy.toStdString();
}

void GeoFile::openAs(const GeoFormat& format, const std::string& name) {
    QByteArray bytes;
    const std::string opened = format.reading == GeoFormat::Reading::inPlace ? name : copyOf(format, name, bytes);
    const CPLStringList options(CSLTokenizeString(format.options));
    const std::string driver = format.driver;
    // Without the prefix these two look for signs of their own, which not every file has at its start.
    const std::string prefix = driver == "ESRIJSON" || driver == "TopoJSON" ? driver + ":" : "";
    GDALDataset& dataset = *datasets_.emplace_back(open(prefix + opened, format.driver, source_, options.List()));
    for (OGRLayer* layer : dataset.GetLayers()) {
        if (driver == "GeoJSON" || opened.find(std::string("/") + layer->GetDescription() + ".") != std::string::npos) {
            layer->SetDescription(QFileInfo(QString::fromStdString(name)).completeBaseName().toUtf8());
        }
    }
    hasFolders_ = driver == "LIBKML" && (hasFolders_ || datasets_.size() == 1);
    checkWhole(format, bytes, dataset);
}

void GeoFile::checkWhole(const GeoFormat& format, const QByteArray& bytes, GDALDataset& dataset) {
    static const QRegularExpression kMorePages(R"re("exceededTransferLimit"\s*:\s*true)re");
    const std::string_view driver = format.driver;
    if (format.reading == GeoFormat::Reading::asText && bytes.contains("exceededTransferLimit") &&
        QString(bytes).contains(kMorePages)) {
        warnings_.push_back(Phrase::tr("the file is only the first page of a server's answer, so streets are missing; "
                                       "download the whole layer"));
    }
    if (driver == "LIBKML" && bytes.contains("<NetworkLink")) {
        warnings_.push_back(Phrase::tr("the file links to other files, which were not fetched"));
    }
    if (driver != "GeoJSON") {
        return;
    }
    // GDAL passes over a malformed feature without a word.
    const qsizetype written = QJsonDocument::fromJson(bytes)["features"].toArray().size();
    for (OGRLayer* layer : dataset.GetLayers()) {
        if (const qsizetype skipped = written - layer->GetFeatureCount(); skipped > 0) {
            throw InputError(Phrase::tr("entries of \"features\" whose type is not \"Feature\": %1")
                                 .arg(static_cast<double>(skipped)),
                             source_);
        }
    }
}

} // namespace scarp::gdal
