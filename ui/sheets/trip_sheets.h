#pragma once

#include "engine/support/named.h"
#include "ui/sheets/directions.h"
#include "ui/sheets/sheet_context.h"

#include <QPageLayout>
#include <mutex>

namespace scarp {

enum class Paper { a4, letter };
inline constexpr std::array<Named<Paper>, 2> kPaperNames{{{Paper::a4, "a4"}, {Paper::letter, "letter"}}};

struct SheetOptions {
    Paper paper = Paper::a4;
    Units units = Units::metric;
    /// Of several plans, only their comparison.
    bool reportOnly = false;
    /// The plan that the others are compared with.
    int reference = 0;
};

/// Plans, with what is needed to draw them. Several plans must have faced the same days.
struct Exhibit {
    const Instance& instance;
    const MapScene& scene;
    std::vector<const PlanReport*> reports;
};

[[nodiscard]] QPageLayout pageLayoutFor(Paper paper);

/// The comparison of several plans, and then each plan's cover and driver sheets. Any thread may use it once a
/// QGuiApplication exists. Whatever takes a token throws Stopped on request.
class Sheets {
public:
    /// Lays out every trip's maps, on all cores. That is most of the work. `progress` hears of it, and of the first
    /// painting.
    Sheets(Exhibit exhibit, const SheetOptions& options, const std::stop_token& stop = {}, ShareDone progress = {});

    /// For a further painting.
    void reportTo(ShareDone progress);

    /// Throws OutputError if the device cannot be used.
    void paint(QPagedPaintDevice& device, const std::stop_token& stop = {});
    [[nodiscard]] QByteArray pdf(const std::stop_token& stop = {});
    /// Just the pages of these trips of the first plan.
    [[nodiscard]] QByteArray pdfOfTrips(const std::vector<int>& trips, const std::stop_token& stop);
    /// Their track and their steps, for a navigation app. They must be all the trips of one round.
    [[nodiscard]] QByteArray gpxOfTrips(const std::vector<int>& trips) const;

private:
    [[nodiscard]] SheetContext contextFor(PageWriter& pages, const std::stop_token& stop);
    void writeTrip(const SheetContext& context, int plan, int trip);

    Exhibit exhibit_;
    SheetOptions options_;
    QFont font_;
    Directions directions_;
    std::vector<PlanOverlay> overlays_;
    SectionCache sections_;
    std::mutex progressMutex_;
    ShareDone progress_;
    /// Each trip is written once to lay it out, and once more to paint it.
    int writings_ = 0;
    int writingsDue_ = 0;
};

} // namespace scarp
