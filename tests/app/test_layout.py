"""Fails if an include points up the table of folders in docs/architecture.md, or if folders include each other."""
import graphlib
import re
import unittest
from pathlib import Path, PurePosixPath

ROOT = Path(__file__).resolve().parents[2]


def documented_levels():
    """The rows of the manual's table, from the top, each as its folders."""
    rows = re.findall(r"^\| (`(?:app|ui|engine)/[^|]*)\|", (ROOT / "docs/architecture.md").read_text(), re.M)
    return [re.findall(r"`(\w+/\w+)`", row) for row in rows]


def includes_of(sources):
    """Pairs of a file and a project header that it includes."""
    return [(name, header) for name, text in sources.items() for header in re.findall(r'#include "(.+)"', text)]


def faults(sources, levels):
    level = {folder: rank for rank, folders in enumerate(levels) for folder in folders}
    found, uses = [], {}
    for name, header in includes_of(sources):
        rooms = ["/".join(path.split("/")[:2]) for path in (name, header)]
        if not set(rooms) <= set(level):
            found.append(f"{name} includes {header}, outside the table")
        elif level[rooms[1]] < level[rooms[0]]:
            found.append(f"{name} includes {header}, above it")
        own, other = (str(PurePosixPath(path).parent) for path in (name, header))
        uses.setdefault(own, set()).update({other} - {own})
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as cycle:
        found.append("a cycle: " + ", ".join(sorted(set(cycle.args[1]))))
    return found


class LayoutTest(unittest.TestCase):
    def test_includes_point_down(self):
        paths = [path for top in ("app", "ui", "engine") for path in (ROOT / top).rglob("*.*")]
        sources = {
            path.relative_to(ROOT).as_posix(): path.read_text() for path in paths if path.suffix in (".h", ".cpp")
        }
        self.assertGreater(len(includes_of(sources)), 500)
        self.assertEqual(faults(sources, documented_levels()), [])

    def test_an_include_that_points_up_is_found(self):
        self.assertEqual(
            faults({"engine/files/a.h": '#include "engine/import/b.h"'}, documented_levels()),
            ["engine/files/a.h includes engine/import/b.h, above it"],
        )

    def test_a_cycle_within_a_row_or_a_folder_is_found(self):
        for one, other in [("ui/map", "ui/panels"), ("engine/search", "engine/search/fast")]:
            sources = {f"{one}/a.h": f'#include "{other}/b.h"', f"{other}/c.cpp": f'#include "{one}/a.h"'}
            self.assertEqual(faults(sources, documented_levels()), [f"a cycle: {one}, {other}"])

    def test_a_relative_or_unlisted_include_is_found(self):
        self.assertEqual(len(faults({"engine/risk/a.h": '#include "../search/b.h"'}, documented_levels())), 1)
