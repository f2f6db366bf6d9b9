import json
import signal
import subprocess
import sys

from program import PROGRAM, ROOT, SAMPLE, ProgramTest, ring

FIGURES = {"mean_cost", "sd_cost", "mean_trips", "sd_trips", "extra_trip_probability"}


class CommandsTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.ring = self.write("ring.dat", ring(6))

    def test_check_says_what_was_read(self):
        facts = self.json("check", self.ring)
        expected = {
            "nodes": 6,
            "links": 6,
            "tasks": 6,
            "total_demand": 30,
            "length_m": None,
            "warnings": [],
            "unserved": [],
        }
        self.assertEqual({key: facts[key] for key in expected}, expected)
        self.assertRegex(self.scarp("check", self.ring).stdout, r"Total demand +30")

    def test_a_plan_has_the_offered_keys_and_evaluates_to_the_same_figures(self):
        plan = self.json("solve", SAMPLE, "--iterations", 40, "--approach", "tight", "--output", "plan.json")
        self.assertEqual((plan["format"], plan["version"], plan["unserved"]), ("scarp-plan", 1, []))
        self.assertEqual(set(plan["formula"]), FIGURES)
        self.assertLess(FIGURES | {"replications", "p95_cost", "mean_cost_interval"}, set(plan["simulation"]))
        self.assertLess({"seconds", "seconds_to_best", "iterations", "threads"}, set(plan["search"]))
        self.assertEqual(sum(trip["cost"] for trip in plan["trips"]), plan["cost"])
        self.assertEqual(json.loads((self.folder / "plan.json").read_text()), plan)

        self.write("bare.json", json.dumps({"trips": [{"services": trip["services"]} for trip in plan["trips"]]}))
        judged = self.json("evaluate", SAMPLE, "bare.json", "--approach", "tight", "--threads", 1)
        for key in ("cost", "objective", "formula", "simulation", "trips"):
            self.assertEqual(judged[key], plan[key])

    def test_paths_follow_the_streets_of_the_source_file(self):
        town = json.loads(SAMPLE.read_text())
        served = []
        for trip in self.json("solve", SAMPLE, "--no-working-day", "--iterations", 40)["trips"]:
            at, cost = town["depot"], 0
            for step in trip["path"]:
                link = town["links"][int(step["id"]) - 1]
                ways = [(link["from"], link["to"])] + ([] if link.get("oneway") else [(link["to"], link["from"])])
                self.assertIn((at, step["to"]), ways)
                at, cost = step["to"], cost + link["cost"]
                served += [int(step["id"])] if step["service"] else []
            self.assertEqual((at, cost), (town["depot"], trip["cost"]))
        self.assertEqual(sorted(served), [n for n, link in enumerate(town["links"], 1) if "demand" in link])

    def test_each_day_lists_its_extra_moves(self):
        plan = self.json("solve", self.ring, "--approach", "tight", "--days", "--replications", 50)
        days = plan["simulation"]["days"]
        self.assertEqual(len(days), 50)
        self.assertTrue(any(day["extra_moves"] for day in days))
        for day in days:
            self.assertEqual(day["cost"], plan["cost"] + sum(move["cost"] for move in day["extra_moves"]))
            for move in day["extra_moves"]:
                self.assertEqual(plan["trips"][move["trip"]]["services"][move["position"]]["id"], move["before"])

    def test_compare_names_four_plans_and_prints_without_a_display(self):
        plans = self.json("compare", self.ring, "--k", 4, "--stress", "--pdf", "out.pdf")["plans"]
        self.assertEqual([plan["name"] for plan in plans], ["tight", "slack", "law k=0", "law k=4"])
        self.assertAlmostEqual(
            plans[1]["difference"]["mean_cost"],
            plans[1]["simulation"]["mean_cost"] - plans[0]["simulation"]["mean_cost"],
        )
        self.assertEqual(len(plans[0]["stress"]), 9)
        text = subprocess.check_output(["pdftotext", self.folder / "out.pdf", "-"], encoding="utf-8")
        self.assertIn("ring: plans compared", text)
        self.assertEqual(text.count("Weight out"), sum(len(plan["trips"]) for plan in plans))
        self.assertIn("Stress test", self.scarp("compare", self.ring, "--stress").stdout)

    def test_options_out_of_range_are_refused_by_name(self):
        for option, value in [
            ("--k", -1),
            ("--cv", -0.1),
            ("--day-cv", -1),
            ("--epsilon", -0.5),
            ("--slack", 1.1),
            ("--slack", 0),
            ("--m", -1),
            ("--k", "nan"),
            ("--cv", "0,1"),
            ("--replications", 0),
            ("--time-limit", 0),
            ("--threads", 0),
            ("--objective", 9),
            ("--approach", "loose"),
            ("--law", "cauchy"),
            ("--capacity", 0),
            ("--seed", 1.5),
            ("--colour", "red"),
        ]:
            with self.subTest(option=option, value=value):
                result = self.scarp("solve", self.ring, option, value, "--json", status=2)
                self.assertIn(option, result.stderr)
                self.assertEqual(result.stdout, "")
        self.assertIn("--epsilon", self.scarp("solve", self.ring, "--objective", 2, status=2).stderr)
        self.assertIn("--epsilon", self.scarp("solve", self.ring, "--objective", 5, "--epsilon", 2, status=2).stderr)

    def test_a_missed_limit_gives_status_3_and_the_value(self):
        self.scarp("solve", self.ring, "--approach", "tight", "--output", "plan.json")
        result = self.scarp("evaluate", self.ring, "plan.json", "--objective", 5, "--epsilon", 0.02, "--json", status=3)
        self.assertRegex(result.stderr, r"limit of 0.02; its value is 0\.(5|49999)")
        self.assertFalse(json.loads(result.stdout)["limit"]["met"])
        repaired = self.json("solve", self.ring, "--start", "plan.json", "--objective", 5, "--epsilon", 0.02)
        self.assertTrue(repaired["limit"]["met"])

    def test_bad_files_and_places_have_their_own_status(self):
        self.assertIn("missing.dat: the file does not exist", self.scarp("solve", "missing.dat", status=2).stderr)
        self.assertIn("ring.dat, line 6: task 1", self.scarp("solve", "ring.dat", "--capacity", 4, status=2).stderr)
        self.assertIn("no/plan.json", self.scarp("solve", self.ring, "--output", "no/plan.json", status=1).stderr)
        self.scarp("solve", self.ring, "--output", "ring.dat", status=2)
        self.assertEqual(self.ring.read_text(), ring(6))
        self.scarp(status=2)
        self.assertIn("--time-limit", self.scarp("solve", "--help").stdout)

    def test_ctrl_c_keeps_the_best_plan(self):
        with subprocess.Popen(
            [PROGRAM, "solve", SAMPLE, "--time-limit", "600", "--json"],
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            encoding="utf-8",
        ) as process:
            self.assertIn("objective", process.stderr.readline())
            process.send_signal(signal.SIGINT)
            plan = json.loads(process.communicate()[0])
        self.assertEqual(process.returncode, 0)
        self.assertTrue(plan["search"]["stopped"])
        self.assertEqual(sum(len(trip["services"]) for trip in plan["trips"]), self.json("check", SAMPLE)["tasks"])

    def test_the_sample_town_is_what_its_generator_makes(self):
        made = subprocess.check_output([sys.executable, ROOT / "resources/sample/make_town.py"], encoding="utf-8")
        self.assertEqual(made, SAMPLE.read_text())
