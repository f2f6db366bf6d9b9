#pragma once

#include "engine/files/table.h"
#include "engine/study/study_run.h"

/// A study's tables. Seeds are averaged first, and then the networks of a set, which are those whose names start
/// with the same letters.
namespace scarp {

/// A row for each run.
[[nodiscard]] Table runTable(std::span<const StudyRun> runs);
/// A row for each network and approach, with the columns of the paper's appendix.
[[nodiscard]] Table instanceTable(std::span<const StudyRun> runs);
/// A row for each set and approach, with the ratios of the paper's Tables 3 to 10.
[[nodiscard]] Table summaryTable(std::span<const StudyRun> runs);
/// The same figures as a table for each set, with a column for each approach.
[[nodiscard]] QString setTables(std::span<const StudyRun> runs, QString (Table::*render)() const);
/// All of it as one Markdown page, laid out as in the paper.
[[nodiscard]] QString studyReport(std::span<const StudyRun> runs, int plannedRuns);

} // namespace scarp
