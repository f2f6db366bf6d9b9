"""Tidy defaults, the week and today's rounds, through the command line."""
import csv
import itertools
import json
import math
import random
from collections import Counter, defaultdict

from program import SAMPLE, SHARED, ProgramTest, needs_shared

BRIEFLY = ["--iterations", 400, "--replications", 200]
TIGHT = ["--depot", 0, "--approach", "tight", *BRIEFLY]


def patterns(visits):
    """The days of five, each with the days since the last visit."""
    for days in itertools.combinations(range(5), visits):
        if visits not in (2, 3) or days[-1] - days[0] >= visits:
            yield [(day, (day - days[index - 1] - 1) % 7 + 1) for index, day in enumerate(days)]


def partitions(items):
    if not items:
        yield []
    for size in range(len(items)):
        for others in itertools.combinations(items[1:], size):
            for rest in partitions([item for item in items[1:] if item not in others]):
                yield [(items[0], *others), *rest]


def best_week(links, capacity):
    """The fewest vehicles and the least cost, over all patterns, trips, orders and directions."""
    far = defaultdict(lambda: math.inf, {(node, node): 0 for node in range(5)})
    for one, other, cost, *_ in links:
        far[one, other] = far[other, one] = min(cost, far[one, other])
    for via, one, other in itertools.product(range(5), repeat=3):
        far[one, other] = min(far[one, other], far[one, via] + far[via, other])

    def trip_cost(trip):
        def cost(order, turns):
            ends = [0, *(links[task][end ^ turn] for (task, _), turn in zip(order, turns) for end in (0, 1)), 0]
            return sum(far[pair] for pair in zip(ends[::2], ends[1::2])) + sum(links[task][2] for task, _ in order)

        if sum(links[task][3] * gap / 7 for task, gap in trip) > capacity:
            return math.inf
        ways = itertools.product(itertools.permutations(trip), itertools.product((0, 1), repeat=len(trip)))
        return min(cost(*way) for way in ways)

    known = {}

    def day_cost(visits, fleet):
        if visits not in known:
            known[visits] = [(len(trips), sum(map(trip_cost, trips))) for trips in partitions(list(visits))]
        return min((cost for count, cost in known[visits] if count <= fleet), default=math.inf)

    for fleet in itertools.count(1):
        best = math.inf
        for chosen in itertools.product(*(list(patterns(link[4])) for link in links)):
            visited = [(day, (task, gap)) for task, own in enumerate(chosen) for day, gap in own]
            days = [tuple(visit for on, visit in visited if on == day) for day in range(5)]
            best = min(best, sum(day_cost(visits, fleet) for visits in days))
        if best < math.inf:
            return fleet, best


def ladder(rungs, extra=lambda rung: ""):
    """Two long streets with lanes between them. `extra` gives the further cells of each rung's three links."""
    return "".join(
        f"{one},{other},100,10,{name}{extra(n)}\n"
        for n in range(rungs)
        for one, other, name in (
            (2 * n, 2 * n + 2, "North Road"),
            (2 * n + 1, 2 * n + 3, "South Road"),
            (2 * n, 2 * n + 1, f"Lane {n}"),
        )
    )


