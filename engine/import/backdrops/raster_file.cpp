#include "engine/files/gdal_session.h"
#include "engine/import/backdrops/backdrop_file.h"
#include "engine/support/parallel.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <gdal_utils.h>

namespace scarp {
namespace {

/// Without overviews, every pixel is read.
constexpr double kMostMegapixels = 1000;
constexpr int kColours = 3;

GDALDatasetUniquePtr openRaster(const QString& path) {
    // None of these can name further files or servers, as a VRT can.
    constexpr std::array<const char*, 7> kDrivers{"GTiff", "MBTiles", "GPKG", "PNG", "JPEG", "JP2OpenJPEG", nullptr};
    GDALDatasetUniquePtr raster(GDALDataset::Open(QFileInfo(path).absoluteFilePath().toUtf8(),
                                                  GDAL_OF_RASTER | GDAL_OF_READONLY, kDrivers.data()));
    const auto fail = [&](const Phrase& cause) { throw InputError(cause, path.toStdString()); };
    if (!raster || raster->GetRasterCount() == 0) {
        fail(Phrase::tr("this is no backdrop that Scarp reads: OpenStreetMap data, or pictures as GeoTIFF, MBTiles, "
                        "GeoPackage, PNG, JPEG or JPEG 2000"));
    }
    if (std::array<double, 6> placing{};
        raster->GetSpatialRef() == nullptr || raster->GetGeoTransform(placing.data()) != CE_None) {
        fail(Phrase::tr("the picture does not say where on the globe it lies; give it a coordinate system in a GIS"));
    }
    GDALRasterBand& band = *raster->GetRasterBand(1);
    if (band.GetRasterDataType() != GDT_Byte) {
        fail(Phrase::tr("the raster holds measurements, not colours; export it from a GIS as a rendered image"));
    }
    if (band.GetOverviewCount() == 0 && 1e-6 * band.GetXSize() * band.GetYSize() > kMostMegapixels) {
        fail(Phrase::tr("the picture has more than %1 million pixels; cut it down, or add overviews")
                 .arg(kMostMegapixels));
    }
    return raster;
}

GDALDatasetUniquePtr warped(GDALDataset& raster, const QString& arguments, const std::string& source,
                            std::stop_token stop) {
    CPLStringList words(CSLTokenizeString(("-t_srs EPSG:4326 " + arguments).toUtf8()));
    const std::unique_ptr<GDALWarpAppOptions, decltype(&GDALWarpAppOptionsFree)> options(
        GDALWarpAppOptionsNew(words.List(), nullptr), GDALWarpAppOptionsFree);
    GDALWarpAppOptionsSetProgress(
        options.get(),
        [](double, const char*, void* token) { return static_cast<std::stop_token*>(token)->stop_requested() ? 0 : 1; },
        &stop);
    GDALDatasetH handle = GDALDataset::ToHandle(&raster);
    GDALDatasetUniquePtr result(GDALDataset::FromHandle(GDALWarp("", nullptr, 1, &handle, options.get(), nullptr)));
    throwIfStopped(stop);
    if (!result) {
        gdal::failAsDamaged(source);
    }
    return result;
}

/// Red, green and blue, on white. The last band of `picture` says how opaque it is.
GDALDatasetUniquePtr onWhite(GDALDataset& picture, const GDALColorTable* palette, const std::string& source) {
    const int width = picture.GetRasterXSize();
    GDALDatasetUniquePtr flat(GetGDALDriverManager()->GetDriverByName("MEM")->Create(
        "", width, picture.GetRasterYSize(), kColours, GDT_Byte, nullptr));
    const auto transfer = [&](GDALRWFlag way, GDALDataset& dataset, int band, int row, std::vector<GByte>& values) {
        if (dataset.GetRasterBand(band)->RasterIO(way, 0, row, width, 1, values.data(), width, 1, GDT_Byte, 0, 0) !=
            CE_None) {
            gdal::failAsDamaged(source);
        }
    };
    std::vector<GByte> opacity(width);
    std::vector<GByte> values(width);
    for (int row = 0; row < picture.GetRasterYSize(); ++row) {
        transfer(GF_Read, picture, picture.GetRasterCount(), row, opacity);
        for (int colour = 0; colour < kColours; ++colour) {
            transfer(GF_Read, picture, picture.GetRasterCount() > kColours ? colour + 1 : 1, row, values);
            for (int column = 0; column < width; ++column) {
                const GDALColorEntry* entry = palette != nullptr ? palette->GetColorEntry(values[column]) : nullptr;
                const int value =
                    entry != nullptr ? std::array{entry->c1, entry->c2, entry->c3}.at(colour) : values[column];
                values[column] = static_cast<GByte>(255 - (255 - value) * opacity[column] / 255);
            }
            transfer(GF_Write, *flat, colour + 1, row, values);
        }
    }
    return flat;
}

std::string jpegOf(GDALDataset& picture, const std::string& source) {
    const gdal::MemoryFile file({}, ".jpg");
    CPLStringList options;
    options.SetNameValue("QUALITY", "85");
    VSIUnlink(file.name().c_str());
    if (!GDALDatasetUniquePtr(GetGDALDriverManager()->GetDriverByName("JPEG")->CreateCopy(
            file.name().c_str(), &picture, FALSE, options.List(), nullptr, nullptr))) {
        gdal::failAsDamaged(source);
    }
    vsi_l_offset size = 0;
    const GByte* bytes = VSIGetMemFileBuffer(file.name().c_str(), &size, FALSE);
    return {bytes, bytes + size};
}

/// MBTiles may give it as HTML.
std::string creditOf(GDALDataset& raster) {
    static const QRegularExpression tag("<[^>]*>");
    QString credit(raster.GetMetadataItem("attribution"));
    credit = credit.isEmpty() ? QString(raster.GetMetadataItem("TIFFTAG_COPYRIGHT")) : credit;
    return credit.remove(tag).replace("&copy;", "©").simplified().left(200).toStdString();
}

} // namespace

std::optional<Backdrop> readRaster(const QString& path, const Network& network, const std::stop_token& stop) {
    const gdal::Session session;
    const std::string source = path.toStdString();
    const GDALDatasetUniquePtr raster = openRaster(path);
    const LocalPlane& plane = *network.plane;

    const GDALDatasetUniquePtr whole = warped(*raster, "-of VRT", source, stop);
    std::array<double, 6> placing{};
    whole->GetGeoTransform(placing.data());
    const auto [west, degreesAcross, skew, north, otherSkew, degreesDown] = placing;
    // Only offsets from the origin count, so a picture of the whole globe does not wrap round.
    const Point degree = plane.toPlane({plane.origin().lat + 1, plane.origin().lon + 1});
    const auto cornerAt = [&](double lat, double lon) {
        return Backdrop::Corner::at({(lon - plane.origin().lon) * degree.x, (lat - plane.origin().lat) * degree.y});
    };
    const Backdrop::Box box =
        Backdrop::Box::around(network).within({cornerAt(north + degreesDown * whole->GetRasterYSize(), west),
                                               cornerAt(north, west + degreesAcross * whole->GetRasterXSize())});
    if (box.southWest.x >= box.northEast.x || box.southWest.y >= box.northEast.y) {
        return std::nullopt;
    }
    const LatLon low = plane.toGlobe(box.southWest.point());
    const LatLon high = plane.toGlobe(box.northEast.point());
    // Twice the picture's own pixels keep its lettering sharp when it is turned.
    const auto pixels = [](double own) {
        return static_cast<int>(std::clamp<double>(2 * own, 1, Backdrop::kMostPixelsAcross));
    };
    const GDALColorTable* palette = raster->GetRasterBand(1)->GetColorTable();
    const QString arguments = QString("-of MEM -dstalpha -r %1 -te %2 %3 %4 %5 -ts %6 %7")
                                  .arg(palette != nullptr ? "near" : "bilinear")
                                  .arg(low.lon, 0, 'f', 9)
                                  .arg(low.lat, 0, 'f', 9)
                                  .arg(high.lon, 0, 'f', 9)
                                  .arg(high.lat, 0, 'f', 9)
                                  .arg(pixels((high.lon - low.lon) / degreesAcross))
                                  .arg(pixels((low.lat - high.lat) / degreesDown));
    const GDALDatasetUniquePtr flat = onWhite(*warped(*raster, arguments, source, stop), palette, source);
    return Backdrop{.picture = {{jpegOf(*flat, source), box}}, .credit = creditOf(*raster)};
}

} // namespace scarp
