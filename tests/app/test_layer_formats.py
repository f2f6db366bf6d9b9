"""The same three streets in every format that holds lines."""
import http.server
import json
import random
import shutil
import sqlite3
import struct
import subprocess
import threading
import zipfile

from drawn import PLAN, LayerTest, line, place
from program import PROGRAM

STREETS = [
    line((0, 0), (0, 100), (300, 100), (300, 0), name="Łąkowa", oneway="FT"),
    line((300, 0), (0, 0), name="Źródlana", oneway="TF"),
    line((0, 0), (0, -200), (300, -200), (300, 0), name="Świętej Żanny", oneway="B"),
]
NAMES = sorted(street["properties"]["name"] for street in STREETS)
PROJECTED = ["-t_srs", "EPSG:32631"]
FORMATS = {
    "a.kml": ["-f", "KML"],
    "b.kmz": ["-f", "LIBKML"],
    "c.gdb": ["-f", "OpenFileGDB", "-nlt", "MULTILINESTRING", *PROJECTED],
    "d.tab": ["-f", "MapInfo File", *PROJECTED],
    "e.mif": ["-f", "MapInfo File", *PROJECTED],
    "f.fgb": PROJECTED,
    "g.gml": ["-dsco", "FORMAT=GML3.2"],
    "h.gml": ["-dsco", "FORMAT=GML2", *PROJECTED],
    "i.geojsonl": ["-f", "GeoJSONSeq"],
    "j.sqlite": ["-dsco", "SPATIALITE=YES"],
    "k.csv": ["-lco", "GEOMETRY=AS_WKT", "-lco", "SEPARATOR=SEMICOLON"],
    "l.gpkg": PROJECTED,
    "m.jml": [],
    "n.gmt": [],
}


def wkt(street):
    return "LINESTRING (%s)" % ", ".join(f"{x} {y}" for x, y in street["geometry"]["coordinates"])


def graphml(extra=""):
    keys = "".join(f'<key id="{name}" for="all" attr.name="{name}"/>' for name in ("x", "y", "geometry", "name"))
    nodes = "".join(
        f'<node id="{name}"><data key="x">{x}</data><data key="y">{y}</data></node>'
        for name, (x, y) in (("west", place(0, 0)), ("east", place(300, 0)))
    )
    edges = "".join(
        f'<edge source="{start}" target="{end}"><data key="name">{street["properties"]["name"]}</data>'
        + (f'<data key="geometry">{shape}</data></edge>' if shape else "</edge>")
        for start, end, street, shape in [
            ("west", "east", STREETS[0], wkt(STREETS[0])),
            ("west", "east", STREETS[1], None),
            ("west", "east", STREETS[2], wkt(STREETS[2])),
            ("east", "west", STREETS[2], wkt(line((300, 0), (300, -200), (0, -200), (0, 0)))),
        ]
    )
    return f'{extra}<graphml>{keys}<graph edgedefault="directed">{edges}{nodes}</graph></graphml>'


def kml(*folders, extra=""):
    def placemark(street):
        name, oneway = street["properties"].values()
        table = f"<table><tr><td>STREET</td>\n<td>{name}</td></tr><tr><td>ONEWAY</td><td>{oneway}</td></tr></table>"
        points = " ".join(f"{x},{y},0" for x, y in street["geometry"]["coordinates"])
        shape = f"<LineString><coordinates>{points}</coordinates></LineString>"
        return f"<Placemark><description><![CDATA[{table}]]></description>{shape}</Placemark>"

    body = "".join(
        f"<Folder><name>F{n}</name>{''.join(map(placemark, each))}</Folder>" for n, each in enumerate(folders)
    )
    return f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{extra}{body}</Document></kml>'


def esri(**more):
    features = [{"attributes": s["properties"], "geometry": {"paths": [s["geometry"]["coordinates"]]}} for s in STREETS]
    fields = [{"name": name, "type": "esriFieldTypeString"} for name in ("name", "oneway")]
    return json.dumps({"spatialReference": {"wkid": 4326}, "fields": fields, "features": features, **more})


