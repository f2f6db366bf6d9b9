#!/usr/bin/env python3
"""Under day and round factors: the formula against 200,000 simulated days, and law against slack on Baltimore."""
import argparse
from pathlib import Path
from typing import Any

import harness

FACTORS = ["--cv", "0.2", "--day-cv", "0.065", "--round-cv", "0.18", "--factor-law", "lognormal"]
WASTE = ["--capacity", "10000", "--demand-per-km", "1000"]
APPROACHES = {"tight": ["--approach", "tight"], "law": ["--k", "0"]}


def baltimore() -> Path:
    return harness.shared() / "data/osm/baltimore.osm.pbf"


def solved(options: argparse.Namespace, name: str, network: Path, *arguments: object) -> Any:
    fleet = WASTE if network == baltimore() else []
    command = [options.program, "solve", network, *fleet, *FACTORS, *arguments, "--json"]
    return harness.kept(options.keep, f"factors_{network.stem}_{name}", command).json()


def agreement(options: argparse.Namespace, title: str, networks: list[Path]) -> list[str]:
    plans = [
        solved(options, name, network, *approach, "--iterations", 600, "--threads", 2, "--replications", 200_000)
        for network in networks
        for name, approach in APPROACHES.items()
    ]
    gaps = [
        max(abs(harness.percent_over(plan["formula"][key], plan["simulation"][key])) for plan in plans)
        for key in ("mean_cost", "sd_cost")
    ]
    return [title, str(len(plans)), *(f"{gap:.2f}%" for gap in gaps)]


def contest(options: argparse.Namespace, title: str, *approach: object) -> list[str]:
    plan = solved(options, title, baltimore(), *approach, "--time-limit", options.seconds, "--replications", 20_000)
    return [title, str(len(plan["trips"])), f"{plan['cost'] / 1e3:.1f}", f"{plan['simulation']['mean_cost'] / 1e3:.1f}"]


def main() -> None:
    parser = harness.parser(__doc__)
    parser.add_argument("--seconds", type=float, default=20, help="for each plan of Baltimore")
    options = parser.parse_args()
    sets = {"egl-g": harness.networks("egl-g*"), "Hefei-10": harness.networks("Hefei-10"), "Baltimore": [baltimore()]}
    harness.print_table(
        ["Network", "Plans", "Largest gap in the mean", "In the spread"],
        (agreement(options, title, networks) for title, networks in sets.items()),
    )
    rows = [contest(options, "law, k = 0", *APPROACHES["law"])]
    for percent in range(70, 101, 5):
        rows.append(contest(options, f"slack {percent}%", "--approach", "slack", "--slack", percent / 100))
    harness.print_table(["Baltimore", "Trips", "Planned km", "Simulated mean km"], rows)


if __name__ == "__main__":
    main()
