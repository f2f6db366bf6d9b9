// VRPLIB: stops on a plane with one depot, for equal vehicles or a mixed fleet. docs/formats.md has the cost rule.

#include <QRegularExpression>
#include <algorithm>
#include <cmath>
#include <map>

#include "engine/files/files.h"
#include "engine/files/text.h"
#include "engine/import/streets/network_builder.h"
#include "engine/import/streets/network_format.h"
#include "engine/support/limits.h"

namespace scarp {
namespace {

bool looksLikeVrplib(const FileHead& head) {
    static const QRegularExpression kKey(R"(^[ \t]*(DIMENSION|EDGE_WEIGHT_TYPE)[ \t]*:)",
                                         QRegularExpression::MultilineOption |
                                             QRegularExpression::CaseInsensitiveOption);
    return head.text.contains(kKey);
}

class VrplibReader {
public:
    explicit VrplibReader(const ReadRequest& request)
        : lines_(decodeText(readFile(request.path)), request.source()), builder_(request.source()) {}

    Scenario read() && {
        while (lines_.next() && lines_.line().compare(u"EOF", Qt::CaseInsensitive) != 0) {
            lines_.line().front().isLetter() ? readKey() : readRow();
        }
        builder_.network().direct = true;
        addStops();
        addLinks();
        addFleet();
        return std::move(builder_).finish();
    }

private:
    static constexpr double kUsualUnitCost = 100;
    using Column = std::map<int, double>;

    void readKey() {
        const QString line = lines_.line().toString();
        const QString key = line.section(':', 0, 0).trimmed().toUpper();
        const QString value = line.section(':', 1).trimmed().remove('"');
        const QStringList sections{"NODE_COORD",
                                   "DISPLAY_DATA",
                                   "DEMAND",
                                   "DEPOT",
                                   "EDGE_WEIGHT",
                                   "CAPACITY",
                                   "VEHICLES_FIXED_COST",
                                   "VEHICLES_UNIT_DISTANCE_COST"};
        const QStringList known{"TYPE CVRP",
                                "TYPE HFVRP",
                                "EDGE_WEIGHT_TYPE EUC_2D",
                                "EDGE_WEIGHT_TYPE EXPLICIT",
                                "EDGE_WEIGHT_FORMAT LOWER_ROW",
                                "EDGE_WEIGHT_FORMAT FULL_MATRIX",
                                "EDGE_WEIGHT_FORMAT FUNCTION"};
        section_ = key.endsWith("_SECTION") && sections.contains(key.chopped(8)) ? key.chopped(8) : QString();
        if (key == "NAME") {
            builder_.network().name = value.toStdString();
        } else if (key == "DIMENSION" && size_ == 0) {
            size_ = lines_.integer(value, key, 2, limits::kDirectNodes);
        } else if (key == "VEHICLES") {
            vehicles_ = lines_.integer(value, key, 1, limits::kTasks);
        } else if (key == "CAPACITY") {
            builder_.setCapacity(lines_.amount(value, key), lines_.number());
        } else if (known.contains(key + ' ' + value.toUpper())) {
            words_.append(value.toUpper());
        } else if (section_.isEmpty() &&
                   !QStringList{"COMMENT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE"}.contains(key)) {
            lines_.fail(
                Phrase::tr("of VRPLIB, Scarp plans capacities and mixed fleets, but not \"%1\"").arg(excerpt(line)));
        }
    }

    void readRow() {
        const QList<QStringView> words = lines_.words();
        if (section_ == "EDGE_WEIGHT" && sizeOf(weights_) + words.size() <= size_ * size_) {
            std::ranges::transform(words, std::back_inserter(weights_),
                                   [&](QStringView word) { return lines_.amount(word, u"distance"); });
        } else if (section_ == "DEPOT" && words.size() == 1 && (words[0] == u"-1" || depot_ == 0)) {
            depot_ = words[0] == u"-1" ? depot_ : lines_.integer(words[0], u"depot", 1, size_);
        } else if ((section_ == "NODE_COORD" || section_ == "DISPLAY_DATA") && words.size() == 3) {
            put("X", words[0], size_, coordinate(words[1]));
            put("Y", words[0], size_, coordinate(words[2]));
        } else if ((section_ == "DEMAND" || section_ == "CAPACITY" || section_.startsWith("VEHICLES")) &&
                   words.size() == 2) {
            put(section_, words[0], section_ == "DEMAND" ? size_ : vehicles_.value_or(limits::kTasks),
                lines_.amount(words[1], section_));
        } else {
            lines_.fail(Phrase::tr("this row does not fit where it stands: \"%1\"").arg(excerpt(lines_.line())));
        }
    }

    [[nodiscard]] double coordinate(QStringView word) const {
        const double size = lines_.amount(word.startsWith('-') ? word.sliced(1) : word, u"coordinate");
        if (size > limits::kDistance) {
            lines_.fail(Phrase::tr("this row does not fit where it stands: \"%1\"").arg(excerpt(lines_.line())));
        }
        return word.startsWith('-') ? -size : size;
    }

