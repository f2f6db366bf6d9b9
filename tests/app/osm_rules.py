"""Reads an OpenStreetMap file through the osmium tool, and judges paths by it with none of Scarp's code."""
import subprocess
from collections import defaultdict
from xml.etree import ElementTree


def tags_of(element):
    return {tag.get("k"): tag.get("v") for tag in element.iter("tag")}


class OsmRules:
    def __init__(self, path):
        root = ElementTree.fromstring(subprocess.check_output(["osmium", "cat", "--output-format", "osm", path]))
        self.ways = {
            way.get("id"): ([nd.get("ref") for nd in way.iter("nd")], tags_of(way)) for way in root.iter("way")
        }
        self.restrictions = defaultdict(list)
        for relation in root.iter("relation"):
            tags = tags_of(relation)
            members = defaultdict(list)
            for member in relation.iter("member"):
                members[member.get("role"), member.get("type")].append(member.get("ref"))
            if tags.get("type") == "restriction" and "hgv" not in tags.get("except", "") and members["to", "way"]:
                for way in members["from", "way"]:
                    self.restrictions[way].append((relation.get("id"), tags.get("restriction", ""), members))
        self.restricted_turns_met = 0

    def faults(self, path):
        for step, following in zip(path, path[1:]):
            if step["to"] != following["from"]:
                yield f"the path jumps after {step}"
        for index, step in enumerate(path):
            yield from self.step_faults(step)
            for restriction in self.restrictions[step["source_id"]]:
                yield from self.turn_faults(restriction, step, path[index + 1 :])

    def step_faults(self, step):
        nodes, tags = self.ways[step["source_id"]]
        access = next(
            (tags[key] for key in ("hgv", "motorcar", "motor_vehicle", "vehicle", "access") if key in tags), ""
        )
        if access in ("no", "private") or tags["highway"] in ("footway", "cycleway", "path", "steps"):
            yield f"{step} is closed to lorries"
        implied = tags.get("junction") == "roundabout" or tags["highway"] == "motorway"
        oneway = tags.get("oneway", "yes" if implied else "no")
        if oneway in ("yes", "true", "1", "-1") and {step["from"], step["to"]} <= set(nodes):
            nodes = nodes[::-1] if oneway == "-1" else nodes
            if step["to"] not in nodes[nodes.index(step["from"]) + 1 :]:
                yield f"{step} goes against a one-way street"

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