class WeekTest(ProgramTest):
    def table(self, links):
        rows = "".join(",".join(map(str, link)) + "\n" for link in links)
        return self.write("week.csv", "from,to,cost,demand,frequency\n" + rows)

    def test_tiny_weeks_match_brute_force(self):
        draw = random.Random(2)
        for _ in range(8):
            links = [
                (draw.randint(0, node - 1), node, draw.randint(1, 20), 7 * draw.randint(1, 2), draw.randint(1, 5))
                for node in range(1, 5)
            ]
            plan = self.json("solve", self.table(links), "--capacity", 14, "--week", 5, *TIGHT)
            self.assertEqual((plan["week"]["vehicles"], plan["cost"]), best_week(links, 14), links)
            days = defaultdict(list)
            for trip in plan["trips"]:
                for service in trip["services"]:
                    days[int(service["id"]) - 1].append(trip["day"])
            for task, link in enumerate(links):
                self.assertIn(days[task], [[day for day, _ in pattern] for pattern in patterns(link[4])])
            self.assertAlmostEqual(sum(trip["load"] for trip in plan["trips"]), sum(link[3] for link in links))

    def test_a_week_survives_a_project_a_report_and_a_list(self):
        rows = ladder(6, lambda rung: f",{1 + rung % 3},{'Thu' if rung == 0 else ''}")
        town = self.write("town.csv", "from,to,length_m,demand,name,frequency,fixed_day\n" + rows)
        flags = ["--capacity", 40, "--week", 5, "--shift", 1500, "--day-cv", 0.2]
        plan = self.json("solve", town, *flags, *TIGHT, "--replications", 20000, "--output", "a.scarp")
        self.assertAlmostEqual(plan["formula"]["sd_cost"] / plan["simulation"]["sd_cost"], 1, delta=0.1)
        self.assertEqual([trip["day"] for trip in plan["trips"] if "3" in [s["id"] for s in trip["services"]]], [3])
        for name in ("a.json", "a.csv"):
            self.scarp("export", "a.scarp", "--output", name)
            again = self.json("evaluate", "a.scarp", name)
            for key in ("day", "load", "path"):
                self.assertEqual([trip[key] for trip in again["trips"]], [trip[key] for trip in plan["trips"]])
        self.assertLessEqual(self.json("solve", "a.scarp", "--start", "a.json")["cost"], plan["cost"])
        self.scarp("export", "a.scarp", "--day", "Thursday", "--output", "day.json")
        self.assertEqual({trip["day"] for trip in json.loads((self.folder / "day.json").read_text())["trips"]}, {3})
        self.scarp("export", "a.scarp", "--street-days", "--output", "days.csv")
        with open(self.folder / "days.csv", encoding="utf-8-sig") as file:
            self.assertIn({"street": "Lane 0", "between": "", "days": "Thursday"}, list(csv.DictReader(file)))

    def test_days_that_a_street_may_not_have_are_a_fault(self):
        flags = [self.table([(0, 1, 5, 7, 2)]), "listed.csv", "--capacity", 9, "--week", 5, "--depot", 0]
        for days, status in (("Mon Wed", 0), ("Mon Tue", 3), ("Mon Mon", 3), ("Mon", 2), ("Mon Sun", 2)):
            self.write("listed.csv", "trip,id,day\n" + "".join(f"{n},1,{day}\n" for n, day in enumerate(days.split())))
            self.scarp("evaluate", *flags, status=status)

    def test_visits_that_do_not_fit_are_refused_or_said_to_be_idle(self):
        for visits, message in ((6, "more visits than the 5 days"), (1.5, "whole number of visits")):
            table = self.table([(0, 1, 5, 7, visits)])
            self.assertIn(message, self.scarp("solve", table, "--capacity", 9, "--week", 5, *TIGHT, status=2).stderr)
        self.assertIn("without --week", self.scarp("check", self.table([(0, 1, 5, 7, 2)])).stderr)


class TidyTest(ProgramTest):
    def test_the_sample_is_tidy_and_fair_unless_that_is_lifted(self):
        usual = self.json("solve", SAMPLE, "--iterations", 3000)
        lifted = self.json("solve", SAMPLE, "--iterations", 3000, "--overlap", 0, "--balance", 0, "--overtime-limit", 1)
        self.assertLess(usual["crews"]["overlap"], 0.75 * lifted["crews"]["overlap"])
        self.assertLess(usual["crews"]["shared_streets"], lifted["crews"]["shared_streets"])
        self.assertLess(max(each["overtime_probability"] for each in usual["vehicles"]), 0.1001)

    def test_the_usual_limit_on_overtime_yields_and_a_given_one_does_not(self):
        street = self.write("one.csv", "from,to,length_m\n0,1,1000\n1,0,1000\n")
        flags = ["solve", street, "--preset", "waste", "--shift", 1460, "--vehicles", 1, *TIGHT]
        self.assertIn("gave way", self.scarp(*flags).stderr)
        self.scarp(*flags, "--overtime-limit", 0.1, status=3)

    def test_no_weight_buys_even_days_by_padding_them(self):
        star = self.write("star.csv", "from,to,length_m,demand\n0,1,3000,5\n0,2,100,5\n0,3,100,5\n0,4,100,5\n")
        flags = ["--capacity", 99, "--shift", 2900, "--unload-time", 300, *TIGHT]
        plan = self.json("solve", star, *flags, "--balance", 1000)
        self.assertEqual((len(plan["vehicles"]), len(plan["trips"]), plan["cost"]), (2, 2, 6600))


