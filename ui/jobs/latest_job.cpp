#include "ui/jobs/latest_job.h"

#include <utility>

namespace scarp {

void LatestJob::request(Work work) {
    waiting_ = std::move(work);
    superseded_ = true;
    if (job_.running()) {
        job_.requestStop();
    } else {
        startWaiting();
    }
}

void LatestJob::startWaiting() {
    if (!waiting_) {
        return;
    }
    superseded_ = false;
    const auto result = std::make_shared<BackgroundJob::Callback>();
    job_.start([result, work = std::exchange(waiting_, nullptr)](const std::stop_token& stop,
                                                                 const BackgroundJob::Post&) { *result = work(stop); },
               [this, result](const std::exception_ptr& fault) {
                   if (superseded_) {
                       startWaiting();
                   } else if (fault) {
                       failed_(fault);
                   } else if (*result) {
                       (*result)();
                   }
               });
}

} // namespace scarp
