#include "tests/support/row_follower.h"

#include "ui/drawing/polyline.h"

#include <cmath>

namespace scarp::test {

bool RowFollower::isCalled(LinkIndex link, const SheetStep& row) const {
    const QString name = QString::fromStdString(scene_.network().links[link].name).simplified();
    // A road without a name shows no sign, so it may be any road.
    return row.street == "Roundabout" ? name.isEmpty() : !row.isNamed || name == row.street.simplified();
}

double RowFollower::bearingOf(Step step) const {
    const QPolygonF course = scene_.course(step);
    return QLineF(course.front(), headingAt(course, std::min(0.5, 15 / std::max(1.0, lengthOf(course)))).p1()).angle();
}

std::vector<Step> RowFollower::waysInto(const SheetStep& row) const {
    std::vector<Step> ways = junctions_.exitsOf(node_);
    std::erase_if(ways,
                  [&](Step way) { return !isCalled(way.link, row) || junctions_.turnInto(last_, way) != row.turn; });
    if (ways.size() < 2 || row.fork == Fork::none) {
        return ways;
    }
    std::ranges::sort(ways,
                      [&](Step one, Step other) { return std::remainder(bearingOf(one) - bearingOf(other), 360) > 0; });
    if (row.fork == Fork::middle) {
        return {ways.begin() + 1, ways.end() - 1};
    }
    return {row.fork == Fork::left ? ways.front() : ways.back()};
}

std::vector<Step> RowFollower::waysOn() const {
    const std::vector<Link>& links = scene_.network().links;
    const Step last = driven_.back();
    std::vector<Step> ways = junctions_.exitsOf(node_);
    std::erase_if(ways, [&](Step way) {
        if (junctions_.onRoundabout(last.link)) {
            return !junctions_.onRoundabout(way.link);
        }
        return way.link == last.link ||
               (!links[last.link].name.empty() && links[way.link].name != links[last.link].name);
    });
    if (ways.size() > 1) {
        std::erase_if(ways, [&](Step way) { return junctions_.turnInto(last, way) != Turn::ahead; });
    }
    return ways;
}

QString RowFollower::follow(const SheetStep& row) {
    if (row.to.isEmpty()) {
        return row.street == "Point " + QString::fromStdString(scene_.network().nodes[node_].id)
                   ? ""
                   : "the point is not here";
    }
    if (row.turn >= Turn::east) {
        last_.reset();
    }
    double metres = 0;
    int met = 0;
    for (std::vector<Step> ways = waysInto(row); metres < row.metres.value_or(0) + 1; ways = waysOn()) {
        if (ways.size() != 1) {
            return QString("%1 ways on after %2 m").arg(ways.size()).arg(metres);
        }
        driven_.push_back(ways.front());
        last_ = junctions_.hasDirection(ways.front().link) ? ways.front() : last_;
        const Link& link = scene_.network().links[ways.front().link];
        node_ = scene_.network().endOf(ways.front());
        metres += link.metres.value_or(0);
        met += (row.exit > 0 ? junctions_.leadsOffRoundabout(node_)
                             : junctions_.namesOf(node_, link.name).contains(row.to))
                   ? 1
                   : 0;
        if (row.to == Junctions::midStreet() ? row.metres < metres + 1e-6 : met == std::max(row.exit, row.ordinal)) {
            return {};
        }
    }
    return "its end never comes";
}

} // namespace scarp::test
