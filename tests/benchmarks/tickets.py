#!/usr/bin/env python3
"""Whether what `scarp learn` forecasts comes true on days that it has not seen, and how fast it reads tickets."""
import csv
import datetime
import gzip
import itertools
import math
import random
import resource
import statistics
import tempfile
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import harness

Row = dict[str, str]
# By round and date.
Totals = dict[tuple[str, str], float]


@dataclass
class Record:
    name: str
    rows: list[Row]
    round: str
    weight: str
    date: Callable[[Row], str]

    def between(self, name: str, first: str, last: str) -> "Record":
        rows = [row for row in self.rows if first <= self.date(row) < last]
        return Record(name, rows, self.round, self.weight, self.date)

    def totals(self) -> Totals:
        totals: Totals = defaultdict(float)
        for row in self.rows:
            if row[self.weight] not in ("", "NA") and float(row[self.weight]) > 0:
                totals[row[self.round], self.date(row)] += float(row[self.weight])
        return totals


def rows_of(name: str) -> list[Row]:
    path = harness.shared() / "data/tickets" / name
    data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    return list(csv.DictReader(data.decode().splitlines()))


def austin() -> list[Record]:
    files = {"2017": "2017.csv.gz", "2018": "2018.csv", "2019": "2019.csv"}
    return [
        Record(f"Austin {year}", rows_of(f"austin_garbage_{file}"), "Route.Number", "daily_weight", lambda r: r["date"])
        for year, file in files.items()
    ]


def pairs() -> Iterator[tuple[Record, Record]]:
    yield from itertools.combinations(austin(), 2)
    for side in ("east", "west"):
        salt = Record("", rows_of(f"madison_salt_{side}_2017-19.csv"), "ROUTE", "SALT_ton", lambda r: r["DATE"])
        yield salt.between(f"Madison {side} 2017-18", "2017-07", "2018-07"), salt.between("2018-19", "2018-07", "2020")
    sites = Record("", rows_of("amsterdam_weighings_2021.csv"), "id", "weight", lambda r: r["dateObserved"][:10])
    yield sites.between("Amsterdam, to June 2021", "2021", "2021-07"), sites.between("From July", "2021-07", "2022")
    raw = Record(
        "",
        rows_of("austin_raw_tickets.csv"),
        "route_number",
        "load_weight",
        lambda r: "-".join(reversed(r["report_date"].split("/"))),
    )
    yield raw.between("Austin's raw tickets, to 2007", "2000", "2008"), raw.between("From 2008", "2008", "2020")


def learned(program: Path, record: Record, folder: Path) -> Any:
    with open(folder / "tickets.csv", "w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(record.rows[0]))
        writer.writeheader()
        writer.writerows(record.rows)
    return harness.measure([program, "learn", folder / "tickets.csv", "--json"]).json()


def pooled_levels(totals: Totals) -> dict[str, float]:
    """The yardstick: each round's median, times the 95% quantile of all totals over their round's median."""
    by_round = defaultdict(list)
    for (name, _), total in totals.items():
        by_round[name].append(total)
    medians = {name: statistics.median(own) for name, own in by_round.items()}
    ratios = [total / medians[name] for (name, _), total in totals.items()]
    return {
        name: median * statistics.quantiles(ratios, n=20, method="inclusive")[-1] for name, median in medians.items()
    }


def pinball(days: list[tuple[str, float]], levels: dict[str, float]) -> float:
    return statistics.fmean(max(0.95 * (total - levels[name]), 0.05 * (levels[name] - total)) for name, total in days)


def score(model: Any, earlier: Record, later: Record) -> list[str]:
    yardstick = pooled_levels(earlier.totals())
    p95, p99 = ({entry["id"]: entry[key] for entry in model["rounds"]} for key in ("p95", "p99"))
    days = [(name, total) for (name, _), total in later.totals().items() if name in p95 and name in yardstick]
    passed = [f"{statistics.fmean(total > level[name] for name, total in days):.1%}" for level in (p95, p99)]
    loss = harness.percent_over(pinball(days, p95), pinball(days, yardstick))
    factors = [f"{model['day_cv']:.3f}", f"{model['round_cv']:.3f}", model["factor_law"]]
    return [earlier.name, later.name, *factors, f"{len(days):,}", *passed, f"{loss:+.1f}%"]


def waste_preset_scores(program: Path) -> Iterator[list[str]]:
    """Each round's mean is taken as known, as a plan takes it. The streets' own variation is left out."""
    sample = harness.ROOT / "resources/sample/wrenfold.json"
    settings = harness.measure([program, "solve", sample, "--preset", "waste", "--iterations", 1, "--json"]).json()[
        "settings"
    ]
    assert settings["factor_law"] == "lognormal"
    variance = math.log1p(settings["day_cv"] ** 2) + math.log1p(settings["round_cv"] ** 2)
    law = statistics.NormalDist(-variance / 2, math.sqrt(variance))
    for record in austin():
        by_round = defaultdict(list)
        for (name, _), total in record.totals().items():
            by_round[name].append(total)
        ratios = [total / statistics.fmean(own) for own in by_round.values() if len(own) >= 30 for total in own]
        shares = [statistics.fmean(math.log(ratio) > law.inv_cdf(p) for ratio in ratios) for p in (0.95, 0.99)]
        yield [record.name, *(f"{share:.1%}" for share in shares)]


def write_many(path: Path, count: int) -> None:
    chance = random.Random(1)
    with open(path, "w", encoding="utf-8") as file:
        file.write("Ticket,Date,Vehicle,Round,Material,Net weight (kg)\n")
        for number in range(count):
            day = datetime.date(2018, 1, 1) + datetime.timedelta(number // 600)
            time = f"{7 + number % 9:02}:{number % 60:02}"
            file.write(
                f"{number},{day:%d/%m/%Y} {time},V{number % 70},R{number % 300},Refuse,{chance.gauss(8000, 1200):.0f}\n"
            )


def main() -> None:
    parser = harness.parser(__doc__, resumable=False)
    parser.add_argument("--tickets", type=int, default=1_000_000, help="how many to time; 0 for none")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        harness.print_table(
            ["Fitted to", "Scored on", "Day", "Round", "Law", "Round-days", "p95 passed", "p99 passed", "Pinball loss"],
            (score(learned(arguments.program, earlier, folder), earlier, later) for earlier, later in pairs()),
        )
        harness.print_table(
            ["Waste preset", "95% level passed", "99% level passed"], waste_preset_scores(arguments.program)
        )
        if arguments.tickets:
            write_many(folder / "many.csv", arguments.tickets)
            before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
            run = harness.measure([arguments.program, "learn", folder / "many.csv", "--json"])
            cpu = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before
            row = [f"{run.json()['tickets']:,}", f"{run.seconds:.1f}", f"{cpu:.1f}", f"{run.megabytes:.0f}"]
            harness.print_table(["Tickets", "Seconds", "Seconds of CPU", "MB"], [row])


if __name__ == "__main__":
    main()
