#include "engine/files/spreadsheet.h"
#include "engine/files/text.h"
#include "engine/import/columns/columns.h"
#include "engine/import/columns/schemas.h"
#include "engine/import/streets/layers/gdal_source.h"
#include "engine/support/parallel.h"

#include <QRegularExpression>

#include <algorithm>

namespace scarp {
namespace {

/// A line or lines as WKT, or as PostGIS writes them.
const QRegularExpression& lineText() {
    static const QRegularExpression kLine(
        R"((?:^|[\t,;|"])\s*(?:(?:MULTI)?(?:LINESTRING|CURVE|COMPOUNDCURVE)\s*Z?M?\s*\(|010[25]0000[02AC6E8]0[0-9A-F]{40}))",
        QRegularExpression::CaseInsensitiveOption);
    return kLine;
}

const QRegularExpression& delimiters() {
    static const QRegularExpression kAny(R"([\t,;|])");
    return kAny;
}

bool isTableOfLinks(const QStringList& headings, const ImportOptions& options) {
    const bool fromOsm = schemas::columnNamed(headings, schemas::kOsmIdColumns) >= 0 && headings.contains("highway");
    return !fromOsm && std::ranges::all_of(std::array{Role::from, Role::to, Role::cost}, [&](Role role) {
        return options.column(role) ? !options.column(role)->isEmpty() : Columns::guess(headings, role) >= 0;
    });
}

} // namespace

bool isWktTable(const FileHead& head) {

    const qsizetype first = head.text.indexOf(lineText());
    if (first < 0 || head.text.trimmed().startsWith('{')) {
        return false;
    }
    return std::ranges::none_of(head.text.left(first).split('\n'),
                                [](const QString& line) { return isTableOfLinks(line.split(delimiters()), {}); });
}

std::optional<LineLayer> readWktTable(const ReadRequest& request) {
    static const QRegularExpression kHeading(R"(^(\w*wkt\w*|(the|wkb)?geom(etry|etrie)?|shape|stastext|geog)$)");
    const auto isHeader = [](const QStringList& cells) {
        return std::ranges::any_of(cells, [](const QString& cell) {
            return !cell.contains(delimiters()) && plainName(cell).contains(kHeading);
        });
    };
    const Spreadsheet table(request.path, {}, isHeader, request.options.textOptions(), request.stop);
    LineLayer layer;
    layer.fields = table.header().cells;
    if (request.options.column(Role::cost) && isTableOfLinks(layer.fields, request.options)) {
        return std::nullopt;
    }
    qsizetype column = -1;
    for (auto row = table.rows().begin(); row != table.rows().end() && column < 0; ++row) {
        const auto found =
            std::ranges::find_if(row->cells, [](const QString& cell) { return cell.contains(lineText()); });
        column = found == row->cells.end() ? -1 : found - row->cells.begin();
    }
    if (column < 0) {
        table.fail(table.header(), Phrase::tr("the lines need a column of their own under a heading such as WKT"));
    }
    layer.warnings = table.warnings();
    for (const Spreadsheet::Row& row : table.rows()) {
        throwIfStopped(request.stop);
        LineFeature feature{QString::number(&row - table.rows().data() + 1), row.cells};
        if (const QString text = row.cells.value(column); !text.isEmpty()) {
            auto lines = gdal::linesOf(text, layer.crs);
            if (!lines) {
                table.fail(row, Phrase::tr("this line cannot be read, and may be cut short or lack its quotes: %1")
                                    .arg(excerpt(text)));
            }
            feature.parts = std::move(*lines);
            feature.cells[column].clear();
        }
        layer.add(std::move(feature), request.source());
    }
    return layer;
}

} // namespace scarp
