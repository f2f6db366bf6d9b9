#include "engine/settings/choices.h"

#include <algorithm>

namespace scarp {

Choices::Choices(std::initializer_list<std::pair<std::string_view, std::string>> given) {
    for (const auto& [key, text] : given) {
        add(key, text);
    }
}

void Choices::add(std::string_view key, std::string text) {
    const Setting& setting = settingNamed(key);
    const Setting::Value value = setting.parse(text);
    entries_.push_back({&setting, std::move(text), value});
}

void Choices::assume(std::string_view key, std::string text) {
    if (!has(key)) {
        add(key, std::move(text));
        entries_.back().assumed = true;
    }
}

void Choices::remove(std::string_view key) {
    std::erase_if(entries_, [setting = &settingNamed(key)](const Entry& entry) { return entry.setting == setting; });
}

Setting::Value Choices::value(std::string_view key) const {
    return has(key) ? last(key)->value : settingNamed(key).usual();
}

std::vector<double> Choices::values(std::string_view key) const {
    std::vector<double> all;
    for (const Entry& entry : entries_) {
        if (entry.setting->key == key && entry.value) {
            all.push_back(*entry.value);
        }
    }
    return all;
}

const Choices::Entry* Choices::last(std::string_view key) const {
    const auto found =
        std::find_if(entries_.rbegin(), entries_.rend(),
                     [setting = &settingNamed(key)](const Entry& entry) { return entry.setting == setting; });
    return found == entries_.rend() ? nullptr : &*found;
}

} // namespace scarp
