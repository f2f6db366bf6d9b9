#pragma once

#include "engine/files/delimited_text.h"
#include "engine/support/error.h"
#include "engine/support/named.h"

#include <functional>
#include <optional>
#include <stop_token>
#include <vector>

#include <QBitArray>
#include <QStringList>

namespace scarp {

enum class DecimalMark { detect, point, comma };

/// What the user says of a table's text. Whatever is left open is detected.
struct TextOptions {
    QString encoding;
    DecimalMark decimalMark = DecimalMark::detect;
};

/// A table from CSV, TSV or xlsx, without whatever stood above its header and without blank rows.
class Spreadsheet {
public:
    using Row = TextRow;
    using HeaderTest = std::function<bool(const QStringList&)>;

    /// The header is the first row that passes the test, in the first sheet or under the first delimiter that has
    /// one. Failing that, it is the first of the fullest rows. `sheet` may name the only sheet to look at.
    Spreadsheet(const QString& path, const QString& sheet, const HeaderTest& isHeader, const TextOptions& options = {},
                const std::stop_token& stop = {});

    /// Whether the text has rows of several cells.
    [[nodiscard]] static bool looksDelimited(const QString& text);

    [[nodiscard]] const Row& header() const { return header_; }
    [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
    /// The rows without their lines.
    [[nodiscard]] std::vector<QStringList> cells() const;
    [[nodiscard]] const QStringList& sheets() const { return sheets_; }
    [[nodiscard]] const QString& sheet() const { return sheet_; }
    /// Other sheets that would have done as well as the one that was read.
    [[nodiscard]] const QStringList& rivalSheets() const { return rivalSheets_; }
    [[nodiscard]] const std::vector<Phrase>& warnings() const { return warnings_; }

    /// Decides from the numbers in these columns whether a comma or a point marks decimals. Call it before number().
    /// Throws InputError if a number such as 1.234 could mean either. A workbook's number cells have no mark to guess.
    void detectDecimalMark(const QList<int>& columns);
    /// Nothing for an empty cell. Throws InputError for anything else that is not a number.
    [[nodiscard]] std::optional<double> number(const Row& row, int column) const;

    /// Nothing for a cell that is not a number.
    [[nodiscard]] std::optional<double> numberIfAny(const Row& row, int column) const;

    [[noreturn]] void fail(const Row& row, const Phrase& cause) const { throw InputError(cause, source_, row.line); }

private:
    [[nodiscard]] bool takeFromHeader(std::vector<Row> rows, const HeaderTest& isHeader);
    [[nodiscard]] bool isNumberCell(const Row& row, int column) const;
    void readText(const QString& path, const HeaderTest& isHeader, const TextOptions& options);
    void readWorkbook(const QString& path, const QString& sheet, const HeaderTest& isHeader,
                      const std::stop_token& stop);

    std::string source_;
    DecimalMark decimalMark_;
    QChar delimiter_;
    QStringList sheets_;
    QString sheet_;
    QStringList rivalSheets_;
    QList<QBitArray> numberCells_;
    Row header_;
    std::vector<Row> rows_;
    std::vector<Phrase> warnings_;
};

} // namespace scarp
