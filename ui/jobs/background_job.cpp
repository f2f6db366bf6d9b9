#include "ui/jobs/background_job.h"

#include "engine/support/error.h"

namespace scarp {

BackgroundJob::BackgroundJob() {
    timer_.setInterval(40);
    timer_.callOnTimeout([this] { drain(); });
}

void BackgroundJob::start(Work work, Finished finished) {
    timer_.start();
    worker_ = std::jthread([this, work = std::move(work), finished = std::move(finished)](const std::stop_token& stop) {
        const Post post = [this](Callback callback) {
            const std::scoped_lock lock(mutex_);
            posted_.push_back(std::move(callback));
        };
        std::exception_ptr fault;
        try {
            work(stop, post);
        } catch (const Stopped&) {
            fault = nullptr;
        } catch (...) {
            fault = std::current_exception();
        }
        post([this, finished, fault] {
            worker_.join();
            timer_.stop();
            finished(fault);
        });
    });
}

void BackgroundJob::finish() {
    constexpr std::chrono::milliseconds kPause(2);
    for (drain(); running(); drain()) {
        std::this_thread::sleep_for(kPause);
    }
}
void BackgroundJob::drain() {
    std::vector<Callback> due;
    {
        const std::scoped_lock lock(mutex_);
        due.swap(posted_);
    }
    for (const Callback& callback : due) {
        callback();
    }
}

} // namespace scarp
