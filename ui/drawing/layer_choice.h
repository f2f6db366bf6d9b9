#pragma once

#include "engine/support/named.h"

#include <QSet>
#include <QString>

namespace scarp {

enum class ColourBy { trip, vehicle, day, quantity };
inline constexpr std::array<Named<ColourBy>, 4> kColourByNames{{{ColourBy::trip, "trip"},
                                                                {ColourBy::vehicle, "vehicle"},
                                                                {ColourBy::day, "day"},
                                                                {ColourBy::quantity, "quantity"}}};

/// The names of those layers whose switches also act elsewhere.
inline constexpr const char* kBackdropLayer = "backdrop";
inline constexpr const char* kPointsLayer = "points";
inline constexpr const char* kTravelLayer = "travel";

/// What the user wants a map to show.
struct LayerChoice {
    /// Names of layers.
    QSet<QString> hidden;
    ColourBy colourBy = ColourBy::trip;

    [[nodiscard]] bool shows(const QString& layer) const { return !hidden.contains(layer); }
    void setShown(const QString& layer, bool shown) {
        if (shown) {
            hidden.remove(layer);
        } else {
            hidden.insert(layer);
        }
    }
    bool operator==(const LayerChoice&) const = default;
};

} // namespace scarp
