#pragma once

#include <QColor>

#include <array>

/// From the colour-blind-safe schemes of Okabe and Ito, and of Paul Tol.
namespace scarp::colours {

inline constexpr QColor kPaper(0xfb, 0xfa, 0xf7);
inline constexpr QColor kInk(0x22, 0x26, 0x2b);
inline constexpr QColor kFaintInk(0x5f, 0x66, 0x6e);
inline constexpr QColor kRule(0xd5, 0xd8, 0xdc);
inline constexpr QColor kStreet(0xd9, 0xd7, 0xd2);
inline constexpr QColor kStreetToServe(0x8d, 0x95, 0x9e);
/// Kept for extra depot moves: no trip has it.
inline constexpr QColor kRisk(0xcc, 0x33, 0x11);

/// The colours repeat after nine trips, so the map also shows each trip's number.
[[nodiscard]] inline QColor trip(int index) {
    static constexpr std::array<QRgb, 9> kTrips{0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x332288,
                                                0x56b4e9, 0x882255, 0x999933, 0x4d4d4d};
    return kTrips[index % kTrips.size()];
}

/// For days with 0, 1, 2, and 3 or more extra depot moves: darker with each, so that it also works in grey.
[[nodiscard]] inline QColor extraMoves(int count) {
    static constexpr std::array<QRgb, 4> kMoves{0xa9cfe8, 0xf4a63b, 0xcc3311, 0x5c1018};
    return kMoves[count];
}

} // namespace scarp::colours
