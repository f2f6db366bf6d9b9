#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "engine/files/text.h"
#include "engine/project/network_json.h"
#include "engine/support/limits.h"

namespace scarp::cli {
namespace {

std::optional<QStringList> list(const Arguments& arguments, const char* option) {
    QStringList items = arguments.text(option).split(',', Qt::SkipEmptyParts);
    std::ranges::transform(items, items.begin(), [](const QString& item) { return item.trimmed(); });
    return arguments.has(option) ? std::optional(items) : std::nullopt;
}

std::vector<LatLon> places(const Arguments& arguments, const char* option, bool several, qsizetype which = -1) {
    const QString text = arguments.texts(option).value(which, arguments.text(option));
    const QStringList numbers = QString(text).remove(' ').split(',', Qt::SkipEmptyParts);
    std::vector<LatLon> found;
    for (qsizetype index = 0; index < numbers.size(); index += 2) {
        found.push_back(
            {parseNumber(numbers[index]).value_or(999), parseNumber(numbers.value(index + 1)).value_or(999)});
    }
    const bool rightCount = several ? found.size() > 1 : found.size() == 1;
    if (arguments.has(option) && (!rightCount || !std::ranges::all_of(found, &LatLon::valid))) {
        throw InputError(Phrase::tr("--%1 must be %2 in degrees, not \"%3\"")
                             .arg(option)
                             .arg(several ? "LAT,LON,LAT,LON" : "LAT,LON")
                             .arg(excerpt(text)));
    }
    return found;
}

void readSourceOptions(const Arguments& arguments, ImportOptions& options) {
    options.layer = arguments.text("layer");
    options.crs = arguments.text("crs");
    options.nodeFile = arguments.text("nodes");
    options.text.encoding = arguments.text("encoding");
    arguments.choose("decimal", kDecimalMarkNames, options.text.decimalMark);
    for (const Named<Role>& role : kRoleNames) {
        if (const std::string option = std::string(role.name) + "-field"; arguments.has(option.c_str())) {
            options.columns[role.value] = arguments.text(option.c_str());
        }
    }
    options.forwardValues = list(arguments, "forward-values");
    options.backwardValues = list(arguments, "backward-values");
    options.tolerance = arguments.number("tolerance", 0, 100).value_or(options.tolerance);
    options.joinCrossings = arguments.has("join-crossings");
}

void readDrivingOptions(const Arguments& arguments, const JobPreset& job, ImportOptions& options) {
    arguments.choose("cost", kCostBasisNames, options.costBasis);
    arguments.choose("drive-on", kDrivingSideNames, options.drivingSide);
    options.serveSpeed = arguments.number("serve-speed", 0.1, 200).value_or(job.serveSpeed);
    options.travelSpeed = arguments.number("travel-speed", 0.1, 200).value_or(job.travelSpeed);
    options.uTurnCost = arguments.number("u-turn-cost", 0, 1e5);
    options.kerbTurnCost = arguments.number("kerb-turn-cost", 0, 1e5);
    options.crossTurnCost = arguments.number("cross-turn-cost", 0, 1e5);
    options.vehicleWeight = arguments.number("vehicle-weight", 0.1, 100).value_or(options.vehicleWeight);
    options.vehicleHeight = arguments.number("vehicle-height", 0.1, 10).value_or(options.vehicleHeight);
}

DayOptions dayOptions(const Arguments& arguments) {
    DayOptions day{.ignoreFile = arguments.has("no-working-day")};
    QStringList ids = arguments.texts("unload-site");
    qsizetype placed = 0;
    for (const QString& option : arguments.given()) {
        if (option == "unload-site") {
            day.sites.emplace_back(ids.takeFirst().toStdString());
        } else if (option == "unload-at") {
            day.sites.emplace_back(places(arguments, "unload-at", false, placed++).front());
        }
    }
    for (const QString& text : arguments.texts("unload-time")) {
        const std::optional<double> seconds = parseNumber(text);
        if (!seconds) {
            throw InputError(Phrase::tr("--%1 must be a number, not \"%2\"").arg("unload-time").arg(excerpt(text)));
        }
        day.unloadSeconds.push_back(*seconds);
    }
    day.shift = arguments.number("shift");
    day.vehicles = arguments.integer("vehicles", 1, limits::kTasks);
    day.secondsPerUnit = arguments.number("seconds-per-unit");
    day.serveSpeed = arguments.number("serve-speed");
    day.travelSpeed = arguments.number("travel-speed");
    day.refills = arguments.has("refills") || arguments.text("preset").toLower() == "gritting";
    arguments.choose("sides", kSidesNames, day.bothSides);
    day.bothSidesClasses = list(arguments, "both-sides").value_or(QStringList());
    return day;
}

/// Fills in what the user left open, and says so.
void assume(const Arguments& arguments, const JobPreset& job, ImportOptions& options) {
    QStringList assumed;
    for (const auto& [option, value] : {std::pair("capacity", job.capacity),
                                        {"demand-per-km", job.demandPerKm},
                                        {"serve-speed", job.serveSpeed},
                                        {"travel-speed", job.travelSpeed},
                                        {"cv", job.cv},
                                        {"day-cv", job.dayCv}}) {
        if (!arguments.has(option) && !(option == std::string_view("demand-per-km") && arguments.has("demand-field"))) {
            assumed.append(QString("--%1 %2").arg(option).arg(value));
        }
    }
    note("scarp: the preset assumes " + assumed.join(' '));
    options.capacity = options.capacity.value_or(job.capacity);
    if (!options.demandPerKm && !arguments.has("demand-field")) {
        options.demandPerKm = job.demandPerKm;
        options.demandUnit = "kg";
    }
}

} // namespace

ImportOptions importOptions(const Arguments& arguments) {
    for (const auto& [one, other] : {std::pair("depot", "depot-at"), {"demand-field", "demand-per-km"}}) {
        if (arguments.has(one) && arguments.has(other)) {
            throw InputError(Phrase::tr("give --%1 or --%2, not both").arg(one).arg(other));
        }
    }
    ImportOptions options;
    options.capacity = arguments.number("capacity", 1e-6, limits::kDemand);
    options.demandPerKm = arguments.number("demand-per-km", 1e-6, 1e9);
    if (arguments.has("depot")) {
        options.depotId = arguments.text("depot").toStdString();
    }
    for (const LatLon place : places(arguments, "depot-at", false)) {
        options.depotAt = place;
    }
    options.area = places(arguments, "area", true);
    options.servedClasses = list(arguments, "serve");
    options.day = dayOptions(arguments);
    readSourceOptions(arguments, options);
    readDrivingOptions(arguments, arguments.preset().value_or(presetFor(Job::waste)), options);
    if (const std::optional<JobPreset> job = arguments.preset()) {
        assume(arguments, *job, options);
    }
    return options;
}

} // namespace scarp::cli
