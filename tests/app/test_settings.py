"""The table of settings is the one source of options, messages and the manual's list."""
import re

from program import ROOT, SAMPLE, ProgramTest

SOURCES = [path for top in ("engine", "ui") for path in (ROOT / top).rglob("*.cpp") if "study" not in path.parts]


class SettingsTest(ProgramTest):
    def test_the_manual_lists_todays_settings(self):
        self.assertIn(self.scarp("settings").stdout, (ROOT / "docs/settings.md").read_text())

    def test_no_message_names_an_option(self):
        for path in SOURCES:
            for text in re.findall(r'\btr\(((?:\s*"(?:[^"\\]|\\.)*")+)', path.read_text()):
                self.assertNotRegex(text, r"--[a-z]", path.name)

    def test_every_setting_that_a_message_names_exists(self):
        known = set(re.findall(r"`--([\w-]+)", self.scarp("settings").stdout))
        named = {key for path in SOURCES for key in re.findall(r'\.setting\("([^"]+)"\)', path.read_text())}
        self.assertGreater(len(named), 10)
        self.assertEqual(named - known, set())

    def test_every_number_is_held_to_its_range(self):
        rows = re.findall(r"^\| `--([\w-]+) [^|]*\|[^|]*\|[^|]* to ([\d.e+]+) \|", self.scarp("settings").stdout, re.M)
        self.assertGreater(len(rows), 25)
        for key, high in rows:
            with self.subTest(key):
                refused = self.scarp("solve", SAMPLE, f"--{key}", 4 * float(high), status=2)
                self.assertIn(f"--{key} must be", refused.stderr)
