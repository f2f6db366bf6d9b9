#include "ui/sheets/sheet_fonts.h"

#include "engine/files/text.h"

#include <QFontMetrics>

#include <algorithm>
#include <set>

namespace scarp {
namespace {

/// The user's texts that can appear on paper, but for those in ASCII.
QStringList namesBeyondAscii(const Exhibit& exhibit) {
    std::set<std::string> found;
    const auto add = [&](const std::string& text) {
        if (std::ranges::any_of(text, [](unsigned char byte) { return byte > 127; })) {
            found.insert(text);
        }
    };
    const Network& network = exhibit.prepared.network();
    std::ranges::for_each(std::array{network.name, network.attribution, network.costUnit, network.demandUnit}, add);
    for (LinkIndex index = 0; index < sizeOf(network.links); ++index) {
        if (const Link& link = network.links[index]; exhibit.scene.isRoad(index)) {
            add(link.name.empty() ? link.id : link.name);
        }
    }
    std::ranges::for_each(network.nodes, add, &Node::id);
    std::ranges::for_each(exhibit.prepared.fleet().day.sites, add, &UnloadingSite::name);
    std::ranges::for_each(exhibit.prepared.fleet().types, add, &VehicleType::name);
    add(exhibit.prepared.fleet().currency);
    for (const PlanReport* report : exhibit.reports) {
        add(report->name);
        std::ranges::for_each(report->priorities, add, &DayRules::Priority::name);
        for (const Round& round : report->plan.rounds) {
            add(round.name);
            std::ranges::for_each(round.trips, add, &Trip::name);
        }
    }
    QStringList names;
    std::ranges::transform(found, std::back_inserter(names), Wording::text);
    return names;
}

bool needsShaping(const QString& name) {
    return std::ranges::any_of(name, [](QChar letter) {
        const QChar::Script script = letter.script();
        return script != QChar::Script_Common && script != QChar::Script_Latin && script != QChar::Script_Greek &&
               script != QChar::Script_Cyrillic;
    });
}

} // namespace

QFont sheetFont(const Exhibit& exhibit) {
    QFont font = PageWriter::plainFont();
    if (std::ranges::any_of(namesBeyondAscii(exhibit), needsShaping)) {
        font.setStyleStrategy(QFont::PreferDefault);
        font.setKerning(false);
        // Any set spacing turns optional ligatures off, and leaves those that a script requires.
        font.setLetterSpacing(QFont::PercentageSpacing, 100);
    }
    return font;
}

std::optional<Phrase> missingFont(const Exhibit& exhibit) {
    const QFontMetrics metrics(PageWriter::plainFont());
    QStringList names = namesBeyondAscii(exhibit);
    names.removeIf([&](const QString& name) {
        return std::ranges::all_of(name.toUcs4(), [&](char32_t letter) {
            return !QChar::isPrint(letter) || QChar::isSpace(letter) || metrics.inFontUcs4(letter);
        });
    });
    if (names.isEmpty()) {
        return std::nullopt;
    }
    return Phrase::tr("no installed font has all the letters of these names, which are printed with boxes: %1; install "
                      "one that has, such as Noto Sans for that script")
        .arg(listed(names, 3));
}

} // namespace scarp
