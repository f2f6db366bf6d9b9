#!/usr/bin/env python3
"""Prints the gaps of tight plans for mixed fleets and several depots, and what three types cost a city in time."""
import argparse
import csv
import statistics
import tempfile
from pathlib import Path

import harness

CITY = "data/osm/baltimore.osm.pbf"
TIPS = ["--unload-at", "39.27,-76.56", "--unload-at", "39.31,-76.59"]
DEPOTS = ["39.295,-76.585", "39.28,-76.55"]
TYPES = [
    ["name", "count", "capacity", "depot", "weight", "height", "width", "length", "axle_load"],
    ["large", "", "12000", DEPOTS[0], "26", "3.5", "2.5", "10", "11.5"],
    ["medium", "12", "8000", DEPOTS[1], "18", "3.4", "2.5", "8.5", "11.5"],
    ["small", "4", "2500", DEPOTS[0], "7.5", "3", "2.2", "6", "5"],
]


def print_gaps(options: argparse.Namespace, cases: list[tuple[Path, list[str], float]], seconds: float) -> None:
    rows, gaps = [], []
    for network, flags, best in cases:
        command = [options.program, "solve", network, *flags, "--approach", "tight", "--seed", options.seed]
        run = harness.kept(
            options.keep, f"fleets_{network.stem}_{options.seed}", [*command, "--time-limit", seconds - 0.2, "--json"]
        )
        gaps.append(harness.percent_over(run.json()["cost"], best))
        rows.append([network.stem, f"{run.seconds:.1f} s", f"{run.json()['cost']:,.0f}", f"{gaps[-1]:.2f}%"])
    mean = ["Mean", "", "", f"{statistics.mean(gaps):.2f}%"]
    harness.print_table(["Network", "Time", "Cost", "Above the reference"], [*rows, mean])


def fleets(options: argparse.Namespace) -> None:
    best = {row["instance"]: row["best_known"] for row in harness.reference("best_known.csv")}
    files = sorted((harness.shared() / "data/fleets").glob("*.vrp"))
    print_gaps(options, [(file, [], float(best[file.stem])) for file in files], 15)


def depots(options: argparse.Namespace) -> None:
    cases = [
        (harness.networks(row["instance"])[0], ["--depots", row["depots"].replace(" ", ",")], float(row["cost"]))
        for row in harness.reference("depots.csv")
    ]
    print_gaps(options, cases, 4)


def city(options: argparse.Namespace) -> None:
    rows = []
    with tempfile.NamedTemporaryFile("w", suffix=".csv") as table:
        csv.writer(table).writerows(TYPES)
        table.flush()
        common = [options.program, "solve", harness.shared() / CITY, "--preset", "waste", "--shift", "28800", *TIPS]
        for name, flags in {"One type": ["--depot-at", DEPOTS[0]], "Three types": ["--fleet", table.name]}.items():
            run = harness.kept(options.keep, f"fleets_{name}", [*common, "--unload-time", "900", *flags, "--json"])
            plan = run.json()
            figures = [f"{plan['cost'] / 1000:.0f} km", str(len(plan["vehicles"])), str(len(plan["unserved"]))]
            rows.append([name, f"{run.seconds:.1f} s", f"{run.megabytes:.0f} MB", *figures])
    harness.print_table(["Baltimore, law", "Time", "Memory", "Cost", "Vehicles", "Tasks out of reach"], rows)


if __name__ == "__main__":
    harness.run_parts(__doc__, fleets, depots, city)
