"""A seeded county of any size, as FGDC 0.4 or as a table.

Usage: python tests/benchmarks/generate.py COUNT FILE [--bare]
The file ends in .xml, .csv, .geojson, .gpkg or .shp. Bare records have no position and no attributes.
"""

import csv
import json
import random
import struct
import sys
import uuid
from itertools import chain, islice
from pathlib import Path

OUTER = "http://www.fgdc.gov/schemas/address/addr"
TOWNS = [
    ("Nevada", "Story County", "IA", "50201"),
    ("Houma", "Terrebonne", "Louisiana", "70360"),
    ("Las Cruces", "Doña Ana County", "NM", "88001"),
    ("Amherst", "Hampshire County", "MA", "01002"),
    ("Erie", "Erie County", "PA", "16501"),
]
CENTERS = [(-93.45, 42.02), (-90.73, 29.59), (-106.76, 32.29), (-72.51, 42.37), (-80.09, 42.12)]  # of those ZIP Codes
RECORDS_A_STREET = 40
UNITS = [["Apt"], ["Suite"], ["Unit"], ["Bldg", "Apt"], ["Floor", "Room"]]
# A column of the tables, and the FGDC attribute that holds the same.
ATTRIBUTES = {
    "AUTHORITY": "AddressAuthority",
    "LONGITUDE": "AddressLongitude",
    "LATITUDE": "AddressLatitude",
    "PARCEL": "AddressParcelIdentifier",
    "PLACE_TYPE": "AddressFeatureType",
    "STATUS": "AddressLifecycleStatus",
    "CREATED": "AddressStartDate",
}


def make_street(chance):
    name = "".join(chance.choice("bcdfghlmnprstvw") + chance.choice("aeiou") for _ in range(5)).title()
    direction = chance.choice(["N", "South", "NE", "West"]) if chance.random() < 0.3 else ""
    cells = {"PRE_DIR": direction, "ST_NAME": name, "ST_TYPE": chance.choice(["Street", "Ave", "Road", "Ln", "Court"])}
    at = chance.randrange(len(TOWNS))
    return cells | dict(zip(("CITY", "COUNTY", "STATE", "ZIP"), TOWNS[at], strict=True)), CENTERS[at]


def make_rows(count):
    chance = random.Random(911)
    streets = [make_street(chance) for _ in range(count // RECORDS_A_STREET + 1)]
    for _ in range(count):
        street, center = chance.choice(streets)
        kinds = chance.choice(UNITS) if chance.random() < 0.25 else []
        yield {
            "ADDRESS_ID": str(uuid.UUID(int=chance.getrandbits(128))),
            "HOUSE_NO": str(chance.randrange(1, 20_000)),
            "NUM_SUFFIX": chance.choice(["B", "1/2"]) if chance.random() < 0.04 else "",
            **street,
            "UNIT": " ".join(f"{kind} {chance.randrange(1, 400)}" for kind in kinds),
            "ZIP4": f"{chance.randrange(1, 10_000):04}" if chance.random() < 0.5 else "",
            "AUTHORITY": street["COUNTY"],
            "LONGITUDE": f"{center[0] + chance.uniform(-0.01, 0.01):.6f}",
            "LATITUDE": f"{center[1] + chance.uniform(-0.01, 0.01):.6f}",
            "PARCEL": f"{chance.getrandbits(33):010}",
            "PLACE_TYPE": chance.choice(["residence", "residence", "store"]),
            "STATUS": "Active",
            "CREATED": f"{chance.randrange(1985, 2026)}-{chance.randrange(1, 13):02}-{chance.randrange(1, 29):02}",
        }


def element(name, content, attributes=""):
    return f"<{name}{attributes}>{content}</{name}>" if content else ""


def as_fgdc(row, bare):
    def leaves(**names):
        return "".join(element(name, row[column]) for column, name in names.items())

    words, kinds = row["UNIT"].split(), {"MunicipalJurisdiction": "CITY", "USPSCommunity": "CITY", "County": "COUNTY"}
    pairs = zip(words[::2], words[1::2], strict=True)
    units = (element("SubaddressType", kind) + element("SubaddressIdentifier", label) for kind, label in pairs)
    names = (element("PlaceName", row[column], f' PlaceNameType="{kind}"') for kind, column in kinds.items())
    street = leaves(PRE_DIR="StreetNamePreDirectional", ST_NAME="StreetName", ST_TYPE="StreetNamePostType")
    parts = [
        element("addr:CompleteAddressNumber", leaves(HOUSE_NO="AddressNumber", NUM_SUFFIX="AddressNumberSuffix")),
        element("addr:CompleteStreetName", street),
        element("addr:CompleteSubaddress", "".join(element("SubaddressElement", it) for it in units)),
        element("CompletePlaceName", "".join(names)),
        leaves(STATE="StateName", ZIP="ZipCode", ZIP4="ZipPlus4", ADDRESS_ID="AddressId"),
        "" if bare else leaves(**ATTRIBUTES),
    ]
    return element("addr:NumberedThoroughfareAddress", "".join(parts)) + "\n"


def as_feature(row):
    return [float(row.pop("LONGITUDE")), float(row.pop("LATITUDE"))], row


def write_layer(rows, path):
    import numpy
    import pyogrio.raw

    while features := [as_feature(row) for row in islice(rows, 50_000)]:
        shapes = numpy.array([struct.pack("<BIdd", 1, 1, *point) for point, _ in features], object)
        names = list(features[0][1])
        columns = [numpy.array([cells[name] for _, cells in features], object) for name in names]
        options = {"geometry_type": "Point", "crs": "EPSG:4326", "SPATIAL_INDEX": "NO", "append": path.exists()}
        pyogrio.raw.write(str(path), shapes, columns, names, **options)


def generate(count, path, bare=False):
    rows = make_rows(count)
    if path.suffix in (".gpkg", ".shp"):
        write_layer(rows, path)
        return
    with path.open("w", encoding="utf-8", newline="") as file:
        if path.suffix == ".csv":
            first = next(rows)
            csv.writer(file).writerows(chain([first, first.values()], (it.values() for it in rows)))
        elif path.suffix == ".geojson":
            file.write('{"type": "FeatureCollection", "features": [\n')
            for at, (point, cells) in enumerate(map(as_feature, rows)):
                feature = {"type": "Feature", "properties": cells, "geometry": {"type": "Point", "coordinates": point}}
                file.write(f"{',' if at else ''}{json.dumps(feature)}\n")
            file.write("]}\n")
        else:
            file.write(f'<addr:AddressCollection xmlns:addr="{OUTER}" xmlns="{OUTER}_type" version="0.4">\n')
            file.writelines(as_fgdc(row, bare) for row in rows)
            file.write("</addr:AddressCollection>\n")


if __name__ == "__main__":
    generate(int(sys.argv[1]), Path(sys.argv[2]), "--bare" in sys.argv)
