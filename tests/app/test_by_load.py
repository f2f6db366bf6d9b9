"""Tipping by load, from the command line to files and sheets."""
import csv
import json
import re
import subprocess
import sys

from program import SAMPLE, SHARED, ProgramTest, needs_shared

FACTORS = ["--cv", 0.2, "--day-cv", 0.065, "--round-cv", 0.18]
DEMAND = [*FACTORS, "--factor-law", "lognormal"]
SEARCH = ["--approach", "tight", "--iterations", 300]


def levels_of(plan):
    return [
        (number, position, service["tip_above"])
        for number, trip in enumerate(plan["trips"])
        for position, service in enumerate(trip["services"])
        if "tip_above" in service
    ]


class TippingTest(ProgramTest):
    def solved(self, *options):
        return self.json("solve", SAMPLE, *SEARCH, *DEMAND, "--shift", 40000, "--tipping", "by-load", *options)

    def test_a_plan_has_no_levels_unless_asked(self):
        result = self.scarp("solve", SAMPLE, *SEARCH, "--checkpoints", 2, "--json")
        self.assertNotIn("tip_above", result.stdout)
        self.assertIn("--checkpoints has no effect", result.stderr)

    def test_a_plan_file_keeps_its_levels_until_the_option_says_otherwise(self):
        plan = self.solved("--output", "plan.json")
        self.assertGreater(plan["tipping"]["saving_interval"][0], 0)
        evaluate = ["evaluate", SAMPLE, "plan.json", *DEMAND, "--shift", 40000, "--approach", "tight"]
        self.assertEqual(self.json(*evaluate)["simulation"], plan["simulation"])
        plain = self.json(*evaluate, "--tipping", "planned")
        self.assertEqual(levels_of(plain), [])
        self.assertEqual(plain["simulation"]["mean_cost"], plan["tipping"]["without_levels"]["mean_cost"])
        short = self.json(*evaluate, "--tipping", "by-load", "--checkpoints", 1)
        self.assertEqual(len(levels_of(short)), len(short["vehicles"]))

    def test_each_day_adds_up_from_its_moves_and_decisions(self):
        plan = self.solved("--days")
        kinds = set()
        for day in plan["simulation"]["days"]:
            moves = day["extra_moves"] + day.get("decisions", [])
            self.assertAlmostEqual(day["cost"], plan["cost"] + sum(move["cost"] for move in moves), 4)
            kinds |= {decision["unloading"] for decision in day.get("decisions", [])}
        self.assertEqual(kinds, {"chosen", "skipped"})

    def test_levels_outlast_a_project_and_a_table(self):
        plan = self.solved("--output", "town.scarp")
        self.scarp("export", "town.scarp", "--output", "again.json")
        self.assertEqual(levels_of(json.loads((self.folder / "again.json").read_text())), levels_of(plan))
        self.scarp("export", "town.scarp", "--output", "rows.csv")
        with open(self.folder / "rows.csv", encoding="utf-8-sig") as file:
            listed = [float(row["tip_above"]) for row in csv.DictReader(file) if row["tip_above"]]
        self.assertEqual(listed, [level for *_, level in levels_of(plan)])
        self.assertEqual(levels_of(self.json("evaluate", "town.scarp", "rows.csv")), levels_of(plan))

    def test_every_checkpoint_has_its_rule_and_its_way_on_the_sheet(self):
        rules = [([], r"go and tip|unless the vehicle is full"), (["--refills"], r"go and refill|run out")]
        for options, rule in rules:
            plan = self.solved("--pdf", "sheets.pdf", "--sheets", "full", "--language", "en", *options)
            text = subprocess.check_output(["pdftotext", self.folder / "sheets.pdf", "-"], text=True).replace("\n", " ")
            head = r"Checkpoint (\w), after step (\d+)\. At the end of (.*?carry on.*?\.|.*?go and \w+\.)"
            heads = re.findall(head, text)
            self.assertEqual(len(heads), len(levels_of(plan)))
            for letter, step, words in heads:
                self.assertRegex(words, rule)
                self.assertRegex(text, rf"Way {letter}, [\w ]+, after step {step}\b")

    def test_a_negative_level_is_refused(self):
        plan = self.solved()
        plan["trips"][0]["services"][0]["tip_above"] = -1
        self.write("bad.json", json.dumps(plan))
        self.assertIn("tip_above", self.scarp("evaluate", SAMPLE, "bad.json", status=2).stderr)

    @needs_shared
    def test_the_independent_simulation_confirms_the_cost(self):
        network = SHARED / "data/carp/egl-e2-C.dat"
        options = ["--shift", 4000, "--tipping", "by-load", "--replications", 20000, "--output", "plan.json"]
        plan = self.json("solve", network, *SEARCH, *DEMAND, *options)
        command = [sys.executable, SHARED / "tools/simulate_rounds.py", network, self.folder / "plan.json", *FACTORS]
        theirs = json.loads(subprocess.check_output(list(map(str, command))))
        self.assertAlmostEqual(theirs["mean_cost"] / plan["simulation"]["mean_cost"], 1, delta=0.004)
        self.assertLess(theirs["mean_cost"], 0.99 * plan["tipping"]["without_levels"]["mean_cost"])
