"""Country, state, place names and ZIP Code (section 3.1)."""

from collections.abc import Sequence
from functools import lru_cache

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.mapping.zip_index import zip_entry
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note, Notes
from crosswalk.standardize.county import Counties
from crosswalk.standardize.mapped import NOWHERE, Spot
from crosswalk.standardize.nulls import Nulls
from crosswalk.standardize.options import CACHE_SIZE, Assumptions
from crosswalk.text.clean import cleaned, cleaned_each
from crosswalk.text.place import split_place_line, split_zip

# PCE is handled apart: it differs from door to door, and would defeat the caches.
NAMES = ("country", "A1", "A2", "A3", "A4", "A5", "PCN", "PC")
SMALL_TO_LARGE = ("A5", "A4", "A3", "PCN", "A2")


class Places:
    def __init__(self, tables: Tables, assume: Assumptions, nulls: Nulls) -> None:
        self._nulls = nulls
        self._counties = Counties(tables, assume)
        self.gazetteer = tables.gazetteer
        self.assume = assume
        self._no_municipality = tables.gazetteer.no_municipality
        self.standardize = lru_cache(CACHE_SIZE // 4)(self._standardize)

    def _standardize(
        self,
        values: tuple[str | None, ...],
        untyped: tuple[str, ...],
        communities: tuple[str, ...],
        county_code: str | None,
        last_line: str | None,
        trust_code: bool = False,
        spot: Spot = NOWHERE,
    ) -> tuple[Elements, Notes]:
        """`values` are those of NAMES. `communities` stood before the number or the street."""
        notes: list[Note] = []
        elements = self._nulls.elements(NAMES, values, notes)
        untyped = tuple(self._nulls.without("PlaceName", name, notes) for name in untyped)
        untyped, communities = (cleaned_each("PlaceName", names, notes) for names in (untyped, communities))
        county_code = county_code and cleaned("A2", county_code, notes)
        if last_line:
            untyped += self._split_last_line(elements, cleaned("PlaceStateZip", last_line, notes), notes)
        country = elements.get("country", "US")
        elements["country"] = country = self.gazetteer.country(country) or country
        spot.fill(elements, ("A1", "PC"), notes)
        if country == "US":
            if state := elements.get("A1") or self.assume.state:
                elements["A1"] = self.gazetteer.state(state) or state
            if (split := split_zip(code := elements.get("PC", ""))) and split[1]:
                elements["PC"], elements["PCE"] = split[0], split[1]
                notes.append(Note("zip-split", "PC", code))
        self.sort_untyped(elements, untyped, communities, self.assume.untyped_place, notes, spot)
        spot.fill(elements, ("A3", "A4", "A5", "PCN"), notes)
        if fold(elements.get("A3", "")) in self._no_municipality:
            notes.append(Note("no-municipality", "A3", elements.pop("A3")))
        if country == "US":
            self._counties.settle(elements, county_code, trust_code, notes, spot)
            if "PCN" in elements:
                self._spell_postal_name(elements, notes)
        elif county_code:
            notes.append(Note("county-code-unused", "ANSIStateCountyCode", county_code, "the address is not in the US"))
        return elements, tuple(notes)

    def _spell_postal_name(self, elements: Elements, notes: list[Note]) -> None:
        given, code = elements["PCN"], elements.get("PC")
        if (name := self.gazetteer.spell_postal_name(code, given)).casefold() != given.casefold():
            sure = self.gazetteer.usps_name(code, name) or self.gazetteer.usps_name(code, given)
            notes.append(Note("postal-community-spelled" if sure else "postal-community-guessed", "PCN", given, name))
            elements["PCN"] = name

    def _is_municipality(self, elements: Elements, name: str) -> bool:
        """ "City of Industry" and "Cranberry Township" are names of post offices too."""
        return self.gazetteer.has_municipal_type(name) and not self.gazetteer.usps_name(elements.get("PC"), name)

    def sort_untyped(
        self,
        elements: Elements,
        untyped: Sequence[str],
        before: Sequence[str],
        chosen: str | None,
        notes: list[Note],
        spot: Spot = NOWHERE,
    ) -> None:
        """Give elements to names that have no type. Both lists run from small to large."""
        names, before = list(untyped), list(before)
        if not chosen:
            spot.type_names(elements, names, before)
        if "A2" not in elements and chosen != "A2" and not (chosen and len(names) == 1):
            state = elements.get("A1", "")
            self._take(elements, "A2", names, [name for name in names if self.gazetteer.county(state, name)])
        if not chosen and "A3" not in elements:
            self._take(elements, "A3", names, [name for name in names if self._is_municipality(elements, name)])
        if chosen:
            if chosen not in elements:
                self._take(elements, chosen, names or before, names or before)
        elif names and "PCN" not in elements and elements.get("country", "US") == "US":
            code = elements.get("PC")
            self._take(elements, "PCN", names, [name for name in names if self.gazetteer.usps_name(code, name)])
        fill_communities(elements, before, notes)
        taken = {fold(elements[name]) for name in SMALL_TO_LARGE if name in elements}
        names = [name for name in names if fold(name) not in taken]
        if names and not chosen and "A3" not in elements and "PCN" not in elements:
            self._guess(elements, names, notes, spot.value("A3"))
        fill_communities(elements, names, notes)

    @staticmethod
    def _take(elements: Elements, element: str, names: list[str], fitting: list[str]) -> None:
        if fitting:
            elements[element] = name = fitting[-1]
            del names[len(names) - 1 - names[::-1].index(name)]

    def _guess(self, elements: Elements, names: list[str], notes: list[Note], municipality: str | None) -> None:
        if fold(names[-1]) in self._no_municipality:
            elements["A3"] = names.pop()
            return
        if municipality:
            element, reason = "A5" if "A4" in elements else "A4", f"the point lies in {municipality}"
        elif "PC" not in elements:
            element, reason = "A3", "there is no ZIP Code to check it against"
        elif zip_entry(elements["PC"]) is None:
            element, reason = "PCN", f"the ZIP Code {elements['PC']} is not a known one"
        else:
            element, reason = "A5" if "A4" in elements else "A4", f"it is no USPS name of {elements['PC']}"
        if element not in elements:
            elements[element] = names.pop()
            notes.append(Note("place-guessed", element, elements[element], reason))

    def _split_last_line(self, elements: Elements, line: str, notes: list[Note]) -> tuple[str, ...]:
        """Fill in the state, the ZIP Code and the country, and return the place names."""
        split = split_place_line(self.gazetteer, line)
        state, code = elements.get("A1"), elements.get("PC", "")
        their_code = "".join(filter(None, (split.zip_code, split.zip_plus_4)))
        other_state = state and split.state and self.gazetteer.state(state) != split.state
        if other_state or (code and their_code and code[:5] != split.zip_code):
            reason = ", as the record has another state or ZIP Code"
            notes.append(Note("address-part-dropped", "PlaceStateZip", line, reason))
            return ()
        found = {"country": elements.get("country") or split.country, "A1": state or split.state}
        elements |= {name: it for name, it in (found | {"PC": max(code, their_code, key=len)}).items() if it}
        return tuple(split.names)


def fill_communities(elements: Elements, names: Sequence[str], notes: list[Note]) -> None:
    """`names` run from small to large."""
    for name in reversed(names):
        if free := next((element for element in ("A4", "A5") if element not in elements), None):
            elements[free] = name
        else:
            notes.append(Note("address-part-dropped", "PlaceName", name, ": CLDXF-US has room for two communities"))
