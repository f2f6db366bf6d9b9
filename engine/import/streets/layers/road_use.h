#pragma once

#include "engine/import/streets/layers/line_layer.h"
#include "engine/import/streets/layers/noding.h"

namespace scarp {

/// What the codes and limits of a council's or a survey's layer mean for a lorry. An unknown code means a street.
class RoadUse {
public:
    /// Adds its lines to the layer's `warnings` and `understood`. A class that the user serves by name is a road.
    RoadUse(LineLayer& layer, const ImportOptions& options);

    /// The value that makes the line a path, a ferry or the like; nothing for a road.
    [[nodiscard]] std::optional<QString> whyNoRoad(const LineFeature& feature) const;
    /// Adds the rules, and sets the level.
    void describe(const LineFeature& feature, DrawnLine& line) const;
    /// The values of this column that stand for motorways and their slip roads.
    [[nodiscard]] QStringList motorwaysIn(int column) const { return codes_.value(column).motorways; }

private:
    /// As the layer writes them.
    struct Codes {
        QStringList notRoads;
        QStringList closed;
        QStringList motorways;
    };
    struct Limit {
        int column;
        QMap<QString, RoadRule> rules;
    };

    void readCodes(const LineLayer& layer, const ImportOptions& options);
    void readLimit(LineLayer& layer, int column, RoadRule::Kind kind);
    [[nodiscard]] int levelOf(const LineFeature& feature) const;

    QStringList fields_;
    QMap<int, Codes> codes_;
    std::vector<Limit> limits_;
    int levelColumn_;
    int bridgeColumn_;
    int tunnelColumn_;
    int structureColumn_;
    int sharedVertexColumn_;
};

/// Puts labels in the place of codes, in those columns whose labels speak of the direction of traffic or of paths.
void spellOutCodes(LineLayer& layer);

} // namespace scarp
