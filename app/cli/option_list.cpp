#include "app/cli/option_list.h"

#include "engine/files/json_writing.h"
#include "ui/drawing/layers/layer_list.h"

namespace scarp::cli {
namespace {

using Kind = Setting::Kind;

QString layersToHide() {
    const QStringList names = namesOfSwitchedLayers();
    return names.first(names.size() - 1).join(", ") + " or " + names.back();
}

const std::vector<OptionSpec> kOwnOptions{
    {modelOptions, "demand-model", "MODEL.json", "take the variation from what scarp learn saved"},
    {learningOptions, "output", "MODEL.json", "save what --json prints, for --demand-model"},
    {startOption, "start", "PLAN.json", "continue from this plan"},
    {reportOptions, "output", "FILE", "save a .scarp project, or else what --json prints"},
    {reportOptions, "pdf", "FILE", "save trip sheets"},
    {reportOptions, "stress", "", "add the stress test: all demand from -10% to +30%"},
    {reportOptions, "days", "", "add each simulated day's extra moves to the JSON"},
    {exportingOptions, "output", "FILE", ".pdf .zip .gpx .geojson .gpkg .csv .json .png or .svg"},
    {exportingOptions, "plan", "NAME", "repeatable (the project's last plan)"},
    {exportingOptions, "chart", "NAME", "what a picture shows: map, areas, histogram or timeline (map)"},
    {exportingOptions, "day", "DAY", "only this day of a week, such as Monday"},
    {exportingOptions, "vehicle", "N", "only the trips of this vehicle, counted from 1"},
    {exportingOptions, "trip", "N", "only this trip, counted from 1"},
    {exportingOptions, "street-days", "", "in a CSV file, the streets with their days"},
    {comparingOptions, "curve", "", "instead, today's rounds and plans that keep less and less of them"},
    {comparingOptions, "sweep", "", "instead, a dozen plans from tight to very cautious"},
    {sheetOptions, "report", "", "in a PDF, only the summary or the comparison"},
    {sheetOptions, "brief", "", "in a PDF, only one page for a manager: which plan to take, and why"},
    {sheetOptions, "sheets", "compact|full", "a leaf for each trip, or every turn with its own map (compact)"},
    {sheetOptions, "hide", "LAYER,...", "on maps: " + layersToHide()},
    {sheetOptions, "colour-by", "WHAT", "on maps: trip, vehicle, day or quantity (trip)"},
    {sheetOptions, "paper", "a4|letter", "(a4)"},
    {sheetOptions, "units", "metric|imperial", "of sheets and pictures (metric)"},
    {sheetOptions, "language", "en|fr|de", "of sheets and pictures (the system's)"},
    {studyOptions, "output", "DIR", "the folder for the runs and their tables"},
    {studyOptions, "seeds", "N", "runs of each network and approach (1)"},
    {studyOptions, "shard", "I/N", "do only part I of N, counted from 1"},
    {0, "json", "", "print one JSON object instead of a table"},
    {0, "help", "", "show this text"},
};

unsigned groupOf(const Setting& setting) {
    using enum Setting::Group;
    if (setting.group == tickets) {
        return setting.key == "round-field" ? roadOptions | learningOptions : learningOptions;
    }
    if (setting.key == "layer" || setting.key == "encoding" || setting.key == "decimal") {
        return roadOptions | learningOptions;
    }
    if (setting.fieldOf<PlanSettings>() == nullptr) {
        return roadOptions;
    }
    return setting.group == method || setting.group == effort || setting.group == budget ? searchOptions : modelOptions;
}

QString placeholderOf(const Setting::Type& type) {
    if (!type.placeholder.empty() || type.kind == Kind::flag) {
        return json::text(type.placeholder);
    }
    if (type.kind == Kind::choice) {
        QStringList names;
        for (const Setting::Option& option : type.options) {
            names.append(json::text(option.name));
        }
        return names.join('|');
    }
    switch (type.unit) {
        using enum Setting::Unit;
    case share: return "SHARE";
    case seconds:
    case minutes:
    case hours: return "SECONDS";
    case tonnes: return "TONNES";
    case metres: return "METRES";
    case speed: return "KM/H";
    case amount:
    case amountPerKm: return "AMOUNT";
    case cost: return "COST";
    case none: break;
    }
    return type.kind == Kind::whole ? "N" : "NUMBER";
}

QString usualOf(const Setting& setting) {
    const Setting::Value usual = setting.usual();
    return usual && setting.type.kind != Kind::flag ? json::text(setting.spell(*usual)) : QString();
}

QString helpOf(const Setting& setting) {
    return json::text(setting.help.english()) + (setting.repeatable ? " Repeatable." : "");
}

} // namespace

std::vector<OptionSpec> allOptions() {
    std::vector<OptionSpec> options;
    for (const Setting& setting : settingTable()) {
        const QString usual = usualOf(setting);
        options.push_back({groupOf(setting), json::text(setting.key), placeholderOf(setting.type),
                           json::text(setting.label.english()) + ". " + helpOf(setting) +
                               (usual.isEmpty() ? "" : " (" + usual + ")")});
    }
    options.insert(options.end(), kOwnOptions.begin(), kOwnOptions.end());
    return options;
}

QString settingsManual() {
    QString table = "| Option | In the window | Range | Default | Meaning |\n|---|---|---|---|---|\n";
    for (const Setting& setting : settingTable()) {
        const Setting::Type& type = setting.type;
        const bool isNumber = type.kind == Kind::number || type.kind == Kind::whole;
        const QString range = QString(type.excludesLow ? "above %1, to %2" : "%1 to %2")
                                  .arg(json::text(setting.spell(type.low)), json::text(setting.spell(type.high)));
        const QString option = (json::text(setting.key) + ' ' + placeholderOf(type)).trimmed().replace('|', "\\|");
        table += QString("| `--%1` | %2 | %3 | %4 | %5 |\n")
                     .arg(option, json::text(setting.label.english()), isNumber ? range : QString(), usualOf(setting),
                          helpOf(setting));
    }
    return table;
}

} // namespace scarp::cli
