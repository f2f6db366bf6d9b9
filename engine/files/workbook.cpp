#include "engine/files/workbook.h"

#include "engine/files/files.h"
#include "engine/files/gdal_session.h"

namespace scarp {

std::vector<Sheet> readWorkbook(const QString& path, const std::stop_token& stop) {
    const gdal::Session session;
    const std::string source = path.toStdString();
    const QByteArray bytes = readFile(path);
    gdal::entriesOf(gdal::MemoryFile(bytes, ".zip"), source);
    const gdal::MemoryFile file(bytes, ".xlsx");
    const CPLConfigOptionSetter noHeaders("OGR_XLSX_HEADERS", "DISABLE", false);
    const CPLConfigOptionSetter onlyText("OGR_XLSX_FIELD_TYPES", "STRING", false);
    const GDALDatasetUniquePtr workbook = gdal::open(file.name(), "XLSX", source);
    std::vector<Sheet> sheets;
    for (OGRLayer* layer : workbook->GetLayers()) {
        Sheet& sheet = sheets.emplace_back(Sheet{layer->GetDescription()});
        gdal::forEachFeature(*layer, source, stop,
                             [&](const OGRFeature& row) { sheet.rows.append(gdal::cellsOf(row, {})); });
    }
    return sheets;
}

} // namespace scarp
