#include "engine/export/outlook_json.h"

#include "engine/files/json_writing.h"

namespace scarp {

QJsonObject outlookJson(const Outlook& outlook) {
    QJsonObject object{{"sound", outlook.sound},
                       {"mean_cost", outlook.meanCost},
                       {"bad_day_cost", outlook.badDayCost},
                       {"extra_moves", outlook.extraMoves},
                       {"extra_move_share", outlook.extraMoveShare},
                       {"late_share", outlook.lateShare},
                       {"tolerated_late_share", outlook.toleratedLateShare}};
    json::put(object, "vehicles", outlook.vehicles > 0 ? std::optional(outlook.vehicles) : std::nullopt);
    json::put(object, "overtime_share", outlook.overtimeShare);
    json::put(object, "crew_seconds", outlook.crewSeconds);
    json::put(object, "money_a_year", outlook.moneyInYear);
    return object;
}

} // namespace scarp
