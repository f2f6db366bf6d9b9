#!/usr/bin/env python3
"""Runs this build beside another over three seeds: plain benchmarks for equal plans, and real jobs for equal times."""
import argparse
import json
import re
import statistics
import subprocess
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import harness

SEEDS = ("1", "2", "3")
PLAIN = {
    "gdb1": "--objective 2 --epsilon 0.1 --iterations 300",
    "gdb8": "--search classic --iterations 300",
    "val4A": "--search classic --iterations 1500",
    "val10D": "--approach slack --iterations 400",
    "egl-e1-A": "--iterations 400",
    "egl-s4-B": "--approach tight --iterations 400",
    "egl-g1-A": "--k 0 --iterations 400",
    "Beijing-3": "--approach tight --iterations 2000",
}
WASTE = "--preset waste --shift 28800"
CAMBRIDGE = (
    f"gis/cambridge.geojson {WASTE} --points DATA/points/cambridge_addresses.csv --demand-per-point 15"
    " --depot-at 42.3706,-71.0985 --unload-at 42.3930,-71.1500 --unload-time 900 --fleet FLEET --week 5"
    " --break 14400,1800 --day-cv 0.068 --round-cv 0.244 --factor-law student"
)


def timed_jobs() -> dict[str, tuple[str, float]]:
    """By name, the arguments and the seconds."""
    data = harness.shared() / "data"
    jobs = {
        "day Act-IF-a": ("unloading/Act-IF-a.txt --k 0 --overtime-limit 0.05", 3.0),
        "day Cen-IF-a": ("unloading/Cen-IF-a.dat --approach tight", 6.0),
        "day Monaco": (f"osm/monaco.osm.pbf {WASTE}", 5.0),
        "day Baltimore": (f"osm/baltimore.osm.pbf {WASTE}", 10.0),
        "day Monaco, deadline": ("osm/monaco.osm.pbf --preset gritting --shift 14400 --deadline primary=2400", 5.0),
        "day Monaco, crews": ("osm/monaco.osm.pbf --preset sweeping --crews 4", 5.0),
        "fleet Monaco": (f"osm/monaco.osm.pbf {WASTE} --fleet FLEET", 5.0),
        "week Cambridge": (CAMBRIDGE, 15.0),
        "week Monaco, any areas": (f"osm/monaco.osm.pbf {WASTE} --week 3 --overlap 0 --balance 0", 6.0),
    }
    for file in sorted(data.glob("fleets/*.vrp"))[:2]:
        jobs[f"fleet {file.stem}"] = (f"fleets/{file.name} --approach tight", 3.0)
    for file in sorted(data.glob("weeks/*.csv")):
        capacity, depot = re.findall(r"\d+", file.read_text().splitlines()[0])
        flags = f"--capacity {capacity} --depot {depot} --week 5 --approach tight"
        jobs[f"week {file.stem}"] = (f"weeks/{file.name} {flags}", 2.0)
    return jobs


def solve_both(options: argparse.Namespace, words: list[str], prefix: list[str]) -> list[tuple[Any, str]]:
    """The other build's plan and messages, and then this one's. On one thread each, they run at the same time."""

    def solve(program: str) -> tuple[Any, str]:
        command = [*prefix, program, "solve", *words, "--threads", options.threads, "--json"]
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        if done.returncode not in (0, 3):
            raise RuntimeError(done.stderr)
        return json.loads(done.stdout), done.stderr

    with ThreadPoolExecutor(2 if options.threads == "1" else 1) as pool:
        return list(pool.map(solve, [options.other, str(options.program)]))


def plain(options: argparse.Namespace) -> None:
    rows = []
    counter = ["valgrind", "--tool=callgrind", "--callgrind-out-file=/dev/null"]
    for name, flags in PLAIN.items():
        words = [str(harness.networks(name)[0]), *flags.split()]
        runs = [solve_both(options, [*words, "--seed", seed], counter if seed == "1" else []) for seed in SEEDS]
        services = [[[trip["services"] for trip in plan["trips"]] for plan, _ in pair] for pair in runs]
        before, now = (int(re.findall(r"Collected : (\d+)", told)[0]) for _, told in runs[0])
        equal = sum(old == new for old, new in services)
        rows.append([name, flags, f"{equal} of {len(SEEDS)}", f"{harness.percent_over(now, before):+.1f}%"])
    harness.print_table(["Network", "Options", "Equal plans", "Instructions"], rows)


def vehicles_of(plan: Any) -> int:
    return int(plan["week"]["vehicles"]) if "week" in plan else len(plan.get("vehicles", plan["trips"]))


def timed(options: argparse.Namespace) -> None:
    rows = []
    with tempfile.TemporaryDirectory() as folder:
        fleet = Path(folder) / "fleet.csv"
        fleet.write_text("name,count,capacity\npacker,8,10000\nmini,2,4000\n")
        for name, (flags, seconds) in timed_jobs().items():
            if not re.search(options.only, name):
                continue
            data = str(harness.shared() / "data")
            words = [word.replace("FLEET", str(fleet)).replace("DATA", data) for word in f"DATA/{flags}".split()]
            runs = [solve_both(options, [*words, "--time-limit", str(seconds), "--seed", seed], []) for seed in SEEDS]
            vehicles = [" ".join(str(vehicles_of(pair[side][0])) for pair in runs) for side in (0, 1)]
            gaps = [harness.percent_over(new["objective"], old["objective"]) for (old, _), (new, _) in runs]
            each = " ".join(f"{gap:+.2f}%" for gap in gaps)
            rows.append([name, f"{seconds:.0f} s", *vehicles, f"{statistics.mean(gaps):+.2f}%", each])
    harness.print_table(["Job", "Time", "Vehicles, other", "Vehicles", "Objective", "By seed"], rows)


def main() -> None:
    parser = harness.parser(__doc__, resumable=False)
    parser.add_argument("part", choices=["plain", "timed"])
    parser.add_argument("other", help="the other build's scarp")
    parser.add_argument("--threads", default="1")
    parser.add_argument("--only", default="", help="a pattern for the names of timed jobs")
    options = parser.parse_args()
    (plain if options.part == "plain" else timed)(options)


if __name__ == "__main__":
    main()
