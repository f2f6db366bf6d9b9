#pragma once

#include <QStringList>

namespace scarp {

/// The codes of the languages that Scarp speaks.
[[nodiscard]] QStringList languages();

/// Loads a language into the running application, in place of any earlier one, and sets how numbers are shown.
/// Without a code, the system's language and number format apply.
void installTranslations(const QString& language = {});

} // namespace scarp
