#pragma once

#include <QComboBox>
#include <QSpinBox>

/// Controls with an object name, by which tests find them.
namespace scarp {

/// Stays narrow however long its choices are.
[[nodiscard]] QComboBox* choiceBox(const char* name, const QStringList& choices);
/// While the box shows a word such as "None", a digit that is typed takes its place.
void letDigitsReplaceWords(QDoubleSpinBox& box);
/// A number box's suffix for a unit that may be empty.
[[nodiscard]] QString unitSuffix(const std::string& unit);

[[nodiscard]] QDoubleSpinBox* numberBox(const char* name, double low, double high, double value, int decimals,
                                        const QString& suffix = {});

} // namespace scarp
