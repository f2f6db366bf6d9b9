"""What the columns of councils' and surveys' layers mean."""
import json
import random

from drawn import PLAN, LayerTest, line, row

# The column, the values for two-way, forward, backward and closed as far as it has them, and its neighbours.
ONE_WAY_COLUMNS = [
    ("OneWay", ["B", "FT", "TF"], {}),
    ("ONEWAY", [None, "FT", "TF", "N"], {}),
    ("DIR_TRAVEL", ["B", "F", "T", "N"], {}),
    ("directionality", ["bothDirections", "inDirection", "inOppositeDirection"], {}),
    ("SENS", ["Double sens", "Sens direct", "Sens inverse"], {}),
    ("sens_de_ci", ["Double", "Direct", "Inverse"], {}),
    ("RIJRICHTNG", ["B", "H", "T"], {}),
    ("AJOSUUNTA", [2, 4, 3], {}),
    ("ONEWAY_CAR", [2, 1, 0, -1], {}),
    ("TRAFFICDIR", ["Both directions", "Same direction", "Opposite direction"], {}),
    ("TRAFFICDIR", [1, 2, 3], {"ROADSEGID": 1}),
    ("TrafDir", ["T", "W", "A", "P"], {"SegmentID": 1}),
    ("TRAFDIR", ["TW", "FT", "TF", "NV"], {}),
    ("one_way", [2, 1, -1], {"reverse_cost": 1}),
    ("FAR", [None, 1], {"OBJART": "42005"}),
    ("ONEWAY_DIR_CODE", [0.0, 1.0, -1.0], {}),
    ("DIRECTION_OF_TRAFFIC_FLOW", ["Both", "Positive", "Negative"], {}),
    ("ONEWAYDIR", ["Two way", "One Way (Digitizing direction)", "One way (Against digitizing direction)"], {}),
    ("ONE_WAY", ["N", "EB", "WB"], {}),
    ("TWOWAY", ["Y", "N"], {}),
    ("X17", ["Two-Way", "FromTo", "ToFrom"], {}),
    ("CODE", ["B", "FT", "TF"], {}),
]


class OneWayTest(LayerTest):
    def test_each_schema_gives_the_same_streets(self):
        for column, values, beside in ONE_WAY_COLUMNS:
            with self.subTest(column=column, values=values):
                path = self.layer(*row(column, values, **beside))
                self.assertEqual(self.arrows(path), "=><x"[: len(values)])

    def test_a_column_for_each_direction(self):
        for forward, backward, free, shut in [
            ("cost", "reverse_cost", 3.5, -1),
            ("F_ForbjudenFardriktning", "B_ForbjudenFardriktning", None, -1),
            ("ACCESS_TOW", "ACCESS_BKW", 15, 3),
        ]:
            with self.subTest(forward):
                features = row(forward, [free, free, shut, shut])
                for feature, value in zip(features, [free, shut, free, shut]):
                    feature["properties"][backward] = value
                self.assertEqual(self.arrows(self.layer(*features)), "=><x")

    def test_columns_about_other_things_are_left_alone_and_the_lack_is_told(self):
        for column, values in [
            ("PRE_DIR", ["N", "S", "E"]),
            ("BIKE_ONEWAY", ["B", "FT", "TF"]),
            ("layer", [0, 1, -1]),
            ("UNITS", [None, "FT", "FT"]),
            ("TRAFFIC_CALMED", ["F", "T", "T"]),
            ("ROADWAYS", ["F", "T", "N"]),
        ]:
            with self.subTest(column):
                path = self.layer(*row(column, values))
                self.assertEqual(self.arrows(path), "===")
                self.assertIn("no column says which streets are one-way", self.told(path))

    def test_n_is_closed_only_where_something_else_means_two_way(self):
        path = self.layer(*row("ONEWAY", ["N", "FT", "TF"]))
        self.assertEqual(self.arrows(path), "=><")
        self.assertIn("N was taken as two-way", self.told(path))
        path = self.layer(*row("ONEWAY", ["B", "FT", "N"]))
        self.assertIn("N was taken as closed", self.told(path))
        self.assertEqual(self.arrows(path, "--closed-values", ""), "=>=")
        self.assertEqual(self.arrows(path, "--backward-values", "ft", "--closed-values", "n"), "=<x")
        self.assertIn("no street has a value given with --closed-values", self.told(path, "--closed-values", "Z"))

    def test_the_column_with_directions_beats_a_flag_and_a_quarrel_is_told(self):
        features = row("TRAVEL_DIR", ["B", "FT", "TF"], ONEWAY="Y")
        path = self.layer(*features)
        self.assertEqual(self.arrows(path), "=><")
        self.assertIn("but ONEWAY says otherwise in some rows: 1", self.told(path))
        self.assertIn("2 of 3, from the column TRAVEL_DIR", self.told(path, key="understood"))

    def test_a_table_is_read_by_the_same_codes(self):
        rows = "a,b,100,0,N\na,c,200,0,F\nb,c,200,0,T\nb,d,50,30,B\nb,a,300,0,F\n"
        path = self.write("links.csv", "from,to,length,demand,DIR_TRAVEL\n" + rows)
        self.assertEqual(self.json("solve", path, *PLAN, "--depot", "a")["cost"], 800)


