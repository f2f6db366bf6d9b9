#pragma once

#include "engine/model/problem/problem.h"
#include "engine/risk/formulas/objective.h"

namespace scarp {

/// The rule on who serves what in one day. It prices what overlapOf() counts, and how far the plan is from today's
/// rounds: the mean of the tasks that are not with most of their round of today, and of those whose round of today is
/// not their vehicle's main one. That needs no pairing of rounds. In internal cost units.
class Tidiness {
public:
    Tidiness(const Problem& problem, const Crews& weights);

    [[nodiscard]] static bool applies(const Crews& weights) {
        return weights.overlap + weights.wholeStreets + weights.keep > 0;
    }
    [[nodiscard]] static double priceOf(const Problem& problem, const Crews& weights, const Plan& day);
    /// While tasks change hands. It is off by a constant for each junction and street that no vehicle has yet.
    [[nodiscard]] double price() const {
        return perJunction_ * sharedJunctions_ + perStreet_ * sharedStreets_ + perStray_ * strayHalves_ / 2;
    }
    /// If the vehicle took a task that is in no trip.
    [[nodiscard]] double rise(int vehicle, TaskIndex task) const;
    /// A task that changes hands frees at most its two junctions and its street, and comes home.
    [[nodiscard]] double usualRelief() const { return 2 * perJunction_ + perStreet_ + perStray_; }
    /// Like claim(), until takeBack().
    void lend(TaskIndex task, int vehicle) {
        lent_.emplace_back(task, vehicleOfTask_[task]);
        claim(task, vehicle);
    }
    void takeBack() {
        for (; !lent_.empty(); lent_.pop_back()) {
            claim(lent_.back().first, lent_.back().second);
        }
    }
    /// -1 for no vehicle.
    void claim(TaskIndex task, int vehicle) {
        if (vehicleOfTask_[task] != vehicle) {
            handOver(task, vehicle);
        }
    }

private:
    /// How many tasks of one round of today each vehicle has, or the other way round. Few are ever above 0.
    class Counts {
    public:
        [[nodiscard]] int of(int key) const;
        [[nodiscard]] int most() const;
        void add(int key, int change);

    private:
        std::vector<std::pair<int, int>> counts_;
    };
    /// Indices into a row of `tasksAt_`, and into `vehiclesOfHome_`, or -1.
    struct Membership {
        std::array<int, 2> junctions{-1, -1};
        int street = -1;
        int home = -1;
    };

    void handOver(TaskIndex task, int vehicle);
    void count(const Membership& task, int vehicle, int change);

    double perJunction_;
    double perStreet_;
    double perStray_;
    std::vector<int> vehicleOfTask_;
    std::vector<std::pair<TaskIndex, int>> lent_;
    std::vector<Membership> memberships_;
    /// For each vehicle, its tasks at each junction and street.
    std::vector<std::vector<std::int16_t>> tasksAt_;
    int placeCount_ = 0;
    std::vector<Counts> vehiclesOfHome_;
    std::vector<Counts> homesOfVehicle_;
    int sharedJunctions_ = 0;
    int sharedStreets_ = 0;
    int strayHalves_ = 0;
};

} // namespace scarp