class TodaysRoundsTest(ProgramTest):
    def setUp(self):
        super().setUp()
        rows = ladder(8, lambda rung: f",{'AB'[rung % 2]},{1 + rung % 2}")
        self.town = self.write("town.csv", "from,to,length_m,demand,name,beat,day\n" + rows)
        self.flags = [self.town, "--capacity", 200, *TIGHT]

    def test_the_weight_trades_savings_against_change(self):
        plans = self.json("compare", *self.flags, "--round-field", "beat", "--curve", "--overlap", 1)["plans"]
        self.assertEqual([each["name"] for each in plans[0]["vehicles"]], ["A", "B"])
        self.assertEqual((plans[0]["name"], plans[0]["changes"]["streets"]), ("today", 0))
        self.assertGreater(plans[-1]["changes"]["streets"], 0)
        self.assertLess(plans[-1]["cost"], plans[0]["cost"])
        kept = self.json("solve", *self.flags, "--round-field", "beat", "--keep", 1e6, "--overlap", 1, "--week", 2)
        self.assertEqual((kept["changes"]["streets"], kept["changes"]["day"]["streets"]), (0, 0))
        self.assertEqual([(each["name"], each["day"]) for each in kept["vehicles"]], [("A", 0), ("B", 1)])
        self.assertIn("--rounds", self.scarp("solve", *self.flags, "--keep", 1, status=2).stderr)

    def test_random_lists_are_read_as_written_and_kept_in_a_project(self):
        draw = random.Random(4)
        self.scarp("solve", *self.flags, "--output", "a.scarp")
        for _ in range(5):
            rounds = {str(link): draw.choice(["Süd", "=1", "7"]) for link in range(1, 25)}
            rows = draw.sample([f"{name};{link}\n" for link, name in rounds.items()], len(rounds))
            self.write("rounds.csv", "Route;Id\n" + "".join(rows))
            self.scarp("solve", "a.scarp", "--rounds", "rounds.csv", "--iterations", 1, "--output", "a.scarp")
            trips = self.json("solve", "a.scarp", "--as-today")["trips"]
            self.assertEqual({each["id"]: trip["vehicle_name"] for trip in trips for each in trip["services"]}, rounds)

    def test_tickets_scale_each_round_and_strays_go_with_the_nearest(self):
        listed = self.write("rounds.csv", "street,round\nnorth road,A\nSouth Road,B\nMoon Lane,B\n")
        weighed = {"id": "A", "days": 9, "mean": 160, "p50": 160, "p95": 170, "p99": 180}
        model = self.write("model.json", json.dumps({"day_cv": 0.1, "round_cv": 0.1, "rounds": [weighed]}))
        run = self.scarp("solve", *self.flags, "--rounds", listed, "--demand-model", model, "--as-today", "--json")
        for part in ("Moon Lane", "go with the nearest: 8", "A × 2"):
            self.assertIn(part, run.stderr)
        self.assertEqual(sum(trip["load"] for trip in json.loads(run.stdout)["trips"]), 160 + 80 + 80)

    @needs_shared
    def test_cambridges_sweeping_districts_are_todays_rounds(self):
        districts = SHARED / "data/points/cambridge_sweeping_districts.geojson"
        flags = [SHARED / "data/gis/cambridge.geojson", "--preset", "sweeping", "--rounds", districts, *BRIEFLY]
        plan = self.json("solve", *flags, "--round-field", "District", "--keep", 1e6)
        names = {each["properties"]["District"] for each in json.loads(districts.read_text())["features"]}
        self.assertEqual(Counter(each["name"] for each in plan["vehicles"]), Counter(names))
        self.assertEqual(plan["changes"]["streets"], 0)
