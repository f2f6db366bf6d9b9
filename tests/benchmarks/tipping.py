#!/usr/bin/env python3
"""Prints what tipping by load saves on tight plans, by the length of the rule, and how long the levels take to find.

The saving is a share of the mean cost without levels; for Cen-IF-a, of its driving and unloading, since service is most
of its cost. The independent simulation checks each plan whose network it can read.
"""
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import harness

FACTORS = ["--cv", "0.2", "--day-cv", "0.065", "--round-cv", "0.18"]
DEMAND = [*FACTORS, "--factor-law", "lognormal", "--approach", "tight"]
CITY = "--preset waste --cost time --depot-at 39.29,-76.58 --unload-at 39.275,-76.55 --unload-time 900 --shift 28800"
JOBS = {
    "large/Hefei-10.txt": "--shift 170000",
    "unloading/Cen-IF-a.dat": "",
    "carp/egl-g1-A.dat": "",
    "osm/baltimore.osm.pbf": CITY,
}


def checked_mean(network: Path, plan: Path) -> float:
    command = [sys.executable, str(harness.shared() / "tools/simulate_rounds.py"), str(network), str(plan), *FACTORS]
    return float(json.loads(subprocess.check_output([*command, "--replications", "4000"]))["mean_cost"])


def row_for(program: Path, network: Path, job: list[str], folder: Path) -> list[str]:
    plain, levelled = folder / "plain.json", folder / "levelled.json"
    harness.measure([program, "solve", network, *job, *DEMAND, "--time-limit", 15, "--output", plain])
    evaluate = [program, "evaluate", network, plain, *job, *DEMAND, "--json"]
    without = harness.measure([*evaluate, "--replications", 10000])
    mean = without.json()["simulation"]["mean_cost"]
    service = sum(map(int, re.findall(r"serv_cost\s*:?\s*(\d+)", network.read_text(errors="replace"))))
    cells = [network.name.split(".")[0]]
    for most in ("3", "all", "6"):
        options = ["--tipping", "by-load", "--checkpoints", most, "--replications", 10000, "--output", levelled]
        plan = harness.measure([*evaluate, *options]).json()
        cells.append(f"{plan['tipping']['saving'] / (mean - service):.2%}")
    cells[2], cells[3] = cells[3], cells[2]
    rounds = len(plan.get("vehicles", plan["trips"]))
    seconds = harness.measure([*evaluate, "--tipping", "by-load"]).seconds - harness.measure(evaluate).seconds
    readable = network.parent.name in ("large", "carp")
    checked = f"{1 - checked_mean(network, levelled) / checked_mean(network, plain):.2%}" if readable else ""
    sizes = [f"{count / rounds:.1f}" for count in (len(plan["trips"]), plan["tipping"]["checkpoints"])]
    return [*cells, checked, *sizes, f"{seconds:.1f} s"]


def main() -> None:
    program = harness.parser(__doc__, resumable=False).parse_args().program
    header = ["Network", "3 at most", "6 at most", "Every task", "6, checked", "Trips a round", "Checkpoints", "Time"]
    with tempfile.TemporaryDirectory() as folder:
        data = harness.shared() / "data"
        rows = (row_for(program, data / name, job.split(), Path(folder)) for name, job in JOBS.items())
        harness.print_table(header, rows)


if __name__ == "__main__":
    main()
