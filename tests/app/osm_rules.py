"""Reads an OpenStreetMap file through the osmium tool, and judges paths by it with none of Scarp's code."""
import re
import subprocess
from collections import defaultdict
from xml.etree import ElementTree

SMALLEST_LORRY = {"weight": 7.5, "height": 3, "width": 2.2, "length": 6, "axleload": 5}
REFUSE_LORRY = {"weight": 26, "height": 3.5, "width": 2.5, "length": 10, "axleload": 11.5}
OPEN, FOR_ACCESS, SHUT = range(3)
ROADS = re.compile(
    r"(motorway|trunk|primary|secondary|tertiary)(_link)?|unclassified|residential|living_street|service|road"
)
PASSABLE = re.compile(
    r".*(?<!kissing)(?<!wicket)_gate|gate|cattle_grid|toll_booth|border_control|entrance|" r"height_restrictor|kerb|no"
)
LIMIT = re.compile(r"max(weight|height|width|length|axleload)(?:rating)?(?::physical|:hgv)?(:forward|:backward)?")
UNITS = {
    "": 1,
    "t": 1,
    "m": 1,
    "kg": 0.001,
    "st": 0.9072,
    "lt": 1.016,
    "lbs": 0.0004536,
    "'": 0.3048,
    "ft": 0.3048,
    '"': 0.0254,
}


def tags_of(element):
    return {tag.get("k"): tag.get("v") for tag in element.iter("tag")}


def access_of(tags, direction, otherwise):
    for mode in ("hgv", "motorcar", "motor_vehicle", "vehicle", "access"):
        values = set(tags.get(mode + direction, tags.get(mode, "")).split(";"))
        if values & {"yes", "designated", "permissive", "official", "public", "discouraged"}:
            return OPEN
        if values & {"destination", "delivery"}:
            return FOR_ACCESS
        if values & {"no", "private", "permit", "customers", "agricultural", "forestry"}:
            return SHUT
    return otherwise


def limits_of(tags, direction, lorry):
    worst = OPEN
    for key, value in tags.items():
        limit = LIMIT.fullmatch(key)
        if limit and limit[2] in (None, direction):
            most = sum(float(figure) * UNITS[unit] for figure, unit in re.findall(r"([\d.]+) *([a-z'\"]*)", value))
            if 0 < most < lorry[limit[1]]:
                lifted = re.search(r"none *@.*(destination|delivery)", tags.get(key + ":conditional", ""))
                worst = max(worst, FOR_ACCESS if lifted else SHUT)
    return worst


