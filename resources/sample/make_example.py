#!/usr/bin/env python3
"""Writes the files of the manual's worked example into a folder: the sample town as a council would have it."""
import datetime
import math
import random
import sys
from pathlib import Path

from make_town import Point, Street, bend_grid, built_town
from scenery import beside, places_along, scenery

METRES_IN_DEGREE = 111_000
MAIN_ROADS = {"Wrenfold Bypass": "trunk", "Depot Approach": "service"}
TAGS = {"water": ("natural", "water"), "parks": ("leisure", "park"), "buildings": ("building", "yes")}
ROUNDS_A_DAY = 3
DAY_CV, ROUND_CV = 0.06, 0.15


def degrees(point: Point) -> tuple[str, str]:
    return f"{point[1] / METRES_IN_DEGREE:.7f}", f"{point[0] / METRES_IN_DEGREE:.7f}"


def tags_of(street: Street) -> dict[str, str]:
    usual = "residential" if street.density > 0 else "primary"
    tags = {"highway": MAIN_ROADS.get(street.name, usual), "name": street.name}
    return tags | ({"oneway": "yes"} if street.one_way else {})


def extract(streets: list[Street], positions: dict[str, Point]) -> str:
    ways = [(street.course(positions), tags_of(street)) for street in streets]
    for kind, lines in scenery(bend_grid, [s.course(positions) for s in streets if s.density > 0]).items():
        ways += [(line, dict([TAGS.get(kind, ("railway", "rail"))])) for line in lines]
    nodes: dict[Point, int] = {}
    way_lines = []
    for number, (course, tags) in enumerate(ways, 1):
        parts = [f'<nd ref="{nodes.setdefault(point, len(nodes) + 1)}"/>' for point in course]
        parts += [f'<tag k="{key}" v="{value}"/>' for key, value in tags.items()]
        way_lines.append(f'<way id="{number}">{"".join(parts)}</way>')
    node_lines = ['<node id="{}" lat="{}" lon="{}"/>'.format(node, *degrees(point)) for point, node in nodes.items()]
    return "\n".join(['<?xml version="1.0"?>', '<osm version="0.6">', *node_lines, *way_lines, "</osm>\n"])


def addresses(streets: list[Street], positions: dict[str, Point]) -> str:
    rows = ["number,street,latitude,longitude"]
    last_numbers: dict[str, int] = {}
    for street in (street for street in streets if street.density > 0):
        for place, along in places_along(street.course(positions), 11 / street.density, 3):
            for left in (9, -9):
                last_numbers[street.name] = number = last_numbers.get(street.name, 0) + 1
                rows.append(",".join([str(number), street.name, *degrees(beside(place, along, 0, left))]))
    return "\n".join(rows) + "\n"


def tickets() -> str:
    """A year of the whole district's rounds, each with two loads a day."""
    uniform = random.Random(11).random

    def factor(cv: float) -> float:
        return math.exp(cv * math.sqrt(-2 * math.log(1 - uniform())) * math.cos(2 * math.pi * uniform()))

    rows = ["date,round,net weight (kg)"]
    for offset in range(52 * 7):
        date = datetime.date(2025, 1, 6) + datetime.timedelta(offset)
        day = factor(DAY_CV)
        for crew in range(ROUNDS_A_DAY if date.weekday() < 5 else 0):
            total = (13_000 + 700 * crew + 300 * date.weekday()) * day * factor(ROUND_CV)
            name = f"{'ABC'[crew]}{date.weekday() + 1}"
            rows += [f"{date},{name},{20 * round(share * total / 20)}" for share in (0.55, 0.45)]
    return "\n".join(rows) + "\n"


def main() -> None:
    folder = Path(sys.argv[1])
    folder.mkdir(parents=True, exist_ok=True)
    town, _, _ = built_town()
    positions = {node: point for point, node in town.nodes.items()}
    (folder / "wrenfold.osm").write_text(extract(town.streets, positions))
    (folder / "addresses.csv").write_text(addresses(town.streets, positions))
    (folder / "tickets.csv").write_text(tickets())


if __name__ == "__main__":
    main()
