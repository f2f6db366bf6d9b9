#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/outputs.h"
#include "engine/files/files.h"
#include "engine/files/json_writing.h"
#include "engine/files/table.h"
#include "engine/project/learned_model_json.h"

#include <QDate>

#include <algorithm>

namespace scarp::cli {
namespace {

QString dateText(int day) {
    return QDate::fromJulianDay(day).toString(Qt::ISODate);
}

Table readingTable(const TicketReport& report) {
    Table table{{"File", "Date", "Weight", "Round"}, {}};
    for (const TicketReport::Table& read : report.tables) {
        const Setting::Option& order =
            settingNamed("date-order").type.options.at(static_cast<std::size_t>(read.dateOrder));
        const QString remark =
            read.dateOrder == DateOrder::detect ? QString() : " (" + json::text(order.label.english()).toLower() + ")";
        table.rows.append({json::text(read.source), json::text(read.date) + remark,
                           json::text(read.tare.empty() ? read.weight : read.weight + " - " + read.tare),
                           json::text(read.round)});
    }
    return table;
}

Table setAsideTable(const TicketReport& report) {
    Table table{{"Set aside", "Rows", "First"}, {}};
    for (const SetAside& rows : report.setAside) {
        table.rows.append({json::text(rows.why().english()), Table::number(rows.rows),
                           json::text(rows.source + ":" + std::to_string(rows.line))});
    }
    return table;
}

Table roundsTable(const LearnedModel& model) {
    constexpr double kNeedsNoDecimals = 1000;
    const bool large = std::ranges::max(model.rounds, {}, &LearnedRound::mean).mean >= kNeedsNoDecimals;
    const auto amount = [&](double value) { return Table::number(value, large ? 0 : 2); };
    Table table{{model.ofSites ? "Site" : "Round", "Days", "Mean", "Median", "1 day in 20", "1 day in 100"}, {}};
    for (const LearnedRound& round : model.rounds) {
        table.rows.append({json::text(round.id), Table::number(round.days), amount(round.mean), amount(round.p50),
                           amount(round.p95), amount(round.p99)});
    }
    return table;
}

Table factorsTable(const LearnedModel& model) {
    return {{"Learned from", json::text(model.source)},
            {{"Tickets", Table::number(model.tickets)},
             {"Dates", dateText(model.firstDay) + " to " + dateText(model.lastDay)},
             {"Unit", model.unit.empty() ? "the file's" : json::text(model.unit)},
             {"Whole day varies by", Table::percent(model.factors.dayCv)},
             {model.ofSites ? "Each site varies by" : "Each round varies by", Table::percent(model.factors.roundCv)},
             {"Law", json::text(nameOf(kFactorLawNames, model.factors.law))}}};
}

QString checkText(const std::optional<SelfCheck>& check) {
    if (!check) {
        return "The record is too short to be checked against its own later days.\n";
    }
    Table table{{"One day in", "Should be passed", "Was passed", "By the factors alone"}, {}};
    for (const SelfCheck::Level& level : check->levels) {
        table.rows.append({Table::number(level.oneIn), Table::percent(1.0 / level.oneIn), Table::percent(level.passed),
                           Table::percent(level.passedByFactors)});
    }
    return table.aligned() + QString("\nFitted to the days before %1, the level for one day in %2 was passed on %3 of "
                                     "%4 later days of rounds.\n")
                                 .arg(dateText(check->firstLaterDay), QString::number(SelfCheck::kHeadline),
                                      Table::percent(check->headline().passed).text, QString::number(check->roundDays));
}

QString learnedText(const LearnedModel& model, const TicketReport& report) {
    QString text;
    for (const Table& table : {roundsTable(model), readingTable(report), setAsideTable(report), factorsTable(model)}) {
        text += table.rows.isEmpty() ? QString() : table.aligned() + '\n';
    }
    return text + checkText(model.check);
}

} // namespace

ExitStatus runLearn(const Arguments& arguments) {
    const QString output = arguments.text("output");
    if (arguments.has("output")) {
        if (savesProject(arguments)) {
            throw InputError(
                Phrase::tr("a model is saved as JSON; give that to --demand-model to put it in a project"));
        }
        checkOutputs(arguments);
    }
    const auto [history, report] = readTickets(arguments.files(), ticketOptions(arguments.choices()));
    std::ranges::for_each(report.warnings, warn);
    for (const SetAside& rows : report.setAside) {
        if (arguments.has("json") && rows.reason != SetAside::Reason::filtered) {
            warn(Phrase::tr("rows set aside (%1): %2").arg(rows.why().english()).arg(rows.rows));
        }
    }
    const LearnedModel model = learn(history);
    if (model.check && model.check->failed()) {
        warn(Phrase::tr(
            "the later days were much heavier than the earlier ones foretold, so the model may not hold either"));
    }
    const QByteArray json = jsonText(toJson(model, report));
    if (arguments.has("output")) {
        writeFile(output, json);
    }
    print(arguments.has("json") ? QString::fromUtf8(json) : learnedText(model, report));
    return ExitStatus::done;
}

} // namespace scarp::cli
