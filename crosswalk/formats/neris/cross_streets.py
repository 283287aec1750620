"""Cross streets and aliases, which the data dictionary and the API hold in different shapes."""

from typing import Any

from crosswalk.formats.neris.codes import Codes

_KEYS = {"neris": ("cross_street", "type_cross_street"), "neris-api": ("cross_streets", "location_aliases")}
KEYS = (*_KEYS["neris"], *_KEYS["neris-api"])


def carried(extras: dict[str, Any], names: str, kept: dict[str, Any], codes: Codes) -> dict[str, Any]:
    """What to add to a location. The other dialect's keys are translated, and kept exactly in `kept` as well."""
    own = {key: extras[key] for key in _KEYS[names] if key in extras}
    other = {key: extras[key] for key in KEYS if key in extras and key not in own}
    kept |= other
    return translated(other, names, codes) | own


def translated(other: dict[str, Any], names: str, codes: Codes) -> dict[str, Any]:
    if names == "neris":
        streets = [it for it in _listed(other.get("cross_streets")) if isinstance(it, dict)]
        pairs = [[_street(it, codes), str(it.get("complete_number") or it.get("number") or "")] for it in streets]
        kinds = [it.get("cross_street_modifier") for it in streets]
        return ({"cross_street": pairs} if pairs else {}) | ({"type_cross_street": kinds} if any(kinds) else {})
    streets = []
    kinds = _listed(other.get("type_cross_street"))
    for at, pair in enumerate(map(_listed, _listed(other.get("cross_street")))):
        given = zip(("street", "complete_number"), pair, strict=False)
        street = {key: str(value) for key, value in given if value and codes.encode("RD", str(value))}
        kind = str(kinds[at]).upper().replace(" ", "_").replace("NEAREST", "CLOSEST") if at < len(kinds) else ""
        streets.append(street | ({"cross_street_modifier": kind} if kind in codes.cross_street_modifiers else {}))
    return {"cross_streets": streets} if streets else {}


def _listed(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [] if value is None else [value]


def _street(street: dict[str, Any], codes: Codes) -> str:
    parts = ((name, street.get(codes.fields[name].keys["neris-api"])) for name in codes.tables.street_order)
    return " ".join(codes.decode(name, str(value)) for name, value in parts if value)
