#pragma once

#include <QStringList>

#include <array>
#include <optional>
#include <vector>

namespace scarp {

inline constexpr std::array kDelimiters{u',', u';', u'\t', u'|'};

struct TextRow {
    int line = 0;
    QStringList cells;
};

[[nodiscard]] int filledCells(const QStringList& cells);

/// The number, if the text is one with this decimal mark and perhaps groups of thousands.
[[nodiscard]] std::optional<double> parseWith(QChar decimalMark, QString text);

/// RFC 4180, but a quote counts only at the start of a cell, and cells lose the space around them.
class DelimitedText {
public:
    /// The text must outlive this.
    DelimitedText(QStringView text, QChar delimiter, int firstLine = 1)
        : text_(text), delimiter_(delimiter), line_(firstLine) {}

    /// These two pass over blank rows and comments.
    [[nodiscard]] std::optional<TextRow> next();
    [[nodiscard]] std::vector<TextRow> rows(int most);

    /// 0 if every quote was closed.
    [[nodiscard]] int lineOfOpenQuote() const { return openQuote_; }
    /// What has not been read yet, and the line on which it starts.
    [[nodiscard]] QStringView rest() const { return text_.sliced(at_); }
    [[nodiscard]] int line() const { return line_; }

private:
    QString cell();

    QStringView text_;
    QChar delimiter_;
    qsizetype at_ = 0;
    int line_;
    int openQuote_ = 0;
};

} // namespace scarp
