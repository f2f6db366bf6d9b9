// The settings that say where quantities come from.

#include "engine/settings/setting_rows.h"
#include "engine/support/limits.h"

namespace scarp::rows {
namespace {

Setting repeatable(Setting setting) {
    setting.repeatable = true;
    return setting;
}

} // namespace

std::vector<Setting> pointRows() {
    const Type amount = positive(limits::kDemand, Unit::amount, 2);
    const Type stop = number(0, 86'400, Unit::seconds, 0);
    return {
        {"points",
         Group::points,
         text("FILE"),
         Phrase::tr("Addresses or bins"),
         Phrase::tr("A layer or a table of points, which give their streets a quantity."),
         {},
         Phrase::tr("None")},
        {"demand-per-point",
         Group::points,
         amount,
         Phrase::tr("Each point has"),
         Phrase::tr("The quantity of a point or a container that has no figure of its own."),
         {},
         Phrase::tr("Not set")},
        {"seconds-per-point", Group::points, stop, Phrase::tr("Each point takes"),
         Phrase::tr("Standing at an address or a bin, whatever it holds."), 10.0},
        {"containers",
         Group::points,
         text("FILE"),
         Phrase::tr("Containers"),
         Phrase::tr("A layer or a table of points that are stops of their own."),
         {},
         Phrase::tr("None")},
        {"demand-per-container",
         Group::points,
         amount,
         Phrase::tr("Each container has"),
         Phrase::tr("The quantity of a container, if it is not that of a point."),
         {},
         Phrase::tr("Not set")},
        {"seconds-per-container", Group::points, stop, Phrase::tr("Each container takes"),
         Phrase::tr("Standing at a container, whatever it holds."), 60.0},
        {"point-reach", Group::points, number(1, 5000, Unit::metres, 0), Phrase::tr("Furthest from a street"),
         Phrase::tr("A point that is further away is not placed."), 100.0},
    };
}

std::vector<Setting> pointColumnRows() {
    return {
        {"point-demand-field",
         Group::pointColumns,
         text("NAME"),
         Phrase::tr("Quantity"),
         Phrase::tr("The column with each point's quantity."),
         {},
         Phrase::tr("Detect")},
        {"point-id-field",
         Group::pointColumns,
         text("NAME"),
         Phrase::tr("Id"),
         Phrase::tr("The column with each point's id."),
         {},
         Phrase::tr("Detect")},
        {"point-street-field",
         Group::pointColumns,
         text("NAME"),
         Phrase::tr("Street or address"),
         Phrase::tr("The column with each point's street, or its whole address."),
         {},
         Phrase::tr("Detect")},
        {"point-number-field",
         Group::pointColumns,
         text("NAME"),
         Phrase::tr("House number"),
         Phrase::tr("The column with each point's house number."),
         {},
         Phrase::tr("Detect")},
        repeatable({"point-only",
                    Group::pointColumns,
                    text("COLUMN=VALUE"),
                    Phrase::tr("Only rows with"),
                    Phrase::tr("Keep only the rows that have this value."),
                    {},
                    Phrase::tr("COLUMN=VALUE")}),
        {"point-layer",
         Group::pointColumns,
         text("NAME"),
         Phrase::tr("Layer"),
         Phrase::tr("The layer or sheet of points to read."),
         {},
         Phrase::tr("Detect")},
        {"point-crs",
         Group::pointColumns,
         text("CODE"),
         Phrase::tr("Coordinates"),
         Phrase::tr("The points' coordinate system, such as EPSG:27700."),
         {},
         Phrase::tr("Detect")},
    };
}

std::vector<Setting> ticketRows() {
    return {
        {"date-field", Group::tickets, text("NAME"), Phrase::tr("Date"),
         Phrase::tr("The column with each ticket's date.")},
        {"weight-field", Group::tickets, text("NAME"), Phrase::tr("Weight"),
         Phrase::tr("The column with each ticket's weight.")},
        {"round-field", Group::tickets, text("NAME"), Phrase::tr("Round"),
         Phrase::tr("The column with the round of each ticket, street or polygon. For tickets, an empty name makes all "
                    "one round.")},
        {"site-field", Group::tickets, text("NAME"), Phrase::tr("Container site"),
         Phrase::tr("The column with each ticket's site, if single containers were weighed.")},
        {"date-order", Group::tickets,
         choice({{"detect", Phrase::tr("Detect")},
                 {"dmy", Phrase::tr("Day first")},
                 {"mdy", Phrase::tr("Month first")},
                 {"ymd", Phrase::tr("Year first")}}),
         Phrase::tr("Dates have"), Phrase::tr("How to read a date such as 03/04/25."), 0.0},
        repeatable({"only",
                    Group::tickets,
                    text("COLUMN=VALUE"),
                    Phrase::tr("Only rows with"),
                    Phrase::tr("Keep only the rows that have this value."),
                    {},
                    Phrase::tr("COLUMN=VALUE")}),
        {"rounds-per-file", Group::tickets, flag(), Phrase::tr("Each file has rounds of its own"),
         Phrase::tr("Round 1 of one file is not round 1 of another.")},
    };
}

} // namespace scarp::rows
