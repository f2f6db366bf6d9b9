#include "engine/study/study_tables.h"

#include <cmath>

namespace scarp {
namespace {

using Runs = std::vector<StudyRun>;

struct Column {
    const char* key;
    const char* title;
    double (*of)(const StudyRun&);
};

const std::array<Column, 13> kColumns{{
    {"objective", "Objective", [](const StudyRun& run) { return run.objective; }},
    {"cost", "h", [](const StudyRun& run) { return run.cost; }},
    {"trips", "t", [](const StudyRun& run) { return static_cast<double>(run.trips); }},
    {"sim_mean_cost", "Mean H", [](const StudyRun& run) { return run.simulation.meanCost; }},
    {"sim_mean_trips", "Mean T", [](const StudyRun& run) { return run.simulation.meanTrips; }},
    {"sim_extra_trip_percent", "p, %", [](const StudyRun& run) { return 100 * run.simulation.extraTripProbability; }},
    {"sim_sd_cost", "σH", [](const StudyRun& run) { return run.simulation.sdCost; }},
    {"sim_sd_trips", "σT", [](const StudyRun& run) { return run.simulation.sdTrips; }},
    {"formula_mean_cost", "Mean H by formula", [](const StudyRun& run) { return run.formula.meanCost; }},
    {"formula_sd_cost", "σH by formula", [](const StudyRun& run) { return run.formula.sdCost; }},
    {"formula_gap_percent", "Simulation over formula, %",
     [](const StudyRun& run) { return run.cost > 0 ? 100 * (run.simulation.meanCost / run.formula.meanCost - 1) : 0; }},
    {"seconds_total", "Seconds", [](const StudyRun& run) { return run.seconds; }},
    {"seconds_to_best", "Seconds to best", [](const StudyRun& run) { return run.secondsToBest; }},
}};

/// The mean over seeds of one network and approach, by the keys of kColumns. Not a number where there is no run.
class Means {
public:
    explicit Means(Runs runs) : runs_(std::move(runs)) {}

