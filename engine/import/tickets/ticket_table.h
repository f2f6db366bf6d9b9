#pragma once

#include "engine/import/tickets/ticket_options.h"

#include <memory>
#include <span>

namespace scarp {

class DelimitedFile;

/// A file of tickets, or one sheet of a workbook. Its first rows are at hand, and the rest come one by one.
class TicketTable {
public:
    /// One table for a text file, and one for each sheet that is not empty, or for the sheet that the options name.
    [[nodiscard]] static std::vector<TicketTable> open(const QString& path, const TicketOptions& options,
                                                       const std::stop_token& stop);

    /// Empty for a text file.
    [[nodiscard]] const QString& sheet() const { return sheet_; }
    /// The file, and its sheet in brackets.
    [[nodiscard]] std::string source() const;
    /// A column without a heading is called by its number, from 1.
    [[nodiscard]] const QStringList& columns() const { return columns_; }
    /// Enough of the first rows to tell what the columns hold.
    [[nodiscard]] std::span<const TextRow> sample() const;
    [[nodiscard]] QChar delimiter() const;
    [[nodiscard]] const char* guessedCodePage() const;

    /// Visits every row under the header, except copies of it. A table can be gone through only once.
    void forEachRow(const std::stop_token& stop, const std::function<void(const TextRow&)>& visit);

private:
    TicketTable(QString path, QString sheet, std::vector<TextRow> rows, std::shared_ptr<DelimitedFile> rest);

    QString path_;
    QString sheet_;
    QStringList header_;
    QStringList columns_;
    std::vector<TextRow> rows_;
    std::shared_ptr<DelimitedFile> rest_;
};

} // namespace scarp
