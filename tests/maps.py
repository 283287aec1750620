"""Small made-up layers around Ames. Places are given in metres east and north of one spot."""

import json
import math
from pathlib import Path

from support import convert_all, report, written

import crosswalk

ORIGIN = (-93.61, 42.03)
DOOR = {"Add_Number": "412", "St_Name": "Larkspur", "St_PosTyp": "Lane", "Inc_Muni": "Ames", "Post_Code": "50010"}


def degrees(east, north):
    return [ORIGIN[0] + east / 111_195 / math.cos(math.radians(ORIGIN[1])), ORIGIN[1] + north / 111_195]


def _placed(shape):
    return degrees(*shape) if isinstance(shape[0], int | float) else list(map(_placed, shape))


def layer(name, *features):
    """Each feature is its properties, its type of geometry and its coordinates."""
    items = [
        {"type": "Feature", "properties": cells, "geometry": shape and {"type": kind, "coordinates": _placed(shape)}}
        for cells, kind, shape in features
    ]
    Path(name).write_text(json.dumps({"type": "FeatureCollection", "features": items}), "utf-8")
    return name


def door(east=0, north=20, **changes):
    return DOOR | changes, "Point", None if east is None else (east, north)


def ring(west, south, side):
    return [(west, south), (west + side, south), (west + side, south + side), (west, south + side), (west, south)]


def square(name, west=-500, south=-500, side=1000, **cells):
    return {"NAME": name} | cells, "Polygon", [ring(west, south, side)]


def road(line=((-100, 0), (100, 0)), left=(400, 498), right=(401, 499), **cells):
    """It runs east, so its left side is north."""
    ranges = {"FromAddr_L": left[0], "ToAddr_L": left[1], "FromAddr_R": right[0], "ToAddr_R": right[1]}
    kind = "MultiLineString" if isinstance(line[0][0], tuple) else "LineString"
    return {"St_Name": "Larkspur", "St_PosTyp": "Lane"} | ranges | cells, kind, line


class Checked:
    """A conversion of some doors."""

    def __init__(self, *doors, **options):
        converter = crosswalk.Converter(**{"state": "IA", "county": "Story"} | options)
        self.summary, output = convert_all(Path(layer("doors.geojson", *doors)), converter=converter, reports="r.jsonl")
        self.addresses = written(output)
        own = ("boundary-", "outside-", "road-", "reference-")
        self.findings = [it for it in report("r.jsonl") if it["code"].startswith(own)]
        self.warnings = [it for it in self.findings if it["severity"] != "info"]
        self.codes = [it["code"] for it in self.warnings]
        self.by_record = {int(it["record"][1:]): it["code"] for it in self.warnings if it["record"]}
        self.text = " ".join(it["message"] for it in self.warnings)
