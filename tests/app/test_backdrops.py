"""What is drawn beneath the roads: read from extracts and rasters, kept in projects, and drawn."""
import json
import random
import subprocess
import sys
import zipfile

from osm_town import LONG_WAY, QUICK, STREET, tags, town
from program import ROOT, ProgramTest

sys.path.append(str(ROOT / "resources/sample"))
from scenery import encoded  # noqa: E402

WATER = "#d9e8f2"


def drawn(number, corners, pairs=None):
    """A way through corners in thousandths of a degree north and east. Equal corners are one node."""
    refs = [f'<nd ref="{7_000_000 + 1000 * north + east}"/>' for north, east in corners]
    nodes = [f'<node id="{7_000_000 + 1000 * n + e}" lat="{52 + n / 1000}" lon="{e / 1000}"/>' for n, e in corners]
    return f'{"".join(nodes)}<way id="{number}">{"".join(refs)}{tags(pairs)}</way>'


def box(north, east, size=1):
    return [(north, east), (north + size, east), (north + size, east + size), (north, east + size), (north, east)]


def relation(number, ways, pairs):
    members = "".join(f'<member type="way" ref="{way}" role=""/>' for way in ways)
    return f'<relation id="{number}">{members}{tags({"type": "multipolygon", **pairs})}</relation>'


