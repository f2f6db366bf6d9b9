#!/usr/bin/env python3
"""Prints time and memory against size, on square grids of streets with about 150 tasks to a trip."""
import argparse
import json
import math
import random
import tempfile
from pathlib import Path

import harness


def grid(tasks: int) -> str:
    side = math.ceil(math.sqrt(tasks / 2)) + 1
    draw = random.Random(1).randint
    ends = [(node, node + step) for node in range(side * side) for step in (1, side)
            if node + step < side * side and (step == side or (node + 1) % side)]
    links = [{"from": start, "to": end, "cost": draw(40, 200), **({"demand": draw(20, 110)} if n < tasks else {})}
             for n, (start, end) in enumerate(ends)]
    return json.dumps({"capacity": 10000, "depot": 0, "nodes": [{"id": n} for n in range(side * side)], "links": links})


def row(options: argparse.Namespace, folder: Path, tasks: int) -> list[str]:
    network = folder / "grid.json"
    network.write_text(grid(tasks))
    run = harness.kept(options.keep, f"scale_{tasks}",
                       [options.program, "solve", network, "--effort", "quick", "--threads", 2, "--json"])
    return [f"{tasks:,}", f"{run.first_plan_seconds:.2f} s", f"{run.seconds:.1f} s", f"{run.megabytes:.0f} MB"]


def main() -> None:
    options = harness.parser(__doc__).parse_args()
    with tempfile.TemporaryDirectory() as folder:
        harness.print_table(["Tasks", "First plan", "Whole run", "Memory"],
                            (row(options, Path(folder), tasks) for tasks in (1000, 10_000, 25_000)))


if __name__ == "__main__":
    main()
