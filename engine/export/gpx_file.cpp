#include "engine/export/stage_rows.h"
#include "engine/files/table.h"

#include <QCoreApplication>
#include <QLocale>
#include <QXmlStreamWriter>

namespace scarp {

namespace {

class GpxWriter {
    Q_DECLARE_TR_FUNCTIONS(GpxWriter)

public:
    GpxWriter(const PreparedScenario& prepared, QByteArray& bytes)
        : prepared_(prepared), network_(prepared.network()), plane_(requireGlobe(network_, "GPX")), xml_(&bytes) {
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
        for (const NodeIndex yard : prepared_.fleet().terminals().yards) {
            writePoint("wpt", *network_.nodes[yard].position,
                       std::ranges::count(prepared_.fleet().depots(), yard) > 0 ? tr("Depot") : tr("End of the day"));
        }
        for (const UnloadingSite& site : prepared_.fleet().day.sites) {
            const QString usual = prepared_.fleet().refills ? tr("Refill site") : tr("Unloading site");
            writePoint("wpt", *network_.nodes[site.node].position,
                       site.name.empty() ? usual : QString::fromStdString(site.name));
        }
    }

    void writeCue(const Cue& cue) {
        startPoint("wpt", *network_.nodes[cue.node].position);
        writeText("name", cue.name);
        writeText("desc", cue.description);
        writeText("type", cue.type);
        xml_.writeEndElement();
    }

    /// The trips from `first` to before `end`, which must be of one round.
    void writeTrack(const PlanReport& report, int first, int end) {
        const int round = report.plan.placeOf(first).round;
        const bool byVehicle = prepared_.fleet().hasWorkingDay();
        QStringList name{end > first + 1 ? tr("Vehicle %1").arg(report.plan.vehicleNumber(round))
                         : byVehicle ? tr("Vehicle %1, trip %2").arg(report.plan.vehicleNumber(round)).arg(first + 1)
                                     : tr("Trip %1").arg(first + 1),
                         QString::fromStdString(report.plan.rounds[round].name)};
        for (int trip = first; trip < end; ++trip) {
            name.append(QString::fromStdString(report.plan.trip(trip).name));
        }
        name.prepend(prepared_.fleet().week ? QLocale().dayName(report.plan.rounds[round].day + 1) : QString());
        name.removeAll(QString());
        xml_.writeStartElement("trk");
        writeText("name", name.join(" · "));
        writeText("desc", QString::fromStdString(report.name));
        writeText("number", QString::number(first + 1));
        xml_.writeStartElement("trkseg");
        writePoint("trkpt", *network_.nodes[prepared_.fleet().nodeOfSite(report.legs[first].from)].position, {});
        for (int trip = first; trip < end; ++trip) {
            for (const Stage& stage : itinerary(prepared_, report.plan.trip(trip), report.paths[trip])) {
                const std::vector<Point> course = courseOf(network_, stage);
                std::for_each(course.begin() + 1, course.end(), [&](Point point) { writePoint("trkpt", point, {}); });
            }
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

    void startPoint(const char* element, Point point) {
        const LatLon place = plane_.toGlobe(point);
        xml_.writeStartElement(element);
        xml_.writeAttribute("lat", QString::number(place.lat, 'f', 7));
        xml_.writeAttribute("lon", QString::number(place.lon, 'f', 7));
    }

    void writePoint(const char* element, Point point, const QString& name) {
        startPoint(element, point);
        writeText("name", name);
        xml_.writeEndElement();
    }

    const PreparedScenario& prepared_;
    const Network& network_;
    const LocalPlane& plane_;
    QXmlStreamWriter xml_;
};

} // namespace

QByteArray gpxOf(const PreparedScenario& prepared, Plans plans) {
    QByteArray bytes;
    GpxWriter writer(prepared, bytes);
    for (const PlanReport* report : plans.reports) {
        for (const int trip : plans.tripsOf(*report)) {
            writer.writeTrack(*report, trip, trip + 1);
        }
    }
    writer.finish();
    return bytes;
}

QByteArray gpxOfRound(const PreparedScenario& prepared, const PlanReport& report, int round,
                      std::span<const Cue> cues) {
    QByteArray bytes;
    GpxWriter writer(prepared, bytes);
    for (const Cue& cue : cues) {
        writer.writeCue(cue);
    }
    int first = 0;
    for (int earlier = 0; earlier < round; ++earlier) {
        first += sizeOf(report.plan.rounds[earlier].trips);
    }
    writer.writeTrack(report, first, first + sizeOf(report.plan.rounds[round].trips));
    writer.finish();
    return bytes;
}

} // namespace scarp