    [[nodiscard]] double operator[](std::string_view key) const {
        const Column& column = *std::ranges::find(kColumns, key, &Column::key);
        double sum = 0;
        for (const StudyRun& run : runs_) {
            sum += column.of(run);
        }
        return runs_.empty() ? std::nan("") : sum / sizeOf(runs_);
    }

private:
    Runs runs_;
};

double percentOver(double value, double base) {
    return base > 0 ? 100 * (value / base - 1) : std::nan("");
}

struct Ratio {
    const char* key;
    const char* title;
    /// Null for the plain mean of the column with this key.
    double (*of)(const Means& own, const Means& tight);
};

const std::array<Ratio, 12> kRatios{{
    {"objective", "Mean objective", nullptr},
    {"cost_over_tight_percent", "h over tight h, %",
     [](const Means& own, const Means& tight) { return percentOver(own["cost"], tight["cost"]); }},
    {"mean_over_tight_cost_percent", "Mean H over tight h, %",
     [](const Means& own, const Means& tight) { return percentOver(own["sim_mean_cost"], tight["cost"]); }},
    {"mean_over_tight_mean_percent", "Mean H over tight mean H, %",
     [](const Means& own, const Means& tight) { return percentOver(own["sim_mean_cost"], tight["sim_mean_cost"]); }},
    {"mean_over_cost_percent", "Mean H over h, %",
     [](const Means& own, const Means&) { return percentOver(own["sim_mean_cost"], own["cost"]); }},
    {"sim_extra_trip_percent", "Days with an extra trip, %", nullptr},
    {"sim_sd_cost", "σH", nullptr},
    {"sim_sd_trips", "σT", nullptr},
    {"variability_percent", "Variability σH / mean H, %",
     [](const Means& own, const Means&) { return percentOver(own["sim_sd_cost"], own["sim_mean_cost"]) + 100; }},
    {"formula_gap_percent", "Simulated mean H over the formula's, %", nullptr},
    {"seconds_total", "Seconds", nullptr},
    {"seconds_to_best", "Seconds to best", nullptr},
}};

QString setOf(const StudyRun& run) {
    const auto* end = std::ranges::find_if_not(run.network, [](QChar letter) { return letter.isLetter(); });
    return end == run.network.begin() ? "other" : run.network.first(end - run.network.begin());
}

/// The runs that share each value of `key`, in order of first appearance.
template <class Key> std::vector<Runs> groupedBy(std::span<const StudyRun> runs, Key key) {
    QStringList keys;
    std::vector<Runs> groups;
    for (const StudyRun& run : runs) {
        if (!keys.contains(std::invoke(key, run))) {
            keys.append(std::invoke(key, run));
            groups.emplace_back();
        }
        groups[keys.indexOf(std::invoke(key, run))].push_back(run);
    }
    return groups;
}

/// `runs` are those of one set and approach, and `all` has the tight ones to compare with.
Table::Cell ratioCell(const Ratio& ratio, const Runs& runs, std::span<const StudyRun> all) {
    double sum = 0;
    int count = 0;
    for (const Runs& network : groupedBy(runs, &StudyRun::network)) {
        Runs tight;
        std::ranges::copy_if(all, std::back_inserter(tight), [&](const StudyRun& run) {
            return run.network == network.front().network && run.approach == "tight";
        });
        const Means own(network);
        if (const double value = ratio.of != nullptr ? ratio.of(own, Means(tight)) : own[ratio.key];
            !std::isnan(value)) {
            sum += value;
            ++count;
        }
    }
    return count > 0 ? Table::number(sum / count, 2) : Table::Cell();
}

Table::Row withColumnTitles(Table::Row row, const char* Column::*title) {
    for (const Column& column : kColumns) {
        row.append(column.*title);
    }
    return row;
}

Table::Row withMeans(Table::Row row, const Runs& runs) {
    const Means means(runs);
    for (const Column& column : kColumns) {
        row.append(Table::number(std::round(100 * means[column.key]) / 100));
    }
    return row;
}

} // namespace

Table runTable(std::span<const StudyRun> runs) {
    Table table{withColumnTitles({"instance", "approach", "seed"}, &Column::key), {}};
    for (const StudyRun& run : runs) {
        table.rows.append(withMeans({run.network, run.approach, QString::number(run.seed)}, {run}));
    }
    return table;
}

Table instanceTable(std::span<const StudyRun> runs) {
    Table table{withColumnTitles({"instance", "approach", "seeds"}, &Column::key), {}};
    for (const Runs& network : groupedBy(runs, &StudyRun::network)) {
        for (const Runs& seeds : groupedBy(network, &StudyRun::approach)) {
            table.rows.append(withMeans({seeds[0].network, seeds[0].approach, Table::number(sizeOf(seeds))}, seeds));
        }
    }
    return table;
}

Table summaryTable(std::span<const StudyRun> runs) {
    Table table{{"set", "approach", "instances"}, {}};
    std::ranges::transform(kRatios, std::back_inserter(table.header), &Ratio::key);
    for (const Runs& set : groupedBy(runs, setOf)) {
        for (const Runs& own : groupedBy(set, &StudyRun::approach)) {
            Table::Row row{setOf(own[0]), own[0].approach, Table::number(sizeOf(groupedBy(own, &StudyRun::network)))};
            for (const Ratio& ratio : kRatios) {
                row.append(ratioCell(ratio, own, set));
            }
            table.rows.append(row);
        }
    }
    return table;
}

QString setTables(std::span<const StudyRun> runs, QString (Table::*render)() const) {
    QString text;
    for (const Runs& set : groupedBy(runs, setOf)) {
        Table table{{setOf(set[0])}, {}};
        for (const Ratio& ratio : kRatios) {
            table.rows.append(Table::Row{ratio.title});
        }
        for (const Runs& own : groupedBy(set, &StudyRun::approach)) {
            table.header.append(own[0].approach);
            for (int row = 0; row < sizeOf(kRatios); ++row) {
                table.rows[row].append(ratioCell(kRatios[row], own, set));
            }
        }
        text += (table.*render)() + '\n';
    }
    return text;
}

QString studyReport(std::span<const StudyRun> runs, int plannedRuns) {
    QString text =
        QString("# Study\n\n%1 of %2 runs are finished. h and t are the planned cost and trips; H and T are "
                "the simulated ones; p is the share of days with an extra trip. Seeds are averaged first.\n\n"
                "## Summary by set\n\nThe rows follow Fleury, Lacomme and Prins: robustness and the "
                "comparison with tight (their Tables 3 to 7), formula against simulation (8 and 9), and "
                "times (10).\n\n")
            .arg(runs.size())
            .arg(plannedRuns);
    text += setTables(runs, &Table::markdown);
    for (const Runs& approach : groupedBy(runs, &StudyRun::approach)) {
        Table table{withColumnTitles({"Instance"}, &Column::title), {}};
        for (const Runs& seeds : groupedBy(approach, &StudyRun::network)) {
            table.rows.append(withMeans({seeds[0].network}, seeds));
        }
        text += "## Instances: " + approach[0].approach + "\n\n" + table.markdown() + '\n';
    }
    return text;
}

} // namespace scarp
