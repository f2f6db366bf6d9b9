#include "engine/import/tickets/screening.h"

#include "engine/risk/learning/history.h"
#include "engine/risk/learning/sample.h"
#include "engine/support/limits.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_set>
#include <utility>

namespace scarp {
namespace {

using Reason = SetAside::Reason;

/// Dates this close follow on from each other.
constexpr int kNearDays = 14;
/// A table is in order of date if this share of its changes of date are between near ones.
constexpr double kOrderly = 0.8;
/// Up to this many dates, this far from all others in a record of at least this many, are mistyped. A winter's
/// gritting is as far from the next, but has more dates.
constexpr int kStrayDates = 2;
constexpr int kStrayGap = 180;
constexpr int kTellingDates = 20;
/// No vehicle holds this many times what nine loads in ten stay under.
constexpr double kWildWeight = 20;
/// Tables whose usual tickets differ by this factor may be in different units. Pounds and kilograms differ by 2.2.
constexpr double kOtherUnit = 2;
/// A table that has this share of its rounds' days in common with earlier ones may number its rounds anew.
constexpr double kSharedDays = 0.2;

Phrase unitsClash(const WeightUnit& unit, const WeightUnit& earlier) {
    return Phrase::tr("this weight is in \"%1\" and earlier ones are in \"%2\", which cannot be converted for certain; "
                      "give all in one unit")
        .arg(unit.name)
        .arg(earlier.name);
}

template <class Tables, class Visit> void forEachSound(Tables&& tables, Visit visit) {
    for (auto& table : tables) {
        for (auto& ticket : table.tickets) {
            if (!ticket.fault) {
                visit(ticket);
            }
        }
    }
}

/// Two loads can weigh the same, so a row with no number or time is a copy only if most of its day is.
void markCopies(std::vector<TicketRows>& tables, bool tablesMayOverlap) {
    std::unordered_set<std::size_t> unique;
    std::unordered_set<std::size_t> earlier;
    for (TicketRows& table : tables) {
        const std::span one(&table, 1);
        std::map<int, int> copiesOverOthers;
        forEachSound(one, [&](Ticket& ticket) {
            if (ticket.isUnique && !unique.insert(ticket.hash).second) {
                ticket.fault = Reason::repeated;
            }
            copiesOverOthers[ticket.day] += earlier.contains(ticket.hash) ? 1 : -1;
        });
        forEachSound(one, [&](Ticket& ticket) {
            if (copiesOverOthers[ticket.day] > 0 && earlier.contains(ticket.hash)) {
                ticket.fault = Reason::repeated;
            }
        });
        if (tablesMayOverlap && &table != &tables.back()) {
            forEachSound(one, [&](const Ticket& ticket) { earlier.insert(ticket.hash); });
        }
    }
}

/// In a table that is in order of date, rows that would fit between their neighbours in another year.
void markWrongYears(std::vector<Ticket>& tickets) {
    struct Dated {
        int day;
        Ticket* ticket;
    };
    std::vector<Dated> dated;
    for (Ticket& ticket : tickets) {
        if (ticket.day != 0) {
            dated.push_back({ticket.day, &ticket});
        }
    }
    const auto runs = runsOf(dated, &Dated::day);
    const auto apart = [&](int one, int other) { return std::abs(runs[one].front().day - runs[other].front().day); };
    int nearSteps = 0;
    for (int run = 1; run < sizeOf(runs); ++run) {
        nearSteps += apart(run - 1, run) <= kNearDays ? 1 : 0;
    }
    for (int run = 1; run + 1 < sizeOf(runs) && nearSteps >= kOrderly * sizeOf(runs); ++run) {
        const int jump = apart(run - 1, run);
        const bool byYears = jump > kStrayGap && std::abs(std::remainder(jump, 365.25)) <= kNearDays;
        if (byYears && apart(run - 1, run + 1) <= kNearDays) {
            for (const Dated& row : runs[run]) {
                row.ticket->fault = row.ticket->fault.value_or(Reason::misdated);
            }
            // The rows after these are right, though they may lie between two such slips.
            ++run;
        }
    }
}

void markStrayDates(std::vector<TicketRows>& tables) {
    std::map<int, int> clusterOf;
    forEachSound(tables, [&](const Ticket& ticket) { clusterOf[ticket.day]; });
    std::vector<int> sizes;
    int last = 0;
    for (auto& [day, cluster] : clusterOf) {
        if (day - std::exchange(last, day) > kStrayGap) {
            sizes.push_back(0);
        }
        cluster = sizeOf(sizes) - 1;
        ++sizes.back();
    }
    if (!sizes.empty() && std::ranges::max(sizes) >= kTellingDates) {
        forEachSound(tables, [&](Ticket& ticket) {
            if (sizes[clusterOf[ticket.day]] <= kStrayDates) {
                ticket.fault = Reason::misdated;
            }
        });
    }
}

std::optional<Sample> weightsOf(const TicketRows& table) {
    std::vector<double> weights;
    forEachSound(std::span(&table, 1), [&](const Ticket& ticket) { weights.push_back(ticket.weight); });
    return weights.empty() ? std::nullopt : std::optional(Sample(std::move(weights)));
}

void markWildWeights(TicketRows& table) {
    if (const std::optional<Sample> weights = weightsOf(table)) {
        const double most = std::min(limits::kDemand, kWildWeight * weights->quantile(0.9));
        forEachSound(std::span(&table, 1), [&](Ticket& ticket) {
            if (ticket.weight > most) {
                ticket.fault = Reason::wildWeight;
            } else if (ticket.weight < 1 / limits::kDemand) {
                ticket.fault = Reason::zeroWeight;
            }
        });
    }
}

} // namespace

std::string unifyUnits(std::vector<TicketRows>& tables) {
    const WeightUnit* first = nullptr;
    for (TicketRows& table : tables) {
        forEachSound(std::span(&table, 1), [&](Ticket& ticket) {
            first = first == nullptr ? ticket.unit : first;
            if (ticket.unit == nullptr || ticket.unit == first) {
                return;
            }
            if (ticket.unit->kilograms * first->kilograms == 0) {
                throw InputError(unitsClash(*ticket.unit, *first), table.source, ticket.line);
            }
            ticket.weight *= ticket.unit->kilograms / first->kilograms;
        });
    }
    return first == nullptr ? "" : first->name;
}

void screen(std::vector<TicketRows>& tables, bool tablesMayOverlap) {
    markCopies(tables, tablesMayOverlap);
    for (TicketRows& table : tables) {
        markWrongYears(table.tickets);
        markWildWeights(table);
    }
    markStrayDates(tables);
}

std::vector<Phrase> mismatchesBetween(const std::vector<TicketRows>& tables) {
    if (tables.size() < 2) {
        return {};
    }
    std::optional<Phrase> otherUnit;
    std::optional<Phrase> sameRounds;
    std::optional<double> usual;
    std::unordered_set<std::int64_t> earlier;
    for (const TicketRows& table : tables) {
        const std::optional<Sample> weights = weightsOf(table);
        if (!weights) {
            continue;
        }
        usual = usual.value_or(weights->median());
        if (!otherUnit && std::abs(std::log(weights->median() / *usual)) > std::log(kOtherUnit)) {
            otherUnit =
                Phrase::tr(
                    "a usual ticket weighs %1 in %2, but %3 in the first file; check that the units are the same")
                    .arg(weights->median())
                    .arg(table.source)
                    .arg(*usual);
        }
        std::unordered_set<std::int64_t> own;
        forEachSound(std::span(&table, 1),
                     [&](const Ticket& ticket) { own.insert(std::int64_t{ticket.day} * kMostRounds + ticket.round); });
        const int days = sizeOf(own);
        // This leaves behind what both have.
        earlier.merge(own);
        if (!sameRounds && sizeOf(own) > kSharedDays * days) {
            sameRounds = Phrase::tr("%1 has the same rounds on the same days as an earlier file, and their weights "
                                    "were added; set %2 if each file numbers its own rounds")
                             .arg(table.source)
                             .setting("rounds-per-file");
        }
    }
    std::vector<Phrase> mismatches;
    for (const std::optional<Phrase>& mismatch : {otherUnit, sameRounds}) {
        if (mismatch) {
            mismatches.push_back(*mismatch);
        }
    }
    return mismatches;
}

} // namespace scarp
