"""Holds the program to real networks and to an independent checker."""
import json
import subprocess
import sys

from program import SHARED, ProgramTest, needs_shared


@needs_shared
class ReferenceTest(ProgramTest):
    def test_lancashire_reaches_the_known_costs_and_satisfies_the_checker(self):
        network = SHARED / "data/carp/egl-e1-A.dat"
        plans = self.json("compare", network, "--iterations", 4000, "--threads", 2, "--replications", 20000)["plans"]
        self.assertEqual(plans[0]["cost"], 3548)
        self.assertLessEqual(plans[2]["formula"]["mean_cost"], 3700)
        for plan in plans:
            path = self.write("plan.json", json.dumps(plan))
            checked = json.loads(
                subprocess.check_output([sys.executable, SHARED / "tools/check_plan.py", network, path])
            )
            for formula in ("any-task", "last-task"):
                for key, value in self.json("evaluate", network, path, "--formula", formula)["formula"].items():
                    self.assertAlmostEqual(value, checked[formula][key], delta=1e-3 * value + 1e-4)
            ours, theirs = plan["simulation"], checked["simulation"]
            for mean, sd in (("mean_cost", "sd_cost"), ("mean_trips", "sd_trips")):
                self.assertAlmostEqual(ours[mean], theirs[mean], delta=4 * max(ours[sd], theirs[sd]) / 100)

    def test_the_formula_agrees_with_200000_simulated_days(self):
        for name in ("egl-e1-A", "egl-s3-C", "egl-s4-C"):
            for day_cv, tolerance in ((0, 0.001), (0.05, 0.002)):
                for plan in self.json(
                    "compare",
                    SHARED / f"data/carp/{name}.dat",
                    "--iterations",
                    200,
                    "--threads",
                    2,
                    "--day-cv",
                    day_cv,
                    "--replications",
                    200000,
                )["plans"]:
                    with self.subTest(network=name, day_cv=day_cv, plan=plan["name"]):
                        simulated = plan["simulation"]["mean_cost"]
                        self.assertAlmostEqual(plan["formula"]["mean_cost"], simulated, delta=tolerance * simulated)

    def test_the_simulation_under_factors_agrees_with_an_independent_one(self):
        network = SHARED / "data/carp/egl-e4-C.dat"
        factors = ["--cv", "0.2", "--day-cv", "0.3", "--round-cv", "0.4"]
        self.scarp("solve", network, "--approach", "tight", "--iterations", 100, "--output", "plan.json")
        ours = self.json("evaluate", network, "plan.json", *factors, "--factor-law", "lognormal", "--replications", 1e5)
        script = [sys.executable, SHARED / "tools/simulate_rounds.py", network, self.folder / "plan.json"]
        theirs = json.loads(subprocess.check_output([*script, *factors, "--replications", "10000"]))
        for figures in (ours["simulation"], ours["formula"]):
            self.assertAlmostEqual(figures["mean_cost"], theirs["mean_cost"], delta=0.04 * theirs["sd_cost"])
            self.assertAlmostEqual(figures["sd_cost"], theirs["sd_cost"], delta=0.05 * theirs["sd_cost"])
