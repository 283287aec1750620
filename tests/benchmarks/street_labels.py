"""Compare the parser with usaddress on an agency's own labels, counted by distinct street.

Usage: python tests/benchmarks/street_labels.py FILE LABEL ELEMENT=COLUMN... [--show]

FILE is a GIS layer or a CSV file, LABEL its column of whole streets or addresses, and the pairs name its parts.
"""

import argparse
import time

import pyogrio.raw
import usaddress

import crosswalk
from crosswalk.mapping.tables import compile_tables
from crosswalk.text.spelling import spell

THEIR_LABELS = {
    "StreetNamePreModifier": "PRM",
    "StreetNamePreDirectional": "PRD",
    "StreetNamePreType": "STP",
    "StreetName": "RD",
    "StreetNamePostType": "STS",
    "StreetNamePostDirectional": "POD",
    "StreetNamePostModifier": "POM",
}
TABLES = compile_tables()


def street(elements):
    """Both parsers and the agency are spelled out alike, so that only the split is compared."""
    return {
        name: spell(TABLES, name, elements[name].strip(" ,")).casefold()
        for name in TABLES.street_order
        if (elements.get(name) or "").strip(" ,")
    }


def with_pre_type_in_name(parts):
    """Most agencies keep "Calle" and "County Road" in the name, where CLDXF-US does not."""
    name = " ".join(parts[element] for element in ("STP", "STPS", "RD") if element in parts)
    name = (
        " ".join(spell(TABLES, "STP", name.rpartition(" ")[0] or " ").split() + name.split()[-1:])
        if " " in name
        else name
    )
    return {key: value for key, value in parts.items() if key not in ("STP", "STPS")} | {"RD": name.casefold()}


def with_usaddress(text):
    elements = {}
    for word, label in usaddress.parse(text):
        if name := THEIR_LABELS.get(label):
            elements[name] = f"{elements.get(name, '')} {word}".strip()
    return elements


def timed(parse, texts):
    """CPU time of one pass, after other texts have loaded what the parser needs."""
    parse("1 Example Street Ames IA")
    for number in range(1, 200):
        parse(f"{number} N Example Street")
        parse(f"{number} Route {number}")
    start = time.process_time()
    results = [parse(text) for text in texts]
    return results, (time.process_time() - start) / len(texts)


def labelled_rows(file, label, columns):
    """Each label with the agency's parts. A row with a suffix or a unit in its number is left out."""
    meta, _, _, fields = pyogrio.raw.read(f"/vsigzip/{file}" if file.endswith(".gz") else file, read_geometry=False)
    table = dict(zip(meta["fields"], fields, strict=True))
    for row, text in enumerate(table[label]):
        parts = street({name: table[column][row] for name, column in columns.items() if name in TABLES.street_order})
        others = (table[columns[name]][row] for name in ("HNS", "UNIT") if name in columns)
        if text and "RD" in parts and not any((it or "").strip() for it in others):
            # usaddress is made for whole addresses, so a bare street gets a number, for both parsers.
            yield " ".join((text if "HNO" in columns else f"100 {text}").split()), parts


def main():
    arguments = argparse.ArgumentParser(description=__doc__)
    arguments.add_argument("file")
    arguments.add_argument("label")
    arguments.add_argument("columns", nargs="+")
    arguments.add_argument("--show", action="store_true", help="list crosswalk's disagreements")
    options = arguments.parse_args()
    rows = list(labelled_rows(options.file, options.label, dict(pair.split("=") for pair in options.columns)))
    streets = {}
    for text, parts in rows:
        streets.setdefault(tuple(parts.items()), text)
    texts, converter = list(streets.values()), crosswalk.Converter()
    for name, parse in (("crosswalk", lambda text: converter.parse(text).elements), ("usaddress", with_usaddress)):
        results, seconds = timed(parse, texts)
        wrong = [
            (t, dict(a), street(r)) for (a, t), r in zip(streets.items(), results, strict=True) if dict(a) != street(r)
        ]
        still = [case for case in wrong if with_pre_type_in_name(case[1]) != with_pre_type_in_name(case[2])]
        exact, alike = len(texts) - len(wrong), len(texts) - len(still)
        print(f"{name}: of {len(texts)} streets, {exact} agree exactly, and {alike} with the pre type in the name")
        each_row = timed(parse, [text for text, _ in rows])[1]
        print(f"{name}: {seconds * 1e6:.0f} µs for a street's first label, then {each_row * 1e6:.0f} µs a row")
        if name == "crosswalk":
            doubted = [{it.code for it in converter.parse(text).findings} - {"type-code-ambiguous"} for text, _ in rows]
            silent = sum(not converter.parse(text).findings for text, _, _ in still)
            print(
                f"{name}: {sum(map(bool, doubted))} of {len(rows)} rows warn; {silent} streets differ with no warning"
            )
            for text, agency, parsed in still if options.show else ():
                print(f"    {text}: agency {agency}, parsed {parsed}")


if __name__ == "__main__":
    main()
