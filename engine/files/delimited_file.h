#pragma once

#include "engine/files/delimited_text.h"

#include <QByteArray>

#include <memory>

struct gzFile_s;

namespace scarp {

/// The rows of a CSV or TSV file, gzipped or not, read a piece at a time so that its size costs no memory.
/// The delimiter is the one that cuts the first rows into most cells.
class DelimitedFile {
public:
    /// `codePage` is as for decodeText(). `pieceBytes` trades memory against the longest row that can be read.
    DelimitedFile(const QString& path, QString codePage, int pieceBytes = 1 << 22);

    /// Throws InputError for a file that is damaged, cut short or beyond the limit.
    [[nodiscard]] std::optional<TextRow> next();

    [[nodiscard]] QChar delimiter() const { return delimiter_; }
    /// Null unless the text so far was not Unicode, and no code page was given.
    [[nodiscard]] const char* guessedCodePage() const { return guessedCodePage_; }

private:
    void readBytes();
    [[nodiscard]] QString nextPiece();

    std::string source_;
    QString codePage_;
    int pieceBytes_;
    std::unique_ptr<gzFile_s, int (*)(gzFile_s*)> file_;
    qint64 bytesRead_ = 0;
    bool ended_ = false;
    QByteArray undecoded_;
    const char* guessedCodePage_ = nullptr;
    QString text_;
    QChar delimiter_ = kDelimiters.front();
    DelimitedText rows_{{}, delimiter_};
};

} // namespace scarp
