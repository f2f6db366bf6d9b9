#include "ui/document/activity.h"

namespace scarp {

void Activity::begin(Kind kind, std::function<void(const Run&)> work) {
    if (job_.running()) {
        return;
    }
    job_.start(
        [this, work = std::move(work), abandonment = job_.abandonment()](const std::stop_token& stop,
                                                                         const BackgroundJob::Post& post) {
            const ShareDone progress = [this, &post](double share) { post([this, share] { Q_EMIT advanced(share); }); };
            work({stop, abandonment, post, progress});
        },
        [this](const std::exception_ptr& fault) {
            if (fault) {
                Q_EMIT failed(fault);
            }
            turnTo(Kind::idle);
        });
    turnTo(kind);
}

void Activity::turnTo(Kind kind) {
    kind_ = kind;
    Q_EMIT changed();
}

} // namespace scarp
