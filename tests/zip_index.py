"""Derive crosswalk/mapping/zip_index.tsv.gz from the `zipcodes` package: python tests/zip_index.py

The package has each ZIP Code's center, and no outline. An area ends about where its neighbors begin, so each side of
its box lies at the third nearest center in that direction. A city's boxes are then small, and a desert's large.
"""

import gzip
import math
import re
from collections import defaultdict

import numpy
import zipcodes

from crosswalk.mapping.zip_index import PATH

KM = 111.2  # in a degree of latitude
NEIGHBOR = 3
SLACK = 10  # km more on each side, for centers that are off and areas that are ragged
FARTHEST, FARTHEST_IN_ALASKA = 150, 500  # km, where a coast or a border leaves no neighbor
LONGEST_LABEL = 13  # the USPS has a short form for each longer name


def center(area):
    """Longitudes run on westward past 180, so that the Aleutians are in one piece."""
    x, y = float(area["long"] or 0), float(area["lat"] or 0)
    return (x - 360 * (x > 0), y) if x and y and area["zip_code_type"] != "MILITARY" else None


def box(area, centers):
    x, y = center(area)
    scale = KM * math.cos(math.radians(y))
    farthest = FARTHEST_IN_ALASKA if area["state"] == "AK" else FARTHEST
    near = centers[slice(*numpy.searchsorted(centers[:, 1], (y - farthest / KM, y + farthest / KM)))]
    east, north = (near[:, 0] - x) * scale, (near[:, 1] - y) * KM

    def reach(ahead, aside):
        found = numpy.sort(numpy.hypot(ahead, aside)[ahead > abs(aside)])
        return SLACK + min([*found[NEIGHBOR - 1 : NEIGHBOR], farthest])

    sides = (x - reach(-east, north) / scale, y - reach(-north, east) / KM)
    return (*sides, x + reach(east, north) / scale, y + reach(north, east) / KM)


def abbreviates(short, full):
    """ "Colo Spgs" abbreviates "Colorado Springs". "Miami" is another name than "Miami Beach"."""
    few, many = short.lower().split(), full.lower().split()
    if set(few) <= set(many) or len("".join(few)) >= len("".join(many)):
        return False
    if f"{short}s" == full:
        return False
    is_label = len(short) <= LONGEST_LABEL < len(full)
    if len(few) == len(many):
        pairs = [(a, b) for a, b in zip(few, many, strict=True) if a != b]
        return all(_within(a, b) and (is_label or _is_clipped(a, b, len(few) > 1)) for a, b in pairs)
    return is_label and len(few) < len(many) and _within("".join(few), "".join(many))


def _is_clipped(short, full, has_company):
    """Not only another spelling, as "Alburg" and "Boxboro" are, or the stem of another name."""
    if has_company and len(short) <= 4:
        return True
    return len(short) <= 5 < len(full) - 2 if full.startswith(short) else len(full) - len(short) > 1


def _within(short, full):
    return re.match(".*".join(map(re.escape, short)), full)


def abbreviations(area, towns):
    """A name that is some post office's own is none: "Rome" has the letters of "Roaming Shores" by chance."""
    names = (area["city"], *area["acceptable_cities"])
    whole = [name for name in names if not any(abbreviates(name, other) for other in names)]
    for name in (name for name in names if " " in name or name not in towns):
        if full := next((full for full in whole if abbreviates(name, full)), None):
            yield f"{name}={full}"


def lines(state=None):
    areas = sorted(zipcodes.list_all(), key=lambda area: area["zip_code"])
    delivered = {center(it) for it in areas if it["zip_code_type"] == "STANDARD"} - {None}
    centers = numpy.array(sorted(delivered, key=lambda it: it[::-1]))
    towns, regions = {area["city"] for area in areas}, defaultdict(list)
    for area in (it for it in areas if center(it)):
        regions[area["state"], area["zip_code"][:3]].append((area["zip_code"], center(area)))
    for area in (it for it in areas if state in (None, it["state"])):
        others = [it for code, it in regions[area["state"], area["zip_code"][:3]] if code != area["zip_code"]]
        # A center far from all others of its first three digits is a slip in the data.
        far = 8 if area["state"] in ("AK", "HI") else 2
        sound = center(area) and (not others or any(math.dist(center(area), it) < far for it in others))
        sides = " ".join(f"{side:.2f}" for side in box(area, centers)) if sound else ""
        names, short = "|".join((area["city"], *area["acceptable_cities"])), ",".join(abbreviations(area, towns))
        yield "\t".join((area["zip_code"], area["state"], area["county"] or "", sides, names, short))


if __name__ == "__main__":
    text = "\n".join([f"# From zipcodes {zipcodes.__version__} (MIT), by tests/zip_index.py", *lines(), ""])
    PATH.write_bytes(gzip.compress(text.encode(), mtime=0))
