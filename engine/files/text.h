#pragma once

#include "engine/support/error.h"

#include <QByteArray>
#include <QStringList>

#include <optional>

namespace scarp {

/// Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and anything else in the given code page
/// or else a guessed one. Line ends become "\n", and no-break spaces plain ones. Throws InputError for an unknown name.
[[nodiscard]] QString decodeText(const QByteArray& bytes, const QString& codePage = {});
/// Null for Unicode; otherwise Windows-1251 if whole words are outside ASCII, or else Windows-1252.
[[nodiscard]] const char* guessedCodePage(const QByteArray& bytes);
[[nodiscard]] Phrase warningOfGuess(const char* codePage);
[[nodiscard]] InputError noSuchCodePage(const QString& name);

/// A finite number with a decimal point, whatever the locale.
[[nodiscard]] std::optional<double> parseNumber(QStringView text);

/// The start of a piece of the user's file, short and printable enough for a message.
[[nodiscard]] std::string excerpt(QStringView text);

/// The first few items with commas between them, and how many more there are.
[[nodiscard]] std::string listed(const QStringList& items, int most = 8);

/// These add the note, with the list or the count as its last value, unless there is nothing to tell of.
void noteAny(std::vector<Phrase>& notes, const Phrase& note, const QStringList& items);
void noteAny(std::vector<Phrase>& notes, const Phrase& note, int count);

/// A text's lines with their numbers, for readers whose errors name the line.
class LineReader {
public:
    LineReader(QString text, std::string source) : text_(std::move(text)), source_(std::move(source)) {}

    /// Moves to the next line that is not blank and not a comment. False at the end, where the last line stays current.
    bool next();
    /// Without the space around it.
    [[nodiscard]] QStringView line() const { return line_; }
    [[nodiscard]] int number() const { return number_; }
    /// Split at spaces and tabs.
    [[nodiscard]] QList<QStringView> words() const;

    [[noreturn]] void fail(const Phrase& cause) const { throw InputError(cause, source_, number_); }
    /// These fail with a message that says `what` was expected.
    [[nodiscard]] double amount(QStringView text, QStringView what) const;
    [[nodiscard]] int integer(QStringView text, QStringView what, int low, int high) const;

private:
    QString text_;
    std::string source_;
    QStringView line_;
    qsizetype at_ = 0;
    int linesPassed_ = 0;
    int number_ = 0;
};

} // namespace scarp