class LayerFormatsTest(LayerTest):
    def assert_read(self, path, *options):
        """Both one-way streets lead away from the depot, so the third is driven home twice."""
        (self.folder / "plan.scarp").unlink(missing_ok=True)
        arguments = [*PLAN, "--demand-per-km", 1000, "--depot-at", "0,3", "--output", "plan.scarp", *options]
        self.assertAlmostEqual(self.json("solve", path, *arguments)["cost"], 2200, delta=1)
        self.assertEqual(sorted(link["name"] for link in self.stored("plan.scarp")["links"]), NAMES)

    def zipped(self, pattern):
        with zipfile.ZipFile(self.folder / "packed.zip", "w") as archive:
            for part in self.folder.glob(pattern):
                archive.write(part, f"export_xl/{part.relative_to(self.folder)}")
        return "packed.zip"

    def test_every_format_gives_the_same_plan_and_nothing_is_written_beside_it(self):
        source = self.layer(*STREETS)
        for name, options in FORMATS.items():
            with self.subTest(name):
                self.convert(source, name, *options)
                before = set(self.folder.rglob("*"))
                self.assert_read(name)
                self.assertLessEqual(set(self.folder.rglob("*")) - before, {self.folder / "plan.scarp"})
        self.assert_read("c.gdb/")
        self.assert_read("c.gdb/a00000001.gdbtable")
        for pattern in ("c.gdb/*", "d.*", "g.*", "l.gpkg"):
            with self.subTest(pattern):
                self.assert_read(self.zipped(pattern))

    def test_formats_that_gdal_does_not_write(self):
        self.assert_read(self.write("town.graphml", graphml()))
        self.assertEqual(self.stored("plan.scarp")["nodes"][0]["id"], "west")
        self.assert_read(self.write("folders.kml", kml(STREETS[:2], STREETS[2:])))
        self.assert_read(self.write("esri.json", esri()))
        self.assertIn("only the first page", self.told(self.write("esri.json", esri(exceededTransferLimit=True))))

        def ewkb(street):
            points = street["geometry"]["coordinates"]
            return (
                struct.pack("<BIII", 1, 0x20000002, 4326, len(points))
                + b"".join(struct.pack("<dd", *p) for p in points)
            ).hex()

        for spell in (ewkb, lambda street: "SRID=4326;" + wkt(street)):
            rows = "".join("\t".join([*street["properties"].values(), spell(street)]) + "\n" for street in STREETS)
            self.assert_read(self.write("lines.tsv", "name\toneway\tgeom\n" + rows))

    def test_a_table_of_links_stays_one_when_it_has_lines_too(self):
        path = self.write("links.csv", f'from,to,length,demand,geometry\na,b,7,1,"{wkt(STREETS[1])}"\n')
        self.assertEqual(self.json("solve", path, *PLAN, "--depot", "a")["cost"], 14)

    def test_code_pages_of_a_shapefile(self):
        source = self.layer(*STREETS)
        for written, stated, options in [
            ("CP1250", "ANSI 1250", []),
            ("CP852", "OEM 852", []),
            ("ISO-8859-2", "88592", []),
            ("UTF-8", "1252", []),
            ("CP1250", "1252", ["--encoding", "windows-1250"]),
        ]:
            with self.subTest(written=written, stated=stated):
                self.convert(source, "streets.shp", "-lco", f"ENCODING={written}")
                self.write("streets.cpg", stated)
                self.assert_read("streets.shp", *options)
        self.write("streets.cpg", "UTF-8")
        self.assertIn("--encoding", self.told("streets.shp"))

    def test_degrees_are_read_whatever_the_label(self):
        path = self.convert(self.layer(*STREETS), "wrong.gpkg", "-a_srs", "EPSG:27700")
        self.assert_read(path)
        self.assertIn("its coordinates are degrees", self.told(path))

    def test_edits_that_a_running_program_has_saved_are_read(self):
        path = self.convert(self.layer(*STREETS), "open.gpkg", "-nln", "streets", "-lco", "SPATIAL_INDEX=NO")
        editor = sqlite3.connect(path)
        self.addCleanup(editor.close)
        editor.executescript("PRAGMA journal_mode = WAL; UPDATE streets SET oneway = 'B';")
        self.assertEqual(self.json("check", path)["one_way_links"], 0)
        self.assertEqual(self.json("check", self.zipped("open.gpkg*"))["one_way_links"], 0)

    def test_the_labels_of_a_coded_domain_are_read(self):
        coded = [
            {**s, "properties": {"name": s["properties"]["name"], "OW": code}} for s, code in zip(STREETS, (7, 8, 9))
        ]
        path = self.convert(self.layer(*coded), "coded.gpkg", "-nln", "streets")
        with sqlite3.connect(path) as database:
            database.executescript(
                """CREATE TABLE gpkg_data_columns
                    (table_name, column_name, name, title, description, mime_type, constraint_name);
                CREATE TABLE gpkg_data_column_constraints
                    (constraint_name, constraint_type, value, min, min_is_inclusive,
                     max, max_is_inclusive, description);
                INSERT INTO gpkg_data_columns (table_name, column_name, constraint_name)
                    VALUES ('streets', 'OW', 'ways');
                INSERT INTO gpkg_data_column_constraints (constraint_name, constraint_type, value, description) VALUES
                    ('ways', 'enum', '7', 'From-To'), ('ways', 'enum', '8', 'To-From'),
                    ('ways', 'enum', '9', 'Both');"""
            )
        database.close()
        self.assert_read(path)

    def test_links_in_a_file_are_not_followed(self):
        asked = []

        class Recorder(http.server.BaseHTTPRequestHandler):
            def do_GET(self):
                asked.append(self.path)
                self.send_error(404)

            do_HEAD = do_GET

        gml = self.convert(self.layer(*STREETS), "wfs.gml", "-dsco", "FORMAT=GML3.2").read_text("utf-8")
        with http.server.HTTPServer(("127.0.0.1", 0), Recorder) as server:
            threading.Thread(target=server.serve_forever, daemon=True).start()
            address = f"http://127.0.0.1:{server.server_port}/"
            schema = address + "wfs?SERVICE=WFS&amp;VERSION=2.0.0&amp;REQUEST=DescribeFeatureType&amp;TYPENAME=streets"
            linked = f'<ogr:node xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="{address}a.gml#n"/><ogr:name>'
            self.assert_read(self.write("wfs.gml", gml.replace("wfs.xsd", schema).replace("<ogr:name>", linked)))
            link = f"<styleUrl>{address}a.kml#s</styleUrl>"
            link += f"<NetworkLink><Link><href>{address}b.kml</href></Link></NetworkLink>"
            self.assertIn("were not fetched", self.told(self.write("linked.kml", kml(STREETS, extra=link))))
            self.assert_read(self.write("a.graphml", graphml(f'<!DOCTYPE graphml SYSTEM "{address}graphml.dtd">')))
            source = f"<OGRVRTLayer name='a'><SrcDataSource>/vsicurl/{address}a.shp</SrcDataSource></OGRVRTLayer>"
            self.scarp("check", self.write("a.vrt", f"<OGRVRTDataSource>{source}</OGRVRTDataSource>"), status=2)
            server.shutdown()
        self.assertEqual(asked, [])

    def test_a_damaged_file_is_read_or_refused(self):
        source = self.layer(*STREETS)
        paths = [self.convert(source, name, *FORMATS[name]) for name in ("a.kml", "f.fgb", "g.gml", "k.csv")]
        dice = random.Random(1)
        for path in [*paths, self.write("a.graphml", graphml()), self.write("esri.json", esri())]:
            whole = path.read_bytes()
            if path.suffix != ".csv":
                path.write_bytes(whole[: len(whole) * 9 // 10])
                self.scarp("check", path, status=2)
            for _ in range(4):
                at = dice.randrange(len(whole))
                path.write_bytes(whole[:at] + dice.randbytes(2) + whole[at + dice.randrange(9) :])
                self.assertIn(subprocess.run([PROGRAM, "check", path], capture_output=True).returncode, (0, 2))

    def test_a_folder_must_be_a_geodatabase_by_name_too(self):
        shutil.move(self.convert(self.layer(*STREETS), "c.gdb", *FORMATS["c.gdb"]), self.folder / "renamed")
        self.assertIn("ends in .gdb", self.scarp("check", "renamed", status=2).stderr)
