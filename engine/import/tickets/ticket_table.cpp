#include "engine/import/tickets/ticket_table.h"

#include "engine/files/column_names.h"
#include "engine/files/delimited_file.h"
#include "engine/files/text.h"
#include "engine/files/workbook.h"
#include "engine/import/tickets/written_date.h"
#include "engine/import/tickets/written_weight.h"
#include "engine/support/parallel.h"

#include <QFile>
#include <QFileInfo>
#include <algorithm>

namespace scarp {
namespace {

/// How far down a header is looked for.
constexpr int kTicketHeadRows = 50;
/// More rows tell rounds from ticket numbers more surely, and take longer to look at.
constexpr int kSampleRows = 2000;
/// After this many rows with a date the tickets have begun. A title may hold a date or two.
constexpr int kFirstTickets = 4;

bool isWorkbook(const QString& path) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && file.read(4) == "PK\x03\x04";
}

/// The row above the tickets that has most words, or -1.
int headerOf(const std::vector<TextRow>& rows) {
    int header = -1;
    int mostWords = 1;
    for (int index = 0, dated = 0; index < std::min(sizeOf(rows), kTicketHeadRows) && dated < kFirstTickets; ++index) {
        const QStringList& cells = rows[index].cells;
        if (std::ranges::any_of(cells, [](const QString& cell) { return WrittenDate(cell).isDate(); })) {
            ++dated;
            continue;
        }
        const int numbers = numbersAmong(cells);
        const int words = filledCells(cells) - numbers;
        const bool followsTitle = header >= 0 && header == index - 1 && words == mostWords && numbers == 0;
        if (words > 2 * numbers && (words > mostWords || followsTitle)) {
            header = index;
            mostWords = words;
        }
    }
    return header;
}

} // namespace

std::vector<TicketTable> TicketTable::open(const QString& path, const TicketOptions& options,
                                           const std::stop_token& stop) {
    std::vector<TicketTable> tables;
    if (!isWorkbook(path)) {
        auto file = std::make_shared<DelimitedFile>(path, options.text.encoding);
        std::vector<TextRow> rows;
        for (std::optional<TextRow> row; sizeOf(rows) < kSampleRows && (row = file->next());) {
            rows.push_back(std::move(*row));
        }
        tables.push_back({path, {}, std::move(rows), std::move(file)});
    } else {
        const std::vector<Sheet> sheets = readWorkbook(path, stop);
        for (const Sheet& sheet : sheets) {
            if (options.sheet.isEmpty() ? !sheet.hidden : options.sheet.compare(sheet.name, Qt::CaseInsensitive) == 0) {
                tables.push_back({path, sheet.name, sheet.filledRows(), nullptr});
            }
        }
        if (tables.empty() && !options.sheet.isEmpty()) {
            throw noSuchSheet(sheets, options.sheet, path);
        }
    }
    std::erase_if(tables, [](const TicketTable& table) { return table.rows_.empty(); });
    if (tables.empty()) {
        throw InputError(Phrase::tr("the file has no rows of tickets"), path.toStdString());
    }
    return tables;
}

TicketTable::TicketTable(QString path, QString sheet, std::vector<TextRow> rows, std::shared_ptr<DelimitedFile> rest)
    : path_(std::move(path)), sheet_(std::move(sheet)), rows_(std::move(rows)), rest_(std::move(rest)) {
    if (const int header = headerOf(rows_); header >= 0) {
        columns_ = header_ = rows_[header].cells;
        rows_.erase(rows_.begin(), rows_.begin() + header + 1);
    } else if (!rows_.empty()) {
        columns_.resize(rows_[sample().size() / 2].cells.size());
    }
    numberBlankColumns(columns_, source());
}

std::string TicketTable::source() const {
    return (sheet_.isEmpty() ? path_ : path_ + " [" + sheet_ + "]").toStdString();
}

std::span<const TextRow> TicketTable::sample() const {
    return std::span(rows_).first(std::min(sizeOf(rows_), kSampleRows));
}

QChar TicketTable::delimiter() const {
    return rest_ ? rest_->delimiter() : QChar();
}

const char* TicketTable::guessedCodePage() const {
    return rest_ ? rest_->guessedCodePage() : nullptr;
}

void TicketTable::forEachRow(const std::stop_token& stop, const std::function<void(const TextRow&)>& visit) {
    const auto take = [&](const TextRow& row) {
        throwIfStopped(stop);
        if (row.cells != header_) {
            visit(row);
        }
    };
    std::ranges::for_each(rows_, take);
    for (std::optional<TextRow> row; rest_ && (row = rest_->next());) {
        take(*row);
    }
}

} // namespace scarp
