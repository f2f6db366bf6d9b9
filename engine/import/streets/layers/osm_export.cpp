#include "engine/import/streets/layers/osm_export.h"

#include "engine/files/text.h"
#include "engine/import/columns/road_speeds.h"
#include "engine/import/streets/osm/osm_tables.h"
#include "engine/roads/road_access.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include <algorithm>

namespace scarp {
namespace {

/// OSMnx keeps several values of a tag where it has merged ways.
using TagLists = QMap<QString, QStringList>;

/// "['a', 'b']" and "[1, 2]" give their items, and anything else itself.
QStringList itemsOfCell(const QString& cell) {
    constexpr int kMostItems = 50;
    static const QRegularExpression kItem(R"re('((?:[^'\\]|\\.)*+)'|"((?:[^"\\]|\\.)*+)"|([^\s,\[\]]+))re");
    if (!cell.startsWith('[') || !cell.endsWith(']')) {
        return {cell};
    }
    QStringList items;
    for (const QRegularExpressionMatch& item : kItem.globalMatch(cell)) {
        items.append(item.captured(item.lastCapturedIndex()).remove('\\'));
    }
    return items.isEmpty() ? QStringList(QString()) : items.mid(0, kMostItems);
}

/// Adds tags written as HSTORE or JSON. False if the text is cut short, as in a Shapefile.
bool addPackedTags(const QString& text, TagLists& tags) {
    static const QRegularExpression kPair(R"re("((?:[^"\\]|\\.)*+)"\s*(?:=>|:)\s*"((?:[^"\\]|\\.)*+)")re");
    static const QRegularExpression kEscape(R"(\\(.))");
    if (const QJsonDocument json = QJsonDocument::fromJson(text.toUtf8()); json.isObject()) {
        const QJsonObject object = json.object();
        for (auto tag = object.begin(); tag != object.end(); ++tag) {
            if (!tag->isNull()) {
                tags[tag.key()] = {tag->toVariant().toString()};
            }
        }
        return true;
    }
    qsizetype end = 0;
    for (const QRegularExpressionMatch& pair : kPair.globalMatch(text)) {
        tags[pair.captured(1)] = {pair.captured(2).replace(kEscape, "\\1")};
        end = pair.capturedEnd();
    }
    return end == text.size();
}

/// Undoes what formats do to a key: capitals, underscores for colons, and a Shapefile's ten letters.
QString keyOfField(const QString& field) {
    static const QRegularExpression kJoined(
        "^(oneway|access|hgv|goods|motorcar|motor_vehicle|vehicle|max[a-z]+)_(?=[a-z])");
    static const QRegularExpression kLast("_(forward|backward|conditional)");
    const QString key = field.toLower().replace(kJoined, "\\1:").replace(kLast, ":\\1");
    return key == "motor_vehi" ? "motor_vehicle" : key == "maxaxleloa" ? "maxaxleload" : key;
}

QString tagValueOf(const QString& item) {
    static const QMap<QString, QString> kBooleans{{"True", "yes"}, {"T", "yes"}, {"False", "no"}, {"F", "no"}};
    return kBooleans.value(item, item == "nan" ? QString() : item);
}

TagLists tagListsOf(const QStringList& fields, const QStringList& cells, int& cutShort) {
    static const QStringList kPacked = QString(schemas::kOsmTagColumns).split(", ");
    TagLists tags;
    for (int column = 0; column < cells.size() && column < fields.size(); ++column) {
        if (cells[column].isEmpty()) {
            continue;
        }
        if (const QString key = keyOfField(fields[column]); kPacked.contains(key)) {
            cutShort += addPackedTags(cells[column], tags) ? 0 : 1;
        } else {
            QStringList& items = tags[key] = itemsOfCell(cells[column]);
            std::ranges::transform(items, items.begin(), tagValueOf);
        }
    }
    return tags;
}

/// One set of tags for each of the ways that were merged.
std::vector<osm::Tags> waysOf(const TagLists& lists) {
    qsizetype count = 1;
    for (const QStringList& values : lists) {
        count = std::max(count, values.size());
    }
    std::vector<osm::Tags> ways(count);
    for (qsizetype way = 0; way < count; ++way) {
        for (auto tag = lists.cbegin(); tag != lists.cend(); ++tag) {
            ways[way].add(tag.key().toStdString(), tag->value(way, tag->back()).toStdString());
        }
    }
    return ways;
}

/// Geofabrik grades its tracks, and calls a road of no known class "unknown".
QString highwayOf(const QString& roadClass) {
    return roadClass.startsWith("track_") ? "track" : roadClass == "unknown" ? "road" : roadClass;
}

int levelOfWay(const osm::Tags& way) {
    const auto isSet = [&](const char* key) { return !way[key].empty() && way[key] != "no" && way[key] != "0"; };
    const int layer = QString::fromStdString(std::string(way["layer"])).toInt();
    return layer != 0 ? layer : isSet("bridge") ? 1 : isSet("tunnel") && way["tunnel"] != "building_passage" ? -1 : 0;
}

} // namespace

OsmExport::OsmExport(const LineLayer& layer, int classColumn)
    : fields_(layer.fields), classColumn_(classColumn),
      hasWayIds_(schemas::columnNamed(fields_, schemas::kOsmIdColumns) >= 0), hasPoints_(!layer.pointFields.isEmpty()) {
}

std::optional<OsmExport> OsmExport::of(const LineLayer& layer) {
    const auto has = [&](const char* names) { return schemas::columnNamed(layer.fields, names) >= 0; };
    const bool marked = has(schemas::kOsmIdColumns) || has("other_tags");
    const QStringList classes = QString::fromStdString(std::string(osm::kDrivenClasses)).split(' ') +
                                QString(schemas::kOsmOtherClasses).split(", ");
    for (const int column : schemas::columnsNamed(layer.fields, marked ? "highway, fclass, type" : "highway, fclass")) {
        const QMap<QString, int> values = layer.valuesOf(column);
        int known = 0;
        for (auto value = values.cbegin(); value != values.cend(); ++value) {
            known += classes.contains(itemsOfCell(value.key()).front()) ? *value : 0;
        }
        // A council's own column of this name is empty for most streets, or has codes of its own.
        const int considered = sizeOf(layer.features) - (marked || has(schemas::kOsmOtherLines) ? values.value({}) : 0);
        if (known > 0 && known >= (marked ? 0.6 : 0.98) * considered) {
            return OsmExport(layer, column);
        }
    }
    return std::nullopt;
}

QStringList OsmExport::fieldsForOneWay() const {
    QStringList fields = fields_;
    for (QString& field : fields) {
        // Tags are in lower case, and several of them have the values forward and backward.
        const bool isTag = field == field.toLower();
        const bool isAboutTraffic = (field != "direction" && schemas::isListed(field, schemas::kPlainWords.columns)) ||
                                    field == "fclass" || field.endsWith("cost");
        field = isTag && !isAboutTraffic ? QString() : field;
    }
    return fields;
}

QString OsmExport::wayId(const QString& cell) {
    static const QRegularExpression kPrefix(R"(^(way/|w)(?=\d+$))");
    return itemsOfCell(cell).join('+').remove(kPrefix);
}

bool OsmExport::describe(const LineFeature& feature, const Thoroughfare& posted, const ImportOptions& options,
                         DrawnLine& line) {
    int cutShort = 0;
    TagLists tags = tagListsOf(fields_, feature.cells, cutShort);
    QStringList& classes = tags["highway"] = itemsOfCell(feature.cells.value(classColumn_));
    std::ranges::transform(classes, classes.begin(), highwayOf);
    const QStringList usual = options.list("serve").value_or(osm::usualClasses(options));
    Street& street = line.street;
    street.roadClass = std::ranges::max(classes, {}, [&](const QString& name) { return usual.contains(name); });
    const bool isOwnValue = fields_[classColumn_].toLower() == "fclass" && tags.contains("oneway");
    if (choosesOneWay(options) || isOwnValue || posted.traffic != Traffic::bothWays) {
        tags["oneway"] = {posted.traffic == Traffic::forward    ? "yes"
                          : posted.traffic == Traffic::backward ? "-1"
                                                                : "no"};
    }
    const std::vector<osm::Tags> ways = waysOf(tags);
    if (!std::ranges::all_of(ways, osm::isRoad)) {
        return false;
    }
    cutShort_ += cutShort;
    street.name = (tags.contains("name") ? tags["name"] : tags.value("ref")).join(" / ").toStdString();
    street.mayBeServed =
        std::ranges::any_of(ways, [&](const osm::Tags& way) { return osm::mayBeServed(way, options); });
    street.speed = lorrySpeed(street.roadClass.toStdString(),
                              ways.front()[tags.contains("maxspeed:hgv") ? "maxspeed:hgv" : "maxspeed"]);
    line.level = levelOfWay(ways.front());
    line.meetsAtVertices = true;
    for (const osm::Tags& way : ways) {
        const osm::RoadFacts facts = osm::factsOf(way);
        street.traffic = facts.traffic == Traffic::bothWays ? street.traffic : facts.traffic;
        for (const RoadRule& rule : facts.rules) {
            if (&way == ways.data() || std::ranges::count(street.rules, rule.sign, &RoadRule::sign) == 0) {
                street.rules.push_back(rule);
            }
        }
        if (ruleAgainst(facts.rules, options.fleet().vehicle().size) == nullptr) {
            doubts_.add("way " + street.sourceId, facts.doubts);
        }
    }
    if (street.rules.empty() || choosesOneWay(options)) {
        street.rules.insert(street.rules.end(), posted.rules.begin(), posted.rules.end());
    }
    return true;
}

std::vector<PlaceRules> OsmExport::barriers(const LineLayer& layer) const {
    std::vector<PlaceRules> found;
    for (const LineFeature& point : layer.points) {
        int cutShort = 0;
        std::vector<RoadRule> rules =
            osm::rulesAt(waysOf(tagListsOf(layer.pointFields, point.cells, cutShort)).front());
        if (!rules.empty()) {
            found.push_back({point.parts.front().front(), std::move(rules)});
        }
    }
    return found;
}

std::vector<Phrase> OsmExport::warnings() const {
    std::vector<Phrase> all = doubts_.warnings();
    const bool packed = schemas::columnNamed(fields_, schemas::kOsmTagColumns) >= 0;
    if (!packed && schemas::columnNamed(fields_, "access, hgv, motor_vehicle") < 0) {
        all.push_back(Phrase::tr("this export of OpenStreetMap has no access tags or turn bans, so private roads count "
                                 "as open; open the .osm or .pbf file itself if you can"));
    } else {
        all.push_back(hasPoints_
                          ? Phrase::tr("this export of OpenStreetMap has no turn bans; open the .osm or .pbf file "
                                       "itself if you can")
                          : Phrase::tr("this export of OpenStreetMap has no barriers or turn bans; open the .osm "
                                       "or .pbf file itself if you can"));
    }
    noteAny(all,
            Phrase::tr("roads whose tags were cut short by the export, and may have lost a one-way rule or a "
                       "ban: %1; export to a GeoPackage"),
            cutShort_);
    return all;
}

} // namespace scarp
