#pragma once

#include "engine/support/error.h"

#include <QList>
#include <QStringDecoder>

namespace scarp {

/// Decodes the cells of a layer, which all share one encoding that the file may state wrongly or not at all.
class CellDecoder {
public:
    /// Text that is UTF-8 throughout is UTF-8. Other text is in the `chosen` code page, or else the `stated` one, as
    /// a Shapefile's .cpg spells it, or else a guessed one. Throws InputError for an unknown choice.
    CellDecoder(const std::vector<QByteArrayList>& rows, const QString& chosen, const QString& stated);

    [[nodiscard]] QStringList operator()(const QByteArrayList& cells);
    /// Holds one if the code page was guessed.
    [[nodiscard]] const std::vector<Phrase>& warnings() const { return warnings_; }

private:
    QStringDecoder decoder_;
    std::vector<Phrase> warnings_;
};

} // namespace scarp
