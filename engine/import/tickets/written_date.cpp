#include "engine/import/tickets/written_date.h"

#include "engine/files/column_names.h"
#include "engine/files/text.h"

#include <QDate>
#include <QHash>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <set>

namespace scarp {
namespace {

constexpr int kFirstYear = 1950;
constexpr int kLastYear = kFirstYear + 149;
/// The share of the telling dates that may disagree with the rest, and are then slips of the pen.
constexpr double kSlips = 0.01;

int fullYear(int year) {
    constexpr int kPivot = 70;
    return year >= 100 ? year : year + (year < kPivot ? 2000 : 1900);
}

std::optional<int> julianDay(int year, int month, int day) {
    const QDate date(year, month, day);
    return date.isValid() && year >= kFirstYear && year <= kLastYear ? std::optional<int>(date.toJulianDay())
                                                                     : std::nullopt;
}

/// 0 for any other word.
int monthCalled(const QString& word) {
    static const QHash<QString, int> months = [] {
        QHash<QString, int> all{{"sept", 9}, {"mrz", 3}, {"fev", 2}};
        for (const char* language : {"es", "it", "nl", "de", "fr", "en"}) {
            for (int month = 1; month <= 12; ++month) {
                for (const QLocale::FormatType length : {QLocale::LongFormat, QLocale::ShortFormat}) {
                    all[plainName(QLocale(language).monthName(month, length))] = month;
                    all[plainName(QLocale(language).standaloneMonthName(month, length))] = month;
                }
            }
        }
        return all;
    }();
    const int month = months.value(word.toLower());
    return month > 0 ? month : months.value(plainName(word));
}

/// Three parts, perhaps after a weekday and before a time.
const QRegularExpression& datePattern() {
    static const QRegularExpression pattern(
        R"(^(?:\p{L}{2,10}\.?,? )??(\d{1,4}|\p{L}{3,10})(?:st|nd|rd|th|er)?[-/., ]{1,2})"
        R"((\d{1,2}|\p{L}{3,10})(?:st|nd|rd|th)?[-/., ]{1,2}(\d{1,4})\.?)"
        R"((?:(?:T|,? |_)(\d{1,2}[:.h]\d\d(?:[:.]\d\d)?)[-+\d:. ]*\p{L}{0,4}[-+\d:. ]*(?:m\.)?|Z|[-+]\d\d:\d\d)?$)");
    return pattern;
}

} // namespace

WrittenDate::WrittenDate(QStringView text, bool takesSerials) {
    constexpr int kLongest = 60;
    const QRegularExpressionMatch match = datePattern().match(text.left(kLongest).toString());
    if (!match.hasMatch()) {
        takeNumber(text, takesSerials);
        return;
    }
    hasTime_ = std::ranges::any_of(match.capturedView(4), [](QChar digit) { return digit >= '1' && digit <= '9'; });
    const QStringView first = match.capturedView(1);
    const QStringView second = match.capturedView(2);
    const QStringView third = match.capturedView(3);
    if (first.front().isLetter()) {
        settle(fullYear(third.toInt()), monthCalled(first.toString()), second.toInt());
    } else if (first.size() == 4) {
        settle(first.toInt(), second.front().isLetter() ? monthCalled(second.toString()) : second.toInt(),
               third.toInt());
    } else if (second.front().isLetter()) {
        settle(fullYear(third.toInt()), monthCalled(second.toString()), first.toInt());
    } else if (third.size() % 2 == 0) {
        parts_ = {first.toShort(), second.toShort(), third.toShort()};
        settled_ = false;
    }
}

void WrittenDate::takeNumber(QStringView text, bool takesSerials) {
    const double number = parseNumber(text.toString().replace(',', '.')).value_or(0);
    if (text.size() == 8 && number >= kFirstYear * 1e4 && number < (kLastYear + 1) * 1e4) {
        const int digits = static_cast<int>(number);
        settle(digits / 10'000, digits / 100 % 100, digits % 100);
        return;
    }
    // These ranges all run from about 1980 to 2100.
    constexpr double kDaySeconds = 86'400;
    const bool isSerial = number > 29'000 && number < 73'000;
    const double seconds = number > 3e11 ? number / 1000 : number;
    if (takesSerials && (isSerial || (seconds > 3e8 && seconds < 4e9))) {
        const double days = isSerial ? number : seconds / kDaySeconds;
        const QDate date = (isSerial ? QDate(1899, 12, 30) : QDate(1970, 1, 1)).addDays(static_cast<qint64>(days));
        settle(date.year(), date.month(), date.day());
        hasTime_ = isSerial && days != std::floor(days);
    }
}

void WrittenDate::settle(int year, int month, int day) {
    parts_ = {static_cast<std::int16_t>(year), static_cast<std::int16_t>(month), static_cast<std::int16_t>(day)};
}

std::optional<int> WrittenDate::day(DateOrder order) const {
    const auto [first, second, third] = parts_;
    if (settled_) {
        return julianDay(first, second, third);
    }
    if (order == DateOrder::yearFirst) {
        return julianDay(fullYear(first), second, third);
    }
    return order == DateOrder::monthFirst ? julianDay(fullYear(third), first, second)
                                          : julianDay(fullYear(third), second, first);
}

bool WrittenDate::isDate() const {
    return day(DateOrder::dayFirst) || day(DateOrder::monthFirst) || day(DateOrder::yearFirst);
}

WrittenDate::Verdict WrittenDate::orderOf(std::span<const WrittenDate> dates) {
    std::vector<int> onlyDayFirst;
    std::vector<int> onlyMonthFirst;
    std::optional<int> either;
    std::set<int> firsts;
    std::set<int> thirds;
    for (int index = 0; index < sizeOf(dates); ++index) {
        const WrittenDate& date = dates[index];
        if (date.settled_) {
            continue;
        }
        firsts.insert(date.parts_[0]);
        thirds.insert(date.parts_[2]);
        const std::optional<int> byDay = date.day(DateOrder::dayFirst);
        const std::optional<int> byMonth = date.day(DateOrder::monthFirst);
        if (byDay.has_value() != byMonth.has_value()) {
            (byDay ? onlyDayFirst : onlyMonthFirst).push_back(index);
        } else if (byDay != byMonth && !either) {
            either = index;
        }
    }
    // In 19-03-25 only the other dates can show which is the year: it takes fewer values than the day.
    if (thirds.size() > 2 * firsts.size() && *thirds.rbegin() <= 31 && onlyMonthFirst.empty()) {
        return {DateOrder::yearFirst};
    }
    const int forDay = sizeOf(onlyDayFirst);
    const int forMonth = sizeOf(onlyMonthFirst);
    if (std::min(forDay, forMonth) > kSlips * std::max(forDay, forMonth)) {
        return {DateOrder::detect, onlyDayFirst.front(), onlyMonthFirst.front()};
    }
    // One slip among dates that could all be read either way settles nothing.
    if (either && std::max(forDay, forMonth) <= kSlips * sizeOf(dates)) {
        return {DateOrder::detect, *either};
    }
    return {forMonth > forDay ? DateOrder::monthFirst : DateOrder::dayFirst};
}

std::string WrittenDate::spelling() const {
    return QString::asprintf("%02d/%02d/%02d", parts_[0], parts_[1], parts_[2]).toStdString();
}

} // namespace scarp
