#!/usr/bin/env python3
"""Prints tight weeks beside HGS-CARP's, and what tidy rounds and a week cost a city."""
import argparse
import re
import statistics

import harness

CITIES = {"Baltimore": "baltimore.osm.pbf", "Monaco": "monaco.osm.pbf", "Campo Grande": "campo-grande.osm.gz"}
RUNS: dict[str, list[str]] = {"Usual": [], "Any areas": ["--overlap", "0"], "Five days": ["--week", "5"]}


def periodic(options: argparse.Namespace) -> None:
    rows, gaps = [], []
    for row in harness.reference("weeks.csv"):
        network = harness.shared() / f"data/weeks/{row['instance']}.csv"
        capacity, depot = re.findall(r"\d+", network.read_text().splitlines()[0])
        flags = ["--capacity", capacity, "--depot", depot, "--week", "5", "--approach", "tight", "--time-limit", "9.8"]
        command = [options.program, "solve", network, *flags, "--seed", options.seed, "--json"]
        plan = harness.kept(options.keep, f"weeks_{network.stem}_{options.seed}", command).json()
        gaps.append(harness.percent_over(plan["cost"], float(row["cost"])))
        vehicles = f"{plan['week']['vehicles']} ({row['vehicles']})"
        rows.append([network.stem, vehicles, f"{plan['cost']} ({row['cost']})", f"{gaps[-1]:.2f}%"])
    mean = ["Mean", "", "", f"{statistics.mean(gaps):.2f}%"]
    harness.print_table(["Network", "Vehicles (HGS-CARP)", "Cost (HGS-CARP)", "Gap"], [*rows, mean])


def cities(options: argparse.Namespace) -> None:
    rows = []
    for city, file in CITIES.items():
        for name, flags in RUNS.items():
            job = [harness.shared() / "data/osm" / file, "--preset", "waste", "--shift", "28800", *flags]
            command = [options.program, "solve", *job, "--seed", options.seed, "--json"]
            run = harness.kept(options.keep, f"weeks_{city}_{name}_{options.seed}", command)
            plan = run.json()
            pieces = statistics.mean(vehicle["pieces"] for vehicle in plan["vehicles"])
            vehicles = plan["week"]["vehicles"] if "week" in plan else len(plan["vehicles"])
            figures = [f"{plan['cost'] / 1000:.1f} km", str(vehicles), f"{plan['crews']['overlap']:.1%}"]
            rows.append([city, name, *figures, f"{pieces:.1f}", f"{run.seconds:.0f} s"])
    harness.print_table(["City", "Plan", "Cost", "Vehicles", "Overlap", "Pieces", "Time"], rows)


if __name__ == "__main__":
    harness.run_parts(__doc__, periodic, cities)
