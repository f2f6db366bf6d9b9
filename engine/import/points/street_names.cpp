#include "engine/import/points/street_names.h"

#include <QHash>
#include <QRegularExpression>

#include <algorithm>

namespace scarp {
namespace {

/// Each group's words mean the same, and become its first.
constexpr const char* kSameWords =
    "st street saint sankt,ste sainte,ave avenue av,rd road,dr drive doctor docteur,ln lane,ct court crt,pl place "
    "platz,"
    "ter terrace terr,cir circle,blvd boulevard bd bld,pkwy parkway pky,hwy highway,tpk turnpike tpke,sq square,"
    "pk park,aly alley,ext extension,cres crescent,cl close,gdns gardens,gr grove grv,way wy,trl trail,ctr center "
    "centre,"
    "hts heights,plz plaza,mt mount,ft fort,rte route,ch chemin,imp impasse,all allee,n north,s south,e east,w west,"
    "ne northeast,nw northwest,se southeast,sw southwest,1 1st first,2 2nd second,3 3rd third,4 4th fourth,"
    "5 5th fifth,6 6th sixth,7 7th seventh,8 8th eighth,9 9th ninth,10 10th tenth";

QString usualWord(const QString& word) {
    static const QHash<QString, QString> usual = [] {
        QHash<QString, QString> all;
        for (const QString& group : QString(kSameWords).split(',')) {
            for (const QString& spelling : group.split(' ')) {
                all[spelling] = group.section(' ', 0, 0);
            }
        }
        return all;
    }();
    static const QRegularExpression ordinal(R"((?<=\d)(?:st|nd|rd|th)$)");
    return usual.value(word, word.front().isDigit() ? QString(word).remove(ordinal) : word);
}

} // namespace

QString streetKey(const QString& name) {
    static const QRegularExpression marks(R"([\p{M}'’])");
    static const QRegularExpression gap(R"([^\p{L}\p{N}]+)");
    static const QStringList directions{"n", "s", "e", "w", "ne", "nw", "se", "sw"};
    const QString plain = name.normalized(QString::NormalizationForm_KD).toLower().remove(marks).replace(u'ß', "ss");
    QString key;
    QString direction;
    for (const QString& word : plain.split(gap, Qt::SkipEmptyParts)) {
        const QString usual = usualWord(word);
        (directions.contains(usual) ? direction : key) += usual;
    }
    // These end a word in German and Dutch.
    key.replace("strasse", "str").replace("straat", "str");
    return direction.isEmpty() ? key : key + ' ' + direction;
}

std::optional<int> houseNumber(const QString& text) {
    const auto* const end = std::ranges::find_if_not(text, [](QChar letter) { return letter.isDigit(); });
    bool valid = false;
    const int number = QStringView(text.begin(), end).toInt(&valid);
    return valid ? std::optional(number) : std::nullopt;
}

std::vector<Address> readingsOf(const QString& address) {
    constexpr auto kAnyCase = QRegularExpression::CaseInsensitiveOption;
    constexpr int kLongest = 200;
    static const QRegularExpression flat(R"( (?:#|(?:apt|apartment|unit|suite|flat)\b)[^,]*)", kAnyCase);
    static const QRegularExpression commaAfterNumber(R"(^(\d+\w?),)");
    static const QRegularExpression before(R"(^(\d+)\S* (?:(?:\p{L}|bis|ter|1/2|½|- \d+\w?) (?=.* ))?+(.+)$)",
                                           kAnyCase);
    static const QRegularExpression plainBefore(R"(^(\d+)\S* (.+)$)");
    static const QRegularExpression after(R"(^(.*?\D) ?(\d+) ?\p{L}?(?: ?[-/] ?\w+)*$)");
    std::vector<Address> readings;
    for (const QString& piece : address.left(kLongest).remove(flat).replace(commaAfterNumber, "\\1 ").split(',')) {
        const QString part = piece.simplified();
        for (const QRegularExpression* pattern : {&plainBefore, &before}) {
            if (const QRegularExpressionMatch match = pattern->match(part); match.hasMatch()) {
                readings.push_back({match.captured(2), houseNumber(match.captured(1))});
            }
        }
        if (const QRegularExpressionMatch match = after.match(part); match.hasMatch()) {
            readings.push_back({match.captured(1).trimmed(), houseNumber(match.captured(2))});
        }
        readings.push_back({part, std::nullopt});
    }
    return readings;
}

} // namespace scarp
