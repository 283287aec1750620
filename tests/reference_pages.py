"""Generate the reference pages of docs/ from the tables. test_docs.py fails when they are out of date.

Usage: python tests/reference_pages.py
"""

import re
from pathlib import Path

from crosswalk.mapping.load import default_tables
from crosswalk.mapping.tables import compile_tables

DOCS = Path(__file__).resolve().parents[1] / "docs"
TABLES = compile_tables()
DATA = default_tables()
GENERATED = "<!-- Generated from mappings/ by tests/reference_pages.py. Edit those, and run it again. -->"
USED = dict(
    sorted(
        ((name, element) for name, element in DATA["elements"].items() if element["group"] != "unused"),
        key=lambda item: [int(number) for number in item[1]["clause"].split(".")],
    )
)

_UNIQUE = "Whether a name is unique in its place needs the whole address list"
_TELLS_APART = "Needs the whole address list; `address-duplicate` finds the cases within a submission"
# What a clause asks that no rule checks, and why.
UNCHECKED = {
    "3.1.5.6": "No national list of municipalities governs",
    "3.1.5.7": "Whether an address is inside a municipality needs its boundary",
    "3.1.6.7": _TELLS_APART,
    "3.1.7.7": _TELLS_APART,
    "3.1.9.6": "Only the form is checked: the USPS adds codes",
    "3.1.10.6": "Only the form is checked: the USPS licenses the list",
    "3.2.6.7": _UNIQUE,
    "3.2.10.7": "Whether the road is divided needs road data",
    "3.4.2.7": _UNIQUE,
    "3.4.4.8": _UNIQUE,
    "3.4.15.7": f"A marker may stand alone if it is unique. {_UNIQUE}",
    "3.5.2.7": "The clause sets no rule",
}


def text(value):
    """Markdown, with flags as code."""
    pieces = re.split(r"(`[^`]*`)", (value or "").replace("|", "\\|"))
    return "".join(it if it.startswith("`") else re.sub(r"--[a-z][a-z-]+", r"`\g<0>`", it) for it in pieces)


def table(header, rows):
    return "\n".join(f"| {' | '.join(map(text, row))} |" for row in (header, ["---"] * len(header), *rows))


def codes_by_clause():
    codes = {}
    for code, rule in DATA["rules"].items():
        for clause in (*rule.get("if", {}).values(), *filter(None, rule.get("clause", "").split(", "))):
            codes.setdefault(clause, {})[code] = None
    return codes


def elements():
    fields = {field["role"]: name for name, field in DATA["ng911_fields"].items() if "role" in field}
    national = {it.get("role"): name for name, it in reversed(DATA["table_layouts"]["nad"]["fields"].items())}
    national |= {"UNIT_PRETYPE": national["UNIT"], "UNIT_VALUE": national["UNIT"], "SITE": national["LMK"]}
    rows = (
        (
            f"`{it['ns']}:{name}`",
            it["name"],
            it["clause"],
            it.get("fgdc", "none: see below"),
            fields.get(name),
            national.get(name),
            *(DATA["neris_fields"].get(name, {}).get(kind) for kind in ("neris", "neris-api")),
        )
        for name, it in USED.items()
    )
    kinds = ((kind, it["element"]) for kind, it in DATA["place_name_types"].items())
    words = {}
    for word, it in DATA["subaddress_types"].items():
        words.setdefault(it["element"].replace("UNIT", "UNIT_PRETYPE and UNIT_VALUE"), []).append(word)
    classes = (
        (name, f"excluded: {it['excluded']}" if it.get("excluded") else "converted")
        for name, it in DATA["fgdc_classes"].items()
    )
    unused = ", ".join(f"`{name}`" for name in DATA["elements"] if name not in USED)
    return f"""# Element mapping

{GENERATED}

The {len(USED)} elements of CLDXF-US (NENA-STA-004.2-2024), and their counterpart in each format.
[Rulings](rulings.md) says how values change on the way.

{table(["PIDF-LO", "Name", "Clause", "FGDC", "`ng911`", "`nad`", "`neris`", "`neris-api`"], rows)}

In FGDC, DT is the last word of `StreetNamePostModifier`, and HNC is the parts of `CompleteAddressNumber` with their
punctuation. CLDXF-US does not use {unused}. They are upgraded or reported.

## Namespaces

{table(["Prefix", "Namespace"], ((f"`{prefix}`", f"`{uri}`") for prefix, uri in DATA["namespaces"].items()))}

## FGDC address classes

{table(["Class", "In CLDXF-US"], classes)}

## FGDC place name types

{table(["`PlaceNameType`", "Element"], kinds)}

## Subaddress type words

{table(["Element", "Words"], ((element, ", ".join(it)) for element, it in words.items()))}
"""


def rules():
    codes, covered = codes_by_clause(), set()

    def cell(clause, otherwise):
        covered.add(clause)
        found = ", ".join(f"`{code}`" for code in codes.get(clause, ()))
        reason = f"*{UNCHECKED[clause]}*" if clause in UNCHECKED else ""
        return f"{clause}: {'. '.join(filter(None, [found, reason])) or otherwise}"

    rows = []
    for name, element in USED.items():
        first = 6 if name == "BLD" else 5  # section 3.4.4 has one subsection more
        data_type, domain, business = (f"{element['clause']}.{first + step}" for step in range(3))
        assert business in codes or business in UNCHECKED, f"nothing accounts for {business}"
        rows.append((name, cell(data_type, "text"), cell(domain, "none"), cell(business, "")))
    others = {}
    for clause in sorted(codes.keys() - covered, key=lambda it: [int(number) for number in it.split(".")]):
        for code in codes[clause]:
            others.setdefault(code, []).append(clause)
    return f"""# Rule coverage

{GENERATED}

Each "Data type", "Domain of values" and "Business Rules" clause of section 3 of CLDXF-US, with the
[finding codes](findings.md) that check it. Italics give the reason where a record alone cannot show a fault.
"Text" is checked for every element by `text-not-printable`. "None" means that the clause sets no domain.

{table(["Element", "Data type", "Domain", "Business rules"], rows)}

## Rules from definitions and notes

{table(["Code", "Clauses"], ((f"`{code}`", ", ".join(clauses)) for code, clauses in others.items()))}

For the record as a whole, `element-repeated` and `namespace-wrong` check section 3, and `element-unused` section 3.6.
"""


def findings():
    def rows(entries):
        for code, entry in entries.items():
            about = TABLES.catalogue.explain(code)
            severity = about.severity + (f"; {entry['validating']} in `validate`" if "validating" in entry else "")
            severity += "; only in `validate`" if "validate" in entry.get("only", ()) else ""
            yield f"`{code}`", severity, about.title, about.clause, about.remedy

    header = ["Code", "Severity", "Meaning", "Clause", "Remedy"]
    return f"""# Findings

{GENERATED}

Codes are stable between releases; the wording of messages is not. `crosswalk explain CODE` prints an entry.
A bare clause number is a section of CLDXF-US, and "profile" is the FGDC/NENA profile of 2010.

## Rules of CLDXF-US

{table(header, rows(DATA["rules"]))}

## Reading, converting and comparing

{table(header, rows(DATA["findings"]))}
"""


PAGES = {"elements.md": elements, "rules.md": rules, "findings.md": findings}

if __name__ == "__main__":
    for name, page in PAGES.items():
        (DOCS / name).write_text(page(), "utf-8", newline="\n")
