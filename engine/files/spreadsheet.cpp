#include "engine/files/spreadsheet.h"

#include "engine/files/files.h"
#include "engine/files/text.h"
#include "engine/files/workbook.h"
#include "engine/support/limits.h"

#include <span>

namespace scarp {
namespace {

using Row = Spreadsheet::Row;

/// How far down a header is looked for.
constexpr int kHeadRows = 50;

} // namespace

Spreadsheet::Spreadsheet(const QString& path, const QString& sheet, const HeaderTest& isHeader,
                         const TextOptions& options, const std::stop_token& stop)
    : source_(path.toStdString()), decimalMark_(options.decimalMark) {
    if (readFile(path, 4).startsWith("PK\x03\x04")) {
        readWorkbook(path, sheet, isHeader, stop);
    } else {
        readText(path, isHeader, options);
    }
    // Spreadsheets repeat a header on each printed page, and so do files that were joined together.
    std::erase_if(rows_, [&](const Row& row) { return row.cells == header_.cells; });
}

bool Spreadsheet::looksDelimited(const QString& text) {
    return !text.contains(QChar(0)) && std::ranges::any_of(kDelimiters, [&](QChar delimiter) {
        return std::ranges::any_of(DelimitedText(text, delimiter).rows(kHeadRows),
                                   [](const Row& row) { return filledCells(row.cells) >= 3; });
    });
}

bool Spreadsheet::takeFromHeader(std::vector<Row> rows, const HeaderTest& isHeader) {
    const auto head = std::span(rows).first(std::min(sizeOf(rows), kHeadRows));
    const auto named = std::ranges::find_if(head, isHeader, &Row::cells);
    const auto header = named != head.end()
                            ? named
                            : std::ranges::max_element(head, {}, [](const Row& row) { return filledCells(row.cells); });
    const bool found = named != head.end();
    if (header != head.end() && (found || filledCells(header->cells) > filledCells(header_.cells))) {
        header_ = *header;
        rows.erase(rows.begin(), rows.begin() + (header - head.begin()) + 1);
        rows_ = std::move(rows);
    }
    return found;
}

void Spreadsheet::readText(const QString& path, const HeaderTest& isHeader, const TextOptions& options) {
    const QByteArray bytes = readFile(path);
    const QString text = decodeText(bytes, options.encoding);
    if (const char* codePage = guessedCodePage(bytes); codePage != nullptr && options.encoding.isEmpty()) {
        warnings_.push_back(warningOfGuess(codePage));
    }
    delimiter_ = kDelimiters.front();
    for (const QChar delimiter : kDelimiters) {
        const QStringList before = header_.cells;
        const bool found = takeFromHeader(DelimitedText(text, delimiter).rows(kHeadRows), isHeader);
        delimiter_ = found || header_.cells != before ? delimiter : delimiter_;
        if (found) {
            break;
        }
    }
    DelimitedText whole(text, delimiter_);
    rows_ = whole.rows(2 * limits::kLinks + kHeadRows);
    if (whole.lineOfOpenQuote() > 0) {
        fail({whole.lineOfOpenQuote()}, Phrase::tr("a quotation mark is never closed; the file may be cut short"));
    }
    std::erase_if(rows_, [&](const Row& row) { return row.line <= header_.line; });
    for (const Row& row : rows_) {
        if (filledCells(row.cells.mid(header_.cells.size())) > 0) {
            fail(row,
                 Phrase::tr(
                     "this row has %1 cells where the header has %2; a name or a decimal comma may lack its quotes")
                     .arg(sizeOf(row.cells))
                     .arg(sizeOf(header_.cells)));
        }
    }
    if (rows_.size() > 1 && !text.endsWith('\n') && rows_.back().cells.size() < header_.cells.size() &&
        std::all_of(rows_.begin(), rows_.end() - 1,
                    [&](const Row& row) { return row.cells.size() >= header_.cells.size(); })) {
        fail(rows_.back(), Phrase::tr("the last row is shorter than all others; the file may be cut short"));
    }
}

void Spreadsheet::readWorkbook(const QString& path, const QString& sheet, const HeaderTest& isHeader,
                               const std::stop_token& stop) {
    constexpr int kTrueTable = 4;
    const std::vector<Sheet> workbook = scarp::readWorkbook(path, stop);
    std::ranges::transform(workbook, std::back_inserter(sheets_), &Sheet::name);
    if (!sheet.isEmpty() && !sheets_.contains(sheet, Qt::CaseInsensitive)) {
        throw noSuchSheet(workbook, sheet, path);
    }
    // A hidden sheet, or a cover whose header has one row under it, gives way to a true table.
    const auto rankOf = [&](const Sheet& each) {
        const std::vector<Row> rows = each.filledRows(2 * kHeadRows);
        const auto head = std::span(rows).first(std::min(sizeOf(rows), kHeadRows));
        const auto header = std::ranges::find_if(head, isHeader, &Row::cells);
        const auto below = std::ssize(rows) - (header - head.begin()) - 1;
        return header == head.end() ? 0 : below == 0 ? 1 : each.hidden ? 2 : below == 1 ? 3 : kTrueTable;
    };
    std::vector<std::pair<int, const Sheet*>> ranked;
    for (const Sheet& each : workbook) {
        if (sheet.isEmpty() || sheet.compare(each.name, Qt::CaseInsensitive) == 0) {
            ranked.emplace_back(rankOf(each), &each);
        }
    }
    std::ranges::stable_sort(ranked, std::greater(), &std::pair<int, const Sheet*>::first);
    bool found = false;
    for (const auto& [rank, each] : ranked) {
        if (found && rank == kTrueTable) {
            rivalSheets_.append(each->name);
        } else if (!found) {
            const QStringList before = header_.cells;
            found = takeFromHeader(each->filledRows(), isHeader);
            if (found || header_.cells != before) {
                sheet_ = each->name;
                numberCells_ = each->numbers;
            }
        }
    }
}

std::vector<QStringList> Spreadsheet::cells() const {
    std::vector<QStringList> all(rows_.size());
    std::ranges::transform(rows_, all.begin(), &Row::cells);
    return all;
}

bool Spreadsheet::isNumberCell(const Row& row, int column) const {
    const QBitArray flags = numberCells_.value(row.line - 1);
    return column >= 0 && column < flags.size() && flags[column];
}

void Spreadsheet::detectDecimalMark(const QList<int>& columns) {
    const Row* unclearRow = nullptr;
    QString unclear;
    for (const Row& row : rows_) {
        for (const int column : columns) {
            if (isNumberCell(row, column)) {
                continue;
            }
            const std::optional<double> byPoint = parseWith('.', row.cells.value(column));
            const std::optional<double> byComma = parseWith(',', row.cells.value(column));
            if (decimalMark_ == DecimalMark::detect && byPoint.has_value() != byComma.has_value()) {
                decimalMark_ = byPoint ? DecimalMark::point : DecimalMark::comma;
            }
            // The mark that usually goes with the delimiter is believed: a comma with semicolons, else a point.
            if (byPoint != byComma && unclearRow == nullptr &&
                row.cells[column].contains(delimiter_ == ';' ? '.' : ',')) {
                unclearRow = &row;
                unclear = row.cells[column];
            }
        }
    }
    if (decimalMark_ == DecimalMark::detect && unclearRow != nullptr) {
        fail(*unclearRow, Phrase::tr("\"%1\" could have decimals or thousands, and no other number shows which; "
                                     "set %2 to point or comma")
                              .arg(excerpt(unclear))
                              .setting("decimal"));
    }
    if (decimalMark_ == DecimalMark::detect) {
        decimalMark_ = delimiter_ == ';' ? DecimalMark::comma : DecimalMark::point;
    }
}

std::optional<double> Spreadsheet::numberIfAny(const Row& row, int column) const {
    const bool comma = decimalMark_ == DecimalMark::comma && !isNumberCell(row, column);
    return parseWith(comma ? ',' : '.', row.cells.value(column));
}

std::optional<double> Spreadsheet::number(const Row& row, int column) const {
    const QString text = row.cells.value(column);
    const bool comma = decimalMark_ == DecimalMark::comma;
    const std::optional<double> value = numberIfAny(row, column);
    if (!value && text.startsWith('=') && !sheet_.isEmpty()) {
        fail(row, Phrase::tr("%1 is a formula without a stored result; open the workbook in a spreadsheet, and save it")
                      .arg(excerpt(header_.cells.value(column))));
    }
    if (!value && !text.isEmpty()) {
        const Phrase fault = !parseWith(comma ? '.' : ',', text) ? Phrase::tr("%1 must be a number, not \"%2\"")
                             : comma ? Phrase::tr("%1 is \"%2\", but the file's other numbers have a decimal comma")
                                     : Phrase::tr("%1 is \"%2\", but the file's other numbers have a decimal point");
        fail(row, fault.arg(excerpt(header_.cells.value(column))).arg(excerpt(text)));
    }
    return value;
}

} // namespace scarp
