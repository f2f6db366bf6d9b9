#include "engine/risk/learning/decomposition.h"

#include "engine/risk/learning/sample.h"

#include <cmath>
#include <map>

namespace scarp {
namespace {

/// Further sweeps change next to nothing.
constexpr int kSweeps = 2;

using Groups = std::map<int, std::vector<LogDay*>>;

void setLevels(const Groups& rounds) {
    for (const auto& [round, days] : rounds) {
        std::vector<double> totals;
        for (const LogDay* day : days) {
            totals.push_back(day->total - day->dayEffect);
        }
        const double level = Sample(std::move(totals)).median();
        for (LogDay* day : days) {
            day->level = level;
        }
    }
}

void setDayEffects(const Groups& dates) {
    for (const auto& [date, days] : dates) {
        std::vector<double> excesses;
        for (const LogDay* day : days) {
            excesses.push_back(day->aboveLevel());
        }
        // A day with few rounds says little about itself, and one with a single round nothing.
        const auto count = static_cast<double>(days.size());
        const double effect = Sample(std::move(excesses)).median() * (count - 1) / (count + 1);
        for (LogDay* day : days) {
            day->dayEffect = effect;
        }
    }
}

} // namespace

std::vector<LogDay> decompose(const std::vector<RoundDay>& days) {
    std::vector<LogDay> parts;
    parts.reserve(days.size());
    Groups rounds;
    Groups dates;
    for (const RoundDay& day : days) {
        LogDay& part = parts.emplace_back(LogDay{day.round, day.day, std::log(day.total)});
        rounds[day.round].push_back(&part);
        dates[day.day].push_back(&part);
    }
    setLevels(rounds);
    for (int sweep = 0; sweep < kSweeps; ++sweep) {
        setDayEffects(dates);
        setLevels(rounds);
    }
    return parts;
}

} // namespace scarp