class BackdropTest(ProgramTest):
    def solve(self, *elements, options=(), status=0):
        (self.folder / "p.scarp").unlink(missing_ok=True)
        network = self.write("town.osm", town(LONG_WAY, STREET, *elements))
        planning = ["--preset", "waste", "--depot", 1, *QUICK, *options]
        return self.scarp("solve", network, *planning, "--output", "p.scarp", status=status)

    def stored(self, part="network.json"):
        return json.loads(zipfile.ZipFile(self.folder / "p.scarp").read(part))

    def picture(self, *options):
        self.scarp("export", "p.scarp", "--output", "map.svg", *options)
        return (self.folder / "map.svg").read_text()

    def colours_at(self, *places):
        self.scarp("export", "p.scarp", "--output", "map.png")
        told = [self.gdal("gdallocationinfo", "-valonly", "map.png", x, y) for x, y in places]
        return [[int(value) for value in each.split()][:3] for each in told]

    def gdal(self, *command):
        return subprocess.run(list(map(str, command)), cwd=self.folder, check=True, capture_output=True).stdout

    def raster(self, name, *options, corners=(-0.02, 52.02, 0.005, 51.98)):
        """Blue over the west of the town."""
        placing = ["-a_srs", "EPSG:4326", "-a_ullr", *corners] if corners else []
        colour = options or ["-bands", 3, "-burn", 0, 0, 255]
        self.gdal("gdal_create", "-outsize", 300, 400, *colour, *placing, "-mo", "TIFFTAG_COPYRIGHT=Survey", name)
        return name

    def test_an_extract_gives_its_scenery_to_the_project_and_the_map(self):
        self.solve(
            drawn(101, box(-2, 7), {"building": "yes"}),
            drawn(102, box(-3, 8), {"leisure": "park"}),
            drawn(103, [(1, 0), (1, 9)], {"railway": "rail"}),
            drawn(104, [(2, 0), (2, 9)], {"railway": "rail", "tunnel": "yes"}),
            drawn(105, box(400, 400), {"building": "yes"}),
            drawn(106, box(-4, 0, 3)[:3]),
            drawn(107, box(-4, 0, 3)[:1:-1]),
            drawn(108, box(-3, 1)),
            relation(201, [106, 107, 108], {"natural": "water"}),
            relation(202, [106, 108, 999], {"natural": "water"}),
        )
        backdrop = self.stored()["backdrop"]
        lines = {kind: [len(shape) for shape in shapes] for kind, shapes in backdrop.items() if kind != "credit"}
        self.assertEqual(lines, {"buildings": [1], "parks": [1], "railways": [1], "water": [2]})
        self.assertIn(WATER, self.picture())
        self.assertNotIn(WATER, self.picture("--hide", "backdrop,names"))
        self.assertIn(
            "backdrop, names", self.scarp("export", "p.scarp", "--output", "m.svg", "--hide", "x", status=2).stderr
        )

    def test_the_sea_is_on_the_right_of_the_coast(self):
        coast = [(-1, -9), (-1, 5), (-1, 19)]
        rows, wet = range(300, 1700, 200), []
        for course in (coast, coast[::-1]):
            shore = {"natural": "coastline"}
            self.solve(drawn(101, course[:2], shore), drawn(102, course[1:], shore))
            colours = self.colours_at(*[(2000, y) for y in rows])
            wet.append([y for y, colour in zip(rows, colours) if colour == [0xD9, 0xE8, 0xF2]])
        self.assertGreater(min(wet[0]), max(wet[1]), "going east, the sea is to the south")
        self.solve(drawn(101, [(-1, -9), (-1, 5)], {"natural": "coastline"}))
        self.assertNotIn("water", self.stored()["backdrop"])

    def test_rasters_lie_where_they_belong(self):
        self.gdal("gdal_translate", self.raster("blue.tif"), "-mo", "attribution=<b>Tiles</b>", "blue.mbtiles")
        self.gdal("gdalwarp", "-t_srs", "EPSG:27700", "-dstalpha", "blue.tif", "turned.tif")
        for name in ("blue.tif", "blue.mbtiles", "turned.tif"):
            self.solve(options=["--backdrop", name])
            (west_red, _, west_blue), east = self.colours_at((700, 300), (1900, 1400))
            self.assertGreater(west_blue, west_red + 100, name)
            self.assertGreater(min(east), 245, name)
        self.assertIn("Survey", self.picture())

    def test_a_project_takes_another_backdrop_or_none(self):
        self.solve(drawn(101, box(-2, 7), {"natural": "water"}))
        for choice, kinds in (
            (self.raster("blue.tif"), {"picture", "credit"}),
            ("none", set()),
            ("town.osm", {"water", "credit"}),
        ):
            self.scarp("solve", "p.scarp", "--backdrop", choice, "--output", "p.scarp")
            self.assertEqual(set(self.stored("project.json")["edits"]["backdrop"]), kinds)
        self.assertFalse(any(plan["outdated"] for plan in self.stored("project.json")["plans"]))

    def test_what_cannot_be_drawn_is_refused_with_its_cause(self):
        self.gdal("gdal_translate", "-of", "VRT", self.raster("blue.tif"), "list.vrt")
        self.gdal(
            "gdal_create",
            "-outsize",
            40000,
            40000,
            "-a_srs",
            "EPSG:4326",
            "-a_ullr",
            -1,
            53,
            1,
            51,
            "-co",
            "SPARSE_OK=YES",
            "-co",
            "TILED=YES",
            "huge.tif",
        )
        for name, cause in (
            (self.raster("far.tif", corners=(10, 10, 11, 9)), "shows nothing"),
            (self.raster("lost.tif", corners=None), "where on the globe"),
            (self.raster("heights.tif", "-ot", "Float32"), "measurements"),
            ("huge.tif", "1000 million pixels"),
            ("list.vrt", "no backdrop that Scarp reads"),
            ("town.osm", "shows nothing"),
        ):
            self.assertIn(cause, self.solve(options=["--backdrop", name], status=2).stderr)

    def test_damaged_rasters_give_a_picture_or_an_error(self):
        chance = random.Random(5)
        whole = (self.folder / self.raster("blue.tif", "-co", "COMPRESS=LZW", "-burn", 9)).read_bytes()
        network = self.write("town.osm", town(LONG_WAY, STREET))
        for _ in range(25):
            at = chance.randrange(400)
            (self.folder / "bad.tif").write_bytes(whole[:at] + chance.randbytes(2) + whole[at + 2 :])
            self.scarp("check", network, "--depot", 1, "--backdrop", "bad.tif", status=(0, 2))

    def test_any_shapes_come_back_from_a_project_and_damage_is_refused(self):
        self.solve()
        network, chance = self.stored(), random.Random(9)
        for _ in range(12):
            reach = 10 ** chance.uniform(0, 7)
            lines = [
                [(chance.uniform(-reach, reach), chance.uniform(-reach, reach)) for _ in range(5)] for _ in range(3)
            ]
            network["backdrop"] = {chance.choice(["water", "parks", "railways"]): [[encoded(line) for line in lines]]}
            (self.folder / "p.scarp").unlink()
            self.scarp("solve", self.write("n.json", json.dumps(network)), *QUICK, "--output", "p.scarp")
            self.assertEqual(self.stored()["backdrop"], network["backdrop"])
        for line, cause in (
            ("??", "damaged"),
            ("???", "damaged"),
            ("? ??", "damaged"),
            ("~" * 40 + "????", "damaged"),
            ("??" * 2_000_001, "limit"),
        ):
            network["backdrop"] = {"water": [[line]]}
            self.assertIn(cause, self.scarp("check", self.write("n.json", json.dumps(network)), status=2).stderr)
