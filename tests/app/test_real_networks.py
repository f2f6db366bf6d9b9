"""Holds the readers to real maps, tables and benchmarks."""
import shutil

from osm_rules import REFUSE_LORRY, OsmRules
from program import SHARED, ProgramTest, needs_shared

QUICK = ["--iterations", 30, "--threads", 2, "--replications", 20]


@needs_shared
class RealNetworksTest(ProgramTest):
    def solved(self, path, *options):
        plan = self.json("solve", path, *options, *QUICK)
        served = [service["id"] for trip in plan["trips"] for service in trip["services"]]
        self.assertEqual(len(served), self.json("check", path, *options)["tasks"])
        self.assertLess(len(plan["unserved"]), len(served) / 3)
        return plan

    def test_every_path_on_openstreetmap_is_legal(self):
        turns_met = 0
        for path in sorted((SHARED / "data/osm").iterdir()):
            with self.subTest(path.name):
                rules = OsmRules(path, REFUSE_LORRY)
                plan = self.solved(path, "--preset", "waste")
                self.assertIn("OpenStreetMap", plan["attribution"])
                self.assertEqual([fault for trip in plan["trips"] for fault in rules.faults(trip["path"])], [])
                turns_met += rules.restricted_turns_met
        self.assertGreater(turns_met, 50)

    def test_centre_lines_have_their_true_length_and_give_plans(self):
        shutil.make_archive(self.folder / "arizona", "zip", SHARED / "data/gis", "arizona")
        for path, metres in (
            (SHARED / "data/gis/cambridge.geojson", 251574),
            (self.folder / "arizona.zip", 31829),
            (SHARED / "data/gis/arizona/streets.shp", 31829),
            (SHARED / "data/gis/bubenec.gpkg", None),
        ):
            with self.subTest(path.name):
                self.solved(path, "--preset", "waste")
                if metres:
                    self.assertAlmostEqual(self.json("check", path)["length_m"], metres, delta=0.005 * metres)

    def test_tables_give_plans(self):
        tables = SHARED / "data/tables"
        giant = self.solved(
            tables / "edgelist_sleeping_giant.csv",
            "--nodes",
            tables / "nodelist_sleeping_giant.csv",
            "--demand-field",
            "distance",
            "--capacity",
            8,
        )
        self.assertEqual(sum(len(trip["services"]) for trip in giant["trips"]), 121)
        lima = self.solved(
            tables / "lima/link.csv",
            "--nodes",
            tables / "lima/node.csv",
            "--crs",
            "EPSG:3735",
            "--preset",
            "gritting",
            "--capacity",
            30000,
            "--serve",
            "arterial",
        )
        for step in lima["trips"][0]["path"]:
            self.assertEqual(step["id"], f"{step['from']} {step['to']}")

    def test_a_dialect_gives_the_same_cost_as_its_twin(self):
        for dialect, twin in (
            ("egl-e1-A.english.dat", "carp/egl-e1-A.dat"),
            ("egl-e1-A.numeric.dat", "carp/egl-e1-A.dat"),
            ("egl-g1-A.portuguese.dat", "carp/egl-g1-A.dat"),
            ("Hefei-1.english.txt", "large/Hefei-1.txt"),
        ):
            with self.subTest(dialect):
                # A vehicle that holds one task at a time leaves nothing to the search.
                costs = [
                    self.json("solve", SHARED / "data" / name, "--approach", "slack", "--slack", 1e-6, *QUICK)["cost"]
                    for name in (f"dialects/{dialect}", twin)
                ]
                self.assertEqual(costs[0], costs[1])

    def test_mixed_benchmarks_reach_their_optimum(self):
        for name, optimum in (
            ("BHW2.dat", 470),
            ("BHW4.dat", 240),
            ("CBMix23.dat", 780),
            ("mval1A.txt", 230),
            ("Lpr-a-01.txt", 13484),
        ):
            plan = self.json(
                "solve",
                SHARED / "data/mixed" / name,
                "--approach",
                "tight",
                "--iterations",
                3000,
                "--threads",
                2,
                "--target",
                optimum,
            )
            self.assertEqual(plan["cost"], optimum)

    def test_listed_turn_costs_are_paid_along_the_path(self):
        for path in sorted((SHARED / "data/turns").iterdir()):
            rows = [line.split() for line in path.read_text().splitlines()]
            turns = {
                tuple(row[:3]): int(row[3]) for row in rows if len(row) == 5 and row[0].isdigit() and row[4].isalpha()
            }
            first_link = next(index for index, row in enumerate(rows) if row and "-EDGES-" in row[0])
            costs = [int(row[4]) for row in rows[first_link:] if len(row) == 5 and row[4].isdigit()]
            plan = self.solved(path)
            for trip in plan["trips"]:
                steps = trip["path"]
                turning = sum(turns[one["from"], one["to"], other["to"]] for one, other in zip(steps, steps[1:]))
                self.assertEqual(trip["cost"], turning + sum(costs[int(step["id"]) - 1] for step in steps))
            self.json("solve", path, *QUICK, "--output", "plan.json")
            self.assertEqual(self.json("evaluate", path, "plan.json")["cost"], plan["cost"])
