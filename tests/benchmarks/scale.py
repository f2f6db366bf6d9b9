#!/usr/bin/env python3
"""Prints time and memory against size: on square grids with about 150 tasks to a trip, and on a city's map."""
import argparse
import json
import math
import os
import random
import tempfile
from pathlib import Path

import harness


def grid(tasks: int) -> str:
    side = math.ceil(math.sqrt(tasks / 2)) + 1
    draw = random.Random(1).randint
    ends = [
        (node, node + step)
        for node in range(side * side)
        for step in (1, side)
        if node + step < side * side and (step == side or (node + 1) % side)
    ]
    links = [
        {"from": start, "to": end, "cost": draw(40, 200), **({"demand": draw(20, 110)} if n < tasks else {})}
        for n, (start, end) in enumerate(ends)
    ]
    return json.dumps({"capacity": 10000, "depot": 0, "nodes": [{"id": n} for n in range(side * side)], "links": links})


def row(options: argparse.Namespace, name: str, network: Path, *more: object) -> list[str]:
    command = [options.program, "solve", network, *more, "--effort", "quick", "--threads", 2, "--json"]
    run = harness.kept(options.keep, f"scale_{network.stem}", command)
    tasks = sum(len(trip["services"]) for trip in run.json()["trips"])
    return [name, f"{tasks:,}", f"{run.first_plan_seconds:.1f} s", f"{run.seconds:.1f} s", f"{run.megabytes:.0f} MB"]


def main() -> None:
    options = harness.parser(__doc__).parse_args()
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        for tasks in (1000, 10_000, 25_000):
            network = Path(folder) / f"grid{tasks}.json"
            network.write_text(grid(tasks))
            rows.append(row(options, "Grid", network))
    if os.environ.get("SCARP_SHARED_DIR"):
        city = harness.shared() / "data/osm/campo-grande.osm.gz"
        rows.append(row(options, "Campo Grande, with turn rules", city, "--preset", "waste"))
    harness.print_table(["Network", "Tasks", "First plan", "Whole run", "Memory"], rows)


if __name__ == "__main__":
    main()
