"""Layers, workbooks and archives, made here with GDAL's own tools."""
import gzip
import http.server
import subprocess
import threading
import zipfile

from drawn import LayerTest, line


class LayersTest(LayerTest):
    def test_ends_are_joined_and_bridges_are_not(self):
        path = self.layer(
            line((0, 0), (200, 0)),
            line((200.4, 0), (300, 0)),
            line((100, 0.5), (100, 80)),
            line((50, -50), (50, 50)),
            line((150, 0), (150, -40), bridge="yes"),
        )
        facts = self.json("check", path, "--depot-at", "0,3")
        self.assertEqual((facts["links"], facts["tasks"]), (6, 4))
        self.assertEqual(
            [(each["id"], "island" in each["reason"]) for each in facts["unserved"]], [("3", True), ("4", True)]
        )
        self.assertEqual(self.json("check", path, "--depot-at", "0,3", "--tolerance", 0.1)["tasks"], 1)

    def test_a_shared_vertex_is_a_junction_only_on_request(self):
        path = self.layer(line((0, 0), (50, 0), (100, 0)), line((50, -50), (50, 0), (50, 50)))
        self.assertIn("--join-crossings", self.scarp("check", path).stderr)
        self.assertEqual(self.json("check", path, "--join-crossings")["tasks"], 4)

    def test_parallel_streets_loops_and_lines_of_no_length_survive(self):
        parts = line((0, 0), (0, 10))
        parts["geometry"] = {
            "type": "MultiLineString",
            "coordinates": [
                line((0, 0), (0, 30))["geometry"]["coordinates"],
                line((100, 0), (100, 10))["geometry"]["coordinates"],
            ],
        }
        features = [
            line((0, 0), (100, 0)),
            line((0, 0), (50, 2), (100, 0)),
            line((100, 0), (130, 0), (130, 40), (100, 0)),
            line((0, 0), (0, 0)),
            parts,
        ]
        for feature in features:
            feature["properties"]["kg"] = 10
        plan = self.json("solve", self.layer(*features), "--demand-field", "KG", "--capacity", 100, "--iterations", 9)
        self.assertEqual(
            sorted(service["id"] for trip in plan["trips"] for service in trip["services"]),
            ["0", "1", "2", "3", "4#1", "4#2"],
        )
        self.assertAlmostEqual(sum(trip["load"] for trip in plan["trips"]), 50)

    def test_any_format_and_coordinate_system_gives_ground_lengths(self):
        source = self.layer(
            line((0, 0), (300, 0), NAME="Rue Émile", DIR="FT"),
            line((300, 0), (300, 400), DIR="B"),
            line((0, 0), (300, 400), DIR="TF"),
        )
        shapes = self.convert(source, "feet.shp", "-t_srs", "+proj=utm +zone=32 +datum=WGS84 +units=ft")
        with zipfile.ZipFile(self.folder / "packed.bin", "w") as archive:
            for part in self.folder.glob("feet.*"):
                archive.write(part, f"inner/{part.name}")
        for path in (source, shapes, "packed.bin", self.convert(source, "web.gpkg", "-t_srs", "EPSG:3857")):
            with self.subTest(path):
                self.assertAlmostEqual(self.json("check", path)["length_m"], 1200, delta=0.01)
                plan = self.json(
                    "solve", path, "--preset", "waste", "--u-turn-cost", 0, "--pdf", "out.pdf", "--iterations", 9
                )
                self.assertEqual(plan["cost"], 1200)
                self.assertIn(
                    "Rue Émile", subprocess.check_output(["pdftotext", self.folder / "out.pdf", "-"], encoding="utf-8")
                )
        (self.folder / "feet.prj").unlink()
        self.assertIn("units of its coordinates cannot be known", self.scarp("check", shapes, status=2).stderr)
        self.scarp("check", shapes, "--crs", "+proj=utm +zone=32 +datum=WGS84 +units=ft")
        shapes.write_bytes(shapes.read_bytes()[:-30])
        self.assertIn("cut short", self.scarp("check", shapes, "--crs", "EPSG:32632", status=2).stderr)

    def test_the_wrong_kind_of_layer_is_named(self):
        point = {"type": "Feature", "properties": {}, "geometry": {"type": "Point", "coordinates": [3, 0]}}
        self.assertIn("holds points, not street lines", self.scarp("check", self.layer(point), status=2).stderr)
        projected = line((0, 0), (1, 1))
        projected["geometry"]["coordinates"] = [[400000, 300000], [400100, 300000]]
        self.assertIn("cannot be known", self.scarp("check", self.layer(projected), status=2).stderr)
        self.assertAlmostEqual(self.json("check", "streets.json", "--crs", "EPSG:27700")["length_m"], 100, delta=0.1)

    def test_no_feature_is_dropped_silently(self):
        features = [line((0, 0), (100, 0), demand=5), line((100, 0), (200, 0))]
        self.assertIn("empty demand are only driven: 1", self.scarp("check", self.layer(*features)).stderr)
        features[1]["type"] = "feature "
        self.assertIn('type is not "Feature": 1', self.scarp("check", self.layer(*features), status=2).stderr)

    def test_planning_names_what_is_missing(self):
        path = self.layer(line((0, 0), (100, 0)))
        self.assertIn("--capacity", self.scarp("solve", path, status=2).stderr)
        self.assertIn("--demand-per-km", self.scarp("solve", path, "--capacity", 5, status=2).stderr)
        self.assertIn("latitude comes first", self.scarp("check", path, "--depot-at", "3,0", status=2).stderr)
        notes = self.scarp("solve", path, "--preset", "gritting", "--cv", 0.2).stderr
        self.assertIn("assumes --capacity 8000", notes)
        self.assertIn("no depot was given", notes)

    def test_a_workbook_reads_like_its_csv(self):
        table = self.write("links.csv", "Streets,,,\nFrom,To,Length,Demand\n1,2,10.5,3\n2,3,20,4\n")
        workbook = self.convert(table, "links.xlsx", "-oo", "HEADERS=NO")
        costs = [self.json("solve", path, "--capacity", 9, "--depot", 1)["cost"] for path in (table, workbook)]
        self.assertEqual(costs, [61, 61])

    def test_an_archive_that_unpacks_beyond_the_limit_is_refused(self):
        megabyte = b" " * 1_000_000
        (self.folder / "big.osm.gz").write_bytes(gzip.compress(b"<osm version='0.6'>") + gzip.compress(megabyte) * 600)
        with zipfile.ZipFile(self.folder / "big.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            with archive.open("big.shp", "w") as entry:
                entry.writelines([megabyte] * 510)
        for name in ("big.osm.gz", "big.zip"):
            self.assertIn("more than the limit of 500 MB", self.scarp("check", name, status=2).stderr)

    def test_a_file_cannot_make_scarp_fetch_anything(self):
        asked = []

        class Recorder(http.server.BaseHTTPRequestHandler):
            def do_GET(self):
                asked.append(self.path)
                self.send_error(404)

        with http.server.HTTPServer(("127.0.0.1", 0), Recorder) as server:
            threading.Thread(target=server.serve_forever, daemon=True).start()
            address = f"http://127.0.0.1:{server.server_port}/crs"
            self.scarp("check", self.layer(line((0, 0), (9, 0)), crs={"type": "link", "properties": {"href": address}}))
            self.scarp("check", "streets.json", "--crs", address, status=2)
            self.scarp("check", f"/vsicurl/{address}.shp", status=2)
            server.shutdown()
        self.assertEqual(asked, [])
