"""The nine street elements (section 3.2)."""

from functools import lru_cache

from crosswalk.mapping.tables import Tables
from crosswalk.mapping.words import fold
from crosswalk.model.address import Elements
from crosswalk.model.finding import Note, Notes
from crosswalk.standardize.nulls import Nulls
from crosswalk.standardize.options import CACHE_SIZE, Assumptions
from crosswalk.text.clean import cleaned
from crosswalk.text.doubts import street_doubts
from crosswalk.text.spelling import spell, trailing_phrases
from crosswalk.text.street import Rank, StreetParser


def describe(elements: Elements) -> str:
    return ", ".join(f'{name} "{value}"' for name, value in elements.items())


def ambiguity(text: str, readings: list[Elements]) -> list[Note]:
    """A warning that shows how the other readings differ from the first."""
    if len(readings) < 2:
        return []
    common = {name for name, value in readings[0].items() if all(other.get(name) == value for other in readings)}
    first, *others = (describe({k: v for k, v in reading.items() if k not in common}) for reading in readings)
    return [Note("reading-ambiguous", "RD", text, f"{first}. It may be {'; or '.join(others)}")]


class Streets:
    def __init__(self, tables: Tables, assume: Assumptions, parser: StreetParser, nulls: Nulls) -> None:
        self._nulls = nulls
        self.tables = tables
        self.reparse = assume.reparse
        self.parser = parser
        self.names = tables.street_order
        self.standardize = lru_cache(CACHE_SIZE)(self._standardize)
        self._word = lru_cache(CACHE_SIZE // 8)(self._spell_word)

    def _standardize(self, values: tuple[str | None, ...], whole: str | None = None) -> tuple[Elements, Notes]:
        """`values` are those of `names`. `whole` is a complete street name, to parse if there is no RD."""
        notes: list[Note] = []
        elements = self._nulls.elements(self.names, values, notes)
        whole = whole and self._nulls.without("RD", whole, notes)
        if "|" in elements.get("STP", "") and "STPS" not in elements:  # profile 7.2.3
            elements["STP"], _, elements["STPS"] = map(str.strip, elements["STP"].partition("|"))
        self._take_travel_direction(elements, notes)
        self._move_modifiers(elements, notes)
        elements = self._spelled(elements, notes)
        if whole and "RD" not in elements and (whole := cleaned("RD", whole, notes)):
            elements = self._split(elements | {"RD": whole}, notes)
        elif " " in elements.get("RD", "") and (parts := self._left_whole(elements)):
            notes.append(Note("reparsed" if self.reparse else "left-whole", "RD", elements["RD"], describe(parts)))
            elements = self._split(elements, notes) if self.reparse else elements
        return elements, tuple(notes)

    def _spelled(self, elements: Elements, notes: list[Note]) -> Elements:
        spelled = {}
        for name, value in elements.items():
            if name == "RD" and value:
                spelled[name] = value
            elif value:
                spelled[name], found = self._word(name, value, elements.get("RD") if name == "STP" else None)
                notes += found
        return spelled

    def _spell_word(self, name: str, value: str, street: str | None) -> tuple[str, list[Note]]:
        spelled = spell(self.tables, name, value, street)
        return spelled, self.unsure(name, value, spelled) if spelled != value else []

    def parsed(self, split: Elements) -> tuple[Elements, Notes]:
        """A street that the parser has split, in standard form. Its words mean what they do in fields of their own."""
        notes = list(street_doubts(self.parser, split)) if split else []
        return self._spelled(split, notes), tuple(notes)

    def unsure(self, name: str, value: str, spelled: str) -> list[Note]:
        other = self.tables.unsure.get(fold(value)) if name != "STS" else None
        return [Note("abbreviation-unsure", name, value, f"{spelled}, but may mean {other}")] if other else []

    def _take_travel_direction(self, elements: Elements, notes: list[Note]) -> None:
        for name in ("POD", "PRD"):
            if "DT" not in elements and (word := self.tables.travel_directions.find(elements.get(name, ""))):
                notes.append(Note("travel-direction-moved", name, elements.pop(name)))
                elements["DT"] = word
        if "DT" in elements:
            word = self.tables.travel_directions.find(f"{self.tables.directionals.find(elements['DT'])}bound")
            if word:
                notes.append(Note("abbreviation-unsure", "DT", elements["DT"], f"{word}, but may be a directional"))
                elements["DT"] = word
        elif "POM" in elements:
            rest, _, last = elements["POM"].rpartition(" ")
            if self.tables.travel_directions.find(elements["POM"]):
                rest, last = "", elements["POM"]
            if self.tables.travel_directions.find(last):
                elements["POM"], elements["DT"] = rest, last

    def _move_modifiers(self, elements: Elements, notes: list[Note]) -> None:
        if "RD" not in elements or self._is_listed(elements):
            return
        types = self.tables.street_types
        if (word := elements.get("POM")) and "STS" not in elements and not trailing_phrases(word.split(), types)[0]:
            if "POD" not in elements or fold(spell(self.tables, "STS", word)) != fold(word):
                elements["STS"] = elements.pop("POM")
                notes.append(Note("modifier-moved", "STS", word))
        if (
            (word := elements.get("PRM"))
            and not elements.keys() & {"PRD", "STP"}
            and self.tables.directionals.find(word)
        ):
            elements["PRD"] = elements.pop("PRM")
            notes.append(Note("modifier-moved", "PRD", word))

    def _is_listed(self, elements: Elements) -> bool:
        """Whether the authority's list has the street in just these parts."""
        if not self.parser.listed:
            return False
        parts = {name: elements[name] for name in self.names if elements.get(name) and name != "DT"}
        known = self.parser.listed.get(self.parser.signature(" ".join(parts.values()).split()))
        return known is not None and known.keys() == parts.keys() and fold(known["RD"]) == fold(parts["RD"])

    def _splits(self, elements: Elements) -> list[Elements]:
        """The splits of RD that the other elements do not contradict."""

        def fits(name: str, value: str) -> bool:
            return name == "RD" or name not in elements or fold(elements[name]) == fold(spell(self.tables, name, value))

        splits = (reading.elements for reading in self.parser.splits(tuple(elements["RD"].split())))
        return [split for split in splits if all(fits(*part) for part in split.items())]

    def _left_whole(self, elements: Elements) -> Elements | None:
        """The parts of an RD that plainly holds more than a name. "Hidden Valley" and "West Virginia" do not."""
        reading = self._spelled(next(iter(self._splits(elements)), {}), [])
        if len(reading) < 2 or self._is_listed(elements):
            return None
        words = elements["RD"].split()
        first, last = self.parser.word(words[0]), self.parser.word(words[-1])
        abbreviated = ("PRD" in reading and first.short) or (reading.keys() & {"STS", "POD"} and last.short)
        sure_type = any(self.parser.word(word).rank > Rank.EVERYDAY for word in reading.get("STS", "").split())
        if "STS" in reading and fold(reading["STS"]) == fold(elements.get("STS", "")):
            return reading  # "Oak Way" and "Way"
        untyped = not elements.keys() & {"STS", "STP"}
        return reading if abbreviated or (untyped and (sure_type or "STP" in reading)) else None

    def _split(self, elements: Elements, notes: list[Note]) -> Elements:
        readings = [self.parsed(split) for split in self._splits(elements)]
        if not readings:
            return elements
        notes += [*ambiguity(elements["RD"], [street for street, _ in readings]), *readings[0][1]]
        return elements | readings[0][0]
