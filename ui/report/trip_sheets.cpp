#include "ui/report/trip_sheets.h"

#include "engine/support/parallel.h"
#include "ui/report/driver_sheet.h"
#include "ui/report/summary_pages.h"

#include <QBuffer>
#include <QPdfWriter>

namespace scarp {

QPageLayout pageLayoutFor(Paper paper) {
    return {QPageSize(paper == Paper::a4 ? QPageSize::A4 : QPageSize::Letter),
            QPageLayout::Portrait,
            {13, 13, 13, 10},
            QPageLayout::Millimeter};
}

void paintSheets(QPagedPaintDevice& device, const Exhibit& exhibit, const SheetOptions& options,
                 const std::stop_token& stop) {
    PageWriter pages(device);
    const SheetContext context{exhibit.instance, exhibit.scene, options.units, pages};
    if (exhibit.reports.size() > 1) {
        SummaryPages(context).writeComparison(exhibit.reports, options.reference);
        if (options.reportOnly) {
            return;
        }
    }
    const Directions directions(exhibit.instance, exhibit.scene);
    for (const PlanReport* report : exhibit.reports) {
        const PlanOverlay overlay = PlanOverlay::of(exhibit.instance, *report);
        if (options.onlyTrips.empty()) {
            SummaryPages(context).writeCover(*report, overlay);
        }
        for (int trip = 0; trip < sizeOf(report->plan) && !options.reportOnly; ++trip) {
            throwIfStopped(stop);
            if (options.onlyTrips.empty() || std::ranges::count(options.onlyTrips, trip) > 0) {
                DriverSheet(context, directions, *report, overlay, trip).write();
            }
        }
    }
}

QByteArray sheetsPdf(const Exhibit& exhibit, const SheetOptions& options, const std::stop_token& stop) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    // Qt writes the title into XML metadata without escaping it.
    pdf.setTitle(Wording::networkTitle(exhibit.instance.network()).removeIf([](QChar letter) {
        return QStringView(u"<>&").contains(letter);
    }));
    pdf.setCreator("Scarp");
    pdf.setResolution(96);
    pdf.setPageLayout(pageLayoutFor(options.paper));
    paintSheets(pdf, exhibit, options, stop);
    return buffer.data();
}

} // namespace scarp
