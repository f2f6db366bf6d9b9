#include "ui/sheets/trip_sheets.h"

#include "engine/support/parallel.h"
#include "ui/sheets/cues.h"
#include "ui/sheets/driver_sheet.h"
#include "ui/sheets/sheet_fonts.h"
#include "ui/sheets/summary_pages.h"

#include <QBuffer>
#include <QPdfWriter>

namespace scarp {
namespace {

QByteArray pdfOf(const Network& network, Paper paper, const std::function<void(QPagedPaintDevice&)>& paint) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    // Qt writes the title into XML metadata without escaping it.
    pdf.setTitle(
        Wording::networkTitle(network).removeIf([](QChar letter) { return QStringView(u"<>&").contains(letter); }));
    pdf.setCreator("Scarp");
    pdf.setResolution(96);
    pdf.setPageLayout(pageLayoutFor(paper));
    paint(pdf);
    return buffer.data();
}

} // namespace

QPageLayout pageLayoutFor(Paper paper) {
    return {QPageSize(paper == Paper::a4 ? QPageSize::A4 : QPageSize::Letter),
            QPageLayout::Portrait,
            {13, 13, 13, 10},
            QPageLayout::Millimeter};
}

Sheets::Sheets(Exhibit exhibit, const SheetOptions& options, const std::stop_token& stop, ShareDone progress)
    : exhibit_(std::move(exhibit)), options_(options), font_(sheetFont(exhibit_)),
      directions_(exhibit_.instance, exhibit_.scene), progress_(std::move(progress)) {
    std::vector<std::pair<int, int>> trips;
    for (const PlanReport* report : exhibit_.reports) {
        for (int trip = 0; trip < report->plan.tripCount() && !options.reportOnly; ++trip) {
            trips.emplace_back(sizeOf(overlays_), trip);
        }
        overlays_.push_back(PlanOverlay::of(exhibit_.instance, *report));
    }
    writingsDue_ = 2 * sizeOf(trips);
    parallelFor(sizeOf(trips), resolveThreads(0), [&](int index) {
        pdfOf(exhibit_.instance.network(), options_.paper, [&](QPagedPaintDevice& scrap) {
            PageWriter pages(scrap, font_);
            SheetContext context = contextFor(pages, stop);
            context.rehearsal = true;
            writeTrip(context, trips[index].first, trips[index].second);
        });
    });
}

SheetContext Sheets::contextFor(PageWriter& pages, const std::stop_token& stop) {
    return {exhibit_.instance, exhibit_.scene, options_.units, pages, sections_, stop};
}

void Sheets::reportTo(ShareDone progress) {
    progress_ = std::move(progress);
    writings_ = writingsDue_ = 0;
    for (const PlanReport* report : exhibit_.reports) {
        writingsDue_ += report->plan.tripCount();
    }
}

void Sheets::writeTrip(const SheetContext& context, int plan, int trip) {
    throwIfStopped(context.stop);
    DriverSheet(context, directions_, *exhibit_.reports[plan], overlays_[plan], trip).write();
    if (const std::scoped_lock lock(progressMutex_); progress_ && writings_ < writingsDue_) {
        progress_(static_cast<double>(++writings_) / writingsDue_);
    }
}

void Sheets::paint(QPagedPaintDevice& device, const std::stop_token& stop) {
    PageWriter pages(device, font_);
    const SheetContext context = contextFor(pages, stop);
    if (exhibit_.reports.size() > 1) {
        SummaryPages(context).writeComparison(exhibit_.reports, overlays_, options_.reference);
        if (options_.reportOnly) {
            return;
        }
    }
    for (int plan = 0; plan < sizeOf(exhibit_.reports); ++plan) {
        SummaryPages(context).writeCover(*exhibit_.reports[plan], overlays_[plan]);
        for (int trip = 0; trip < exhibit_.reports[plan]->plan.tripCount() && !options_.reportOnly; ++trip) {
            writeTrip(context, plan, trip);
        }
    }
}

QByteArray Sheets::pdf(const std::stop_token& stop) {
    return pdfOf(exhibit_.instance.network(), options_.paper, [&](QPagedPaintDevice& device) { paint(device, stop); });
}

QByteArray Sheets::pdfOfTrips(const std::vector<int>& trips, const std::stop_token& stop) {
    return pdfOf(exhibit_.instance.network(), options_.paper, [&](QPagedPaintDevice& device) {
        PageWriter pages(device, font_);
        for (const int trip : trips) {
            writeTrip(contextFor(pages, stop), 0, trip);
        }
    });
}

QByteArray Sheets::gpxOfTrips(const std::vector<int>& trips) const {
    const PlanReport& report = *exhibit_.reports.front();
    std::vector<Cue> cues;
    for (const int trip : trips) {
        std::ranges::move(Cues::of(exhibit_.instance, directions_, report, overlays_.front(), trip),
                          std::back_inserter(cues));
    }
    return gpxOfRound(exhibit_.instance, report, report.plan.placeOf(trips.front()).round, cues);
}

} // namespace scarp
