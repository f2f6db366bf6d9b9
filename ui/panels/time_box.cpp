#include "ui/panels/time_box.h"

#include "ui/panels/fields.h"
#include "ui/words/wording.h"

#include <QRegularExpression>

namespace scarp {

TimeBox::TimeBox(const char* name, Unit unit, double low, double high, double value) : unit_(unit) {
    // Enough for a third of an hour to come back as whole seconds.
    constexpr int kDecimalsOfHours = 6;
    setObjectName(name);
    setDecimals(unit == Unit::hours ? kDecimalsOfHours : 1);
    setSingleStep(unit == Unit::hours ? 0.25 : 1);
    setSuffix(unit == Unit::hours ? tr(" h") : tr(" min"));
    setRange(low, high);
    setValue(value);
    letDigitsReplaceWords(*this);
}

QString TimeBox::withoutSuffix(const QString& text) const {
    return (text.endsWith(suffix()) ? text.chopped(suffix().size()) : text).trimmed();
}

std::optional<double> TimeBox::read(const QString& text) const {
    static const QRegularExpression clock(R"(^(\d+)\s*[:hH]\s*([0-5]\d)?$)");
    if (text == specialValueText()) {
        return minimum();
    }
    QString own = withoutSuffix(text);
    if (const QRegularExpressionMatch parts = clock.match(own); parts.hasMatch()) {
        const double minutes = 60 * parts.captured(1).toDouble() + parts.captured(2).toDouble();
        return unit_ == Unit::hours ? minutes / 60 : minutes;
    }
    bool isNumber = false;
    const double value = own.replace(',', '.').toDouble(&isNumber);
    return isNumber ? std::optional(value) : std::nullopt;
}

QValidator::State TimeBox::validate(QString& text, int& /*position*/) const {
    static const QRegularExpression begun(R"(^\d*([.,]\d*|\s*([:hH]\s*[0-5]?\d?)?)$)");
    const std::optional<double> value = read(text);
    if (value && *value >= minimum() && *value <= maximum()) {
        return QValidator::Acceptable;
    }
    return begun.match(withoutSuffix(text)).hasMatch() ? QValidator::Intermediate : QValidator::Invalid;
}

double TimeBox::valueFromText(const QString& text) const {
    return read(text).value_or(value());
}

QString TimeBox::textFromValue(double value) const {
    return unit_ == Unit::hours ? Wording::hoursAndMinutes(3600 * value) : QDoubleSpinBox::textFromValue(value);
}

} // namespace scarp