class OsmRules:
    def __init__(self, path, lorry=SMALLEST_LORRY):
        root = ElementTree.fromstring(subprocess.check_output(["osmium", "cat", "--output-format", "osm", path]))
        self.lorry = lorry
        self.nodes = {node.get("id"): self.node_state(tags_of(node)) for node in root.iter("node")}
        self.ways = {
            way.get("id"): ([nd.get("ref") for nd in way.iter("nd")], tags_of(way)) for way in root.iter("way")
        }
        self.restrictions = defaultdict(list)
        for relation in root.iter("relation"):
            self.add_restriction(relation)
        self.open_roads = defaultdict(list)
        for nodes, tags in self.ways.values():
            for direction, ordered in ((":forward", nodes), (":backward", nodes[::-1])):
                if "highway" in tags and self.way_state(tags, direction) == OPEN:
                    for one, other in zip(ordered, ordered[1:]):
                        self.open_roads[one].append(other)
        self.restricted_turns_met = 0
        self.steps_for_access = 0

    def add_restriction(self, relation):
        tags = tags_of(relation)
        members = defaultdict(list)
        for member in relation.iter("member"):
            members[member.get("role"), member.get("type")].append(member.get("ref"))
        keys = [f"restriction:{mode}" for mode in ("hgv", "motor_vehicle", "vehicle")] + ["restriction"]
        kind = next((tags[key] for key in keys if key in tags), "")
        if tags.get("type") in keys and "hgv" not in tags.get("except", "") and members["to", "way"]:
            for way in members["from", "way"]:
                self.restrictions[way].append((relation.get("id"), kind, members))

    def node_state(self, tags):
        state = limits_of(tags, "", self.lorry)
        if "barrier" in tags:
            state = max(state, access_of(tags, "", OPEN if PASSABLE.fullmatch(tags["barrier"]) else SHUT))
        return SHUT if tags.get("locked") == "yes" else state

    def way_state(self, tags, direction):
        implied = tags.get("junction") in ("roundabout", "circular") or tags["highway"].startswith("motorway")
        oneway = tags.get("oneway:hgv", tags.get("oneway", "yes" if implied else "no"))
        opened = tags["highway"] in ("pedestrian", "track", "busway") and ("hgv" in tags or "motor_vehicle" in tags)
        against = ("-1",) if direction == ":forward" else ("yes", "true", "1")
        if oneway in against or tags.get("area") == "yes" or not (opened or ROADS.fullmatch(tags["highway"])):
            return SHUT
        return max(access_of(tags, direction, OPEN), limits_of(tags, direction, self.lorry))

    def state_of(self, step):
        """The best reading of a step, which on a closed way or with other ids for its nodes can be one of several."""
        nodes, tags = self.ways[step["source_id"]]
        if not {step["from"], step["to"]} <= set(nodes):
            return min(self.way_state(tags, direction) for direction in (":forward", ":backward"))
        return min(
            max([self.way_state(tags, direction)] + [self.nodes.get(node, OPEN) for node in ordered[start + 1 : end]])
            for direction, ordered in ((":forward", nodes), (":backward", nodes[::-1]))
            for start in range(len(nodes))
            if ordered[start] == step["from"]
            for end in range(start + 1, len(nodes))
            if ordered[end] == step["to"]
        )

    def faults(self, path):
        for step, following in zip(path, path[1:]):
            if step["to"] != following["from"]:
                yield f"the path jumps after {step}"
            if self.nodes.get(step["to"]) == SHUT and step["id"] != following["id"]:
                yield f"{step} leads through a barrier"
        for index, step in enumerate(path):
            yield from self.step_faults(step)
            for restriction in self.restrictions[step["source_id"]]:
                yield from self.turn_faults(restriction, step, path[index + 1 :])
        yield from self.short_cuts(path)

    def step_faults(self, step):
        if self.state_of(step) == SHUT:
            yield f"{step} is closed to the lorry, or goes against a one-way street"

    def short_cuts(self, path):
        """Stretches for access only that serve nothing, although open roads join their ends."""
        stretch = []
        for index, step in enumerate(path):
            if self.state_of(step) == FOR_ACCESS:
                self.steps_for_access += 1
                stretch.append(step)
                continue
            if 0 < len(stretch) < index and not any(each["service"] for each in stretch):
                if stretch[0]["from"] != step["from"] and self.joined(stretch[0]["from"], step["from"]):
                    yield f"{stretch} is a short cut"
            stretch = []

    def joined(self, start, end):
        seen, waiting = {start}, [start]
        while waiting and end not in seen:
            onward = {node for node in self.open_roads[waiting.pop()] if self.nodes.get(node) == OPEN} - seen
            seen |= onward
            waiting += onward
        return end in seen

    def turn_faults(self, restriction, step, rest):
        relation, kind, members = restriction
        via_nodes, via_ways, to_ways = members["via", "node"], members["via", "way"], members["to", "way"]
        driven = []
        while rest and rest[0]["source_id"] in via_ways:
            driven, rest = driven + rest[:1], rest[1:]
        last = (driven or [step])[-1]
        if via_ways:
            turned_back = len({each["id"] for each in driven}) < len(driven)
            applies = {each["source_id"] for each in driven} == set(via_ways) and not turned_back
        else:
            applies = via_nodes == [step["to"]]
        joins = all(last["to"] in self.ways[way][0] for way in to_ways if way in self.ways)
        if not (rest and applies and joins):
            return
        self.restricted_turns_met += 1
        takes_it = rest[0]["source_id"] in to_ways
        if to_ways == [last["source_id"]] and kind.endswith("u_turn"):
            takes_it = rest[0]["id"] == last["id"]
        if (kind.startswith("no_") and takes_it and "on_red" not in kind) or (
            kind.startswith("only_") and not takes_it
        ):
            yield f"{last} then {rest[0]} breaks {kind}, relation {relation}"
