#include "engine/import/columns/sides.h"

#include "engine/files/column_names.h"
#include "engine/files/text.h"

#include <array>

namespace scarp {

std::optional<Sides> parseSides(const QString& text) {
    constexpr std::array<std::pair<Sides, const char*>, 4> kSpellings{{
        {{false}, "1 0 one single no false eine nein un non"},
        {{true}, "2 both two b lr rl leftright bothsides yes true beide beidseitig ja deux lesdeux oui"},
        {{true, 1}, "right r rightonly rightside rightkerb rightcurb rh rhs rechts droite droit d"},
        {{true, 0}, "left l leftonly leftside leftkerb leftcurb lh lhs links gauche g"},
    }};
    if (text.isEmpty()) {
        return std::nullopt;
    }
    // "2.0" is how a field of real numbers spells 2.
    const std::optional<double> number = parseNumber(QString(text).replace(',', '.'));
    const QString word = number ? QString::number(*number) : plainName(text);
    for (const auto& [sides, spellings] : kSpellings) {
        if (QString(spellings).split(' ').contains(word)) {
            return sides;
        }
    }
    return std::nullopt;
}

} // namespace scarp
