"""Compact sheets, a part of a plan on paper, and the page for a manager."""
import csv
import json
import re
import subprocess
import zipfile

from program import ROOT, SAMPLE, SHARED, ProgramTest

COMPARISON = ROOT / "resources/sample/wrenfold.scarp"


class PaperTest(ProgramTest):
    def output_of(self, *command):
        return subprocess.run(command, cwd=self.folder, check=True, capture_output=True, encoding="utf-8").stdout

    def pages(self, project, *options):
        self.scarp("export", project, "--output", "sheets.pdf", *options)
        return self.output_of("pdftotext", "-raw", "sheets.pdf", "-").split("\f")[:-1]

    def rows(self, project, *options):
        self.scarp("export", project, "--output", "steps.csv", *options)
        return list(csv.DictReader((self.folder / "steps.csv").read_text("utf-8-sig").splitlines()))

    def assert_compact(self, project):
        pages, rows = self.pages(project), self.rows(project)
        trips = int(rows[-1]["trip"])
        self.assertLessEqual(len(pages), 3 * trips)
        for trip in range(1, trips + 1):
            own = [number for number, page in enumerate(pages) if f"Trip {trip} of {trips}" in page]
            self.assertEqual((own[0] % 2, len(own) % 2), (0, 0), "a trip has whole leaves")
            # A row's time may stand between the lines of its street's name.
            text = re.sub(r"\d+:\d\d|\s", "", "".join(pages[number] for number in own))
            for row in rows:
                if row["trip"] == str(trip) and row["action"] == "serve":
                    self.assertIn("".join(row["street"].split()), text)
        fonts = self.output_of("pdftohtml", "-xml", "-i", "-stdout", "-zoom", "3", "sheets.pdf")
        self.assertGreaterEqual(min(map(int, re.findall(r'<fontspec id="\d+" size="(\d+)"', fonts))), 3 * 8)

    def test_compact_sheets_name_every_street_on_few_pages_in_legible_type(self):
        self.assert_compact(COMPARISON)
        for name in ("krems.osm.gz", "monaco.osm.pbf", "baltimore.osm.pbf") if SHARED else ():
            planning = ["--preset", "waste", "--approach", "tight", "--iterations", 2000, "--replications", 200]
            self.scarp("solve", SHARED / "data/osm" / name, *planning, "--output", f"{name}.scarp")
            self.assert_compact(f"{name}.scarp")

    def test_a_sheet_has_clock_times_and_checkpoints_and_the_full_form_stays(self):
        self.scarp(
            "solve",
            COMPARISON,
            "--approach",
            "tight",
            "--tipping",
            "by-load",
            "--iterations",
            500,
            "--output",
            "p.scarp",
        )
        compact, full = self.pages("p.scarp"), self.pages("p.scarp", "--sheets", "full")
        self.assertRegex(
            "".join(compact), r"(?s)07:\d\d.*◉ Checkpoint A\. At the end of .*UNLOAD at: Quarry Tip · \d\d:\d\d"
        )
        self.assertIn("Map 2: steps", "".join(full))
        self.assertGreater(len(full), 2 * len(compact))

    def test_a_vehicle_a_trip_or_a_day_goes_out_without_the_offices_pages(self):
        second = {row["trip"] for row in self.rows(COMPARISON) if row["vehicle"] == "2"}
        self.assertEqual({row["trip"] for row in self.rows(COMPARISON, "--vehicle", 2)}, second)
        for option, trips in (("--vehicle", second), ("--trip", {"2"})):
            self.assertEqual(
                {re.search(r"Trip (\d+) of", page)[1] for page in self.pages(COMPARISON, option, 2)}, trips
            )
        self.scarp("export", COMPARISON, "--trip", 2, "--output", "one.zip")
        self.assertEqual(len(zipfile.ZipFile(self.folder / "one.zip").namelist()), 2)
        self.scarp("solve", SAMPLE, "--week", 2, "--iterations", 300, "--output", "week.scarp")
        self.assertTrue(all("Tue · Vehicle" in page for page in self.pages("week.scarp", "--day", "Tuesday")))
        for options, cause in ((["--trip", 99], "from 1 to"), (["--trip", 1, "--vehicle", 1], "give one of")):
            self.assertIn(cause, self.scarp("export", COMPARISON, *options, "--output", "x.pdf", status=2).stderr)
        self.assertIn(
            "whole plan", self.scarp("export", COMPARISON, "--trip", 1, "--output", "x.json", status=2).stderr
        )

    def test_an_option_for_paper_says_that_it_does_nothing_to_a_table(self):
        self.assertIn("no effect", self.scarp("export", COMPARISON, "--sheets", "full", "--output", "x.csv").stderr)

    def test_the_page_for_a_manager_says_what_the_json_does(self):
        self.scarp("export", COMPARISON, "--report", "--output", "all.json")
        compared = self.json_file("all.json")
        best, tight = compared["plans"][compared["recommendation"]["index"]]["outlook"], compared["plans"][0]["outlook"]
        for language, paper in (("de", "letter"), ("fr", "letter"), ("en", "a4")):
            (page,) = self.pages(COMPARISON, "--brief", "--language", language, "--paper", paper)
        self.assertIn(f"saves £{tight['money_a_year'] - best['money_a_year']:,.0f} a year", " ".join(page.split()))
        self.assertIn("at least two", self.scarp("solve", SAMPLE, "--brief", "--pdf", "x.pdf", status=2).stderr)

    def test_money_with_extra_moves_agrees_with_a_simulation_in_money(self):
        self.scarp("export", COMPARISON, "--report", "--output", "all.json")
        tight = self.json_file("all.json")["plans"][0]
        self.scarp("export", COMPARISON, "--plan", "tight", "--output", "tight.json")
        in_money = self.json("evaluate", COMPARISON, "tight.json", "--cost", "money", status=(0, 3))
        extra = 260 * (in_money["simulation"]["mean_cost"] - in_money["cost"])
        self.assertGreater(extra, 5000)
        self.assertAlmostEqual(
            tight["outlook"]["money_a_year"] - tight["totals"]["money_per_year"], extra, delta=0.05 * extra
        )

    def test_a_shift_may_be_given_in_hours_and_minutes(self):
        self.assertEqual(self.json("check", SAMPLE, "--shift", "7:30")["working_day"]["shift"], 27000)
        self.assertIn("must be a number", self.scarp("check", SAMPLE, "--shift", "7:75", status=2).stderr)

    def json_file(self, name):
        return json.loads((self.folder / name).read_text())
