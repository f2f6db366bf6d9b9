"""An export of OpenStreetMap must give the streets that the map itself does."""
import math
import subprocess
from xml.etree import ElementTree

from drawn import LayerTest, degrees_of, line, place, row
from osm_rules import OsmRules
from program import SHARED, needs_shared

WAYS = [
    {"highway": "residential", "name": 'The "Old" Road'},
    {"highway": "residential", "oneway": "-1"},
    {"highway": "residential", "oneway": "yes", "oneway:hgv": "no"},
    {"highway": "residential", "motor_vehicle": "no"},
    {"highway": "residential", "maxweight": "3.5"},
    {"highway": "tertiary", "junction": "roundabout"},
    {"highway": "residential", "oneway:bicycle": "yes", "direction": "forward"},
    {"highway": "footway"},
    {"waterway": "stream"},
]


def osm(ways, node_tags):
    """A row of ways of 100 m, each with a node in its middle."""

    def tags(pairs):
        return "".join(f"<tag k='{key}' v='{value}'/>" for key, value in pairs.items())

    nodes = "".join(
        f'<node id="{n + 1}" lat="0" lon="{place(50 * n, 0)[0]:.7f}">{tags(node_tags.get(n + 1, {}))}</node>'
        for n in range(2 * len(ways) + 1)
    )
    refs = ["".join(f'<nd ref="{2 * n + step}"/>' for step in (1, 2, 3)) for n in range(len(ways))]
    body = "".join(f'<way id="{100 + n}">{refs[n]}{tags(way)}</way>' for n, way in enumerate(ways))
    return f'<?xml version="1.0"?>\n<osm version="0.6">{nodes}{body}</osm>'


class OsmExportsTest(LayerTest):
    def exports(self, source):
        subprocess.run(["osmium", "export", source, "-O", "-o", self.folder / "osmium.geojson"], check=True)
        return ["osmium.geojson", self.convert(source, "ogr.gpkg", "points", "lines", "-overwrite")]

    def test_tags_mean_what_they_do_in_the_map(self):
        source = self.write("town.osm", osm(WAYS, {}))
        for path in [source, *self.exports(source), self.convert(source, "lines.shp", "lines")]:
            with self.subTest(path):
                self.assertEqual(self.arrows(path), "=<=xx>=")
                self.assertEqual(self.stored("read.scarp")["links"][0]["name"], 'The "Old" Road')
                self.assertEqual(self.json("check", path, "--vehicle-weight", 3)["links"], 6)

    def test_barriers_count_where_the_export_has_its_points(self):
        source = self.write("town.osm", osm(WAYS[:1] * 3, {4: {"barrier": "bollard"}, 2: {"barrier": "gate"}}))
        for path in self.exports(source):
            self.assertEqual(self.json("check", path, "--depot", 1)["tasks"], 2)
        self.assertIn("no barriers", self.told(self.convert(source, "lines.gpkg", "lines")))

    def test_tags_that_a_shapefile_cut_short_are_told_of(self):
        source = self.write("town.osm", osm([{"highway": "residential", "about": "x" * 250, "oneway": "yes"}], {}))
        self.assertIn("cut short by the export", self.told(self.convert(source, "lines.shp", "lines")))

    def test_the_strictest_of_merged_ways_holds(self):
        features = row("access", [None, ["yes", "private"], None], highway=["service", "residential"], osmid=[5, 6])
        features[2]["properties"]["highway"] = ["residential", "steps"]
        self.assertEqual(self.arrows(self.layer(*features)), "=x")

    def test_ways_that_nearly_touch_stay_apart(self):
        features = [
            line((0, 0), (50, 0), highway="residential", osm_id=1),
            line((50.5, 0), (90, 0), highway="residential", osm_id=2),
        ]
        self.assertEqual(self.json("check", self.layer(*features), "--depot", 1)["tasks"], 1)

    @needs_shared
    def test_a_plan_from_an_export_keeps_to_one_way_streets_and_access(self):
        for path in sorted((SHARED / "data/osm").iterdir()):
            with self.subTest(path.name):
                source = self.folder / "extract.osm"
                subprocess.run(["osmium", "sort", path, "-O", "-o", source], check=True)
                export = self.convert(source, path.name + ".gpkg", "points", "lines", "-oo", "USE_CUSTOM_INDEXING=NO")
                project = path.name + ".scarp"
                quick = ["--preset", "sweeping", "--approach", "tight", "--iterations", 1, "--replications", 2]
                plan = self.json("solve", export, *quick, "--output", project)
                rules = OsmRules(source)
                steps = self.in_map_terms(plan, degrees_of(self.stored(project)), rules, source)
                self.assertEqual([fault for step in steps for fault in rules.step_faults(step)], [])
                on_nodes = [step for step in steps if step["from"] and step["to"]]
                self.assertGreater(len(on_nodes), 0.98 * len(steps))
                ours, theirs = (self.json("check", each, "--preset", "sweeping") for each in (export, source))
                self.assertAlmostEqual(ours["length_m"], theirs["length_m"], delta=1)
                # The map's turn bans cut some links in two, and put a few streets out of reach.
                for key in ("one_way_links", "tasks"):
                    self.assertAlmostEqual(ours[key], theirs[key], delta=0.05 * theirs[key], msg=key)

    def in_map_terms(self, plan, degrees, rules, source):
        """An export has no node ids, so each end of a step takes that of the way's node at its place."""
        nodes = ElementTree.parse(source).getroot().iter("node")
        places = {node.get("id"): (float(node.get("lat")), float(node.get("lon"))) for node in nodes}

        def node_at(step, end):
            own = (node for node in rules.ways[step["source_id"]][0] if node in places)
            return next((node for node in own if math.dist(places[node], degrees[step[end]]) < 3e-7), None)

        steps = [step for trip in plan["trips"] for step in trip["path"]]
        return [{**step, "from": node_at(step, "from"), "to": node_at(step, "to")} for step in steps]
