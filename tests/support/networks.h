#pragma once

#include "engine/planning/planner.h"
#include "engine/search/price/scorer.h"
#include "engine/support/random.h"

#include <QString>

namespace scarp::test {

struct Shape {
    int nodes = 8;
    int tasks = 6;
    /// The share of links that are one-way. A ring through all nodes keeps everything reachable.
    double oneWay = 0;
    bool pointTask = false;
    /// Demands are from 2 to 6.
    double capacity = 12;
    Distance unloadCost = 0;
};

/// Has parallel links, loops and links that cost nothing.
[[nodiscard]] Scenario randomNetwork(const Shape& shape, Random& random);

/// Nodes "0", "1", ... in a row, with the depot at "0". Every link costs `cost`, and has the demand given.
[[nodiscard]] Scenario street(const std::vector<double>& demands, double capacity, Distance cost = 10);

/// A square of `side` × `side` junctions with every street to be served.
[[nodiscard]] Scenario grid(int side, double capacity, bool oneWayRows = false);

/// What a council's job may have. A set of them is a number.
namespace with {
enum Feature : unsigned {
    mixedFleet = 1,
    deadlines = 2,
    roadSpeeds = 4,
    turnRules = 8,
    aBreak = 16,
    aWeek = 32,
    moneyAsCost = 64,
    everything = 127
};
} // namespace with

/// A grid of 60 streets in metres and kilograms, with two sites, shifts, rates and handling.
[[nodiscard]] Scenario council(unsigned features, int seed);

/// A round for each trip.
[[nodiscard]] Plan planOf(std::initializer_list<std::vector<Arc>> trips);
/// One round of all the trips.
[[nodiscard]] Plan oneRound(std::initializer_list<std::vector<Arc>> trips);

/// All tasks in their own order and direction.
[[nodiscard]] std::vector<Arc> allTasks(const Problem& problem);
[[nodiscard]] std::vector<Arc> randomTour(const Problem& problem, Random& random);

/// Settings for the preset, with a weight or limit that matters on the random networks.
[[nodiscard]] PlanSettings bindingSettings(const ObjectivePreset& preset);
[[nodiscard]] Goal goalOf(const PlanSettings& settings);

/// A path inside the folder of reference data; empty if SCARP_SHARED_DIR is not set.
[[nodiscard]] QString sharedFile(const QString& path);

/// A file in a folder that lasts as long as the test program.
[[nodiscard]] QString scratchPath(const QString& name);
QString scratchFile(const QString& name, const QByteArray& contents);

} // namespace scarp::test

#define REQUIRE_SHARED_DATA()                                                                                          \
    if (scarp::test::sharedFile({}).isEmpty()) {                                                                       \
        QSKIP("SCARP_SHARED_DIR is not set");                                                                          \
    }

#define QCOMPARE_NEAR(actual, expected, tolerance)                                                                     \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance),                                                           \
             qPrintable(QString("%1 against %2").arg(1.0 * (actual), 0, 'g', 12).arg(1.0 * (expected), 0, 'g', 12)))
