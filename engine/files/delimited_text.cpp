#include "engine/files/delimited_text.h"

#include "engine/files/text.h"
#include "engine/support/basics.h"

#include <QRegularExpression>

namespace scarp {

int filledCells(const QStringList& cells) {
    return static_cast<int>(cells.size() - cells.count(QString()));
}

std::optional<double> parseWith(QChar decimalMark, QString text) {
    static const QRegularExpression grouped(R"(^[+-]?[1-9]\d{0,2}([., '’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?$)");
    text.replace(u'−', '-');
    if (const QString separator = grouped.match(text).captured(1); !separator.isEmpty() && separator != decimalMark) {
        text.remove(separator);
    }
    return text.contains(decimalMark == '.' ? ',' : '.') ? std::nullopt : parseNumber(text.replace(',', '.'));
}

std::optional<TextRow> DelimitedText::next() {
    while (at_ < text_.size()) {
        TextRow row{line_};
        do {
            row.cells.append(cell());
        } while (at_ < text_.size() && text_[at_++] == delimiter_);
        ++line_;
        if (filledCells(row.cells) > (row.cells.front().startsWith('#') ? 1 : 0)) {
            return row;
        }
    }
    return std::nullopt;
}

std::vector<TextRow> DelimitedText::rows(int most) {
    std::vector<TextRow> rows;
    for (std::optional<TextRow> row; sizeOf(rows) < most && (row = next());) {
        rows.push_back(std::move(*row));
    }
    return rows;
}

QString DelimitedText::cell() {
    const qsizetype start = at_;
    while (at_ < text_.size() && text_[at_] != delimiter_ && text_[at_] != '\n' && text_[at_] != '"') {
        ++at_;
    }
    QString value = text_.sliced(start, at_ - start).toString();
    for (bool quoted = false; at_ < text_.size(); ++at_) {
        const QChar letter = text_[at_];
        if (!quoted && (letter == delimiter_ || letter == '\n')) {
            break;
        }
        if (letter == '"' && quoted && at_ + 1 < text_.size() && text_[at_ + 1] == '"') {
            value += text_[++at_];
        } else if (letter == '"' && (quoted || QStringView(value).trimmed().isEmpty())) {
            quoted = !quoted;
            openQuote_ = quoted ? line_ : 0;
        } else {
            line_ += letter == '\n' ? 1 : 0;
            value += letter;
        }
    }
    return std::move(value).simplified();
}

} // namespace scarp
