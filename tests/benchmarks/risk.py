#!/usr/bin/env python3
"""Prints how far the formula is from 200,000 simulated days on every egl network, and the simulation's speed."""
import argparse
import tempfile
from pathlib import Path

import harness

DAYS = 200_000


def agreement(options: argparse.Namespace, day_cv: float) -> list[str]:
    gaps = []
    for network in harness.networks("egl-*"):
        command = [
            options.program,
            "compare",
            network,
            "--iterations",
            600,
            "--threads",
            2,
            "--day-cv",
            day_cv,
            "--replications",
            DAYS,
            "--json",
        ]
        for plan in harness.kept(options.keep, f"agreement_{network.stem}_{day_cv}", command).json()["plans"]:
            gap = harness.percent_over(plan["formula"]["mean_cost"], plan["simulation"]["mean_cost"])
            gaps.append((abs(gap), f"{network.stem}, {plan['name']}"))
    return [
        f"{day_cv:g}",
        str(len(gaps)),
        f"{sum(gap for gap, _ in gaps) / len(gaps):.3f}%",
        "{:.3f}% ({})".format(*max(gaps)),
    ]


def speed(options: argparse.Namespace, plan: Path, law: str) -> list[str]:
    """The time of a one-day run is taken off, which leaves the simulation and its statistics."""
    network = harness.networks("Hefei-10")[0]
    days = DAYS if law == "normal" else DAYS // 10
    cells = [law]
    for threads in (1, 2):
        one, many = (
            harness.measure(
                [
                    options.program,
                    "evaluate",
                    network,
                    plan,
                    "--law",
                    law,
                    "--threads",
                    threads,
                    "--replications",
                    count,
                    "--json",
                ]
            )
            for count in (1, days)
        )
        tasks = sum(len(trip["services"]) for trip in one.json()["trips"])
        cells.append(f"{tasks * days / (many.seconds - one.seconds) / 1e6:.0f}")
    return cells


def main() -> None:
    options = harness.parser(__doc__).parse_args()
    harness.shared()
    harness.print_table(["day-cv", "Plans", "Mean gap", "Largest gap"], (agreement(options, cv) for cv in (0, 0.05)))
    with tempfile.TemporaryDirectory() as folder:
        plan = Path(folder) / "plan.json"
        harness.measure(
            [
                options.program,
                "solve",
                harness.networks("Hefei-10")[0],
                "--approach",
                "tight",
                "--iterations",
                500,
                "--output",
                plan,
            ]
        )
        harness.print_table(
            ["Million draws a second", "One thread", "Two threads"],
            (speed(options, plan, law) for law in ("normal", "lognormal", "gamma", "poisson")),
        )


if __name__ == "__main__":
    main()
