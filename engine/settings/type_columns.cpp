#include "engine/settings/type_columns.h"

#include <cmath>
#include <set>

#include "engine/settings/setting_rows.h"
#include "engine/support/limits.h"

namespace scarp {
namespace {

template <class... Members> Setting::Field<VehicleType> ofType(Members... members) {
    return {[=](const VehicleType& type) { return rows::valueOf((type.*....*members)); },
            [=](VehicleType& type, Setting::Value value) { rows::store((type.*....*members), value); }};
}

TypeColumn likeSetting(const char* key, Phrase label, const char* setting, Setting::Field<VehicleType> field) {
    return {key, std::move(label), settingNamed(setting).type, std::move(field), setting};
}

} // namespace

std::optional<Phrase> TypeColumn::faultOf(const std::string& typeName, double value) const {
    const bool isWhole = type.kind == Setting::Kind::whole;
    if (value >= type.low && value <= type.high && (!isWhole || value == std::floor(value))) {
        return std::nullopt;
    }
    const Phrase fault = isWhole
                             ? Phrase::tr("the vehicle type \"%1\": %2 must be a whole number from %3 to %4, not %5")
                             : Phrase::tr("the vehicle type \"%1\": %2 must be from %3 to %4, not %5");
    return fault.arg(typeName).arg(key).arg(type.low).arg(type.high).arg(value);
}

std::span<const TypeColumn> typeColumns() {
    static const Setting::Type money = rows::number(0, limits::kMoney, Setting::Unit::none, 2);
    static const std::vector<TypeColumn> all{
        {"count", Phrase::tr("Count"), rows::whole(0, limits::kTasks), ofType(&VehicleType::count)},
        likeSetting("capacity", Phrase::tr("Capacity"), "capacity", ofType(&VehicleType::capacity)),
        {"fixed_cost", Phrase::tr("Cost a day"), money, ofType(&VehicleType::rates, &Rates::fixed)},
        {"cost_per_km", Phrase::tr("Cost a km"), money, ofType(&VehicleType::rates, &Rates::perKm)},
        {"cost_per_hour", Phrase::tr("Cost an hour"), money, ofType(&VehicleType::rates, &Rates::perHour)},
        {"overtime_per_hour", Phrase::tr("An hour of overtime"), money,
         ofType(&VehicleType::rates, &Rates::perOvertimeHour)},
        likeSetting("shift", Phrase::tr("Shift"), "shift", ofType(&VehicleType::shift)),
        likeSetting("weight", Phrase::tr("Weight"), "vehicle-weight", ofType(&VehicleType::size, &VehicleSize::weight)),
        likeSetting("height", Phrase::tr("Height"), "vehicle-height", ofType(&VehicleType::size, &VehicleSize::height)),
        likeSetting("width", Phrase::tr("Width"), "vehicle-width", ofType(&VehicleType::size, &VehicleSize::width)),
        likeSetting("length", Phrase::tr("Length"), "vehicle-length", ofType(&VehicleType::size, &VehicleSize::length)),
        likeSetting("axle_load", Phrase::tr("Axle load"), "axle-load",
                    ofType(&VehicleType::size, &VehicleSize::axleLoad)),
    };
    return all;
}

void validate(std::span<const VehicleType> types) {
    if (types.empty() || sizeOf(types) > limits::kVehicleTypes) {
        throw InputError(Phrase::tr("a fleet has from 1 to %1 types of vehicle, not %2")
                             .arg(limits::kVehicleTypes)
                             .arg(sizeOf(types)));
    }
    std::set<std::string> names;
    for (const VehicleType& type : types) {
        if (type.name.empty() && types.size() > 1) {
            throw InputError(Phrase::tr("each type of vehicle needs a name"));
        }
        if (!names.insert(type.name).second) {
            throw InputError(Phrase::tr("two types of vehicle are called \"%1\"").arg(type.name));
        }
        for (const TypeColumn& figure : typeColumns()) {
            const Setting::Value value = figure.field.get(type);
            if (const std::optional<Phrase> fault = value ? figure.faultOf(type.name, *value) : std::nullopt) {
                throw InputError(*fault);
            }
        }
    }
    if (std::ranges::any_of(types, [](const VehicleType& type) { return type.count == 0; })) {
        throw InputError(Phrase::tr("the fleet has no vehicle of some type; remove that type"));
    }
}

} // namespace scarp