class UseTest(LayerTest):
    def test_paths_are_left_out_and_unknown_codes_are_streets(self):
        for column, road, path, beside in [
            ("MTFCC", "S1400", "S1710", {}),
            ("RoadClass", "Local", "Walkway/Pedestrian Trail", {}),
            ("NATURE", "Route à 1 chaussée", "Escalier", {}),
            ("BST_CODE", "RB", "FP", {}),
            ("LINKKITYYP", 3, 8, {}),
            ("FOW", 3, 15, {"FEATTYP": 4110}),
            ("typeVeg", "enkelBilveg", "gangOgSykkelveg", {}),
            ("FCLASS", "K7", "Footway", {}),
        ]:
            with self.subTest(column):
                facts = self.json("check", self.layer(*row(column, [road, "other", path], **beside)))
                self.assertEqual((facts["links"], facts["tasks"]), (2, 2))
                self.assertIn(f"left out: {column}={path} (1)", "\n".join(facts["warnings"]))

    def test_a_trail_is_a_road_among_suffixes_or_when_it_is_served(self):
        self.assertEqual(self.json("check", self.layer(*row("TYPE", ["Ave", "Trail"])))["links"], 2)
        path = self.layer(*row("class", ["Local", "Trail"]))
        self.assertEqual(self.json("check", path, "--serve", "local,trail")["tasks"], 2)

    def test_only_a_gritter_serves_motorways_and_main_roads(self):
        for features in (row("MTFCC", ["S1400", "S1100"]), row("fclass", ["residential", "primary"], osm_id=7)):
            tasks = [
                self.json("check", self.layer(*features), "--preset", job)["tasks"] for job in ("waste", "gritting")
            ]
            self.assertEqual(tasks, [1, 2])

    def test_limits_are_facts_in_the_unit_of_their_heading(self):
        for column, value in [
            ("MAX_HEIGHT", 3.5),
            ("Height limit (ft)", 11.5),
            ("headroom", "11'6\""),
            ("maxheight", 11.5),
        ]:
            with self.subTest(column):
                path = self.layer(*row(column, [0, value]))
                links = [self.json("check", path, "--vehicle-height", height)["links"] for height in (3.4, 3.6)]
                self.assertEqual(links, [2, 1])
        self.assertIn("cannot be read", self.told(self.layer(*row("max_weight", [None, "see sign"]))))

    def test_quantities_are_in_the_unit_of_their_heading(self):
        path = self.layer(*row("Waste (t)", [1.5, 2]))
        self.assertEqual(
            self.json("check", path, "--preset", "waste", "--demand-field", "Waste (t)")["total_demand"], 3500
        )
        self.assertEqual(self.json("check", self.layer(*row("demand_kg", [3, "4,5"])))["total_demand"], 7.5)
        self.assertAlmostEqual(
            self.json("check", self.layer(*row("Demand (kg/km)", [300, 400])))["total_demand"], 70, 2
        )

    def test_names_in_parts_are_put_together(self):
        path = self.layer(line((0, 0), (50, 0), St_PreDir="North", St_Name="Main", St_PosTyp="Street"))
        self.assertEqual(self.network(path)["links"][0]["name"], "North Main Street")


def crossing(west, east, south, north):
    """Four arms that end at one place, with their attributes."""
    arms = [((-100, 0), (0, 0)), ((0, 0), (100, 0)), ((0, -100), (0, 0)), ((0, 0), (0, 100))]
    return [line(*arm, **properties) for arm, properties in zip(arms, (west, east, south, north))]


