"""Wrenfold's river, parks, railway and houses. Places are in metres."""
import itertools
import math
from collections.abc import Callable, Iterator

Point = tuple[float, float]
Line = list[Point]
Bend = Callable[[float, float], Point]


def places_along(course: Line, spacing: float, margin: float) -> Iterator[tuple[Point, Point]]:
    """Evenly spaced places that keep away from the ends of each straight piece, each with its direction."""
    for start, end in itertools.pairwise(course):
        length = math.dist(start, end)
        count = int((length - 2 * margin) / spacing)
        along = ((end[0] - start[0]) / length, (end[1] - start[1]) / length)
        for index in range(count):
            way = (length - count * spacing) / 2 + (index + 0.5) * spacing
            yield (start[0] + way * along[0], start[1] + way * along[1]), along


def beside(place: Point, along: Point, ahead: float, left: float) -> Point:
    return place[0] + ahead * along[0] - left * along[1], place[1] + ahead * along[1] + left * along[0]


def terraces(courses: list[Line]) -> list[Line]:
    corners = ((-10, 13), (10, 13), (10, 22), (-10, 22), (-10, 13))
    return [
        [beside(place, along, ahead, side * left) for ahead, left in corners]
        for course in courses
        for place, along in places_along(course, 24, 16)
        for side in (1, -1)
    ]


def oval(bend: Bend, centre: Point, width: float, height: float) -> Line:
    ring = []
    for step in range(24):
        angle = step * math.pi / 12
        size = 1 + 0.12 * math.sin(3 * angle + centre[0])
        ring.append(bend(centre[0] + size * width * math.cos(angle), centre[1] + size * height * math.sin(angle)))
    return ring + ring[:1]


def scenery(bend: Bend, built_up: list[Line]) -> dict[str, list[Line]]:
    """By the keys of a backdrop. `bend` puts a place of the town's grid on the ground."""
    columns = [step / 4 for step in range(-44, 49)]
    banks = [[bend(x, 7.4 + side + 0.45 * math.sin(x / 1.3) - 0.06 * x) for x in columns] for side in (0, 0.4)]
    return {
        "water": [banks[0] + banks[1][::-1] + banks[0][:1], oval(bend, (-8.2, -4.6), 1.0, 0.6)],
        "parks": [oval(bend, (7.6, 4.6), 1.5, 1.1), oval(bend, (-6.2, -6.3), 1.6, 0.8)],
        "buildings": terraces(built_up),
        "railways": [[bend(x, -7.9 + 0.004 * x * x) for x in columns]],
    }


def encoded(line: Line) -> str:
    """As docs/project-file.md describes it."""
    letters = ""
    tenths = [(0, 0)] + [(round(10 * y), round(10 * x)) for x, y in line]
    for last, place in itertools.pairwise(tenths):
        for change in (place[0] - last[0], place[1] - last[1]):
            rest = -2 * change - 1 if change < 0 else 2 * change
            while rest >= 32:
                letters += chr(95 + rest % 32)
                rest //= 32
            letters += chr(63 + rest)
    return letters
