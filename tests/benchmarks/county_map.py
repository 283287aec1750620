"""Time a conversion with 250 polygons and 10,000 road segments beside a plain one.

Usage, on Linux or macOS: python tests/benchmarks/county_map.py [--points N] [--rounds N] [--jobs N]
"""

import argparse
import json
import math
import random
import statistics
import tempfile
from concurrent.futures import ProcessPoolExecutor
from itertools import pairwise, product
from pathlib import Path

from scale import CROSSWALK, measure

WEST, SOUTH, EAST_DEGREE, NORTH_DEGREE = -93.70, 41.87, 82_600, 111_195
TOWNS_ACROSS, TOWNS_UP, TOWN_WIDTH, TOWN_HEIGHT = 25, 10, 1000, 2400  # metres
STREETS_A_TOWN, BLOCKS_A_STREET = 8, 5
CORNERS_AN_EDGE = 100
FAULTS = 0.02  # the share of the points with a wrong street, number or side


def degrees(east, north):
    return [round(WEST + east / EAST_DEGREE, 7), round(SOUTH + north / NORTH_DEGREE, 7)]


def feature(cells, kind, coordinates):
    return {"type": "Feature", "properties": cells, "geometry": {"type": kind, "coordinates": coordinates}}


def made_up(chance):
    return "".join(chance.choice("bcdfghlmnprstvw") + chance.choice("aeiou") for _ in range(4)).title()


def outline(west, south):
    """A wavy rectangle, which shares its edges with its neighbours."""
    corners = [(west + TOWN_WIDTH * x, south + TOWN_HEIGHT * y) for x, y in ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))]
    steps = [step / CORNERS_AN_EDGE for step in range(CORNERS_AN_EDGE)]
    ring = [(x + (to_x - x) * it, y + (to_y - y) * it) for (x, y), (to_x, to_y) in pairwise(corners) for it in steps]
    return [degrees(x + 9 * math.sin(y / 40), y + 9 * math.sin(x / 40)) for x, y in (*ring, ring[0])]


def county(points):
    chance, block, towns, roads, fronts = random.Random(911), TOWN_WIDTH / BLOCKS_A_STREET, [], [], []
    for across, up in product(range(TOWNS_ACROSS), range(TOWNS_UP)):
        town, west, south = made_up(chance), across * TOWN_WIDTH, up * TOWN_HEIGHT
        towns.append(feature({"NAME": town}, "Polygon", [outline(west, south)]))
        for row in range(STREETS_A_TOWN):
            street = {"St_Name": made_up(chance), "St_PosTyp": chance.choice(["Street", "Ave", "Road", "Ln"])}
            for at in range(BLOCKS_A_STREET):
                x, y, low = west + at * block, south + (row + 0.5) * TOWN_HEIGHT / STREETS_A_TOWN, 100 * (at + 1)
                ranges = {"FromAddr_L": low, "ToAddr_L": low + 98, "FromAddr_R": low + 1, "ToAddr_R": low + 99}
                line = [degrees(x + block * step / 5, y + 4 * (step % 5 % 2)) for step in range(6)]
                roads.append(feature(street | ranges | {"A3_L": town, "A3_R": town}, "LineString", line))
                fronts.append((street, town, x, y, low))
    doors = []
    for count in range(points):
        (street, town, x, y, low), number = fronts[count * len(fronts) // points], chance.randrange(100)
        cells = {"NGUID": count, "Add_Number": low + number, **street, "Inc_Muni": town, "Post_Code": "50010"}
        if chance.random() < FAULTS:
            wrong = [
                {"St_Name": f"{street['St_Name']}s"},
                {"Add_Number": 9000 + number},
                {"Add_Number": low + (number ^ 1)},
            ]
            cells |= chance.choice(wrong)
        doors.append(feature(cells, "Point", degrees(x + 20 + 1.6 * number, y + (-25 if number % 2 else 25))))
    return {"towns": towns, "roads": roads, "points": doors}


def write_county(points, folder):
    for name, features in county(points).items():
        lines = ",\n".join(map(json.dumps, features))
        (folder / f"{name}.geojson").write_text(f'{{"type": "FeatureCollection", "features": [\n{lines}]}}', "utf-8")


def main():
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("--points", type=int, default=100_000)
    arguments.add_argument("--rounds", type=int, default=5)
    arguments.add_argument("--jobs", type=int, default=1)
    options = arguments.parse_args()
    plain = [*CROSSWALK, "convert", "points.geojson", "--state", "IA", "--county", "Story", "--to", "cldxf"]
    plain += ["-o", "out.xml", "-q", "--jobs", options.jobs]
    mapped = [*plain, "--boundary", "A3=towns.geojson", "--roads", "roads.geojson"]
    with tempfile.TemporaryDirectory() as folder:
        # In a process of its own, since a child's peak memory starts at its parent's.
        with ProcessPoolExecutor(1) as pool:
            pool.submit(write_county, options.points, Path(folder)).result()
        rounds = [(measure(plain, folder), measure(mapped, folder)) for _ in range(options.rounds)]
    for name, runs in zip(("plain", "with the map"), zip(*rounds, strict=True), strict=True):
        print(f"{name:13} {statistics.median(it[0] for it in runs):5.1f} s {max(it[1] for it in runs):5.0f} MiB")
    ratios = [checked[0] / bare[0] for bare, checked in rounds]
    print(f"{statistics.median(ratios):.2f} ({min(ratios):.2f} to {max(ratios):.2f}) of plain")


if __name__ == "__main__":
    main()
