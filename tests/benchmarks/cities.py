#!/usr/bin/env python3
"""Prints how quickly real cities are planned, beside the release at commit 6b2fc03 if --earlier names its program."""
import argparse
import json
import tempfile
from dataclasses import dataclass
from statistics import mean
from typing import Any

import harness
from harness import Run, percent_over

JOB = "--preset waste --cost time --unload-time 900 --shift 28800 --k 0".split()
# What the waste preset of 6b2fc03 assumed.
AS_EARLIER = (
    "--serve-speed 5 --travel-speed 30 --seconds-per-unit 0 --day-cv 0.05 --round-cv 0 --pace-cv 0 --factor-law normal "
    "--formula any-task --overtime-limit 1 --overlap 0 --balance 0 --vehicle-weight 7.5 --vehicle-height 3 "
    "--vehicle-width 2.2 --vehicle-length 6 --axle-load 5"
).split()
LONGER = 6


@dataclass
class City:
    name: str
    file: str
    depot: str
    tip: str
    seconds: int

    def job(self) -> list[object]:
        places = [f"--depot-at={self.depot}", f"--unload-at={self.tip}"]
        return [harness.shared() / "data/osm" / self.file, *places, *JOB]


CITIES = [
    City("Baltimore", "baltimore.osm.pbf", "39.29,-76.58", "39.275,-76.55", 20),
    City("Campo Grande", "campo-grande.osm.gz", "-20.46,-54.57", "-20.50,-54.55", 60),
    City("Monaco", "monaco.osm.pbf", "43.73,7.415", "43.745,7.43", 8),
]


def run(options: argparse.Namespace, name: str, *arguments: object, earlier: bool = False) -> Run:
    command = [options.earlier if earlier else options.program, *arguments, "--seed", options.seed, "--threads", 2]
    return harness.kept(options.keep, f"cities_{name}_{earlier}_{options.seed}", [*command, "--json"])


def summary(plan: Any) -> str:
    return f"{plan['cost']:,.0f} ({len(plan['vehicles'])})"


def cost_today(options: argparse.Namespace, city: City, plan: str) -> str:
    """Today's rules bar some roads and price some turns that the earlier release did not."""
    with tempfile.NamedTemporaryFile("w", suffix=".json") as file:
        file.write(plan)
        file.flush()
        network, *flags = city.job()
        output = harness.output_of([options.program, "evaluate", network, file.name, *flags, *AS_EARLIER, "--json"])
    return f"{json.loads(output)['cost']:,.0f}" if output else "not valid"


def against_earlier(options: argparse.Namespace) -> None:
    rows = []
    for city in CITIES if options.earlier else []:
        old = run(options, city.name, "solve", *city.job(), "--iterations", 100_000, earlier=True)
        limit = ["--time-limit", round(0.094 * old.seconds - 0.1, 1)]
        new = run(options, city.name, "solve", *city.job(), *AS_EARLIER, *limit)
        for name, each in (("6b2fc03", old), ("Today", new)):
            figures = [f"{each.seconds:.1f} s", f"{each.first_plan_seconds:.1f} s", f"{each.megabytes:.0f} MB"]
            today = cost_today(options, city, each.output) if each is old else ""
            rows.append([city.name, name, *figures, summary(each.json()), today])
    harness.print_table(["City", "Build", "Time", "First plan", "Memory", "Cost (vehicles)", "By today's rules"], rows)


def against_longer(options: argparse.Namespace) -> None:
    rows = []
    for city in CITIES:
        short, long = (
            run(options, f"{city.name}_{limit}s", "solve", *city.job(), *AS_EARLIER, "--time-limit", limit).json()
            for limit in (city.seconds, LONGER * city.seconds)
        )
        gap = f"{percent_over(short['cost'], long['cost']):.2f}%"
        rows.append([city.name, f"{city.seconds} s", summary(short), summary(long), gap])
    harness.print_table(["City", "Time", "Cost (vehicles)", f"In {LONGER} times as long", "Gap"], rows)


def effort(options: argparse.Namespace) -> None:
    rows = []
    for city in CITIES[::2]:
        job = ["solve", city.job()[0], "--preset", "waste", "--shift", 28800]
        normal = run(options, f"{city.name}_normal", *job)
        iterations = 10 * normal.json()["search"]["iterations"]
        short, long = normal.json(), run(options, f"{city.name}_long", *job, "--iterations", iterations).json()
        gaps = [f"{percent_over(short[key], long[key]):.2f}%" for key in ("cost", "objective")]
        rows.append([city.name, f"{normal.seconds:.0f} s", summary(short), summary(long), *gaps])
    harness.print_table(["City", "Time", "Cost (vehicles)", "In 10 times as long", "Gap", "In the objective"], rows)


def sweep(options: argparse.Namespace) -> None:
    """The earlier release sweeps only in its window, so its twelve searches are run one by one, and timed alone."""
    steps = [["--approach", "tight"]]
    steps += [["--approach", "slack", "--slack", str(share)] for share in (0.95, 0.9, 0.85, 0.8)]
    steps += [["--k", str(k)] for k in (0, 0.5, 1, 2, 5, 10, 30)]
    rows = []
    for name in ("egl-s4-B", "Beijing-3") if options.earlier else []:
        job = [harness.networks(name)[0], "--effort", "quick", "--formula", "any-task"]
        old = [run(options, f"{name}_{''.join(step)}", "solve", *job, *step, earlier=True).json() for step in steps]
        new = run(options, f"{name}_sweep", "compare", *job, "--sweep").json()["plans"]
        times = [f"{sum(plan['search']['seconds'] for plan in plans):.1f} s" for plans in (old, new)]
        gaps = [percent_over(ours["objective"], theirs["objective"]) for ours, theirs in zip(new, old)]
        rows.append([name, *times, f"{mean(gaps):.2f}%", f"{max(gaps):.2f}%"])
    harness.print_table(["Network", "6b2fc03", "Today", "Objectives, mean change", "Worst"], rows)


if __name__ == "__main__":
    harness.run_parts(__doc__, against_earlier, against_longer, effort, sweep, earlier=True)
