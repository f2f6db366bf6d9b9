#pragma once

#include <QDoubleSpinBox>

#include <optional>

namespace scarp {

/// A length of time, whose value is in hours or in minutes. Either takes "7:30" as seven and a half hours.
class TimeBox : public QDoubleSpinBox {
    Q_OBJECT

public:
    enum class Unit { hours, minutes };

    TimeBox(const char* name, Unit unit, double low, double high, double value);

    QValidator::State validate(QString& text, int& position) const override;
    [[nodiscard]] double valueFromText(const QString& text) const override;
    [[nodiscard]] QString textFromValue(double value) const override;

private:
    [[nodiscard]] QString withoutSuffix(const QString& text) const;
    [[nodiscard]] std::optional<double> read(const QString& text) const;

    Unit unit_;
};

} // namespace scarp
