"""A seeded county of any size, as FGDC 0.4.

Usage: python tests/benchmarks/generate.py COUNT FILE
"""

import random
import sys
import uuid

OUTER = "http://www.fgdc.gov/schemas/address/addr"
TOWNS = [
    ("Nevada", "Story County", "IA", "50201"),
    ("Houma", "Terrebonne", "Louisiana", "70360"),
    ("Las Cruces", "Doña Ana County", "NM", "88001"),
    ("Amherst", "Hampshire County", "MA", "01002"),
    ("Erie", "Erie County", "PA", "16501"),
]
RECORDS_A_STREET = 40


def element(name, content, attributes=""):
    return f"<{name}{attributes}>{content}</{name}>"


def make_street(chance):
    name = "".join(chance.choice("bcdfghlmnprstvw") + chance.choice("aeiou") for _ in range(5)).title()
    parts = [("StreetNamePreDirectional", chance.choice(["N", "South", "NE", "West"]))] if chance.random() < 0.3 else []
    parts += [("StreetName", name), ("StreetNamePostType", chance.choice(["Street", "Ave", "Road", "Ln", "Court"]))]
    town, county, state, code = chance.choice(TOWNS)
    kinds = {"MunicipalJurisdiction": town, "USPSCommunity": town, "County": county}
    names = "".join(element("PlaceName", text, f' PlaceNameType="{kind}"') for kind, text in kinds.items())
    place = element("CompletePlaceName", names) + element("StateName", state) + element("ZipCode", code)
    return element("addr:CompleteStreetName", "".join(element(*part) for part in parts)), place


def make_record(chance, street, place):
    number = element("AddressNumber", chance.randrange(1, 20_000))
    number += element("AddressNumberSuffix", chance.choice(["B", "1/2"])) if chance.random() < 0.04 else ""
    kinds = (
        chance.choice([["Apt"], ["Suite"], ["Unit"], ["Bldg", "Apt"], ["Floor", "Room"]])
        if chance.random() < 0.25
        else []
    )
    items = (
        element("SubaddressType", kind) + element("SubaddressIdentifier", chance.randrange(1, 400)) for kind in kinds
    )
    inside = "".join(element("SubaddressElement", item) for item in items)
    parts = [
        element("addr:CompleteAddressNumber", number),
        street,
        inside and element("addr:CompleteSubaddress", inside),
        place,
        element("ZipPlus4", f"{chance.randrange(1, 10_000):04}") if chance.random() < 0.5 else "",
        element("AddressId", uuid.UUID(int=chance.getrandbits(128))),
    ]
    return element("addr:NumberedThoroughfareAddress", "".join(parts)) + "\n"


def generate(count, path):
    chance = random.Random(911)
    streets = [make_street(chance) for _ in range(count // RECORDS_A_STREET + 1)]
    with open(path, "w", encoding="utf-8") as file:
        file.write(f'<addr:AddressCollection xmlns:addr="{OUTER}" xmlns="{OUTER}_type" version="0.4">\n')
        file.writelines(make_record(chance, *chance.choice(streets)) for _ in range(count))
        file.write("</addr:AddressCollection>\n")


if __name__ == "__main__":
    generate(int(sys.argv[1]), sys.argv[2])
