#pragma once

#include "engine/model/fleet/fleet.h"
#include "engine/settings/settings.h"

#include <functional>
#include <span>
#include <variant>

namespace scarp {

/// The kinds of file that a scenario comes from. A complete one has its own demands and costs.
enum class SourceKind { complete, openStreetMap, layer, table };

/// One thing that a user can set. Its option, its key in files, its checks, its field in the window and its line in the
/// manual all come from its row in setting_table.cpp.
struct Setting {
    /// Settings that are shown together.
    enum class Group {
        goal,
        variation,
        crews,
        today,
        effort,
        method,
        tipping,
        simulation,
        budget,
        threads,
        load,
        size,
        day,
        rules,
        money,
        speeds,
        places,
        work,
        driving,
        guesses,
        file,
        columns,
        points,
        pointColumns,
        tickets
    };
    enum class Kind { number, whole, choice, flag, text };
    /// Hours and minutes say how the window shows a time. Everywhere else it is in seconds.
    enum class Unit { none, share, seconds, minutes, hours, tonnes, metres, speed, amount, amountPerKm, cost };

    struct Option {
        std::string_view name;
        Phrase label;
    };

    struct Type {
        Kind kind = Kind::text;
        double low = 0;
        double high = 0;
        Unit unit = Unit::none;
        /// That a field shows.
        int decimals = 0;
        /// A choice's value is an index into these. They can also name a whole number's first values.
        std::vector<Option> options;
        /// Stands for the value in the command line's help; empty for the usual word for its unit.
        std::string_view placeholder;
        bool excludesLow = false;
    };

    /// A number, a choice's index, or 1 or 0 for a flag. Empty where the setting is not set.
    using Value = std::optional<double>;

    template <class Owner> struct Field {
        std::function<Value(const Owner&)> get;
        std::function<void(Owner&, Value)> set;
    };

    /// As an option. In JSON, "_" stands for "-".
    std::string_view key;
    Group group;
    Type type;
    Phrase label;
    Phrase help;
    /// Where the value is kept, whose initialiser is then the default. The rest steer the reading of a file, and have
    /// their default here.
    std::variant<Value, Field<PlanSettings>, Field<Fleet>> home;
    /// What a field shows while it is not set.
    std::optional<Phrase> whenUnset;
    /// The kinds of file that it acts on; empty for all.
    std::vector<SourceKind> sources;
    bool repeatable = false;

    template <class Owner> [[nodiscard]] const Field<Owner>* fieldOf() const {
        return std::get_if<Field<Owner>>(&home);
    }
    [[nodiscard]] Value usual() const;
    [[nodiscard]] bool actsOn(SourceKind kind) const;
    [[nodiscard]] std::string jsonKey() const;

    /// These two throw InputError, which names the setting. A text has no value, and a flag needs no text.
    [[nodiscard]] Value parse(std::string_view text) const;
    void check(double value) const;
    /// What parse() takes for this value.
    [[nodiscard]] std::string spell(double value) const;
};

[[nodiscard]] std::span<const Setting> settingTable();

/// Null for an unknown key.
[[nodiscard]] const Setting* findSetting(std::string_view key);
/// The key must be in the table.
[[nodiscard]] const Setting& settingNamed(std::string_view key);

/// Throws InputError, which names the setting or the type of vehicle, if one is out of range.
void validate(const Fleet& fleet);

} // namespace scarp
