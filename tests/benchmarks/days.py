#!/usr/bin/env python3
"""Prints cost and vehicles beside simple lower bounds, for the waste networks with unloading sites and a shift.

No plan costs less than all service plus one unloading for each full load, or has fewer vehicles than that takes shifts.
"""
import math
import re
from pathlib import Path

import harness

SECONDS = {"Lpr_IF-a-01.txt": 1, "Act-IF-a.txt": 5, "Cen-IF-a.dat": 30}
APPROACHES = {"tight": ["--approach", "tight"], "law, k = 0, overtime ≤ 5%": ["--k", "0", "--overtime-limit", "0.05"]}


def lower_bounds(network: Path) -> tuple[int, int]:
    text = network.read_text()

    def total(label: str) -> int:
        return sum(map(int, re.findall(rf"{label}\s*:?\s*(\d+)", text)))

    cost = total("serv_cost") + math.ceil(total("demand") / total("CAPACITY")) * total("DUMPING_COST")
    return cost, math.ceil(cost / total("MAX_TRIP"))


def main() -> None:
    options = harness.parser(__doc__).parse_args()
    rows = []
    for name, seconds in SECONDS.items():
        network = harness.shared() / "data/unloading" / name
        cost, vehicles = lower_bounds(network)
        for number, (title, approach) in enumerate(APPROACHES.items()):
            command = [options.program, "solve", network, *approach, "--time-limit", seconds - 0.3, "--json"]
            run = harness.kept(options.keep, f"days_{network.stem}_{number}", command)
            plan = run.json()
            overtime = max(vehicle["simulated_overtime_probability"] for vehicle in plan["vehicles"])
            figures = [f"{plan['cost']:,} ({cost:,})", f"{len(plan['vehicles'])} ({vehicles})", f"{overtime:.1%}"]
            rows.append([network.stem, title, f"{run.seconds:.1f} s", *figures])
    harness.print_table(["Network", "Approach", "Time", "Cost (bound)", "Vehicles (bound)", "Worst overtime"], rows)


if __name__ == "__main__":
    main()
