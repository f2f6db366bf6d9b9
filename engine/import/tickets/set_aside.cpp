#include "engine/import/tickets/set_aside.h"

#include <utility>

namespace scarp {
namespace {

/// In the order of the enumeration.
const std::pair<std::string_view, Phrase>& wordsFor(SetAside::Reason reason) {
    static const std::vector<std::pair<std::string_view, Phrase>> words{
        {"filtered", Phrase::tr("not among the rows asked for")},
        {"total", Phrase::tr("a total of other rows")},
        {"extra_cells", Phrase::tr("more cells than the header has")},
        {"no_weight", Phrase::tr("no weight")},
        {"bad_weight", Phrase::tr("a weight that is not a number")},
        {"zero_weight", Phrase::tr("a weight of zero")},
        {"negative_weight", Phrase::tr("a negative weight")},
        {"wild_weight", Phrase::tr("a weight far above all others")},
        {"no_date", Phrase::tr("no date")},
        {"bad_date", Phrase::tr("a date that cannot be read")},
        {"misdated", Phrase::tr("a date far from those around it")},
        {"no_round", Phrase::tr("no round")},
        {"repeated", Phrase::tr("a copy of an earlier row")},
    };
    return words[static_cast<std::size_t>(reason)];
}

} // namespace

std::string_view SetAside::name() const {
    return wordsFor(reason).first;
}

Phrase SetAside::why() const {
    return wordsFor(reason).second;
}

} // namespace scarp
