#pragma once

#include <QAbstractButton>
#include <QLabel>

/// Labels that wrap, and that never read their text as markup.
namespace scarp {

[[nodiscard]] QLabel* plainLabel(const QString& text = {});
[[nodiscard]] QLabel* headingLabel(const QString& text = {});
/// Small and quiet, for the line that explains a control.
[[nodiscard]] QLabel* hintLabel(const QString& text = {});
/// A heading that is checked while what follows it is unfolded.
[[nodiscard]] QAbstractButton* foldButton(const char* name, const QString& text);
/// Dark on amber, for a warning or an error.
[[nodiscard]] QLabel* cautionLabel();

} // namespace scarp
