#include "ui/window/manual/manual_search.h"

#include "engine/files/files.h"

#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>

namespace scarp {
namespace {

constexpr int kPlacesOnPage = 3;
constexpr int kLettersBefore = 70;
constexpr int kLettersInPlace = 220;

QString asMarkdownText(QString text) {
    static const QRegularExpression special(R"(([\\`*_\[\]<>|#&]))");
    return text.replace(special, R"(\\1)");
}

QStringList placesIn(const QString& page, const QStringList& words) {
    QTextDocument text;
    text.setMarkdown(QString::fromUtf8(readFile(":/docs/" + page)));
    QStringList places;
    for (QTextBlock block = text.begin(); block.isValid() && places.size() < kPlacesOnPage; block = block.next()) {
        const QString line = block.text();
        if (std::ranges::all_of(words, [&](const QString& word) { return line.contains(word, Qt::CaseInsensitive); })) {
            const qsizetype found = line.indexOf(words.front(), 0, Qt::CaseInsensitive);
            const qsizetype start = found > kLettersBefore ? line.lastIndexOf(' ', found - kLettersBefore) + 1 : 0;
            places.append("- " + QString(start > 0 ? "…" : "") + asMarkdownText(line.mid(start, kLettersInPlace)) +
                          (start + kLettersInPlace < line.size() ? "…" : ""));
        }
    }
    return places;
}

} // namespace

QString ManualSearch::resultsFor(const QString& words) {
    static const QRegularExpression link(R"(\[[^\]]+\]\(([\w-]+\.md)\))");
    const QStringList wanted = words.split(' ', Qt::SkipEmptyParts);
    QStringList parts;
    for (const QRegularExpressionMatch& page : link.globalMatch(QString::fromUtf8(readFile(":/docs/README.md")))) {
        if (const QStringList places = wanted.isEmpty() ? QStringList() : placesIn(page.captured(1), wanted);
            !places.isEmpty()) {
            parts << "### " + page.captured() << places.join('\n');
        }
    }
    return parts.isEmpty() ? tr("No page has these words. The manual is in English.") : parts.join("\n\n");
}

} // namespace scarp