    void put(const QString& column, QStringView number, int most, double value) {
        if (!columns_[column].emplace(lines_.integer(number, u"number", 1, most), value).second) {
            lines_.fail(Phrase::tr("this row does not fit where it stands: \"%1\"").arg(excerpt(lines_.line())));
        }
    }

    void requireCount(const QString& section, int found, int needed) const {
        if (found != needed || needed == 0) {
            lines_.fail(Phrase::tr("%1_SECTION has %2 entries, and needs %3; the file may be cut short")
                            .arg(section.toStdString())
                            .arg(found)
                            .arg(needed));
        }
    }

    void addStops() {
        const bool hasPositions = !words_.contains("EXPLICIT") || !columns_["X"].empty();
        requireCount("NODE_COORD", hasPositions ? sizeOf(columns_["X"]) : size_, size_);
        requireCount("DEMAND", sizeOf(columns_["DEMAND"]), size_);
        requireCount("DEPOT", std::min(depot_, 1), 1);
        for (int number = 1; number <= size_; ++number) {
            const NodeIndex node = builder_.node(std::to_string(number));
            if (hasPositions) {
                builder_.network().nodes[node].position = {columns_["X"][number], columns_["Y"][number]};
            }
            if (number != depot_) {
                builder_.addPointTask(node, {columns_["DEMAND"][number]}, 0);
            }
        }
        builder_.fleet().vehicle().depot = depot_ - 1;
    }

    [[nodiscard]] bool isMixed() const { return words_.contains("HFVRP") || columns_.contains("CAPACITY"); }

    [[nodiscard]] double distance(NodeIndex low, NodeIndex high) {
        if (!words_.contains("EXPLICIT")) {
            const std::vector<Node>& nodes = builder_.network().nodes;
            const double straight = distanceBetween(*nodes[low].position, *nodes[high].position);
            return isMixed() ? straight : std::round(straight);
        }
        if (words_.contains("LOWER_ROW")) {
            return weights_[high * (high - 1) / 2 + low];
        }
        if (weights_[low * size_ + high] != weights_[high * size_ + low]) {
            lines_.fail(
                Phrase::tr("the distance between %1 and %2 must be the same both ways").arg(low + 1).arg(high + 1));
        }
        return weights_[low * size_ + high];
    }

    void addLinks() {
        if (words_.contains("EXPLICIT")) {
            requireCount("EDGE_WEIGHT", sizeOf(weights_),
                         words_.contains("LOWER_ROW") ? size_ * (size_ - 1) / 2 : size_ * size_);
        }
        builder_.network().links.reserve(size_ * (size_ - 1) / 2);
        for (NodeIndex low = 0; low < size_; ++low) {
            for (NodeIndex high = low + 1; high < size_; ++high) {
                builder_.addLink(
                    {.id = std::to_string(low + 1) + '-' + std::to_string(high + 1), .from = low, .to = high},
                    distance(low, high), std::nullopt, 0);
            }
        }
    }

    /// Equal vehicles make one type.
    void addFleet() {
        Fleet& fleet = builder_.fleet();
        fleet.singleTrips = true;
        fleet.costsMoney = isMixed();
        if (!isMixed()) {
            fleet.day.vehicleLimit = vehicles_;
            return;
        }
        const int vehicles = vehicles_.value_or(sizeOf(columns_["CAPACITY"]));
        const auto valueIn = [&](const QString& section, int number, std::optional<double> usual) {
            if (usual && !columns_.contains(section)) {
                return *usual;
            }
            requireCount(section, sizeOf(columns_[section]), vehicles);
            return columns_[section][number];
        };
        const VehicleType plain = fleet.vehicle();
        fleet.types.clear();
        for (int number = 1; number <= std::max(1, vehicles) && sizeOf(fleet.types) <= limits::kVehicleTypes;
             ++number) {
            const double capacity = valueIn("CAPACITY", number, plain.capacity);
            const Rates rates{valueIn("VEHICLES_FIXED_COST", number, 0),
                              valueIn("VEHICLES_UNIT_DISTANCE_COST", number, kUsualUnitCost)};
            const auto same = std::ranges::find_if(
                fleet.types, [&](const VehicleType& type) { return type.capacity == capacity && type.rates == rates; });
            if (same != fleet.types.end()) {
                ++*same->count;
            } else {
                fleet.types.push_back({.capacity = capacity,
                                       .depot = plain.depot,
                                       .count = 1,
                                       .name = std::to_string(fleet.types.size() + 1),
                                       .rates = rates});
            }
        }
        for (VehicleType& type : fleet.types) {
            type.count = type.count >= size_ - 1 ? std::nullopt : type.count;
        }
    }

    LineReader lines_;
    NetworkBuilder builder_;
    QString section_;
    /// The values of the keys that say what kind of file it is.
    QStringList words_;
    int size_ = 0;
    int depot_ = 0;
    std::optional<int> vehicles_;
    std::map<QString, Column> columns_;
    std::vector<double> weights_;
};

} // namespace

const NetworkFormat kVrplibFormat{"*.vrp", SourceKind::complete, looksLikeVrplib,
                                  [](const ReadRequest& request) { return VrplibReader(request).read(); }};

} // namespace scarp
