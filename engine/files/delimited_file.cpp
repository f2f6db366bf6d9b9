#include "engine/files/delimited_file.h"

#include "engine/files/files.h"
#include "engine/files/text.h"
#include "engine/support/limits.h"

#include <QFile>
#include <QFileInfo>

#include <zlib.h>

#include <algorithm>

namespace scarp {
namespace {

/// How many rows decide the delimiter.
constexpr int kTellingRows = 50;

QChar likeliestDelimiter(const QString& text) {
    QChar best;
    int mostCells = 0;
    for (const QChar delimiter : kDelimiters) {
        int cells = 0;
        for (const TextRow& row : DelimitedText(text, delimiter).rows(kTellingRows)) {
            cells += filledCells(row.cells);
        }
        // A tie goes against the comma, which may be a decimal mark.
        if (cells > mostCells || best.isNull() || (cells == mostCells && best == ',' && text.contains(delimiter))) {
            best = delimiter;
            mostCells = cells;
        }
    }
    return best;
}

} // namespace

DelimitedFile::DelimitedFile(const QString& path, QString codePage, int pieceBytes)
    : source_(path.toStdString()), codePage_(std::move(codePage)), pieceBytes_(pieceBytes),
      file_(QFileInfo(path).isFile() ? gzopen(QFile::encodeName(path).constData(), "rb") : nullptr, gzclose) {
    const qint64 size = QFileInfo(path).size();
    if (!file_ || size == 0) {
        // This throws with the cause.
        std::ignore = readFile(path, 1);
    }
    requireAtMost(limits::kUnpackedMegabytes, size, source_);
    text_ = nextPiece();
    if (text_.contains(QChar(0))) {
        throw InputError(Phrase::tr("this is not a table; save it as CSV or xlsx"), source_);
    }
    delimiter_ = likeliestDelimiter(text_);
    rows_ = DelimitedText(text_, delimiter_);
}

void DelimitedFile::readBytes() {
    const qsizetype before = undecoded_.size();
    undecoded_.resize(before + pieceBytes_);
    const int count = gzread(file_.get(), undecoded_.data() + before, pieceBytes_);
    int status = Z_OK;
    gzerror(file_.get(), &status);
    if (count < 0 || status != Z_OK) {
        throw InputError(Phrase::tr("the archive is empty, damaged or cut short"), source_);
    }
    undecoded_.resize(before + count);
    ended_ = count < pieceBytes_;
    bytesRead_ += count;
    requireAtMost(limits::kUnpackedMegabytes, bytesRead_, source_);
}

QString DelimitedFile::nextPiece() {
    readBytes();
    // UTF-16 and UTF-32 cannot be cut at a byte, and are read whole.
    for (const bool wide = undecoded_.contains('\0'); wide && !ended_;) {
        readBytes();
    }
    // A carriage return at the very end may be half of a line end.
    const qsizetype cut =
        ended_ ? undecoded_.size() : 1 + std::max(undecoded_.lastIndexOf('\n'), undecoded_.lastIndexOf('\r', -2));
    if (cut == 0 && !ended_) {
        throw InputError(Phrase::tr("this is not a table; save it as CSV or xlsx"), source_);
    }
    const QByteArray lines = std::exchange(undecoded_, undecoded_.sliced(cut)).first(cut);
    if (codePage_.isEmpty()) {
        guessedCodePage_ = scarp::guessedCodePage(lines);
        codePage_ = guessedCodePage_;
    }
    return decodeText(lines, codePage_);
}

std::optional<TextRow> DelimitedFile::next() {
    while (true) {
        const DelimitedText before = rows_;
        std::optional<TextRow> row = rows_.next();
        const int openQuote = rows_.lineOfOpenQuote();
        if (openQuote == 0 && (row || ended_)) {
            return row;
        }
        if (openQuote > 0 && (ended_ || before.rest().size() > pieceBytes_)) {
            throw InputError(Phrase::tr("a quotation mark is never closed; the file may be cut short"), source_,
                             openQuote);
        }
        // A quoted cell may go on in the next piece, so its row is read again.
        const DelimitedText from = openQuote > 0 ? before : rows_;
        text_ = from.rest().toString() + nextPiece();
        rows_ = DelimitedText(text_, delimiter_, from.line());
    }
}

} // namespace scarp
