#!/usr/bin/env python3
"""Prints how much paper, time and memory the trip sheets of a tight waste plan take, on four maps."""
import argparse
import subprocess
import tempfile
from pathlib import Path

import harness

MAPS = {
    "Krems": "krems.osm.gz",
    "Moscow": "moscow.osm.gz",
    "Monaco": "monaco.osm.pbf",
    "Baltimore": "baltimore.osm.pbf",
}


def page_count(pdf: Path) -> int:
    lines = subprocess.run(["pdfinfo", pdf], stdout=subprocess.PIPE, text=True, check=True).stdout.splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith("Pages:"))


def row(options: argparse.Namespace, name: str, folder: Path) -> list[str]:
    network, project, pdf = harness.shared() / "data/osm" / MAPS[name], folder / f"{name}.scarp", folder / "sheets.pdf"
    planning = ["--preset", "waste", "--approach", "tight", "--effort", "quick", "--json", "--output", project]
    trips = harness.measure([options.program, "solve", network, *planning]).json()["trips"]
    tasks = sum(len(trip["services"]) for trip in trips)
    cells = [name, f"{tasks:,}", str(len(trips))]
    for form in ("compact", "full"):
        run = harness.measure([options.program, "export", project, "--sheets", form, "--output", pdf])
        pages = page_count(pdf)
        cells += [f"{pages} ({pages / len(trips):.1f})", f"{run.seconds:.1f} s, {run.megabytes:.0f} MB"]
    return cells


def main() -> None:
    options = harness.parser(__doc__, resumable=False).parse_args()
    with tempfile.TemporaryDirectory() as folder:
        rows = [row(options, name, Path(folder)) for name in MAPS]
    harness.print_table(["Map", "Tasks", "Trips", "Compact (a trip)", "Export", "Full (a trip)", "Export"], rows)


if __name__ == "__main__":
    main()
