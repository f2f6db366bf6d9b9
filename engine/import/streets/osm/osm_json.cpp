// The JSON of Overpass and of OpenStreetMap's own API.
#include "engine/import/streets/osm/osm_collector.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QVariant>

#include <algorithm>

namespace scarp::osm {
namespace {

std::optional<LatLon> placeInJson(const QJsonValue& object, const char* latKey = "lat", const char* lonKey = "lon") {
    const QJsonValue lat = object[QLatin1String(latKey)];
    const QJsonValue lon = object[QLatin1String(lonKey)];
    return lat.isDouble() && lon.isDouble() ? std::optional(LatLon{lat.toDouble(), lon.toDouble()}) : std::nullopt;
}

std::optional<Id> idInJson(const QJsonValue& value) {
    return value.isDouble() ? std::optional<Id>(value.toInteger()) : std::nullopt;
}

Element elementOf(const QJsonValue& item, Element::Type type, Id id) {
    Element element{type, id, item["version"].toInteger(), item["visible"].toBool(true), placeInJson(item)};
    const QJsonObject tags = item["tags"].toObject();
    for (auto tag = tags.begin(); tag != tags.end(); ++tag) {
        element.tags.add(tag.key().toStdString(), tag.value().toVariant().toString().toStdString());
    }
    const QJsonArray nodes = item["nodes"].toArray();
    const QJsonArray geometry = item["geometry"].toArray();
    for (qsizetype index = 0; index < std::max(nodes.size(), geometry.size()); ++index) {
        element.parts.push_back({idInJson(nodes.at(index)), placeInJson(geometry.at(index))});
    }
    const QJsonArray members = item["members"].toArray();
    for (const auto& entry : members) {
        const QJsonValue member = entry;
        element.parts.push_back({idInJson(member["ref"]), std::nullopt, member["type"].toString() == "way",
                                 member["role"].toString().toStdString()});
    }
    return element;
}

} // namespace

void readJson(const std::string& contents, Collector& collector) {
    QJsonParseError fault;
    const QJsonDocument root =
        QJsonDocument::fromJson(QByteArray::fromRawData(contents.data(), std::ssize(contents)), &fault);
    if (fault.error != QJsonParseError::NoError) {
        const auto end = contents.begin() + std::clamp(fault.offset, 0, sizeOf(contents));
        collector.failAsDamaged(fault.errorString().toStdString(),
                                1 + static_cast<int>(std::count(contents.begin(), end, '\n')));
    }
    collector.addRemark(root["remark"].toString());
    const std::optional<LatLon> southWest = placeInJson(root["bounds"], "minlat", "minlon");
    const std::optional<LatLon> northEast = placeInJson(root["bounds"], "maxlat", "maxlon");
    if (southWest && northEast) {
        collector.addBounds(*southWest, *northEast);
    }
    const QStringList types{"node", "way", "relation"};
    const QJsonArray elements = root["elements"].toArray();
    for (qsizetype index = 0; index < elements.size(); ++index) {
        const QJsonValue item = elements.at(index);
        if (const qsizetype type = types.indexOf(item["type"].toString()); type >= 0) {
            const std::optional<Id> id = idInJson(item["id"]);
            if (!id) {
                collector.failAsDamaged("elements[" + std::to_string(index) + "].id");
            }
            collector.add(elementOf(item, static_cast<Element::Type>(type), *id));
        }
    }
}

} // namespace scarp::osm
