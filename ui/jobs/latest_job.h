#pragma once

#include "ui/jobs/background_job.h"

#include <optional>

namespace scarp {

/// Background work of which only the latest request matters. An earlier one is stopped, and its result dropped.
class LatestJob {
public:
    /// Runs in the background, and returns what to do with its result on the owner's thread.
    using Work = std::function<BackgroundJob::Callback(const std::stop_token& stop)>;

    explicit LatestJob(BackgroundJob::Finished failed) : failed_(std::move(failed)) {}

    void request(Work work);
    void cancel() { request(nullptr); }
    [[nodiscard]] bool running() const { return job_.running(); }

private:
    void startWaiting();

    BackgroundJob::Finished failed_;
    Work waiting_;
    bool superseded_ = false;
    BackgroundJob job_;
};

} // namespace scarp
