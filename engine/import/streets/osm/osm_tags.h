#pragma once

#include "engine/import/columns/columns.h"
#include "engine/import/streets/osm/osm_data.h"

/// What OpenStreetMap's tags mean for a lorry, whatever file they came in. The knowledge is in osm_tables.h.
namespace scarp::osm {

/// Tags that may bind the lorry and were not applied as they stand, each as "key=value".
struct Doubts {
    /// Limits that are no measure. The lorry goes there only for access.
    std::vector<std::string> unreadable;
    /// What holds only at certain times, or on a condition that Scarp cannot judge.
    std::vector<std::string> conditional;
};

/// Whether the way is a road at all, open or not. factsOf() bans a pedestrian street or a track.
[[nodiscard]] bool isRoad(const Tags& way);

struct RoadFacts {
    Traffic traffic = Traffic::bothWays;
    /// Directions are those of the way as it is drawn. The rules of a one-way street have none.
    std::vector<RoadRule> rules;
    Doubts doubts;
};
[[nodiscard]] RoadFacts factsOf(const Tags& way);
/// Adds to `doubts`, if given.
[[nodiscard]] std::vector<RoadRule> rulesAt(const Tags& node, Doubts* doubts = nullptr);

/// False for a tunnel or a motor road, where nobody lives whatever the class. But a gritter also treats motor roads.
[[nodiscard]] bool mayBeServed(const Tags& way, const ImportOptions& options);
/// The classes that the job serves unless the user chooses.
[[nodiscard]] QStringList usualClasses(const ImportOptions& options);

enum class RestrictionKind { none, no, only };
/// Such as "no_left_turn". Empty if the relation does not bind a lorry.
[[nodiscard]] std::string restrictionOf(const Tags& relation, Doubts* doubts = nullptr);
/// `none` if the lorry is exempt, or the value is unknown.
[[nodiscard]] RestrictionKind restrictionKind(const Tags& relation);

/// Gathers the doubts of a whole file into a warning of each kind.
class DoubtList {
public:
    /// `owner` is such as "way 12".
    void add(const std::string& owner, const Doubts& doubts);
    [[nodiscard]] std::vector<Phrase> warnings() const;

private:
    QStringList unreadable_;
    QStringList conditional_;
};

} // namespace scarp::osm
