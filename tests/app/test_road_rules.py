"""What the lorry may drive, and what the planner opens and closes."""
import json
import re
import subprocess
import unittest

from osm_town import LONG_WAY, QUICK, STREET, TownTest, driven, served, steps, town, way
from program import ROOT, SAMPLE, ring

FOR_ACCESS = {"access": "destination"}
BOLLARD = {"barrier": "bollard"}


class AccessTest(TownTest):
    def test_access_only_is_no_short_cut_and_costs_are_true(self):
        for pairs, at_node in (
            (FOR_ACCESS, None),
            (None, {"barrier": "gate", **FOR_ACCESS}),
            ({"maxweight": "x"}, None),
        ):
            plan = self.solve(town(LONG_WAY, STREET, way(11, [1, 4, 2], pairs), node_tags={4: at_node}))
            self.assertEqual(driven(plan), {"50", "90"})
            self.assertAlmostEqual(plan["cost"], plan["trips"][0]["length_m"], delta=0.5)

    def test_it_is_entered_for_what_lies_in_or_behind_it(self):
        within = town(LONG_WAY, way(11, [1, 4, 2], FOR_ACCESS), way(12, [4, 7], road="residential"))
        self.assertEqual(driven(self.solve(within)), {"11", "12"})
        plan = self.solve(town(way(11, [1, 4, 2], FOR_ACCESS), STREET))
        self.assertEqual(served(plan), {"90"})
        self.assertAlmostEqual(plan["cost"], plan["trips"][0]["length_m"], delta=0.5)
        tip = self.solve(town(LONG_WAY, STREET, way(11, [5, 6], FOR_ACCESS)), "--unload-site", 6)
        self.assertIn("11", driven(tip))

    def test_a_close_within_the_zone_does_not_open_it(self):
        text = town(LONG_WAY, STREET, way(11, [1, 4, 2], FOR_ACCESS), way(12, [4, 7], road="service"))
        self.assertEqual(driven(self.solve(text)), {"50", "90"})

    def test_rules_for_one_direction_survive_a_project_and_need_no_turn_costs(self):
        for pairs in ({"hgv:backward": "destination"}, {"maxheight:backward": "3"}):
            plan = self.solve(town(LONG_WAY, STREET, way(11, [1, 2], pairs)), "--u-turn-cost", 0, "--output", "a.scarp")
            for made in (plan, self.json("solve", "a.scarp", *QUICK)):
                self.assertEqual([step["source_id"] for step in steps(made)], ["11", "90", "90", "50"])
                self.assertAlmostEqual(made["cost"], made["trips"][0]["length_m"], delta=0.5)
            (self.folder / "a.scarp").unlink()

    def test_doubts_are_reported(self):
        report = self.check(
            town(STREET, way(11, [1, 2], {"maxweight": "vans", "hgv:conditional": "no @ (22:00-06:00)"}))
        )
        self.assert_says(report, "maxweight=vans (way 11)")
        self.assert_says(report, "hgv:conditional=no @ (22:00-06:00) (way 11)")


class LorryTest(TownTest):
    def crosses(self, pairs, *options):
        path = self.write("town.osm", town(LONG_WAY, STREET, way(11, [1, 2], pairs)))
        return "11" in driven(self.json("solve", path, "--depot", 1, "--demand-per-km", 1, *QUICK, *options))

    def test_the_load_sets_the_lorry_unless_its_weight_is_given(self):
        self.assertTrue(self.crosses({"maxweight": "7.5"}, "--capacity", 2000))
        self.assertFalse(self.crosses({"maxweight": "18"}, "--capacity", 10000))
        self.assertTrue(self.crosses({"maxweight": "18"}, "--capacity", 10000, "--vehicle-weight", 18))
        self.assertTrue(self.crosses({"maxweight": "26"}, "--preset", "waste"))
        self.assertFalse(self.crosses({"maxweight": "26"}, "--preset", "waste", "--capacity", 15000))
        self.assertTrue(self.crosses({"maxaxleload": "6"}, "--preset", "waste", "--vehicle-weight", 7.5))
        self.assertFalse(self.crosses({"maxaxleload": "6"}, "--capacity", 10, "--vehicle-weight", 26))

    def test_assumed_and_impossible_weights_are_named(self):
        text = town(STREET, way(11, [1, 2], {"maxweight": "40"}))
        self.assert_says(self.check(text, "--vehicle-weight", 7.5), "cannot carry 10000 kg")
        self.assert_says(self.json("check", "town.osm", "--capacity", 10), "taken as 7.5 t")

    def test_gritting_salts_main_roads(self):
        path = self.write("town.osm", town(STREET, way(11, [1, 2], {"motorroad": "yes"}, "trunk"), LONG_WAY))
        self.assertEqual(served(self.json("solve", path, "--preset", "gritting", *QUICK)), {"11", "50", "90"})
        self.write("town.osm", town(STREET, way(11, [1, 2], road="motorway"), LONG_WAY))
        self.assert_says(self.json("check", path, "--preset", "gritting"), "not salted")


