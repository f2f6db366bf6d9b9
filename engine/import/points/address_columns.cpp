#include "engine/import/points/address_columns.h"

#include "engine/files/column_names.h"

#include <algorithm>
#include <functional>

namespace scarp {
namespace {

/// More rows choose the columns more surely, and take longer to try.
constexpr int kTriedRows = 200;
constexpr int kTriedColumns = 60;

constexpr const char* kStreetHeadings =
    "street streetname stname addrstreet road roadname thoroughfare strasse strassenname rue voie "
    "nomvoie straat straatnaam address fulladdress fulladdr addr adresse anschrift adres";
constexpr const char* kNumberHeadings =
    "housenumber houseno housenum housenr addrhousenumber streetnumber streetno stnum stnm addnumber "
    "addressnumber buildingnumber hausnummer hausnr hnr huisnummer numero house";
constexpr std::array kPartHeadings{"streettype sttype stpostyp suftype streetsuffix posttype",
                                   "predir stpredir prefixdir", "sufdir postdir stposdir suffixdir"};

class ColumnTrial {
public:
    ColumnTrial(const PointTable& table, const AddressRanges& ranges) : table_(table), ranges_(ranges) {}

    [[nodiscard]] int known(const AddressColumns& columns) const {
        return count(columns, [&](const Address& address) { return ranges_.knows(address.street); });
    }
    [[nodiscard]] int located(const AddressColumns& columns) const {
        return count(columns, [&](const Address& address) {
            ServicePoint point;
            ranges_.locate(address, point);
            return !point.fault;
        });
    }

private:
    [[nodiscard]] int count(const AddressColumns& columns, const std::function<bool(const Address&)>& counts) const {
        int found = 0;
        for (int row = 0; row < sizeOf(table_.rows); row += 1 + sizeOf(table_.rows) / kTriedRows) {
            found += counts(columns.addressIn(table_.rows[row].cells, ranges_)) ? 1 : 0;
        }
        return found;
    }

    const PointTable& table_;
    const AddressRanges& ranges_;
};

/// The column alone, with the parts that headings name, and with the one or two after it.
std::vector<QList<int>> namesStartingAt(int column, const PointTable& table) {
    QList<int> headed{column};
    for (const char* headings : kPartHeadings) {
        if (const int part = findColumn(table.columns, headings); part >= 0) {
            headed.append(part);
        }
    }
    return {headed, {column}, {column, column + 1}, {column, column + 1, column + 2}};
}

} // namespace

Address AddressColumns::addressIn(const QStringList& cells, const AddressRanges& ranges) const {
    const QString text = joinedCells(cells, street);
    if (number >= 0) {
        return {text, houseNumber(cells.value(number))};
    }
    const std::vector<Address> readings = readingsOf(text);
    const auto known =
        std::ranges::find_if(readings, [&](const Address& reading) { return ranges.knows(reading.street); });
    return known != readings.end() ? *known : readings.front();
}

AddressColumns findAddressColumns(const PointTable& table, const AddressRanges& ranges, const ImportOptions& options) {
    const int street = table.column(options, "point-street-field", kStreetHeadings);
    const int number = table.column(options, "point-number-field", kNumberHeadings);
    const bool streetGiven = options.has("point-street-field");
    AddressColumns best{street >= 0 ? namesStartingAt(street, table).front() : QList<int>(), number};
    if (ranges.empty() || (streetGiven && street < 0)) {
        return best;
    }
    const ColumnTrial trial(table, ranges);
    int most = trial.located(best);
    const auto tryOut = [&](const AddressColumns& columns) {
        if (const int located = trial.located(columns); located > most) {
            most = located;
            best = columns;
        }
    };
    const int columns = std::min(sizeOf(table.columns), kTriedColumns);
    const int id = table.column(options, "point-id-field", "id");
    for (int column = streetGiven ? street : 0; column < (streetGiven ? street + 1 : columns); ++column) {
        if (options.text("point-number-field").isEmpty()) {
            tryOut({{column}});
        }
        for (const QList<int>& name : namesStartingAt(column, table)) {
            if (trial.known({name, column}) <= most) {
                continue;
            }
            if (number >= 0 || options.has("point-number-field")) {
                tryOut({name, number});
                continue;
            }
            // Small ids can pass for house numbers, so the columns nearest to the street go first.
            for (int gap = 1; gap < columns; ++gap) {
                for (const int other : {column - gap, column + gap}) {
                    if (other >= 0 && other < columns && other != id) {
                        tryOut({name, other});
                    }
                }
            }
        }
    }
    return best;
}

} // namespace scarp
