#pragma once

#include "engine/planning/planner.h"
#include "ui/jobs/background_job.h"

#include <QObject>

namespace scarp {

/// The one thing that is being done to a document in the background.
class Activity : public QObject {
    Q_OBJECT

public:
    enum class Kind { idle, opening, preparing, searching, simulating, saving };

    /// All that the work may use on its own thread, beside what it holds itself.
    struct Run {
        std::stop_token stop;
        /// For what must still finish after Stop.
        std::stop_token abandonment;
        BackgroundJob::Post post;
        ShareDone progress;
    };

    [[nodiscard]] Kind kind() const { return kind_; }
    [[nodiscard]] bool idle() const { return kind_ == Kind::idle; }

    /// Does nothing unless idle.
    void begin(Kind kind, std::function<void(const Run&)> work);
    /// The same work has gone on to another stage.
    void turnTo(Kind kind);
    /// A stopped search keeps its best plan.
    void stop() { job_.requestStop(); }

Q_SIGNALS:
    void changed();
    /// Not for a search.
    void advanced(double share);
    void failed(const std::exception_ptr& fault);

private:
    Kind kind_ = Kind::idle;
    BackgroundJob job_;
};

} // namespace scarp