class ClosureTest(TownTest):
    GATED = town(way(11, [1, 4, 2]), STREET, way(12, [1, 7], road="residential"), node_tags={4: BOLLARD})

    def test_ways_links_and_gates_are_closed(self):
        text = town(LONG_WAY, STREET, way(11, [1, 4, 2]), node_tags={4: {"barrier": "gate"}})
        self.assertEqual(driven(self.solve(text)), {"11", "90"})
        for name in ("11", "way/11", "4", "node/4"):
            self.assertEqual(driven(self.solve(text, "--close", name)), {"50", "90"})
        self.assertEqual(len(self.check(text, "--close", 11, "--close", 50)["unserved"]), 1)

    def test_an_area_names_what_blocks_it_and_that_opens_it(self):
        for text, blocker, sign in (
            (self.GATED, {"node": "4"}, "barrier=bollard"),
            (
                town(way(11, [4, 2], road="pedestrian"), way(12, [1, 4, 7]), STREET),
                {"link": "11", "source_id": "11"},
                "pedestrian",
            ),
            (
                town(way(11, [1, 2]), STREET.replace("name", "access").replace("Marl Close", "private")),
                {"link": "90", "source_id": "90"},
                "private",
            ),
        ):
            before = self.check(text)
            (area,) = before["blocked_areas"]
            self.assertEqual((area["blocked_by"], area["tasks"]), (blocker, ["90"]))
            self.assertIn(sign, area["reason"])
            after = self.check(text, "--open", ",".join(area["open"]))
            self.assertEqual(after["blocked_areas"], [])
            self.assertAlmostEqual(after["total_demand"], before["total_demand"] + area["demand"])
            self.assertIn("--open " + area["open"][0], self.scarp("check", "town.osm", "--depot", 1).stdout)

    def test_an_island_has_nothing_to_open(self):
        (area,) = self.check(town(way(11, [1, 4]), STREET, way(12, [5, 6], road="residential")))["blocked_areas"]
        self.assertEqual((len(area["tasks"]), area["blocked_by"], area["open"]), (3, None, []))

    def test_wishes_that_cannot_act_are_named(self):
        self.assertIn('"77"', self.refusal(self.GATED, "--close", 77))
        self.assertIn("both", self.refusal(self.GATED, "--close", 11, "--open", 11))
        self.assert_says(self.check(self.GATED, "--open", 90), "open already: 90")
        low = town(way(11, [1, 2], {"maxheight": "2"}), STREET)
        self.assert_says(self.check(low, "--open", 11), "over its limit: maxheight=2")
        self.assert_says(self.json("check", self.write("ring.dat", ring(4)), "--close", 2), "write node/2")

    def test_a_project_keeps_what_was_opened_and_closed(self):
        self.assertEqual(served(self.solve(self.GATED, "--close", 12, "--open", 4, "--output", "a.scarp")), {"90"})
        self.assertEqual(served(self.json("solve", "a.scarp", *QUICK)), {"90"})
        self.json("solve", "a.scarp", *QUICK, "--open", 12, "--close", 4, "--output", "a.scarp")
        self.assertEqual(served(self.json("solve", "a.scarp", *QUICK)), {"12"})

    def test_opening_a_road_on_a_project_cuts_the_street_that_it_joins(self):
        private = {"access": "private"}
        text = town(
            way(11, [1, 4, 2]), STREET, way(12, [5, 6], private, "residential"), way(13, [4, 7], private, "residential")
        )
        self.solve(text, "--output", "a.scarp")
        plan = self.json(
            "solve",
            "a.scarp",
            *QUICK,
            "--open",
            12,
            "--close",
            "node/4",
            "--open",
            13,
            "--depot",
            2,
            "--output",
            "a.scarp",
        )
        self.assertEqual(served(plan), {"12", "90"})
        self.assertEqual(self.json("solve", "a.scarp", *QUICK)["cost"], plan["cost"])


