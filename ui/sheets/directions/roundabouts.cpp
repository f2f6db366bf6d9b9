#include "ui/sheets/directions/roundabouts.h"

#include "ui/drawing/polyline.h"

#include <numbers>

namespace scarp {
namespace {

constexpr double kLongestMetres = 250;
constexpr int kMostLinks = 16;
/// Area over that of a circle with the same outline. A square block has 0.79, and a hexagon 0.91.
constexpr double kLeastRoundness = 0.88;

double roundnessOf(const QPolygonF& outline) {
    double twiceArea = 0;
    for (qsizetype corner = 1; corner < outline.size(); ++corner) {
        const QPointF one = outline[corner - 1] - outline.front();
        const QPointF next = outline[corner] - outline.front();
        twiceArea += one.x() * next.y() - next.x() * one.y();
    }
    const double length = std::max(1.0, lengthOf(outline));
    return 2 * std::numbers::pi * std::abs(twiceArea) / (length * length);
}

class RingFinder {
public:
    explicit RingFinder(const MapScene& scene)
        : scene_(scene), links_(scene.network().links), leaving_(scene.network().nodes.size()), found_(links_.size()) {
        for (LinkIndex link = 0; link < sizeOf(links_); ++link) {
            if (links_[link].oneWay && scene.isRoad(link)) {
                leaving_[startOf(link)].push_back(link);
            }
        }
    }

    std::vector<bool> find() {
        for (LinkIndex link = 0; link < sizeOf(links_); ++link) {
            if (links_[link].oneWay && !found_[link]) {
                triesLeft_ = 10 * kMostLinks;
                extend(link, 0);
            }
        }
        return found_;
    }

private:
    [[nodiscard]] NodeIndex startOf(LinkIndex link) const {
        return scene_.network().startOf({link, links_[link].turned});
    }
    [[nodiscard]] NodeIndex endOf(LinkIndex link) const { return scene_.network().endOf({link, links_[link].turned}); }

    void extend(LinkIndex link, double metres) {
        metres += lengthOf(scene_.link(link));
        if (metres > kLongestMetres || sizeOf(ring_) == kMostLinks || --triesLeft_ < 0) {
            return;
        }
        ring_.push_back(link);
        if (endOf(link) == startOf(ring_.front())) {
            keepIfRound();
        } else {
            for (const LinkIndex next : leaving_[endOf(link)]) {
                if (links_[next].name == links_[link].name && std::ranges::count(ring_, next) == 0) {
                    extend(next, metres);
                }
            }
        }
        ring_.pop_back();
    }

    void keepIfRound() {
        QPolygonF outline;
        for (const LinkIndex link : ring_) {
            QPolygonF course = scene_.link(link);
            if (links_[link].turned) {
                std::reverse(course.begin(), course.end());
            }
            outline += course;
        }
        if (roundnessOf(outline) >= kLeastRoundness) {
            std::ranges::for_each(ring_, [&](LinkIndex link) { found_[link] = true; });
        }
    }

    const MapScene& scene_;
    const std::vector<Link>& links_;
    std::vector<std::vector<LinkIndex>> leaving_;
    std::vector<bool> found_;
    std::vector<LinkIndex> ring_;
    /// Bounds the search in a tangle of short one-way links.
    int triesLeft_ = 0;
};

} // namespace

std::vector<bool> roundaboutLinks(const MapScene& scene) {
    return scene.toScale() ? RingFinder(scene).find() : std::vector<bool>(scene.network().links.size());
}

} // namespace scarp
