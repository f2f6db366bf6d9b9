"""What the benchmarks share: reference data, timed runs that are kept on disk, and tables."""
import argparse
import csv
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
PAPER_SETS = {"gdb": "gdb*", "val": "val*", "egl": "egl-[es]*"}


@dataclass
class Run:
    seconds: float
    # Until the first progress line, which comes with the first plan.
    first_plan_seconds: float
    megabytes: float
    output: str

    def json(self) -> Any:
        return json.loads(self.output)


def shared() -> Path:
    if not os.environ.get("SCARP_SHARED_DIR"):
        print("Skipped: SCARP_SHARED_DIR is not set.")
        sys.exit(0)
    return Path(os.environ["SCARP_SHARED_DIR"])


def networks(pattern: str) -> list[Path]:
    return sorted(
        path
        for folder in ("carp", "large")
        for path in (shared() / "data" / folder).iterdir()
        if Path(path.stem).match(pattern)
    )


def reference(name: str) -> list[dict[str, str]]:
    with open(shared() / "reference" / name, encoding="utf-8") as file:
        return list(csv.DictReader(file))


def published_objectives() -> dict[tuple[str, str], float]:
    """The paper's objective for each instance and approach, by formula where it gives one and else simulated."""
    values = {}
    for row in reference("published.csv"):
        if row["approach"] == "law":
            mean = float(row["formula_mean_cost"] or row["sim_mean_cost"])
            values[row["instance"], f"law k={row['k']}"] = mean + float(row["k"]) * float(row["sim_sd_cost"])
        else:
            values[row["instance"], row["approach"]] = float(row["cost"])
    return values


def parser(description: str | None, resumable: bool = True) -> argparse.ArgumentParser:
    arguments = argparse.ArgumentParser(description=description, formatter_class=argparse.RawDescriptionHelpFormatter)
    arguments.add_argument("--program", type=Path, default=ROOT / "build/release/bin/scarp")
    if resumable:
        arguments.add_argument("--keep", type=Path, help="keep each run in this folder, and reuse the runs found there")
    return arguments


def run_parts(description: str | None, *parts: Callable[[argparse.Namespace], None], earlier: bool = False) -> None:
    """Runs each part of a benchmark, or the one that --only names."""
    arguments = parser(description)
    arguments.add_argument("--only", choices=[part.__name__ for part in parts])
    arguments.add_argument("--seed", type=int, default=1)
    if earlier:
        arguments.add_argument("--earlier", type=Path, help="an earlier release's program, to run beside today's")
    options = arguments.parse_args()
    for part in parts:
        if options.only in (None, part.__name__):
            part(options)


def measure(command: Sequence[object]) -> Run:
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
        start = time.monotonic()
        with subprocess.Popen(list(map(str, command)), stdout=output, stderr=subprocess.PIPE, text=True) as process:
            assert process.stderr
            notes = [(time.monotonic() - start, line) for line in process.stderr]
            _, status, usage = os.wait4(process.pid, 0)
        seconds = time.monotonic() - start
        if status != 0:
            sys.exit(f"{command} failed:\n{''.join(line for _, line in notes)}")
        output.seek(0)
        first_plan = next((at for at, line in notes if "objective" in line), seconds)
        return Run(seconds, first_plan, usage.ru_maxrss * 1024 / 1e6, output.read())


def output_of(command: Sequence[object]) -> str:
    """Whatever its exit status."""
    return subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False).stdout


def kept(folder: Path | None, name: str, command: Sequence[object]) -> Run:
    file = folder / f"{name}.json" if folder else None
    if file and file.exists():
        return Run(**json.loads(file.read_text()))
    print(name, file=sys.stderr)
    run = measure(command)
    if file:
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps(asdict(run)))
    return run


def check_plan(network: Path, plan: str) -> Any:
    """Ends the benchmark unless the independent checker accepts the plan, and returns the checker's figures."""
    command = [sys.executable, shared() / "tools/check_plan.py", network, "/dev/stdin", "--replications", "0"]
    return json.loads(
        subprocess.run(list(map(str, command)), input=plan, stdout=subprocess.PIPE, text=True, check=True).stdout
    )


def percent_over(value: float, base: float) -> float:
    return 100 * (value / base - 1)


def print_table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    print("| " + " | ".join(header) + " |\n|---" + "|--:" * (len(header) - 1) + "|")
    for row in rows:
        print("| " + " | ".join(row) + " |", flush=True)
    print()