class AreaTest(TownTest):
    TOWN = town(
        *(
            way(number, nodes, road="residential")
            for number, nodes in {11: [1, 4], 12: [4, 2], 13: [2, 9], 14: [1, 3]}.items()
        )
    )
    # Around 11 and 12 with a hole at 12, and around 13.
    RINGS = [
        [[west, south], [east, south], [east, north], [west, north], [west, south]]
        for west, east, south, north in (
            (0, 0.006, 51.999, 52.001),
            (0.004, 0.005, 51.9995, 52.0005),
            (0.007, 0.009, 51.999, 52.001),
        )
    ]

    def polygons(self):
        shape = {"type": "MultiPolygon", "coordinates": [self.RINGS[:2], self.RINGS[2:]]}
        return self.write("area.geojson", json.dumps({"type": "Feature", "properties": {}, "geometry": shape}))

    def test_polygon_files_have_holes_parts_and_any_coordinates(self):
        sections = zip(("1", "!2", "3"), ("".join(f" {x:E} {y:E}\n" for x, y in each) for each in self.RINGS))
        names = [
            self.polygons(),
            self.write("a.poly", "a\n" + "".join(f"{n}\n{c}END\n" for n, c in sections) + "END\n"),
        ]
        for name in ("a.gpkg", "a.shp", "a.shp.zip", "a.kml", "a.fgb", "a.tab"):
            projected = [] if name == "a.kml" else ["-t_srs", "EPSG:3857"]
            subprocess.run(["ogr2ogr", *projected, name, "area.geojson"], cwd=self.folder, check=True)
            names.append(name)
        for name in names:
            with self.subTest(name):
                self.assertEqual(served(self.solve(self.TOWN, "--area", name)), {"11", "13"})

    def test_bad_areas_are_named(self):
        self.assertIn("holds no street", self.refusal(self.TOWN, "--area", "0,52,0.01,52.01"))
        self.assertIn("missing.gpkg", self.refusal(self.TOWN, "--area", "missing.gpkg"))
        self.assertIn(
            "no polygon",
            self.refusal(self.TOWN, "--area", self.write("p.json", '{"type":"Point","coordinates":[0,52]}')),
        )
        self.assertIn("no END", self.refusal(self.TOWN, "--area", self.write("a.poly", "a\n1\n0 52\n1 52\n1 53\n")))
        for extra in ([], ["-update", "-nln", "other"]):
            subprocess.run(["ogr2ogr", *extra, "two.gpkg", self.polygons()], cwd=self.folder, check=True)
        self.assertIn("area, other", self.refusal(self.TOWN, "--area", "two.gpkg"))
        self.assertEqual(self.check(self.TOWN, "--area", "two.gpkg#other")["tasks"], 2)

    def test_it_narrows_a_project_and_says_that_it_cannot_widen_it(self):
        self.solve(self.TOWN, "--output", "a.scarp")
        self.json("solve", "a.scarp", *QUICK, "--area", self.polygons(), "--output", "a.scarp")
        self.assertEqual(served(self.json("solve", "a.scarp", *QUICK)), {"11", "13"})
        self.assert_says(self.json("check", "a.scarp", "--area", "51,-1,53,1"), "can only narrow")


class ProjectOptionTest(TownTest):
    def test_a_heavier_lorry_and_turn_costs_act_and_are_kept(self):
        light = self.solve(town(LONG_WAY, STREET, way(11, [1, 2], {"maxweight": "28"})), "--output", "a.scarp")
        self.assertEqual(driven(light), {"11", "90"})
        heavy = self.json("solve", "a.scarp", *QUICK, "--vehicle-weight", 32, "--output", "a.scarp")
        self.assertEqual(driven(heavy), {"50", "90"})
        self.assertEqual(driven(self.json("solve", "a.scarp", *QUICK, "--preset", "waste")), {"50", "90"})
        usual = self.json("solve", SAMPLE, *QUICK, "--output", "b.scarp")
        dear = self.json(
            "solve", "b.scarp", *QUICK, "--cross-turn-cost", 500, "--kerb-turn-cost", 500, "--output", "b.scarp"
        )
        self.assertGreater(dear["cost"], usual["cost"] + 5000)
        self.assertEqual(self.json("solve", "b.scarp", *QUICK)["cost"], dear["cost"])

    def test_the_rest_act_or_say_that_they_do_not(self):
        self.solve(town(LONG_WAY, STREET), "--sides", "both", "--cost", "time", "--output", "a.scarp")
        self.assertEqual(self.json("check", "a.scarp", "--sides", "one")["tasks"], 1)
        for option, value in (
            ("--serve", "all"),
            ("--cost", "distance"),
            ("--demand-per-km", 5),
            ("--travel-speed", 9),
        ):
            self.assert_says(self.json("check", "a.scarp", option, value), option)


class ManualTest(unittest.TestCase):
    def test_the_manual_names_all_that_the_tables_of_tags_hold(self):
        header = (ROOT / "engine/import/streets/osm/osm_tables.h").read_text(encoding="utf-8")
        tables = re.sub(r"(?m)^\s*(///|#).*", "", header)
        known = {
            word.replace('\\"', '"') for text in re.findall(r'"((?:[^"\\]|\\.)*)"', tables) for word in text.split()
        }
        manual = (ROOT / "docs/formats.md").read_text(encoding="utf-8")
        self.assertGreater(len(known), 150)
        self.assertEqual(known - set(re.findall(r"`([^`]+)`", manual)), set())
