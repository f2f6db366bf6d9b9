#!/usr/bin/env python3
"""Prints Wrenfold, the fictional sample town, as a Scarp network.

    resources/sample/make_town.py > resources/sample/wrenfold.json

The town is a bent grid of blocks. A few grid lines are main roads, the old centre has one-way streets, the estates
around it have closes and crescents, and the depot lies out on the bypass.
"""
import itertools
import json
import math
import random
from dataclasses import dataclass, field

from scenery import encoded, scenery

Point = tuple[float, float]
Cell = tuple[int, int]

BLOCK_METRES = 170
COLUMNS, ROWS = 8, 6
MAIN_ROWS = {0: ("Fenbridge Road", "High Street", "Coast Road")}
MAIN_COLUMNS = {0: ("Station Road", "Market Street", "Abbey Road"), -5: ("Quarry Way",) * 3, 5: ("Harbour Way",) * 3}
STEMS = """Alder Ash Aspen Badger Barley Beacon Beech Birch Bramble Brook Cedar Chapel Cherry Church Clover Cooper
Curlew Damson Dove Elder Elm Farrier Fern Finch Fletcher Forge Foxglove Glebe Gorse Hawthorn Hazel Heather Heron Holly
Ivy Juniper Kestrel Kiln Lapwing Larch Lark Laurel Linden Linnet Malt Maple Marl Mason Meadow Mill Mulberry Nettle Oak
Orchard Osier Otter Pippin Plover Poplar Primrose Quince Reed Robin Rook Rope Rowan Saddler Sedge Sloe Sorrel Spinney
Swift Tanner Teal Teasel Thistle Tithe Vetch Walnut Weaver Well Willow Yarrow Yew""".split()


@dataclass
class Street:
    start: str
    end: str
    name: str
    # Kilograms of refuse for each metre; 0 for a road without houses.
    density: float
    bends: list[Point] = field(default_factory=list)
    one_way: bool = False
    flats: bool = False

    def course(self, positions: dict[str, Point]) -> list[Point]:
        return [positions[self.start], *self.bends, positions[self.end]]


def bend_grid(column: float, row: float) -> Point:
    x = column + 0.42 * math.sin(row / 2.1 + 0.6) + 0.012 * column * abs(column)
    y = row + 0.38 * math.sin(column / 2.6 - 0.4) + 0.016 * row * abs(row) + 0.05 * column
    return round(x * BLOCK_METRES, 1), round(y * BLOCK_METRES, 1)


def in_town(cell: Cell) -> bool:
    angle = math.atan2(cell[1], cell[0])
    return math.hypot(cell[0] / COLUMNS, cell[1] / ROWS) <= 0.9 + 0.13 * math.sin(3 * angle + 1)


def in_centre(cell: Cell) -> bool:
    return abs(cell[0]) <= 2 and abs(cell[1]) <= 2


