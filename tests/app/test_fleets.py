"""Fleet tables, depots, the rules of the day and VRPLIB files, through the command line."""
import csv
import itertools
import math
import random

from osm_rules import OsmRules
from program import ROOT, SAMPLE, SHARED, ProgramTest, needs_shared, ring

BRIEFLY = ["--iterations", 300, "--replications", 200]
SAMPLE_FLEET = ROOT / "resources/sample/wrenfold-fleet.csv"
STREETS = """from,to,length_m,demand,class,urgency,speed
a,b,1000,5,main,,72
b,c,1000,5,side,school,
c,d,1000,5,side,,
"""
ROW = ["--capacity", 10, "--depot", "a", "--serve-speed", 36, "--approach", "tight", *BRIEFLY]


def vrplib(places, demands, head, tail=""):
    def rows(values):
        return "".join(f"{number} {value}\n" for number, value in enumerate(values, 1))

    return (
        f"NAME : tiny\nDIMENSION : {len(places)}\nEDGE_WEIGHT_TYPE : EUC_2D\n{head}\n"
        f"NODE_COORD_SECTION\n{rows(f'{x} {y}' for x, y in places)}DEMAND_SECTION\n{rows(demands)}"
        + "".join(f"{name}_SECTION\n{rows(values)}" for name, values in dict(tail).items())
        + "DEPOT_SECTION\n1\n-1\nEOF\n"
    )


