import csv
import json
import os
import subprocess

from program import PROGRAM, ProgramTest, ring


class StudyTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.design = [
            self.write("ring1.dat", ring(6)),
            self.write("ring2.dat", ring(9, 16)),
            "--seeds",
            "2",
            "--iterations",
            "20",
        ]

    def table(self, path):
        with open(self.folder / path, encoding="utf-8") as file:
            return [{key: value for key, value in row.items() if "seconds" not in key} for row in csv.DictReader(file)]

    def test_the_summary_follows_from_the_runs(self):
        self.assertEqual(self.json("study", *self.design, "--output", "out")["finished"], 16)

        def mean_cost(network, approach):
            runs = [json.loads(path.read_text()) for path in self.folder.glob(f"out/runs/{network}_{approach}_*")]
            return sum(run["cost"] for run in runs) / 2

        rise = sum(50 * (mean_cost(name, "slack") / mean_cost(name, "tight") - 1) for name in ("ring1", "ring2"))
        summary = self.table("out/summary.csv")
        self.assertEqual(
            [(row["set"], row["approach"]) for row in summary],
            [("ring", name) for name in ("tight", "slack", "law k=0", "law k=10")],
        )
        self.assertAlmostEqual(float(summary[1]["cost_over_tight_percent"]), rise, delta=0.006)
        self.assertEqual(len(self.table("out/instances.csv")), 8)
        self.assertIn("## Instances: law k=10", (self.folder / "out/report.md").read_text(encoding="utf-8"))

    def test_a_study_resumes_but_never_mixes_settings(self):
        self.scarp("study", *self.design, "--output", "out")
        whole = self.table("out/runs.csv")
        (self.folder / "out/runs/ring1_slack_seed2.json").unlink()
        self.write("out/runs/ring2_tight_seed1.json", '{"cut')
        self.assertEqual(self.json("study", *self.design, "--output", "out")["new"], 2)
        self.assertEqual(self.table("out/runs.csv"), whole)
        self.assertIn(
            "other settings", self.scarp("study", *self.design, "--output", "out", "--cv", 0.2, status=2).stderr
        )

    def test_shards_under_gnu_parallel_give_the_same_tables(self):
        self.scarp("study", *self.design, "--output", "whole")
        command = [PROGRAM, "study", *self.design, "--output", "parts", "--json", "--shard", "{}/3"]
        printed = subprocess.run(
            ["parallel", "--jobs", "3", "--quote", *command, ":::", "1", "2", "3"],
            cwd=self.folder,
            check=True,
            env=dict(os.environ, HOME=str(self.folder)),
            capture_output=True,
            encoding="utf-8",
        )
        made = [json.loads(line)["new"] for line in printed.stdout.splitlines()]
        self.assertEqual((len(made), sum(made)), (3, 16))
        self.assertLess(max(made), 8)
        self.assertEqual(self.table("parts/runs.csv"), self.table("whole/runs.csv"))
        self.assertIn("--shard", self.scarp("study", *self.design, "--output", "x", "--shard", "0/3", status=2).stderr)
