"""Lists of trips: their ends, sides and names, their mending, and what crews get of them."""
import json
import subprocess
import zipfile
from xml.etree import ElementTree

from program import ProgramTest

TOWN = """id,name,from,to,length,demand,sides,oneway
1,Long Road,yard,a,300,2,,
2,Long Road,a,b,300,2,,
3,Long Road,b,c,300,2,,
4,Pond Lane,b,e,200,2,both,
5,Kiln Row,e,yard,400,2,both,yes
"""
NODES = "id,lat,lon\nyard,52,0\na,52,0.004\nb,52,0.008\nc,52,0.012\ne,52.002,0.006\n"
NAMED = "lorry,trip,street\nKX17,Northfield,Long Road\nKX17,Riverside,Pond Lane\nKX17,Riverside,Kiln Row\n"


class PlanListTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.town = [self.write("town.csv", TOWN), "--depot", "yard", "--replications", 10, "--threads", 1]

    def evaluate(self, rows, *options, capacity=10, status=0):
        listed = self.write("l.csv", rows)
        return self.json("evaluate", *self.town, listed, "--capacity", capacity, *options, status=status)

    def served(self, rows):
        trips = self.evaluate(rows)["trips"]
        return [" ".join(f"{each['from']}>{each['to']}" for each in trip["services"]) for trip in trips]

    def refusal(self, rows):
        return self.scarp("evaluate", *self.town, self.write("l.csv", rows), "--capacity", 10, status=2).stderr

    def test_ends_name_a_stretch_by_nodes_or_by_cross_streets(self):
        rest = "3,Pond Lane,,\n3,Kiln Row,,\n"
        for first, second in [("b,yard", "b,c"), ("Pond Lane,kiln row", ",c")]:
            found = self.served(f"trip,street,from,to\n1,Long Road,{first}\n2,Long Road,{second}\n{rest}")
            self.assertEqual(found[:2], ["b>a a>yard", "b>c"])
        self.assertIn("no stretch", self.refusal("trip,street,from,to\n1,Long Road,yard,e\n"))
        self.assertIn("runs only from e to yard", self.refusal("trip,street,from,to\n1,Kiln Row,yard,e\n"))

    def test_a_side_is_one_kerb(self):
        rows = "trip,street,side\n1,Pond Lane,left\n2,Pond Lane,R\n3,Kiln Row,left\n4,Kiln Row,right\n4,Long Road,\n"
        self.assertEqual(self.served(rows)[:3], ["e>b", "b>e", "e>yard"])
        self.assertEqual(self.evaluate(rows)["trips"][2]["services"][0]["side"], "left")
        self.assertIn("served twice", self.refusal("trip,street,side\n1,Kiln Row,left\n2,Kiln Row,left\n"))
        self.assertIn("left or right", self.refusal("trip,street,side\n1,Kiln Row,odd\n"))

    def test_an_overloaded_trip_is_priced_and_flagged(self):
        plan = self.evaluate(NAMED, capacity=5, status=3)
        self.assertEqual([(trip["load"], trip.get("overloaded")) for trip in plan["trips"]], [(6, True), (4, None)])
        self.assertEqual(plan["cost"], self.evaluate(NAMED)["cost"])

    def test_a_start_plan_is_mended(self):
        rows = "trip,id,from,to\nNorth,1,,\nNorth,2,,\nNorth,3,,\nNorth,99,,\nSouth,5,yard,e\nSouth,1,,\n"
        done = self.scarp(
            "solve", *self.town, "--capacity", 5, "--start", self.write("l.csv", rows), "--iterations", 20, "--json"
        )
        trips = json.loads(done.stdout)["trips"]
        self.assertEqual(sorted(each["id"] for trip in trips for each in trip["services"]), list("1234455"))
        self.assertLessEqual(max(trip["load"] for trip in trips), 5)
        self.assertEqual([trip.get("name") for trip in trips].count("North"), 1)
        for words in ("dropped from the plan: 99", "more than once", "so Scarp chose: 5", "overloaded trips: 1"):
            self.assertIn(words, done.stderr)

    def test_names_reach_the_project_and_read_back_from_its_exports(self):
        for number, day in enumerate([[], ["--shift", 20000]]):
            project = f"p{number}.scarp"
            self.evaluate(NAMED, *day, "--output", project)
            for name in ("out.csv", "out.json"):
                self.scarp("export", project, "--output", name)
                trips = self.json("evaluate", project, name)["trips"]
                names = [(trip["name"], trip["vehicle_name"]) for trip in trips]
                self.assertEqual(names, [("Northfield", "KX17"), ("Riverside", "KX17")])
        counted = self.evaluate(NAMED.replace("KX17", "1").replace("Northfield", "1").replace("Riverside", "2"))
        self.assertFalse({"name", "vehicle_name"} & set(counted["trips"][0]))

    def test_a_crew_gets_its_names_and_one_line_with_its_steps(self):
        self.evaluate(NAMED, "--shift", 20000, "--nodes", self.write("n.csv", NODES), "--output", "p.scarp")
        self.scarp("export", "p.scarp", "--output", "crews.zip")
        with zipfile.ZipFile(self.folder / "crews.zip") as pack:
            sheet, track = (pack.read(name) for name in pack.namelist())
            self.assertTrue(pack.namelist()[1].endswith("_vehicle-1_KX17.gpx"))
        text = subprocess.run(["pdftotext", "-", "-"], input=sheet, capture_output=True, check=True).stdout.decode()
        self.assertIn("Vehicle 1: KX17 · Trip 2 of 2: Riverside", text)
        gpx = ElementTree.fromstring(track)
        (segment,) = gpx.findall(".//{*}trkseg")
        line = [(point.get("lat"), point.get("lon")) for point in segment]
        plan = self.json("evaluate", "p.scarp", "l.csv")
        self.assertEqual(len(line), 1 + sum(len(trip["path"]) for trip in plan["trips"]))
        cues = [point for point in gpx.findall("{*}wpt") if point.findtext("{*}type")]
        self.assertEqual({cue.findtext("{*}type") for cue in cues}, {"turn", "serve", "unload"})
        self.assertEqual(cues[0].findtext("{*}name"), "1.1 Head E: Serve Long Road")
        at = 0
        for cue in cues:
            at = line.index((cue.get("lat"), cue.get("lon")), at)
