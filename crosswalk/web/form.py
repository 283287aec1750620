"""What the step "Confirm" shows, in the words of someone who keeps addresses."""

from typing import Any, NamedTuple

from crosswalk import Inspection
from crosswalk.web.choices import LEAVE
from crosswalk.web.desk import Desk

TARGETS = {
    "cldxf.xml": "Next Generation 9-1-1: CLDXF-US (.xml)",
    "ng911.gpkg": "NENA GIS data model (GeoPackage)",
    "ng911.csv": "NENA GIS data model (.csv)",
    "nad.gpkg": "National Address Database (GeoPackage)",
    "nad.csv": "National Address Database (.csv)",
    "fgdc.xml": "FGDC address standard (.xml)",
    "neris.json": "NERIS (.json)",
}
ROLES = {
    "HNS": "Number Suffix (½, A)",
    "HNP": "Number Prefix (N400)",
    "STS": "Street Type (St, Ave)",
    "STP": "Pre Type (Highway 30)",
    "PRD": "Pre Directional (N Main)",
    "POD": "Post Directional (Main N)",
    "address": "Whole address",
    "street": "Whole street name",
    "place": "Town or city, of any kind",
    "UNIT": "Unit, such as Apt 2B",
    "unit_type": "Unit type, such as Apt",
    "LMK": "Landmark name",
    "LMKP": "Part of a landmark name",
    "PC": "ZIP Code",
    "PCE": "ZIP+4",
    "county_code": "County FIPS code",
    "id": "Record ID",
    "authority": "Address authority",
    "status": "Status, such as Retired",
    "longitude": "Longitude",
    "latitude": "Latitude",
    "x": "X coordinate",
    "y": "Y coordinate",
}
BOUNDARIES = {
    "A2": "County",
    "A3": "City or town",
    "A4": "Unincorporated community",
    "A5": "Neighborhood",
    "PCN": "Postal community",
    "PC": "ZIP Code",
    "A1": "State",
    "area": "Provisioning boundary",
}
_FIELDS = "state county infer-county untyped-place reparse parse-general agency updated strict crs encoding layer"
# The field that a flag in a message leads to.
FIELDS = {f"--{it}": it.replace("-", "_") for it in _FIELDS.split()}
FIELDS |= {"--from": "input_format", "--column": "columns", "--leave": "columns", "--boundary": "layers"}
_GROUPS = {
    "Number": ("HNO", "HNS", "HNP", "HNC", "MP"),
    "Street": ("RD", "STS", "PRD", "POD", "STP", "STPS", "PRM", "POM", "DT", "street", "address"),
    "Unit and building": ("UNIT", "unit_type", "BLD", "FLR", "ROOM", "WING", "LMK", "SITE", "SUBSITE"),
    "Place": ("place", "A3", "PCN", "PC", "PCE", "A2", "county_code", "A1", "A4", "A5", "country"),
    "Record": ("id", "longitude", "latitude", "x", "y", "status", "authority"),
}


class ColumnRow(NamedTuple):
    at: int
    name: str  # as a column file names it
    samples: list[str]
    role: str  # LEAVE, or "" while it is in doubt
    guess: str | None
    reason: str


def form_of(desk: Desk, inspection: Inspection | None) -> dict[str, Any]:
    converter, values = desk.converter(), desk.choices.values
    roles, states = converter.choices("column") | ROLES, converter.choices("state")
    grouped = {role for group in _GROUPS.values() for role in group}
    targets = [(to, suffix) for to in converter.choices("to") for suffix in converter.choices("suffix", to)]
    items = desk.items()
    main = next((it for it in items if it.use == "addresses"), None)
    return {
        "items": items,
        "inspection": inspection,
        "columns": _columns(desk, inspection, main.inspection) if inspection and main else [],
        "sheets": main.sheets if main and len(main.sheets) > 1 else [],
        "roles": roles,
        "groups": _GROUPS | {"Other": tuple(it for it in roles if it not in grouped)},
        "states": states,
        "counties": converter.choices("county", values["state"]) if values.get("state") in states else {},
        "targets": TARGETS | {to + suffix: f"{to} ({suffix})" for to, suffix in targets if to + suffix not in TARGETS},
        "layers": [layer for it in items for layer in it.layers],
        "boundaries": BOUNDARIES,
    }


def _columns(desk: Desk, now: Inspection, first: Inspection | None) -> list[ColumnRow]:
    """Those in doubt come first. The order is that of the first look, so a row stays put when it is corrected."""
    names, rows = [it.name.casefold() for it in now.columns], []
    is_same = first and [it.name for it in first.columns] == [it.name for it in now.columns]
    for at, (column, before) in enumerate(zip(now.columns, (first if first and is_same else now).columns, strict=True)):
        if column.name.startswith("(point ") or not (column.name or column.samples):
            continue
        name = column.name if column.name and names.count(column.name.casefold()) == 1 else f"column {at + 1}"
        in_doubt = not column.sure and bool(column.reason)
        role = desk.choices.columns.get(name, "" if in_doubt else (column.sure and column.role) or LEAVE)
        rank = 0 if not before.sure and before.reason else 1 if before.role and before.samples else 2
        rows.append((rank, ColumnRow(at, name, column.samples, role, column.role, column.reason)))
    return [row for _, row in sorted(rows, key=lambda it: it[0])]