class Town:
    def __init__(self) -> None:
        # Only random() is used, since Python promises that it alone never changes.
        self.random = random.Random(7).random
        self.nodes: dict[Point, str] = {}
        self.streets: list[Street] = []
        self.names: set[str] = set()
        self.built_blocks: set[Cell] = set()

    def node(self, column: float, row: float) -> str:
        return self.nodes.setdefault(bend_grid(column, row), str(len(self.nodes) + 1))

    def new_name(self, *endings: str) -> str:
        while True:
            name = f"{STEMS[int(self.random() * len(STEMS))]} {endings[int(self.random() * len(endings))]}"
            if name not in self.names:
                self.names.add(name)
                return name

    def lay(self, name: str, density: float, *course: Point, one_way: bool = False) -> None:
        bends = [bend_grid(*point) for point in course[1:-1]]
        flats = density > 0 and self.random() < 0.04
        density *= (0.7 + 0.6 * self.random()) * (2.2 if flats else 1)
        self.streets.append(Street(self.node(*course[0]), self.node(*course[-1]), name, density, bends, one_way, flats))

    def lay_side(self, name: str, density: float, start: Cell, end: Cell) -> None:
        """One side of a block. Outside the centre, a close may lead off its middle into an empty block."""
        across = (end[1] - start[1], end[0] - start[0])
        side = 1 if self.random() < 0.5 else -1
        block = start if side == 1 else (start[0] - across[0], start[1] - across[1])

        def at(along: float, aside: float = 0) -> Point:
            return (
                start[0] + along * across[1] + side * aside * across[0],
                start[1] + along * across[0] + side * aside * across[1],
            )

        kind = self.random()
        if (in_centre(start) and in_centre(end)) or block in self.built_blocks or kind > 0.62:
            self.lay(name, density, start, at(0.5), end)
            return
        self.built_blocks.add(block)
        if kind < 0.14:
            for first, last in itertools.pairwise((0, 0.22, 0.78, 1)):
                self.lay(name, density, at(first), at(last))
            arc = [
                at(0.5 - 0.28 * math.cos(step * math.pi / 8), 0.55 * math.sin(step * math.pi / 8))
                for step in range(1, 8)
            ]
            self.lay(self.new_name("Crescent"), 1.5, at(0.22), *arc, at(0.78))
            return
        self.lay(name, density, start, at(0.5))
        self.lay(name, density, at(0.5), end)
        lean = 0.3 * self.random() - 0.15
        self.lay(self.new_name("Close", "Court", "Gardens", "Mews"), 1.7, at(0.5), at(0.5, 0.3), at(0.5 + lean, 0.62))

    def lay_line(self, cells: list[Cell], offset: int, main_names: tuple[str, ...] | None) -> None:
        """The streets along one row or column, which is `offset` blocks from the middle."""
        name, was_central = "", False
        for start, end in itertools.pairwise(cells):
            central = in_centre(start) and in_centre(end)
            if not (in_town(start) and in_town(end)):
                name = ""
            elif main_names:
                self.lay_side(main_names[1 if central else 0 if sum(start) < offset else 2], 1.1, start, end)
            elif not central and self.random() < 0.17:
                name = ""
            else:
                if not name or central != was_central or (not central and self.random() < 0.25):
                    name = self.new_name(*(("Street", "Row") if central else ("Road", "Avenue", "Lane", "Drive")))
                if central and abs(offset) == 1:
                    self.lay(name, 2.0, *(start, end)[::offset], one_way=True)
                else:
                    self.lay_side(name, 2.0 if central else 1.3, start, end)
            was_central = central

    def lay_bypass(self) -> str:
        """Returns the depot's node."""
        east = max(column for column in range(COLUMNS + 1) if in_town((column, 0)))
        south = min(row for row in range(-ROWS, 1) if in_town((0, row)))
        self.lay("Coast Road", 0, (east, 0), (9.2, 0))
        self.lay("Wrenfold Bypass", 0, (9.2, 0), (9.3, -1.5), (9.0, -3), (8.3, -4.4), (7.2, -5.5))
        self.lay("Wrenfold Bypass", 0, (7.2, -5.5), (5.6, -6.4), (3.8, -6.9), (1.9, -7.1), (0, -7))
        self.lay("Station Road", 0, (0, -7), (0, south))
        self.lay("Depot Approach", 0, (7.2, -5.5), (8.0, -6.3))
        return self.node(8.0, -6.3)

    def lay_tip_road(self) -> str:
        """Returns the tip's node."""
        north = max(row for row in range(ROWS + 1) if in_town((-5, row)))
        self.lay("Quarry Way", 0, (-5, north), (-5.6, 5.6), (-7.2, 6.6))
        return self.node(-7.2, 6.6)

    def drop_cut_off(self, depot: str) -> None:
        reached, size = {depot}, 0
        while size < len(reached):
            size = len(reached)
            for street in self.streets:
                if street.start in reached or street.end in reached:
                    reached |= {street.start, street.end}
        self.streets = [street for street in self.streets if street.start in reached]
        self.nodes = {point: node for point, node in self.nodes.items() if node in reached}


def link_json(street: Street, positions: dict[str, Point]) -> dict[str, object]:
    course = street.course(positions)
    metres = round(sum(math.dist(*pair) for pair in itertools.pairwise(course)))
    link: dict[str, object] = {"name": street.name, "from": street.start, "to": street.end, "cost": metres}
    if street.density > 0:
        link["demand"] = round(street.density * metres)
    if street.flats:
        link["sd"] = round(0.3 * street.density * metres)
    if street.one_way:
        link["oneway"] = True
    if street.bends:
        link["bends"] = street.bends
    return link


def built_town() -> tuple[Town, str, str]:
    """With the nodes of its depot and its tip."""
    town = Town()
    columns, rows = range(-COLUMNS, COLUMNS + 1), range(-ROWS, ROWS + 1)
    for row in rows:
        town.lay_line([(column, row) for column in columns], row, MAIN_ROWS.get(row))
    for column in columns:
        town.lay_line([(column, row) for row in rows], column, MAIN_COLUMNS.get(column))
    depot = town.lay_bypass()
    tip = town.lay_tip_road()
    town.drop_cut_off(depot)
    return town, depot, tip


def main() -> None:
    town, depot, tip = built_town()
    positions = {node: point for point, node in town.nodes.items()}
    links = [link_json(street, positions) for street in town.streets]
    header = {
        "format": "scarp-network",
        "version": 1,
        "name": "Wrenfold",
        "fictional": True,
        "tidy": True,
        "cost_unit": "m",
        "demand_unit": "kg",
        "capacity": 8200,
        "depot": depot,
        "drive_on": "left",
        "origin": {"lat": 0, "lon": 0},
        "working_day": {
            "sites": [{"node": tip, "name": "Quarry Tip"}],
            "shift": 8 * 3600,
            "unload_seconds": 600,
            "seconds_per_unit": 0.8,
            "serve_speed": 4,
            "travel_speed": 30,
        },
    }
    shapes = scenery(bend_grid, [street.course(positions) for street in town.streets if street.density > 0])
    backdrop = {kind: [[encoded(line)] for line in lines] for kind, lines in shapes.items()}
    print(json.dumps(header)[:-1] + ',\n"backdrop": ' + json.dumps(backdrop) + ',\n"nodes": [')
    print(",\n".join(json.dumps({"id": node, "x": x, "y": y}) for node, (x, y) in positions.items()))
    print('],\n"links": [')
    print(",\n".join(json.dumps(link) for link in links))
    print("]}")


if __name__ == "__main__":
    main()
