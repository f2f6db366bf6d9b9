#include "engine/import/streets/tables/table_lengths.h"

#include "engine/files/column_names.h"
#include "engine/files/text.h"
#include "engine/import/streets/street_costs.h"

#include <algorithm>
#include <cmath>

namespace scarp {
namespace {

/// Degrees are known by this many metres in one: from east to west near the poles, to north to south.
constexpr double kLeastMetresInDegree = 15'000;
constexpr double kMostMetresInDegree = 115'000;
/// The usual street of a table is no shorter than this in any unit but degrees: 20 m, in kilometres.
constexpr double kUsualDegreesBelow = 0.02;
/// Nor shorter than this in metres.
constexpr double kUsualMetresAbove = 3;

} // namespace

int TableLengths::lengthColumn(const QStringList& headings, int costColumn) {
    int found = -1;
    for (int column = 0; column < headings.size(); ++column) {
        const ColumnHeading heading(headings[column]);
        if (column == costColumn || heading.stem != "length" || heading.isIn(ColumnUnit::Of::angle)) {
            continue;
        }
        if (heading.unit) {
            return column;
        }
        found = found < 0 ? column : found;
    }
    return found;
}

TableLengths::TableLengths(const Spreadsheet& table, int costColumn, const ImportOptions& options)
    : table_(table), options_(options), cost_(costColumn), length_(lengthColumn(table.header().cells, costColumn)),
      lengthUnit_(ColumnHeading(table.header().cells.value(length_)).unit) {
    using enum ColumnUnit::Of;
    const Choices& choices = options.choices();
    const ColumnHeading heading(table.header().cells[cost_]);
    unit_ = unitNamed(options.text("cost-unit").toLower());
    unit_ = unit_ || heading.isIn(mass) || heading.isIn(share) ? unit_ : heading.unit;
    for (const char* name : {"x1", "y1", "x2", "y2"}) {
        ends_.append(findColumn(table.header().cells, name));
    }
    const bool timed = options.fleet().hasWorkingDay() ||
                       std::ranges::any_of(std::array{"unload-site", "unload-at", "end", "end-at", "break", "deadline"},
                                           [&](const char* key) { return options.has(key); });
    const bool byLength = options.has("demand-per-km");
    const bool byTime = options.costBasis() == CostBasis::time;
    const bool isTime = unit_ ? costIs(time) : heading.stem == "time";
    const bool mayYield = length_ >= 0 && !options.column(Role::cost);
    const bool hasSpeeds = choices.gave("serve-speed") || choices.gave("travel-speed") || choices.gave("speeds") ||
                           choices.gave("speed-field");

    inDegrees_ = unit_ ? costIs(angle) : !isTime && looksLikeDegrees();
    if (inDegrees_) {
        replaceDegrees(byLength || byTime || timed);
    } else if (mayYield && (isTime ? choices.gave("cost") && options.costBasis() == CostBasis::distance
                                   : !unit_ && (timed || byTime || (lengthUnit_ && heading.stem == "length")))) {
        takeLengthsForCosts();
    } else if (!costIs(length) && length_ >= 0 && !(byTime && !isTime)) {
        if (byLength && !lengthUnit_) {
            assumeMetres(length_);
        }
    } else if (isTime && byLength) {
        table.fail(table.header(), Phrase::tr("the column %1 holds times, but %2 needs lengths; add a column length_m")
                                       .arg(nameOf(cost_))
                                       .setting("demand-per-km"));
    } else if (!unit_ && !isTime &&
               (byLength || byTime || (timed && hasSpeeds) ||
                ((timed || choices.gave("cost")) && heading.stem == "length"))) {
        assumeMetres(cost_);
    }
}

std::string TableLengths::nameOf(int column) const {
    return excerpt(table_.header().cells.value(column));
}

double TableLengths::median(const std::function<double(const Row&)>& value) const {
    std::vector<double> values;
    std::ranges::transform(table_.rows(), std::back_inserter(values), value);
    std::erase_if(values, [](double each) { return !(each > 0) || std::isinf(each); });
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return values.empty() ? 0 : *middle;
}

double TableLengths::sizeIn(const Row& row, int column) const {
    return table_.numberIfAny(row, column).value_or(0);
}

std::optional<std::pair<LatLon, LatLon>> TableLengths::endsOf(const Row& row) const {
    if (ends_.contains(-1)) {
        return std::nullopt;
    }
    const auto at = [&](int end) { return table_.numberIfAny(row, ends_[end]).value_or(999); };
    const std::pair<LatLon, LatLon> ends{{at(1), at(0)}, {at(3), at(2)}};
    return ends.first.valid() && ends.second.valid() ? std::optional(ends) : std::nullopt;
}

double TableLengths::degreesBetweenEnds(const Row& row) const {
    const auto ends = endsOf(row);
    return ends ? std::hypot(ends->first.lat - ends->second.lat, ends->first.lon - ends->second.lon) : 0;
}

bool TableLengths::looksLikeDegrees() const {
    if (lengthUnit_) {
        const double ratio =
            lengthUnit_->size * median([&](const Row& row) { return sizeIn(row, length_) / sizeIn(row, cost_); });
        // Hours at the speed of traffic have the same ratio, but then so little is known that lengths are safer too.
        return ratio > kLeastMetresInDegree && ratio < kMostMetresInDegree;
    }
    const double usual = median([&](const Row& row) { return sizeIn(row, cost_); });
    return usual > 0 && usual < kUsualDegreesBelow;
}

void TableLengths::replaceDegrees(bool needsMetres) {
    unit_.reset();
    const auto usualIn = [&](int column) { return median([&](const Row& row) { return sizeIn(row, column); }); };
    const double winding = median([&](const Row& row) { return sizeIn(row, cost_) / degreesBetweenEnds(row); });
    if (lengthUnit_ || (length_ >= 0 && usualIn(length_) > kUsualMetresAbove)) {
        warnings_.push_back(Phrase::tr("the column %1 seems to be in degrees, so costs were taken from %2")
                                .arg(nameOf(cost_))
                                .arg(nameOf(length_)));
        takeLengthsForCosts();
    } else if (winding > 0.9 && winding < 2) {
        unit_ = unitNamed("deg");
        warnings_.push_back(
            Phrase::tr("the column %1 is in degrees, which were turned into metres by x1, y1, x2 and y2")
                .arg(nameOf(cost_)));
    } else if (needsMetres) {
        table_.fail(table_.header(),
                    Phrase::tr("the column %1 seems to be in degrees, not metres; add a column length_m, or set %2")
                        .arg(nameOf(cost_))
                        .setting("cost-unit"));
    }
}

void TableLengths::takeLengthsForCosts() {
    cost_ = std::exchange(length_, -1);
    unit_ = std::exchange(lengthUnit_, std::nullopt);
    if (!unit_) {
        assumeMetres(cost_);
    }
}

void TableLengths::assumeMetres(int column) {
    stated_ = false;
    (column == cost_ ? unit_ : lengthUnit_) = unitNamed("m");
    const double usual = median([&](const Row& row) { return sizeIn(row, column); });
    if (usual > 0 && usual < kUsualDegreesBelow) {
        table_.fail(table_.header(),
                    Phrase::tr("the column %1 seems to be in degrees, not metres; add a column length_m, or set %2")
                        .arg(nameOf(column))
                        .setting("cost-unit"));
    }
    warnings_.push_back(
        usual > kUsualMetresAbove
            ? Phrase::tr("the column %1 was taken as a length in metres").arg(nameOf(column))
            : Phrase::tr("the column %1 was taken as metres, but its usual value of %2 suggests kilometres or miles; "
                         "put the unit in its heading, or set %3")
                  .arg(nameOf(column))
                  .arg(usual)
                  .setting("cost-unit"));
}

/// Units that a network can work in stay, unless the user asks for metres or seconds.
bool TableLengths::keepsItsUnit() const {
    return unit_ && QStringList{"km", "min", "h"}.contains(unit_->symbol) && !options_.has("demand-per-km") &&
           (!options_.choices().gave("cost") || options_.costBasis() == CostBasis::money);
}

std::string TableLengths::costUnit() const {
    if (keepsItsUnit()) {
        return unit_->symbol;
    }
    return options_.costBasis() == CostBasis::time || costIs(ColumnUnit::Of::time) ? "s" : unit_ ? "m" : "";
}

std::optional<double> TableLengths::metres(const Row& row, double value) const {
    if (costIs(ColumnUnit::Of::length)) {
        return value * unit_->size;
    }
    if (costIs(ColumnUnit::Of::angle)) {
        const auto ends = endsOf(row);
        if (!ends) {
            table_.fail(row, Phrase::tr("x1, y1, x2 and y2 must be longitudes and latitudes"));
        }
        // A loop has no direction of its own, so it is measured along a diagonal.
        const double straight = degreesBetweenEnds(row);
        const LatLon aside{ends->first.lat - std::copysign(0.0006, ends->first.lat), ends->first.lon + 0.0008};
        return value * (straight > 0 ? metresBetween(ends->first, ends->second) / straight
                                     : metresBetween(ends->first, aside) / 0.001);
    }
    const std::optional<double> length = lengthUnit_ ? table_.numberIfAny(row, length_) : std::nullopt;
    if (length.value_or(-1) < 0 && options_.has("demand-per-km")) {
        table_.fail(
            row,
            Phrase::tr("%1 must be a number, not \"%2\"").arg(nameOf(length_)).arg(excerpt(row.cells.value(length_))));
    }
    return length.value_or(-1) >= 0 ? std::optional(*length * lengthUnit_->size) : std::nullopt;
}

double TableLengths::travel(const Row& row, double value, const Link& link) const {
    if (!unit_ || keepsItsUnit()) {
        return value;
    }
    return costIs(ColumnUnit::Of::time) ? value * unit_->size : travelCost(*metres(row, value), link, options_);
}

double TableLengths::service(const Row& row, double value) const {
    const std::optional<double> length = metres(row, value);
    return options_.costBasis() == CostBasis::time && length ? serviceCost(*length, options_) : travel(row, value);
}

std::optional<Phrase> TableLengths::understood() const {
    if (!unit_ || *unit_->symbol == 0) {
        return std::nullopt;
    }
    return Phrase::tr("costs come from the column %1, in %2").arg(nameOf(cost_)).arg(unit_->symbol);
}

} // namespace scarp
