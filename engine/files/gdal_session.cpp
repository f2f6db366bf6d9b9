#include "engine/files/gdal_session.h"

#include "engine/files/text.h"
#include "engine/support/limits.h"
#include "engine/support/parallel.h"

#include <QUuid>

#include <cpl_http.h>

#include <mutex>

namespace scarp::gdal {

Session::Session() {
    static std::once_flag once;
    std::call_once(once, [] {
        GDALAllRegister();
        OSRSetPROJEnableNetwork(FALSE);
    });
    CPLPushErrorHandler(CPLQuietErrorHandler);
    CPLErrorReset();
    // A file can name another as /vsicurl/..., which does not go through the callback.
    CPLSetThreadLocalConfigOption("CPL_VSIL_CURL_ALLOWED_FILENAME", "none");
    CPLSetThreadLocalConfigOption("CPL_VSIL_CURL_ALLOWED_EXTENSIONS", ".none-at-all");
    CPLHTTPPushFetchCallback(
        [](const char*, CSLConstList, GDALProgressFunc, void*, CPLHTTPFetchWriteFunc, void*, void*) {
            auto* refusal = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
            refusal->nStatus = 1;
            return refusal;
        },
        nullptr);
}

Session::~Session() {
    CPLHTTPPopFetchCallback();
    CPLPopErrorHandler();
}

MemoryFile::MemoryFile(QByteArray bytes, const char* ending)
    : bytes_(std::move(bytes)),
      name_("/vsimem/" + QUuid::createUuid().toByteArray(QUuid::Id128).toStdString() + ending) {
    VSIFCloseL(VSIFileFromMemBuffer(name_.c_str(), reinterpret_cast<GByte*>(bytes_.data()), bytes_.size(), FALSE));
}

MemoryFile::~MemoryFile() {
    VSIUnlink(name_.c_str());
}

void failAsDamaged(const std::string& source) {
    throw InputError(Phrase::tr("the file is damaged, cut short or lacks a part: %1").arg(CPLGetLastErrorMsg()),
                     source);
}

GDALDatasetUniquePtr open(const std::string& name, const char* driver, const std::string& source,
                          CSLConstList options) {
    const std::array<const char*, 2> drivers{driver, nullptr};
    GDALDatasetUniquePtr dataset(GDALDataset::Open(
        name.c_str(), GDAL_OF_VECTOR | GDAL_OF_READONLY | GDAL_OF_VERBOSE_ERROR, drivers.data(), options));
    if (!dataset) {
        failAsDamaged(source);
    }
    return dataset;
}

std::vector<std::string> entriesOf(const MemoryFile& zip, const std::string& source) {
    const std::string root = "/vsizip/" + zip.name();
    const CPLStringList names(VSIReadDirRecursive(root.c_str()));
    std::vector<std::string> entries;
    double megabytes = 0;
    for (int index = 0; index < names.size(); ++index) {
        VSIStatBufL status{};
        megabytes += VSIStatL(entries.emplace_back(root + "/" + names[index]).c_str(), &status) == 0
                         ? static_cast<double>(status.st_size) / 1e6
                         : 0;
    }
    if (megabytes > limits::kUnpackedMegabytes) {
        throw InputError(
            Phrase::tr("the archive unpacks to more than the limit of %1 MB").arg(limits::kUnpackedMegabytes), source);
    }
    if (entries.empty()) {
        throw InputError(Phrase::tr("the archive is empty, damaged or cut short"), source);
    }
    return entries;
}

QStringList cellsOf(const OGRFeature& feature, const QString& encoding) {
    QStringList cells;
    for (int field = 0; field < feature.GetFieldCount(); ++field) {
        const bool isReal = feature.IsFieldSetAndNotNull(field) && feature.GetFieldDefnRef(field)->GetType() == OFTReal;
        const QByteArray bytes = feature.GetFieldAsString(field);
        // GDAL gives UTF-8, except from a Shapefile that does not say its code page.
        cells.append(isReal ? QString::number(feature.GetFieldAsDouble(field), 'g', 15)
                            : (bytes.isValidUtf8() ? QString(bytes) : decodeText(bytes, encoding)).trimmed());
    }
    return cells;
}

void forEachFeature(OGRLayer& layer, const std::string& source, const std::stop_token& stop,
                    const std::function<void(const OGRFeature&)>& visit) {
    int count = 0;
    CPLErrorReset();
    for (const auto& feature : layer) {
        throwIfStopped(stop);
        if (CPLGetLastErrorType() == CE_Failure) {
            break;
        }
        if (++count > limits::kLinks) {
            throw InputError(Phrase::tr("there are more links than the limit of %1").arg(limits::kLinks), source);
        }
        visit(*feature);
    }
    if (CPLGetLastErrorType() == CE_Failure) {
        failAsDamaged(source);
    }
}

QString crsOf(OGRLayer& layer) {
    char* text = nullptr;
    if (const OGRSpatialReference* system = layer.GetSpatialRef()) {
        const std::array<const char*, 2> options{"FORMAT=WKT2", nullptr};
        system->exportToWkt(&text, options.data());
    }
    QString crs(text);
    CPLFree(text);
    return crs;
}

bool isDefined(const OGRSpatialReference* system) {
    return system != nullptr && !QString(system->GetName()).startsWith("Undefined");
}

} // namespace scarp::gdal