class FleetTableTest(ProgramTest):
    def test_a_small_lorry_earns_its_keep_in_the_sample_town(self):
        large = self.write("large.csv", "".join(SAMPLE_FLEET.read_text().splitlines(keepends=True)[:2]))
        flags = ["--cost", "money", "--approach", "tight", "--balance", 0, "--iterations", 2000]
        alone, mixed = (self.json("solve", SAMPLE, "--fleet", table, *flags) for table in (large, SAMPLE_FLEET))
        self.assertIn("small", [vehicle["type"] for vehicle in mixed["vehicles"]])
        self.assertLess(mixed["cost"], 0.99 * alone["cost"])
        # The cost rounds each link's money, and the ledger does not.
        self.assertAlmostEqual(mixed["totals"]["money_per_day"], mixed["cost"], places=2)
        self.assertAlmostEqual(mixed["totals"]["money_per_year"], 260 * mixed["totals"]["money_per_day"], places=2)

    def test_a_fleet_survives_a_project_a_report_and_a_list(self):
        table = self.write("f.csv", "name;count;capacity;depot;end;shift\n=big;1;15,5;1;2;0:05\nwee;;5;4;;\n")
        flags = ["--fleet", table, "--break", "100,20", "--start-time", "6:30"]
        network = self.write("ring.dat", ring(8))
        plan = self.json("solve", network, *flags, *BRIEFLY, "--output", "a.scarp")
        self.assertEqual(self.json("check", "a.scarp")["vehicle_types"][0]["shift"], 300)
        for name in ("a.json", "a.csv"):
            self.scarp("export", "a.scarp", "--output", name)
            again = self.json("evaluate", "a.scarp", name)
            self.assertEqual(again["vehicles"][0]["break"], plan["vehicles"][0]["break"])
            for key in ("vehicle_type", "capacity", "depot", "path"):
                self.assertEqual([trip[key] for trip in again["trips"]], [trip[key] for trip in plan["trips"]])

    def test_random_tables_are_read_as_written(self):
        network, draw = self.write("ring.dat", ring(4)), random.Random(3)
        for _ in range(12):
            columns = ["name", "capacity", *draw.sample(["count", "fixed_cost", "cost_per_km", "height"], 2)]
            draw.shuffle(columns)
            rows = [
                {key: f'é "{number}", x' if key == "name" else draw.randint(5, 9) for key in columns}
                for number in range(draw.randint(1, 5))
            ]
            with open(self.folder / "f.csv", "w", encoding=draw.choice(["utf-8", "utf-16"]), newline="") as file:
                writer = csv.DictWriter(file, columns, delimiter=draw.choice(",;\t"))
                writer.writeheader()
                writer.writerows(rows)
            types = self.json("check", network, "--fleet", "f.csv")["vehicle_types"]
            self.assertEqual([{key: each[key] for key in columns} for each in types], rows)

    def test_faults_name_their_line(self):
        network = self.write("ring.dat", ring(4))
        for text, message in {
            "name,count\na,1\n": '"capacity" column',
            "name,capacity\na,10\na,9\n": 'line 3: two types of vehicle are called "a"',
            "name,capacity,count\na,10,1.5\n": "count must be a whole number",
            "name,capacity,depot\na,10,99\n": "line 2: the depot, node 99",
            "name,capacity,depot\na,10,52.1,4.3\n": "may lack its quotes",
            "name,capacity,count\na,10,0\n": "lists no vehicle",
            "name,capacity\n" + "".join(f"t{n},10\n" for n in range(41)): "from 1 to 40 types",
        }.items():
            self.assertIn(message, self.scarp("check", network, "--fleet", self.write("f.csv", text), status=2).stderr)
        odd = self.write("f.csv", "name,capacity,colour\na,10,red\n")
        self.assertIn("colour", self.scarp("check", network, "--fleet", odd).stderr)
        self.assertIn("for an hour", self.scarp("solve", network, "--cost", "money", status=2).stderr)

    def test_each_trip_returns_to_its_own_depot(self):
        plan = self.json("solve", self.write("ring.dat", ring(8)), "--depots", "1,5", *BRIEFLY)
        self.assertEqual({trip["depot"] for trip in plan["trips"]}, {"1", "5"})
        for trip in plan["trips"]:
            self.assertEqual([trip["path"][0]["from"], trip["path"][-1]["to"]], [trip["depot"]] * 2)

    @needs_shared
    def test_each_type_keeps_to_its_limits_on_a_real_map(self):
        sizes = {
            "large": {"weight": 32, "height": 3.9, "width": 2.55, "length": 11, "axleload": 11.5},
            "small": {"weight": 3, "height": 1.9, "width": 1.8, "length": 5, "axleload": 2},
        }
        table = "name,capacity,weight,height,width,length,axle_load\n" + "".join(
            f"{name},{400 * size['weight']},{','.join(map(str, size.values()))}\n" for name, size in sizes.items()
        )
        town = SHARED / "data/osm/monaco.osm.pbf"
        plan = self.json("solve", town, "--preset", "waste", "--fleet", self.write("f.csv", table), *BRIEFLY)
        rules = {name: OsmRules(town, size) for name, size in sizes.items()}
        for trip in plan["trips"]:
            self.assertEqual(list(rules[trip["vehicle_type"]].faults(trip["path"])), [])
            self.assertLessEqual(trip["load"], trip["capacity"])
        small = [step for trip in plan["trips"] if trip["vehicle_type"] == "small" for step in trip["path"]]
        self.assertTrue(any(list(rules["large"].step_faults(step)) for step in small))
        self.assertIn("large", {trip["vehicle_type"] for trip in plan["trips"]})


class DayRulesTest(ProgramTest):
    def solve(self, *flags, status=0):
        return self.json("solve", self.write("row.csv", STREETS), *ROW, *flags, status=status)

    def test_speeds_come_from_the_class_the_column_or_the_one_speed(self):
        def seconds(*flags):
            return self.solve("--capacity", 15, *flags)["totals"]["crew_hours"] * 3600 - 300

        self.assertAlmostEqual(seconds(), 50 + 120 + 120)
        self.assertAlmostEqual(seconds("--speeds", "side=18"), 50 + 200 + 200)
        self.assertAlmostEqual(seconds("--travel-speed", 36), 300)
        self.assertAlmostEqual(self.solve("--capacity", 15, "--cost", "time")["cost"], 300 + 290)

    def test_crews_share_the_work_and_days_end_elsewhere(self):
        plan = self.solve("--crews", 3, "--end", "d")
        self.assertEqual([plan["trips"][each["trips"][-1]]["path"][-1]["to"] for each in plan["vehicles"]], ["d"] * 3)

    def test_deadlines_are_met_or_named(self):
        flags = ["--priority-field", "urgency", "--start-time", "23:59", "--deadline"]
        school = self.solve(*flags, "school=0:02")["priorities"][0]
        self.assertEqual((school["priority"], school["deadline"], school["done_after"]), ("school", 180, 150))
        self.assertEqual(school["late_probability"], 0)
        self.assertEqual(self.solve(*flags, "school=100", status=3)["priorities"][0]["late_probability"], 1)
        self.assertEqual(self.solve("--deadline", "main=100")["priorities"][0]["done_after"], 100)

    def test_malformed_rules_are_refused(self):
        for flags, message in (
            (["--deadline", "park=100"], "they have main, side"),
            (["--deadline", "100"], "PRIORITY=SECONDS"),
            (["--deadline", "main=8:00"], "--start-time"),
            (["--break", "100"], "AFTER,SECONDS"),
            (["--start-time", "7"], "H:MM"),
            (["--speeds", "main=0"], "from 0.1 to 200"),
            (["--crews", 4], "cannot all have work"),
            (["--end", "z"], "node z"),
        ):
            self.assertIn(message, self.scarp("solve", self.write("row.csv", STREETS), *ROW, *flags, status=2).stderr)


