#pragma once

#include "engine/project/source_file.h"
#include "engine/settings/setting.h"
#include "engine/study/fingerprint.h"
#include "engine/study/study_run.h"

namespace scarp {

/// Part `number` of `count`, from 1.
struct Shard {
    int number = 1;
    int count = 1;
};

/// Networks × approaches × seeds. Each finished run is a plan file in the study's folder, so a study can be
/// interrupted, resumed, and shared between processes or machines.
class Study {
public:
    struct Design {
        QStringList networks;
        ImportOptions import;
        std::vector<PlanSettings> approaches;
        /// Counted up from each approach's own seed.
        int seeds = 1;
        QString folder;
    };
    /// Called after each run, one call at a time.
    using Reporter = std::function<void(const StudyRun& run, int done, int total)>;

    /// Reads every network, so that a bad one is an InputError now and not after hours.
    explicit Study(Design design);

    [[nodiscard]] int runCount() const { return sizeOf(jobs_); }
    /// Does the shard's unfinished runs, one on each thread, and returns how many it finished. A stopped run is
    /// dropped. Throws InputError if the folder holds a run that was made from another file or other settings.
    [[nodiscard]] int run(Shard shard, int threads, const std::stop_token& stop, const Reporter& report) const;
    /// Writes the tables of all runs that are finished, by any shard, and returns those runs.
    [[nodiscard]] std::vector<StudyRun> writeTables() const;

private:
    struct Job {
        int network;
        PlanSettings settings;
        QString file;
        Fingerprint fingerprint;
    };

    [[nodiscard]] std::optional<StudyRun> finishedRun(const Job& job) const;
    void perform(const Job& job, const std::stop_token& stop) const;

    Design design_;
    QStringList names_;
    std::vector<Scenario> networks_;
    std::vector<Job> jobs_;
};

} // namespace scarp
