#pragma once

#include <QTimer>

#include <functional>
#include <mutex>
#include <thread>

namespace scarp {

/// Runs one piece of work at a time off the owner's thread.
///
/// The work never touches its owner. It posts callbacks, which a timer runs on the owner's thread, in order.
/// Destroying the job stops the work, waits for it, and drops what it posted.
class BackgroundJob {
public:
    using Callback = std::function<void()>;
    using Post = std::function<void(Callback)>;
    using Work = std::function<void(const std::stop_token& stop, const Post& post)>;
    /// Gets the work's exception, or null. Being stopped is not one.
    using Finished = std::function<void(const std::exception_ptr&)>;

    BackgroundJob();
    ~BackgroundJob() { abandon_.request_stop(); }

    [[nodiscard]] bool running() const { return worker_.joinable(); }
    /// No work may be running.
    void start(Work work, Finished finished);
    void requestStop() { worker_.request_stop(); }
    /// Waits for any work, and runs what it has posted.
    void finish();
    /// Stops only when the job is destroyed: for the part of the work that must still finish after requestStop().
    [[nodiscard]] std::stop_token abandonment() const { return abandon_.get_token(); }

private:
    void drain();

    QTimer timer_;
    std::stop_source abandon_;
    std::mutex mutex_;
    std::vector<Callback> posted_;
    /// Last, so that it is joined while the rest still exists.
    std::jthread worker_;
};

} // namespace scarp
