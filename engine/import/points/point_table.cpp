#include "engine/import/points/point_table.h"

#include "engine/files/column_names.h"
#include "engine/files/delimited_file.h"
#include "engine/files/files.h"
#include "engine/files/text.h"
#include "engine/files/workbook.h"
#include "engine/import/options/row_filter.h"
#include "engine/import/points/point_layer.h"
#include "engine/import/tickets/written_weight.h"
#include "engine/support/parallel.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <span>

namespace scarp {
namespace {

/// How far down a header is looked for, and how many rows show what a column holds.
constexpr int kHeadRows = 50;

constexpr const char* kLatitudes = "lat latitude latdd breite breitengrad latitud breedtegraad gpslat";
constexpr const char* kLongitudes =
    "lon lng long longitude londd longdd lange laenge langengrad longitud lengtegraad gpslon";
constexpr const char* kEastings = "x xcoord xcoordinate coordx pointx easting eastings east rechtswert ostwert";
constexpr const char* kNorthings = "y ycoord ycoordinate coordy pointy northing northings north hochwert nordwert";
constexpr const char* kOtherHeadings = "id address adresse streetname strasse rue housenumber number wkt geometry";

/// -1 if the table has none.
int headerAmong(std::span<const TextRow> rows) {
    const auto width = [](const TextRow& row) { return filledCells(row.cells); };
    const int widest = width(std::ranges::max(rows, {}, width));
    for (int index = 0; index < sizeOf(rows); ++index) {
        const QStringList& cells = rows[index].cells;
        if (2 * width(rows[index]) <= widest) {
            continue;
        }
        if (numbersAmong(cells) > 0) {
            return -1;
        }
        const bool named = std::ranges::any_of(std::array{kLatitudes, kEastings, kOtherHeadings, "street"},
                                               [&](const char* names) { return findColumn(cells, names) >= 0; });
        const bool hasDigits = std::ranges::any_of(cells.join(' '), [](QChar letter) { return letter.isDigit(); });
        if (named || !hasDigits || (index + 1 < sizeOf(rows) && numbersAmong(rows[index + 1].cells) > 0)) {
            return index;
        }
    }
    return -1;
}

std::vector<TextRow> workbookRows(const QString& path, const QString& wanted, const std::stop_token& stop) {
    const std::vector<Sheet> sheets = readWorkbook(path, stop);
    const Sheet* chosen = nullptr;
    for (const Sheet& sheet : sheets) {
        const bool longer = !sheet.hidden && (chosen == nullptr || sheet.rows.size() > chosen->rows.size());
        chosen = (wanted.isEmpty() ? longer : wanted.compare(sheet.name, Qt::CaseInsensitive) == 0) ? &sheet : chosen;
    }
    if (chosen == nullptr) {
        throw noSuchSheet(sheets, wanted, path);
    }
    return chosen->filledRows();
}

std::vector<TextRow> textRows(const QString& path, const ImportOptions& options, const std::stop_token& stop,
                              PointTable& table) {
    DelimitedFile file(path, options.text("encoding"));
    std::vector<TextRow> rows;
    for (std::optional<TextRow> row; (row = file.next());) {
        throwIfStopped(stop);
        if (sizeOf(rows) > kMostPoints + kHeadRows) {
            throw tooManyPoints(table.source);
        }
        rows.push_back(std::move(*row));
    }
    table.delimiter = file.delimiter();
    if (const char* codePage = file.guessedCodePage()) {
        table.warnings.push_back(warningOfGuess(codePage));
    }
    return rows;
}

void takeRows(std::vector<TextRow> rows, PointTable& table) {
    if (rows.empty()) {
        return;
    }
    const std::span head = std::span(rows).first(std::min(sizeOf(rows), kHeadRows));
    const int header = headerAmong(head);
    table.hasHeadings = header >= 0;
    const QStringList headings = table.hasHeadings ? rows[header].cells : QStringList();
    table.columns = headings;
    if (!table.hasHeadings) {
        table.columns.resize(
            std::ranges::max(head, {}, [](const TextRow& row) { return row.cells.size(); }).cells.size());
    }
    numberBlankColumns(table.columns, table.source);
    for (TextRow& row : std::span(rows).subspan(header + 1)) {
        if (table.hasHeadings && filledCells(row.cells.mid(headings.size())) > 0) {
            throw InputError(
                Phrase::tr("the rows have more cells than the header; a name or a decimal comma may lack its quotes"),
                table.source, row.line);
        }
        if (row.cells != headings) {
            table.rows.push_back({QString::number(row.line), std::move(row.cells)});
        }
    }
}

/// The first column, from `start`, in which most of the first rows' cells match.
int columnLike(const PointTable& table, const QRegularExpression& pattern, int start = 0) {
    const auto head = std::span(table.rows).first(std::min(sizeOf(table.rows), kHeadRows));
    for (int column = start; column < table.columns.size(); ++column) {
        const auto matches = [&](const PointTable::Row& row) { return row.cells.value(column).contains(pattern); };
        if (2 * std::ranges::count_if(head, matches) > sizeOf(head)) {
            return column;
        }
    }
    return -1;
}

void takeCoordinates(PointTable& table, int x, int y, const ImportOptions& options) {
    const auto easts = table.numbers(x, options);
    const auto norths = table.numbers(y, options);
    for (int row = 0; row < sizeOf(table.rows); ++row) {
        const std::optional<double> east = easts[row];
        const std::optional<double> north = norths[row];
        if (east && north) {
            table.rows[row].coordinates = {{*east, *north}};
        }
    }
}

void findCoordinates(PointTable& table, const ImportOptions& options) {
    static const QRegularExpression pair(
        R"(^(?:SRID=\d+;)?(POINT ?Z?M? ?)?[(\[]? ?(-?\d+(?:\.\d+|(?(1)|(*F))))[,; ]+(-?\d+(?:\.\d+)?)(?: [-\d. ]+)? ?[)\]]?$)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression precise(R"(^-?\d+[.,]\d{4,}$)");
    const auto named = [&](const char* names) { return findColumn(table.columns, names); };
    if (named(kLongitudes) >= 0 && named(kLatitudes) >= 0) {
        table.crs = "EPSG:4326";
        takeCoordinates(table, named(kLongitudes), named(kLatitudes), options);
    } else if (named(kEastings) >= 0 && named(kNorthings) >= 0) {
        takeCoordinates(table, named(kEastings), named(kNorthings), options);
    } else if (const int both = columnLike(table, pair); both >= 0) {
        for (PointTable::Row& row : table.rows) {
            if (const QRegularExpressionMatch match = pair.match(row.cells.value(both)); match.hasMatch()) {
                row.coordinates = {{match.captured(2).toDouble(), match.captured(3).toDouble()}};
                table.axesAreNamed = match.hasCaptured(1);
            }
        }
    } else if (const int first = columnLike(table, precise);
               first >= 0 && columnLike(table, precise, first + 1) == first + 1) {
        table.axesAreNamed = false;
        takeCoordinates(table, first, first + 1, options);
    }
}

/// Totals, rules, and a row of units under the headings.
void dropOtherRows(PointTable& table) {
    static const QRegularExpression total(R"(^(?:(?:grand |sub)?totals?|sum|summe|gesamt|totaal):?$)",
                                          QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression digit(R"(\p{N})");
    static const QRegularExpression sign(R"([\p{L}\p{N}])");
    if (table.rows.size() > 1 && !table.rows[1].coordinates.empty() && !table.rows[0].cells.join(' ').contains(digit)) {
        table.rows.erase(table.rows.begin());
    }
    std::erase_if(table.rows, [](const PointTable::Row& row) {
        return row.cells.front().contains(total) || (row.coordinates.empty() && !row.cells.join(' ').contains(sign));
    });
}

} // namespace

InputError tooManyPoints(const std::string& source) {
    return InputError(Phrase::tr("there are more points than the limit of %1; divide the area").arg(kMostPoints),
                      source);
}

int PointTable::column(const ImportOptions& options, const std::string& key, const char* plainNames) const {
    const QString name = options.text(key);
    if (name.isEmpty()) {
        return options.has(key) ? -1 : findColumn(columns, plainNames);
    }
    return requireColumn(columns, name, key, source);
}

std::vector<std::optional<double>> PointTable::numbers(int column, const ImportOptions& options) const {
    std::vector<WrittenWeight> written;
    written.reserve(rows.size());
    for (const Row& row : rows) {
        written.emplace_back(row.cells.value(column), delimiter.isNull());
    }
    const DecimalMark chosen = options.textOptions().decimalMark;
    const DecimalMark mark = chosen == DecimalMark::detect ? WrittenWeight::markOf(written, delimiter) : chosen;
    if (mark == DecimalMark::detect) {
        const Row& row = rows[std::ranges::find_if(written, &WrittenWeight::isUnclear) - written.begin()];
        throw InputError(Phrase::tr("\"%1\" could have decimals or thousands, and no other number shows which; set %2")
                             .arg(excerpt(row.cells[column]))
                             .setting("decimal"),
                         source, isLayer ? 0 : row.number.toInt());
    }
    std::vector<std::optional<double>> values(written.size());
    std::ranges::transform(written, values.begin(), [&](const WrittenWeight& number) { return number.value(mark); });
    return values;
}

PointTable readPointTable(const QString& path, const ImportOptions& options, const std::stop_token& stop) {
    PointTable table{path.toStdString()};
    if (holdsLayers(path)) {
        table = readPointLayer(path, options, stop);
    } else {
        takeRows(readFile(path, 4) == "PK\x03\x04" ? workbookRows(path, options.text("point-layer"), stop)
                                                   : textRows(path, options, stop, table),
                 table);
        findCoordinates(table, options);
        dropOtherRows(table);
    }
    if (table.rows.empty()) {
        throw InputError(Phrase::tr("the file holds no points"), table.source);
    }
    if (sizeOf(table.rows) > kMostPoints) {
        throw tooManyPoints(table.source);
    }
    return table;
}

} // namespace scarp
