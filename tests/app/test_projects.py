"""Projects on the command line, and saves that are cut short."""
import json
import resource
import signal
import subprocess
import zipfile

from program import PROGRAM, ROOT, SAMPLE, ProgramTest, ring


class ProjectTest(ProgramTest):
    def names(self, project):
        with zipfile.ZipFile(self.folder / project) as archive:
            self.assertIsNone(archive.testzip())
            return [plan["name"] for plan in json.loads(archive.read("project.json"))["plans"]]

    def test_a_project_stands_for_its_network_and_collects_plans(self):
        network = self.write("ring.dat", ring(6))
        made = self.json("compare", network, "--cv", 0.2, "--iterations", 100, "--output", "p.scarp")["plans"]
        network.unlink()
        self.assertEqual(self.json("check", "p.scarp")["tasks"], 6)
        again = self.json("solve", "p.scarp", "--approach", "tight", "--iterations", 100, "--output", "p.scarp")
        self.assertEqual(again["simulation"], made[0]["simulation"])
        self.assertEqual(self.names("p.scarp"), ["tight", "slack", "law k=0", "law k=10", "tight (2)"])
        self.scarp("export", "p.scarp", "--plan", "slack", "--output", "slack.json")
        self.assertEqual(json.loads((self.folder / "slack.json").read_text())["trips"], made[1]["trips"])
        self.scarp("solve", "p.scarp", "--capacity", 7, "--iterations", 10, "--output", "p.scarp")
        self.assertEqual(self.json("check", "p.scarp")["capacity"], 7)
        self.assertIn("outdated", self.scarp("export", "p.scarp", "--plan", "tight", "--output", "x.csv").stderr)

    def save_with_room_for(self, size, on_overflow):
        def limit():
            signal.signal(signal.SIGXFSZ, on_overflow)
            resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
            resource.setrlimit(resource.RLIMIT_FSIZE, (size, size))

        command = [PROGRAM, "solve", "p.scarp", "--iterations", "0", "--output", "p.scarp"]
        return subprocess.run(command, cwd=self.folder, preexec_fn=limit, capture_output=True, text=True)

    def test_a_full_disk_or_a_kill_during_a_save_leaves_the_old_file_whole(self):
        self.scarp("solve", SAMPLE, "--iterations", 0, "--output", "p.scarp")
        old = (self.folder / "p.scarp").read_bytes()
        for size in (0, len(old) // 2, len(old) - 1):
            full = self.save_with_room_for(size, signal.SIG_IGN)
            self.assertEqual(full.returncode, 1)
            self.assertIn("p.scarp: the file cannot be written", full.stderr)
            self.assertEqual([path.name for path in self.folder.iterdir()], ["p.scarp"])
        for size in (0, len(old) // 2, len(old) - 1):
            # The system kills a program in the very write that passes the limit.
            self.assertEqual(self.save_with_room_for(size, signal.SIG_DFL).returncode, -signal.SIGXFSZ)
        self.assertEqual((self.folder / "p.scarp").read_bytes(), old)

    def test_a_damaged_project_is_left_untouched(self):
        damaged = (ROOT / "tests/fixtures/version-1.scarp").read_bytes()[:-40]
        (self.folder / "p.scarp").write_bytes(damaged)
        self.assertIn("damaged", self.scarp("solve", "p.scarp", "--output", "p.scarp", status=2).stderr)
        self.assertEqual((self.folder / "p.scarp").read_bytes(), damaged)
