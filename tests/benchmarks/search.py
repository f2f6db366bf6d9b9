#!/usr/bin/env python3
"""Prints the search's gaps to the best known costs (tight), and to the paper (law).

The whole takes about 75 minutes on two cores. A peer adds as much again.
"""
import argparse
import re
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from statistics import mean

import harness
from harness import Run, percent_over


@dataclass
class Row:
    name: str
    pattern: str
    seconds: float


ROWS = [
    Row("gdb", "gdb*", 0.5),
    Row("val", "val*", 1),
    Row("egl-e, egl-s", "egl-[es]*", 5),
    Row("egl-g", "egl-g*", 6),
    Row("egl-g", "egl-g*", 60),
    Row("Hefei-10", "Hefei-10", 60),
    Row("Beijing-3", "Beijing-3", 60),
    Row("Beijing-10", "Beijing-10", 60),
    Row("K1_g-2", "K1_g-2", 60),
    Row("O1_p-2", "O1_p-2", 60),
]
LAW_SECONDS = 5


def solve(options: argparse.Namespace, network: Path, k: int | None, seconds: float, seed: int) -> Run:
    """The search ends a little early, so that starting, simulating and printing also fit in the time."""
    approach = ["--approach", "tight"] if k is None else ["--k", str(k)]
    run = harness.kept(
        options.keep,
        f"{network.stem}_{k}_{seconds}s_{seed}",
        [
            options.program,
            "solve",
            network,
            *approach,
            "--time-limit",
            0.99 * seconds - 0.12,
            "--threads",
            2,
            "--seed",
            seed,
            "--json",
        ],
    )
    harness.check_plan(network, run.output)
    return run


def peer_objective(options: argparse.Namespace, network: Path, k: int | None, seconds: float) -> float:
    name = f"{options.peer_kind}_{network.stem}_{k}_{seconds}s"
    if options.peer_kind == "baseline":
        command = [options.peer, network, "tight" if k is None else "law", k or 0, seconds, 1]
        return float(harness.kept(options.keep, name, command).output.split()[0])
    with tempfile.TemporaryDirectory() as folder:
        command = [
            options.peer,
            network,
            "-type",
            30,
            "-t",
            round(seconds),
            "-seed",
            1,
            "-sol",
            f"{folder}/solution",
            "-bks",
            f"{folder}/best",
        ]
        return float(
            re.findall(r"best solution : distance : (\S+)", harness.kept(options.keep, name, command).output)[-1]
        )


def peer_objectives(options: argparse.Namespace, networks: list[Path], k: int | None, seconds: float) -> list[float]:
    """A peer has one thread, so it gets twice the time, and two runs share the two cores."""
    with ThreadPoolExecutor(2) as pool:
        return list(pool.map(lambda network: peer_objective(options, network, k, 2 * seconds), networks))


def tight_row(options: argparse.Namespace, row: Row) -> list[str]:
    best = {entry["instance"]: float(entry["best_known"]) for entry in harness.reference("best_known.csv")}
    networks = harness.networks(row.pattern)
    runs = [
        (network, solve(options, network, None, row.seconds, seed))
        for seed in range(1, options.seeds + 1)
        for network in networks
    ]
    gap = mean(percent_over(run.json()["cost"], best[network.stem]) for network, run in runs)
    cells = [
        row.name,
        f"{row.seconds:g} s",
        f"{gap:.2f}%",
        f"{max(run.seconds for _, run in runs):.2f} s",
        f"{max(run.first_plan_seconds for _, run in runs):.2f} s",
        f"{max(run.megabytes for _, run in runs):.0f} MB",
    ]
    if options.peer:
        costs = peer_objectives(options, networks, None, row.seconds)
        cells.append(f"{mean(percent_over(cost, best[n.stem]) for cost, n in zip(costs, networks)):.2f}%")
    return cells


def law_row(options: argparse.Namespace, name: str, k: int) -> list[str]:
    paper = harness.published_objectives()
    networks = harness.networks(harness.PAPER_SETS[name])

    def gaps(objectives: list[float]) -> list[float]:
        return [percent_over(value, paper[network.stem, f"law k={k}"]) for value, network in zip(objectives, networks)]

    ours = gaps([solve(options, network, k, LAW_SECONDS, 1).json()["objective"] for network in networks])
    worst, network = max(zip(ours, networks))
    cells = [name, str(k), f"{mean(ours):.3f}%", f"{worst:.2f}% ({network.stem})", str(sum(gap > 1 for gap in ours))]
    if options.peer and options.peer_kind == "baseline":
        cells.append(f"{mean(gaps(peer_objectives(options, networks, k, LAW_SECONDS))):.3f}%")
    return cells


def main() -> None:
    parser = harness.parser(__doc__)
    parser.add_argument("--only", default="", help='a regular expression for rows, such as "^gdb 0.5 s" or "law"')
    parser.add_argument("--seeds", type=int, default=3, help="for the tight table; the law table has one")
    parser.add_argument("--peer", type=Path, help="another solver's program, to run beside Scarp")
    parser.add_argument("--peer-kind", choices=["baseline", "hgs-carp"], default="baseline")
    options = parser.parse_args()
    harness.shared()
    peer = [f"{options.peer_kind}, twice the time"] if options.peer else []
    if rows := [row for row in ROWS if re.search(options.only, f"{row.name} {row.seconds:g} s")]:
        harness.print_table(
            ["Tight", "Time", "Gap", "Longest run", "First plan", "Memory", *peer],
            (tight_row(options, row) for row in rows),
        )
    if sets := [
        (name, k) for name in harness.PAPER_SETS for k in (0, 10) if re.search(options.only, f"law {name} {k}")
    ]:
        harness.print_table(
            [
                "Law",
                "k",
                "Mean over the paper",
                "Worst",
                "More than 1% over",
                *(peer if options.peer_kind == "baseline" else []),
            ],
            (law_row(options, name, k) for name, k in sets),
        )


if __name__ == "__main__":
    main()
