"""Small layers drawn in metres, and what Scarp makes of them."""
import json
import math
import subprocess
import zipfile

from program import ProgramTest

METRES_EAST = 111319.49
METRES_NORTH = 110574.27
PLAN = ["--capacity", 10000, "--u-turn-cost", 0, "--approach", "tight", "--iterations", 30, "--threads", 1]


def place(x, y):
    """From metres east and north of 0° N, 3° E."""
    return [3 + x / METRES_EAST, y / METRES_NORTH]


def line(*points, **properties):
    coordinates = [place(x, y) for x, y in points]
    return {"type": "Feature", "properties": properties, "geometry": {"type": "LineString", "coordinates": coordinates}}


def row(column, values, **more):
    """A street of 100 m for each value, end to end towards the east."""
    return [line((100 * n, 0), (100 * n + 100, 0), **{column: value}, **more) for n, value in enumerate(values)]


def degrees_of(network):
    """The latitude and longitude of each node of a stored network."""
    lat, lon = network["origin"]["lat"], network["origin"]["lon"]
    squeeze = 1 - 0.00669437999014 * math.sin(math.radians(lat)) ** 2
    across = math.radians(6378137) / math.sqrt(squeeze)
    east, north = across * math.cos(math.radians(lat)), across * (1 - 0.00669437999014) / squeeze
    return {node["id"]: (lat + node["y"] / north, lon + node["x"] / east) for node in network["nodes"]}


class LayerTest(ProgramTest):
    def layer(self, *features, name="streets.json", **more):
        return self.write(name, json.dumps({"type": "FeatureCollection", "features": features, **more}))

    def convert(self, source, target, *options):
        subprocess.run(["ogr2ogr", self.folder / target, source, *options], check=True, capture_output=True)
        return self.folder / target

    def stored(self, project):
        return json.loads(zipfile.ZipFile(self.folder / project).read("network.json"))

    def network(self, path, *options):
        """As a project stores it. Only the extra street at the depot need be served."""
        (self.folder / "read.scarp").unlink(missing_ok=True)
        self.scarp("solve", path, *PLAN, "--demand-per-km", 1, "--output", "read.scarp", *options)
        return self.stored("read.scarp")

    def arrows(self, path, *options):
        """For a row of streets: > or < if one-way, = if two-way, x if closed."""
        network = self.network(path, "--depot-at", "0,3", *options)
        east = {node["id"]: node["x"] for node in network["nodes"]}

        def arrow(link):
            if link.get("rules"):
                return "x"
            return "=" if not link.get("oneway") else ">" if east[link["to"]] > east[link["from"]] else "<"

        return "".join(map(arrow, sorted(network["links"], key=lambda link: east[link["from"]] + east[link["to"]])))

    def told(self, path, *options, key="warnings"):
        return "\n".join(self.json("check", path, *options)[key])
