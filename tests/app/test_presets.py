"""What the presets assume about time."""
from program import ProgramTest

QUICK = ("--depot", 1, "--iterations", 5, "--threads", 1, "--replications", 200)
STREETS = "from,to,length_m\n1,2,1000\n2,1,1000\n"


class PresetTest(ProgramTest):
    def day(self, *options, source=None):
        source = source or self.write("streets.csv", STREETS)
        return self.json("solve", source, *QUICK, "--shift", 28800, *options)["vehicles"][0]

    def test_handling_is_a_part_of_the_serving_time_and_not_an_addition(self):
        for job, speed in [("waste", 5), ("sweeping", 8), ("gritting", 35)]:
            for options in [(), ("--demand-per-km", 30), ("--seconds-per-unit", 0), ("--serve-speed", speed)]:
                with self.subTest(job=job, options=options):
                    self.assertAlmostEqual(self.day("--preset", job, *options)["duration"], 7200 / speed, delta=0.5)

    def test_a_heavy_day_is_a_long_one(self):
        day = self.day("--preset", "waste", "--pace-cv", 0)
        self.assertGreater(day["p95_duration"], day["p05_duration"] + 60)

    def test_a_preset_alone_makes_no_working_day_but_keeps_its_handling_for_one(self):
        streets = self.write("streets.csv", STREETS)
        self.assertNotIn("vehicles", self.json("solve", streets, *QUICK, "--preset", "waste", "--output", "p.scarp"))
        self.assertIsNone(self.json("check", "p.scarp")["working_day"])
        self.assertAlmostEqual(self.day(source="p.scarp")["duration"], 1440, delta=0.5)

    def test_the_users_own_handling_makes_a_working_day(self):
        streets = self.write("streets.csv", STREETS)
        day = self.json("check", streets, "--preset", "waste", "--seconds-per-unit", 2)["working_day"]
        self.assertEqual(day["seconds_per_unit"], 2)
