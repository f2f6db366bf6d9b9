#include "ui/sheets/trip_sheets.h"

#include "engine/support/parallel.h"
#include "ui/drawing/trip_colours.h"
#include "ui/sheets/compact_sheet.h"
#include "ui/sheets/directions/cues.h"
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

Sheets::Sheets(Exhibit exhibit, SheetOptions options, const std::stop_token& stop, ShareDone progress)
    : exhibit_(std::move(exhibit)), options_(std::move(options)), font_(sheetFont(exhibit_)),
      directions_(exhibit_.prepared, exhibit_.scene), progress_(std::move(progress)) {
    if (options_.pages == SheetOptions::Pages::brief && exhibit_.reports.size() < 2) {
        throw InputError(Phrase::tr("a one-page report compares plans, so it needs at least two"));
    }
    std::vector<std::pair<int, int>> trips;
    for (const PlanReport* report : exhibit_.reports) {
        for (const int trip : tripsOf(sizeOf(overlays_))) {
            trips.emplace_back(sizeOf(overlays_), trip);
        }
        overlays_.push_back(PlanOverlay::of(exhibit_.prepared, *report));
        overlays_.back().colours = tripColours(exhibit_.prepared.problem(), report->plan, options_.layers.colourBy);
    }
    const int rehearsals = options_.form == SheetForm::full ? sizeOf(trips) : 0;
    writingsDue_ = rehearsals + sizeOf(trips);
    parallelFor(rehearsals, resolveThreads(0), [&](int index) {
        pdfOf(exhibit_.prepared.network(), options_.paper, [&](QPagedPaintDevice& scrap) {
            PageWriter pages(scrap, font_);
            SheetContext context = contextFor(pages, stop);
            context.rehearsal = true;
            writeTrips(context, trips[index].first, {trips[index].second});
        });
    });
}

SheetContext Sheets::contextFor(PageWriter& pages, const std::stop_token& stop) {
    return {exhibit_.prepared, exhibit_.scene, options_.units, pages, sections_, stop, options_.layers};
}

double Sheets::zoom() const {
    return options_.form == SheetForm::compact && !tripsOf(0).empty() ? PageWriter::kLegibleZoom : 1;
}

std::vector<int> Sheets::tripsOf(int plan) const {
    const bool wanted = options_.pages == SheetOptions::Pages::all || options_.pages == SheetOptions::Pages::crews;
    return wanted ? Plans{{}, options_.trips}.tripsOf(*exhibit_.reports[plan]) : std::vector<int>();
}

void Sheets::reportTo(ShareDone progress) {
    progress_ = std::move(progress);
    writings_ = writingsDue_ = 0;
    for (int plan = 0; plan < sizeOf(exhibit_.reports); ++plan) {
        writingsDue_ += sizeOf(tripsOf(plan));
    }
}

void Sheets::writeTrips(const SheetContext& context, int plan, const std::vector<int>& trips) {
    const PlanReport& report = *exhibit_.reports[plan];
    const auto compactSheet = [&](int trip) {
        return CompactSheet(context, directions_, report, overlays_[plan], trip);
    };
    // If one trip needs both sides of a leaf, all get them, so that no leaf is shared.
    const bool onOnePage = options_.form == SheetForm::compact &&
                           std::ranges::all_of(trips, [&](int trip) { return compactSheet(trip).fitsOnePage(); });
    for (const int trip : trips) {
        throwIfStopped(context.stop);
        if (options_.form == SheetForm::full) {
            DriverSheet(context, directions_, report, overlays_[plan], trip).write();
        } else {
            onOnePage ? compactSheet(trip).writeOnOnePage() : compactSheet(trip).writeOnLeaves();
        }
        if (const std::scoped_lock lock(progressMutex_); progress_ && writings_ < writingsDue_) {
            progress_(static_cast<double>(++writings_) / writingsDue_);
        }
    }
}

void Sheets::paint(QPagedPaintDevice& device, const std::stop_token& stop) {
    using enum SheetOptions::Pages;
    PageWriter pages(device, font_, zoom());
    const SheetContext context = contextFor(pages, stop);
    if (options_.pages == brief) {
        SummaryPages(context).writeBrief(exhibit_.reports, overlays_, options_.reference);
        return;
    }
    if (exhibit_.reports.size() > 1 && options_.pages != crews) {
        SummaryPages(context).writeComparison(exhibit_.reports, overlays_, options_.reference);
        if (options_.pages == office) {
            return;
        }
    }
    for (int plan = 0; plan < sizeOf(exhibit_.reports); ++plan) {
        if (options_.pages != crews) {
            SummaryPages(context).writeCover(*exhibit_.reports[plan], overlays_[plan]);
        }
        writeTrips(context, plan, tripsOf(plan));
    }
}

QByteArray Sheets::pdf(const std::stop_token& stop) {
    return pdfOf(exhibit_.prepared.network(), options_.paper, [&](QPagedPaintDevice& device) { paint(device, stop); });
}

QByteArray Sheets::pdfOfTrips(const std::vector<int>& trips, const std::stop_token& stop) {
    return pdfOf(exhibit_.prepared.network(), options_.paper, [&](QPagedPaintDevice& device) {
        PageWriter pages(device, font_, zoom());
        writeTrips(contextFor(pages, stop), 0, trips);
    });
}

QByteArray Sheets::gpxOfTrips(const std::vector<int>& trips) const {
    const PlanReport& report = *exhibit_.reports.front();
    std::vector<Cue> cues;
    for (const int trip : trips) {
        std::ranges::move(
            Cues::of(exhibit_.prepared, exhibit_.scene.titles(), directions_, report, overlays_.front(), trip),
            std::back_inserter(cues));
    }
    return gpxOfRound(exhibit_.prepared, report, report.plan.placeOf(trips.front()).round, cues);
}

} // namespace scarp
