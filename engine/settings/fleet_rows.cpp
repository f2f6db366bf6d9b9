// The rows of the table of settings for mixed fleets, money and the rules of the day.

#include "engine/settings/setting_rows.h"
#include "engine/support/limits.h"

namespace scarp::rows {

std::vector<Setting> mixedFleetRows() {
    return {
        {"fleet", Group::places, text("TABLE"), Phrase::tr("Fleet"),
         Phrase::tr("A table with a row for each type of vehicle.")},
        {"depots", Group::places, text("ID,..."), Phrase::tr("Depots"),
         Phrase::tr("Equal vehicles at each of these nodes. Each returns to its own.")},
        {"end", Group::places, text("ID"), Phrase::tr("End of the day"),
         Phrase::tr("The node at which days end, in place of the depot.")},
        {"end-at", Group::places, text("LAT,LON"), Phrase::tr("End of the day"),
         Phrase::tr("The same, at the nearest junction.")},
        {"currency", Group::money, text("SIGN"), Phrase::tr("Currency"), Phrase::tr("Shown beside sums of money.")},
        {"site-fee", Group::money, number(0, limits::kMoney, Unit::none, 2), Phrase::tr("Fee for unloading"),
         Phrase::tr("Money for each unloading, unless the site has its own fee."),
         at(&Fleet::day, &WorkingDay::siteFee)},
        {"days-a-year", Group::money, number(1, 366, Unit::none, 0), Phrase::tr("Days in a year"),
         Phrase::tr("The working days. Usually 260, or with collection days those of 52 weeks."),
         at(&Fleet::daysInYear), Phrase::tr("Usual")},
    };
}

std::vector<Setting> dayRuleRows() {
    return {
        {"crews", Group::rules, whole(1, limits::kTasks), Phrase::tr("Crews, exactly"),
         Phrase::tr("Use so many vehicles, and make the longest day as short as possible."),
         at(&Fleet::day, &WorkingDay::crews), Phrase::tr("As few as possible")},
        {"week", Group::rules, whole(1, 7), Phrase::tr("Collection days"),
         Phrase::tr("Spread the work over so many days of a week, from Monday. Quantities are then a week's."),
         at(&Fleet::week), Phrase::tr("One plan for one day")},
        {"rounds", Group::rules, text("FILE"), Phrase::tr("Today's rounds"),
         Phrase::tr("Polygons or a list of streets, with the rounds' names and perhaps their days.")},
        {"break", Group::rules, text("AFTER,SECONDS"), Phrase::tr("Break"),
         Phrase::tr("A day with more work than AFTER seconds has a break of SECONDS.")},
        {"start-time", Group::rules, text("H:MM"), Phrase::tr("Days start at"),
         Phrase::tr("It puts clock times on sheets and timelines.")},
        {"deadline",
         Group::rules,
         text("PRIORITY=SECONDS"),
         Phrase::tr("Deadline"),
         Phrase::tr("By when a priority or a road class is done. With a start time, H:MM is a time of day."),
         {},
         {},
         {},
         true},
        {"speeds",
         Group::rules,
         text("CLASS=KM/H,..."),
         Phrase::tr("Speeds by class"),
         Phrase::tr("Travelling speeds for road classes. They come before any other speed."),
         {},
         {},
         {},
         true},
    };
}

} // namespace scarp::rows
