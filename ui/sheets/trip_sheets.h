#pragma once

#include "engine/support/named.h"
#include "ui/sheets/directions/directions.h"
#include "ui/sheets/sheet_context.h"

#include <QPageLayout>
#include <mutex>

namespace scarp {

enum class Paper { a4, letter };
inline constexpr std::array<Named<Paper>, 2> kPaperNames{{{Paper::a4, "a4"}, {Paper::letter, "letter"}}};

enum class SheetForm { compact, full };
inline constexpr std::array<Named<SheetForm>, 2> kSheetFormNames{
    {{SheetForm::compact, "compact"}, {SheetForm::full, "full"}}};
struct SheetOptions {
    Paper paper = Paper::a4;
    Units units = Units::metric;
    SheetForm form = SheetForm::compact;
    /// The office's pages are a plan's summary, or the comparison of several plans.
    enum class Pages { all, office, crews, brief };
    Pages pages = Pages::all;
    /// Only these, from 0 and in order; empty for all. It needs a single plan.
    std::vector<int> trips;
    LayerChoice layers;
    /// The plan that the others are compared with.
    int reference = 0;
};

/// Plans, with what is needed to draw them. Several plans must have faced the same days.
struct Exhibit {
    const PreparedScenario& prepared;
    const MapScene& scene;
    std::vector<const PlanReport*> reports;
};

[[nodiscard]] QPageLayout pageLayoutFor(Paper paper);

/// The comparison of several plans, and then each plan's cover and driver sheets. Any thread may use it once a
/// QGuiApplication exists. Whatever takes a token throws Stopped on request.
class Sheets {
public:
    /// Lays out the maps of full sheets, on all cores, which is most of their work. `progress` hears of it, and of the
    /// first painting. Throws InputError for a brief on a single plan.
    Sheets(Exhibit exhibit, SheetOptions options, const std::stop_token& stop = {}, ShareDone progress = {});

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
    [[nodiscard]] double zoom() const;
    /// Those that get sheets.
    [[nodiscard]] std::vector<int> tripsOf(int plan) const;
    void writeTrips(const SheetContext& context, int plan, const std::vector<int>& trips);

    Exhibit exhibit_;
    SheetOptions options_;
    QFont font_;
    Directions directions_;
    std::vector<PlanOverlay> overlays_;
    SectionCache sections_;
    std::mutex progressMutex_;
    ShareDone progress_;
    /// A full sheet is written once to lay it out, and once more to paint it.
    int writings_ = 0;
    int writingsDue_ = 0;
};

} // namespace scarp
