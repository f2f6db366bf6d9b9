"""Reads every export back with other programs."""
import csv
import json
import re
import subprocess
import zipfile
from xml.etree import ElementTree

from program import ROOT, SAMPLE, SHARED, ProgramTest, needs_shared, ring

NAMES = ["=1+1", "Rue <b>Émile & Co", 'Улица "Мира", 1']
CORNERS = [[15.6, 48.4], [15.602, 48.4], [15.602, 48.402]]
BEND = [15.6005, 48.4015]


def output_of(*command):
    return subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", check=True).stdout


class ExportTest(ProgramTest):
    def setUp(self):
        super().setUp()
        lines = [CORNERS[:2], CORNERS[1:], [CORNERS[2], BEND, CORNERS[0]]]
        features = [
            {
                "type": "Feature",
                "properties": {"name": name, "demand": 5},
                "geometry": {"type": "LineString", "coordinates": line},
            }
            for name, line in zip(NAMES, lines)
        ]
        self.write("town.geojson", json.dumps({"type": "FeatureCollection", "features": features}))
        self.town = ["town.geojson", "--capacity", 10, "--depot-at", "48.4,15.6", "--unload-at", "48.402,15.602"]
        self.plan = self.json("solve", *self.town, "--approach", "tight", "--iterations", 100, "--output", "p.scarp")

    def export(self, name, *options, project="p.scarp"):
        self.scarp("export", project, "--output", name, *options)
        return self.folder / name

    def text_of(self, name, *options, project="p.scarp"):
        text = output_of("pdftotext", "-layout", self.export(name, *options, project=project), "-")
        return " ".join(text.split())

    def features(self, path, *layer):
        return json.loads(output_of("ogr2ogr", "-f", "GeoJSON", "-t_srs", "EPSG:4326", "/vsistdout/", path, *layer))[
            "features"
        ]

    def test_sheets_need_no_desktop(self):
        self.assertEqual(self.scarp("export", "p.scarp", "--output", "sheets.pdf").stderr, "")

    def test_layers_hold_every_step_in_its_place(self):
        steps = [
            (number, order, "serve" if step["service"] else "travel", step["id"])
            for number, trip in enumerate(self.plan["trips"], 1)
            for order, step in enumerate(trip["path"], 1)
        ]
        for name in ("plan.geojson", "plan.gpkg"):
            features = self.features(self.export(name))
            fields = [feature["properties"] for feature in features]
            self.assertEqual([(row["trip"], row["order"], row["action"], row["id"]) for row in fields], steps)
            self.assertEqual({row["street"] for row in fields}, set(NAMES))
            lines = [
                [[round(value, 6) for value in point] for point in one["geometry"]["coordinates"]] for one in features
            ]
            self.assertEqual([line[0] for line in lines], [CORNERS[0]] + [line[-1] for line in lines[:-1]])
            self.assertTrue(any(BEND in line for line in lines))

    def test_gpx_has_a_track_for_each_trip(self):
        tracks = self.features(self.export("plan.gpx"), "tracks")
        self.assertEqual([track["properties"]["name"] for track in tracks], ["Vehicle 1, trip 1", "Vehicle 1, trip 2"])
        first, second = (track["geometry"]["coordinates"][0] for track in tracks)
        self.assertEqual([first[0], first[-1], second[0], second[-1]], [CORNERS[0], CORNERS[2], CORNERS[2], CORNERS[0]])
        self.assertIn(BEND, first + second)

    def test_csv_holds_no_formula_and_reads_back_as_the_plan(self):
        with open(self.export("plan.csv", "--language", "de"), encoding="utf-8-sig") as file:
            rows = list(csv.DictReader(file))
        self.assertEqual({row["street"] for row in rows}, {"'=1+1", *NAMES[1:]})
        self.assertRegex(rows[0]["length_m"], r"^\d+(\.\d)?$")
        self.assertEqual(self.json("evaluate", "p.scarp", "plan.csv")["trips"], self.plan["trips"])

    def test_pictures_are_whole(self):
        for chart in ("map", "histogram", "timeline"):
            self.assertEqual(self.export("a.png", "--chart", chart).read_bytes()[:4], b"\x89PNG")
            self.assertTrue(ElementTree.parse(self.export(f"{chart}.svg", "--chart", chart)).findall(".//{*}text"))
        self.assertIn(NAMES[1], "".join(ElementTree.parse(self.folder / "map.svg").getroot().itertext()))

    def test_the_sheets_say_all_that_a_driver_needs(self):
        text = self.text_of("sheets.pdf", "--sheets", "full")
        for part in [*NAMES, "Vehicle 1 · Trip 2 of 2", "Driver", "Weight out", "SERVE", "UNLOAD at: Tip 1", "Page 3"]:
            self.assertIn(part, text)
        self.assertRegex(
            text, r"Most likely to be full here, after step \d.*The way to unload and back.*Go on with step"
        )
        self.assertIn("(A4)", output_of("pdfinfo", self.folder / "sheets.pdf"))
        self.assertNotIn("image", output_of("pdfimages", "-list", self.folder / "sheets.pdf"))
        self.assertRegex(self.text_of("us.pdf", "--paper", "letter", "--units", "imperial"), r"\d yd")
        self.assertIn("(letter)", output_of("pdfinfo", self.folder / "us.pdf"))
        self.assertIn("VIDER à", self.text_of("fr.pdf", "--language", "fr"))
        self.assertIn("Fahrzeug 1 · Tour 2 von 2", self.text_of("de.pdf", "--language", "de"))
        self.scarp("solve", *self.town, "--refills", "--iterations", 10, "--output", "grit.scarp")
        self.assertIn("REFILL at: Refill site 1", self.text_of("grit.pdf", project="grit.scarp"))

    def test_the_report_gives_the_trade(self):
        self.scarp("compare", "p.scarp", "--iterations", 100, "--output", "p.scarp")
        text = self.text_of("report.pdf", "--report", "--plan", "tight", "--plan", "slack")
        self.assertRegex(text, r"Against “Tight”, “Slack, 90%” costs .* more on paper, .* on an average day")
        self.assertNotIn("SERVE", text)

    def test_the_zip_has_each_vehicles_files_under_safe_names(self):
        with zipfile.ZipFile(ROOT / "tests/fixtures/version-1.scarp") as old, zipfile.ZipFile(
            self.folder / "odd.scarp", "w"
        ) as new:
            for name in old.namelist():
                new.writestr(name, old.read(name).replace(b"Monday", "../Été: <1>".encode()))
        with zipfile.ZipFile(self.export("crews.zip", "--plan", "../Été: <1>", project="odd.scarp")) as archive:
            self.assertEqual(
                archive.namelist(), [f"Été-1_vehicle-{n}.{kind}" for n in (1, 2) for kind in ("pdf", "gpx")]
            )
            archive.extractall(self.folder)
        self.assertEqual(len(self.features(self.folder / "Été-1_vehicle-2.gpx", "tracks")), 1)
        self.assertEqual(
            set(re.findall(r"Trip \d of", output_of("pdftotext", self.folder / "Été-1_vehicle-2.pdf", "-"))),
            {"Trip 2 of"},
        )

    def test_a_failed_export_says_why_and_leaves_no_file(self):
        self.scarp("solve", self.write("ring.dat", ring(4)), "--iterations", 10, "--output", "ring.scarp")
        before = set(self.folder.iterdir())
        for arguments, status, message in [
            (["ring.scarp", "--output", "x.gpx"], 2, "needs latitudes and longitudes"),
            (["ring.scarp", "--output", "x.png", "--chart", "timeline"], 2, "needs a working day"),
            (["p.scarp", "--output", "x.docx"], 2, "must end in one of"),
            (["p.scarp", "--output", "p.scarp"], 2, "must end in one of"),
            (["p.scarp", "--output", "x.pdf", "--plan", "best"], 2, 'its plans are "tight"'),
            (["p.scarp", "--output", "missing/x.gpkg"], 1, "cannot be written"),
            ([SAMPLE, "--output", "x.pdf"], 2, "not a project"),
        ]:
            self.assertIn(message, self.scarp("export", *arguments, status=status).stderr)
        self.assertEqual(set(self.folder.iterdir()), before)
        self.assertIn("Node 2", self.text_of("ring.pdf", project="ring.scarp"))

    @needs_shared
    def test_cyrillic_prints(self):
        self.scarp(
            "solve",
            SHARED / "data/osm/moscow.osm.gz",
            "--preset",
            "sweeping",
            "--iterations",
            10,
            "--output",
            "m.scarp",
        )
        self.assertRegex(self.text_of("m.pdf", project="m.scarp"), "[А-Я][а-я]+ая улица")
