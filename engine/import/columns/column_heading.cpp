#include "engine/import/columns/column_heading.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>

namespace scarp {
namespace {

using Of = ColumnUnit::Of;

struct SpeltUnit {
    ColumnUnit unit;
    const char* spellings;
};

constexpr std::array<SpeltUnit, 14> kSpeltUnits{{
    {{Of::length, "m", 1}, "m metre metres meter meters metern mtr mtrs"},
    {{Of::length, "km", 1000}, "km kms kilometre kilometres kilometer kilometers kilometern"},
    {{Of::length, "mi", 1609.344}, "mi mile miles meilen"},
    {{Of::length, "yd", 0.9144}, "yd yds yard yards"},
    {{Of::length, "ft", 0.3048}, "ft foot feet"},
    {{Of::length, "cm", 0.01}, "cm centimetres centimeters"},
    {{Of::time, "s", 1}, "s sec secs second seconds sek sekunden secondes"},
    {{Of::time, "min", 60}, "min mins minute minutes minuten"},
    {{Of::time, "h", 3600}, "h hr hrs hour hours stunden heures"},
    {{Of::angle, "deg", 1}, "deg degree degrees grad degres"},
    {{Of::mass, "kg", 1}, "kg kgs kilo kilos kilogram kilograms kilogramm kilogrammes"},
    {{Of::mass, "t", 1000}, "t tonne tonnes tonnen ton tons"},
    {{Of::mass, "lb", 0.45359237}, "lb lbs pound pounds"},
    {{Of::share, "%", 0.01}, "percent pct"},
}};

struct StemGroup {
    const char* stem;
    Of of;
    /// The empty one is for a heading that is only a unit.
    const char* spellings;
};

constexpr std::array<StemGroup, 3> kStemGroups{{
    {"length", Of::length,
     " length len leng distance dist shapelength shapeleng shapelen stlength segmentlength seglength seglen linklength "
     "roadlength streetlength lange laenge strecke entfernung longueur lengte lunghezza"},
    {"time", Of::time, " time traveltime drivetime drivingtime duration zeit fahrzeit dauer temps duree"},
    {"demand", Of::mass, " demand"},
}};

QStringList wordsOfHeading(const QString& text) {
    static const QRegularExpression marks(R"(\p{M})");
    static const QRegularExpression humps(R"((?<=\p{Ll}{2})(?=\p{Lu}))");
    static const QRegularExpression runTogether(
        R"(^(length|len|distance|dist|time|demand)(km|mi|miles|ft|m|min|sec|kg)$)");
    static const QRegularExpression gaps(R"([^\p{L}\p{N}]+)");
    QString plain = text.normalized(QString::NormalizationForm_KD).remove(marks).replace(humps, " ").toLower();
    plain.replace('/', " per ").replace('%', " percent ").replace(u'°', " deg ").replace(runTogether, "\\1 \\2");
    return plain.split(gaps, Qt::SkipEmptyParts);
}

} // namespace

std::optional<ColumnUnit> unitNamed(const QString& word) {
    for (const auto& [unit, spellings] : kSpeltUnits) {
        if (QString(spellings).split(' ').contains(word)) {
            return unit;
        }
    }
    return std::nullopt;
}

ColumnHeading::ColumnHeading(const QString& text) {
    QStringList words = wordsOfHeading(text);
    // On its own, a letter such as "t" or "s" is more likely a name than a unit.
    const auto first = words.begin() + (!words.isEmpty() && words.front().size() < 2 ? 1 : 0);
    const auto named = std::find_if(first, words.end(), [](const QString& word) { return unitNamed(word); });
    if (const qsizetype at = named - words.begin(); named != words.end()) {
        unit = unitNamed(*named);
        const std::optional<ColumnUnit> per = words.value(at + 1) == "per"  ? unitNamed(words.value(at + 2))
                                              : words.value(at + 1) == "km" ? unitNamed("km")
                                                                            : std::nullopt;
        perMetres = per && per->of == Of::length ? std::optional(per->size) : std::nullopt;
        words.resize(at);
        if (words.endsWith("per") && unit->of == Of::length) {
            perMetres = std::exchange(unit, std::nullopt)->size;
            words.removeLast();
        } else if (!words.isEmpty() && QStringList{"10", "100", "1000"}.contains(words.back())) {
            unit = ColumnUnit{unit->of, "", unit->size * words.takeLast().toDouble()};
        }
        words.removeIf([](const QString& word) { return word == "in" || word == "en"; });
    }
    stem = words.join(QString());
    for (const StemGroup& group : kStemGroups) {
        if (QString(group.spellings).split(' ').contains(stem) && (!stem.isEmpty() || isIn(group.of))) {
            stem = group.stem;
            // "length_min" is a minimum, and "time (m)" is no length.
            unit = isIn(group.of) || isIn(Of::angle) ? unit : std::nullopt;
        }
    }
}

QStringList stemsOf(const QStringList& headings) {
    QStringList stems;
    for (const QString& heading : headings) {
        stems.append(ColumnHeading(heading).stem);
    }
    return stems;
}

} // namespace scarp
