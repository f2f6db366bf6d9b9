#include "engine/import/tickets/written_weight.h"

#include "engine/files/text.h"
#include "engine/support/basics.h"

#include <QHash>

#include <algorithm>
#include <array>
#include <cmath>

namespace scarp {
namespace {

constexpr std::array kUnits{
    WeightUnit{"kg", 1, "kg kgs kilo kilos kilogram kilograms kilogramm kilogramme kilogrammes"},
    WeightUnit{"t", 1000, "t tonne tonnes tonnen tonnellate toneladas"},
    WeightUnit{"lb", 0.45359237, "lb lbs pound pounds"},
    WeightUnit{"ton", 0, "ton tons"},
    WeightUnit{"m³", 0, "m3 m³ cbm"},
    WeightUnit{"l", 0, "litre litres liter liters"},
};

/// So many numbers with three digits after their mark, and none with fewer, are no accident.
constexpr int kTellingGroups = 20;

} // namespace

const WeightUnit* unitCalled(const QString& word) {
    static const QHash<QString, const WeightUnit*> units = [] {
        QHash<QString, const WeightUnit*> all;
        for (const WeightUnit& unit : kUnits) {
            for (const QString& spelling : QString(unit.spellings).split(' ')) {
                all[spelling] = &unit;
            }
        }
        return all;
    }();
    return units.value(word.toLower());
}

WrittenWeight::WrittenWeight(const QString& written, bool inWorkbook) {
    // This makes full-width digits and narrow spaces plain ones.
    const QString text = written.normalized(QString::NormalizationForm_KC);
    if (const std::optional<double> plain = parseNumber(text); plain && (inWorkbook || !text.contains('.'))) {
        byPoint_ = byComma_ = *plain;
        return;
    }
    const qsizetype end = std::ranges::find_if(text, [](QChar letter) { return letter.isLetter(); }) - text.begin();
    unit_ = unitCalled(text.sliced(end).remove('.'));
    const QString number = unit_ != nullptr ? text.first(end).trimmed() : text;
    byPoint_ = parseWith('.', number).value_or(byPoint_);
    byComma_ = parseWith(',', number).value_or(byComma_);
}

std::optional<double> WrittenWeight::value(DecimalMark mark) const {
    const double number = mark == DecimalMark::comma ? byComma_ : byPoint_;
    return std::isnan(number) ? std::nullopt : std::optional(number);
}

bool WrittenWeight::isUnclear() const {
    return !std::isnan(byPoint_ + byComma_) && byPoint_ != byComma_;
}

DecimalMark WrittenWeight::markOf(std::span<const WrittenWeight> weights, QChar delimiter) {
    int forPoint = 0;
    int forComma = 0;
    int unclearCommas = 0;
    int unclearPoints = 0;
    int hundreds = 0;
    for (const WrittenWeight& weight : weights) {
        forPoint += !std::isnan(weight.byPoint_) && std::isnan(weight.byComma_) ? 1 : 0;
        forComma += std::isnan(weight.byPoint_) && !std::isnan(weight.byComma_) ? 1 : 0;
        if (weight.isUnclear()) {
            ++(std::abs(weight.byPoint_) > std::abs(weight.byComma_) ? unclearCommas : unclearPoints);
        }
        hundreds += weight.byPoint_ == weight.byComma_ && weight.byPoint_ >= 100 && weight.byPoint_ < 1000 ? 1 : 0;
    }
    if (forPoint != forComma) {
        return forPoint > forComma ? DecimalMark::point : DecimalMark::comma;
    }
    // Beside 940, 12,480 has thousands: decimals would be written on every number, or lose their last zeros.
    if (hundreds > 0 && std::max(unclearCommas, unclearPoints) >= kTellingGroups) {
        return unclearCommas > unclearPoints ? DecimalMark::point : DecimalMark::comma;
    }
    // The mark that usually goes with the delimiter is believed: a comma with semicolons, else a point.
    if (delimiter == ';') {
        return unclearPoints > 0 ? DecimalMark::detect : DecimalMark::comma;
    }
    return unclearCommas > 0 ? DecimalMark::detect : DecimalMark::point;
}

bool saysNothing(const QString& cell) {
    static const QStringList words{"", "na", "n/a", "#n/a", "n.a.", "nan", "null", "none", "-", "--", "–", "—", "?"};
    return cell.size() <= 4 && words.contains(cell, Qt::CaseInsensitive);
}

int numbersAmong(const QStringList& cells) {
    return static_cast<int>(
        std::ranges::count_if(cells, [](const QString& cell) { return WrittenWeight(cell).isNumber(); }));
}

} // namespace scarp
