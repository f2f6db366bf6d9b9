#!/usr/bin/env python3
"""How many of Cambridge's addresses and litter barrels are placed, and how fast many points are."""
import json
import random
import resource
import tempfile
from collections.abc import Iterator
from pathlib import Path

import harness


def write_many(streets: Path, folder: Path, count: int) -> Iterator[tuple[str, Path]]:
    """Points beside the streets' vertices, and addresses within their ranges."""
    chance = random.Random(1)
    features = [one for one in json.loads(streets.read_text())["features"] if one["geometry"]["type"] == "LineString"]
    vertices = [vertex for feature in features for vertex in feature["geometry"]["coordinates"]]
    places = [[round(degrees + chance.gauss(0, 2e-4), 7) for degrees in chance.choice(vertices)] for _ in range(count)]
    (folder / "table.csv").write_text("id,lon,lat\n" + "".join(f"{n},{x},{y}\n" for n, (x, y) in enumerate(places)))
    yield "A table with coordinates", folder / "table.csv"
    with open(folder / "layer.geojson", "w", encoding="utf-8") as file:
        file.write('{"type": "FeatureCollection", "features": [')
        for n, place in enumerate(places):
            point = {"type": "Feature", "properties": {"id": n}, "geometry": {"type": "Point", "coordinates": place}}
            file.write(("," if n else "") + json.dumps(point))
        file.write("]}")
    yield "GeoJSON", folder / "layer.geojson"
    numbered = [feature["properties"] for feature in features if feature["properties"].get("L_From", 0) > 0]
    rows = (f"{n},{own['L_From']} {own['Street']}\n" for n, own in enumerate(chance.choices(numbered, k=count)))
    (folder / "addresses.csv").write_text("id,address\n" + "".join(rows))
    yield "A table of whole addresses", folder / "addresses.csv"


def row(program: Path, streets: Path, name: str, option: str, points: Path) -> list[str]:
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    run = harness.measure([program, "check", streets, option, points, "--preset", "waste", "--json"])
    cpu = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before
    tally = run.json()["points"]
    figures = [f"{tally['read']:,}", f"{tally['placed'] / tally['read']:.1%}", f"{run.json()['tasks']:,}"]
    return [name, *figures, f"{run.seconds:.1f}", f"{cpu:.1f}", f"{run.megabytes:.0f}"]


def main() -> None:
    parser = harness.parser(__doc__, resumable=False)
    parser.add_argument("--points", type=int, default=200_000, help="how many to time")
    arguments = parser.parse_args()
    streets, real = harness.shared() / "data/gis/cambridge.geojson", harness.shared() / "data/points"
    with tempfile.TemporaryDirectory() as folder:
        cases = [
            ("Cambridge's addresses", "--points", real / "cambridge_addresses.csv"),
            ("Its litter barrels", "--containers", real / "cambridge_litter_barrels.geojson"),
            *((name, "--points", path) for name, path in write_many(streets, Path(folder), arguments.points)),
        ]
        harness.print_table(
            ["Points", "Read", "Placed", "Tasks", "Seconds", "Seconds of CPU", "MB"],
            (row(arguments.program, streets, *case) for case in cases),
        )


if __name__ == "__main__":
    main()
