"""Find a record's county, and give it its Census name (section 3.1.4)."""

from crosswalk.mapping.gazetteer import Gazetteer
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note
from crosswalk.standardize.options import Assumptions
from crosswalk.text.number import is_digits


def settle_county(
    gazetteer: Gazetteer, assume: Assumptions, elements: Elements, code: str | None, notes: list[Note]
) -> None:
    """From the record's name, then its code, then --county, then the ZIP Code on request."""
    state, name = elements.get("A1", ""), elements.pop("A2", None)
    if name and is_digits(name) and not code:
        name, code = None, name
    if name:
        name = _census_name(gazetteer, state, name, notes)
    if code:
        name = _from_code(gazetteer, state, code, name, notes)
    if not name and assume.county and assume.state in (None, state):
        name = _by_code(gazetteer, state, assume.county) or _census_name(gazetteer, state, assume.county, notes)
    if not name and assume.infer_county:
        area = gazetteer.zip_area(elements.get("PC"))
        if area and area.state == state and area.county:
            name = _census_name(gazetteer, state, area.county, notes)
            notes.append(Note("county-inferred", "A2", name, elements["PC"]))
        elif area and state and area.state != state:
            notes.append(
                Note("zip-of-other-state", "PC", elements["PC"], f"{area.state}, and the record is in {state}")
            )
    if name:
        elements["A2"] = name


def _census_name(gazetteer: Gazetteer, state: str, name: str, notes: list[Note]) -> str:
    candidates = gazetteer.county_candidates(state, name)
    if len(candidates) > 1:
        notes.append(Note("county-ambiguous", "A2", name, " or ".join(candidates)))
    return candidates[0] if len(candidates) == 1 else name


def _by_code(gazetteer: Gazetteer, state: str, code: str) -> str | None:
    """Three digits or fewer are the county's part alone. Spreadsheets drop leading zeros."""
    if not is_digits(code):
        return None
    ending = code.zfill(3 if len(code) <= 3 else 5)
    return next((name for fips, name in gazetteer.counties(state).items() if fips.endswith(ending)), None)


def _from_code(gazetteer: Gazetteer, state: str, code: str, name: str | None, notes: list[Note]) -> str | None:
    coded = _by_code(gazetteer, state, code)
    if coded is None:
        reason = f"it is not that of a county of {state}" if state else "the record has no state"
        notes.append(Note("county-code-unused", "ANSIStateCountyCode", code, reason))
    elif name is None or (name != coded and coded in gazetteer.county_candidates(state, name)):
        notes[:] = [note for note in notes if note.code != "county-ambiguous"]
        notes.append(Note("county-from-code", "A2", code, coded))
        return coded
    elif name != coded:
        notes.append(
            Note("county-code-unused", "ANSIStateCountyCode", code, f"it is {coded}, and the record names {name}")
        )
    return name
