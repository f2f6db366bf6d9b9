#include "engine/settings/lorries.h"

#include <algorithm>
#include <array>

namespace scarp {
namespace {

struct LorryClass {
    /// In kilograms, with a body for refuse or salt, which is heavy itself.
    double payload;
    VehicleSize size;
};

constexpr std::array kLorryClasses{
    LorryClass{2'500, {}},
    LorryClass{4'500, {12, 3.2, 2.3, 7, 8}},
    LorryClass{8'000, {18, 3.4, 2.5, 8.5, 11.5}},
    LorryClass{12'000, {26, 3.5, 2.5, 10, 11.5}},
    LorryClass{16'000, {32, 3.7, 2.55, 11, 11.5}},
    LorryClass{30'000, {44, 4, 2.55, 16.5, 11.5}},
};

} // namespace

VehicleSize lorryCarrying(double kilograms) {
    return std::find_if(kLorryClasses.begin(), kLorryClasses.end() - 1,
                        [&](const LorryClass& lorry) { return lorry.payload >= kilograms; })
        ->size;
}

VehicleSize lorryWeighing(double tonnes) {
    VehicleSize size = std::find_if(kLorryClasses.begin(), kLorryClasses.end() - 1, [&](const LorryClass& lorry) {
                           return lorry.size.weight >= tonnes;
                       })->size;
    size.weight = tonnes;
    size.axleLoad = std::min(size.axleLoad, tonnes);
    return size;
}

bool isLorryLoad(double kilograms) {
    constexpr double kLightestLoad = 500;
    return kilograms >= kLightestLoad && kilograms <= kLorryClasses.back().payload;
}

} // namespace scarp
