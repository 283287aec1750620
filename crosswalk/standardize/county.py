"""Find a record's county, and give it its Census name (section 3.1.4)."""

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.zip_index import zip_entry
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note
from crosswalk.standardize.mapped import Spot
from crosswalk.standardize.options import Assumptions
from crosswalk.text.number import is_digits


class Counties:
    def __init__(self, tables: Tables, assume: Assumptions) -> None:
        self.gazetteer = tables.gazetteer
        self.whereabouts = tables.whereabouts
        self.assume = assume

    def settle(self, elements: Elements, code: str | None, trust_code: bool, notes: list[Note], spot: Spot) -> None:
        """From the record's name, then its code, then a boundary, then --county, then the ZIP Code on request.

        With `trust_code`, the caller will hold a short code against the record's position.
        """
        state, name = elements.get("A1", ""), elements.pop("A2", None)
        stated, stated_notes = self._stated(state)
        if name and is_digits(name) and not code:
            name, code = None, name
        if name and stated and self._names_none(state, name) and not self._names_none(state, stated):
            notes.append(Note("county-replaced", "A2", name, stated))
            name = None
        if name:
            name = self._census_name(state, name, notes)
        if code:
            mapped = (around := spot.value("A2")) and self._census_name(state, around, [])
            name = self._from_code(elements, code, name, mapped or stated, trust_code and not mapped, notes)
        if not name and (name := spot.take("A2", notes)):
            name = self._census_name(state, name, notes)
        if not name and stated:
            name = stated
            notes += stated_notes
        if not name and self.assume.infer_county:
            name = self._from_zip(state, elements.get("PC", ""), notes)
        if name:
            elements["A2"] = name

    def _stated(self, state: str) -> tuple[str | None, list[Note]]:
        notes: list[Note] = []
        if not (county := self.assume.county) or self.assume.state not in (None, state):
            return None, notes
        return self._by_code(state, county) or self._census_name(state, county, notes), notes

    def _names_none(self, state: str, name: str) -> bool:
        return not self.gazetteer.county_candidates(state, name)

    def _census_name(self, state: str, name: str, notes: list[Note]) -> str:
        candidates = self.gazetteer.county_candidates(state, name)
        if len(candidates) > 1:
            notes.append(Note("county-ambiguous", "A2", name, " or ".join(candidates)))
        return candidates[0] if len(candidates) == 1 else name

    def _from_zip(self, state: str, code: str, notes: list[Note]) -> str | None:
        entry = zip_entry(code)
        if entry and entry.state == state and entry.county:
            name = self._census_name(state, entry.county, notes)
            notes.append(Note("county-inferred", "A2", name, code))
            return name
        if entry and state and entry.state != state:
            notes.append(Note("zip-of-other-state", "PC", code, f"{entry.state}, and the record is in {state}"))
        return None

    def _by_code(self, state: str, code: str) -> str | None:
        """Three digits or fewer are the county's part alone. Spreadsheets drop leading zeros."""
        if not is_digits(code):
            return None
        ending = code.zfill(3 if len(code) <= 3 else 5)
        return next((name for fips, name in self.gazetteer.counties(state).items() if fips.endswith(ending)), None)

    def _from_code(
        self, elements: Elements, code: str, name: str | None, stated: str | None, trusted: bool, notes: list[Note]
    ) -> str | None:
        state, zip_code = elements.get("A1", ""), elements.get("PC", "")
        coded = self._by_code(state, code)
        if coded is None:
            reason = f"it is not that of a county of {state}" if state else "the record has no state"
        elif name == coded:
            return name
        elif name and coded not in self.gazetteer.county_candidates(state, name):
            reason = f"it is {coded}, and the record names {name}"
        else:
            # States number their counties too: Iowa's 85 is Story, and FIPS 085 is Harrison.
            sure = len(code) > 3 or name or coded == stated or self.whereabouts.is_main_county(state, coded, zip_code)
            if sure or (trusted and not zip_entry(zip_code)):
                notes[:] = [note for note in notes if note.code != "county-ambiguous"]
                notes.append(Note("county-from-code", "A2", code, coded))
                return coded
            reason = f"it may be the state's own number. Nothing confirms that it is the FIPS code of {coded}"
        notes.append(Note("county-code-unused", "ANSIStateCountyCode", code, reason))
        return name
