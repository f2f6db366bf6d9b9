"""Tables of streets: units, reverse costs, sides and heavy streets; and benchmark files that miscount."""
import random

from program import ProgramTest, ring

QUICK = ["--approach", "tight", "--iterations", 50, "--threads", 1, "--replications", 10]


class TableTest(ProgramTest):
    def check(self, text, *options):
        return self.json("check", self.write("t.csv", text), "--depot", "a", *options)

    def solve(self, text, *options):
        return self.json("solve", self.write("t.csv", text), "--depot", "a", "--capacity", 100, *QUICK, *options)

    def refusal(self, text, *options):
        return self.scarp("check", self.write("t.csv", text), *options, status=2).stderr

    def test_a_heading_gives_the_unit_of_length(self):
        for heading, metres in [
            ("Length (km)", 5000),
            ("length_km", 5000),
            ("LengthKm", 5000),
            ("LENGTHKM", 5000),
            ("Länge in km", 5000),
            ("Distance [miles]", 8046.72),
            ("miles", 8046.72),
            ("len_ft", 1.524),
            ("Length (100 m)", 500),
            ("length_m", 5),
        ]:
            with self.subTest(heading):
                found = self.check(f"from,to,{heading}\na,b,5\n", "--demand-per-km", 1000)
                self.assertAlmostEqual(found["total_demand"], metres)
                self.assertAlmostEqual(found["length_m"], metres)
        found = self.check("from,to,length\na,b,1000\n", "--demand-per-km", 1000, "--cost-unit", "ft")
        self.assertAlmostEqual(found["total_demand"], 304.8)

    def test_lengths_without_a_unit_are_not_trusted(self):
        self.assertIn("kilometres or miles", str(self.check("from,to,length\na,b,0.4\n", "--demand-per-km", 1)))
        self.assertIn("degrees", self.refusal("from,to,length\na,b,0.002\n", "--demand-per-km", 1))
        self.assertIn("holds times", self.refusal("from,to,time_min\na,b,2\n", "--demand-per-km", 1))

    def test_degrees_give_way_to_metres(self):
        table = "source,target,length,length_m,cost,reverse_cost\na,b,0.002,222.5,0.002,0.002\n"
        self.assertEqual(self.solve(table, "--demand-per-km", 100)["cost"], 445)
        table = "source,target,cost,x1,y1,x2,y2\na,b,0.002,10,60,10.002,60\n"
        self.assertAlmostEqual(self.check(table, "--demand-per-km", 1000)["total_demand"], 111.6, delta=0.5)

    def test_a_rate_goes_by_the_length_beside_the_cost(self):
        plan = self.solve("from,to,cost,length_km\na,b,7,2\n", "--demand-per-km", 10)
        self.assertEqual((plan["cost"], plan["trips"][0]["load"]), (14, 20))

    def test_a_day_takes_the_time_that_its_units_give(self):
        for heading, value, seconds in [
            ("length_m", 1000, 840),
            ("length", 1000, 840),
            ("Length (km)", 1, 840),
            ("Time (min)", 3, 360),
            ("time", 50, 100),
        ]:
            with self.subTest(heading):
                plan = self.solve(f"from,to,{heading},demand\na,b,{value},1\n", "--shift", 7200)
                self.assertAlmostEqual(plan["vehicles"][0]["duration"], seconds)

    def test_demands_have_units_too(self):
        table = "from,to,length_m,Demand (t)\na,b,500,2\n"
        self.assertEqual(self.check(table, "--preset", "waste", "--demand-field", "Demand (t)")["total_demand"], 2000)
        self.assertIn("same unit", str(self.check(table, "--capacity", 10000)["warnings"]))
        self.assertEqual(self.check("from,to,length_m,demand_kg_per_km\na,b,500,30\n")["total_demand"], 15)
        self.assertEqual(self.solve("from,to,Weight (kg),length_km,demand\na,b,9,2,1\n")["cost"], 4)

    def test_a_closed_direction_is_not_driven(self):
        rest = "b,c,300,300,0\nc,a,300,300,0\n"
        for row, order in [
            ("a,b,100,-1", "bca"),
            ("a,b,-1,100", "cba"),
            ("a,b,100,1000000", "bca"),
            ("a,b,100,Infinity", "bca"),
        ]:
            with self.subTest(row):
                plan = self.solve(f"source,target,cost,reverse_cost,demand\n{row},1\n{rest}")
                self.assertEqual("".join(step["to"] for step in plan["trips"][0]["path"]), order)
                self.assertEqual(plan["cost"], 700)
        table = "source,target,cost,reverse_cost,length_m,demand\na,b,5,-5,100,1\nb,a,9,9,900,0\n"
        self.assertEqual(self.solve(table, "--cost-field", "length_m")["cost"], 1000)

    def test_each_direction_costs_what_its_column_says(self):
        for seed in range(8):
            draw = random.Random(seed)
            costs = [(draw.randint(1, 500), draw.randint(1, 500)) for _ in range(4)]
            rows = "".join(f"{a},{b},{there},{back},0\n" for a, b, (there, back) in zip("abcd", "bcde", costs))
            plan = self.solve(f"source,target,cost,reverse_cost,demand\n{rows}e,f,10,10,1\n")
            self.assertEqual(plan["cost"], sum(map(sum, costs)) + 20)

    def test_a_named_kerb_fixes_the_direction_and_is_saved(self):
        table = "from,to,length,demand,kerb\na,b,400,10,R\nb,c,300,20,left\nc,a,300,0,\n"
        for side, moves in [("right", ["ab", "cb"]), ("left", ["ba", "bc"])]:
            self.solve(table, "--drive-on", side, "--output", f"{side}.scarp")
            trip = self.json("solve", f"{side}.scarp")["trips"][0]
            self.assertEqual(sorted(each["from"] + each["to"] for each in trip["services"]), moves)
            self.assertEqual(trip["load"], 30)
        turned = self.solve("from,to,length,demand,sides,oneway\na,b,9,1,right,-1\na,b,9,0,,no\n")
        self.assertEqual(turned["trips"][0]["services"][0]["side"], "left")
        self.assertIn("left or right", self.refusal("from,to,length,sides\na,b,9,north\n"))

    def test_a_street_heavier_than_a_lorry_is_shared(self):
        self.write("nodes.csv", "id,lat,lon\na,52,0\nb,52.001,0\n")
        plan = self.solve("from,to,length,demand\na,b,300,210\n", "--nodes", "nodes.csv", "--output", "p.scarp")
        self.assertEqual([trip["load"] for trip in plan["trips"]], [70, 70, 70])
        self.assertEqual(plan["cost"], 200 + 400 + 600)
        self.scarp("export", "p.scarp", "--output", "p.gpx")
        self.assertEqual(self.check("from,to,length,demand,sides\na,b,9,150,both\n", "--capacity", 100)["links"], 1)

    def test_a_whole_benchmark_file_may_miscount_but_a_cut_one_may_not(self):
        nearp = (
            "Name: n\nCapacity: 9\nDepot Node: 1\n#Nodes: 3\n#Edges: 2\n#Arcs: 1\n#Required N: 0\n#Required E: 2\n"
            "#Required A: 0\nReE.\nE1 1 2 5 1 5\nARC\nNrA1 2 3 4\n"
        )
        for whole, cut_at, links in [
            (ring(4).replace("REQ : 4", "REQ : 5"), "DEPOSITO", 4),
            (nearp, "ARC\n", 2),
            ("3\n3\n0 1 5 1\n1 2 5 1\n2\n9\n", "2\n9", 2),
        ]:
            found = self.json("check", self.write("whole.dat", whole))
            self.assertEqual(found["links"], links)
            self.assertIn("announces", str(found["warnings"]))
            cut = self.write("cut.dat", whole[: whole.index(cut_at)])
            self.assertIn("cut short", self.scarp("check", cut, "--depot", 1, status=2).stderr)
        self.assertIn("second depot", self.scarp("check", self.write("two.dat", ring(4) + "DEPOSITO : 2\n")).stderr)
