#include "engine/import/points/address_ranges.h"

#include "engine/files/column_names.h"
#include "engine/files/text.h"

#include <QSet>

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>

namespace scarp {
namespace {

/// How schemas call the number at a line's start and at its end. "#" stands for the side.
constexpr std::array<std::pair<const char*, const char*>, 27> kRangeNames{{
    {"#from", "#to"},
    {"from#", "to#"},
    {"#fromadd", "#toadd"},
    {"#fromaddr", "#toaddr"},
    {"#fromaddress", "#toaddress"},
    {"#fromhn", "#tohn"},
    {"#fadd", "#tadd"},
    {"fromaddr#", "toaddr#"},
    {"fromadd#", "toadd#"},
    {"fraddr#", "toaddr#"},
    {"fradd#", "toadd#"},
    {"fromaddress#", "toaddress#"},
    {"from#address", "to#address"},
    {"#addfrom", "#addto"},
    {"add#from", "add#to"},
    {"addr#f", "addr#t"},
    {"#fadd", "#toadd"},
    {"#low", "#high"},
    {"#lowhn", "#highhn"},
    {"lownum#", "highnum#"},
    {"lonum#", "hinum#"},
    {"af#val", "at#val"},
    {"#hnumf", "#hnuml"},
    {"bornedeb#", "bornefin#"},
    {"bornedebut#", "bornefin#"},
    {"hnrvon#", "hnrbis#"},
    {"von#", "bis#"},
}};
constexpr std::array<const char*, 2> kSideWords{"l left g gauche links", "r right d droite rechts"};
constexpr const char* kNameColumns =
    "street fullname fullstreet fullstreetname stfull stnamefull label streetname stname name roadname strasse";
constexpr const char* kTypeColumns = "streettype sttype stpostyp suftype suffix streetsuffix posttype";
constexpr const char* kDirectionColumns = "predir stpredir prefixdir sufdir postdir stposdir suffixdir";

/// A house is put this far beside the centre line, which shows its side.
constexpr double kSetBack = 5;
/// The first and last houses stay this share of the line clear of its junctions.
constexpr double kClearOfEnds = 0.05;
/// Lines further apart than this that hold the same address are different streets with one name.
constexpr double kSameStreet = 500;

/// The columns of one side's first and last numbers.
std::optional<std::pair<int, int>> rangeColumns(const QStringList& plainFields, const char* sideWords) {
    for (const auto& [first, last] : kRangeNames) {
        for (const QString& side : QString(sideWords).split(' ')) {
            const auto indexOf = [&](const char* name) {
                return static_cast<int>(plainFields.indexOf(QString(name).replace('#', side)));
            };
            if (indexOf(first) >= 0 && indexOf(last) >= 0) {
                return std::pair(indexOf(first), indexOf(last));
            }
        }
    }
    return std::nullopt;
}

QList<int> columnsAmong(const QStringList& plainFields, const QString& names) {
    QList<int> found;
    for (int column = 0; column < plainFields.size(); ++column) {
        if (names.split(' ').contains(plainFields[column])) {
            found.append(column);
        }
    }
    return found;
}

} // namespace

AddressRanges::AddressRanges(const LineLayer& layer, const QString& nameColumn, const LocalPlane& plane) {
    QStringList fields = layer.fields;
    std::ranges::transform(fields, fields.begin(), plainName);
    const std::array sides{rangeColumns(fields, kSideWords[0]), rangeColumns(fields, kSideWords[1])};
    const QList<int> names = columnsAmong(fields, (plainName(nameColumn) + ' ' + kNameColumns).trimmed());
    const QList<int> types = columnsAmong(fields, kTypeColumns).mid(0, 1);
    const QList<int> directions = columnsAmong(fields, kDirectionColumns);
    for (const LineFeature& feature : layer.features) {
        std::vector<Range> ranges;
        for (const bool onRight : {false, true}) {
            const auto [from, to] = sides.at(onRight ? 1 : 0).value_or(std::pair(-1, -1));
            const int first = houseNumber(feature.cells.value(from)).value_or(0);
            const int last = houseNumber(feature.cells.value(to)).value_or(0);
            if (first > 0 || last > 0) {
                ranges.push_back({sizeOf(lines_), onRight, first, last});
            }
        }
        const QString type = joinedCells(feature.cells, types);
        QSet<QString> keys;
        for (const int column : names) {
            const QString name = feature.cells.value(column);
            keys.insert(keyOf(name + ' ' + type + ' ' + joinedCells(feature.cells, directions)));
            // A bare name does not tell Elm Street from Elm Avenue.
            if (type.isEmpty() || (name + ' ').contains(' ' + type + ' ', Qt::CaseInsensitive) ||
                (name.contains(' ') && keyOf(name).endsWith(keyOf(type)))) {
                keys.insert(keyOf(name));
            }
        }
        for (const QString& key : keys) {
            if (!key.isEmpty() && (sides[0] || sides[1])) {
                std::ranges::copy(ranges, std::back_inserter(rangesOf_[key]));
            }
        }
        auto& line = lines_.emplace_back();
        for (const std::vector<LatLon>& part : feature.parts) {
            std::ranges::transform(part, std::back_inserter(line.emplace_back()),
                                   [&](LatLon place) { return plane.toPlane(place); });
        }
    }
}

bool AddressRanges::Range::holds(int number) const {
    const bool bothParities = first % 2 != last % 2;
    return number >= std::min(first, last) && number <= std::max(first, last) &&
           (bothParities || number % 2 == first % 2);
}

QString AddressRanges::keyOf(const QString& street) const {
    const auto known = keys_.constFind(street);
    return known != keys_.constEnd() ? *known : keys_[street] = streetKey(street);
}

void AddressRanges::place(const Range& range, int number, ServicePoint& point) const {
    std::vector<std::pair<Point, Point>> segments;
    double length = 0;
    for (const std::vector<Point>& part : lines_[range.line]) {
        for (std::size_t index = 1; index < part.size(); ++index) {
            segments.emplace_back(part[index - 1], part[index]);
            length += distanceBetween(part[index - 1], part[index]);
        }
    }
    const double share = range.first == range.last ? 0.5 : 1.0 * (number - range.first) / (range.last - range.first);
    double left = length * std::lerp(kClearOfEnds, 1 - kClearOfEnds, share);
    point.place = point.onStreet = lines_[range.line].front().front();
    for (const auto& [from, to] : segments) {
        const double step = distanceBetween(from, to);
        if (left < step) {
            const Point at{std::lerp(from.x, to.x, left / step), std::lerp(from.y, to.y, left / step)};
            const double aside = (range.onRight ? kSetBack : -kSetBack) / step;
            point.onStreet = at;
            point.place = {at.x + aside * (to.y - from.y), at.y - aside * (to.x - from.x)};
            return;
        }
        left -= step;
    }
}

void AddressRanges::locate(const Address& address, ServicePoint& point) const {
    const auto ranges = rangesOf_.constFind(keyOf(address.street));
    if (ranges == rangesOf_.constEnd()) {
        point.fault = address.street.isEmpty() ? Phrase::tr("it has neither coordinates nor a street")
                                               : Phrase::tr("no street is called \"%1\"").arg(excerpt(address.street));
        return;
    }
    if (!address.number) {
        point.fault = Phrase::tr("it has no house number");
        return;
    }
    ServicePoint found;
    for (const Range& range : *ranges) {
        if (!range.holds(*address.number)) {
            continue;
        }
        ServicePoint other;
        place(range, *address.number, other);
        if (found.place && distanceBetween(*found.place, *other.place) > kSameStreet) {
            point.fault = Phrase::tr("several streets called \"%1\" have a number %2")
                              .arg(excerpt(address.street))
                              .arg(*address.number);
            return;
        }
        found = found.place ? found : other;
    }
    point.place = found.place;
    point.onStreet = found.onStreet;
    if (!found.place) {
        point.fault =
            Phrase::tr("no stretch of \"%1\" has a number %2").arg(excerpt(address.street)).arg(*address.number);
    }
}

} // namespace scarp
