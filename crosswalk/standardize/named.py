"""Sort landmarks and subaddresses into the named location elements (section 3.4)."""

from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements, Subaddress
from crosswalk.model.finding import Note, Notes
from crosswalk.standardize.named_forms import as_subaddresses, standard_unit, standard_value, typed_value
from crosswalk.standardize.nulls import Nulls
from crosswalk.standardize.options import CACHE_SIZE
from crosswalk.text.clean import cleaned, cleaned_each
from crosswalk.text.labels import Labels
from crosswalk.text.subaddress import is_identifier, landmark_kind, split_subaddress

# From large to small, as FGDC's subaddresses run.
NAMES = (
    *("SITE", "SUBSITE", "BLD", "WING", "FLR", "UNIT_PRETYPE", "UNIT_VALUE"),
    *("ROOM", "SECTION", "ROW", "SEAT", "PN", "LOC"),
)
_OCCUPIED = {"UNIT_VALUE", "ROOM"}
_INDOORS = {"WING", "FLR", "UNIT_VALUE", "ROOM", "SECTION", "ROW", "SEAT"}
_ALSO_OUTDOORS = {"SECTION", "ROW"}  # a cemetery has them


class _Item(NamedTuple):
    values: Elements
    text: str
    beside: str | None  # its element if the record has a unit or a room: "Basement" is then the floor
    occupies: bool  # it is a unit or a room


class _Sorted:
    """The elements of one record as they fill up. None may repeat."""

    __slots__ = ("elements", "notes")

    def __init__(self, elements: Elements) -> None:
        self.elements = elements
        self.notes: list[Note] = []

    def put(self, values: Elements, text: str) -> None:
        if self.elements.keys().isdisjoint(values):
            self.elements |= values
            return
        element, value = list(values.items())[-1]
        held = self.elements.get(element)
        if held is None or all(fold(self.elements.get(name, it)) == fold(it) for name, it in values.items()):
            self.elements |= {name: it for name, it in values.items() if name not in self.elements}
        elif element in ("SUBSITE", "LOC"):
            self.elements[element] += f"{' ' if element == 'SUBSITE' else '; '}{value}"
        elif element == "ROOM" and not self.elements.keys() & {"UNIT_VALUE", "UNIT_PRETYPE"}:  # 3.4.10.8, note 4
            named = fold(held).endswith(" room")
            self.elements |= ({} if named else {"UNIT_PRETYPE": "Room"}) | {"UNIT_VALUE": held, "ROOM": value}
        else:
            self.put({"LOC": text}, text)
            self.notes.append(Note("second-value", element, text))


