"""Compare the parser with usaddress on whole lines: does it find where the street ends, the town and the state?

Usage: python tests/benchmarks/whole_lines.py addresses-us.jsonl [--tuning]

The file is the data of the random-address package. Its even rows were in view when the weights were set, and the odd
ones were held out. A line is right if it has the row's town and state, and the street that the same parser finds in
the street's text alone.
"""

import argparse
import json
from pathlib import Path

import usaddress
from street_labels import TABLES, street, with_usaddress

import crosswalk

FORMS = {
    "with commas": lambda it: "{address1} {address2}, {city}, {state} {postal_code}".format(**it).replace(" ,", ","),
    "capitals, no commas": lambda it: "{address1} {address2} {city} {state} {postal_code}".format(**it).upper(),
    "and no ZIP Code": lambda it: "{address1} {address2} {city} {state}".format(**it).upper(),
}
CONVERTER = crosswalk.Converter()


def ours(text):
    elements = CONVERTER.parse(text).elements
    return street(elements), elements.get("PCN") or elements.get("A3") or elements.get("A4", ""), elements.get("A1")


def theirs(text):
    words = usaddress.parse(text)
    town, state = (" ".join(it for it, label in words if label == name) for name in ("PlaceName", "StateName"))
    return street(with_usaddress(text)), town.strip(","), state.strip(",")


def is_right(parse, text, row):
    found, town, state = parse(" ".join(text.split()))
    same_town = TABLES.gazetteer.key(town) == TABLES.gazetteer.key(row["city"])
    return same_town and state == row["state"] and found == parse(row["address1"])[0]


def main():
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("file", type=Path)
    arguments.add_argument("--tuning", action="store_true", help="take the rows that were not held out")
    options = arguments.parse_args()
    rows = [json.loads(line) for line in options.file.read_text("utf-8").splitlines()][not options.tuning :: 2]
    rows = [row for row in rows if row["city"]]
    for name, form in FORMS.items():
        wrong = [form(row) for row in rows if not is_right(ours, form(row), row)]
        silent = sum(all(it.code == "place-guessed" for it in CONVERTER.parse(text).findings) for text in wrong)
        other = sum(is_right(theirs, form(row), row) for row in rows)
        print(
            f"{name}: of {len(rows)}, crosswalk {len(rows) - len(wrong)} ({silent} wrong in silence), usaddress {other}"
        )


if __name__ == "__main__":
    main()
