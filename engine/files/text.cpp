#include "engine/files/text.h"

#include <QList>
#include <QStringDecoder>

#include <charconv>
#include <cmath>

namespace scarp {
namespace {

QStringConverter::Encoding guessEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return *marked;
    }
    if (bytes.size() >= 4 && (bytes[0] == 0) != (bytes[1] == 0) && (bytes[2] == 0) != (bytes[3] == 0)) {
        return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    return QStringConverter::Utf8;
}

} // namespace

const char* guessedCodePage(const QByteArray& bytes) {
    if (guessEncoding(bytes) != QStringConverter::Utf8 || bytes.isValidUtf8()) {
        return nullptr;
    }
    qsizetype foreign = 0;
    qsizetype followingForeign = 0;
    for (qsizetype at = 1; at < bytes.size(); ++at) {
        const auto isForeign = [&](qsizetype index) { return static_cast<unsigned char>(bytes[index]) >= 0xc0; };
        foreign += isForeign(at) ? 1 : 0;
        followingForeign += isForeign(at) && isForeign(at - 1) ? 1 : 0;
    }
    return 10 * followingForeign > 6 * foreign ? "windows-1251" : "windows-1252";
}

Phrase warningOfGuess(const char* codePage) {
    return Phrase::tr("the file is not Unicode, and was read as %1; set %2 if names look wrong")
        .arg(codePage)
        .setting("encoding");
}

InputError noSuchCodePage(const QString& name) {
    return InputError(Phrase::tr("%1 must name a code page, such as windows-1250, not \"%2\"")
                          .setting("encoding")
                          .arg(excerpt(name)));
}

QString decodeText(const QByteArray& bytes, const QString& codePage) {
    constexpr auto kWhole = QStringConverter::Flag::Stateless;
    QString text;
    if (const char* guess = guessedCodePage(bytes)) {
        QStringDecoder decoder(codePage.isEmpty() ? guess : codePage.toUtf8().constData(), kWhole);
        if (!decoder.isValid()) {
            throw noSuchCodePage(codePage);
        }
        text = decoder.decode(bytes);
    } else {
        text = QStringDecoder(guessEncoding(bytes), kWhole).decode(bytes);
    }
    text.replace("\r\n", "\n").replace('\r', '\n').replace(QChar::Nbsp, ' ').remove(QChar::ByteOrderMark);
    // The end-of-file mark of DOS.
    return text.endsWith(QChar(0x1a)) ? text.chopped(1) : text;
}

std::optional<double> parseNumber(QStringView text) {
    const QByteArray digits = (text.startsWith('+') ? text.sliced(1) : text).toLatin1();
    double value = 0;
    const auto [end, error] = std::from_chars(digits.begin(), digits.end(), value);
    return error == std::errc() && end == digits.end() && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::string excerpt(QStringView text) {
    constexpr int kLongest = 60;
    QString shown = text.left(kLongest).toString().simplified();
    std::ranges::replace_if(
        shown, [](QChar letter) { return !letter.isPrint(); }, QChar('?'));
    return (text.size() > kLongest ? shown + "..." : shown).toStdString();
}

std::string listed(const QStringList& items, int most) {
    std::string text;
    for (const QString& item : items.mid(0, most)) {
        text += (text.empty() ? "" : ", ") + excerpt(item);
    }
    return items.size() > most ? text + ", ... (" + std::to_string(items.size()) + ")" : text;
}

void noteAny(std::vector<Phrase>& notes, const Phrase& note, const QStringList& items) {
    if (!items.isEmpty()) {
        notes.push_back(note.arg(listed(items)));
    }
}

void noteAny(std::vector<Phrase>& notes, const Phrase& note, int count) {
    if (count > 0) {
        notes.push_back(note.arg(count));
    }
}

bool LineReader::next() {
    while (at_ < text_.size()) {
        const qsizetype newline = text_.indexOf('\n', at_);
        const qsizetype end = newline < 0 ? text_.size() : newline;
        const QStringView found = QStringView(text_).sliced(at_, end - at_).trimmed();
        at_ = end + 1;
        ++linesPassed_;
        if (!found.isEmpty() && found != u"#" && !found.startsWith(u"# ") && !found.startsWith(u"//")) {
            line_ = found;
            number_ = linesPassed_;
            return true;
        }
    }
    return false;
}

QList<QStringView> LineReader::words() const {
    QList<QStringView> found;
    for (qsizetype start = 0, end = 0; end <= line_.size(); ++end) {
        if (end == line_.size() || line_[end].isSpace()) {
            if (end > start) {
                found.append(line_.sliced(start, end - start));
            }
            start = end + 1;
        }
    }
    return found;
}

double LineReader::amount(QStringView text, QStringView what) const {
    const std::optional<double> value = parseNumber(text);
    if (!value) {
        fail(Phrase::tr("%1 must be a number, not \"%2\"").arg(excerpt(what)).arg(excerpt(text)));
    }
    if (*value < 0) {
        fail(Phrase::tr("%1 must not be negative, but is %2").arg(excerpt(what)).arg(*value));
    }
    return *value;
}

int LineReader::integer(QStringView text, QStringView what, int low, int high) const {
    const std::optional<double> value = parseNumber(text);
    if (!value || *value != std::floor(*value) || *value < low || *value > high) {
        fail(Phrase::tr("%1 must be a whole number from %2 to %3, not \"%4\"")
                 .arg(excerpt(what))
                 .arg(low)
                 .arg(high)
                 .arg(excerpt(text)));
    }
    return static_cast<int>(*value);
}

} // namespace scarp
