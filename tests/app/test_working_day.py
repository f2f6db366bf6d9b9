"""Recomputes working days from the paths and the source file alone."""
import re

from program import SAMPLE, SHARED, ProgramTest, needs_shared, ring


def read_source(path):
    """The keywords, and each link by its row."""
    keywords, links, one_way = {}, {}, False
    for line in path.read_text().splitlines():
        if row := re.match(r"\((\S+),(\S+)\)(.*)", line):
            words = row[3].split()
            values = dict(zip(words[::2], map(int, words[1::2])))
            links[str(len(links) + 1)] = {"ends": (row[1], row[2]), "one_way": one_way, **values}
        elif ":" in line:
            key, value = (part.strip() for part in line.split(":"))
            keywords[key] = value
            one_way = key.endswith("ARCS") if key.startswith("LIST") else one_way
    return keywords, links


class WorkingDayTest(ProgramTest):
    def drive(self, trip, at, links, served):
        """Returns the trip's seconds and load, and the nodes that it passes after its last service."""
        seconds, load, passed = 0, 0, []
        for step in trip["path"]:
            link, ends = links[step["id"]], (step["from"], step["to"])
            self.assertEqual(step["from"], at)
            self.assertTrue(ends == link["ends"] or (ends[::-1] == link["ends"] and not link["one_way"]), step)
            at = step["to"]
            if step["service"]:
                served.append(step["id"])
                seconds, load, passed = seconds + link["serv_cost"], load + link["demand"], []
            else:
                seconds += link.get("trav_cost", link.get("cost"))
            passed.append(at)
        return seconds, load, passed

    def check(self, path, plan):
        keywords, links = read_source(path)
        sites = keywords["DUMPING_SITES"].split(",")
        served, total = [], 0
        for vehicle in plan["vehicles"]:
            at, day = keywords["DEPOT"], 0
            for index in vehicle["trips"]:
                seconds, load, passed = self.drive(plan["trips"][index], at, links, served)
                self.assertLessEqual(load, int(keywords["CAPACITY"]))
                self.assertTrue(set(passed if index == vehicle["trips"][-1] else passed[-1:]) & set(sites))
                at, day = passed[-1], day + seconds + int(keywords["DUMPING_COST"])
            self.assertEqual(at, keywords["DEPOT"])
            self.assertLessEqual(day, int(keywords["MAX_TRIP"]))
            self.assertEqual(vehicle["duration"], day)
            total += day
        self.assertEqual(plan["cost"], total)
        self.assertCountEqual(served, [row for row, link in links.items() if "demand" in link])
        self.assertCountEqual([trip for day in plan["vehicles"] for trip in day["trips"]], range(len(plan["trips"])))

    @needs_shared
    def test_the_waste_networks_give_whole_days(self):
        files = sorted((SHARED / "data/unloading").iterdir())
        self.assertEqual(len(files), 3)
        for path in files:
            for approach in ("tight", "slack", "law"):
                with self.subTest(path.name, approach=approach):
                    plan = self.json(
                        "solve", path, "--approach", approach, "--iterations", 500, "--output", "plan.json"
                    )
                    self.check(path, plan)
                    self.assertEqual(self.json("evaluate", path, "plan.json")["vehicles"], plan["vehicles"])

    def test_options_make_a_working_day(self):
        network = self.write("ring.dat", ring(8))
        self.assertNotIn("vehicles", self.json("solve", network, "--iterations", 100))
        day = ["--unload-site", 3, "--unload-site", 6, "--unload-time", 5, "--unload-time", 9, "--shift", 170]
        plan = self.json("solve", network, *day, "--iterations", 500)
        self.assertGreater(len(plan["vehicles"]), 1)
        self.assertTrue(all(trip["unload_site"] in ("3", "6") for trip in plan["trips"]))
        missed = self.scarp("solve", network, *day, "--iterations", 500, "--vehicles", 1, status=3)
        self.assertIn("more than the 1 allowed", missed.stderr)
        for options, message in [
            (["--shift", 20], "too short for task"),
            (["--shift", -1], "--shift must be from"),
            (["--unload-site", 99], "node 99, is no junction"),
            (["--unload-at", "1,2"], "--unload-at cannot be used"),
            (["--unload-time", 1, "--unload-time", 2], "give --unload-time once"),
            (["--overtime-limit", 2], "--overtime-limit must be from"),
            (["--shift", 900, "--search", "classic"], "classic search"),
        ]:
            self.assertIn(message, self.scarp("solve", network, *options, status=2).stderr)

    def test_sides_are_chosen_for_all_by_class_and_by_street(self):
        rows = "from,to,cost,demand,class,sides\na,b,5,2,main,\nb,c,5,2,lane,\nc,d,5,2,lane,both\nd,a,5,2,main,one\n"
        network = [self.write("streets.csv", rows), "--capacity", 20]
        for options, tasks in [([], 5), (["--both-sides", "main"], 6), (["--sides", "both"], 7)]:
            self.assertEqual(self.json("check", *network, *options)["tasks"], tasks)
        plan = self.json("solve", *network, "--drive-on", "left", "--iterations", 100, "--output", "plan.json")
        passes = [(one["from"], one["side"]) for trip in plan["trips"] for one in trip["services"] if one["id"] == "3"]
        self.assertCountEqual(passes, [("c", "left"), ("d", "left")])
        self.assertEqual(self.json("evaluate", *network, "plan.json", "--drive-on", "left")["cost"], plan["cost"])

    def test_the_sample_town_has_a_tip_and_a_shift(self):
        day = self.json("check", SAMPLE)["working_day"]
        self.assertEqual((day["sites"][0]["name"], day["shift"]), ("Quarry Tip", 28800))
        self.assertIsNone(self.json("check", SAMPLE, "--no-working-day")["working_day"])
