#!/usr/bin/env python3
"""Prints the tables of one or more `scarp study` folders beside the paper's figures."""
import argparse
import csv
from collections.abc import Callable
from pathlib import Path
from statistics import mean

import harness
from harness import percent_over

APPROACHES = ["tight", "slack", "law k=0", "law k=10"]
Figures = dict[tuple[str, str], dict[str, str]]
Measure = Callable[[dict[str, str], dict[str, str]], float]

# Each takes an approach's row and the tight row of the same instance.
MEASURES: dict[str, Measure] = {
    "h over tight h, %": lambda own, tight: percent_over(float(own["cost"]), float(tight["cost"])),
    "Mean H over h, %": lambda own, _: percent_over(float(own["sim_mean_cost"]), float(own["cost"])),
    "Days with an extra trip, %": lambda own, _: float(own["sim_extra_trip_percent"]),
    "σH / mean H, %": lambda own, _: 100 * float(own["sim_sd_cost"]) / float(own["sim_mean_cost"]),
}


def study_figures(folder: Path) -> Figures:
    with open(folder / "instances.csv", encoding="utf-8") as file:
        return {(row["instance"], row["approach"]): row for row in csv.DictReader(file)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("studies", type=Path, nargs="+")
    folders = parser.parse_args().studies
    studies = [study_figures(folder) for folder in folders]
    paper = {
        (row["instance"], row["approach"] + (f" k={row['k']}" if row["k"] else "")): row
        for row in harness.reference("published.csv")
    }
    published = harness.published_objectives()

    objectives, robustness = [], []
    for name, pattern in harness.PAPER_SETS.items():
        instances = [network.stem for network in harness.networks(pattern)]
        for approach in APPROACHES:
            theirs = mean(published[instance, approach] for instance in instances)
            objectives.append([name, approach, f"{theirs:.1f}"])
            for study in studies:
                ours = mean(float(study[instance, approach]["objective"]) for instance in instances)
                seconds = mean(float(study[instance, approach]["seconds_total"]) for instance in instances)
                objectives[-1] += [f"{ours:.1f} ({percent_over(ours, theirs):+.2f}%)", f"{seconds:.1f}"]
            robustness.append(
                [name, approach]
                + [
                    " / ".join(
                        f"{mean(measure(rows[i, approach], rows[i, 'tight']) for i in instances):.1f}"
                        for rows in [paper, *studies]
                    )
                    for measure in MEASURES.values()
                ]
            )
    harness.print_table(
        ["Set", "Approach", "Paper", *(title for f in folders for title in (f.name, "Seconds"))], objectives
    )
    harness.print_table(["Set", "Approach", *MEASURES], robustness)


if __name__ == "__main__":
    main()
