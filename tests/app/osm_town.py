"""Small OpenStreetMap files for tests."""
from xml.sax.saxutils import quoteattr

from program import ProgramTest

QUICK = ["--approach", "tight", "--iterations", 20, "--threads", 1, "--replications", 2]

# The depot is at 1. A short way leads over 4 to 2, and a long one over 3. The street to serve goes on from 2 to 9.
PLACES = {1: (0, 0), 2: (0, 6), 3: (-4, 3), 4: (0, 3), 5: (0, 8), 6: (2, 8), 7: (2, 3), 9: (0, 10)}


def tags(pairs):
    return "".join(f"<tag k={quoteattr(key)} v={quoteattr(value)}/>" for key, value in (pairs or {}).items())


def way(number, nodes, pairs=None, road="primary", attributes=""):
    refs = "".join(f'<nd ref="{node}"/>' for node in nodes)
    return f'<way id="{number}" {attributes}>{refs}{tags({"highway": road, **(pairs or {})})}</way>'


def node(number, pairs=None, attributes=""):
    north, east = PLACES[number]
    return f'<node id="{number}" lat="{52 + north / 1000}" lon="{east / 1000}" {attributes}>{tags(pairs)}</node>'


def town(*elements, node_tags=None):
    nodes = "".join(node(number, (node_tags or {}).get(number)) for number in PLACES)
    return f'<osm version="0.6">{nodes}{"".join(elements)}</osm>'


LONG_WAY = way(50, [1, 3, 2])
STREET = way(90, [2, 5, 9], {"name": "Marl Close"}, "residential")


def steps(plan):
    return [step for trip in plan["trips"] for step in trip["path"]]


def driven(plan):
    return {step["source_id"] for step in steps(plan)}


def served(plan):
    return {step["source_id"] for step in steps(plan) if step["service"]}


class TownTest(ProgramTest):
    def solve(self, text, *options):
        return self.json("solve", self.write("town.osm", text), "--preset", "waste", "--depot", 1, *QUICK, *options)

    def check(self, text, *options):
        return self.json("check", self.write("town.osm", text), "--preset", "waste", "--depot", 1, *options)

    def refusal(self, text, *options):
        return self.scarp("check", self.write("town.osm", text), "--depot", 1, *options, status=2).stderr

    def assert_says(self, report, words):
        self.assertIn(words, "\n".join(report["warnings"]))