class JunctionTest(LayerTest):
    def reached(self, features, *options):
        return self.json("check", self.layer(*features), "--depot", 1, *options)["tasks"]

    def test_ids_and_levels_keep_a_bridge_apart(self):
        def ends(start, end, *pairs):
            return crossing(*({start: one, end: other} for one, other in pairs))

        self.assertEqual(self.reached(ends("F_JNCTID", "T_JNCTID", (1, 2), (2, 3), (4, 5), (5, 6))), 2)
        self.assertEqual(self.reached(ends("F_JNCTID", "T_JNCTID", (1, 2), (2, 3), (4, 2), (2, 6))), 4)
        self.assertEqual(self.reached(ends("F_ELEV", "T_ELEV", (0, 0), (0, 0), (0, 1), (1, 0))), 2)
        self.assertEqual(self.reached(ends("FromLevel", "ToLevel", (13, 13), (13, 13), (13, 17), (17, 13))), 2)
        self.assertEqual(self.reached(crossing({}, {}, {"bridge": "yes"}, {"bridge": "yes"})), 2)
        self.assertEqual(self.reached(crossing({}, {}, {}, {"bridge": "yes"})), 4)
        # House numbers, and heights above the sea.
        self.assertEqual(self.reached(ends("from", "to", (1, 9), (11, 19), (1, 9), (11, 19))), 4)
        self.assertEqual(self.reached(ends("F_ELEV", "T_ELEV", (80, 81), (82, 80), (80, 81.5), (81, 80))), 4)

    def test_node_ids_close_a_gap_unless_they_are_turned_off(self):
        features = [line((0, 0), (100, 0), source=1, target=2), line((104, 0), (200, 0), source=2, target=3)]
        self.assertEqual(self.reached(features), 2)
        self.assertEqual(self.reached(features, "--from-field", ""), 1)

    def test_tiger_streets_meet_at_vertices_but_pass_under_a_motorway(self):
        for other, tasks in (("S1400", 4), ("S1100", 1)):
            features = [line((0, 0), (50, 0), (99, 0), MTFCC="S1400"), line((50, -50), (50, 0), (50, 50), MTFCC=other)]
            self.assertEqual(self.reached(features), tasks)

    def test_the_tolerance_that_a_gap_suggests_closes_it(self):
        features = [line((0, 0), (100, 0)), line((50, 2.45), (50, 80))]
        self.assertIn("--tolerance of 2.5 m would join them", self.told(self.layer(*features)))
        self.assertEqual(self.reached(features, "--tolerance", 2.5), 3)

    def test_a_stretch_that_two_lines_share_is_one_street(self):
        features = [
            line((0, 0), (100, 0), (150, 9), (200, 0), (300, 0)),
            line((100, 50), (100, 0), (150, 9), (200, 0), (200, 50)),
        ]
        facts = self.json("check", self.layer(*features))
        self.assertEqual((facts["tasks"], round(facts["length_m"])), (5, 402))

    def test_twins_keep_their_traffic_and_their_quantities(self):
        there, back = ((0, 0), (100, 0)), ((100, 0), (0, 0))
        path = self.layer(line(*there, oneway="yes", demand=30), line(*back, oneway="yes", demand=50))
        facts = self.json("check", path)
        self.assertEqual((facts["links"], facts["one_way_links"], facts["total_demand"]), (1, 0, 80))
        facts = self.json("check", self.layer(line(*there, demand=30), line(*back, demand=30)))
        self.assertEqual(facts["total_demand"], 30)
        self.assertIn("counted once: 1", "\n".join(facts["warnings"]))
        self.assertIn("lines stored twice, merged into one street: 1", facts["understood"])

    def test_order_direction_and_copies_do_not_change_a_grid(self):
        for seed in range(8):
            dice = random.Random(seed)
            streets = [
                ((x, y), (x + dx, y + dy), dice.choice("BBFT"))
                for x in (0, 90, 180)
                for y in (0, 90, 180)
                for dx, dy in ((90, 0), (0, 90))
            ]
            copies = streets + dice.choices(streets, k=9)
            dice.shuffle(copies)
            turned = [
                (b, a, {"F": "T", "T": "F"}.get(way, way)) if dice.random() < 0.5 else (a, b, way)
                for a, b, way in copies
            ]
            facts = self.json("check", self.layer(*(line(a, b, DIR_TRAVEL=way) for a, b, way in turned)))
            one_ways = sum(way != "B" for _, _, way in streets)
            self.assertEqual((facts["links"], facts["one_way_links"], facts["nodes"]), (18, one_ways, 15), seed)

    def test_what_was_understood_is_printed_and_kept(self):
        path = self.layer(*row("ONEWAY", ["B", "FT", "N"], CLASS="Local"))
        text = self.scarp("check", path, "--demand-per-km", 1).stdout
        for words in (
            "1 of 2, from the column ONEWAY",
            "to serve: Local (2)",
            "closed to this lorry: Local (1)",
            "WGS 84",
        ):
            self.assertIn(words, text)
        self.assertIn("from the column", json.dumps(self.network(path, "--depot-at", "0,3")["understood"]))
        self.assertIn("from the column ONEWAY", self.told("read.scarp", key="understood"))