class NamedLocations:
    def __init__(self, tables: Tables, labels: Labels, nulls: Nulls) -> None:
        self._nulls = nulls
        self.tables = tables
        self.labels = labels
        self._written = lru_cache(CACHE_SIZE // 4)(partial(as_subaddresses, tables))
        self._standard = lru_cache(CACHE_SIZE // 4)(partial(standard_value, tables))
        self._unit = lru_cache(CACHE_SIZE // 4)(partial(standard_unit, tables))
        self._classified = lru_cache(CACHE_SIZE // 4)(self._cleaned_items)
        self.standardize = lru_cache(CACHE_SIZE // 4)(self._standardize)

    def _standardize(
        self,
        values: tuple[str | None, ...],
        landmarks: tuple[str, ...],
        subaddresses: tuple[Subaddress, ...],
        numbered: bool,
        units: tuple[Subaddress, ...] = (),
        repeats: tuple[tuple[str, str], ...] = (),
    ) -> tuple[Elements, Notes]:
        """`values` are those of NAMES. A `numbered` record has a street with a number or a marker."""
        notes: list[Note] = []
        given = self._nulls.elements(NAMES, values, notes, is_name=False)
        kind, identifier = given.pop("UNIT_PRETYPE", None), given.pop("UNIT_VALUE", None)
        if kind and not identifier and any(note.element == "UNIT_VALUE" for note in notes):
            notes.append(Note("null-mark", "UNIT_PRETYPE", f"{kind} {notes.pop().value}", severity="warning"))
            kind = None
        elif kind and identifier and self.tables.element_beside_unit(kind):
            subaddresses, kind, identifier = (Subaddress(kind, identifier), *subaddresses), None, None
        result = _Sorted(dict(self._unit(kind, identifier)))
        result.notes += notes
        # What the source calls the unit stays the unit beside a ROOM, even if it says "Room" or "Basement".
        room = given.pop("ROOM", None) if units else None
        for element, value in (*given.items(), *repeats):
            if value:
                result.put(self._standard(element, value), self._with_type(element, value))
        last = [_Item(self._standard("ROOM", room), self._with_type("ROOM", room), None, False)] if room else []
        items = [*self._items(units, True, result.notes), *self._items(subaddresses, False, result.notes), *last]
        names = (self._nulls.without("LMK", name, result.notes) for name in landmarks)
        return self._sort(result, cleaned_each("LMK", names, result.notes), items, numbered)

    def _items(self, subaddresses: Sequence[Subaddress], are_units: bool, notes: list[Note]) -> Iterator[_Item]:
        for subaddress in subaddresses:
            items, found = self._classified(subaddress, are_units)
            notes += found
            yield from items

    def _cleaned_items(self, subaddress: Subaddress, are_units: bool) -> tuple[list[_Item], Notes]:
        notes: list[Note] = []
        kind, identifier = (cleaned("UNIT", text, notes) for text in subaddress[:2])
        kept = self._nulls.without("UNIT", identifier, notes, is_name=False)
        if kind and identifier and not kept:
            return [], (*notes[:-1], Note("null-mark", "UNIT", f"{kind} {identifier}", severity="warning"))
        kind = self._nulls.without("UNIT", kind, notes, is_name=False)
        return self._classify(Subaddress(kind, kept, subaddress.identifier_first), are_units), tuple(notes)

    def _with_type(self, element: str, value: str) -> str:
        return self._written(element, value)[0].text if element != "LOC" else value

    def _sort(
        self, result: _Sorted, landmarks: Sequence[str], items: list[_Item], numbered: bool
    ) -> tuple[Elements, Notes]:
        if len(items) > 2:  # a room becomes the unit only if there is no real one
            items.sort(key=lambda item: "ROOM" in item.values)
        for item in items:
            if item.beside and (result.elements.keys() & _OCCUPIED or any(other.occupies for other in items)):
                result.put({item.beside: item.text}, item.text)
            else:
                result.put(item.values, item.text)
        if landmarks:
            self._sort_landmarks(result, landmarks, numbered)
        return result.elements, tuple(result.notes)

    def _classify(self, subaddress: Subaddress, is_unit: bool) -> list[_Item]:
        items = []
        for item in self.pieces(subaddress):
            known, beside = self.tables.subaddress_type(item.type or item.identifier), None
            if known is None:
                elsewhere = item.type or (not is_unit and self._is_phrase(item.text))
                values = {"LOC": item.text} if elsewhere else standard_unit(self.tables, "", item.text)
            elif item.type:
                values = typed_value(self.tables, known, item)
                item = item._replace(type=self.tables.subaddress_words.spell(item.type))
            else:
                element, beside = known.alone or known.element, known.beside
                item = Subaddress("", self.tables.subaddress_words.spell(item.identifier))
                values = {"UNIT_VALUE" if element == "UNIT" else element: item.text}
            items.append(_Item(values, item.text, beside, not beside and bool(values.keys() & _OCCUPIED)))
        return items

    def _is_phrase(self, text: str) -> bool:
        """ "Tennis Courts" describes a place. "3B", "Upper Left" and "2 North" label a unit."""
        tables, words = self.tables, text.split()
        names = (it for it in words if not (is_identifier(it) or fold(it) in tables.number_words))
        return len(words) > 1 and not all(tables.subaddress_type(it) or tables.directionals.find(it) for it in names)

    def pieces(self, item: Subaddress) -> list[Subaddress]:
        """Find a type that stands inside the identifier."""
        kind, identifier = item.type.strip("# "), item.identifier
        if kind and identifier:
            inner = split_subaddress(self.tables, identifier)
            twice = inner.type and self.tables.subaddress_type(inner.type) == self.tables.subaddress_type(kind)
            return [inner if twice else item._replace(type=kind)]
        text = kind or identifier
        several = self.labels.segment(text.replace(",", " ").split()) if text.count(" ") > 1 else []
        if len(several) > 1 and all(it.type or it.identifier.startswith("#") for it in several):
            return several
        found = split_subaddress(self.tables, text)
        known = self.tables.subaddress_type(found.type)
        # "Basement Rear" and "Upper Left" are unit values as they stand (section 3.4.9.8, note 4).
        if known and known.alone == "UNIT" and not any(map(str.isdigit, text)) and len(found.identifier) > 2:
            return [Subaddress("", text)]
        return [found] if text else []

    def _sort_landmarks(self, result: _Sorted, landmarks: Sequence[str], numbered: bool) -> None:
        held = {fold(result.elements[name]) for name in ("SITE", "SUBSITE", "BLD", "PN") if name in result.elements}
        rest = []
        for name in (name for name in dict.fromkeys(landmarks) if fold(name) not in held):
            kind = landmark_kind(self.tables, name)
            if kind == "PN" or (kind == "BLD" and "BLD" not in result.elements):
                result.put({kind: name}, name)
            else:
                rest.append(name)
        if rest and not numbered and "BLD" not in result.elements and (inside := result.elements.keys() & _INDOORS):
            if inside - _ALSO_OUTDOORS or landmark_kind(self.tables, rest[0]) != "SITE":
                result.elements["BLD"] = rest.pop(0)
        if rest and "SITE" not in result.elements:
            result.elements["SITE"] = rest.pop()
        if rest:  # from large to small (section 3.4.3.8)
            result.elements["SUBSITE"] = " ".join(filter(None, [*reversed(rest), result.elements.get("SUBSITE")]))
