#pragma once

#include "app/document/background_job.h"
#include "engine/io/network_reader.h"
#include "engine/network/layout.h"
#include "engine/planning/planner.h"

#include <QObject>

namespace scarp {

/// The open network, the plans made for it, and the one thing being done to them in the background.
/// Whatever fails or is stopped leaves the open work as it was.
class Document : public QObject {
    Q_OBJECT

public:
    enum class Activity { idle, opening, searching, simulating, saving };
    using PlanPointer = std::shared_ptr<const PlanReport>;

    struct Preview {
        Plan plan;
        std::vector<Path> paths;
    };

    /// Null until a network is open.
    [[nodiscard]] const std::shared_ptr<const Instance>& instance() const { return instance_; }
    [[nodiscard]] const Layout& layout() const { return layout_; }
    [[nodiscard]] const std::vector<PlanPointer>& plans() const { return plans_; }
    /// -1 while there is no plan.
    [[nodiscard]] int currentIndex() const { return current_; }
    [[nodiscard]] PlanPointer currentPlan() const { return current_ < 0 ? nullptr : plans_[current_]; }
    /// The plans of the last comparison, which all faced the same days.
    [[nodiscard]] const std::vector<PlanPointer>& compared() const { return compared_; }
    [[nodiscard]] Activity activity() const { return activity_; }

    void choosePlan(int index);

    /// These five do nothing unless the document is idle.
    void open(const QString& path, const ImportOptions& options = {});
    void open(Network network);
    void run(const PlanSettings& settings, bool continueCurrent);
    void compare(const PlanSettings& settings);
    /// `write` runs in the background, and must hold on to what it needs.
    void save(const QString& path, std::function<void(const std::stop_token&)> write);
    /// A stopped search keeps its best plan.
    void stop() { job_.requestStop(); }

Q_SIGNALS:
    void activityChanged();
    void prepared(double share);
    void networkOpened();
    void searchStarted(const scarp::PlanSettings& settings, int number, int count);
    void progressed(const scarp::Progress& progress);
    void previewChanged(const scarp::Document::Preview& preview);
    void currentPlanChanged();
    void comparisonChanged();
    void saved(const QString& path);
    void failed(const std::exception_ptr& fault);

private:
    void openWith(std::function<Network(const std::stop_token&)> read);
    void begin(Activity activity, BackgroundJob::Work work);
    void setActivity(Activity activity);
    void makePlans(std::vector<PlanSettings> approaches, std::optional<Plan> start);
    [[nodiscard]] Observer observerFor(const Instance& instance, const BackgroundJob::Post& post);

    std::shared_ptr<const Instance> instance_;
    Layout layout_;
    std::vector<PlanPointer> plans_;
    std::vector<PlanPointer> compared_;
    int current_ = -1;
    Activity activity_ = Activity::idle;
    /// Last, so that its work has ended before the rest is destroyed.
    BackgroundJob job_;
};

} // namespace scarp
