#pragma once

#include "engine/roads/geography.h"

#include <array>
#include <optional>
#include <string>
#include <vector>

namespace scarp {

struct Network;

/// What is drawn beneath the roads. It has no effect on a plan.
struct Backdrop {
    /// In the order of drawing. The first three are areas, and the others lines.
    enum class Kind { water, park, building, stream, railway };

    /// A place on the network's plane, in tenths of a metre.
    struct Corner {
        static constexpr double kInMetre = 10;
        static constexpr int kFarthest = 500'000'000;

        int x = 0;
        int y = 0;

        bool operator==(const Corner&) const = default;
        [[nodiscard]] static Corner at(Point point);
        [[nodiscard]] Point point() const { return {x / kInMetre, y / kInMetre}; }
    };
    using Line = std::vector<Corner>;

    struct Box {
        Corner southWest{Corner::kFarthest, Corner::kFarthest};
        Corner northEast{-Corner::kFarthest, -Corner::kFarthest};

        bool operator==(const Box&) const = default;
        /// Around the roads of a network with geometry, with a margin.
        [[nodiscard]] static Box around(const Network& network);
        void add(const Line& line);
        [[nodiscard]] Box within(const Box& other) const;
        [[nodiscard]] bool empty() const { return southWest.x > northEast.x || southWest.y > northEast.y; }
    };

    struct Shape {
        Kind kind = Kind::water;
        /// Of an area, its outlines and those of its holes.
        std::vector<Line> lines;

        bool operator==(const Shape&) const = default;
        [[nodiscard]] bool isArea() const { return kind <= Kind::building; }
        [[nodiscard]] int corners() const;
    };

    struct Picture {
        std::string jpeg;
        Box box;

        bool operator==(const Picture&) const = default;
    };

    static constexpr int kMostCorners = 2'000'000;
    static constexpr int kMostPixelsAcross = 4096;

    /// In the order of their kinds.
    std::vector<Shape> shapes;
    std::optional<Picture> picture;
    /// That the data's licence asks for.
    std::string credit;

    bool operator==(const Backdrop&) const = default;
};

} // namespace scarp
