#pragma once

#include "engine/files/spreadsheet.h"

#include <limits>
#include <span>

namespace scarp {

struct WeightUnit {
    const char* name;
    /// 0 where that is not known, as for a ton, which may be short, long or metric.
    double kilograms;
    /// Plain names, with spaces between them.
    const char* spellings;
};

/// Null for any other word.
[[nodiscard]] const WeightUnit* unitCalled(const QString& word);

/// A weight as it is written, before it is known whether a comma or a point marks decimals.
class WrittenWeight {
public:
    WrittenWeight() = default;
    /// A workbook stores numbers with a point, whatever it shows.
    explicit WrittenWeight(const QString& written, bool inWorkbook = false);

    [[nodiscard]] std::optional<double> value(DecimalMark mark) const;
    [[nodiscard]] bool isNumber() const { return value(DecimalMark::point) || value(DecimalMark::comma); }
    /// That follows the number, or null.
    [[nodiscard]] const WeightUnit* unit() const { return unit_; }

    /// Whether a number such as 1.234 has decimals or thousands.
    [[nodiscard]] bool isUnclear() const;
    /// The mark that most weights need, or `detect` if they leave it open.
    [[nodiscard]] static DecimalMark markOf(std::span<const WrittenWeight> weights, QChar delimiter);

private:
    /// Not a number where the text is none.
    double byPoint_ = std::numeric_limits<double>::quiet_NaN();
    double byComma_ = byPoint_;
    const WeightUnit* unit_ = nullptr;
};

/// Empty, or a usual way to say so, such as NA or a dash.
[[nodiscard]] bool saysNothing(const QString& cell);

[[nodiscard]] int numbersAmong(const QStringList& cells);

} // namespace scarp
