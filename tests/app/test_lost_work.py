"""Nothing is lost or ignored in silence: shared projects, outputs, signals, studies and fonts."""
import json
import resource
import signal
import subprocess
import zipfile

from program import PROGRAM, ProgramTest, ring

QUICK = ["--iterations", 10, "--threads", 1, "--replications", 10]


class LostWorkTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.scarp("solve", self.write("ring.dat", ring(6)), *QUICK, "--output", "p.scarp")

    def stored(self, name="p.scarp"):
        with zipfile.ZipFile(self.folder / name) as archive:
            return json.loads(archive.read("project.json"))

    def searching(self, *options):
        """A run on the project that has found its first plan, and goes on until it is told to end."""
        command = [PROGRAM, "solve", "p.scarp", "--time-limit", 300, *options, "--output", "p.scarp"]
        run = subprocess.Popen(
            list(map(str, command)), cwd=self.folder, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True
        )
        self.addCleanup(run.stderr.close)
        self.addCleanup(run.kill)
        self.assertIn("objective", run.stderr.readline())
        return run

    def end(self, run, status=0):
        run.terminate()
        told = run.stderr.read()
        self.assertEqual(run.wait(), status, told)
        return told

    def test_runs_that_are_terminated_together_all_keep_their_plans(self):
        runs = [self.searching("--k", k) for k in (1, 2, 3)]
        for run in runs:
            run.terminate()
        self.assertEqual([run.wait() for run in runs], [0, 0, 0])
        names = sorted(plan["name"] for plan in self.stored()["plans"])
        self.assertEqual(names, ["law k=1", "law k=10", "law k=2", "law k=3"])

    def test_an_edit_during_a_search_is_kept(self):
        run = self.searching("--k", 1)
        self.scarp("solve", "p.scarp", "--capacity", 15, "--cv", 0.3, "--output", "p.scarp")
        self.assertIn("another program", self.end(run))
        project = self.stored()
        settings = project["settings"]
        self.assertEqual([project["edits"]["capacity"], settings["cv"], settings["k"]], [15, 0.3, 1])
        self.assertEqual([plan["outdated"] for plan in project["plans"]], [True, False, True])

    def test_a_plan_for_a_project_that_was_replaced_is_saved_beside_it(self):
        run = self.searching("--k", 1)
        self.scarp("solve", self.write("other.dat", ring(9)), *QUICK, "--output", "other.scarp")
        (self.folder / "other.scarp").replace(self.folder / "p.scarp")
        self.assertIn("p.new.scarp", self.end(run, status=1))
        self.assertEqual(self.json("check", "p.scarp")["tasks"], 9)
        self.assertEqual(len(self.stored("p.new.scarp")["plans"]), 2)

    def test_a_project_in_the_way_is_not_lost(self):
        self.assertIn("were kept", self.scarp("solve", "ring.dat", *QUICK, "--k", 1, "--output", "p.scarp").stderr)
        self.assertEqual(len(self.stored()["plans"]), 2)
        old = (self.folder / "p.scarp").read_bytes()
        told = self.scarp("solve", self.write("other.dat", ring(9)), *QUICK, "--output", "p.scarp").stderr
        self.assertIn("kept as p.old.scarp", told)
        self.assertEqual((self.folder / "p.old.scarp").read_bytes(), old)
        self.assertIn("replace a project", self.scarp("solve", "ring.dat", "--pdf", "p.scarp", status=2).stderr)

    def test_an_output_spares_every_input(self):
        rounds = self.write("rounds.json", "[[1, 2], [3, 4], [5, 6]]")
        (self.folder / "link.json").symlink_to(rounds)
        for command in (["evaluate", "ring.dat", rounds], ["solve", "ring.dat", "--start", rounds]):
            for output in (["--output", "link.json"], ["--pdf", "./rounds.json"]):
                self.assertIn("already reads", self.scarp(*command, *output, status=2).stderr)
        self.scarp("evaluate", "ring.dat", rounds, "--output", "plan.json")
        told = self.scarp("solve", "ring.dat", *QUICK, "--start", "plan.json", "--output", "plan.json").stderr
        self.assertIn("replaces plan.json", told)

    def test_saved_settings_stay(self):
        self.scarp("solve", "p.scarp", "--shift", 900, "--overtime-limit", 0.05, "--output", "p.scarp")
        before = self.stored()["settings"]
        self.scarp("solve", "p.scarp", "--k", 2, "--output", "p.scarp")
        self.assertEqual(self.stored()["settings"], {**before, "k": 2})

    def test_an_option_that_does_not_act_says_so(self):
        for command, words in [
            (["solve", "p.scarp", "--depot", 1, "--depot", 2], "--depot is given more than once"),
            (["solve", "p.scarp", "--approach", "tight", "--k", 3], "--k has no effect"),
            (["solve", "p.scarp", "--slack", 0.5], "--slack has no effect"),
            (["solve", "p.scarp", "--paper", "letter"], "--paper has no effect"),
            (["solve", "p.scarp", "--serve-speed", 9], "--serve-speed has no effect"),
            (["export", "p.scarp", "--cv", 0.5, "--output", "x.csv"], "--cv has no effect"),
        ]:
            self.assertIn(words, self.scarp(*command).stderr)

    def test_a_failed_write_names_its_cause(self):
        def limit():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))

        for output in (["--output", "x.json", "--days", "--replications", "2000"], ["--output", "p.scarp"]):
            command = [PROGRAM, "solve", "p.scarp", *output]
            done = subprocess.run(command, cwd=self.folder, preexec_fn=limit, capture_output=True, text=True)
            self.assertEqual(done.returncode, 1)
            self.assertIn("File too large", done.stderr)

    def test_a_study_notices_a_changed_turn_cost_or_setting(self):
        def study(cost, *options, status=0):
            links = [{"from": "a", "to": "b", "cost": 5, "demand": 1}]
            turns = {"costs": [{"nodes": ["a", "b", "a"], "cost": cost}]}
            network = {"capacity": 9, "depot": "a", "nodes": [{"id": "a"}, {"id": "b"}], "links": links, "turns": turns}
            path = self.write("n.json", json.dumps({"format": "scarp-network", "version": 1, **network}))
            return self.scarp("study", path, *QUICK, "--approach", "tight", *options, "--output", "out", status=status)

        study(1)
        self.assertEqual(json.loads(study(1, "--json").stdout)["new"], 0)
        self.assertIn("another network", study(2, status=2).stderr)
        self.assertIn("other settings", study(1, "--round-cv", 0.1, status=2).stderr)

    def sheets_for(self, name):
        table = self.write("t.csv", f"from,to,length,demand,name\na,b,9,1,{name}\n")
        return self.scarp("solve", table, "--capacity", 5, "--depot", "a", "--refills", *QUICK, "--pdf", "s.pdf").stderr

    def printed(self, *command):
        return subprocess.run(command, cwd=self.folder, capture_output=True, check=True).stdout

    def test_arabic_letters_are_joined_and_latin_ones_are_not(self):
        pictures = []
        for name in ("\u200c".join("فيصل"), "فيصل"):
            self.assertNotIn("font", self.sheets_for(name))
            pictures.append(self.printed("pdftoppm", "-gray", "-r", "60", "s.pdf"))
        self.assertNotEqual(*pictures)
        self.sheets_for("Mayfield Cliffs")
        self.assertIn("Mayfield Cliffs", self.printed("pdftotext", "s.pdf", "-").decode())

    def test_letters_that_no_font_has_are_reported(self):
        letter = 0x1E900
        if self.printed("fc-list", f":charset={letter:x}"):
            self.skipTest("a font for Adlam is installed")
        self.assertIn("no installed font", self.sheets_for(chr(letter)))
