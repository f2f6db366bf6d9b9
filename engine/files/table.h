#pragma once

#include <QStringList>

namespace scarp {

/// Rows of text under a header, for a terminal, a Markdown page or a spreadsheet.
struct Table {
    /// A cell knows whether it is a number, so that a name such as "=1+1" or "-5" stays text.
    struct Cell {
        Cell() = default;
        Cell(QString words) : text(std::move(words)) {}
        Cell(const char* words) : text(words) {}

        QString text;
        bool isNumber = false;
    };
    using Row = QList<Cell>;

    /// With a decimal point whatever the locale. Negative `decimals` gives as many as the value needs.
    [[nodiscard]] static Cell number(double value, int decimals = -1);
    /// For an estimate that people read: two decimals at most, or four below 1.
    [[nodiscard]] static Cell rounded(double value);
    [[nodiscard]] static Cell percent(double share, int decimals = 1);

    Row header;
    QList<Row> rows;

    [[nodiscard]] QString aligned() const;
    [[nodiscard]] QString markdown() const;
    [[nodiscard]] QString csv() const;
    /// With the byte-order mark, without which Excel reads UTF-8 as the local code page.
    [[nodiscard]] QByteArray csvForExcel() const { return "\xEF\xBB\xBF" + csv().toUtf8(); }
};

/// A cell of a CSV file without the apostrophe that keeps a spreadsheet from reading text as a formula.
[[nodiscard]] QString unguarded(const QString& cell);
/// Replaces the control characters, which would steer a terminal or break a row.
[[nodiscard]] QString printable(QString text);

} // namespace scarp
