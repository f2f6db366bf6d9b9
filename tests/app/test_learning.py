"""scarp learn and --demand-model: tickets as councils keep them, and forecasts that come true."""
import datetime
import gzip
import json
import math
import random
import statistics
import zipfile

from program import SAMPLE, SHARED, ProgramTest, needs_shared

QUICK = ("--iterations", 5, "--threads", 1, "--replications", 20)


def tickets(seed=1, days=60, rounds=6, day_cv=0.1, round_cv=0.2):
    """Rows of date, round and weight, with lognormal factors."""
    chance = random.Random(seed)

    def factor(cv):
        variance = math.log1p(cv * cv)
        return chance.lognormvariate(-variance / 2, math.sqrt(variance))

    rows = []
    for number in range(days):
        date, shared = datetime.date(2023, 1, 2) + datetime.timedelta(number), factor(day_cv)
        rows += [(date, f"R{n}", round((5000 + 500 * n) * shared * factor(round_cv))) for n in range(rounds)]
    return rows


def table(rows, header="date,round,weight", line="{0},{1},{2}"):
    return header + "\n" + "".join(line.format(*row) + "\n" for row in rows)


class LearningTest(ProgramTest):
    def learn(self, text, *options):
        return self.json("learn", self.write("tickets.csv", text), *options)

    def refusal(self, text, *options):
        return self.scarp("learn", self.write("tickets.csv", text), *options, status=2).stderr

    def test_it_finds_the_factors_that_made_the_tickets(self):
        for seed, (day_cv, round_cv) in enumerate([(0.065, 0.18), (0.3, 0.1), (0, 0.25)]):
            with self.subTest(seed):
                model = self.learn(table(tickets(seed, 300, 15, day_cv, round_cv)))
                self.assertAlmostEqual(model["day_cv"], day_cv, delta=0.03)
                self.assertAlmostEqual(model["round_cv"], round_cv, delta=0.03)

    def test_its_levels_hold_on_new_days(self):
        levels = {entry["id"]: entry for entry in self.learn(table(tickets(1, 150, 15)))["rounds"]}
        later = tickets(2, 600, 15)
        for key, low, high in [("p50", 0.44, 0.56), ("p95", 0.03, 0.075), ("p99", 0.003, 0.02)]:
            passed = statistics.fmean(weight > levels[name][key] for _, name, weight in later)
            self.assertTrue(low < passed < high, (key, passed))

    def test_a_round_with_one_day_borrows_its_spread(self):
        model = self.learn(table(tickets() + [(datetime.date(2023, 1, 5), "New", 1000)]))
        new, usual = model["rounds"][-1], model["rounds"][0]
        self.assertEqual((new["id"], new["days"], new["mean"]), ("New", 1, 1000))
        self.assertGreater(new["p95"] / new["p50"], usual["p95"] / usual["p50"])

    def test_an_old_state_of_a_round_is_forgotten_and_the_check_says_that_it_changed(self):
        rows = [
            (date, name, weight * (4 if date.year > 2027 else 1)) for date, name, weight in tickets(1, 2700, 1)[::5]
        ]
        result = self.scarp("learn", self.write("tickets.csv", table(rows)), "--json")
        self.assertIn("much heavier", result.stderr)
        self.assertAlmostEqual(json.loads(result.stdout)["rounds"][0]["p95"], 28_000, delta=3500)

    def test_loads_of_one_day_are_added(self):
        rows = tickets()
        halves = [(date, name, part) for date, name, weight in rows for part in (1500, weight - 1500)]
        self.assertEqual(self.learn(table(halves))["rounds"], self.learn(table(rows))["rounds"])

    def test_every_spelling_gives_the_same_rounds(self):
        rows = tickets()
        wanted = self.learn(table(rows))["rounds"]
        for header, line in [
            ("Datum;Tour;Nettogewicht", "{0:%d.%m.%Y};{1};{2},0"),
            ("Weighbridge report\n\nRoute No\tNet (lbs)\tTicket Date", "{1}\t{2:,} lb\t{0:%m/%d/%Y} 3:10 PM"),
            ("Poids net|Tournée|Jour", "{2}|{1}|{0:%d %b %y}"),
            ("a,b,c", "{0:%Y%m%d},{1},{2}"),
        ]:
            with self.subTest(header):
                self.assertEqual(
                    self.learn(table(rows, header, line), "--decimal", "comma" if ";" in line else "point")["rounds"],
                    wanted,
                )
        gross = [(date, name, weight + 9000) for date, name, weight in rows]
        self.assertEqual(self.learn(table(gross, "Date,Round,Gross,Tare", "{0},{1},{2},9000"))["rounds"], wanted)
        (self.folder / "packed.gz").write_bytes(gzip.compress(table(rows).encode("utf-16")))
        self.assertEqual(self.json("learn", "packed.gz")["rounds"], wanted)

    def test_day_and_month_are_never_guessed(self):
        text = table([row for row in tickets() if row[0].day <= 12], line="{0:%d/%m/%Y},{1},{2}")
        self.assertIn("--date-order", self.refusal(text))
        self.assertEqual(self.learn(text, "--date-order", "dmy")["last_day"], "2023-03-02")
        self.assertEqual(self.learn(text, "--date-order", "mdy")["last_day"], "2023-12-02")

    def test_what_is_set_aside_is_counted_with_its_reason(self):
        clean = table(tickets())
        slips = "2023-01-05,R1,\n2023-01-05,R1,0\n2023-01-05,R1,heavy\nsoon,R1,5000\n2023-01-05,R1,9000000\nTotal,,5\n"
        model = self.learn(clean + slips)
        reasons = ["no_weight", "zero_weight", "bad_weight", "bad_date", "wild_weight", "total"]
        self.assertEqual(
            {entry["reason"]: entry["line"] for entry in model["set_aside"]},
            {reason: 362 + index for index, reason in enumerate(reasons)},
        )
        self.assertEqual(model["rounds"], self.learn(clean)["rounds"])

    def test_a_file_given_twice_counts_once(self):
        path = self.write("tickets.csv", table(tickets()))
        self.assertEqual(self.json("learn", path, path)["rounds"], self.json("learn", path)["rounds"])

    def test_one_stream_can_be_chosen(self):
        text = table(tickets(), "date,round,weight,stream", "{0},{1},{2},Refuse\n{0},{1},700,Glass")
        self.assertEqual(self.learn(text, "--only", "stream=refuse")["rounds"], self.learn(table(tickets()))["rounds"])

    def test_bad_input_is_refused_with_its_cause(self):
        self.assertIn("too few", self.refusal(table(tickets(days=1))))
        self.assertIn("--date-field", self.refusal("round,weight\nA,5\nA,6\n"))
        self.assertIn("--weight-field names", self.refusal(table(tickets()), "--weight-field", "mass"))
        self.assertIn("already reads", self.refusal(table(tickets()), "--output", "tickets.csv"))
        self.assertIn("limit of 50000", self.refusal(table((f"2023-01-{1 + n % 9:02}", n, 5) for n in range(50_001))))

    def test_damaged_tickets_give_a_model_or_a_refusal(self):
        chance = random.Random(5)
        for _ in range(25):
            letters = list(table(tickets(days=12, rounds=2)))
            for _ in range(chance.randrange(1, 40)):
                letters[chance.randrange(len(letters))] = chance.choice(',;"\n-09e. ')
            path = self.write("tickets.csv", "".join(letters))
            try:
                rounds = self.json("learn", path)["rounds"]
            except AssertionError:
                self.scarp("learn", path, status=2)
            else:
                self.assertTrue(all(0 < entry["p50"] <= entry["p95"] <= entry["p99"] for entry in rounds))

    def test_it_checks_itself_in_a_sentence(self):
        path = self.write("tickets.csv", table(tickets(days=200)))
        level = next(level for level in self.json("learn", path)["self_check"]["levels"] if level["one_in"] == 20)
        self.assertAlmostEqual(level["passed"], 0.05, delta=0.04)
        self.assertRegex(
            self.scarp("learn", path).stdout, rf"one day in 20 was passed on {100 * level['passed']:.1f} ?%"
        )

    def test_a_model_outranks_the_preset_and_yields_to_an_option(self):
        model = self.learn(table(tickets()), "--output", "model.json")

        def stored(source, *options):
            self.scarp("solve", source, *QUICK, *options, "--output", "p.scarp")
            with zipfile.ZipFile(self.folder / "p.scarp") as project:
                return json.loads(project.read("project.json"))

        project = stored(SAMPLE, "--demand-model", "model.json", "--preset", "waste")
        for settings in project["settings"], stored("p.scarp", "--preset", "waste")["settings"]:
            self.assertEqual(
                [settings[key] for key in ("day_cv", "round_cv", "factor_law", "learned_from")],
                [model["day_cv"], model["round_cv"], model["factor_law"], "tickets.csv"],
            )
        changed = stored("p.scarp", "--round-cv", 0.5)
        self.assertEqual(changed["demand_model"]["rounds"], model["rounds"])
        self.assertEqual(changed["settings"]["round_cv"], 0.5)
        self.assertNotIn("learned_from", changed["settings"])

    def test_a_model_needs_its_two_factors(self):
        self.write("model.json", '{"day_cv": 0.1}')
        self.assertIn("round_cv", self.scarp("solve", SAMPLE, "--demand-model", "model.json", status=2).stderr)

    @needs_shared
    def test_real_tickets_need_no_options(self):
        for name, weight, rounds, day_cv in [
            ("austin_garbage_2018.csv", "daily_weight", "Route.Number", 0.065),
            ("madison_salt_west_2017-19.csv", "SALT_ton", "ROUTE", 0.49),
            ("amsterdam_weighings_2021.csv", "weight", "id", None),
            ("austin_raw_tickets.csv", "load_weight", "route_number", 0),
        ]:
            with self.subTest(name):
                model = self.json("learn", SHARED / "data/tickets" / name)
                read = model["files"][0]
                self.assertEqual(
                    (read["weight_field"], read.get("round_field") or read["site_field"]), (weight, rounds)
                )
                if day_cv is not None:
                    self.assertAlmostEqual(model["day_cv"], day_cv, delta=0.3 * day_cv)
