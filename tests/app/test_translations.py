"""Fails if a string of today's sources lacks a finished translation, or one has lost a placeholder."""
import os
import re
import shutil
import subprocess
from xml.etree import ElementTree

from program import ROOT, ProgramTest

# The command line and its studies speak English only.
ENGINE = [folder for folder in (ROOT / "engine").iterdir() if folder.is_dir() and folder.name != "study"]
SOURCES = [ROOT / "app/planner", ROOT / "ui", *ENGINE]


class TranslationTest(ProgramTest):
    def contexts(self, language, *options):
        copy = shutil.copy(ROOT / f"translations/scarp_{language}.ts", self.folder)
        command = [os.environ["SCARP_LUPDATE"], "-I", ROOT, "-no-obsolete", *options, *SOURCES, "-ts", copy]
        subprocess.run(command, check=True, capture_output=True)
        return ElementTree.parse(copy).findall("context")

    def test_every_string_is_translated(self):
        for language, options, fewest in [("fr", [], 700), ("de", [], 700), ("en", ["-pluralonly"], 5)]:
            messages = [message for context in self.contexts(language, *options) for message in context.iter("message")]
            self.assertGreater(len(messages), fewest)
            for message in messages:
                source, translation = message.findtext("source"), message.find("translation")
                with self.subTest(source, language=language):
                    self.assertNotEqual(translation.get("type"), "unfinished")
                    for form in translation.findall("numerusform") or [translation]:
                        self.assertEqual(set(re.findall(r"%[1-9n]", form.text)), set(re.findall(r"%[1-9n]", source)))

    def test_engine_messages_are_filed_where_the_window_looks(self):
        names = [context.findtext("name") for context in self.contexts("de")]
        self.assertEqual([name for name in names if "Phrase" in name], ["scarp::Phrase"])
