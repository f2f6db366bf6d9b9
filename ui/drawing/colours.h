#pragma once

#include <QColor>

#include <array>

namespace scarp::colours {

/// The colours of maps and charts, from the colour-blind-safe schemes of Okabe and Ito, and of Paul Tol.
struct Scheme {
    /// Behind a map, and behind a chart or a label.
    QColor paper;
    QColor blank;
    QColor ink;
    QColor faintInk;
    QColor rule;
    QColor street;
    QColor streetToServe;
    /// Kept for extra depot moves and faults: no trip has it.
    QColor risk;
    QColor detour;
    QColor highlight;
    std::array<QRgb, 9> trips;
    /// For days with 0, 1, 2, and 3 or more extra depot moves: stronger with each, so that it also works in grey.
    /// Then for days with none, on which a level chose an unloading, or only skipped one.
    std::array<QRgb, 6> moves;
    /// For each Backdrop::Kind.
    std::array<QRgb, 5> scenery;
    /// From the least quantity to the most.
    std::array<QRgb, 5> amounts;

    /// Those after the first nine are for trips with very many neighbours. Their hues keep away from red.
    [[nodiscard]] QColor trip(int colour) const {
        return colour < static_cast<int>(trips.size())
                   ? QColor(trips.at(colour))
                   : QColor::fromHsl(40 + colour * 107 % 281, 170,
                                     (paper.lightness() > 127 ? 70 : 130) + colour % 3 * 25);
    }
    [[nodiscard]] QColor extraMoves(int count) const { return moves[count]; }
    [[nodiscard]] QColor chosen() const { return moves[4]; }
    [[nodiscard]] QColor skipped() const { return moves[5]; }
    /// Behind text that lies over a map.
    [[nodiscard]] QColor veil(int alpha = 220) const { return {blank.red(), blank.green(), blank.blue(), alpha}; }
    [[nodiscard]] QColor faded(const QColor& colour) const {
        const auto mix = [](int own, int behind) { return behind + (own - behind) / 4; };
        return {mix(colour.red(), blank.red()), mix(colour.green(), blank.green()), mix(colour.blue(), blank.blue())};
    }
};

/// Also for paper and for saved pictures.
inline constexpr Scheme kLight{
    QColor(0xfb, 0xfa, 0xf7),
    QColor(0xff, 0xff, 0xff),
    QColor(0x22, 0x26, 0x2b),
    QColor(0x5f, 0x66, 0x6e),
    QColor(0xd5, 0xd8, 0xdc),
    QColor(0xd9, 0xd7, 0xd2),
    QColor(0x8d, 0x95, 0x9e),
    QColor(0xcc, 0x33, 0x11),
    QColor(0xf7, 0xbd, 0xae),
    QColor(0xff, 0xdd, 0x33),
    {0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x332288, 0x56b4e9, 0x882255, 0x999933, 0x4d4d4d},
    {0xa9cfe8, 0xf4a63b, 0xcc3311, 0x5c1018, 0x4477aa, 0x66c2a0},
    {0xd9e8f2, 0xe6f0de, 0xefece6, 0xbcd6e8, 0xc6c3bd},
    {0xfec44f, 0xa0c85a, 0x35a086, 0x31688e, 0x440154}};

inline constexpr Scheme kDark{
    QColor(0x1d, 0x20, 0x24),
    QColor(0x23, 0x26, 0x2b),
    QColor(0xe8, 0xea, 0xed),
    QColor(0xa8, 0xaf, 0xb7),
    QColor(0x43, 0x48, 0x4f),
    QColor(0x3d, 0x42, 0x49),
    QColor(0x8d, 0x95, 0x9e),
    QColor(0xe8, 0x50, 0x2d),
    QColor(0x6e, 0x33, 0x27),
    QColor(0xd8, 0xc0, 0x30),
    {0x3d9be0, 0xe69f00, 0x1fbf91, 0xdd8ab8, 0x9988ee, 0xa5dcf7, 0xc2508f, 0xb8b84a, 0xc8c8c8},
    {0x4f7f9f, 0xf4a63b, 0xe8502d, 0xffc9c9, 0x9fc6f0, 0x3fae87},
    {0x1e2d3a, 0x1f2a23, 0x272a2f, 0x2a4257, 0x50555c},
    {0x6a5aa8, 0x3d86b8, 0x35b096, 0xa0d85a, 0xfde725}};

/// The scheme that suits a window of this colour.
[[nodiscard]] inline const Scheme& against(QColor window) {
    return window.lightness() < 128 ? kDark : kLight;
}

/// For text on a patch of this colour.
[[nodiscard]] inline QColor textOn(const QColor& fill) {
    return qGray(fill.rgb()) > 140 ? kLight.ink : kLight.blank;
}

} // namespace scarp::colours
