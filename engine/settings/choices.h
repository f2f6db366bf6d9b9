#pragma once

#include "engine/settings/setting.h"

namespace scarp {

/// What a user has set, as text, in the order given. Every entry has been checked against the table of settings.
class Choices {
public:
    struct Entry {
        const Setting* setting;
        std::string text;
        Setting::Value value;
        /// By a preset, and not by the user.
        bool assumed = false;
    };

    Choices() = default;
    Choices(std::initializer_list<std::pair<std::string_view, std::string>> given);

    /// Throws InputError, which names the setting.
    void add(std::string_view key, std::string text = {});
    /// Does nothing if the setting has an entry.
    void assume(std::string_view key, std::string text);
    void remove(std::string_view key);
    void append(const Choices& later) { entries_.insert(entries_.end(), later.entries_.begin(), later.entries_.end()); }

    [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
    [[nodiscard]] bool has(std::string_view key) const { return last(key) != nullptr; }
    /// Whether the user, and not a preset, has set it.
    [[nodiscard]] bool gave(std::string_view key) const { return has(key) && !last(key)->assumed; }
    /// Of the last entry; empty without one.
    [[nodiscard]] std::string text(std::string_view key) const { return has(key) ? last(key)->text : std::string(); }
    /// Of the last entry, or else the setting's default.
    [[nodiscard]] Setting::Value value(std::string_view key) const;
    [[nodiscard]] std::vector<double> values(std::string_view key) const;
    /// For a choice whose options are in the order of the enumeration.
    template <class Enum> [[nodiscard]] Enum choice(std::string_view key) const {
        return static_cast<Enum>(static_cast<int>(value(key).value_or(0)));
    }

    /// Sets the fields of PlanSettings or of a Fleet that have an entry, and leaves the rest.
    template <class Owner> void applyTo(Owner& owner) const {
        for (const Entry& entry : entries_) {
            if (const Setting::Field<Owner>* field = entry.setting->fieldOf<Owner>()) {
                field->set(owner, entry.value);
            }
        }
    }

private:
    [[nodiscard]] const Entry* last(std::string_view key) const;

    std::vector<Entry> entries_;
};

} // namespace scarp
