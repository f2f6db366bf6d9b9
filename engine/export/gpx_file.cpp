#include "engine/export/stage_rows.h"
#include "engine/files/table.h"

#include <QCoreApplication>
#include <QXmlStreamWriter>

namespace scarp {

namespace {

class GpxWriter {
    Q_DECLARE_TR_FUNCTIONS(GpxWriter)

public:
    GpxWriter(const Instance& instance, QByteArray& bytes)
        : instance_(instance), network_(instance.network()), plane_(requireGlobe(network_, "GPX")), xml_(&bytes) {
        xml_.setAutoFormatting(true);
        xml_.writeStartDocument();
        xml_.writeStartElement("gpx");
        xml_.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
        xml_.writeAttribute("version", "1.1");
        xml_.writeAttribute("creator", "Scarp");
        xml_.writeStartElement("metadata");
        writeText("name", QString::fromStdString(network_.name));
        writeText("desc", QString::fromStdString(network_.attribution));
        xml_.writeEndElement();
        writePoint("wpt", *network_.nodes[*instance_.fleet().vehicle().depot].position, tr("Depot"));
        for (const UnloadingSite& site : instance_.fleet().day.sites) {
            const QString usual = instance_.fleet().refills ? tr("Refill site") : tr("Unloading site");
            writePoint("wpt", *network_.nodes[site.node].position,
                       site.name.empty() ? usual : QString::fromStdString(site.name));
        }
    }

    void writeTrack(const PlanReport& report, int trip) {
        xml_.writeStartElement("trk");
        writeText("name", instance_.fleet().hasWorkingDay()
                              ? tr("Vehicle %1, trip %2").arg(report.plan.placeOf(trip).round + 1).arg(trip + 1)
                              : tr("Trip %1").arg(trip + 1));
        writeText("desc", QString::fromStdString(report.name));
        writeText("number", QString::number(trip + 1));
        xml_.writeStartElement("trkseg");
        writePoint("trkpt", *network_.nodes[instance_.fleet().nodeOfSite(report.legs[trip].from)].position, {});
        for (const Stage& stage : itinerary(instance_, report.plan.trip(trip), report.paths[trip])) {
            const std::vector<Point> course = courseOf(network_, stage);
            std::for_each(course.begin() + 1, course.end(), [&](Point point) { writePoint("trkpt", point, {}); });
        }
        xml_.writeEndElement();
        xml_.writeEndElement();
    }

    void finish() { xml_.writeEndDocument(); }

private:
    void writeText(const char* element, const QString& text) {
        if (!text.isEmpty()) {
            xml_.writeTextElement(element, printable(text));
        }
    }

    void writePoint(const char* element, Point point, const QString& name) {
        const LatLon place = plane_.toGlobe(point);
        xml_.writeStartElement(element);
        xml_.writeAttribute("lat", QString::number(place.lat, 'f', 7));
        xml_.writeAttribute("lon", QString::number(place.lon, 'f', 7));
        writeText("name", name);
        xml_.writeEndElement();
    }

    const Instance& instance_;
    const Network& network_;
    const LocalPlane& plane_;
    QXmlStreamWriter xml_;
};

} // namespace

QByteArray gpxOf(const Instance& instance, Plans plans, std::span<const int> onlyTrips) {
    QByteArray bytes;
    GpxWriter writer(instance, bytes);
    for (const PlanReport* report : plans) {
        for (int trip = 0; trip < report->plan.tripCount(); ++trip) {
            if (onlyTrips.empty() || std::ranges::count(onlyTrips, trip) > 0) {
                writer.writeTrack(*report, trip);
            }
        }
    }
    writer.finish();
    return bytes;
}

} // namespace scarp