class VrplibTest(ProgramTest):
    def test_tiny_mixed_fleets_reach_the_optimum_by_the_published_rule(self):
        draw = random.Random(5)
        for _ in range(6):
            places = [(draw.randint(-50, 50), draw.randint(0, 99)) for _ in range(6)]
            demands = [0] + [draw.randint(1, 5) for _ in range(5)]
            fleet = [(14, 900, 110), (8, 300, 70), (8, 300, 70)]
            sections = zip(["CAPACITY", "VEHICLES_FIXED_COST", "VEHICLES_UNIT_DISTANCE_COST"], zip(*fleet))

            def cost(stops, capacity, fixed, unit):
                length = min(
                    sum(math.dist(places[a], places[b]) for a, b in itertools.pairwise((0, *order, 0)))
                    for order in itertools.permutations(stops)
                )
                return math.inf if sum(demands[stop] for stop in stops) > capacity else fixed + unit * length

            best = min(
                sum(cost([n + 1 for n in range(5) if owners[n] == each], *fleet[each]) for each in set(owners))
                for owners in itertools.product(range(3), repeat=5)
            )
            file = self.write("a.vrp", vrplib(places, demands, "TYPE : HFVRP\nVEHICLES : 3", sections))
            plan = self.json("solve", file, "--approach", "tight", *BRIEFLY, "--output", "a.scarp")
            self.assertAlmostEqual(plan["cost"], best, delta=0.1)
            self.assertEqual(self.json("solve", "a.scarp")["cost"], plan["cost"])
            self.assertEqual(sorted(each["id"] for trip in plan["trips"] for each in trip["services"]), list("23456"))

    def test_plain_files_round_each_distance_and_take_no_short_cut(self):
        file = self.write("a.vrp", vrplib([(0, 0), (1, 1), (2, 2)], [0, 5, 5], "TYPE : CVRP\nCAPACITY : 5"))
        self.assertEqual(self.json("solve", file, *BRIEFLY)["cost"], 2 * 1 + 2 * 3)
        matrix = "DIMENSION: 3\nCAPACITY: 9\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: LOWER_ROW\n"
        matrix += "EDGE_WEIGHT_SECTION\n4 9\n2\nDEMAND_SECTION\n1 0\n2 1\n3 1\nDEPOT_SECTION\n1\n"
        self.assertEqual(self.json("solve", self.write("b.vrp", matrix), *BRIEFLY)["cost"], 15)

    def test_what_cannot_be_planned_is_refused(self):
        whole = vrplib([(0, 0), (1, 1), (2, 2)], [0, 5, 5], "CAPACITY : 5")
        for text, message in (
            (whole.replace("CAPACITY", "DISTANCE : 9\nCAPACITY"), "DISTANCE"),
            (whole.replace("EUC_2D", "GEO"), "GEO"),
            (whole.replace("DIMENSION : 3", "DIMENSION : 5000"), "1001"),
            (whole.replace("3 5\n", ""), "DEMAND_SECTION has 2 entries"),
            (whole.replace("1\n-1", "1\n2\n-1"), "does not fit"),
        ):
            self.assertIn(message, self.scarp("check", self.write("a.vrp", text), status=2).stderr)
