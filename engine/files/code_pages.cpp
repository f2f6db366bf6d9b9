#include "engine/files/code_pages.h"

#include "engine/files/text.h"

#include <QRegularExpression>

#include <algorithm>

namespace scarp {
namespace {

QStringDecoder decoderNamed(const QString& name) {
    return QStringDecoder(name.toUtf8().constData(), QStringConverter::Flag::Stateless);
}

/// Takes "ANSI 1250", "OEM 866", "1252" and "88592" as well as the proper names.
QStringDecoder decoderOf(const QString& codePage) {
    static const QRegularExpression kIso(R"(^(?:ISO)?[ _-]?8859[ _-]?(\d+)$)");
    static const QRegularExpression kNumbered(R"(^(?:ANSI|OEM|CP|WINDOWS|WIN)?[ _-]?(\d{3,5})$)");
    const QString name = codePage.trimmed().toUpper();
    if (const QRegularExpressionMatch iso = kIso.match(name); iso.hasMatch()) {
        return decoderNamed("ISO-8859-" + iso.captured(1));
    }
    const QRegularExpressionMatch numbered = kNumbered.match(name);
    if (!numbered.hasMatch()) {
        return decoderNamed(name);
    }
    QStringDecoder windows = decoderNamed("windows-" + numbered.captured(1));
    return windows.isValid() ? std::move(windows) : decoderNamed("cp" + numbered.captured(1));
}

/// A field of fixed width may end in the middle of a letter.
bool isCutUtf8(const QByteArray& cell) {
    QStringDecoder decoder(QStringConverter::Utf8);
    const QString text = decoder.decode(cell);
    return !decoder.hasError();
}

} // namespace

CellDecoder::CellDecoder(const std::vector<QByteArrayList>& rows, const QString& chosen, const QString& stated)
    : decoder_(decoderNamed("UTF-8")) {
    constexpr qsizetype kSampleBytes = 100'000;
    QByteArray foreign;
    int whole = 0;
    int cut = 0;
    int broken = 0;
    for (const QByteArrayList& row : rows) {
        for (const QByteArray& cell : row) {
            if (std::ranges::any_of(cell, [](char byte) { return static_cast<unsigned char>(byte) > 0x7f; })) {
                ++(cell.isValidUtf8() ? whole : isCutUtf8(cell) ? cut : broken);
                foreign += foreign.size() < kSampleBytes && !cell.isValidUtf8() ? "     " + cell : QByteArray();
            }
        }
    }
    if (!chosen.isEmpty() && !decoderOf(chosen).isValid()) {
        throw noSuchCodePage(chosen);
    }
    if (broken == 0 && cut <= whole) {
        return;
    }
    decoder_ = decoderOf(chosen.isEmpty() ? stated : chosen);
    const bool saysUtf8 = decoder_.isValid() && QByteArray(decoder_.name()) == "UTF-8";
    if (chosen.isEmpty() && (stated.isEmpty() || !decoder_.isValid() || (saysUtf8 && broken > whole))) {
        const char* guess = guessedCodePage(foreign);
        decoder_ = decoderNamed(guess);
        warnings_.push_back(warningOfGuess(guess));
    }
}

QStringList CellDecoder::operator()(const QByteArrayList& cells) {
    QStringList texts;
    texts.reserve(cells.size());
    for (const QByteArray& cell : cells) {
        texts.append(cell.isEmpty() ? QString() : QString(decoder_.decode(cell)).trimmed());
    }
    return texts;
}

} // namespace scarp
