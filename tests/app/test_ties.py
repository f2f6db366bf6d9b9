"""Among plans of one cost, the one that a crew would choose."""
import random

from program import ProgramTest

BRIEFLY = ["--iterations", 200, "--threads", 1, "--replications", 10, "--depot", "n0"]


def table(streets):
    return "from,to,cost,demand\n" + "".join(f"n{a},n{b},{cost},{demand}\n" for a, b, cost, demand in streets)


def tree(seed):
    chance = random.Random(seed)
    return [(chance.randrange(node), node, chance.randint(50, 400), chance.randint(5, 20)) for node in range(1, 25)]


class TiesTest(ProgramTest):
    def test_a_tree_that_fits_is_one_trip_and_each_street_is_served_on_the_way_out(self):
        for seed, options in enumerate([["--approach", "tight"], ["--approach", "law"], ["--shift", 1e5]]):
            with self.subTest(options=options):
                network = self.write("tree.csv", table(tree(seed)))
                plan = self.json("solve", network, "--capacity", 2000, *options, *BRIEFLY)
                self.assertEqual(plan["cost"], 2 * sum(cost for _, _, cost, _ in tree(seed)))
                self.assertEqual(len(plan["trips"]), 1)
                first_passes = {}
                for step in plan["trips"][0]["path"]:
                    first_passes.setdefault(step["id"], step["service"])
                self.assertEqual(list(first_passes.values()), [True] * 24)

    def test_trips_stay_apart_where_joining_them_adds_risk(self):
        network = self.write("two.csv", table([(0, 1, 100, 49), (1, 2, 100, 1), (0, 3, 100, 1), (3, 4, 100, 49)]))
        tight = self.json("solve", network, "--capacity", 100, "--approach", "tight", *BRIEFLY)
        self.assertEqual(len(tight["trips"]), 1)
        plan = self.json("solve", network, "--capacity", 100, "--objective", 5, "--epsilon", 0.01, *BRIEFLY)
        self.assertEqual(len(plan["trips"]), 2)

    def test_a_strong_weight_on_even_days_buys_no_driving_in_circles(self):
        streets = [(n, n + step, 100 + n * 7 % 50, 1) for n in range(49) for step in (1, 7)
                   if n + step < 49 and (step == 7 or n % 7 < 6)]
        network = self.write("grid.csv", table(streets))
        day = ["--capacity", 1000, "--shift", 9000, "--approach", "tight", *BRIEFLY]
        mild, strong = (self.json("solve", network, *day, "--balance", weight) for weight in (1, 20))
        self.assertEqual(len(strong["vehicles"]), 2)
        self.assertLess(strong["cost"], 1.05 * mild["cost"])
        self.assertLess(strong["crews"]["duration_sd"], 30)
