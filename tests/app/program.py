"""Runs the built command line, which ctest names in SCARP_PROGRAM."""
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

PROGRAM = os.environ["SCARP_PROGRAM"]
ROOT = Path(__file__).resolve().parents[2]
SAMPLE = ROOT / "resources/sample/wrenfold.json"
SHARED = Path(os.environ["SCARP_SHARED_DIR"]) if os.environ.get("SCARP_SHARED_DIR") else None
needs_shared = unittest.skipUnless(SHARED, "SCARP_SHARED_DIR is not set")


def ring(tasks, capacity=10):
    """A CARPLIB ring of streets with a demand of 5 each."""
    rows = "".join(f"( {n}, {n % tasks + 1}) coste {10 + n} demanda 5\n" for n in range(1, tasks + 1))
    return (
        f"NOMBRE : ring\nVERTICES : {tasks}\nARISTAS_REQ : {tasks}\nCAPACIDAD : {capacity}\n"
        f"LISTA_ARISTAS_REQ :\n{rows}DEPOSITO : 1\n"
    )


class ProgramTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        return self.folder / name

    def scarp(self, *arguments, status=0):
        without_desktop = {
            key: value for key, value in os.environ.items() if "DISPLAY" not in key and key != "XDG_RUNTIME_DIR"
        }
        result = subprocess.run(
            [PROGRAM, *map(str, arguments)], cwd=self.folder, env=without_desktop, capture_output=True, encoding="utf-8"
        )
        self.assertIn(result.returncode, status if isinstance(status, tuple) else (status,), result.stderr)
        return result

    def json(self, *arguments, status=0):
        return json.loads(self.scarp(*arguments, "--json", status=status).stdout)
