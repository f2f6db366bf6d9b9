#include "app/cli/arguments.h"

#include "engine/files/text.h"

namespace scarp::cli {
namespace {

struct OptionSpec {
    /// 0 for every command.
    unsigned groups;
    const char* name;
    /// Empty for a switch.
    const char* value;
    const char* help;
};

const std::vector<OptionSpec> kOptions{
    {modelOptions, "approach", "tight|slack|law", "how the plan allows for uncertain demand (law)"},
    {modelOptions, "objective", "ID", "the law approach's objective, 1 to 5.1 (3)"},
    {modelOptions, "k", "WEIGHT", "the weight of the objective's risk term (10)"},
    {modelOptions, "slack", "SHARE", "the share of the capacity that slack plans with (0.9)"},
    {modelOptions, "epsilon", "LIMIT", "the limit of objectives 2, 4, 5 and their variants"},
    {modelOptions, "m", "N", "the extra trips that objectives 2.1 and 2.3 tolerate (1)"},
    {modelOptions, "formula", "any-task|last-task", "where a trip may overflow (any-task)"},
    {modelOptions, "cv", "SHARE", "each task's standard deviation over its mean (0.1)"},
    {modelOptions, "day-cv", "SHARE", "the standard deviation of the whole day's factor (0)"},
    {modelOptions, "law", "NAME", "normal, lognormal, gamma or poisson (normal)"},
    {modelOptions, "overtime-limit", "CHANCE", "the highest chance of overtime for any vehicle"},
    {modelOptions, "balance", "WEIGHT", "of the spread of the working days (0)"},
    {modelOptions, "overlap", "WEIGHT", "of the overlap of the vehicles' areas (0)"},
    {modelOptions, "replications", "N", "days to simulate (1000)"},
    {modelOptions, "seed", "N", "for the search and the simulation (1)"},
    {modelOptions, "threads", "N", "(all cores)"},
    {searchOptions, "search", "fast|classic", "classic is the published algorithm (fast)"},
    {searchOptions, "effort", "LEVEL", "quick, normal or thorough, if no limit is given (normal)"},
    {searchOptions, "time-limit", "SECONDS", "for each plan"},
    {searchOptions, "iterations", "N", "a limit that gives the same plan every time"},
    {searchOptions, "target", "VALUE", "stop once the objective is this low"},
    {startOption, "start", "PLAN.json", "continue from this plan"},
    {roadOptions, "capacity", "AMOUNT", "of a vehicle, in place of the file's"},
    {roadOptions, "depot", "ID", "the depot's node, in place of the file's"},
    {roadOptions, "depot-at", "LAT,LON", "the depot is the nearest junction that a lorry can reach and leave"},
    {roadOptions, "preset", "JOB", "waste, gritting or sweeping: assumed capacity, rate, speeds and cv"},
    {roadOptions, "demand-per-km", "AMOUNT", "demand by length, in place of a column"},
    {roadOptions, "serve", "CLASS,...", "the road classes to serve, or all"},
    {roadOptions, "area", "LAT,LON,...", "serve only within two corners, or a polygon"},
    {roadOptions, "cost", "distance|time", "metres or seconds (distance)"},
    {roadOptions, "serve-speed", "KM/H", "(5)"},
    {roadOptions, "travel-speed", "KM/H", "(30)"},
    {roadOptions, "drive-on", "right|left", "(right)"},
    {roadOptions, "u-turn-cost", "COST", "except at dead ends (on maps, 150 m or 60 s)"},
    {roadOptions, "kerb-turn-cost", "COST", "of a turn on the driving side (on maps, 0 m or 5 s)"},
    {roadOptions, "cross-turn-cost", "COST", "of a turn across traffic (on maps, 0 m or 15 s)"},
    {roadOptions, "vehicle-weight", "TONNES", "for OpenStreetMap's limits (7.5)"},
    {roadOptions, "vehicle-height", "METRES", "for OpenStreetMap's limits (3)"},
    {roadOptions, "unload-site", "ID", "a node at which to unload or refill; repeatable"},
    {roadOptions, "unload-at", "LAT,LON", "the same, at the nearest junction; repeatable"},
    {roadOptions, "unload-time", "SECONDS", "once for all sites, or once for each"},
    {roadOptions, "shift", "SECONDS", "the longest planned day of a vehicle"},
    {roadOptions, "vehicles", "N", "the most that may be used"},
    {roadOptions, "seconds-per-unit", "SECONDS", "service time for each unit of demand (0)"},
    {roadOptions, "no-working-day", "", "leave out the file's sites, shift and times"},
    {roadOptions, "refills", "", "vehicles are refilled, not unloaded, as in gritting"},
    {roadOptions, "sides", "one|both", "serve a street in one pass, or once for each side (one)"},
    {roadOptions, "both-sides", "CLASS,...", "the road classes to serve once for each side"},
    {roadOptions, "layer", "NAME", "the layer or sheet to read"},
    {roadOptions, "crs", "CODE", "the coordinate system, such as EPSG:27700"},
    {roadOptions, "tolerance", "METRES", "line ends this close are one junction (1)"},
    {roadOptions, "join-crossings", "", "also join lines that cross at a shared vertex"},
    {roadOptions, "nodes", "FILE", "a table of node positions"},
    {roadOptions, "demand-field", "NAME", "the column of demands"},
    {roadOptions, "sd-field", "NAME", "the column of their standard deviations"},
    {roadOptions, "from-field", "NAME", "the column of start nodes"},
    {roadOptions, "to-field", "NAME", "the column of end nodes"},
    {roadOptions, "cost-field", "NAME", "the column of costs or lengths"},
    {roadOptions, "id-field", "NAME", "the column of link ids"},
    {roadOptions, "name-field", "NAME", "the column of street names"},
    {roadOptions, "class-field", "NAME", "the column of road classes"},
    {roadOptions, "required-field", "NAME", "the column that says whether to serve"},
    {roadOptions, "sides-field", "NAME", "the column that says one or both for each street"},
    {roadOptions, "oneway-field", "NAME", "the column that marks one-way streets"},
    {roadOptions, "forward-values", "A,B", "its values for one-way with the line"},
    {roadOptions, "backward-values", "A,B", "its values for one-way against the line"},
    {roadOptions, "decimal", "point|comma", "the decimal mark of a table (detected)"},
    {roadOptions, "encoding", "NAME", "the code page of a file that is not Unicode (guessed)"},
    {reportOptions, "output", "FILE", "save a .scarp project, or else what --json prints"},
    {reportOptions, "pdf", "FILE", "save trip sheets"},
    {reportOptions, "stress", "", "add the stress test: all demand from -10% to +30%"},
    {reportOptions, "days", "", "add each simulated day's extra depot moves to the JSON"},
    {exportingOptions, "output", "FILE", ".pdf .zip .gpx .geojson .gpkg .csv .json .png or .svg"},
    {exportingOptions, "plan", "NAME", "repeatable (the project's last plan)"},
    {exportingOptions, "chart", "NAME", "what a picture shows: map, histogram or timeline (map)"},
    {sheetOptions, "report", "", "in a PDF, only the summary or the comparison"},
    {sheetOptions, "paper", "a4|letter", "(a4)"},
    {sheetOptions, "units", "metric|imperial", "of sheets and pictures (metric)"},
    {sheetOptions, "language", "en|fr|de", "of sheets and pictures (the system's)"},
    {studyOptions, "output", "DIR", "the folder for the runs and their tables"},
    {studyOptions, "seeds", "N", "runs of each network and approach (1)"},
    {studyOptions, "shard", "I/N", "do only part I of N, counted from 1"},
    {0, "json", "", "print one JSON object instead of a table"},
    {0, "help", "", "show this text"},
};

} // namespace

Arguments::Arguments(const QStringList& words, unsigned groups) {
    for (const OptionSpec& option : kOptions) {
        // A script may pass one set of model and search options to every command.
        if (option.groups == 0 || (option.groups & (groups | modelOptions | searchOptions)) != 0) {
            parser_.addOption({option.name, option.help, option.value});
        }
        if (option.groups == 0 || (option.groups & groups) != 0) {
            optionHelp_ += QString("  --%1 %2").arg(option.name, option.value).leftJustified(33) + option.help + '\n';
        }
    }
    // The parser takes "--k" as the long form of a one-letter option, and skips the first word.
    if (!parser_.parse(words)) {
        const QStringList unknown = parser_.unknownOptionNames();
        throw InputError(unknown.isEmpty() ? Phrase::tr("%1").arg(parser_.errorText().toStdString())
                                           : Phrase::tr("%1 has no option --%2; see scarp %1 --help")
                                                 .arg(excerpt(words[0]))
                                                 .arg(excerpt(unknown[0])));
    }
}

std::optional<double> Arguments::number(const char* option) const {
    const std::optional<double> value = parseNumber(text(option));
    if (has(option) && !value) {
        throw InputError(Phrase::tr("--%1 must be a number, not \"%2\"").arg(option).arg(excerpt(text(option))));
    }
    return value;
}

std::optional<std::int64_t> Arguments::integer(const char* option, std::int64_t low, std::int64_t high) const {
    if (!has(option)) {
        return std::nullopt;
    }
    bool valid = false;
    const std::int64_t value = text(option).toLongLong(&valid);
    if (!valid || value < low || value > high) {
        throw InputError(Phrase::tr("--%1 must be a whole number from %2 to %3, not \"%4\"")
                             .arg(option)
                             .arg(std::to_string(low))
                             .arg(std::to_string(high))
                             .arg(excerpt(text(option))));
    }
    return value;
}

std::optional<double> Arguments::number(const char* option, double low, double high) const {
    const std::optional<double> value = number(option);
    if (value && !(*value >= low && *value <= high)) {
        throw InputError(Phrase::tr("--%1 must be from %2 to %3, not %4").arg(option).arg(low).arg(high).arg(*value));
    }
    return value;
}

void Arguments::refuseChoice(const char* option, const QStringList& choices) const {
    throw InputError(
        Phrase::tr("--%1 must be one of %2, not \"%3\"").arg(option).arg(listed(choices)).arg(excerpt(text(option))));
}

std::optional<JobPreset> Arguments::preset() const {
    Job job = Job::waste;
    choose("preset", kJobNames, job);
    return has("preset") ? std::optional(presetFor(job)) : std::nullopt;
}

PlanSettings Arguments::planSettings(const DemandModel& usual) const {
    PlanSettings settings{.demand = usual};
    choose("approach", kApproachNames, settings.approach);
    settings.objectiveId = has("objective") ? text("objective").toStdString() : settings.objectiveId;
    settings.k = number("k").value_or(settings.k);
    settings.slack = number("slack").value_or(settings.slack);
    settings.epsilon = number("epsilon");
    settings.m = static_cast<int>(integer("m", 0, 1000).value_or(settings.m));
    choose("formula", kFormulaNames, settings.formula);
    if (const std::optional<JobPreset> job = preset()) {
        settings.demand = {Law::normal, job->cv, job->dayCv};
    }
    settings.demand.cv = number("cv").value_or(settings.demand.cv);
    settings.demand.dayCv = number("day-cv").value_or(settings.demand.dayCv);
    choose("law", kLawNames, settings.demand.law);
    settings.replications = static_cast<int>(integer("replications", 1, 10'000'000).value_or(settings.replications));

    settings.crews = {number("overtime-limit"), number("balance").value_or(0), number("overlap").value_or(0)};
    SearchSettings& search = settings.search;
    choose("search", kMethodNames, search.method);
    choose("effort", kEffortNames, search.effort);
    search.timeLimit = number("time-limit");
    search.iterations = integer("iterations", 0, 100'000'000'000);
    search.target = number("target");
    search.threads = text("threads") == "all" ? 0 : static_cast<int>(integer("threads", 1, 256).value_or(0));
    search.seed = integer("seed", 0, std::int64_t{1} << 53).value_or(1);
    validate(settings);
    return settings;
}

} // namespace scarp::cli
