"""--points and --containers: each goes to its street and kerb, or is listed with the reason."""
import json
import random
import zipfile

from program import SHARED, ProgramTest, needs_shared

QUICK = ("--iterations", 20, "--threads", 1)
# Degrees for one metre, near the origin below.
NORTH, EAST = 1 / 111_229, 1 / 71_696


def place(x, y):
    """Longitude and latitude, from metres east and north."""
    return [round(8 + x * EAST, 8), round(50 + y * NORTH, 8)]


def layer(features):
    return json.dumps(
        {
            "type": "FeatureCollection",
            "features": [
                {"type": "Feature", "properties": properties, "geometry": {"type": kind, "coordinates": coordinates}}
                for properties, kind, coordinates in features
            ],
        }
    )


def street(number, name, ends, left=(None, None), right=(None, None), **more):
    ranges = dict(zip(("L_From", "L_To", "R_From", "R_To"), left + right))
    return {"id": number, "name": name, **ranges, **more}, "LineString", [place(*end) for end in ends]


# A block of 400 by 300 m, drawn anticlockwise, and an island far to the east.
BLOCK = [
    street("high", "High Street", [(0, 0), (400, 0)], (1, 99), (2, 100)),
    street("first", "North First Avenue", [(400, 0), (400, 300)], (1, 9), (2, 10)),
    street("haupt", "Hauptstraße", [(400, 300), (0, 300)], (21, 1), (20, 2)),
    street("back", "Back Lane", [(0, 300), (0, 0)]),
    street("island", "Far Road", [(2000, 0), (2100, 0)], (1, 9), (2, 10)),
]


def table(points, header="id,lon,lat"):
    return (
        header + "\n" + "".join(",".join(map(str, [name, *place(x, y), *more])) + "\n" for name, x, y, *more in points)
    )


class PointsTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("streets.geojson", layer(BLOCK))

    def arguments(self, text, option):
        return "streets.geojson", option, self.write("points.txt", text), "--depot-at", "50,8"

    def check(self, text, *options, option="--points"):
        return self.json("check", *self.arguments(text, option), *options)

    def solve(self, text, *options, option="--points"):
        return self.json("solve", *self.arguments(text, option), "--capacity", 100, *QUICK, *options)

    def stored(self, text, *options, option="--points"):
        """The served links or nodes of the saved project, by id."""
        self.solve(text, *options, "--output", "p.scarp", option=option)
        with zipfile.ZipFile(self.folder / "p.scarp") as project:
            network = json.loads(project.read("network.json"))
        return {part["id"]: part for part in network["links"] + network["nodes"] if "demand" in part}

    def test_streets_get_their_points_and_the_rest_are_only_driven(self):
        served = self.stored(
            table([("a", 50, 8), ("b", 90, -8), ("c", 200, -8), ("d", 390, 150)]), "--demand-per-point", 7
        )
        self.assertEqual({name: link["demand"] for name, link in served.items()}, {"high": 21, "first": 7})
        self.assertAlmostEqual(served["high"]["parts"], 3)

    def test_only_kerbs_with_points_are_served_and_from_their_own_side(self):
        for y, sense in [(-8, 1), (8, -1)]:
            plan = self.solve(table([("a", 50, y)]), "--demand-per-point", 5, "--sides", "both")
            (service,) = plan["trips"][0]["services"]
            self.assertEqual(
                (service["side"], service["from"] == plan["trips"][0]["path"][0]["from"]), ("right", sense > 0)
            )

    def test_many_small_bins_vary_less_than_one_large_one(self):
        def overflow(count):
            text = table(
                [(n, 10 + 10 * n, 8, 80 / count) for n in range(count)] + [("z", 390, 150, 0.001)], "id,lon,lat,kg"
            )
            return self.solve(text, "--cv", 0.25, "--approach", "tight")["trips"][0]["overflow_probability"]

        # The margin of 20 is one standard deviation of one bin, and two of four bins.
        self.assertAlmostEqual(overflow(1), 0.1587, delta=0.001)
        self.assertAlmostEqual(overflow(4), 0.0228, delta=0.001)

    def test_each_point_adds_its_time_once(self):
        text = table([("a", 50, 8), ("b", 90, -8), ("c", 200, -8)])
        for options in [(), ("--cost", "time"), ("--sides", "both"), ("--cost", "time", "--sides", "both")]:
            with self.subTest(options):
                quick, slow = (self.solve(text, "--shift", 9000, "--seconds-per-point", s, *options) for s in (0, 30))
                self.assertAlmostEqual(
                    slow["vehicles"][0]["duration"] - quick["vehicles"][0]["duration"], 90, delta=0.1
                )
                self.assertAlmostEqual(slow["cost"] - quick["cost"], 90 if "time" in options else 0, delta=0.1)

    def test_addresses_go_to_their_stretch_and_side(self):
        rows = [(3, "HIGH ST"), (4, "High St."), (98, "high street"), ("5A", "N 1st Ave"), (20, "Hauptstr.")]
        for header, line in [
            ("id,street,number\n", "p{0},{2},{1}"),
            ("", "p{0},{1},{2},x"),
            ("Address\n", '"{1} {2}, Springfield"'),
            ("Adresse;Ort\n", "{2} {1};Stadt"),
        ]:
            with self.subTest(line):
                text = header + "".join(line.format(n, *row) + "\n" for n, row in enumerate(rows))
                served = self.stored(text, "--demand-per-point", 6, "--sides", "both")
                self.assertEqual(
                    {name: (link["demand"], link["sides"]) for name, link in served.items()},
                    {"high": (18, "both"), "first": (6, "left"), "haupt": (6, "right")},
                )
                self.assertAlmostEqual(served["high"]["right_share"], 2 / 3)

    def test_unplaced_points_are_listed_with_the_reason_and_stay_in_the_project(self):
        text = "id,number,street\na,3,High St\nb,101,High St\nc,3,Low St\nd,,High St\ne,3,Far Rd\n"
        tally = self.check(text)["points"]
        self.assertEqual((tally["read"], tally["placed"]), (5, 1))
        for entry, (name, words) in zip(
            tally["unplaced"], zip("bcde", ["number 101", "Low St", "house number", "cannot get"]), strict=True
        ):
            self.assertEqual(entry["id"], name)
            self.assertIn(words, entry["reason"])
        self.stored(text)
        self.assertEqual(self.json("check", "p.scarp")["points"], tally)
        self.assertIn("Low St", self.scarp("check", "p.scarp").stdout)

    def test_far_points_and_bad_quantities_are_not_placed(self):
        text = table(
            [("a", 50, 8, 4), ("b", 200, 150, 4), ("c", 60, 8, "full"), ("d", 70, 8, ""), ("e", 80, 8, -1)],
            "id,lon,lat,bags",
        )
        found = self.check(text, "--point-demand-field", "bags")
        self.assertEqual(
            ([entry["id"] for entry in found["points"]["unplaced"]], found["total_demand"]), (list("bcde"), 4)
        )
        found = self.check(text, "--point-demand-field", "bags", "--demand-per-point", 2, "--point-reach", 200)
        self.assertEqual(found["total_demand"], 10)

    def test_swapped_latitude_and_longitude_are_noticed(self):
        points = [("a", 50, 8), ("b", 390, 150)]
        swapped_layer = layer([({"id": name}, "Point", place(x, y)[::-1]) for name, x, y in points])
        for text in table(points, "id,lat,lon"), swapped_layer:
            found = self.check(text)
            self.assertEqual(found["points"]["placed"], 2)
            self.assertRegex(" ".join(found["warnings"]), "swapped.*: 2")
        self.assertNotIn("swapped", " ".join(self.check(table(points))["warnings"]))

    def test_coordinates_in_every_usual_form(self):
        lon, lat = place(50, 8)
        for text, options in [
            (f"Bins\n\nNr;Breite;Länge\n1;{lat};{lon}\n".replace(".", ","), ()),
            (f"id,WKT\n1,POINT ({lon} {lat})\n", ()),
            (f'id,location\n1,"({lat}, {lon})"\n', ()),
            (f"1,{lat},{lon}\n", ()),
            ("id,x,y\n1,428383,5539117\n", ("--point-crs", "EPSG:25832")),
            (layer([({}, "Polygon", [[place(40, 5), place(60, 5), place(60, 25), place(40, 5)]])]), ()),
        ]:
            with self.subTest(text):
                self.assertEqual(list(self.stored(text, *options)), ["high"])

    def test_units_and_totals_are_no_points(self):
        header, row = table([("a", 50, 8, 4)], "id,lon,lat,demand").splitlines()
        found = self.check(f"{header}\n,deg,deg,kg\n{row}\nTotal{row[1:]}\n")
        self.assertEqual((found["points"]["read"], found["total_demand"]), (1, 4))

    def test_a_corner_house_stays_on_the_street_that_it_names(self):
        self.assertEqual(list(self.stored(table([("a", 395, 15, "High St")], "id,lon,lat,street"))), ["high"])
        self.assertEqual(list(self.stored(table([("a", 395, 15)]))), ["first"])

    def test_a_repeated_address_counts_once(self):
        text = table([("a", 50, 8), ("a", 50, 8), ("b", 50, 8)])
        self.assertEqual(self.check(text, "--demand-per-point", 1)["total_demand"], 2)
        self.assertEqual(self.check(text, "--demand-per-point", 1, "--point-id-field", "")["total_demand"], 3)

    def test_points_outside_the_area_are_not_moved_into_it(self):
        corners = ",".join(str(degrees) for corner in [(-20, -20), (420, 20)] for degrees in place(*corner)[::-1])
        tally = self.check(table([("a", 50, 8), ("b", 395, 60)]), "--area", corners)["points"]
        self.assertEqual([entry["id"] for entry in tally["unplaced"]], ["b"])

    def test_a_street_with_more_than_a_load_is_cut_between_its_points(self):
        served = self.stored(table([(n, 200, 8) for n in range(10)] + [("z", 390, -8)]), "--demand-per-point", 30)
        self.assertEqual(sum(link["demand"] for link in served.values()), 330)
        self.assertLessEqual(max(link["demand"] for link in served.values()), 80)
        self.assertAlmostEqual(sum(link["cost"] for link in served.values()), 400, delta=0.5)

    def test_a_container_is_a_stop_part_way_along_its_street(self):
        plan = self.solve(
            table([("bank", 150, 8)]), "--demand-per-point", 40, "--u-turn-cost", 0, option="--containers"
        )
        self.assertEqual([service["id"] for service in plan["trips"][0]["services"]], ["bank"])
        self.assertAlmostEqual(plan["cost"], 300, delta=0.5)

    def test_containers_and_addresses_together(self):
        self.write("banks.csv", table([("x", 150, 8), ("y", 150, -8)]))
        served = self.stored(
            table([("a", 50, 8), ("b", 300, 8), ("c", 310, 8)]), "--containers", "banks.csv", "--preset", "waste"
        )
        self.assertEqual(sorted(part["demand"] for part in served.values()), [15, 30, 100, 100])
        self.assertEqual(self.json("check", "p.scarp")["points"], {"read": 5, "placed": 5, "unplaced": []})

    def test_streets_are_served_beside_containers_only_on_request(self):
        text = table([("bank", 150, 8)])
        self.assertEqual(self.check(text, "--preset", "waste", option="--containers")["tasks"], 1)
        found = self.check(text, "--demand-per-km", 10, "--demand-per-point", 5, option="--containers")
        self.assertAlmostEqual(found["total_demand"], 19, delta=0.05)

    def test_nothing_is_lost_or_made_up_wherever_points_lie(self):
        for seed in range(4):
            chance = random.Random(seed)
            points = [
                (n, chance.uniform(-150, 550), chance.uniform(-150, 450), chance.randint(1, 30)) for n in range(80)
            ]
            for option in "--points", "--containers":
                found = self.check(table(points, "id,lon,lat,demand"), "--capacity", 60, option=option)
                lost = {int(entry["id"]) for entry in found["points"]["unplaced"]}
                self.assertEqual(found["total_demand"], sum(demand for n, _, _, demand in points if n not in lost))
                self.assertEqual(found["unserved"], [])
                self.assertAlmostEqual(found["length_m"], 1500, delta=1)

    def test_bad_input_is_refused_with_its_cause(self):
        for text, options, words in [
            (table([("a", 9000, 9000)]), (), "none of the 1 points"),
            ("id,colour\n1,green\n", (), "--point-street-field"),
            ("id,x,y\n1,428383,5539117\n", (), "--point-crs"),
            (table([("a", 50, 8)]), ("--point-demand-field", "kg"), "the columns are id, lon, lat"),
            (table([("a", 50, 8)]), ("--demand-per-point", 9, "--capacity", 5), "check their units"),
            ("x,y\n" + "1,1\n" * 250_100, (), "limit of 250000"),
        ]:
            with self.subTest(words):
                self.assertIn(words, self.scarp("check", *self.arguments(text, "--points"), *options, status=2).stderr)

    def test_an_option_that_cannot_act_says_so(self):
        self.assertIn(
            "--demand-per-point has no effect", self.scarp("check", "streets.geojson", "--demand-per-point", 5).stderr
        )
        self.stored(table([("a", 50, 8)]))
        for command in "check", "solve":
            self.assertIn("--points", self.scarp(command, "p.scarp", "--points", "points.txt", status=2).stderr)

    @needs_shared
    def test_cambridge_from_its_addresses_and_barrels(self):
        streets, folder = SHARED / "data/gis/cambridge.geojson", SHARED / "data/points"
        found = self.json("check", streets, "--points", folder / "cambridge_addresses.csv", "--demand-per-point", 10)
        self.assertEqual(found["points"]["read"], 22_779)
        self.assertGreater(found["points"]["placed"], 0.9 * 22_779)
        self.assertEqual(found["total_demand"], 10 * found["points"]["placed"])
        found = self.json(
            "check",
            streets,
            "--containers",
            folder / "cambridge_litter_barrels.geojson",
            "--point-only",
            "LOCATION=STREET",
        )
        self.assertEqual(found["points"]["read"], 536)
        self.assertEqual(found["tasks"], found["points"]["placed"])
        self.assertGreater(found["tasks"], 520)
