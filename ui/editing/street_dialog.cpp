#include "ui/editing/street_dialog.h"

#include "engine/import/columns/sides.h"
#include "engine/support/limits.h"
#include "ui/panels/fields.h"
#include "ui/panels/labels.h"
#include "ui/words/street_titles.h"
#include "ui/words/wording.h"

#include <QFormLayout>

#include <cmath>
#include <numbers>

namespace scarp {

namespace {

constexpr const char* kFirstChoice = "firstChoice";

enum class Passing { asSigned, closed, opened };

template <class Value> std::optional<Value> changedChoice(const QComboBox& box) {
    const int index = box.currentIndex();
    return index == box.property(kFirstChoice).toInt() ? std::nullopt : std::optional(static_cast<Value>(index));
}

/// In the order of the field's choices.
constexpr std::array<Sides, 4> kSidesChoices{{{false}, {true}, {true, 1}, {true, 0}}};

int sidesChoiceOf(const Link& link) {
    const Service work = link.service.value_or(Service());
    const Sides sides{work.bothSides == true, work.rightShare};
    return sides.isRightOnly() ? 2 : sides.isLeftOnly() ? 3 : sides.apart ? 1 : 0;
}

/// Quarter turns from east, against the clock.
int headingBetween(const Layout& layout, NodeIndex from, NodeIndex to) {
    const double angle =
        std::atan2(layout.nodes[to].y - layout.nodes[from].y, layout.nodes[to].x - layout.nodes[from].x);
    return static_cast<int>(std::lround(2 * angle / std::numbers::pi) + 4) % 4;
}

} // namespace

StreetDialog::StreetDialog(Document& document, std::set<LinkIndex> links, QWidget* parent)
    : NetworkDialog(document, tr("Edit streets"), parent), links_(std::move(links)) {
    const Link& first = network().links[*links_.begin()];
    form().addRow(headingLabel(links_.size() == 1 ? StreetTitles(network()).of(*links_.begin())
                                                  : tr("%n street(s)", nullptr, sizeOf(links_))));
    served_ = addChoice(tr("&Work"), "served", {tr("Only driven"), tr("Served")},
                        [](const Link& link) { return link.service ? 1 : 0; });

    const double demand = links_.size() == 1 && first.service ? first.service->demand : -1;
    demand_ = numberBox("demand", -1, limits::kDemand, demand, 2, unitSuffix(network().demandUnit));
    demand_->setSpecialValueText(links_.size() == 1 && !first.service ? tr("The usual for its length")
                                                                      : tr("As it is"));
    firstDemand_ = demand_->value();
    form().addRow(tr("&Quantity on each"), demand_);

    sides_ = addChoice(tr("&Sides"), "sides", sideNames(document.layout()), sidesChoiceOf);
    direction_ = addChoice(tr("&Direction"), "direction", directionNames(document.layout()),
                           [](const Link& link) { return static_cast<int>(directionOf(link)); });
    const bool signs =
        std::ranges::any_of(links_, [&](LinkIndex link) { return !network().links[link].rules.empty(); });
    closed_ = addChoice(tr("&Traffic"), "closed",
                        signs ? QStringList{tr("As signed"), tr("Closed"), tr("Open, whatever is signed")}
                              : QStringList{tr("Open"), tr("Closed")},
                        [signs](const Link& link) {
                            return static_cast<int>(link.closed            ? Passing::closed
                                                    : signs && link.opened ? Passing::opened
                                                                           : Passing::asSigned);
                        });
    if (fleet().week) {
        addRoutine(*fleet().week);
    }
    const auto enable = [this] {
        demand_->setEnabled(served_->currentIndex() != 0);
        sides_->setEnabled(served_->currentIndex() != 0);
    };
    connect(served_, &QComboBox::currentIndexChanged, this, enable);
    enable();
}

void StreetDialog::addRoutine(int days) {
    QStringList counts;
    QStringList names{tr("Any")};
    for (int day = 0; day < days; ++day) {
        counts.append(QString::number(day + 1));
        names.append(Wording::weekday(day));
    }
    visits_ =
        addChoice(tr("&Visits a week"), "visits", counts, [](const Link& link) { return link.routine.visits - 1; });
    fixedDay_ = addChoice(tr("&Fixed day"), "fixedDay", names,
                          [](const Link& link) { return link.routine.fixedDay.value_or(-1) + 1; });
}
QStringList StreetDialog::sideNames(const Layout& layout) const {
    const Link& link = network().links[*links_.begin()];
    const QStringList passes{tr("Both in one pass"), tr("A pass for each side")};
    if (links_.size() > 1 || link.from == link.to) {
        return passes + QStringList{tr("Only the right, as in the source"), tr("Only the left, as in the source")};
    }
    if (layout.schematic) {
        const QString node = Wording::text(network().nodes[link.to].id);
        return passes + QStringList{tr("Only the right, towards node %1").arg(node),
                                    tr("Only the left, towards node %1").arg(node)};
    }
    const std::array rightOfHeading{tr("Only the south side"), tr("Only the east side"), tr("Only the north side"),
                                    tr("Only the west side")};
    const int heading = headingBetween(layout, link.from, link.to);
    return passes + QStringList{rightOfHeading.at(heading), rightOfHeading.at((heading + 2) % 4)};
}

QStringList StreetDialog::directionNames(const Layout& layout) const {
    const Link& link = network().links[*links_.begin()];
    if (links_.size() > 1 || link.from == link.to) {
        return {tr("Two-way"), tr("One-way, as in the source"), tr("One-way, against the source")};
    }
    const auto towards = [&](NodeIndex from, NodeIndex to) {
        const std::array headings{tr("One-way, eastwards"), tr("One-way, northwards"), tr("One-way, westwards"),
                                  tr("One-way, southwards")};
        return layout.schematic ? tr("One-way, towards node %1").arg(Wording::text(network().nodes[to].id))
                                : headings.at(headingBetween(layout, from, to));
    };
    return {tr("Two-way"), towards(link.from, link.to), towards(link.to, link.from)};
}

QComboBox* StreetDialog::addChoice(const QString& label, const char* name, const QStringList& choices,
                                   const std::function<int(const Link&)>& choiceOf) {
    const int first = choiceOf(network().links[*links_.begin()]);
    const bool same =
        std::ranges::all_of(links_, [&](LinkIndex link) { return choiceOf(network().links[link]) == first; });
    QComboBox* box = choiceBox(name, same ? choices : choices + QStringList{tr("As it is")});
    box->setCurrentIndex(same ? first : sizeOf(choices));
    box->setProperty(kFirstChoice, box->currentIndex());
    form().addRow(label, box);
    return box;
}

void StreetDialog::addTo(NetworkEdits& edits) const {
    const bool demandSet = demand_->value() != firstDemand_ && demand_->value() >= 0;
    StreetEdit edit{demandSet ? std::optional(demand_->value()) : std::nullopt, changedChoice<bool>(*served_),
                    std::nullopt, std::nullopt, changedChoice<Direction>(*direction_)};
    if (const std::optional<Passing> passing = changedChoice<Passing>(*closed_)) {
        edit.closed = passing == Passing::closed;
        edit.opened = passing == Passing::opened;
    }
    if (const std::optional<int> sides = changedChoice<int>(*sides_)) {
        edit.bothSides = kSidesChoices.at(*sides).apart;
        edit.rightShare = kSidesChoices.at(*sides).rightShare;
    }
    const std::optional<int> visits = visits_ != nullptr ? changedChoice<int>(*visits_) : std::nullopt;
    const std::optional<int> day = fixedDay_ != nullptr ? changedChoice<int>(*fixedDay_) : std::nullopt;
    const std::optional<int> fixedDay = day.value_or(0) > 0 ? std::optional(day.value_or(0) - 1) : std::nullopt;
    for (const LinkIndex link : links_) {
        if (visits || day) {
            Routine& routine = edit.routine.emplace(network().links[link].routine);
            routine.visits = visits ? *visits + 1 : routine.visits;
            routine.fixedDay = day ? fixedDay : routine.fixedDay;
        }
        if (edit != StreetEdit()) {
            edits.streets[link].add(edit);
        }
    }
}

} // namespace scarp
