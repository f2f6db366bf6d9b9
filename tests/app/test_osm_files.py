"""Histories, Overpass's answers, and the edge of an extract."""
import gzip
import json
import random
import subprocess

from osm_town import LONG_WAY, PLACES, QUICK, STREET, TownTest, driven, node, town, way
from program import PROGRAM


def place(number):
    return {"lat": 52 + PLACES[number][0] / 1000, "lon": PLACES[number][1] / 1000}


def overpass(*elements, **extra):
    return json.dumps({"version": 0.6, "osm3s": {}, "elements": elements, **extra})


def json_way(number, nodes, **parts):
    return {"type": "way", "id": number, "nodes": nodes, "tags": {"highway": "residential"}, **parts}


NODES = [{"type": "node", "id": number, **place(number)} for number in PLACES]
BAN = """<relation id="1" {}><member type="way" ref="11" role="from"/><member type="node" ref="2" role="via"/>
<member type="way" ref="90" role="to"/>
<tag k="type" v="restriction"/><tag k="restriction" v="no_straight_on"/></relation>"""


class HistoryTest(TownTest):
    def test_only_the_last_version_counts_in_any_order_and_encoding(self):
        versions = [
            way(11, [1, 4, 2], attributes='version="2"'),
            way(11, [1, 4, 2], {"hgv": "no"}, attributes='version="1"'),
            way(12, [1, 2], attributes='version="1"'),
            '<way id="12" version="2" visible="false"/>',
            node(4, {"barrier": "bollard"}, 'version="1"'),
            node(4, None, 'version="2"'),
            BAN.format('version="1"'),
            '<relation id="1" version="2" visible="false"/>',
        ]
        for seed in range(3):
            random.Random(seed).shuffle(versions)
            self.assertEqual(driven(self.solve(town(LONG_WAY, STREET, *versions))), {"11", "90"})
        subprocess.run(["osmium", "sort", "-F", "osh", "town.osm", "-o", "town.osh.pbf"], cwd=self.folder, check=True)
        self.assertEqual(
            driven(self.json("solve", "town.osh.pbf", "--preset", "waste", "--depot", 1, *QUICK)), {"11", "90"}
        )

    def test_a_deleted_node_leaves_a_gap(self):
        text = town(LONG_WAY, STREET, way(11, [1, 4, 2]), '<node id="4" version="2" visible="false"/>')
        self.assertEqual(driven(self.solve(text)), {"50", "90"})

    def test_what_an_editor_has_deleted_is_gone(self):
        text = town(LONG_WAY, STREET, way(11, [1, 2], attributes="action='delete' visible='true'"))
        self.assertEqual(driven(self.solve(text)), {"50", "90"})


class OverpassTest(TownTest):
    def test_every_form_gives_the_same_streets(self):
        ways = {11: [1, 4, 2], 12: [2, 9]}
        plain = self.check(town(*(way(number, nodes, road="residential") for number, nodes in ways.items())))
        with_places = [json_way(number, nodes, geometry=list(map(place, nodes))) for number, nodes in ways.items()]
        xml = "".join(
            f'<way id="{number}"><bounds minlat="1" minlon="1" maxlat="2" maxlon="2"/><center lat="1" lon="1"/>'
            + "".join('<nd ref="{}" lat="{lat}" lon="{lon}"/>'.format(each, **place(each)) for each in nodes)
            + '<tag k="highway" v="residential"/></way>'
            for number, nodes in ways.items()
        )
        member = '<relation id="1"><member type="way" ref="11" role=""><nd lat="52" lon="0"/></member></relation>'
        listed = overpass(*(json_way(*each) for each in ways.items()), *NODES)
        for contents in (
            listed.encode(),
            listed.encode("utf-8-sig"),
            listed.encode("utf-16"),
            gzip.compress(listed.encode()),
            overpass(*with_places).encode(),
            overpass(*({**each, "nodes": []} for each in with_places)).encode(),
            f"<osm><note>n</note><meta/>{xml}{member}</osm>".encode(),
        ):
            (self.folder / "answer").write_bytes(contents)
            read = self.json("check", "answer", "--preset", "waste")
            self.assertEqual((read["tasks"], read["unserved"]), (2, []))
            self.assertAlmostEqual(read["length_m"], plain["length_m"], places=3)
        self.assert_says(read, "lists no nodes")

    def test_a_node_listed_again_without_tags_keeps_them(self):
        bollard = {"type": "node", "id": 4, **place(4), "tags": {"barrier": "bollard"}}
        self.assertEqual(len(self.check(overpass(bollard, json_way(11, [1, 4, 2]), *NODES))["unserved"]), 1)

    def test_answers_that_are_not_whole_are_refused(self):
        self.assertIn("nodes are missing", self.refusal(overpass(json_way(11, [1, 2]))))
        self.assertIn(
            "gave up", self.refusal(overpass(json_way(11, [1, 2]), *NODES, remark="runtime error: timed out"))
        )
        self.assertIn("gave up", self.refusal(town(STREET, "<remark> runtime error: out of memory </remark>")))
        self.assertIn("cut short", self.refusal(overpass(json_way(11, [1, 2]), *NODES)[:-9]))
        self.assertIn("entities", self.refusal('<!DOCTYPE osm [<!ENTITY a "b">]>' + town(STREET)))

    def test_damage_gives_a_network_or_a_refusal(self):
        chance = random.Random(1)
        statuses = set()
        for sample in (
            overpass(json_way(11, [1, 4, 2]), *NODES),
            town(STREET, way(11, [1, 2], {"maxheight": "14'6\""})),
        ):
            for _ in range(20):
                at = chance.randrange(len(sample))
                path = self.write("damaged", sample[:at] + chance.choice('0189-e."<[{') + sample[at + 1 :])
                statuses.add(subprocess.run([PROGRAM, "check", path], capture_output=True).returncode)
        self.assertEqual(statuses, {0, 2})


class EdgeTest(TownTest):
    def turning_cost(self, *elements, **options):
        plan = self.solve(town(way(11, [1, 2]), *elements, **options), "--output", "town.scarp")
        self.assertEqual(self.json("solve", "town.scarp", *QUICK)["cost"], plan["cost"])
        (self.folder / "town.scarp").unlink()
        return round(plan["cost"] - plan["trips"][0]["length_m"])

    def test_a_u_turn_is_free_only_at_a_true_dead_end(self):
        bounds = '<bounds minlat="51.9" minlon="-0.1" maxlat="52.1" maxlon="{}"/>'.format
        self.assertEqual(self.turning_cost(STREET), 0)
        self.assertEqual(self.turning_cost(STREET, bounds(0.1)), 0)
        self.assertEqual(self.turning_cost(way(90, [2, 9, 999], road="residential")), 150)
        self.assertEqual(self.turning_cost(STREET, way(91, [9, 999])), 150)
        self.assertEqual(self.turning_cost(STREET, bounds(0.009)), 150)
        self.assertEqual(self.turning_cost(STREET, bounds(0.0101)), 150)
        self.assertEqual(self.turning_cost(STREET, bounds(0.009), node_tags={9: {"noexit": "yes"}}), 0)

    def test_the_sheet_does_not_call_the_edge_a_dead_end(self):
        self.solve(town(way(11, [1, 2]), way(90, [2, 9, 999], {"name": "A"}, "residential")), "--pdf", "sheets.pdf")
        text = subprocess.check_output(["pdftotext", self.folder / "sheets.pdf", "-"], text=True)
        self.assertIn("Edge of the map", text)
        self.assertNotIn("Dead end", text.replace("Depot", ""))
